/* A basis of each lane's most abundant species (docs/theory.md).
 *
 * With fewer major species than elements, as in cold steam or carbon dioxide, the traces are lost
 * in the rounding of the elements' balances. Whole multiples of those balances that cancel the
 * major species exactly bring them back. This costs a few ordinary iterations, so it is kept for
 * the lanes that need it. The charge is one more balance here. */
#ifndef EQC_LANE_BASIS_H
#define EQC_LANE_BASIS_H

#include "load.h"

#define BALANCES ((KERNEL_ELEMENTS ? KERNEL_ELEMENTS : MOST_REBASED) + 1)
/* Multipliers up to this keep their products with counts of atoms within 26 bits. */
#define LARGEST_MULTIPLIER 0x1p11

typedef struct lane_basis {
    vec multipliers[BALANCES][BALANCES]; /* [new balance][element] */
    vec totals[BALANCES];
    vec doubts[BALANCES]; /* a total's rounding error is at most 2^-52 times this */
    mask idle[BALANCES];  /* no species that is present takes part in it */
    mask exact;
    int count;
} lane_basis;

_Static_assert(sizeof(lane_basis) <= KERNEL_BASIS_VECTORS(BALANCES - 1) * sizeof(vec),
               "raise KERNEL_BASIS_VECTORS");

INLINE vec dot(const vector_tables *tables, const vec *a, const vec *b)
{
    vec sum = splat(0);
    FOR_RANGE (j, 0, ELEMENTS(tables) + 1)
        sum += a[j] * b[j];
    return sum;
}

/* A balance, as it bears on one run. */
typedef struct {
    run_values elements;
    vec electron;
} run_balance;

INLINE run_balance balance_for(const vector_tables *tables, const gas_run *run,
                               const vec *multipliers)
{
    return (run_balance){values_for(run, multipliers), multipliers[ELEMENTS(tables)]};
}

INLINE vec count_in(const vector_tables *tables, const gas_run *run, bool charged, ptrdiff_t k,
                    const run_balance *balance)
{
    return add_formula(run, k, &balance->elements,
                       charged ? tables->gases[k].electrons * balance->electron : splat(0));
}

typedef struct {
    vec gas, log_moles;
} leader;

INLINE void look_for_leader(const gas_run *run, bool charged, const vector_tables *tables,
                            const group *self, const vec *multipliers, leader *found)
{
    const run_balance balance = balance_for(tables, run, multipliers);
    vec place = splat((double)run->first);
    FOR_GASES (k, *run) {
        const mask more = less(found->log_moles, self->gases[k].log_moles) &
                          ~is_zero(count_in(tables, run, charged, k, &balance));
        *found = (leader){choose(more, place, found->gas),
                          choose(more, self->gases[k].log_moles, found->log_moles)};
        place += 1;
    }
}

/* Finds the formula of the most abundant species in a balance, and returns where there is none. */
INLINE mask find_leader(const vector_tables *tables, const group *self, const vec *multipliers,
                        vec *formula)
{
    const int n = ELEMENTS(tables);
    leader found = {splat(-1), splat(0.1 * NOWHERE)};
    FOR_ACTIVE_RUNS(tables, self, look_for_leader, tables, self, multipliers, &found);
    const mask none = less(found.gas, splat(0));
    int gases[LANES];
    FOR_FEW (lane, 0, LANES)
        gases[lane] = (int)vec_max(found.gas, splat(0))[lane];
    FOR_RANGE (j, 0, n + 1) {
        vec counts = splat(0);
        FOR_FEW (lane, 0, LANES)
            counts[lane] =
                j < n ? atoms_of(tables, gases[lane])[j] : tables->gases[gases[lane]].electrons;
        formula[j] = choose(none, splat(0), counts);
    }
    return none;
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
        vec formula[BALANCES];
        basis->idle[i] = find_leader(tables, self, own, formula);
        const vec pivot = choose(basis->idle[i], previous, dot(tables, own, formula)),
                  per_previous = 1 / previous;
        for (int r = 0; r < count; r++) {
            if (r == i)
                continue;
            vec *other = basis->multipliers[r];
            const vec share = dot(tables, other, formula);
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

INLINE double count_in_reactant(const kernel_job *job, const reactant *entry,
                                const kernel_element *element)
{
    const eqc_system *system = job->feed->system;
    double count = entry->formula[element->balance];
    for (int j = 0; element->shift != 0 && j < system->element_count - system->has_ions; j++)
        count += element->shift * entry->formula[j];
    return element->divisor == 1 ? count : count / element->divisor;
}

/* The lanes in which the caller gives some constraint's total, which is then not the feed's own. */
INLINE mask has_given_totals(const kernel_job *job, const group *self)
{
    const eqc_system *system = job->feed->system;
    const eqc_column *totals = &job->request->constraint_totals;
    mask given = no_lanes();
    for (int c = 0; totals->data && c < system->balance_count - system->element_count; c++)
        given |= at_most(load_column(totals, (size_t)c, &self->rows), splat(INFINITY));
    return given;
}

/* Totals come from the feed's own amounts, in halves whose multiples are exact, so that an exact
 * ratio cancels to 0. */
INLINE void total_feed(const kernel_job *job, const group *self, lane_basis *basis)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;
    vec highs[BALANCES], lows[BALANCES], losses[BALANCES], doubts[BALANCES];
    for (int r = 0; r < basis->count; r++)
        highs[r] = lows[r] = losses[r] = doubts[r] = splat(0);
    feed_square square;
    FOR_REACTANTS (i, square, feed, &job->request->amounts, &self->rows) {
        const vec moles = moles_of(feed, i, amount_in(&square, i));
        const vec high = (vec)((vec_bits)moles >> 27 << 27), low = moles - high;

        vec formula[BALANCES] = {0}, atoms = splat(0);
        bool whole = true;
        for (int j = 0; j < basis->count; j++) {
            const double count = count_in_reactant(job, &feed->reactants[i], &tables->elements[j]);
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

/* Gives a basis to the lanes that need one. */
OUT_OF_LINE void renew_basis(const kernel_job *job, group *self)
{
    lane_basis fresh, *basis = self->basis;
    choose_basis(job->tables, self, &fresh);
    total_feed(job, self, &fresh);
    fresh.exact &= ~has_given_totals(job, self);
    const mask keeps = ~self->needs_basis;
    for (int r = 0; r < fresh.count; r++) {
        FOR_RANGE (j, 0, ELEMENTS(job->tables) + 1)
            basis->multipliers[r][j] =
                choose(keeps, basis->multipliers[r][j], fresh.multipliers[r][j]);
        basis->totals[r] = choose(keeps, basis->totals[r], fresh.totals[r]);
        basis->doubts[r] = choose(keeps, basis->doubts[r], fresh.doubts[r]);
        basis->idle[r] = (keeps & basis->idle[r]) | (~keeps & fresh.idle[r]);
    }
    basis->exact = (keeps & basis->exact) | (~keeps & fresh.exact);
    basis->count = fresh.count;
}

#endif
