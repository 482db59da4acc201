/* Steady isentropic flow from a state whose velocity is known (docs/flows.md). */
#ifndef EQC_ISENTROPE_H
#define EQC_ISENTROPE_H

#include "stream.h"

eqc_status eqc_expand_to_pressure(stream *gas, const station *origin, double pressure,
                                  station *state);

/* Where the mass flux is greatest. */
eqc_status eqc_expand_to_throat(stream *gas, const station *reservoir, station *throat);

/* To an area over the throat's: between the reservoir and the throat, or beyond it. */
eqc_status eqc_expand_to_area(stream *gas, const station *origin, const station *throat,
                              double area_ratio, bool subsonic, station *state);

eqc_status eqc_stagnate(stream *gas, const station *origin, station *state);

#endif
