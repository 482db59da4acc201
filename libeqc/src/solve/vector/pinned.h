/* What the phases present do to the Newton system (docs/theory.md, "The vector path").
 *
 * A pinned potential is no unknown: it moves with the others, and with T, as its combination says.
 * That is the same as taking so much of the combination from each gas's formula and energy that the
 * pivot is gone from it. The phases take up what the gas leaves of the pivots. */
#ifndef EQC_PINNED_H
#define EQC_PINNED_H

#include "phase_set.h"
#include "reduce.h"

/* Added to the diagonal, this takes a potential out of the Newton system. */
#define IMMOVABLE 1e100

/* At the end of its range a phase's fit is its own, but at the start it is the extension, which has
 * no heat capacity. */
static inline double warmer_cp(const kernel_phase *warmer)
{
    return eqc_fit_evaluate(&warmer->fits[1], warmer->t_first, 0).cp;
}

/* Both phases are present at the higher of their two g, as on the safeguarded path. */
static void describe_melting(const vector_tables *tables, lane_phases *set,
                             const lane_temperatures *at, int lane)
{
    phase_slot *slot = &set->slots[set->melting_slot[lane]];
    const lane_thermo *cold = &slot->thermo,
                      warm = thermo_of_fits(
                          tables->phases[phase_in(tables, slot, lane)->warmer].fits, at);
    const double enthalpy = warm.h[lane] - cold->h[lane], entropy = warm.s[lane] - cold->s[lane];
    set->latent_enthalpy[lane] = enthalpy;
    set->latent_entropy[lane] = entropy;
    set->entropy_offset[lane] = enthalpy > entropy ? enthalpy - entropy : 0;
    slot->thermo.s[lane] -= set->entropy_offset[lane];
}

INLINE void evaluate_slots(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    const lane_temperatures at = temperatures_in(self);
    for (phase_slot *slot = set->slots; slot < set->slots + set->most; slot++) {
        lane_thermo thermo = {0};
        FOR_PHASES_IN (held, tables, slot, ~no_lanes()) {
            const lane_thermo own = thermo_of_fits(held.phase->fits, &at);
            thermo = (lane_thermo){choose(held.lanes, own.cp, thermo.cp),
                                   choose(held.lanes, own.h, thermo.h),
                                   choose(held.lanes, own.s, thermo.s)};
        }
        slot->thermo = thermo;
    }
    FOR_ROWS (lane, lane_bits(set->melting))
        describe_melting(tables, set, &at, lane);
}

/* Sets each pinned potential from the phases' data and the free potentials. */
OUT_OF_LINE void pin_potentials(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    evaluate_slots(tables, self);
    FOR_PIVOTS (e, set->any_pivots) {
        combination *own = &set->by_pivot[e];
        vec potential = splat(0), enthalpy = splat(0);
        for (int i = 0; i < set->most; i++) {
            potential += own->of_slot[i] * (set->slots[i].thermo.h - set->slots[i].thermo.s);
            enthalpy += own->of_slot[i] * set->slots[i].thermo.h;
        }
        FOR_RANGE (j, 0, ELEMENTS(tables))
            if (j != e)
                potential -= own->counts[j] * self->now.potentials[j];
        own->enthalpy = enthalpy;
        self->now.potentials[e] = choose(pinning_lanes(set, e), potential, self->now.potentials[e]);
    }
}

INLINE vec *entry_of(group *self, int i, int j)
{
    return i < j ? &row_of(self, i)[j] : &row_of(self, j)[i];
}

INLINE void copy_row(group *self, int size, int i, vec *row)
{
    FOR_RANGE (j, 0, size)
        row[j] = *entry_of(self, i, j);
}

/* Takes a pivot's feature out of every gas's other features, as its combination says. */
INLINE void subtract_combination(group *self, int n, bool finds_t, int pivot)
{
    const combination *own = &self->phases->by_pivot[pivot];
    const int size = n + 1 + finds_t;
    const vec diagonal = row_of(self, pivot)[pivot];
    vec shared[FEATURES];
    copy_row(self, size, pivot, shared);
    FOR_RANGE (from, 0, size) {
        if (from < n ? from == pivot : from == n)
            continue;
        const vec factor = from < n ? own->counts[from] : own->enthalpy, before = shared[from];
        if (!any(~is_zero(factor)))
            continue;
        FOR_RANGE (j, 0, size)
            if (j != from)
                *entry_of(self, from, j) -= factor * shared[j];
        shared[from] -= factor * diagonal;
        row_of(self, from)[from] -= factor * (before + shared[from]);
        if (self->with_ions) {
            self->charge.net[from] -= factor * self->charge.net[pivot];
            self->charge.slopes[from] -= factor * self->charge.slopes[pivot];
        }
    }
}

/* A free balance loses its share of each pivot's, so it has gas on both of its sides. In the lanes
 * where it has such a share, this replaces its residual and its right side. */
