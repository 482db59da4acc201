/* Steady isentropic flow from a state whose velocity is known (docs/flows.md). */
#ifndef EQC_ISENTROPE_H
#define EQC_ISENTROPE_H

#include "stream.h"

eqc_status eqc_expand_to_pressure(stream *gas, const station *origin, double pressure,
                                  station *state);

/* Where the mass flux is greatest. */
eqc_status eqc_expand_to_throat(stream *gas, const station *reservoir, station *throat);

/* To where the mass flux is `flux`: between the reservoir and `throat_pressure`, or beyond it. */
eqc_status eqc_expand_to_flux(stream *gas, const station *origin, double throat_pressure,
                              double flux, bool subsonic, station *state);

eqc_status eqc_stagnate(stream *gas, const station *origin, station *state);

#endif
