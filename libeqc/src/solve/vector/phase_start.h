/* The phases that an iteration starts with. */
#ifndef EQC_PHASE_START_H
#define EQC_PHASE_START_H

#include "saturation.h"

/* The gas's amounts of the elements, for choosing a first pivot before any are pinned. */
static void start_phases(const vector_tables *tables, group *self)
{
    clear_phases(tables, self);
    for (int j = 0; j < ELEMENTS(tables); j++)
        self->phases->diagonal[j] = self->feed.totals[j];
}

/* A start has the phases that its potentials saturate, at its own T. */
OUT_OF_LINE void recall_phases(const vector_tables *tables, group *self, mask lanes)
{
    const lane_temperatures at = temperatures_in(self);
    for (int p = 0; p < tables->phase_count; p++) {
        const kernel_phase *phase = &tables->phases[p];
        if (is_out_of_range(phase, &at))
            continue;
        const vec affinity =
            affinity_of(phase, thermo_of_fits(phase->fits, &at), self->now.potentials, splat(0));
        const mask present = lanes & self->running & less(vec_abs(affinity), splat(1e-7)) &
                             within(self->now.temperature, phase->t_first, phase->t_last);
        if (any(present) && !self->with_phases)
            start_phases(tables, self);
        FOR_ROWS (lane, lane_bits(present))
            add_phase(tables, self->phases, lane, p, &(lane_combination){0});
    }
    if (self->with_phases)
        summarise_phases(self);
}

/* Takes out the phases of a warm start that cannot be present at the T that is given. */
OUT_OF_LINE void keep_phases_in_range(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    for (int lane = 0; lane < LANES; lane++) {
        const double t = self->now.temperature[lane];
        for (int i = set->counts[lane] - 1; i >= 0; i--) {
            const kernel_phase *phase = phase_in(tables, &set->slots[i], lane);
            if (!(t >= phase->t_first && t <= phase->t_last))
                remove_phase(set, ELEMENTS(tables), lane, i);
        }
    }
    summarise_phases(self);
}

#endif
