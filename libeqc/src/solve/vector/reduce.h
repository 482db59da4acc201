/* The Newton system in the elements' balances, reduced to the two unknowns ln V and ln T. */
#ifndef EQC_REDUCE_H
#define EQC_REDUCE_H

#include "group.h"

/* Sums |charge| * moles * feature over a run of ions, and returns the same with |charge|. */
INLINE vec sum_ions(const vector_tables *tables, const group *self, int from, int to, bool finds_t,
                    vec *sums)
{
    const int n = ELEMENTS(tables);
    vec by_charge = splat(0);
    FOR_RANGE (j, 0, n + 2)
        sums[j] = splat(0);
    for (ptrdiff_t k = from; k < to; k++) {
        const double size = fabs(tables->species[k].electrons);
        const vec charge = self->species[k].moles * size;
        FOR_RANGE (j, 0, n)
            sums[j] += charge * atoms_of(tables, k)[j];
        sums[n] += charge;
        if (finds_t)
            sums[n + 1] += charge * self->species[k].energy;
        by_charge += charge * size;
    }
    return by_charge;
}

INLINE mask is_near_one(vec ratio)
{
    return less(vec_abs(ratio - 1), splat(1e-4));
}

/* ln(ratio), which is nearly linear in the potentials far from the answer. Close to it, the plain
 * residual: the last step must then meet the balances exactly. */
INLINE vec log_residual(vec ratio)
{
    return choose(is_near_one(ratio), ratio - 1, rough_log(ratio));
}

/* Fills the right side. */
INLINE void measure_balances(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    const lane_feed *feed = &self->feed;
    vec residual = splat(0);
    FOR_RANGE (j, 0, n) {
        const vec held = self->matrix[j][n];
        const vec miss =
            log_residual((feed->totals[j] + feed->absent[j]) / (held + feed->absent[j]));
        self->matrix[j][size] = held * miss;
        residual = vec_max(residual, vec_abs(miss));
    }
    self->residual = residual;
}

/* Solves ln(anions) = ln(cations) for the electron's potential. */
INLINE void solve_charge(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    vec anions[FEATURES], cations[FEATURES];
    const vec anion_slope =
        sum_ions(tables, self, tables->run_starts[n], tables->anion_end, finds_t, anions);
    const vec cation_slope =
        sum_ions(tables, self, tables->anion_end, tables->species_count, finds_t, cations);
    const vec negative = anions[n] + vec_max(-self->feed.electrons, splat(0)),
              positive = cations[n] + vec_max(self->feed.electrons, splat(0));
    const vec per_negative = 1 / negative, ratio = positive * per_negative;
    const vec per_positive = choose(is_near_one(ratio), per_negative, 1 / positive);
    const vec per_slope = 1 / (anion_slope * per_negative + cation_slope * per_positive);

    charge_row *row = &self->charge;
    row->ions = vec_min(anions[n], cations[n]);
    row->residual = log_residual(ratio) * per_slope;
    FOR_RANGE (j, 0, size) {
        row->slopes[j] = (anions[j] * per_negative - cations[j] * per_positive) * per_slope;
        row->net[j] = anions[j] - cations[j];
    }
}

/* Gaussian elimination of the potentials. It leaves their rows with a unit diagonal, and in the
 * last rows how the gas's moles and energy depend on ln V and ln T once the balances are met. */
INLINE void reduce(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    vec matrix[FEATURES][FEATURES + 1], diagonal[CAPACITY];
    FOR_RANGE (i, 0, size) {
        FOR_RANGE (j, i, size)
            matrix[j][i] = matrix[i][j] = self->matrix[i][j];
        matrix[i][size] = i < n ? self->matrix[i][size] : splat(0);
    }
    FOR_RANGE (j, 0, n)
        diagonal[j] = matrix[j][j] += self->feed.absent[j];
    if (tables->has_ions) {
        const charge_row *charge = &self->charge;
        FOR_RANGE (i, 0, size) {
            FOR_RANGE (j, 0, size)
                matrix[i][j] -= charge->net[i] * charge->slopes[j];
            matrix[i][size] -= charge->net[i] * charge->residual;
        }
    }

    vec dependence = splat(1);
    FOR_RANGE (j, 0, n) {
        /* With too few major species the pivot is mere rounding, but the direction is good. */
        const vec inverse = 1 / vec_max(1e-13 * diagonal[j], matrix[j][j]);
        dependence *= diagonal[j] * inverse;
        FOR_RANGE (c, j + 1, size + 1) {
            const vec entry = self->matrix[j][c] = matrix[j][c] * inverse;
            FOR_RANGE (i, j + 1, size)
                matrix[i][c] -= matrix[i][j] * entry;
        }
    }
    FOR_RANGE (i, n, size)
        FOR_RANGE (c, n, size + 1)
            self->matrix[i][c] = matrix[i][c];
    self->dependence = dependence;
}

INLINE void eliminate_elements(const vector_tables *tables, const group_list *groups, bool finds_t)
{
    FOR_GROUPS (self, groups)
        measure_balances(tables, self, finds_t);
    if (tables->has_ions)
        FOR_GROUPS (self, groups)
            solve_charge(tables, self, finds_t);
    FOR_GROUPS (self, groups)
        reduce(tables, self, finds_t);
}

/* Completes a step whose ln V and ln T parts are set, and returns the electron's part. With
 * `to_balance` it also removes the residuals; without, it is a derivative. */
INLINE vec substitute_back(const vector_tables *tables, const group *self, vec *step, bool finds_t,
                           bool to_balance)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    FOR_RANGE (up, 0, n) {
        const int j = n - 1 - up;
        vec value = to_balance ? self->matrix[j][size] : splat(0);
        FOR_RANGE (back, 0, size - 1 - j)
            value -= self->matrix[j][size - 1 - back] * step[size - 1 - back];
        step[j] = value;
    }
    vec electron_step = splat(0);
    if (tables->has_ions) {
        electron_step = to_balance ? self->charge.residual : electron_step;
        FOR_RANGE (j, 0, size)
            electron_step -= self->charge.slopes[j] * step[j];
    }
    return electron_step;
}

#endif
