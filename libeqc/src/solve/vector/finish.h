/* Deciding which lanes can be trusted, and completing their answers. */
#ifndef EQC_FINISH_H
#define EQC_FINISH_H

#include "fits.h"
#include "linearise.h"
#include "store.h"

/* The last step is small enough to apply linearly, which saves an evaluation. */
INLINE void apply_last_step(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    FOR_RANGE (j, 0, n + 2)
        self->step[j] = choose(self->converged, self->step[j], splat(0));
    const whole_step step =
        gather_step(tables, self->step, choose(self->converged, self->electron_step, splat(0)));
    vec gas_moles = splat(0);
    FOR_SPECIES (k, run, tables) {
        self->species[k].moles +=
            self->species[k].moles * log_change(tables, self, k, run, &step, finds_t);
        gas_moles += self->species[k].moles;
    }
    self->gas_moles = gas_moles;
    FOR_RANGE (j, 0, n)
        self->now.potentials[j] += step.potentials.elements[j];
    self->now.electron_potential += step.potentials.electron;
    self->now.log_capacity += step.volume;
}

/* Takes the last step in T. Returns the lanes that are clear of any jump in the fits. */
INLINE mask apply_last_heating(const vector_tables *tables, group *self)
{
    const vec before = self->now.temperature, heating = self->step[ELEMENTS(tables) + 1];
    self->now.temperature = before / (1 - heating);
    self->now.inverse_temperature *= 1 - heating;
    const vec log_rise = heating + 0.5 * heating * heating;
    self->now.log_temperature += log_rise;
    self->now.log_capacity -= log_rise;
    const vec low = vec_min(before, self->now.temperature),
              high = vec_max(before, self->now.temperature);
    mask clear = less(splat(0), self->energy);
    for (const breakpoint *point = tables->breakpoints;
         point < tables->breakpoints + tables->breakpoint_count; point++)
        if (point->jump > 0)
            clear &= less(high, splat(point->temperature * (1 - 1e-10))) |
                     less(splat(point->temperature * (1 + overlap_width(point))), low);
    return clear;
}

/* Linearises again at the answer, for the properties that need derivatives. */
OUT_OF_LINE void derive_properties(const kernel_job *job, const group_list *groups)
{
    evaluate_fits(job->tables, groups, true);
    linearise(job, groups, true);
    FOR_GROUPS (self, groups) {
        store_properties(job->tables, self, job->block);
        if (job->request->detail == DETAIL_SLOPES) {
            store_slopes(job->tables, self, 1, 0, &job->block->moles_by_log_t);
            store_slopes(job->tables, self, 0, 1, &job->block->moles_by_log_v);
        }
    }
}

/* Where the species are too few to fix every potential, these can drift far and cancel, or bring
 * an absent element back. */
INLINE mask has_moderate_potentials(const vector_tables *tables, const group *self)
{
    const int n = ELEMENTS(tables);
    vec reach = tables->most_atoms[n] * vec_abs(self->now.electron_potential);
    FOR_RANGE (j, 0, n)
        reach += tables->most_atoms[j] *
                 vec_abs(self->now.potentials[j] - self->feed.absent[j] * NOWHERE);
    return less(reach, splat(MAX_POTENTIALS));
}

/* Leaves as converged only the lanes that can be trusted. */
INLINE void judge(const vector_tables *tables, group *self, bool finds_t, bool rebased)
{
    mask sound = less(self->dependence, splat(MAX_DEPENDENCE));
    if (tables->has_ions && !rebased) /* the feed's own charges cancel no better than to rounding */
        sound &= less(self->feed.gross_charge * (1 / MAX_DEPENDENCE) + KERNEL_SMALLEST,
                      self->charge.ions);
    self->unsettled |= self->running | (self->converged & ~sound);
    self->converged &= sound & has_moderate_potentials(tables, self);
    if (finds_t)
        self->converged &= apply_last_heating(tables, self);
}

/* Returns the rows that have their answer. */
OUT_OF_LINE row_set finish_groups(const kernel_job *job, const group_list *groups, bool finds_t)
{
    FOR_GROUPS (self, groups) {
        apply_last_step(job->tables, self, finds_t);
        judge(job->tables, self, finds_t, groups->rebased);
    }
    row_set solved = 0;
    group_list answered = {.rebased = groups->rebased};
    FOR_GROUPS (self, groups) {
        store_iterations(self, job->block);
        const row_set rows = rows_of_lanes(&self->rows, lane_bits(self->converged));
        if (!rows)
            continue;
        solved |= rows;
        store_composition(job, self);
        answered.members[answered.count++] = self;
    }
    if (job->request->detail != DETAIL_COMPOSITION)
        derive_properties(job, &answered);
    return solved;
}

#endif
