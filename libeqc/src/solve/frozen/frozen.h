/* The state of a feed that does not react. */
#ifndef EQC_FROZEN_H
#define EQC_FROZEN_H

#include "model/feed.h"
#include "state/solution.h"

/* Turns the T and p of a hold into the h and p, or the u and rho, of the loaded feed. */
eqc_status eqc_resolve_hold(const bound_feed *feed, target *goal);

/* Finds the state of the loaded feed. */
eqc_status eqc_solve_frozen(const bound_feed *feed, const target *goal, solution *result);

#endif
