/* Loading a group's problem, and choosing where its iteration starts. */
#ifndef EQC_START_H
#define EQC_START_H

#include "fits.h"

/* The kernel declines what lies outside these. */
#define KERNEL_MIN_TEMPERATURE 20.0
#define KERNEL_MAX_TEMPERATURE (0.99 * EQC_MAX_TEMPERATURE)
#define KERNEL_SMALLEST 1e-250
/* The potential of an absent element, at which its species' amounts are exactly 0. */
#define NOWHERE (-1e6)

/* Lanes beyond the last row repeat it. */
INLINE vec load_lanes(const eqc_column *column, size_t row, size_t item, int count)
{
    const double *start = column_at(column, row, item);
    const ptrdiff_t stride = count > 1 ? column->stride : 0;
    vec values;
    if (stride == 0)
        return splat(*start);
    if (stride == sizeof(double) && count == LANES) {
        memcpy(&values, start, sizeof values);
        return values;
    }
    values = splat(0);
    _Pragma("GCC unroll 8") for (int lane = 0; lane < LANES; lane++) values[lane] =
        *(const double *)((const char *)start + (lane < count ? lane : count - 1) * stride);
    return values;
}

INLINE void load_feed(const kernel_job *job, group *self, size_t row, int count)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;
    const int n = ELEMENTS(tables);
    vec totals[CAPACITY] = {0}, mass = splat(0), electrons = splat(0), gross_charge = splat(0),
        atoms = splat(0);
    mask valid = ~no_lanes();
    for (int i = 0; i < feed->count; i++) {
        const reactant *entry = &feed->reactants[i];
        vec moles = load_lanes(&feed->source->amounts, row, (size_t)i, count);
        const mask nothing = within(moles, 0, 0);
        if (!any(~nothing))
            continue;
        valid &= entry->foreign ? nothing
                                : nothing | within(moles, KERNEL_SMALLEST, 1 / KERNEL_SMALLEST);
        if (feed->source->unit == EQC_MASSES)
            moles /= entry->molar_mass;
        mass += moles * entry->molar_mass;
        FOR_RANGE (j, 0, n)
            totals[j] += moles * entry->formula[tables->balances[j]];
        if (tables->has_ions) {
            electrons += moles * entry->formula[n];
            gross_charge += moles * fabs(entry->formula[n]);
        }
    }
    FOR_RANGE (j, 0, n)
        atoms += totals[j];
    const vec scale = 1 / atoms;
    FOR_RANGE (j, 0, n) {
        const mask absent = at_most(totals[j], splat(0));
        self->totals[j] = totals[j] * scale;
        self->absent[j] = choose(absent, splat(1), splat(0));
        valid &= absent | less(splat(KERNEL_SMALLEST), self->totals[j]);
    }
    self->mass = mass * scale;
    self->electrons = electrons * scale;
    self->gross_charge = gross_charge * scale;
    self->running = valid & less(splat(0), atoms);
}

INLINE vec log_capacity_at(const group *self, vec density)
{
    return vec_log(self->mass * (REFERENCE_PRESSURE / EQC_GAS_CONSTANT) /
                   (density * self->temperature));
}

INLINE void load_target(const kernel_job *job, group *self, size_t offset, int count)
{
    const vector_tables *tables = job->tables;
    self->first = load_lanes(&job->first, offset, 0, count);
    self->second = load_lanes(&job->second, offset, 0, count);
    self->running &= within(self->second, SMALLEST_GIVEN, LARGEST_GIVEN);
    if (gives_temperature(job->pair)) {
        self->running &= within(self->first, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE);
        self->temperature = self->first;
        return;
    }
    self->target = self->first * self->mass * (1 / EQC_GAS_CONSTANT);
    if (gives_entropy(job->pair)) {
        self->running &= within(self->target, -LARGEST_GIVEN, LARGEST_GIVEN);
        self->temperature = splat(3000);
        return;
    }
    self->target -= self->electrons * tables->ground[ELEMENTS(tables)];
    FOR_RANGE (j, 0, ELEMENTS(tables))
        self->target -= self->totals[j] * tables->ground[j];
    self->running &= within(self->target, SMALLEST_GIVEN, LARGEST_GIVEN);
    /* A rule of thumb: molecules store about 1.3 RT an atom, until breaking bonds takes over. */
    const vec energy = gives_pressure(job->pair) ? self->target * 0.8 : self->target;
    self->temperature =
        vec_clamp(vec_min(energy * (1 / 1.3), 38 * vec_sqrt(energy)), splat(100), splat(50000));
}

