/* From an iterate to its Newton system. */
#ifndef EQC_LINEARISE_H
#define EQC_LINEARISE_H

#include "rebase.h"
#include "reduce.h"

OUT_OF_LINE void apply_mass_action(const vector_tables *tables, const group_list *groups)
{
    FOR_GROUPS (self, groups) {
        const by_element potentials =
            gather(tables, self->now.potentials, self->now.electron_potential);
        const vec log_capacity = self->now.log_capacity;
        lane_species *species = self->species;
        FOR_SPECIES (k, run, tables) {
            species[k].log_moles =
                add_formula(tables, k, run, &potentials, log_capacity - species[k].gibbs);
            species[k].moles = vec_exp(species[k].log_moles);
        }
    }
}

/* Fills the upper triangle of the matrix, but for the column of ln T. */
INLINE void sum_moles(const vector_tables *tables, group *self)
{
    const int n = ELEMENTS(tables);
    vec sums[CAPACITY][CAPACITY + 1], gas_moles = splat(0);
    FOR_RANGE (i, 0, n)
        FOR_RANGE (j, i, n + 1)
            sums[i][j] = splat(0);
    FOR_SPECIES (k, run, tables) {
        const double *atoms = atoms_of(tables, k);
        const vec moles = self->species[k].moles;
        FOR_RANGE (i, 0, elements_in(tables, run)) {
            const vec held = moles * atoms[i];
            FOR_RANGE (j, i, elements_in(tables, run))
                sums[i][j] += held * atoms[j];
            sums[i][n] += held;
        }
        gas_moles += moles;
    }
    FOR_RANGE (i, 0, n)
        FOR_RANGE (j, i, n + 1)
            self->matrix[i][j] = sums[i][j];
    self->gas_moles = self->matrix[n][n] = gas_moles;
}

/* Fills that column. It has its own loop so that all the sums fit in registers. */
INLINE void sum_energies(const vector_tables *tables, group *self)
{
    const int n = ELEMENTS(tables);
    vec sums[FEATURES] = {0}, frozen_cv = splat(0), largest_energy = splat(0);
    FOR_SPECIES (k, run, tables) {
        const lane_species *species = &self->species[k];
        const vec energy = species->moles * species->energy;
        FOR_RANGE (j, 0, elements_in(tables, run))
            sums[j] += energy * atoms_of(tables, k)[j];
        sums[n] += energy;
        sums[n + 1] += energy * species->energy;
        frozen_cv += species->moles * species->cv;
        largest_energy = vec_max(largest_energy, species->energy);
    }
    FOR_RANGE (i, 0, n + 2)
        self->matrix[i][n + 1] = sums[i];
    self->energy = sums[n];
    self->frozen_cv = frozen_cv;
    self->largest_energy = largest_energy;
}

/* Leaves each group's Newton system reduced, in the basis that its round calls for. */
OUT_OF_LINE void linearise(const kernel_job *job, const group_list *groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    FOR_GROUPS (self, groups)
        sum_moles(tables, self);
    if (finds_t)
        FOR_GROUPS (self, groups)
            sum_energies(tables, self);
    if (groups->rebased)
        FOR_GROUPS (self, groups)
            rebase(job, self, finds_t);
    else if (finds_t)
        eliminate_elements(tables, groups, true);
    else
        eliminate_elements(tables, groups, false);
}

#endif
