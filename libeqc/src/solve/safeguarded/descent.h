/* Steps that always gain. At fixed T and V the potentials minimise a convex function, whose slope
 * along any direction is the miss of one combination of the balances. */
#ifndef EQC_DESCENT_H
#define EQC_DESCENT_H

#include "reactor.h"

/* Meets each balance in turn. This crosses any number of decades. */
void eqc_descent_sweep(reactor *self);

/* Goes to the lowest point along that function's own Newton step. This follows a narrow valley,
 * where sweeps only zigzag. */
void eqc_descent_newton(reactor *self);

#endif
