/* The Newton system of the free balances. */
#ifndef EQC_LINEAR_H
#define EQC_LINEAR_H

#include "reactor.h"

/* Its right sides: the step, and the responses to ln V and to ln T. */
enum {
    LINEAR_STEP,
    LINEAR_BY_LOG_V,
    LINEAR_BY_LOG_T,
    LINEAR_RIGHT_SIDES
};

typedef enum {
    AS_LOG_RATIOS,  /* ln(plus) - ln(minus) = 0, which is fast */
    AS_DIFFERENCES, /* plus - minus = 0, whose step always points downhill */
} balance_form;

/* Lets the most abundant gases lead, and fills the system. `by_log_t` must hold the derivatives at
 * fixed potentials. Returns the largest |ln(plus / minus)|. */
double eqc_linear_fill(reactor *self, balance_form form);

/* Turns the right sides into the solutions: changes of the free rows' potentials. */
void eqc_linear_solve(reactor *self);

/* Adds to each gas's value what one solution does to its ln(moles). */
void eqc_linear_apply(const reactor *self, int right_side, double *values);

static inline double *linear_equation(const reactor *self, int row)
{
    return self->matrix + (ptrdiff_t)row * (self->basis.free_count + LINEAR_RIGHT_SIDES);
}

static inline double *linear_right_sides(const reactor *self, int row)
{
    return linear_equation(self, row) + self->basis.free_count;
}

#endif
