/* Targets that lie inside a jump of h, u or s: between two fits, or at a change of phase
 * (docs/theory.md, "Jumps"). */
#ifndef EQC_JUMP_H
#define EQC_JUMP_H

#include "probe.h"

/* Finds a side of a breakpoint within the bracket, the nearest to its middle. */
bool eqc_jump_candidate(const state_search *self, setting *at);

/* Counts an infeasible probe as too hot or too cold, by which side of the feasible end it is on. */
void eqc_jump_mark_infeasible(state_search *self);

/* Meets the target between the ends of a bracket whose temperatures have met. */
eqc_status eqc_jump_cross(state_search *self);

#endif
