#include "temperature.h"

#include "base/numeric.h"
#include "base/root.h"
#include "jump.h"

eqc_status eqc_search_temperature(state_search *self, bool bracketed)
{
    root_search search =
        eqc_root_start(bracketed ? log(self->low.at.temperature) : -INFINITY, INFINITY, 0.7);
    self->low.known = bracketed;
    self->high.known = false;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const double temperature = self->current.at.temperature, miss = self->current.miss;
        const bool at_limit = !(self->low.known && miss > 0) &&
                              temperature == (miss > 0 ? EQC_MIN_TEMPERATURE : EQC_MAX_TEMPERATURE);
        const double slope =
            isinf(miss) ? INFINITY : target_slope(&self->goal, &self->current.state.sums);
        const double next = eqc_root_next(&search, log(temperature), miss, slope);
        if (eqc_search_is_met(self, search.stalled || at_limit))
            return EQC_OK;
        if (at_limit)
            return miss > 0 ? EQC_ERR_TOO_COLD : EQC_ERR_TOO_HOT;
        eqc_search_keep(self);

        setting at = {clamp(exp(next), EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE), 0, 0};
        const bool closed = root_is_closed(&search, 2e-13);
        const bool tries_breakpoint = (search.stalled || closed) && eqc_jump_candidate(self, &at);
        if (closed && !tries_breakpoint)
            return eqc_jump_cross(self);
        const eqc_status status = eqc_search_probe(self, at, false);
        if (status == EQC_ERR_INFEASIBLE_FEED)
            eqc_jump_mark_infeasible(self);
        else if (status != EQC_OK)
            return status;
    }
    return EQC_ERR_NOT_CONVERGED;
}
