/* Putting a group's answers in the block. Lanes with no answer go there too, and are overwritten.
 */
#ifndef EQC_STORE_H
#define EQC_STORE_H

#include "linearise.h"
#include "state/block_lanes.h"

/* The kernel's potentials are of its own counts, and lack the ground states. */
INLINE vec true_potential(const vector_tables *tables, const group *self, int j)
{
    const vec own = j < ELEMENTS(tables) ? self->now.potentials[j] : self->now.electron_potential;
    return own + tables->ground[j] * self->now.inverse_temperature;
}

/* A lane with no answer keeps what the block has, which may be its guess for the safeguarded path.
 */
INLINE void store_potential(const group *self, const lane_rows *rows, double *column, vec potential)
{
    if (any(~self->converged))
        potential = choose(self->converged, potential, load_rows(column, rows));
    store_rows(column, rows, potential);
}

INLINE void store_potentials(const vector_tables *tables, const group *self, const lane_rows *rows,
                             state_block *block)
{
    const int n = ELEMENTS(tables);
    vec shifted = splat(0); /* what shifted constraints add to each of the system's counts */
    if (tables->has_constraints)
        FOR_RANGE (j, 0, n)
            shifted += tables->elements[j].shift * true_potential(tables, self, j);
    FOR_RANGE (j, 0, n) {
        const kernel_element *element = &tables->elements[j];
        vec potential = true_potential(tables, self, j);
        if (tables->has_constraints && !element->is_constraint)
            potential += shifted * element->divisor;
        store_potential(self, rows, block->potentials[element->balance],
                        choose(less(splat(0), self->feed.absent[j]), splat(-INFINITY),
                               potential * element->scale));
    }
    if (tables->has_ions)
        store_potential(self, rows, block->potentials[tables->elements[n].balance],
                        true_potential(tables, self, n) * tables->elements[n].scale);
}

/* What undoes the ions' shift. */
INLINE vec ion_factor(const group *self)
{
    const mask shifted = less(splat(0), self->now.ion_shift);
    return any(shifted) ? choose(shifted, vec_exp(-self->now.ion_shift), splat(1)) : splat(1);
}

INLINE void store_no_phases(const vector_tables *tables, const species_lanes *lanes)
{
    for (int p = 0; p < tables->phase_count; p++)
        store_species(lanes, tables->phases[p].member, splat(0));
}

static void add_to_row(state_block *block, int row, const kernel_phase *phase, double moles)
{
    *species_cell(&block->amounts, row, phase->member) = moles;
    block->moles[row] += moles;
    block->phases[row] += phase_signature(phase->member);
}

OUT_OF_LINE void store_phases(const vector_tables *tables, const group *self, state_block *block)
{
    const lane_phases *set = self->phases;
    const species_lanes amounts = species_lanes_of(&block->amounts, &self->rows);
    store_no_phases(tables, &amounts);
    for (int lane = 0; lane < self->rows.count; lane++) {
        const int row = self->rows.of_lane[lane];
        block->phases[row] = 0;
        for (int i = 0; self->with_phases && i < set->counts[lane]; i++) {
            const kernel_phase *phase = phase_in(tables, &set->slots[i], lane);
            const bool melts = lane_bits(set->melting) >> lane & 1 && set->melting_slot[lane] == i;
            add_to_row(block, row, phase,
                       set->slots[i].amount[lane] - (melts ? set->molten[lane] : 0));
            if (melts)
                add_to_row(block, row, &tables->phases[phase->warmer], set->molten[lane]);
        }
    }
}

INLINE void store_composition(const kernel_job *job, const group *self, lane_rows rows)
{
    const vector_tables *tables = job->tables;
    state_block *block = job->block;
    const bool by_pressure = gives_pressure(job->request->pair);
    const vec pressure_by_density =
        self->gas_moles * EQC_GAS_CONSTANT * self->now.temperature / self->feed.mass;
    const vec second = job->request->path
                           ? self->gas_moles * REFERENCE_PRESSURE * vec_exp(-self->now.log_capacity)
                           : self->goal.second;
    store_rows(block->given, &rows, self->goal.first);
    store_rows(block->temperature, &rows, self->now.temperature);
    store_rows(block->pressure, &rows, by_pressure ? second : second * pressure_by_density);
    store_rows(block->density, &rows, by_pressure ? second / pressure_by_density : second);
    store_rows(block->mass, &rows, self->feed.mass);
    store_rows(block->moles, &rows, self->gas_moles);
    store_rows(block->gas_moles, &rows, self->gas_moles);
    store_potentials(tables, self, &rows, block);

    const species_lanes amounts = species_lanes_of(&block->amounts, &rows);
    const kernel_gas *listed = tables->gases;
    const lane_gas *gases = self->gases;
    const int neutrals = tables->kind_starts[ANIONS], count = tables->gas_count;
    for (int k = 0; k < neutrals; k++)
        store_species(&amounts, listed[k].member, gases[k].moles);
    const vec factor = ion_factor(self);
    for (int k = neutrals; k < count; k++)
        store_species(&amounts, listed[k].member, gases[k].moles * factor);
    if (tables->phase_count)
        store_phases(tables, self, block);
}

