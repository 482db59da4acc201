/* How far an isentrope can be followed before its phases change. */
#ifndef EQC_PHASE_REACH_H
#define EQC_PHASE_REACH_H

#include "base/numeric.h"
#include "model/breakpoints.h"
#include "pinned.h"
#include "saturation.h"

/* The step in ln V in which something that falls at this rate, one way or the other, is used up. */
INLINE vec reach_of(vec margin, vec rate)
{
    return vec_abs(margin / rate);
}

/* How far ln V can change at constant entropy, by linear prediction from a system that is
 * linearised at the answer, before a phase comes or goes or meets a latent heat. */
OUT_OF_LINE vec reach_of_phases(const vector_tables *tables, group *self)
{
    const int n = ELEMENTS(tables);
    const lane_phases *set = self->phases;
    const vec t = self->now.temperature;
    vec step[FEATURES], rates[CAPACITY], reach = splat(INFINITY);
    step[n] = splat(1);
    step[n + 1] = -(row_of(self, n)[n + 1] + self->gas_moles) /
                  (row_of(self, n + 1)[n + 1] + self->frozen_cv);
    const vec electron_step = substitute_back(tables, self, step, true, false);
    if (self->with_phases)
        complete_pinned_step(tables, self, step, electron_step, true, false, rates);
    const lane_temperatures at = temperatures_in(self);
    for (int p = 0; p < tables->phase_count; p++) {
        const kernel_phase *phase = &tables->phases[p];
        const lane_thermo thermo = thermo_of_fits(phase->fits, &at);
        const vec affinity = affinity_of(phase, thermo, self->now.potentials, splat(0));
        const vec rate = affinity_of(phase, (lane_thermo){.h = thermo.h}, step, 1 + step[n + 1]);
        reach = choose(less(splat(1e-7), vec_abs(affinity)),
                       vec_min(reach_of(affinity, rate), reach), reach);
    }
    FOR_ROWS (lane, self->with_phases ? lane_bits(self->has_phases) : 0) {
        for (int i = 0; i < set->counts[lane]; i++) {
            const kernel_phase *phase = phase_in(tables, &set->slots[i], lane);
            double gap = smaller(phase->t_last - t[lane], t[lane] - phase->t_first);
            for (const breakpoint *point = phase->breakpoints; isfinite(point->temperature);
                 point++)
                gap = point->jump > LATENT_STEP ? smaller(gap, fabs(point->temperature - t[lane]))
                                                : gap;
            reach[lane] =
                smaller(reach[lane], smaller(fabs(gap / (t[lane] * step[n + 1][lane])),
                                             fabs(set->slots[i].amount[lane] / rates[i][lane])));
        }
    }
    return reach;
}

#endif
