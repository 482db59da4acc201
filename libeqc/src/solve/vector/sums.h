/* The gases' amounts, and their sums in the upper triangle of the Newton system. */
#ifndef EQC_KERNEL_SUMS_H
#define EQC_KERNEL_SUMS_H

#include "ions.h"

INLINE void set_amounts(const gas_run *run, bool charged, const vector_tables *tables, group *self)
{
    const run_values potentials = values_for(run, self->now.potentials);
    const vec electron = self->now.electron_potential;
    const vec volume =
        charged ? self->now.log_capacity + self->now.ion_shift : self->now.log_capacity;
    lane_gas *gases = self->gases;
    FOR_GASES (k, *run) {
        vec log_moles = add_formula(run, k, &potentials, volume - gases[k].gibbs);
        if (charged)
            log_moles += tables->gases[k].electrons * electron;
        gases[k].log_moles = log_moles;
        gases[k].moles = vec_exp(log_moles);
    }
}

OUT_OF_LINE void apply_mass_action(const vector_tables *tables, const group_list *groups)
{
    FOR_GROUPS (self, groups)
        FOR_ACTIVE_RUNS(tables, self, set_amounts, tables, self);
}

/* Of moles * atoms * atoms over some elements, with moles * atoms in the last column. */
typedef struct {
    vec of[RUN_CAPACITY][RUN_CAPACITY + 1];
} mole_sums;

INLINE void clear_mole_sums(mole_sums *sums, int width)
{
    FOR_FEW (i, 0, width) {
        FOR_FEW (j, i, width)
            sums->of[i][j] = splat(0);
        sums->of[i][RUN_CAPACITY] = splat(0);
    }
}

/* A kernel for a fixed number of elements keeps `whole` in registers through all the runs. The
 * other adds each run's sums to the matrix. */
INLINE void add_moles(const gas_run *run, bool charged, group *self, int n, mole_sums *whole,
                      vec *gas_moles)
{
    (void)charged;
    mole_sums own, *sums = KERNEL_ELEMENTS ? whole : &own;
    if (!KERNEL_ELEMENTS)
        clear_mole_sums(sums, run->width);
    FOR_GASES (k, *run) {
        const double *atoms = atoms_in(run, k);
        const vec moles = self->gases[k].moles;
        FOR_FEW (i, 0, run->width) {
            const vec held = moles * atoms[i];
            FOR_FEW (j, i, run->width)
                sums->of[i][j] += held * atoms[j];
            sums->of[i][RUN_CAPACITY] += held;
        }
        *gas_moles += moles;
    }
    FOR_FEW (i, 0, KERNEL_ELEMENTS ? 0 : run->width) {
        vec *row = row_of(self, element_at(run, i));
        FOR_FEW (j, i, run->width)
            row[element_at(run, j)] += sums->of[i][j];
        row[n] += sums->of[i][RUN_CAPACITY];
    }
}

/* Fills the upper triangle, but for the column of ln T. */
INLINE void sum_moles(const vector_tables *tables, group *self)
{
    const int n = ELEMENTS(tables);
    mole_sums whole;
    clear_mole_sums(&whole, KERNEL_ELEMENTS);
    FOR_RANGE (i, 0, KERNEL_ELEMENTS ? 0 : n)
        FOR_RANGE (j, i, n + 1)
            row_of(self, i)[j] = splat(0);
    vec gas_moles = splat(0);
    FOR_ACTIVE_RUNS(tables, self, add_moles, self, n, &whole, &gas_moles);
    FOR_FEW (i, 0, KERNEL_ELEMENTS)
        FOR_FEW (j, i, KERNEL_ELEMENTS + 1)
            row_of(self, i)[j] = whole.of[i][j];
    self->gas_moles = row_of(self, n)[n] = gas_moles;
}

typedef struct {
    vec energy, square, cv, largest;
} energy_sums;

INLINE void add_energies(const gas_run *run, bool charged, const group *self, vec *by_element,
                         energy_sums *sums)
{
    run_values own = values_for(run, by_element);
    vec largest = sums->largest;
    FOR_GASES (k, *run) {
        const lane_gas *gas = &self->gases[k];
        const vec energy = gas->moles * gas->energy;
        FOR_FEW (i, 0, run->width)
            own.of[i] += energy * atoms_in(run, k)[i];
        sums->energy += energy;
        sums->square += energy * gas->energy;
        sums->cv += gas->moles * gas->cv;
        largest = vec_max(largest, gas->energy);
    }
    /* Backwards, because the widest runs are padded with repeats of their last element. */
    FOR_FEW (i, 0, run->width)
        by_element[element_at(run, run->width - 1 - i)] = own.of[run->width - 1 - i];
    sums->largest = charged ? choose(ions_are_asleep(self), sums->largest, largest) : largest;
}

/* Fills that column. It has its own loop so that all the sums fit in registers. */
INLINE void sum_energies(const vector_tables *tables, group *self)
{
    const int n = ELEMENTS(tables);
    vec by_element[CAPACITY];
    FOR_RANGE (j, 0, n)
        by_element[j] = splat(0);
    energy_sums sums = {0};
    FOR_ACTIVE_RUNS(tables, self, add_energies, self, by_element, &sums);
    FOR_RANGE (j, 0, n)
        row_of(self, j)[n + 1] = by_element[j];
    self->energy = row_of(self, n)[n + 1] = sums.energy;
    row_of(self, n + 1)[n + 1] = sums.square;
    self->frozen_cv = sums.cv;
    self->largest_energy = sums.largest;
}

#endif
