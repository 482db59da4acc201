#include "descent.h"

#include "base/numeric.h"
#include "base/root.h"
#include "linear.h"
#include "residual.h"

#include <string.h>

/* A residual or a step below this may be rounding error. */
static const double NOISE = 1e-11;
/* In ln(moles), along the Newton step. */
static const double LONGEST_STEP = 1e3;

/* d(ln plus - ln minus)/d(the row's potential), from the terms just summed. */
static double slope_of(const reactor *self, const balance *row, const sides *sums)
{
    double slopes[2] = {0, 0};
    for (int m = 0; m < self->terms.count; m++) {
        const double count = row->counts[self->terms.species[m]];
        slopes[count < 0] += self->terms.values[m] * count;
    }
    return slopes[PLUS] / sums->sum[PLUS] + slopes[MINUS] / sums->sum[MINUS];
}

/* The change of one balance's potential that removes most of its miss. */
static double shift_to_meet(reactor *self, const balance *row)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 1e6);
    double shift = 0, enough = 0;
    for (int step = 0; step < 60; step++) {
        const sides sums = eqc_sides_sum_shifted(self, row, shift);
        const double residual = log_ratio(&sums);
        if (!isfinite(residual))
            return 0;
        if (step == 0)
            enough = clamp(0.01 * fabs(residual), NOISE, 0.01);
        if (fabs(residual) <= enough)
            break;
        shift = eqc_root_next(&search, shift, residual, slope_of(self, row, &sums));
    }
    return shift;
}

void eqc_descent_sweep(reactor *self)
{
    basis *base = &self->basis;
    for (int i = 0; i < base->free_count; i++) {
        eqc_basis_follow(base, base->gas_count, self->log_moles);
        const balance *row = &base->rows[i];
        add_to_gases(base, row->counts, shift_to_meet(self, row), self->log_moles);
    }
}

void eqc_descent_newton(reactor *self)
{
    const basis *base = &self->basis;
    eqc_linear_fill(self, AS_DIFFERENCES);
    eqc_linear_solve(self);
    balance direction = {.counts = self->scratch};
    memset(direction.counts, 0, (size_t)base->system->species_count * sizeof(double));
    for (int i = 0; i < base->free_count; i++) {
        const double step = linear_right_sides(self, i)[LINEAR_STEP];
        if (!isfinite(step))
            return;
        /* The rounding error of a major balance would hide the slope of a trace's. */
        if (fabs(step) * leader_count(&base->rows[i]) > NOISE) {
            add_to_gases(base, base->rows[i].counts, step, direction.counts);
            direction.total += step * base->rows[i].total;
        }
    }
    /* A nearly singular system gives a step of any length. */
    double length = 0;
    for (int c = 0; c < base->gas_count; c++)
        length = larger(length, fabs(direction.counts[base->columns[c]]));
    if (!(length > 0 && isfinite(length)))
        return;
    for (int c = 0; c < base->gas_count; c++)
        direction.counts[base->columns[c]] /= length;
    direction.total /= length;
    const double shift = clamp(shift_to_meet(self, &direction), -LONGEST_STEP, LONGEST_STEP);
    add_to_gases(base, direction.counts, shift, self->log_moles);
}
