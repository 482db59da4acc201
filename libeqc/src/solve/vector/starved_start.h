/* A second guess, for a feed whose oxidiser is too scarce even for the fuel's first bonds, as in a
 * sooting flame. The fuel is placed first, in gases or in phases, and the oxidiser last. */
#ifndef EQC_STARVED_START_H
#define EQC_STARVED_START_H

#include "first_guess.h"
#include "phase_start.h"

/* The potential of element `j` at which the first phase forms that has no later element. */
INLINE vec potential_of_saturation(const vector_tables *tables, const lane_temperatures *at, int j,
                                   const vec *potentials)
{
    vec lowest = splat(INFINITY);
    for (int p = 0; p < tables->phase_count; p++) {
        const kernel_phase *phase = &tables->phases[p];
        const int last = phase->width - 1;
        if (last < 0 || phase->elements[last] != j || is_out_of_range(phase, at))
            continue;
        const lane_thermo thermo = thermo_of_fits(phase->fits, at);
        vec room = thermo.h - thermo.s;
        for (int i = 0; i < last; i++)
            room -= phase->atoms[i] * potentials[phase->elements[i]];
        lowest = choose(within(at->t, phase->t_first, phase->t_last),
                        vec_min(room / phase->atoms[last], lowest), lowest);
    }
    return lowest;
}

/* The first element's potential at which one gas holds all of it. Its own must be 0. */
INLINE vec potential_of_oxidiser(const vector_tables *tables, const group *self,
                                 const vec *potentials)
{
    const vec log_total = log_total_of(self, self->feed.totals[0]);
    vec lowest = splat(INFINITY);
    FOR_NEUTRAL_RUNS (run, tables, WHOLE_RUNS(tables)) {
        const run_values fuel = values_for(&run, potentials);
        FOR_GASES (k, run) {
            const double count = element_at(&run, 0) == 0 ? atoms_in(&run, k)[0] : 0;
            if (count > 0)
                lowest = vec_min((log_total - add_formula(&run, k, &fuel, -self->gases[k].gibbs)) *
                                     (1 / count),
                                 lowest);
        }
    }
    return lowest;
}

/* Tries that where there is over twice the fuel that can burn. Of two starts at which no species is
 * too abundant, the nearer has the larger totals . potentials, as in a linear programme's dual. */
OUT_OF_LINE void start_starved(const vector_tables *tables, group *self)
{
    const lane_feed *feed = &self->feed;
    mask lanes = ~self->warm & less(splat(0), feed->totals[0]) & ~is_dilute(tables, self) &
                 less(-tables->elements[0].valence * feed->totals[0], feed->fuel);
    if (!any(lanes))
        return;
    const lane_temperatures at = temperatures_in(self);
    vec potentials[CAPACITY], gain = splat(0);
    potentials[0] = splat(NOWHERE);
    FOR_RANGE (j, 1, ELEMENTS(tables)) {
        saturate_element(tables, self, j, log_total_of(self, feed->totals[j]), potentials);
        potentials[j] = vec_min(potential_of_saturation(tables, &at, j, potentials), potentials[j]);
    }
    potentials[0] = splat(0);
    potentials[0] = potential_of_oxidiser(tables, self, potentials);
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        gain += feed->totals[j] * (potentials[j] - self->now.potentials[j]);
        lanes &= less(potentials[j], splat(1e4));
    }
    lanes &= less(splat(0), gain);
    take_start(tables, self, lanes, potentials);
    if (self->with_ions)
        start_ions(tables, self, lanes & ~ions_are_asleep(self));
    recall_phases(tables, self, lanes);
}

#endif
