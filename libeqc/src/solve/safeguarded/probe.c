#include "probe.h"

#include "approach.h"
#include "base/root.h"
#include "model/pairs.h"
#include "phases.h"

#include <eqc-private/error.h>

/* Pressure falls as the volume grows, or stays level while a phase evaporates. */
static eqc_status find_volume(reactor *contents, setting *at, double pressure)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 2);
    at->log_volume = eqc_approach_volume(contents, at->temperature, pressure);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(eqc_reactor_equilibrate(contents, *at));
        double stiffness, expansion;
        const double miss =
            log(pressure) - eqc_reactor_log_pressure(contents, &stiffness, &expansion);
        const double next = eqc_root_next(&search, at->log_volume, miss, stiffness);
        if (miss > 0 && eqc_phases_can_take_all(contents)) {
            at->log_volume = -INFINITY;
            return EQC_OK;
        }
        if (fabs(miss) <= (search.stalled ? 1e-10 : 2e-13) ||
            root_is_closed(&search, 1e-13 * (1 + fabs(next))))
            return EQC_OK;
        at->log_volume = next;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_search_probe(state_search *self, setting at, bool keep_volume)
{
    reactor *contents = &self->reactor;
    probe *result = &self->current;
    const bool by_pressure = gives_pressure(self->goal.pair);
    if (!by_pressure)
        at.log_volume = log(contents->mass / self->goal.second);
    result->at = at;
    EQC_TRY(by_pressure && !keep_volume ? find_volume(contents, &result->at, self->goal.second)
                                        : eqc_reactor_equilibrate(contents, at));

    eqc_reactor_describe(contents, &result->state);
    if (isinf(result->at.log_volume))
        eqc_phases_describe_without_gas(contents, &result->state);
    int potentials = 0;
    for (int j = 0; j < contents->basis.system->balance_count; j++)
        potentials += isfinite(result->state.potentials[j]) ? 1 : 0;
    result->is_loose = contents->basis.row_count < potentials;
    result->overstays = at.blend != 0 && eqc_phases_overstay(contents, &result->state);
    *(by_pressure ? &result->state.sums.pressure : &result->state.sums.density) = self->goal.second;
    result->miss =
        gives_temperature(self->goal.pair) ? 0 : target_miss(&self->goal, &result->state.sums);
    return EQC_OK;
}

void eqc_search_keep(state_search *self)
{
    probe *end = self->current.miss < 0 ? &self->low : &self->high;
    const probe replaced = *end;
    *end = self->current;
    end->known = true;
    self->current = replaced;
}

bool eqc_search_is_met(const state_search *self, bool stalled)
{
    return fabs(self->current.miss) <=
           (stalled ? 1e-10 : 1e-12) * self->current.state.sums.frozen_cp;
}
