#include "search.h"

#include "../columns.h"
#include "../condensed/phases.h"
#include "../numeric.h"
#include "../root.h"
#include "approach.h"
#include "jump.h"

#include <eqc-private/error.h>

void eqc_search_lay_out(state_search *self, const eqc_system *system, arena *memory)
{
    eqc_vessel_lay_out(&self->vessel, system, memory);
    eqc_solution_lay_out(&self->current.state, system, memory);
    eqc_solution_lay_out(&self->low.state, system, memory);
    eqc_solution_lay_out(&self->high.state, system, memory);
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

/* h, u and s rise with T, though not smoothly. Starts from the current probe, and from the low
 * end of the bracket if `bracketed`. */
static eqc_status find_temperature(state_search *self, bool bracketed)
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

/* Where the fits step down at a breakpoint, a temperature on each side of it meets the target.
 * The lower one is the answer. */
static eqc_status prefer_lower_fit(state_search *self)
{
    const eqc_system *system = self->vessel.basis.system;
    const setting found = self->current.at;
    for (const breakpoint *point = system->breakpoints;
         point < system->breakpoints + system->breakpoint_count; point++) {
        const double above = found.temperature / point->temperature - 1;
        if (point->jump == 0 || above <= 0 || above > overlap_width(point))
            continue;
        if (eqc_search_probe(self, (setting){point->temperature, 0, 0}, false) == EQC_OK) {
            if (eqc_search_is_met(self, true))
                return EQC_OK;
            if (self->current.miss > 0)
                return find_temperature(self, false);
        }
        EQC_TRY(eqc_search_probe(self, found, false));
        return find_temperature(self, false);
    }
    return EQC_OK;
}

/* Where a phase's range ends, h can fall or the feed become infeasible, and hide an answer from
 * the search. Between breakpoints neither can happen, so trying both sides of each finds any. */
static eqc_status scan_breakpoints(state_search *self, eqc_status failure)
{
    const eqc_system *system = self->vessel.basis.system;
    const int last = 2 * system->breakpoint_count;
    bool too_cold = false;
    for (int i = -1; i <= last; i++) {
        const double temperature = i < 0       ? 0
                                   : i == last ? INFINITY
                                               : system->breakpoints[i / 2].temperature;
        const setting at = {clamp(temperature, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE),
                            i % 2 ? 1 : -1, 0};
        if (eqc_search_probe(self, at, false) != EQC_OK) {
            too_cold = false;
            continue;
        }
        if (eqc_search_is_met(self, true))
            return EQC_OK;
        if (too_cold && self->current.miss > 0)
            return find_temperature(self, true);
        too_cold = self->current.miss < 0;
        if (failure == EQC_ERR_INFEASIBLE_FEED)
            failure = too_cold ? EQC_ERR_TOO_HOT : EQC_ERR_TOO_COLD;
        eqc_search_keep(self);
    }
    return failure;
}

static eqc_status solve_from(state_search *self, double temperature)
{
    eqc_status status = eqc_search_probe(self, (setting){temperature, 0, 0}, false);
    if (gives_temperature(self->goal.pair))
        return status;
    if (status == EQC_OK)
        status = find_temperature(self, false);
    if (status == EQC_OK)
        return prefer_lower_fit(self);
    return self->vessel.basis.system->has_condensed ? scan_breakpoints(self, status) : status;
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
