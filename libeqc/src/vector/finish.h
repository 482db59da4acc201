/* Deciding which lanes can be trusted, and writing their outputs. */
#ifndef EQC_FINISH_H
#define EQC_FINISH_H

#include "fits.h"
#include "rebase.h"

#define REAL vec
#define REAL_SQRT vec_sqrt
#define NAMED(name) lane_##name
#include "../properties.h"

/* The last step is small enough to apply linearly, which saves an evaluation. */
INLINE void apply_last_step(const vector_tables *tables, group *self, bool heated)
{
    const int n = ELEMENTS(tables);
    vec step[FEATURES], gas_moles = splat(0);
    FOR_RANGE (j, 0, n + 2)
        step[j] = self->step[j] = choose(self->converged, self->step[j], splat(0));
    const vec electron_step = choose(self->converged, self->electron_step, splat(0));
    for (int k = 0; k < tables->species_count; k++)
        gas_moles += self->moles[k] +=
            self->moles[k] * log_change(tables, self, k, step, electron_step, heated);
    self->gas_moles = gas_moles;
    FOR_RANGE (j, 0, n)
        self->potentials[j] += step[j];
    self->electron_potential += electron_step;
    self->log_capacity += step[n];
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

INLINE mask extrapolated_lanes(const vector_tables *tables, const group *self)
{
    mask lanes = no_lanes();
    if (!any(~within(self->temperature, tables->t_min, tables->t_max)))
        return lanes;
    for (int k = 0; k < tables->species_count; k++)
        lanes |= less(SIGNIFICANT_FRACTION * self->gas_moles, self->moles[k]) &
                 ~within(self->temperature, tables->species[k].t_min, tables->species[k].t_max);
    return lanes;
}

/* Linearises again at the answer, for the properties that need derivatives. */
OUT_OF_LINE void sum_properties(const kernel_job *job, group *self, bool rebased, lane_sums *sums)
{
    const vector_tables *tables = job->tables;
    const int n = ELEMENTS(tables);
    const convoy alone = {{self}, 1, rebased};
    const vec gas_moles = self->gas_moles;
    evaluate_fits(tables, &alone, true);
    linearise(tables, &alone, true);
    self->gas_moles = gas_moles; /* to the bit, whichever outputs are asked for */
    if (rebased)
        rebase(job, self, true);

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

/* Where a group's rows go. */
typedef struct {
    const eqc_output *output;
    size_t row;
    unsigned lanes; /* a bit for each lane to write */
} destination;

INLINE void store_lanes(destination to, int item, vec values)
{
    char *start = (char *)output_at(to.output, to.row, (size_t)item);
    const ptrdiff_t stride = to.output->stride;
    if (to.lanes != (1U << LANES) - 1) {
        for (unsigned left = to.lanes; left; left &= left - 1)
            *(double *)(start + __builtin_ctz(left) * stride) = values[__builtin_ctz(left)];
    } else if (stride == sizeof(double)) {
        memcpy(start, &values, sizeof values);
    } else {
        _Pragma("GCC unroll 8") for (int lane = 0; lane < LANES; lane++) *
            (double *)(start + lane * stride) = values[lane];
    }
}

INLINE void store_amounts(const vector_tables *tables, const group *self, destination to,
                          vec factor, bool by_mass)
{
    for (int k = 0; k < tables->species_count; k++)
        store_lanes(to, tables->species[k].member,
                    self->moles[k] * (by_mass ? factor * tables->species[k].molar_mass : factor));
}

INLINE void store_potentials(const vector_tables *tables, const group *self, destination to)
{
    const int n = ELEMENTS(tables);
    const vec inverse = self->inverse_temperature;
    FOR_RANGE (j, 0, n) {
        const vec potential =
            (self->potentials[j] + tables->ground[j] * inverse) * tables->scales[j];
        store_lanes(to, tables->balances[j],
                    choose(less(splat(0), self->feed.absent[j]), splat(-INFINITY), potential));
    }
    if (tables->has_ions)
        store_lanes(to, n,
                    (self->electron_potential + tables->ground[n] * inverse) * tables->scales[n]);
}

/* The change of each mole fraction for these changes of ln T and ln V. */
static void store_fraction_change(const vector_tables *tables, const group *self, destination to,
                                  vec log_t, vec log_v)
{
    const int n = ELEMENTS(tables);
    vec step[FEATURES];
    step[n] = log_v;
    step[n + 1] = log_t;
    const vec electron_step = substitute_back(tables, self, step, true, false);
    const vec per_mole = 1 / self->gas_moles,
              total = (self->matrix[n][n] * log_v + self->matrix[n][n + 1] * log_t) * per_mole;
    for (int k = 0; k < tables->species_count; k++)
        store_lanes(to, tables->species[k].member,
                    self->moles[k] * per_mole *
                        (log_change(tables, self, k, step, electron_step, true) - total));
}

INLINE vec mass_of_species(const vector_tables *tables, const group *self)
{
    vec mass = splat(0);
    for (int k = 0; k < tables->species_count; k++)
        mass += self->moles[k] * tables->species[k].molar_mass;
    return mass;
}

INLINE bool needs_derivatives(const kernel_job *job)
{
    bool needed = false;
    for (size_t i = 0; i < job->outputs->count; i++) {
        const eqc_quantity quantity = job->outputs->items[i].quantity;
        needed |= quantity > EQC_OUT_MOLAR_MASS && quantity != first_quantity(job->pair);
    }
    return needed;
}

INLINE void store_outputs(const kernel_job *job, group *self, unsigned lanes, lane_sums *sums)
{
    const vector_tables *tables = job->tables;
    const vec pressure_by_density =
        self->gas_moles * EQC_GAS_CONSTANT * self->temperature / self->feed.mass;
    sums->temperature = self->temperature;
    sums->pressure = gives_pressure(job->pair) ? self->second : self->second * pressure_by_density;
    sums->density = gives_pressure(job->pair) ? self->second / pressure_by_density : self->second;
    sums->mass = self->feed.mass;
    sums->moles = sums->gas_moles = self->gas_moles;
    for (size_t i = 0; i < job->outputs->count; i++) {
        const destination to = {&job->outputs->items[i], job->first_row + self->offset, lanes};
        const eqc_quantity quantity = to.output->quantity;
        if (quantity == first_quantity(job->pair)) {
            store_lanes(to, 0, self->first);
            continue;
        }
        switch (quantity) {
        case EQC_OUT_TEMPERATURE: store_lanes(to, 0, sums->temperature); break;
        case EQC_OUT_PRESSURE: store_lanes(to, 0, sums->pressure); break;
        case EQC_OUT_DENSITY: store_lanes(to, 0, sums->density); break;
        case EQC_OUT_MOLAR_MASS: store_lanes(to, 0, sums->mass / sums->moles); break;
        case EQC_OUT_MOLE_FRACTIONS: store_amounts(tables, self, to, 1 / sums->moles, false); break;
        case EQC_OUT_MASS_FRACTIONS:
            store_amounts(tables, self, to, 1 / mass_of_species(tables, self), true);
            break;
        case EQC_OUT_NUMBER_DENSITIES:
            store_amounts(tables, self, to, EQC_AVOGADRO * sums->density / sums->mass, false);
            break;
        case EQC_OUT_POTENTIALS: store_potentials(tables, self, to); break;
        case EQC_OUT_DX_DT:
            store_fraction_change(tables, self, to, 1 / sums->temperature,
                                  sums->expansion / (sums->stiffness * sums->temperature));
            break;
        case EQC_OUT_DX_DP:
            store_fraction_change(tables, self, to, splat(0),
                                  -1 / (sums->stiffness * sums->pressure));
            break;
        default: store_lanes(to, 0, lane_property(sums, quantity));
        }
    }
}

/* Where the species are too few to fix every potential, these can drift far and cancel. */
INLINE mask has_moderate_potentials(const vector_tables *tables, const group *self)
{
    const int n = ELEMENTS(tables);
    vec reach = tables->most_atoms[n] * vec_abs(self->electron_potential);
    FOR_RANGE (j, 0, n)
        reach += (1 - self->feed.absent[j]) * tables->most_atoms[j] * vec_abs(self->potentials[j]);
    return less(reach, splat(MAX_POTENTIALS));
}

/* Leaves as converged only the lanes that can be trusted. */
INLINE void judge(const vector_tables *tables, group *self, bool heated, bool rebased)
{
    mask sound = less(self->dependence, splat(MAX_DEPENDENCE));
    if (tables->has_ions && !rebased) /* the feed's own charges cancel no better than to rounding */
        sound &= less(self->feed.gross_charge * (1 / MAX_DEPENDENCE) + KERNEL_SMALLEST,
                      self->charge.ions);
    self->unsettled |= self->running | (self->converged & ~sound);
    self->converged &= sound & has_moderate_potentials(tables, self);
    if (heated)
        self->converged &= apply_last_heating(tables, self);
}

/* In a second round, only for the lanes that took part. */
INLINE void store_reports(const vector_tables *tables, const group *self, unsigned lanes,
                          eqc_report *reports)
{
    const unsigned extrapolated = lane_bits(extrapolated_lanes(tables, self));
    for (; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        reports[self->offset + (size_t)lane] =
            (eqc_report){EQC_OK, extrapolated >> lane & 1 ? EQC_ROW_EXTRAPOLATED : 0,
                         (uint32_t)self->iterations[lane]};
    }
}

/* Returns a bit for each row of the block that it has written. */
INLINE uint64_t finish_groups(const kernel_job *job, const convoy *groups, bool heated,
                              eqc_report *reports)
{
    FOR_GROUPS (self, groups) {
        apply_last_step(job->tables, self, heated);
        judge(job->tables, self, heated, groups->rebased);
    }
    const bool derived = needs_derivatives(job);
    uint64_t written = 0;
    FOR_GROUPS (self, groups) {
        const unsigned rows = first_lanes(self->count), lanes = lane_bits(self->converged) & rows;
        store_reports(job->tables, self, groups->rebased ? lane_bits(self->unsettled) & rows : rows,
                      reports);
        if (!lanes)
            continue;
        lane_sums sums;
        if (derived) /* before an output can overwrite the feed */
            sum_properties(job, self, groups->rebased, &sums);
        store_outputs(job, self, lanes, &sums);
        written |= (uint64_t)lanes << self->offset;
    }
    return written;
}

#endif