OUT_OF_LINE void store_melting(const vector_tables *tables, const group *self, state_block *block)
{
    const lane_phases *set = self->phases;
    const vec offset = melting_entropy_offset(set);
    FOR_ROWS (lane, lane_bits(set->melting & self->converged) & first_lanes(self->rows.count)) {
        const int row = self->rows.of_lane[lane];
        const phase_slot *slot = &set->slots[set->melting_slot[lane]];
        const double molten = set->molten[lane];
        block->enthalpy[row] += molten * set->latent_enthalpy[lane];
        block->entropy[row] += molten * set->latent_entropy[lane] + offset[lane];
        block->frozen_cp[row] +=
            molten * (warmer_cp(&tables->phases[phase_in(tables, slot, lane)->warmer]) -
                      slot->thermo.cp[lane]);
        block->cv[row] = INFINITY;
        block_set_pinned(block, row, slopes_at_transition(block->stiffness[row]));
    }
}

/* From a Newton system that is linearised at the answer. */
INLINE void store_properties(const vector_tables *tables, const group *self, state_block *block)
{
    const int n = ELEMENTS(tables);
    const lane_rows *rows = &self->rows;
    store_rows(block->enthalpy, rows,
               self->energy + self->gas_moles +
                   ground_energy(tables, self) / self->now.temperature);
    store_rows(block->entropy, rows, entropy_of(tables, self));
    store_rows(block->frozen_cp, rows, self->frozen_cv + self->gas_moles);
    store_rows(block->cv, rows, self->frozen_cv + row_of(self, n + 1)[n + 1]);
    store_rows(block->stiffness, rows, 1 - row_of(self, n)[n] / self->gas_moles);
    store_rows(block->expansion, rows, 1 + row_of(self, n)[n + 1] / self->gas_moles);
    if (self->with_phases)
        store_melting(tables, self, block);
}

/* The change of each amount for these changes of ln T and ln V. With T pinned there is none by T.
 */
OUT_OF_LINE void store_slopes(const vector_tables *tables, const group *self, double log_t,
                              double log_v, const species_table *table)
{
    const int n = ELEMENTS(tables);
    vec step[FEATURES], by_slot[CAPACITY] = {0};
    step[n] = splat(log_v);
    step[n + 1] = splat(log_t);
    const vec electron_step = substitute_back(tables, self, step, true, false);
    if (self->with_phases)
        complete_pinned_step(tables, self, step, electron_step, true, false, by_slot);
    const vec defined = choose(melting_lanes(self), splat(log_t != 0 ? NAN : 1), splat(1)),
              factor = ion_factor(self);
    const species_lanes slopes = species_lanes_of(table, &self->rows);
    for (int k = 0; k < tables->gas_count; k++) {
        const kernel_gas *gas = &tables->gases[k];
        vec change = step[n] + gas->electrons * electron_step + self->gases[k].energy * step[n + 1];
        for (int j = 0; j < n; j++)
            change += atoms_of(tables, k)[j] * step[j];
        store_species(&slopes, gas->member,
                      self->gases[k].moles * change *
                          (gas->electrons != 0 ? defined * factor : defined));
    }
    store_no_phases(tables, &slopes);
    for (int lane = 0; lane < self->rows.count && self->with_phases; lane++)
        for (int i = 0; i < self->phases->counts[lane]; i++)
            *species_cell(table, self->rows.of_lane[lane],
                          phase_in(tables, &self->phases->slots[i], lane)->member) =
                by_slot[i][lane];
}

/* A report fills a lane, and has no status or flags yet. */
INLINE void store_iterations(const group *self, state_block *block)
{
    const eqc_report one = {.iterations = 1};
    uint64_t bits;
    _Static_assert(sizeof one == sizeof bits, "a report must fill a lane");
    memcpy(&bits, &one, sizeof bits);
    const vec_bits reports = ((vec_bits)(self->now.iterations + ROUNDER) & UINT32_MAX) * bits;
    if (self->rows.adjacent)
        memcpy(&block->reports[self->rows.of_lane[0]], &reports, sizeof reports);
    else
        for (int lane = 0; lane < self->rows.count; lane++)
            block->reports[self->rows.of_lane[lane]].iterations =
                (uint32_t)self->now.iterations[lane];
}

#endif
