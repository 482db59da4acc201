/* Putting a group's answers in the block. Lanes with no answer go there too, and are overwritten.
 */
#ifndef EQC_STORE_H
#define EQC_STORE_H

#include "linearise.h"
#include "state/block_lanes.h"

INLINE void store_potentials(const vector_tables *tables, const group *self, state_block *block)
{
    const int n = ELEMENTS(tables);
    const vec inverse = self->now.inverse_temperature;
    FOR_RANGE (j, 0, n) {
        const vec potential =
            (self->now.potentials[j] + tables->ground[j] * inverse) * tables->scales[j];
        store_rows(block->potentials[tables->balances[j]], &self->rows,
                   choose(less(splat(0), self->feed.absent[j]), splat(-INFINITY), potential));
    }
    if (tables->has_ions)
        store_rows(block->potentials[n], &self->rows,
                   (self->now.electron_potential + tables->ground[n] * inverse) *
                       tables->scales[n]);
}

INLINE void store_composition(const kernel_job *job, const group *self)
{
    const vector_tables *tables = job->tables;
    state_block *block = job->block;
    const lane_rows rows = self->rows;
    const bool by_pressure = gives_pressure(job->request->pair);
    const vec pressure_by_density =
        self->gas_moles * EQC_GAS_CONSTANT * self->now.temperature / self->feed.mass;
    store_rows(block->given, &rows, self->goal.first);
    store_rows(block->temperature, &rows, self->now.temperature);
    store_rows(block->pressure, &rows,
               by_pressure ? self->goal.second : self->goal.second * pressure_by_density);
    store_rows(block->density, &rows,
               by_pressure ? self->goal.second / pressure_by_density : self->goal.second);
    store_rows(block->mass, &rows, self->feed.mass);
    store_rows(block->moles, &rows, self->gas_moles);
    store_rows(block->gas_moles, &rows, self->gas_moles);
    store_potentials(tables, self, block);
    const species_lanes amounts = species_lanes_of(&block->amounts, &rows);
    for (int k = 0; k < tables->species_count; k++)
        store_species(&amounts, tables->species[k].member, self->species[k].moles);
}

/* From a Newton system that is linearised at the answer. */
INLINE void store_properties(const vector_tables *tables, const group *self, state_block *block)
{
    const int n = ELEMENTS(tables);
    const lane_rows *rows = &self->rows;
    vec ground = self->feed.electrons * tables->ground[n],
        potential = self->feed.electrons * self->now.electron_potential;
    FOR_RANGE (j, 0, n) {
        ground += self->feed.totals[j] * tables->ground[j];
        potential += self->feed.totals[j] * self->now.potentials[j];
    }
    const vec enthalpy = self->energy + self->gas_moles;
    store_rows(block->enthalpy, rows, enthalpy + ground / self->now.temperature);
    store_rows(block->entropy, rows, enthalpy - potential);
    store_rows(block->frozen_cp, rows, self->frozen_cv + self->gas_moles);
    store_rows(block->cv, rows, self->frozen_cv + self->matrix[n + 1][n + 1]);
    store_rows(block->stiffness, rows, 1 - self->matrix[n][n] / self->gas_moles);
    store_rows(block->expansion, rows, 1 + self->matrix[n][n + 1] / self->gas_moles);
}

/* The change of each amount for these changes of ln T and ln V. */
OUT_OF_LINE void store_slopes(const vector_tables *tables, const group *self, double log_t,
                              double log_v, const species_table *table)
{
    const int n = ELEMENTS(tables);
    vec step[FEATURES];
    step[n] = splat(log_v);
    step[n + 1] = splat(log_t);
    const vec electron_step = substitute_back(tables, self, step, true, false);
    const whole_step change = gather_step(tables, step, electron_step);
    const species_lanes slopes = species_lanes_of(table, &self->rows);
    for (int k = 0; k < tables->species_count; k++)
        store_species(&slopes, tables->species[k].member,
                      self->species[k].moles * log_change(tables, self, k, n, &change, true));
}

INLINE void store_iterations(const group *self, state_block *block)
{
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        block->reports[self->rows.of_lane[LANES - 1 - lane]].iterations =
            (uint32_t)(int)self->now.iterations[LANES - 1 - lane];
}

#endif
