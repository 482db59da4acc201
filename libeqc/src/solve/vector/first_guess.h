/* Potentials to start from, at a given T and volume, in the lanes that have no warm start. */
#ifndef EQC_FIRST_GUESS_H
#define EQC_FIRST_GUESS_H

#include "group.h"

/* Raises the potential of each element from `first` in turn, until one of its species holds
 * exp(log_totals) of it. */
INLINE void saturate(const vector_tables *tables, const group *self, int first,
                     const vec *log_totals, vec *potentials)
{
    FOR_RANGE (j, first, ELEMENTS(tables)) {
        vec lowest = splat(tables->run_starts[j] < tables->run_starts[j + 1] ? -NOWHERE : 0);
        FOR_RUN (k, j, tables) {
            const kernel_species *species = &tables->species[k];
            vec room = log_totals[j] + (self->species[k].gibbs - species->log_last_atoms);
            FOR_RANGE (i, 0, j)
                room -= atoms_of(tables, k)[i] * potentials[i];
            lowest = vec_min(lowest, room * species->per_last_atom);
        }
        potentials[j] = choose(less(splat(0), self->feed.absent[j]), splat(NOWHERE), lowest);
    }
}

/* How far the potentials may move along the elements' valences, which leaves burnt species as they
 * are, until some unburnt one holds exp(log_fuel) of valence. */
INLINE vec reach_of_fuel(const vector_tables *tables, const group *self, const vec *potentials,
                         vec log_fuel)
{
    const by_element start = gather(tables, potentials, splat(0));
    vec reach = splat(100);
    FOR_RANGE (run, 0, ELEMENTS(tables))
        FOR_RUN (k, run, tables) {
            const double per_valence = tables->species[k].per_valence;
            const vec log_moles = add_formula(tables, k, run, &start, -self->species[k].gibbs);
            if (per_valence > 0)
                reach = vec_min(reach, per_valence * (log_fuel - log_moles));
        }
    return vec_max(reach, splat(0));
}

/* A first element that is an oxidiser starts with only what the fuel leaves of it, though heat
 * frees more. Where the fuel is in excess, it then gives way further. */
INLINE void start_neutrals(const vector_tables *tables, const group *self, vec *potentials)
{
    const vec *totals = self->feed.totals, fuel = self->feed.fuel;
    vec first_total = totals[0], log_totals[CAPACITY];
    if (tables->burns) {
        const vec heat = self->now.temperature * self->now.temperature * (1 / (6000.0 * 6000));
        const vec spare = vec_max(fuel / tables->valences[0], totals[0] * (0.02 + heat * heat));
        first_total = vec_min(spare, first_total);
    }
    FOR_RANGE (j, 0, ELEMENTS(tables))
        log_totals[j] = rough_log(j ? totals[j] : first_total) - self->now.log_capacity;
    saturate(tables, self, 0, log_totals, potentials);

    if (!tables->burns)
        return;
    const mask rich = less(splat(0), fuel) & less(splat(0), totals[0]);
    const vec reach =
        reach_of_fuel(tables, self, potentials, rough_log(fuel) - self->now.log_capacity);
    potentials[0] += choose(rich, reach * tables->valences[0], splat(0));
    saturate(tables, self, 1, log_totals, potentials);
}

/* The electron's potential makes the commonest anion and cation equal. */
INLINE void start_cold(const vector_tables *tables, group *self)
{
    const mask warm = self->warm;
    const int n = ELEMENTS(tables);
    vec potentials[CAPACITY] = {0};
    start_neutrals(tables, self, potentials);
    FOR_RANGE (j, 0, n)
        self->now.potentials[j] = choose(warm, self->now.potentials[j], potentials[j]);
    if (!tables->has_ions)
        return;
    const by_element neutral = gather(tables, potentials, splat(0));
    int k = tables->run_starts[n];
    vec anion = splat(NOWHERE), cation = splat(NOWHERE);
    for (; k < tables->anion_end; k++)
        anion = vec_max(anion, add_formula(tables, k, n, &neutral, -self->species[k].gibbs));
    for (; k < tables->species_count; k++)
        cation = vec_max(cation, add_formula(tables, k, n, &neutral, -self->species[k].gibbs));
    /* In a plasma that makes more ions than there are atoms, and every element must give way. */
    const vec excess = vec_max(0.5 * (cation + anion) + self->now.log_capacity + 0.15, splat(0));
    FOR_RANGE (j, 0, n)
        self->now.potentials[j] = choose(warm, self->now.potentials[j], potentials[j] - 2 * excess);
    self->now.electron_potential =
        choose(warm, self->now.electron_potential, 0.5 * (cation - anion) - excess);
}

#endif
