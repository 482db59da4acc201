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
        self->potentials[j] += step.potentials.elements[j];
    self->electron_potential += step.potentials.electron;
    self->log_capacity += step.volume;
}

/* Takes the last step in T. Returns the lanes that are clear of any jump in the fits. */
INLINE mask apply_last_heating(const vector_tables *tables, group *self)
{
    const vec before = self->temperature, heating = self->step[ELEMENTS(tables) + 1];
    self->temperature = before / (1 - heating);
    self->inverse_temperature *= 1 - heating;
    const vec log_rise = heating + 0.5 * heating * heating;
    self->log_temperature += log_rise;
    self->log_capacity -= log_rise;
    const vec low = vec_min(before, self->temperature), high = vec_max(before, self->temperature);
    mask clear = less(splat(0), self->energy);
    for (const breakpoint *point = tables->breakpoints;
         point < tables->breakpoints + tables->breakpoint_count; point++)
        if (point->jump > 0)
            clear &= less(high, splat(point->temperature * (1 - 1e-10))) |
                     less(splat(point->temperature * (1 + overlap_width(point))), low);
    return clear;
}

/* Linearises again at the answer, for the properties that need derivatives. */
OUT_OF_LINE void sum_properties(const kernel_job *job, group *self, bool rebased, lane_sums *sums)
{
    const vector_tables *tables = job->tables;
    const int n = ELEMENTS(tables);
    const group_list alone = {{self}, 1, rebased};
    const vec gas_moles = self->gas_moles;
    evaluate_fits(tables, &alone, true);
    linearise(job, &alone, true);
    self->gas_moles = gas_moles; /* to the bit, whichever outputs are asked for */

    vec ground = self->feed.electrons * tables->ground[n],
        potential = self->feed.electrons * self->electron_potential;
    FOR_RANGE (j, 0, n) {
        ground += self->feed.totals[j] * tables->ground[j];
        potential += self->feed.totals[j] * self->potentials[j];
    }
    const vec enthalpy = self->energy + self->gas_moles;
    sums->enthalpy = enthalpy + ground / self->temperature;
    sums->entropy = enthalpy - potential;
    sums->frozen_cp = self->frozen_cv + self->gas_moles;
    sums->cv = self->frozen_cv + self->matrix[n + 1][n + 1];
    sums->stiffness = 1 - self->matrix[n][n] / self->gas_moles;
    sums->expansion = 1 + self->matrix[n][n + 1] / self->gas_moles;
}

/* Where the species are too few to fix every potential, these can drift far and cancel, or bring
 * an absent element back. */
INLINE mask has_moderate_potentials(const vector_tables *tables, const group *self)
{
    const int n = ELEMENTS(tables);
    vec reach = tables->most_atoms[n] * vec_abs(self->electron_potential);
    FOR_RANGE (j, 0, n)
        reach +=
            tables->most_atoms[j] * vec_abs(self->potentials[j] - self->feed.absent[j] * NOWHERE);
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

INLINE uint64_t row_bits(const group *self, unsigned lanes)
{
    if (!self->scattered)
        return (uint64_t)lanes << self->offset;
    uint64_t rows = 0;
    for (; lanes; lanes &= lanes - 1)
        rows |= UINT64_C(1) << self->places[__builtin_ctz(lanes)];
    return rows;
}

/* Returns a bit for each row of the block that it has written. */
OUT_OF_LINE uint64_t finish_groups(const kernel_job *job, const group_list *groups, bool finds_t,
                                   eqc_report *reports)
{
    FOR_GROUPS (self, groups) {
        apply_last_step(job->tables, self, finds_t);
        judge(job->tables, self, finds_t, groups->rebased);
    }
    const bool derived = needs_derivatives(job);
    uint64_t written = 0;
    FOR_GROUPS (self, groups) {
        const unsigned lanes = lane_bits(self->converged) & first_lanes(self->count);
        store_reports(job->tables, self, reports);
        if (!lanes)
            continue;
        lane_sums sums;
        if (derived) /* before an output can overwrite the feed */
            sum_properties(job, self, groups->rebased, &sums);
        store_outputs(job, self, lanes, &sums);
        written |= row_bits(self, lanes);
    }
    return written;
}

#endif
