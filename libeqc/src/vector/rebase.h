/* The Newton system in a basis of each lane's most abundant species (docs/theory.md).
 *
 * With fewer major species than elements, as in cold steam or carbon dioxide, the traces are lost
 * in the rounding of the elements' balances. Whole multiples of those balances that cancel the
 * major species exactly bring them back. This costs a few ordinary iterations, so it is kept for
 * the lanes that need it. The charge is one more balance here. */
#ifndef EQC_REBASE_H
#define EQC_REBASE_H

#include "linearise.h"
#include "load.h"

#define BALANCES (CAPACITY + 1)
/* Multipliers up to this keep their products with counts of atoms within 26 bits. */
#define LARGEST_MULTIPLIER 0x1p11

typedef struct {
    int count;
    vec multipliers[BALANCES][BALANCES]; /* [new balance][element] */
    mask idle[BALANCES];                 /* no species that is present takes part in it */
    mask exact;
    vec totals[BALANCES], doubts[BALANCES]; /* a total is good to the last bit of its doubt */
} lane_basis;

/* Derivatives by the potentials, ln V and ln T, and a right side. */
typedef struct {
    vec by_potential[BALANCES], rest[3];
} basis_row;

enum {
    BY_VOLUME,
    BY_TEMPERATURE,
    RIGHT_SIDE
};

INLINE vec dot(const vector_tables *tables, const vec *a, const vec *b)
{
    vec sum = splat(0);
    FOR_RANGE (j, 0, ELEMENTS(tables) + 1)
        sum += a[j] * b[j];
    return sum;
}

INLINE vec count_in(const vector_tables *tables, int species, const vec *multipliers)
{
    return add_atoms(tables, species, multipliers,
                     multipliers[ELEMENTS(tables)] * tables->species[species].electrons);
}

/* Finds the formula of the most abundant species in a balance, and returns where there is none. */
INLINE mask find_leader(const vector_tables *tables, const group *self, const vec *multipliers,
                        vec *formula)
{
    const int n = ELEMENTS(tables);
    const vec absent = splat(0.1 * NOWHERE);
    vec most = absent;
    for (int k = 0; k < tables->species_count; k++) {
        const vec amount =
            choose(is_zero(count_in(tables, k, multipliers)), absent, self->log_moles[k]);
        const mask more = less(most, amount);
        most = vec_max(amount, most);
        FOR_RANGE (j, 0, n)
            formula[j] = choose(more, splat(atoms_of(tables, k)[j]), formula[j]);
        formula[n] = choose(more, splat(tables->species[k].electrons), formula[n]);
    }
    return at_most(most, absent);
}

/* Takes each balance's leader out of all the others, by Bareiss's elimination in whole numbers. */
INLINE void choose_basis(const vector_tables *tables, const group *self, lane_basis *basis)
{
    const int n = ELEMENTS(tables), count = basis->count = n + tables->has_ions;
    for (int i = 0; i < count; i++)
        FOR_RANGE (j, 0, n + 1)
            basis->multipliers[i][j] = splat(i == j);
    vec previous = splat(1), largest = splat(1);
    for (int i = 0; i < count; i++) {
        const vec *own = basis->multipliers[i];
        vec leader[BALANCES] = {0};
        basis->idle[i] = find_leader(tables, self, own, leader);
        const vec pivot = choose(basis->idle[i], previous, dot(tables, own, leader)),
                  per_previous = 1 / previous;
        for (int r = 0; r < count; r++) {
            if (r == i)
                continue;
            vec *other = basis->multipliers[r];
            const vec share = dot(tables, other, leader);
            FOR_RANGE (j, 0, n + 1) {
                other[j] = ((pivot * other[j] - share * own[j]) * per_previous + ROUNDER) - ROUNDER;
                largest = vec_max(largest, vec_abs(other[j]));
            }
        }
        previous = pivot;
    }
    basis->exact = at_most(largest, splat(LARGEST_MULTIPLIER));
}

/* Adds to a sum, and returns what rounding lost (Knuth's two-sum). */
INLINE vec add_exactly(vec *sum, vec term)
{
    const vec before = *sum, after = *sum = before + term, taken = after - before;
    return (before - (after - taken)) + (term - taken);
}

/* Totals come from the feed's own amounts, in halves whose multiples are exact, so that an exact
 * ratio cancels to 0. */
INLINE void total_feed(const kernel_job *job, const group *self, lane_basis *basis)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;
    const size_t row = job->first_row + self->offset;
    vec highs[BALANCES], lows[BALANCES], losses[BALANCES], doubts[BALANCES];
    for (int r = 0; r < basis->count; r++)
        highs[r] = lows[r] = losses[r] = doubts[r] = splat(0);
    FOR_REACTANTS (i, feed, row, self->count) {
        const vec moles =
            moles_of(feed, i, load_lanes(&feed->source->amounts, row, (size_t)i, self->count));
        const vec high = (vec)((vec_bits)moles >> 27 << 27), low = moles - high;
        vec formula[BALANCES] = {0}, atoms = splat(0);
        bool whole = true;
        for (int j = 0; j < basis->count; j++) {
            const double count = feed->reactants[i].formula[tables->balances[j]];
            whole &= is_small_whole(count);
            formula[j] = splat(count);
            atoms += fabs(count);
        }
        for (int r = 0; r < basis->count; r++) {
            const vec count = dot(tables, basis->multipliers[r], formula);
            const vec lost_high = add_exactly(&highs[r], count * high),
                      lost_low = add_exactly(&lows[r], count * low);
            losses[r] += lost_high + lost_low;
            doubts[r] += vec_abs(lost_high) + vec_abs(lost_low);
            if (!whole)
                doubts[r] += moles * atoms *
                             vec_sqrt(dot(tables, basis->multipliers[r], basis->multipliers[r]));
        }
    }
    for (int r = 0; r < basis->count; r++) {
        basis->totals[r] = ((highs[r] + lows[r]) + losses[r]) * self->feed.scale;
        basis->doubts[r] = doubts[r] * self->feed.scale;
    }
}

