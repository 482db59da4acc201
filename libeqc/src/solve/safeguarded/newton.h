/* Meeting the balances at fixed T and V (docs/theory.md, "The safeguarded path"). */
#ifndef EQC_NEWTON_H
#define EQC_NEWTON_H

#include "reactor.h"

/* Starts from the amounts of the free rows' leaders. Leaves every gas's amount and derivatives, and
 * the list of abundant gases. */
eqc_status eqc_newton_solve(reactor *self);

#endif
