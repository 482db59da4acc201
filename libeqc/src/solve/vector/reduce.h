/* The Newton system in the elements' balances, reduced to the two unknowns ln V and ln T.
 *
 * Gaussian elimination of the potentials leaves in each of their rows the inverse of its pivot, and
 * the other entries times that. The last rows then say how the gas's moles and energy depend on
 * ln V and ln T once the balances are met. */
#ifndef EQC_REDUCE_H
#define EQC_REDUCE_H

#include "group.h"

/* Returns the size of a balance's residual. */
INLINE vec measure_balance(const group *self, int n, int j, vec *right_side)
{
    const lane_feed *feed = &self->feed;
    const vec held = row_of(self, j)[n];
    const vec miss = log_residual((feed->totals[j] + feed->absent[j]) / (held + feed->absent[j]));
    *right_side = held * miss;
    return vec_abs(miss);
}

/* Fills the right side. */
INLINE void measure_balances(group *self, int n, bool finds_t)
{
    vec residual = splat(0);
    FOR_RANGE (j, 0, n) {
        residual =
            vec_max(residual, measure_balance(self, n, j, &row_of(self, j)[n + 1 + finds_t]));
        self->padding[j] = self->feed.absent[j];
    }
    self->residual = residual;
}

/* With too few major species a pivot is mere rounding, but the direction is good. */
INLINE vec inverse_pivot(vec pivot, vec diagonal)
{
    return 1 / vec_max(1e-13 * diagonal, pivot);
}

#if KERNEL_ELEMENTS
/* In registers. The dependence is 1/determinant at a unit diagonal. */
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
        diagonal[j] = matrix[j][j] += self->padding[j];
    if (self->with_ions) {
        const charge_row *charge = &self->charge;
        FOR_RANGE (i, 0, size) {
            FOR_RANGE (j, 0, size)
                matrix[i][j] -= charge->net[i] * charge->slopes[j];
            matrix[i][size] -= charge->net[i] * charge->residual;
        }
    }

    vec dependence = splat(1);
    FOR_RANGE (j, 0, n) {
        const vec inverse = self->matrix[j][j] = inverse_pivot(matrix[j][j], diagonal[j]);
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
#else
enum {
    COLUMNS_AT_ONCE = 6
};

/* Takes the charge out in a way that keeps the matrix symmetric. At the answer it is the same. */
INLINE void eliminate_charge(group *self, int size)
{
    const charge_row *charge = &self->charge;
    const vec inverse = 1 / charge->stiffness;
    for (int i = 0; i < size; i++) {
        const vec share = charge->net[i] * inverse;
        vec *row = row_of(self, i);
        for (int j = i; j < size; j++)
            row[j] -= share * charge->net[j];
        row[size] -= charge->net[i] * charge->residual;
    }
}

/* Takes the first `depth` rows out of `width` entries of row i, which stay in registers. */
INLINE void subtract_rows(group *self, int i, int depth, int column, int width)
{
    vec *row = row_of(self, i), sums[COLUMNS_AT_ONCE];
    FOR_FEW (c, 0, width)
        sums[c] = row[column + c];
    for (int j = 0; j < depth; j++)
        FOR_FEW (c, 0, width)
            sums[c] -= row[j] * row_of(self, j)[column + c];
    FOR_FEW (c, 0, width)
        row[column + c] = sums[c];
}

/* In place, a row at a time. The lower triangle keeps the entries as they were before they were
 * divided by their pivots. The dependence is the most that any pivot has shrunk. */
INLINE void reduce(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    vec diagonal[CAPACITY], dependence = splat(1);
    for (int j = 0; j < n; j++)
        diagonal[j] = row_of(self, j)[j] += self->padding[j];
    for (int i = n; i < size; i++)
        row_of(self, i)[size] = splat(0);
    if (self->with_ions)
        eliminate_charge(self, size);

    for (int i = 0; i < size; i++) {
        const int depth = i < n ? i : n;
        int column = i;
        for (; column + COLUMNS_AT_ONCE <= size + 1; column += COLUMNS_AT_ONCE)
            subtract_rows(self, i, depth, column, COLUMNS_AT_ONCE);
        for (; column < size; column += 2)
            subtract_rows(self, i, depth, column, 2);
        if (column == size)
            subtract_rows(self, i, depth, column, 1);
        if (i >= n)
            continue;
        vec *own = row_of(self, i);
        const vec inverse = own[i] = inverse_pivot(own[i], diagonal[i]);
        dependence = vec_max(dependence, diagonal[i] * inverse);
        for (int c = i + 1; c < size; c++)
            own[c] = (row_of(self, c)[i] = own[c]) * inverse;
        own[size] *= inverse;
    }
    if (finds_t)
        row_of(self, n + 1)[n] = row_of(self, n)[n + 1];
    self->dependence = dependence;
}
#endif

/* A bound on the error of any potential, for an error of `sizes[j]` in each balance. It overwrites
 * them. */
INLINE vec error_bound(const vector_tables *tables, const group *self, vec *sizes)
{
    const int n = ELEMENTS(tables);
    vec largest = splat(0);
    for (int j = 0; j < n; j++)
        for (int c = j + 1; c < n; c++)
            sizes[c] += vec_abs(row_of(self, j)[c]) * sizes[j];
    for (int j = n - 1; j >= 0; j--) {
        sizes[j] *=
            vec_abs(row_of(self, j)[j]); /* with phases, rounding can leave a pivot negative */
        for (int c = j + 1; c < n; c++)
            sizes[j] += vec_abs(row_of(self, j)[c]) * sizes[c];
        largest = vec_max(largest, sizes[j]);
    }
    return largest;
}

/* Completes a step whose ln V and ln T parts are set, and returns the electron's part. With
 * `to_balance` it also removes the residuals; without, it is a derivative. */
INLINE vec substitute_back(const vector_tables *tables, const group *self, vec *step, bool finds_t,
                           bool to_balance)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    FOR_RANGE (up, 0, n) {
        const int j = n - 1 - up;
        const vec *row = row_of(self, j);
        vec value = to_balance ? row[size] : splat(0);
        FOR_RANGE (back, 0, size - 1 - j)
            value -= row[size - 1 - back] * step[size - 1 - back];
        step[j] = value;
    }
    vec electron_step = splat(0);
    if (self->with_ions) {
        electron_step = to_balance ? self->charge.residual : electron_step;
        FOR_RANGE (j, 0, size)
            electron_step -= self->charge.slopes[j] * step[j];
    }
    return electron_step;
}

#endif
