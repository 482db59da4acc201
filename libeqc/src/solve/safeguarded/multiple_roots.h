/* Where h, u or s falls as T rises, several temperatures meet a target, or one hides from the
 * search (docs/theory.md, "Jumps"). */
#ifndef EQC_MULTIPLE_ROOTS_H
#define EQC_MULTIPLE_ROOTS_H

#include "probe.h"

/* Where the fits step down at a breakpoint, a temperature on each side of it meets the target.
 * The lower one is the answer. */
eqc_status eqc_roots_prefer_lower_fit(state_search *self);

/* Where a phase's range ends, h can fall or the feed become infeasible, and hide an answer from
 * the search. Between breakpoints neither can happen, so trying both sides of each finds any. */
eqc_status eqc_roots_scan(state_search *self, eqc_status failure);

/* Replaces the answer by any more stable one that holds a phase whose range lies above or below it.
 * With liquid water listed but not ice, a fog has the enthalpy of a colder, clear gas. */
void eqc_roots_try_other_phases(state_search *self);

#endif
