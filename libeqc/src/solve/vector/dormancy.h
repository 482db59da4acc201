/* Of many gases, most are too scarce to steer the iteration. Those at the end of each run, where
 * the largest molecules are, lie dormant until the last step, which has them all. So a wrong choice
 * costs iterations, and never changes the answer. */
#ifndef EQC_DORMANCY_H
#define EQC_DORMANCY_H

#include "group.h"

/* ln(moles) of a dormant gas at the start, at most, over those of its scarcest element. */
#define LOG_NEGLIGIBLE (-25.0)

/* A group passes over the gases that are dormant in all of its lanes. */
INLINE void end_run(group *self, int index, vec lane_ends)
{
    self->lane_ends[index] = lane_ends;
    self->own_ends[index] = (int)-lowest_lane(-lane_ends);
}

/* Takes the other dormant gases out of their lanes. It follows each evaluation of the fits. */
OUT_OF_LINE void hide_dormant(const vector_tables *tables, group *self)
{
    for (int index = 0; index < NEUTRAL_RUNS(tables); index++) {
        const vec ends = self->lane_ends[index];
        for (int k = self->own_ends[index] - 1; any(at_most(ends, splat(k))); k--) {
            const mask hidden = at_most(ends, splat(k));
            lane_gas *gas = &self->gases[k];
            gas->gibbs = choose(hidden, splat(-LOG_DORMANT), gas->gibbs);
            gas->energy = choose(hidden, splat(0), gas->energy);
        }
    }
}

/* Where the run's negligible gases begin, in each lane. An element's own gases stay. */
INLINE vec start_of_negligible(const gas_run *run, const group *self, const vec *log_totals)
{
    const run_values totals = values_for(run, log_totals),
                     potentials = values_for(run, self->now.potentials);
    vec least = totals.of[0], start = splat((double)run->end);
    FOR_FEW (i, 1, run->width)
        least = vec_min(totals.of[i], least);
    const vec limit = least + LOG_NEGLIGIBLE - self->now.log_capacity;
    mask lanes = run->width > 1 ? ~no_lanes() : no_lanes();
    for (ptrdiff_t k = run->end - 1; k >= run->first && any(lanes); k--) {
        lanes &= less(add_formula(run, k, &potentials, -self->gases[k].gibbs), limit);
        start = choose(lanes, start - 1, start);
    }
    return start;
}

/* Judges by the first iterate. */
OUT_OF_LINE void lay_gases_dormant(const vector_tables *tables, group *self)
{
    vec log_totals[CAPACITY];
    FOR_RANGE (j, 0, ELEMENTS(tables))
        log_totals[j] = rough_log(self->feed.totals[j] + self->feed.absent[j]);
    FOR_NEUTRAL_RUNS (run, tables, WHOLE_RUNS(tables)) {
        const vec ends = start_of_negligible(&run, self, log_totals);
        self->dormant |= less(ends, splat((double)run.end));
        end_run(self, run.index, ends);
    }
    self->run_ends = self->own_ends;
    hide_dormant(tables, self);
}

/* Their fits must then be evaluated. */
OUT_OF_LINE void wake_gases(const vector_tables *tables, group *self, mask lanes)
{
    self->dormant &= ~lanes;
    self->run_ends = WHOLE_RUNS(tables);
    for (int index = 0; any(self->dormant) && index < NEUTRAL_RUNS(tables); index++) {
        self->lane_ends[index] =
            choose(lanes, splat(self->run_ends[index]), self->lane_ends[index]);
        self->own_ends[index] = self->run_ends[index];
    }
}

#endif