INLINE void measure_free_balance(group *self, int n, int j, vec *residual, vec *right_side)
{
    lane_phases *set = self->phases;
    vec plus = row_of(self, j)[n], minus = splat(0), total = self->feed.totals[j], gross = total;
    mask shares = no_lanes();
    FOR_PIVOTS (e, set->any_pivots & ~(UINT64_C(1) << j)) {
        const vec count = set->by_pivot[e].counts[j], held = row_of(self, e)[n];
        if (!any(~is_zero(count)))
            continue;
        shares |= ~is_zero(count);
        plus += vec_max(-count, splat(0)) * held;
        minus += vec_max(count, splat(0)) * held;
        total -= count * self->feed.totals[e];
        gross += vec_abs(count) * self->feed.totals[e];
    }
    set->gross[j] = gross;
    if (!any(shares))
        return;
    const vec left = plus + vec_max(-total, self->feed.absent[j]),
              right = minus + vec_max(total, self->feed.absent[j]);
    const vec miss = log_residual(right / left);
    const vec weight =
        (plus + minus + KERNEL_SMALLEST * 1e-40) / (plus / left + minus / right + 1e-40);
    *right_side = choose(shares, choose(is_zero(miss), miss, weight * miss), *right_side);
    *residual = choose(shares, vec_abs(miss), *residual);
}

/* As measure_balances(). The phases take up whatever a pinned balance lacks. */
INLINE void measure_pinned_balances(group *self, int n, bool finds_t)
{
    lane_phases *set = self->phases;
    vec largest = splat(0);
    FOR_RANGE (j, 0, n) {
        const mask pinned = pinning_lanes(set, j);
        vec residual = splat(0), right_side = splat(0);
        set->gross[j] = self->feed.totals[j];
        if (any(~pinned)) {
            residual = measure_balance(self, n, j, &right_side);
            measure_free_balance(self, n, j, &residual, &right_side);
        }
        row_of(self, j)[n + 1 + finds_t] = choose(pinned, splat(0), right_side);
        largest = vec_max(largest, choose(pinned, splat(0), residual));
        self->padding[j] = choose(pinned, splat(IMMOVABLE), self->feed.absent[j]);
        set->by_pivot[j].left = self->feed.totals[j] - row_of(self, j)[n];
        set->diagonal[j] = row_of(self, j)[j];
    }
    self->residual = largest;
}

INLINE void add_phase_heat(group *self)
{
    const lane_phases *set = self->phases;
    FOR_PIVOTS (e, set->any_pivots)
        self->energy += set->by_pivot[e].enthalpy * set->by_pivot[e].left;
    for (int i = 0; i < set->most; i++) {
        vec amount = splat(0);
        FOR_PIVOTS (e, set->any_pivots)
            amount += set->by_pivot[e].of_slot[i] * set->by_pivot[e].left;
        self->frozen_cv += set->slots[i].thermo.cp * vec_max(amount, splat(0));
    }
}

/* Restates the system, before it is reduced, for the free potentials alone. */
INLINE void pin_balances(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    lane_phases *set = self->phases;
    if (finds_t)
        add_phase_heat(self);
    FOR_PIVOTS (e, set->any_pivots)
        subtract_combination(self, n, finds_t, e);
    FOR_PIVOTS (e, set->any_pivots) {
        copy_row(self, n + 1 + finds_t, e, set->by_pivot[e].uptake);
        set->by_pivot[e].uptake_by_electron = self->with_ions ? self->charge.net[e] : splat(0);
    }
}

/* Adds the pinned potentials to a step in the other unknowns, and finds what it makes of the
 * phases' amounts or, if it is a derivative, how it changes them. */
OUT_OF_LINE void complete_pinned_step(const vector_tables *tables, const group *self, vec *step,
                                      vec electron_step, bool finds_t, bool to_balance,
                                      vec *amounts)
{
    const int n = ELEMENTS(tables);
    const lane_phases *set = self->phases;
    vec left[CAPACITY];
    FOR_FEW (e, 0, KERNEL_ELEMENTS) /* or GCC warns */
        left[e] = splat(0);
    FOR_PIVOTS (e, set->any_pivots) {
        const combination *own = &set->by_pivot[e];
        vec rest = (to_balance ? own->left : splat(0)) - own->uptake_by_electron * electron_step;
        FOR_RANGE (j, 0, n + 1)
            rest -= own->uptake[j] * step[j];
        left[e] = finds_t ? rest - own->uptake[n + 1] * step[n + 1] : rest;
    }
    for (int i = 0; i < set->most; i++) {
        vec amount = splat(0);
        FOR_PIVOTS (e, set->any_pivots)
            amount += set->by_pivot[e].of_slot[i] * left[e];
        amounts[i] = amount;
    }
    FOR_PIVOTS (e, set->any_pivots) {
        const combination *own = &set->by_pivot[e];
        vec change = finds_t ? -own->enthalpy * step[n + 1] : splat(0);
        FOR_RANGE (j, 0, n)
            if (j != e)
                change -= own->counts[j] * step[j];
        step[e] = choose(pinning_lanes(set, e), change, step[e]);
    }
}

#endif
