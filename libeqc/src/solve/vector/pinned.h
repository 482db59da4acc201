/* What the phases present do to the Newton system (docs/theory.md, "The vector path").
 *
 * A pinned potential is no unknown: it moves with the others, and with T, as its combination says.
 * That is the same as taking so much of the combination from each gas's formula and energy that the
 * pivot is gone from it. The phases take up what the gas leaves of the pivots. */
#ifndef EQC_PINNED_H
#define EQC_PINNED_H

#include "phase_set.h"

/* Added to the diagonal, this takes a potential out of the Newton system. */
#define IMMOVABLE 1e100

/* Evaluates every phase of the system at the lanes' temperatures, unless that is done. */
OUT_OF_LINE void evaluate_phases(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    if (set->is_evaluated)
        return;
    const lane_temperatures at = temperatures_from(
        self->now.temperature, self->now.inverse_temperature, self->now.log_temperature);
    for (int p = 0; p < tables->phase_count; p++)
        set->listed[p] = thermo_of_fits(tables->phases[p].fits, &at);
    set->is_evaluated = true;
}

/* At the end of its range a phase's fit is its own, but at the start it is the extension, which has
 * no heat capacity. */
static inline double warmer_cp(const kernel_phase *warmer)
{
    return eqc_fit_evaluate(&warmer->fits[1], warmer->t_first, 0).cp;
}

/* Both phases are present at the higher of their two g, as on the safeguarded path. */
static void describe_melting(const vector_tables *tables, lane_phases *set, int lane)
{
    phase_slot *slot = &set->slots[set->melting_slot[lane]];
    const lane_thermo *cold = &slot->thermo,
                      *warm = &set->listed[tables->phases[slot->phase[lane]].warmer];
    const double enthalpy = warm->h[lane] - cold->h[lane], entropy = warm->s[lane] - cold->s[lane];
    set->latent_enthalpy[lane] = enthalpy;
    set->latent_entropy[lane] = entropy;
    set->entropy_offset[lane] = enthalpy > entropy ? enthalpy - entropy : 0;
    slot->thermo.s[lane] -= set->entropy_offset[lane];
}

static void gather_slots(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    evaluate_phases(tables, self);
    for (int i = 0; i < set->most; i++) {
        lane_thermo thermo = {0};
        for (int lane = 0; lane < LANES; lane++) {
            if (i >= set->counts[lane])
                continue;
            const lane_thermo *own = &set->listed[set->slots[i].phase[lane]];
            const mask one = lane_mask(lane);
            thermo = (lane_thermo){choose(one, own->cp, thermo.cp), choose(one, own->h, thermo.h),
                                   choose(one, own->s, thermo.s)};
        }
        set->slots[i].thermo = thermo;
    }
    FOR_ROWS (lane, lane_bits(set->melting))
        describe_melting(tables, set, lane);
}

