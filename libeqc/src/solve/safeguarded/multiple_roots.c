#include "multiple_roots.h"

#include "base/numeric.h"
#include "model/pairs.h"
#include "phases.h"
#include "temperature.h"

#include <eqc-private/error.h>

eqc_status eqc_roots_prefer_lower_fit(state_search *self)
{
    const eqc_system *system = self->reactor.basis.system;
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
                return eqc_search_temperature(self, false);
        }
        EQC_TRY(eqc_search_probe(self, found, false));
        return eqc_search_temperature(self, false);
    }
    return EQC_OK;
}

eqc_status eqc_roots_scan(state_search *self, eqc_status failure)
{
    const eqc_system *system = self->reactor.basis.system;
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
            return eqc_search_temperature(self, true);
        too_cold = self->current.miss < 0;
        if (failure == EQC_ERR_INFEASIBLE_FEED)
            failure = too_cold ? EQC_ERR_TOO_HOT : EQC_ERR_TOO_COLD;
        eqc_search_keep(self);
    }
    return failure;
}

/* Equilibrium has the most entropy for its h or u, and the least h or u for its entropy. */
static double stability(eqc_pair pair, const state_sums *sums)
{
    if (!gives_entropy(pair))
        return sums->entropy;
    return ((gives_pressure(pair) ? 0 : sums->gas_moles) - sums->enthalpy) * sums->temperature;
}

/* A state that is pinned out of equilibrium gives way to any equilibrium just beside it. */
static bool is_better(eqc_pair pair, const probe *a, const probe *b)
{
    if (a->overstays != b->overstays && fabs(a->at.temperature / b->at.temperature - 1) < 0.02)
        return b->overstays;
    return stability(pair, &a->state.sums) > stability(pair, &b->state.sums);
}

static void swap_with_best(state_search *self)
{
    const probe best = self->best;
    self->best = self->current;
    self->current = best;
}

/* Searches from the edge of a phase's range, if the target lies on its warmer or colder side. */
static void try_from(state_search *self, setting edge, bool warmer)
{
    if (eqc_search_probe(self, edge, false) == EQC_OK && (self->current.miss < 0) == warmer &&
        eqc_search_temperature(self, false) == EQC_OK &&
        is_better(self->goal.pair, &self->current, &self->best))
        swap_with_best(self);
}

void eqc_roots_try_other_phases(state_search *self)
{
    const eqc_system *system = self->reactor.basis.system;
    swap_with_best(self);
    if (self->best.overstays) { /* an equilibrium may lie just beside the end of the data */
        const double end = self->best.at.temperature;
        try_from(self, (setting){end, -1, 0}, false);
        try_from(self, (setting){end, 1, 0}, true);
    }
    double start = eqc_phases_next_isolated_start(&self->reactor, self->best.at.temperature);
    while (start < EQC_MAX_TEMPERATURE) {
        try_from(self, (setting){start, 0, 0}, true);
        start = eqc_phases_next_isolated_start(&self->reactor,
                                               larger(start, self->best.at.temperature));
    }
    for (int s = 0; s < system->species_count; s++)
        if (eqc_phases_is_cut_short(&self->reactor, s, &self->best.state, self->best.is_loose))
            try_from(self, (setting){larger(system->members[s].t_last, EQC_MIN_TEMPERATURE), 0, 0},
                     false);
    swap_with_best(self);
}
