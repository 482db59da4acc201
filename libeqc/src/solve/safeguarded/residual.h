/* The two sides of a balance, over the gases. Each is a sum of positive terms, so that its
 * logarithm is nearly linear in the potentials (docs/theory.md, "The safeguarded path"). */
#ifndef EQC_RESIDUAL_H
#define EQC_RESIDUAL_H

#include "reactor.h"

enum {
    PLUS,  /* species with positive counts, and a negative total */
    MINUS, /* species with negative counts, and a positive total */
};

/* A side is exp(top) * sum. */
typedef struct {
    double top[2], sum[2];
} sides;

/* Lists the gases that can matter to a free balance or to the pressure, with one exp() each. */
void eqc_sides_list_abundant(reactor *self);

/* Sums from that list if it holds what the larger side needs, and the smaller too if `both`.
 * Leaves the terms that matter in `self->terms`, each on its side's scale and with its count's
 * sign. */
sides eqc_sides_sum(reactor *self, const balance *row, bool both);

/* Likewise with no list, and as if the row's potential were raised by `shift`. */
sides eqc_sides_sum_shifted(reactor *self, const balance *row, double shift);

static inline double log_side(const sides *of, int side)
{
    return of->top[side] + log(of->sum[side]);
}

static inline double log_ratio(const sides *of)
{
    return of->top[PLUS] - of->top[MINUS] + log(of->sum[PLUS] / of->sum[MINUS]);
}

#endif