/* Sets each pinned potential from the phases' data and the free potentials. */
OUT_OF_LINE void pin_potentials(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    gather_slots(tables, self);
    FOR_PIVOTS (e, set->any_pivots) {
        combination *own = &set->by_pivot[e];
        vec potential = splat(0), enthalpy = splat(0);
        for (int i = 0; i < set->most; i++) {
            potential += own->of_slot[i] * (set->slots[i].thermo.h - set->slots[i].thermo.s);
            enthalpy += own->of_slot[i] * set->slots[i].thermo.h;
        }
        for (int j = 0; j < ELEMENTS(tables); j++)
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

/* Takes `factor` times the pivot's feature from another feature of every gas. */
INLINE void subtract_feature(group *self, int size, int from, int pivot, vec factor)
{
    const vec shared = *entry_of(self, from, pivot);
    for (int j = 0; j < size; j++)
        if (j != from)
            *entry_of(self, from, j) -= factor * *entry_of(self, pivot, j);
    row_of(self, from)[from] -= factor * (shared + *entry_of(self, from, pivot));
    if (self->with_ions) {
        self->charge.net[from] -= factor * self->charge.net[pivot];
        self->charge.slopes[from] -= factor * self->charge.slopes[pivot];
    }
}

/* A free balance loses its share of each pivot's, so it has gas on both of its sides. Returns its
 * residual, and sets its right side. */
INLINE vec measure_free_balance(group *self, int n, int j, vec *right_side)
{
    lane_phases *set = self->phases;
    vec plus = row_of(self, j)[n], minus = splat(0), total = self->feed.totals[j], gross = total;
    FOR_PIVOTS (e, set->any_pivots & ~(UINT64_C(1) << j)) {
        const vec count = set->by_pivot[e].counts[j], held = row_of(self, e)[n];
        plus += vec_max(-count, splat(0)) * held;
        minus += vec_max(count, splat(0)) * held;
        total -= count * self->feed.totals[e];
        gross += vec_abs(count) * self->feed.totals[e];
    }
    set->gross[j] = gross;
    const vec left = plus + vec_max(-total, self->feed.absent[j]),
              right = minus + vec_max(total, self->feed.absent[j]);
    const vec miss = choose(pinning_lanes(set, j), splat(0), log_residual(right / left));
    const vec weight =
        (plus + minus + KERNEL_SMALLEST * 1e-40) / (plus / left + minus / right + 1e-40);
    *right_side = choose(self->has_phases, choose(is_zero(miss), miss, weight * miss), *right_side);
    return vec_abs(miss);
}

/* How much of each phase it takes to hold these amounts of the pivots. */
INLINE void share_out(const lane_phases *set, const vec *by_pivot, vec *by_slot)
{
    for (int i = 0; i < set->most; i++)
        by_slot[i] = splat(0);
    FOR_PIVOTS (e, set->any_pivots)
        for (int i = 0; i < set->most; i++)
            by_slot[i] += set->by_pivot[e].of_slot[i] * by_pivot[e];
}

INLINE void add_phase_heat(group *self, const vec *left)
{
    lane_phases *set = self->phases;
    vec amounts[CAPACITY];
    share_out(set, left, amounts);
    FOR_PIVOTS (e, set->any_pivots)
        self->energy += set->by_pivot[e].enthalpy * left[e];
    for (int i = 0; i < set->most; i++)
        self->frozen_cv += set->slots[i].thermo.cp * vec_max(amounts[i], splat(0));
}

/* Restates the system, before it is reduced, for the free potentials alone. */
OUT_OF_LINE void pin_balances(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    lane_phases *set = self->phases;
    vec residual = splat(0), left[CAPACITY];
    for (int j = 0; j < n; j++) {
        residual = vec_max(residual, measure_free_balance(self, n, j, &row_of(self, j)[size]));
        left[j] = set->by_pivot[j].left = self->feed.totals[j] - row_of(self, j)[n];
        set->diagonal[j] = row_of(self, j)[j];
    }
    self->residual = choose(self->has_phases, residual, self->residual);
    if (finds_t)
        add_phase_heat(self, left);

    FOR_PIVOTS (e, set->any_pivots) {
        const combination *own = &set->by_pivot[e];
        for (int j = 0; j < n; j++)
            if (j != e && any(~is_zero(own->counts[j])))
                subtract_feature(self, size, j, e, own->counts[j]);
        if (finds_t)
            subtract_feature(self, size, n + 1, e, own->enthalpy);
    }
    FOR_PIVOTS (e, set->any_pivots) {
        combination *own = &set->by_pivot[e];
        for (int j = 0; j < size; j++)
            own->uptake[j] = *entry_of(self, e, j);
        own->uptake_by_electron = self->with_ions ? self->charge.net[e] : splat(0);
        self->padding[e] = choose(pinning_lanes(set, e), splat(IMMOVABLE), self->padding[e]);
    }
}

/* Adds the pinned potentials to a step in the other unknowns, and finds what it makes of the
 * phases' amounts or, if it is a derivative, how it changes them. */
OUT_OF_LINE void complete_pinned_step(const vector_tables *tables, const group *self, vec *step,
                                      vec electron_step, bool finds_t, bool to_balance,
                                      vec *amounts)
{
    const int n = ELEMENTS(tables), size = n + 1 + finds_t;
    const lane_phases *set = self->phases;
    vec left[CAPACITY];
    FOR_PIVOTS (e, set->any_pivots) {
        const combination *own = &set->by_pivot[e];
        left[e] = (to_balance ? own->left : splat(0)) - own->uptake_by_electron * electron_step;
        for (int j = 0; j < size; j++)
            left[e] -= own->uptake[j] * step[j];
    }
    share_out(set, left, amounts);
    FOR_PIVOTS (e, set->any_pivots) {
        const combination *own = &set->by_pivot[e];
        vec change = finds_t ? -own->enthalpy * step[n + 1] : splat(0);
        for (int j = 0; j < n; j++)
            if (j != e)
                change -= own->counts[j] * step[j];
        step[e] = choose(pinning_lanes(set, e), change, step[e]);
    }
}

#endif
