/* Reading and checking one row of a problem. */
#ifndef EQC_ROW_H
#define EQC_ROW_H

#include "model/feed.h"
#include "state/solution.h"

/* Checks what a problem's rows share, and binds its feed. */
eqc_status eqc_problem_bind(bound_feed *feed, const eqc_problem *problem);

/* Loads a row's feed, and reads its two variables. */
eqc_status eqc_problem_read(bound_feed *feed, const eqc_problem *problem, size_t row, target *goal);

#endif
