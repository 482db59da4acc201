/* The Newton system in each lane's own basis. */
#ifndef EQC_REBASE_H
#define EQC_REBASE_H

#include "basis.h"
#include "ions.h"

/* A lane keeps its basis while rounding is amplified no more than this. */
#define GOOD_DEPENDENCE 10.0

/* Derivatives by the potentials, ln V and ln T, and a right side. */
typedef struct {
    vec by_potential[BALANCES], rest[3];
} basis_row;

enum {
    BY_VOLUME,
    BY_TEMPERATURE,
    RIGHT_SIDE
};

INLINE void add_species(const gas_run *run, bool charged, const vector_tables *tables, ptrdiff_t k,
                        vec energy, vec weight, basis_row *sums)
{
    FOR_FEW (i, 0, run->width)
        sums->by_potential[element_at(run, i)] += weight * atoms_in(run, k)[i];
    if (charged)
        sums->by_potential[ELEMENTS(tables)] += weight * tables->gases[k].electrons;
    sums->rest[BY_VOLUME] += weight;
    sums->rest[BY_TEMPERATURE] += weight * energy;
}

/* Adds each gas to the side of a balance that it is on. */
INLINE void add_to_sides(const gas_run *run, bool charged, const vector_tables *tables,
                         const group *self, const vec *multipliers, bool finds_t, basis_row *plus,
                         basis_row *minus)
{
    const run_balance balance = balance_for(tables, run, multipliers);
    FOR_GASES (k, *run) {
        const vec held = count_in(tables, run, charged, k, &balance) * self->gases[k].moles,
                  energy = finds_t ? self->gases[k].energy : splat(0);
        add_species(run, charged, tables, k, energy, vec_max(splat(0), held), plus);
        add_species(run, charged, tables, k, energy, vec_max(splat(0), -held), minus);
    }
}

/* Linearises ln(one side of a balance) = ln(the other). Returns how much rounding is amplified. */
INLINE vec linearise_balance(const vector_tables *tables, const group *self,
                             const lane_basis *basis, int index, bool finds_t, basis_row *row)
{
    basis_row plus = {0}, minus = {0};
    FOR_ACTIVE_RUNS(tables, self, add_to_sides, tables, self, basis->multipliers[index], finds_t,
                    &plus, &minus);
    const vec total = basis->totals[index];
    const vec filler = choose(basis->idle[index] & is_zero(total), splat(1), splat(0));
    const vec left = plus.rest[BY_VOLUME] + vec_max(-total, filler),
              right = minus.rest[BY_VOLUME] + vec_max(total, filler);
    const vec per_left = 1 / left, ratio = right * per_left;
    const vec per_right = choose(is_near_one(ratio), per_left, 1 / right);
    FOR_RANGE (j, 0, ELEMENTS(tables) + 1)
        row->by_potential[j] = plus.by_potential[j] * per_left - minus.by_potential[j] * per_right;
    FOR_RANGE (c, 0, RIGHT_SIDE)
        row->rest[c] = plus.rest[c] * per_left - minus.rest[c] * per_right;
    row->rest[RIGHT_SIDE] = log_residual(ratio);
    return choose(basis->idle[index] & ~is_zero(basis->doubts[index]), splat(INFINITY),
                  (basis->doubts[index] +
                   (index == ELEMENTS(tables) ? FEWEST_IONS : KERNEL_SMALLEST) * MAX_DEPENDENCE) *
                      per_left);
}

/* Changes the unknowns to the basis's potentials, and eliminates those from all rows but their own
 * (Gauss-Jordan). Returns how much rounding is amplified. */
INLINE vec eliminate_basis(const lane_basis *basis, int count, basis_row *rows)
{
    vec diagonal[BALANCES], dependence = splat(1);
    for (int r = 0; r < count + 2; r++) {
        vec changed[BALANCES];
        FOR_RANGE (c, 0, count) {
            changed[c] = splat(0);
            FOR_RANGE (j, 0, count)
                changed[c] += rows[r].by_potential[j] * basis->multipliers[c][j];
        }
        FOR_RANGE (c, 0, count)
            rows[r].by_potential[c] = changed[c];
    }
    FOR_RANGE (i, 0, count)
        diagonal[i] = rows[i].by_potential[i] =
            choose(basis->idle[i], splat(1), rows[i].by_potential[i]);
    FOR_RANGE (i, 0, count) {
        basis_row *own = &rows[i];
        const vec inverse = 1 / vec_max(1e-13 * diagonal[i], own->by_potential[i]);
        dependence *= diagonal[i] * inverse;
        FOR_RANGE (c, i + 1, count)
            own->by_potential[c] *= inverse;
        FOR_FEW (c, 0, 3)
            own->rest[c] *= inverse;
        FOR_RANGE (r, 0, count + 2) {
            if (r == i)
                continue;
            const vec share = rows[r].by_potential[i];
            FOR_RANGE (c, i + 1, count)
                rows[r].by_potential[c] -= share * own->by_potential[c];
            FOR_FEW (c, 0, 3)
                rows[r].rest[c] -= share * own->rest[c];
        }
    }
    return dependence;
}