/* Takes the warm start in the lanes where it makes sense, and returns those. */
INLINE mask load_guess(const kernel_job *job, group *self, size_t row, int count)
{
    const vector_tables *tables = job->tables;
    const eqc_problem *problem = job->problem;
    const int n = ELEMENTS(tables);
    const vec temperature = load_lanes(&problem->guess_temperature, row, 0, count),
              inverse = 1 / temperature;
    const vec density = load_lanes(&problem->guess_density, row, 0, count);
    mask warm = within(temperature, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE) &
                within(density, SMALLEST_GIVEN, LARGEST_GIVEN);
    FOR_RANGE (j, 0, n) {
        const vec given =
            load_lanes(&problem->guess_potentials, row, (size_t)tables->balances[j], count);
        const mask absent = less(splat(0), self->absent[j]);
        warm &= absent | within(given, -1e4, 1e4);
        self->potentials[j] = choose(absent, splat(NOWHERE),
                                     given * (1 / tables->scales[j]) - tables->ground[j] * inverse);
    }
    if (tables->has_ions) {
        const vec given = load_lanes(&problem->guess_potentials, row, (size_t)n, count);
        warm &= within(given, -1e4, 1e4);
        self->electron_potential = given * (1 / tables->scales[n]) - tables->ground[n] * inverse;
    }
    if (!gives_temperature(job->pair))
        self->temperature = choose(warm, temperature, self->temperature);
    if (gives_pressure(job->pair))
        self->log_capacity = log_capacity_at(self, density);
    return warm;
}

/* Raises each element's potential in turn, until one of its species holds all of that element.
 * Then makes the commonest anion and cation equal. */
INLINE void start_cold(const vector_tables *tables, group *self, mask warm)
{
    const int n = ELEMENTS(tables);
    vec potentials[CAPACITY] = {0};
    int k = 0;
    FOR_RANGE (j, 0, n) {
        const vec log_total = rough_log(self->totals[j]) - self->log_capacity;
        vec lowest = splat(k < tables->element_end[j] ? -NOWHERE : 0);
        for (; k < tables->element_end[j]; k++) {
            const kernel_species *species = &tables->species[k];
            vec room = log_total + (self->gibbs[k] - species->log_last_atoms);
            FOR_RANGE (i, 0, j)
                room -= atoms_of(tables, k)[i] * potentials[i];
            lowest = vec_min(lowest, room * species->per_last_atom);
        }
        potentials[j] = choose(less(splat(0), self->absent[j]), splat(NOWHERE), lowest);
        self->potentials[j] = choose(warm, self->potentials[j], potentials[j]);
    }
    if (!tables->has_ions)
        return;
    vec anion = splat(NOWHERE), cation = splat(NOWHERE);
    for (; k < tables->anion_end; k++)
        anion = vec_max(anion, add_atoms(tables, k, potentials, -self->gibbs[k]));
    for (; k < tables->species_count; k++)
        cation = vec_max(cation, add_atoms(tables, k, potentials, -self->gibbs[k]));
    self->electron_potential = choose(warm, self->electron_potential, 0.5 * (cation - anion));
}

/* Loads `count` rows from `offset` in the block, and leaves the fits evaluated at the start. */
INLINE void start_group(const kernel_job *job, group *self, size_t offset, int count, bool heated)
{
    load_feed(job, self, job->first_row + offset, count);
    load_target(job, self, offset, count);
    self->electron_potential = splat(0);
    const mask warm = job->problem->guess_temperature.data
                          ? load_guess(job, self, job->first_row + offset, count)
                          : no_lanes();
    self->log_temperature = vec_log(self->temperature);
    if (gives_pressure(job->pair)) /* a mole of atoms makes about 0.6 of gas */
        self->log_capacity =
            choose(warm, self->log_capacity, rough_log(0.6 * REFERENCE_PRESSURE / self->second));
    else
        self->log_capacity = log_capacity_at(self, self->second);
    self->last_heating = self->iterations = splat(0);
    self->converged = no_lanes();

    evaluate_fits(job->tables, self, heated);
    if (any(~warm))
        start_cold(job->tables, self, warm);
}

#endif
