#include "search.h"

#include "approach.h"
#include "model/pairs.h"
#include "multiple_roots.h"
#include "temperature.h"

#include <eqc-private/error.h>

void eqc_search_lay_out(state_search *self, const eqc_system *system, arena *memory)
{
    eqc_reactor_lay_out(&self->reactor, system, memory);
    eqc_solution_lay_out(&self->current.state, system, memory);
    eqc_solution_lay_out(&self->low.state, system, memory);
    eqc_solution_lay_out(&self->high.state, system, memory);
    eqc_solution_lay_out(&self->best.state, system, memory);
}

static eqc_status solve_from(state_search *self, double temperature)
{
    eqc_status status = eqc_search_probe(self, (setting){temperature, 0, 0}, false);
    if (gives_temperature(self->goal.pair))
        return status;
    if (status == EQC_OK)
        status = eqc_search_temperature(self, false);
    if (status == EQC_OK)
        status = eqc_roots_prefer_lower_fit(self);
    if (!self->reactor.basis.system->has_condensed)
        return status;
    if (status != EQC_OK)
        EQC_TRY(eqc_roots_scan(self, status));
    eqc_roots_try_other_phases(self);
    return EQC_OK;
}

/* Whether the elements alone could be held at the temperature given, or at any if none is. */
static bool elements_are_feasible(state_search *self)
{
    const eqc_system *system = self->reactor.basis.system;
    const bool given = gives_temperature(self->goal.pair);
    for (int i = 0; i < (given ? 1 : system->breakpoint_count); i++) {
        eqc_reactor_set_temperature(
            &self->reactor, given ? self->goal.first : system->breakpoints[i].temperature, 0);
        if (eqc_reactor_start(&self->reactor, system->element_count) == EQC_OK)
            return true;
    }
    return false;
}

eqc_status eqc_search_solve(state_search *self, const target *goal, const nearby_state *guess)
{
    const eqc_system *system = self->reactor.basis.system;
    self->goal = *goal;
    eqc_reactor_take_feed(&self->reactor);
    const double start = gives_temperature(goal->pair) ? goal->first : goal->start_temperature;
    self->reactor.guess = guess;
    eqc_status status = solve_from(self, eqc_approach(&self->reactor, goal, start));
    self->reactor.guess = NULL;
    if (status == EQC_ERR_NOT_CONVERGED) { /* the short cuts promise nothing */
        self->reactor.started = false;
        status = solve_from(self, start);
    }
    if (status == EQC_ERR_INFEASIBLE_FEED && system->balance_count > system->element_count &&
        elements_are_feasible(self))
        return EQC_ERR_INFEASIBLE_CONSTRAINTS;
    return status;
}
