/* Steady isentropic flow from states whose velocity is known (docs/flows.md). */
#ifndef EQC_ISENTROPE_H
#define EQC_ISENTROPE_H

#include "stream.h"

/* Of a sonic or supersonic state: it has so little gas that its fall in enthalpy, which gives its
 * speed, is lost in rounding. */
static inline bool is_too_slow_to_expand(const station *state)
{
    return state->motion.velocity * state->motion.velocity < 1e-7 * state->heat;
}

void eqc_expand_to_pressure(stream *gas, row_set rows, const station *origins,
                            const double *pressures, station *states);

/* Where the mass flux is greatest. */
void eqc_expand_to_throat(stream *gas, row_set rows, const station *reservoirs, station *throats);

/* To an area over the throat's: between the reservoir and the throat, or beyond it. */
void eqc_expand_to_area(stream *gas, row_set rows, const station *origins, const station *throats,
                        const double *area_ratios, bool subsonic, station *states);

void eqc_stagnate(stream *gas, row_set rows, const station *origins, station *states);

#endif
