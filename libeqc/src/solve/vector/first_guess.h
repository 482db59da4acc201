/* Potentials to start from, at a given T and volume, in the lanes that have no warm start. */
#ifndef EQC_FIRST_GUESS_H
#define EQC_FIRST_GUESS_H

#include "ions.h"

/* In the terms of ln(moles) less the volume's part. */
INLINE vec log_total_of(const group *self, vec total)
{
    return rough_log(total) - self->now.log_capacity;
}

/* Raises an element's potential until a gas that has no later element holds exp(log_total) of it.
 */
INLINE void saturate_element(const vector_tables *tables, const group *self, int j, vec log_total,
                             vec *potentials)
{
    vec lowest = splat(tables->element_starts[j] < tables->element_starts[j + 1] ? -NOWHERE : 0);
    potentials[j] = splat(0);
    FOR_RUNS_ENDING_IN (run, tables, WHOLE_RUNS(tables), j) {
        FOR_GASES (k, run) {
            const kernel_gas *gas = &tables->gases[k];
            vec room = log_total + (self->gases[k].gibbs - gas->log_last_atoms);
            FOR_RANGE (i, 0, run.width - 1)
                room -= atoms_in(&run, k)[i] * potentials[element_at(&run, i)];
            lowest = vec_min(lowest, room * gas->per_last_atom);
        }
    }
    potentials[j] = choose(less(splat(0), self->feed.absent[j]), splat(NOWHERE), lowest);
}

INLINE void saturate(const vector_tables *tables, const group *self, int first,
                     const vec *log_totals, vec *potentials)
{
    FOR_RANGE (j, first, ELEMENTS(tables))
        saturate_element(tables, self, j, log_totals[j], potentials);
}

/* How far the potentials may move along the elements' valences, which leaves burnt species as they
 * are, until some unburnt one holds exp(log_fuel) of valence. */
INLINE vec reach_of_fuel(const vector_tables *tables, const group *self, const vec *potentials,
                         vec log_fuel)
{
    vec reach = splat(100);
    FOR_NEUTRAL_RUNS (run, tables, WHOLE_RUNS(tables)) {
        const run_values start = values_for(&run, potentials);
        FOR_GASES (k, run) {
            const double per_valence = tables->gases[k].per_valence;
            if (per_valence > 0)
                reach = vec_min(
                    reach,
                    per_valence * (log_fuel - add_formula(&run, k, &start, -self->gases[k].gibbs)));
        }
    }
    return vec_max(reach, splat(0));
}

/* A first element that is an oxidiser starts with only what the fuel leaves of it, though heat
 * frees more. Where the fuel is in excess, it then gives way further. */
INLINE void start_neutrals(const vector_tables *tables, const group *self, vec *potentials)
{
    const vec *totals = self->feed.totals, fuel = self->feed.fuel;
    const double first_valence = tables->elements[0].valence;
    vec first_total = totals[0], log_totals[CAPACITY];
    if (tables->burns) {
        const vec heat = self->now.temperature * self->now.temperature * (1 / (6000.0 * 6000));
        const vec spare = vec_max(fuel / first_valence, totals[0] * (0.006 + heat * heat));
        first_total = vec_min(spare, first_total);
    }
    FOR_RANGE (j, 0, ELEMENTS(tables))
        log_totals[j] = log_total_of(self, j ? totals[j] : first_total);
    saturate(tables, self, 0, log_totals, potentials);

    const mask rich = less(splat(0), fuel) & less(splat(0), totals[0]);
    if (!tables->burns)
        return;
    const vec reach = reach_of_fuel(tables, self, potentials, log_total_of(self, fuel));
    potentials[0] += choose(rich, reach * first_valence, splat(0));
    saturate(tables, self, 1, log_totals, potentials);
}

/* Lowers `limits` to what each element's potential may gain before a gas of this run, in which it
 * is the scarcest element, holds all of it. */