INLINE void add_species(const vector_tables *tables, int species, vec energy, vec weight,
                        basis_row *sums)
{
    const int n = ELEMENTS(tables);
    FOR_RANGE (j, 0, n)
        sums->by_potential[j] += weight * atoms_of(tables, species)[j];
    sums->by_potential[n] += weight * tables->species[species].electrons;
    sums->rest[BY_VOLUME] += weight;
    sums->rest[BY_TEMPERATURE] += weight * energy;
}

/* Linearises ln(one side of a balance) = ln(the other). Returns how much rounding is amplified. */
INLINE vec linearise_balance(const vector_tables *tables, const group *self,
                             const lane_basis *basis, int index, bool heated, basis_row *row)
{
    basis_row plus = {0}, minus = {0};
    for (int k = 0; k < tables->species_count; k++) {
        const vec held = count_in(tables, k, basis->multipliers[index]) * self->moles[k],
                  energy = heated ? self->energies[k] : splat(0);
        add_species(tables, k, energy, vec_max(splat(0), held), &plus);
        add_species(tables, k, energy, vec_max(splat(0), -held), &minus);
    }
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
                  (basis->doubts[index] + KERNEL_SMALLEST * MAX_DEPENDENCE) * per_left);
}

/* Changes the unknowns to the basis's potentials, and eliminates those from all rows but their own
 * (Gauss-Jordan). Returns how much rounding is amplified. */
INLINE vec eliminate_basis(const vector_tables *tables, const lane_basis *basis, basis_row *rows)
{
    const int n = ELEMENTS(tables), count = basis->count;
    vec diagonal[BALANCES], dependence = splat(1);
    for (int r = 0; r < count + 2; r++) {
        const basis_row by_element = rows[r];
        for (int c = 0; c < count; c++)
            rows[r].by_potential[c] = dot(tables, by_element.by_potential, basis->multipliers[c]);
        if (r < count)
            diagonal[r] = rows[r].by_potential[r] =
                choose(basis->idle[r], splat(1), rows[r].by_potential[r]);
    }
    for (int i = 0; i < count; i++) {
        const vec inverse = 1 / vec_max(1e-13 * diagonal[i], rows[i].by_potential[i]);
        dependence *= diagonal[i] * inverse;
        basis_row own = rows[i];
        FOR_RANGE (c, 0, n + 1)
            own.by_potential[c] *= inverse;
        FOR_RANGE (c, 0, 3)
            own.rest[c] *= inverse;
        for (int r = 0; r < count + 2; r++) {
            const vec share = rows[r].by_potential[i];
            FOR_RANGE (c, 0, n + 1)
                rows[r].by_potential[c] -= share * own.by_potential[c];
            FOR_RANGE (c, 0, 3)
                rows[r].rest[c] -= share * own.rest[c];
        }
        rows[i] = own;
    }
    return dependence;
}

/* Writes the solved rows in the form that reduce() leaves. */
INLINE void store_factors(const vector_tables *tables, const lane_basis *basis,
                          const basis_row *rows, bool heated, group *self)
{
    const int n = ELEMENTS(tables), count = basis->count;
    for (int c = 0; c < 3; c++) {
        const int column = n + (c == RIGHT_SIDE ? 1 + heated : c);
        for (int j = 0; j < count; j++) {
            vec entry = splat(0);
            for (int r = 0; r < count; r++)
                entry += basis->multipliers[r][j] * rows[r].rest[c];
            if (j < n)
                self->matrix[j][column] = entry;
            else
                *(c == RIGHT_SIDE ? &self->charge.residual : &self->charge.slopes[column]) = entry;
        }
        self->matrix[n][column] = rows[count].rest[c];
        self->matrix[n + 1][column] = rows[count + 1].rest[c];
    }
    for (int j = 0; j < n; j++) {
        self->charge.slopes[j] = splat(0);
        for (int c = j + 1; c < n; c++)
            self->matrix[j][c] = splat(0);
    }
}

/* Replaces what linearise() has made of the balances. */
OUT_OF_LINE void rebase(const kernel_job *job, group *self, bool heated)
{
    const vector_tables *tables = job->tables;
    lane_basis basis;
    choose_basis(tables, self, &basis);
    total_feed(job, self, &basis);

    basis_row rows[BALANCES + 2], moles = {0}, energy = {0};
    vec amplification = choose(basis.exact, splat(0), splat(INFINITY)), residual = splat(0);
    for (int i = 0; i < basis.count; i++) {
        amplification += linearise_balance(tables, self, &basis, i, heated, &rows[i]);
        residual = vec_max(residual, vec_abs(rows[i].rest[RIGHT_SIDE]));
    }
    for (int k = 0; k < tables->species_count; k++) {
        const vec own = heated ? self->energies[k] : splat(0);
        add_species(tables, k, own, self->moles[k], &moles);
        add_species(tables, k, own, self->moles[k] * own, &energy);
    }
    rows[basis.count] = moles;
    rows[basis.count + 1] = energy;
    self->dependence = amplification + eliminate_basis(tables, &basis, rows);
    self->residual = residual;
    store_factors(tables, &basis, rows, heated, self);
}

#endif
