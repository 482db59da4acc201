/* Deciding which lanes can be trusted, and completing their answers. */
#ifndef EQC_FINISH_H
#define EQC_FINISH_H

#include "fits.h"
#include "phase_reach.h"
#include "step.h"
#include "store.h"

/* A phase's amount is a difference. Below this share of its terms it may be wrong by 1e-6. */
#define LEAST_PHASE_SHARE 1e-4

INLINE void nudge_amounts(const gas_run *run, bool charged, const vector_tables *tables,
                          group *self, bool finds_t, vec *gas_moles)
{
    const run_step step = step_for(tables, run, self->step, self->electron_step);
    lane_gas *gases = self->gases;
    FOR_GASES (k, *run) {
        gases[k].moles +=
            gases[k].moles * log_change(tables, gases, run, charged, k, &step, finds_t);
        *gas_moles += gases[k].moles;
    }
}

/* The last step is small enough to apply linearly, which saves an evaluation. */
INLINE void apply_last_step(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    FOR_RANGE (j, 0, n + 2)
        self->step[j] = choose(self->converged, self->step[j], splat(0));
    self->electron_step = choose(self->converged, self->electron_step, splat(0));
    vec gas_moles = splat(0);
    FOR_ACTIVE_RUNS(tables, self, nudge_amounts, tables, self, finds_t, &gas_moles);
    self->gas_moles = gas_moles;
    FOR_RANGE (j, 0, n)
        self->now.potentials[j] += self->step[j];
    self->now.electron_potential += self->electron_step;
    self->now.log_capacity += self->step[n];
}

/* Whether a step in T stays clear of a jump in the fits, near which two temperatures may meet the
 * same h, u or s. */
INLINE mask is_clear_of(const breakpoint *point, vec low, vec high)
{
    return less(high, splat(point->temperature * (1 - 1e-10))) |
           less(splat(point->temperature * (1 + overlap_width(point))), low);
}

/* Takes the last step in T. Returns the lanes that are clear of any jump in the gases' fits. */
INLINE mask apply_last_heating(const vector_tables *tables, group *self, vec *low, vec *high)
{
    const vec before = self->now.temperature, heating = self->step[ELEMENTS(tables) + 1];
    self->now.temperature = before / (1 - heating);
    self->now.inverse_temperature *= 1 - heating;
    const vec log_rise = heating + 0.5 * heating * heating;
    self->now.log_temperature += log_rise;
    self->now.log_capacity -= log_rise;
    *low = vec_min(before, self->now.temperature);
    *high = vec_max(before, self->now.temperature);
    mask clear = self->has_phases | less(splat(0), self->energy);
    for (const breakpoint *point = tables->breakpoints;
         point < tables->breakpoints + tables->breakpoint_count; point++)
        if (point->jump > 0)
            clear &= is_clear_of(point, *low, *high);
    return clear;
}

/* Where the species are too few to fix every potential, these can drift far and cancel, or bring
 * an absent element back. */
INLINE mask has_moderate_potentials(const vector_tables *tables, const group *self)
{
    const int n = ELEMENTS(tables);
    vec reach = tables->most_atoms[n] * vec_abs(self->now.electron_potential);
    FOR_RANGE (j, 0, n) {
        const vec own = tables->most_atoms[j] *
                        vec_abs(self->now.potentials[j] - self->feed.absent[j] * NOWHERE);
        reach =
            KERNEL_ELEMENTS ? reach + own : vec_max(reach, own * 4); /* few are in any one gas */
    }
    return less(reach, splat(MAX_POTENTIALS));
}

INLINE mask is_within_one_fit(const kernel_phase *phase, vec low, vec high)
{
    mask clear = at_most(splat(phase->t_first), low) & at_most(high, splat(phase->t_last));
    for (const breakpoint *point = phase->breakpoints; isfinite(point->temperature); point++)
        if (point->jump > 0)
            clear &= is_clear_of(point, low, high);
    return clear;
}