/* Writes the solved rows in the form that reduce() leaves. */
INLINE void store_factors(const vector_tables *tables, const lane_basis *basis, int count,
                          const basis_row *rows, bool finds_t, group *self)
{
    const int n = ELEMENTS(tables);
    for (int c = 0; c < 3; c++) {
        const int column = n + (c == RIGHT_SIDE ? 1 + finds_t : c);
        FOR_RANGE (j, 0, count) {
            vec entry = splat(0);
            FOR_RANGE (r, 0, count)
                entry += basis->multipliers[r][j] * rows[r].rest[c];
            if (j < n)
                row_of(self, j)[column] = entry;
            else
                *(c == RIGHT_SIDE ? &self->charge.residual : &self->charge.slopes[column]) = entry;
        }
        row_of(self, n)[column] = rows[count].rest[c];
        row_of(self, n + 1)[column] = rows[count + 1].rest[c];
    }
    for (int j = 0; j < n; j++) {
        self->charge.slopes[j] = splat(0);
        for (int c = j + 1; c < n; c++)
            row_of(self, j)[c] = splat(0);
    }
}

/* How the gas's moles or its energy, the feature in `column`, change with the unknowns. */
INLINE basis_row feature_row(const vector_tables *tables, const group *self, int column,
                             bool finds_t)
{
    const int n = ELEMENTS(tables);
    basis_row row = {0};
    FOR_RANGE (j, 0, n)
        row.by_potential[j] = row_of(self, j)[column];
    for (int k = tables->kind_starts[ANIONS]; k < tables->gas_count; k++)
        row.by_potential[n] += tables->gases[k].electrons * self->gases[k].moles *
                               (column == n ? splat(1) : self->gases[k].energy);
    row.rest[BY_VOLUME] = row_of(self, n)[column];
    row.rest[BY_TEMPERATURE] = finds_t ? row_of(self, column)[n + 1] : splat(0);
    return row;
}

INLINE void solve_in_basis(const vector_tables *tables, group *self, int count, bool finds_t)
{
    const lane_basis *basis = self->basis;
    basis_row rows[BALANCES + 2];
    vec amplification = choose(basis->exact, splat(0), splat(INFINITY)), residual = splat(0);
    for (int i = 0; i < count; i++) {
        amplification += linearise_balance(tables, self, basis, i, finds_t, &rows[i]);
        residual = vec_max(residual, vec_abs(rows[i].rest[RIGHT_SIDE]));
    }
    rows[count] = feature_row(tables, self, ELEMENTS(tables), finds_t);
    rows[count + 1] =
        finds_t ? feature_row(tables, self, ELEMENTS(tables) + 1, true) : (basis_row){0};
    self->dependence = amplification + eliminate_basis(basis, count, rows);
    self->residual = residual;
    store_factors(tables, basis, count, rows, finds_t, self);
}

/* Does the work of eliminate_elements(). */
OUT_OF_LINE void rebase(const kernel_job *job, group *self, bool finds_t)
{
    const vector_tables *tables = job->tables;
    if (any(self->needs_basis))
        renew_basis(job, self);
    if (KERNEL_ELEMENTS && !tables->has_ions) /* a constant count lets the loops be unrolled */
        solve_in_basis(tables, self, KERNEL_ELEMENTS, finds_t);
    else
        solve_in_basis(tables, self, ELEMENTS(tables) + (KERNEL_ELEMENTS || tables->has_ions),
                       finds_t);
    self->needs_basis = ~less(self->dependence, splat(GOOD_DEPENDENCE));
    self->charge.ions = splat(0);
    for (int k = tables->kind_starts[ANIONS]; k < tables->kind_starts[CATIONS]; k++)
        self->charge.ions += self->gases[k].moles;
}

#endif
