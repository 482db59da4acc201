/* Finding the volume and temperature that meet a target, inside brackets that always close. */
#ifndef EQC_SEARCH_H
#define EQC_SEARCH_H

#include "probe.h"

void eqc_search_lay_out(state_search *self, const eqc_system *system, arena *memory);

/* Solves for the feed whose totals, mass and moles the reactor has. `guess` is a state near the
 * answer, at the temperature where the search starts, or NULL. Any values are safe. */
eqc_status eqc_search_solve(state_search *self, const target *goal, const nearby_state *guess);

#endif
