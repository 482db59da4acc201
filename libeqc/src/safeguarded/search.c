#include "search.h"

#include "../columns.h"
#include "../condensed/phases.h"
#include "../numeric.h"
#include "../root.h"
#include "approach.h"
#include "jump.h"
#include "rivals.h"

#include <eqc-private/error.h>

void eqc_search_lay_out(state_search *self, const eqc_system *system, arena *memory)
{
    eqc_vessel_lay_out(&self->vessel, system, memory);
    eqc_solution_lay_out(&self->current.state, system, memory);
    eqc_solution_lay_out(&self->low.state, system, memory);
    eqc_solution_lay_out(&self->high.state, system, memory);
    eqc_solution_lay_out(&self->best.state, system, memory);
}

/* Pressure falls as the volume grows, or stays level while a phase evaporates. */
static eqc_status find_volume(vessel *contents, setting *at, double pressure)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 2);
    at->log_volume = eqc_approach_volume(contents, at->temperature, pressure);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(eqc_vessel_equilibrate(contents, *at));
        double stiffness, expansion;
        const double miss =
            log(pressure) - eqc_vessel_log_pressure(contents, &stiffness, &expansion);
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
    vessel *contents = &self->vessel;
    probe *result = &self->current;
    const bool by_pressure = gives_pressure(self->goal.pair);
    if (!by_pressure)
        at.log_volume = log(contents->mass / self->goal.second);
    result->at = at;
    EQC_TRY(by_pressure && !keep_volume ? find_volume(contents, &result->at, self->goal.second)
                                        : eqc_vessel_equilibrate(contents, at));

    eqc_vessel_describe(contents, &result->state);
    if (isinf(result->at.log_volume))
        eqc_phases_describe_without_gas(contents, &result->state);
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

static eqc_status solve_from(state_search *self, double temperature)
{
    eqc_status status = eqc_search_probe(self, (setting){temperature, 0, 0}, false);
    if (gives_temperature(self->goal.pair))
        return status;
    if (status == EQC_OK)
        status = eqc_search_temperature(self, false);
    if (status == EQC_OK)
        status = eqc_rivals_prefer_lower_fit(self);
    if (!self->vessel.basis.system->has_condensed)
        return status;
    if (status != EQC_OK)
        EQC_TRY(eqc_rivals_scan(self, status));
    eqc_rivals_try_warm_phases(self);
    return EQC_OK;
}

/* Whether the elements alone could be held at the temperature given, or at any if none is. */
static bool elements_are_feasible(state_search *self)
{
    const eqc_system *system = self->vessel.basis.system;
    const bool given = gives_temperature(self->goal.pair);
    for (int i = 0; i < (given ? 1 : system->breakpoint_count); i++) {
        eqc_vessel_heat(&self->vessel,
                        given ? self->goal.first : system->breakpoints[i].temperature, 0);
        if (eqc_vessel_start(&self->vessel, system->element_count) == EQC_OK)
            return true;
    }
    return false;
}

eqc_status eqc_search_solve(state_search *self, const target *goal)
{
    const eqc_system *system = self->vessel.basis.system;
    self->goal = *goal;
    self->vessel.started = self->vessel.started && self->same_feed;
    const double start = gives_temperature(goal->pair) ? goal->first : goal->start_temperature;
    eqc_status status = solve_from(self, eqc_approach(&self->vessel, goal, start));
    if (status == EQC_ERR_NOT_CONVERGED) { /* the short cuts promise nothing */
        self->vessel.started = false;
        status = solve_from(self, start);
    }
    if (status == EQC_ERR_INFEASIBLE_FEED && system->balance_count > system->element_count &&
        elements_are_feasible(self))
        return EQC_ERR_INFEASIBLE_CONSTRAINTS;
    return status;
}
