/* Which of the phases that are absent would form. */
#ifndef EQC_SATURATION_H
#define EQC_SATURATION_H

#include "phase_set.h"

/* Over RT: the least gain for which a phase is brought in. */
#define SATURATION 1e-10

/* Over RT: how much a mole of a phase would lower the free energy after a step. */
INLINE vec affinity_of(const kernel_phase *phase, lane_thermo thermo, const vec *potentials,
                       vec heating)
{
    vec affinity = thermo.s - thermo.h * (1 - heating);
    for (int i = 0; i < phase->width; i++)
        affinity += phase->atoms[i] * potentials[phase->elements[i]];
    return affinity;
}

typedef struct {
    vec phase, affinity; /* of the most supersaturated that is within its range */
    mask out_of_range;   /* one would form but for the end of its range */
} saturation;

/* In each lane, the colder of the two phases that are melting into each other, or NaN. */
INLINE vec melting_phase(const group *self)
{
    const lane_phases *set = self->phases;
    vec phase = splat(NAN);
    FOR_ROWS (lane, lane_bits(melting_lanes(self)))
        phase[lane] = set->slots[set->melting_slot[lane]].phase[lane];
    return phase;
}

/* Phases beyond their ranges are tested only `past_ends`. */
INLINE saturation find_saturation(const vector_tables *tables, group *self, bool past_ends)
{
    const int n = ELEMENTS(tables);
    vec potentials[CAPACITY];
    FOR_RANGE (j, 0, n)
        potentials[j] = self->now.potentials[j] + self->step[j];
    const lane_temperatures at = temperatures_in(self);
    const vec melting = melting_phase(self);
    saturation found = {splat(0), splat(0), no_lanes()};
    for (int p = 0; p < tables->phase_count; p++) {
        const kernel_phase *phase = &tables->phases[p];
        const bool has_ended = (phase->colder < 0 && at.lowest < phase->t_first) ||
                               (phase->warmer < 0 && at.highest > phase->t_last);
        if (is_out_of_range(phase, &at) && !(past_ends && has_ended))
            continue;
        const vec affinity =
            affinity_of(phase, thermo_of_fits(phase->fits, &at), potentials, self->step[n + 1]) -
            SATURATION;
        if (!any(less(splat(0), affinity)))
            continue;
        const mask too_cold = less(at.t, splat(phase->t_first)),
                   too_hot = less(splat(phase->t_last), at.t);
        /* Those two are both present, though their g differ a little. */
        const mask present = is_zero(melting - p) | is_zero(melting - phase->colder);
        const mask better = less(found.affinity, affinity) & ~too_cold & ~too_hot & ~present;
        found.phase = choose(better, splat(p), found.phase);
        found.affinity = choose(better, affinity, found.affinity);
        found.out_of_range |=
            less(splat(0), affinity) & ((phase->colder < 0 ? too_cold : no_lanes()) |
                                        (phase->warmer < 0 ? too_hot : no_lanes()));
    }
    return found;
}

#endif