INLINE void limit_scarcest(const gas_run *run, const group *self, const vec *log_totals,
                           const vec *potentials, vec *limits)
{
    const run_values totals = values_for(run, log_totals), start = values_for(run, potentials);
    vec least = totals.of[0], limit = splat(INFINITY);
    FOR_FEW (i, 1, run->width)
        least = vec_min(totals.of[i], least);
    run_values is_scarcest;
    FOR_FEW (i, 0, run->width)
        is_scarcest.of[i] = choose(at_most(totals.of[i], least), splat(1), splat(0));
    FOR_GASES (k, *run)
        limit = vec_min(rough_quotient(least - add_formula(run, k, &start, -self->gases[k].gibbs),
                                       add_formula(run, k, &is_scarcest, splat(0))),
                        limit);
    FOR_FEW (i, 0, run->width) {
        vec *own = &limits[element_at(run, i)];
        *own = choose(at_most(totals.of[i], least), vec_min(limit, *own), *own);
    }
}

/* Where one element is nearly all of the feed, as in a star, each gas is limited by its scarcest
 * element. A pass settles the elements whose gases' other elements are settled. */
OUT_OF_LINE void start_dilute(const vector_tables *tables, const group *self, vec *potentials)
{
    enum {
        PASSES = 4
    };
    vec log_totals[CAPACITY], limits[CAPACITY];
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        log_totals[j] =
            log_total_of(self, vec_max(0.5 * self->feed.totals[j], splat(KERNEL_SMALLEST)));
        potentials[j] = self->feed.absent[j] * NOWHERE;
    }
    for (int pass = 0; pass < PASSES; pass++) {
        FOR_RANGE (j, 0, ELEMENTS(tables))
            limits[j] = splat(INFINITY);
        FOR_NEUTRAL_RUNS (run, tables, WHOLE_RUNS(tables))
            limit_scarcest(&run, self, log_totals, potentials, limits);
        FOR_RANGE (j, 0, ELEMENTS(tables))
            potentials[j] += choose(is_zero(self->feed.absent[j]) & less(limits[j], splat(1e4)),
                                    limits[j], splat(0));
    }
}

INLINE mask is_dilute(const vector_tables *tables, const group *self)
{
    mask dilute = no_lanes();
    if (ELEMENTS(tables) > KERNEL_FIXED_SIZES)
        FOR_RANGE (j, 0, ELEMENTS(tables))
            if (!tables->elements[j].is_constraint)
                dilute |= less(splat(0.8), self->feed.totals[j]);
    return dilute;
}

INLINE void take_start(const vector_tables *tables, group *self, mask lanes, const vec *potentials)
{
    FOR_RANGE (j, 0, ELEMENTS(tables))
        self->now.potentials[j] = choose(lanes, potentials[j], self->now.potentials[j]);
}

/* The electron's potential makes the commonest anion and cation equal. */
INLINE void start_ions(const vector_tables *tables, group *self, mask lanes)
{
    const vec anion = commonest_ion(tables, self, ANIONS),
              cation = commonest_ion(tables, self, CATIONS);
    /* In a plasma that makes more ions than there are atoms, and every element must give way. */
    const vec excess = choose(
        lanes, vec_max(0.5 * (cation + anion) + self->now.log_capacity + 0.15, splat(0)), splat(0));
    FOR_RANGE (j, 0, ELEMENTS(tables))
        self->now.potentials[j] -= 2 * excess;
    self->now.electron_potential =
        choose(lanes, 0.5 * (cation - anion) - excess, self->now.electron_potential);
}

INLINE void start_cold(const vector_tables *tables, group *self, mask lanes)
{
    vec potentials[CAPACITY];
    const mask dilute = is_dilute(tables, self);
    if (any(lanes & ~dilute)) {
        start_neutrals(tables, self, potentials);
        take_start(tables, self, lanes & ~dilute, potentials);
    }
    if (ELEMENTS(tables) > KERNEL_FIXED_SIZES && any(lanes & dilute)) {
        start_dilute(tables, self, potentials);
        take_start(tables, self, lanes & dilute, potentials);
    }
    if (self->with_ions)
        start_ions(tables, self, lanes & ~ions_are_asleep(self));
}

#endif
