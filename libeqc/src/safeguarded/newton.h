/* Meeting the balances at fixed T and V (docs/theory.md, "The safeguarded path"). */
#ifndef EQC_NEWTON_H
#define EQC_NEWTON_H

#include "vessel.h"

/* The Newton step, and the responses to ln V and to ln T. */
enum {
    NEWTON_STEP,
    NEWTON_BY_LOG_V,
    NEWTON_BY_LOG_T,
    NEWTON_RIGHT_SIDES
};

/* Starts from the amounts of the free rows' leaders, and leaves every gas's amount and derivatives.
 */
eqc_status eqc_newton_solve(vessel *self);

/* The logarithms of a balance's two sides, over the gases. Each is a sum of positive terms. */
typedef struct {
    double plus;  /* species with positive counts, and a negative total */
    double minus; /* species with negative counts, and a positive total */
} balance_sides;

balance_sides eqc_newton_sides(const vessel *self, const balance *row);

#endif