/* The lanes whose phases have amounts that are known well, and no jump of their data near T. */
OUT_OF_LINE mask has_sound_phases(const vector_tables *tables, const group *self, bool finds_t,
                                  vec low, vec high)
{
    const lane_phases *set = self->phases;
    const int n = ELEMENTS(tables);
    /* The stiffness is a difference too. */
    mask sound = less(row_of(self, n)[n], (1 - 10 * LEAST_STIFFNESS) * self->gas_moles);
    for (int i = 0; i < set->most; i++) {
        vec gross = splat(0);
        FOR_PIVOTS (e, set->any_pivots)
            gross += vec_abs(set->by_pivot[e].of_slot[i]) * self->feed.totals[e];
        sound &= at_most(LEAST_PHASE_SHARE * gross, set->slots[i].amount);
        FOR_PHASES_IN (held, tables, &set->slots[i], finds_t ? self->converged : no_lanes())
            sound &= ~held.lanes | is_within_one_fit(held.phase, low, high);
    }
    FOR_ROWS (lane, lane_bits(self->converged & set->melting)) {
        const double share = set->molten[lane] / set->slots[set->melting_slot[lane]].amount[lane];
        if (!(share > LEAST_PHASE_SHARE && share < 1 - LEAST_PHASE_SHARE &&
              set->latent_enthalpy[lane] > 0.01))
            sound &= ~lane_mask(lane);
    }
    return sound | ~self->has_phases;
}

/* How much rounding in the balances is amplified in the potentials. */
OUT_OF_LINE vec amplification(const vector_tables *tables, const group *self)
{
    vec sizes[CAPACITY];
    for (int j = 0; j < ELEMENTS(tables); j++)
        sizes[j] = self->with_phases ? self->phases->gross[j] : self->feed.totals[j];
    return error_bound(tables, self, sizes);
}

/* Leaves as converged only the lanes that can be trusted. */
INLINE void judge(const vector_tables *tables, group *self, bool finds_t, bool rebased)
{
    vec dependence = self->dependence, low = splat(0), high = splat(0);
    if (!KERNEL_ELEMENTS && !rebased)
        dependence = amplification(tables, self);
    else if (self->with_phases)
        dependence = choose(self->has_phases, amplification(tables, self), dependence);
    mask sound = less(dependence, splat(MAX_DEPENDENCE));
    if (self->with_ions && !rebased) /* the feed's own charges cancel no better than to rounding */
        sound &=
            less(self->feed.gross_charge * (1 / MAX_DEPENDENCE) + FEWEST_IONS, self->charge.ions);
    self->unsettled = (self->unsettled | (self->converged & ~sound)) & ~self->has_phases;
    /* Shifted ions must have stayed too few to matter. */
    if (self->with_ions)
        sound &=
            is_zero(self->now.ion_shift) | less(self->charge.ions, splat(1e-15 * KERNEL_SMALLEST));
    self->converged &= sound & has_moderate_potentials(tables, self);
    if (finds_t)
        self->converged &= apply_last_heating(tables, self, &low, &high);
    if (self->with_phases)
        self->converged &= has_sound_phases(tables, self, finds_t, low, high);
}

/* Linearises again at the answer, for the properties that need derivatives. */
OUT_OF_LINE void derive_properties(const kernel_job *job, const group_list *groups)
{
    FOR_GROUPS (self, groups) {
        evaluate_fits(job->tables, self, 0, true);
        if (self->with_phases)
            pin_potentials(job->tables, self);
    }
    linearise(job, groups, true);
    FOR_GROUPS (self, groups) {
        store_properties(job->tables, self, job->block);
        if (job->request->path && job->tables->phase_count && is_sonic(job->request->path->kind))
            store_rows(job->request->path->phase_reach, &self->rows,
                       reach_of_phases(job->tables, self));
        if (job->request->detail == DETAIL_SLOPES) {
            store_slopes(job->tables, self, 1, 0, &job->block->moles_by_log_t);
            store_slopes(job->tables, self, 0, 1, &job->block->moles_by_log_v);
        }
    }
}

/* Returns the rows that have their answer. */
OUT_OF_LINE row_set finish_groups(const kernel_job *job, const group_list *groups, bool finds_t)
{
    FOR_GROUPS (self, groups) {
        apply_last_step(job->tables, self, finds_t);
        judge(job->tables, self, finds_t, groups->rebased);
    }
    row_set solved = 0;
    group_list answered;
    answered.count = 0;
    answered.rebased = groups->rebased;
    FOR_GROUPS (self, groups) {
        store_iterations(self, job->block);
        const row_set rows = rows_of_lanes(&self->rows, lane_bits(self->converged));
        if (!rows)
            continue;
        solved |= rows;
        if (rows == row_bit(0) && self->rows.count == 1)
            store_composition(job, self, LONE_ROW);
        else if (self->rows.adjacent)
            store_composition(job, self, adjacent_rows(self->rows.of_lane[0]));
        else
            store_composition(job, self, self->rows);
        answered.members[answered.count++] = self;
    }
    if (job->request->detail != DETAIL_COMPOSITION)
        derive_properties(job, &answered);
    return solved;
}

#endif
