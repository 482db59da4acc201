#include "jump.h"

#include "base/numeric.h"
#include "base/root.h"
#include "pinned.h"

#include <eqc-private/error.h>

static bool comes_before(setting a, setting b)
{
    return a.temperature < b.temperature || (a.temperature == b.temperature && a.blend < b.blend);
}

bool eqc_jump_candidate(const state_search *self, setting *at)
{
    if (!self->low.known || !self->high.known)
        return false;
    const eqc_system *system = self->reactor.basis.system;
    const setting low = self->low.at, high = self->high.at;
    const double middle = 0.5 * (low.temperature + high.temperature);
    double nearest = INFINITY;
    for (int i = 0; i < 2 * system->breakpoint_count; i++) {
        const setting candidate = {system->breakpoints[i / 2].temperature, i % 2 ? 1 : -1, 0};
        if (comes_before(low, candidate) && comes_before(candidate, high) &&
            fabs(candidate.temperature - middle) < nearest) {
            nearest = fabs(candidate.temperature - middle);
            *at = candidate;
        }
    }
    return isfinite(nearest);
}

void eqc_jump_mark_infeasible(state_search *self)
{
    const probe *feasible = self->low.known && isfinite(self->low.miss) ? &self->low : &self->high;
    self->current.miss = comes_before(feasible->at, self->current.at) ? INFINITY : -INFINITY;
    self->current.state.sums.frozen_cp = 0;
}

static double between(double low, double high, double share)
{
    return low + share * (high - low);
}

static setting setting_between(setting low, setting high, double share)
{
    setting at = {between(low.temperature, high.temperature, share), 0, 0};
    if (low.temperature == high.temperature)
        at.blend = between(low.blend, high.blend, share);
    else if (at.temperature == low.temperature || at.temperature == high.temperature)
        at.blend = at.temperature == low.temperature ? low.blend : high.blend;
    at.log_volume = log_add(low.log_volume + log1p(-share), high.log_volume + log(share));
    return at;
}

/* Narrows the bracket along the line between its ends. Sets `met` if it finds the target there. */
static eqc_status narrow(state_search *self, bool keep_volume, bool *met)
{
    const setting low = self->low.at, high = self->high.at;
    root_search search = eqc_root_start(0, 1, 1);
    eqc_root_next(&search, 0, self->low.miss, NAN);
    double share = eqc_root_next(&search, 1, self->high.miss, NAN);
    for (int step = 0; step < ROOT_MAX_STEPS && !root_is_closed(&search, 1e-14); step++) {
        EQC_TRY(eqc_search_probe(self, setting_between(low, high, share), keep_volume));
        share = eqc_root_next(&search, share, self->current.miss, NAN);
        *met = eqc_search_is_met(self, search.stalled);
        if (*met) {
            eqc_pinned_by_blend(&self->reactor, &self->current);
            break;
        }
        eqc_search_keep(self);
    }
    return EQC_OK;
}

/* Mixes the bracket's ends, which differ only in their phases, by the lever rule. */
static void mix_ends(state_search *self)
{
    const eqc_system *system = self->reactor.basis.system;
    const double share = self->low.miss / (self->low.miss - self->high.miss);
    const bool into_high = self->high.at.log_volume >= self->low.at.log_volume;
    probe *result = into_high ? &self->high : &self->low;
    const solution *low = &self->low.state, *high = &self->high.state;

    bool phases_change = false;
    for (int s = 0; s < system->species_count; s++) {
        phases_change |=
            system->members[s].condensed && (low->moles[s] > 0) != (high->moles[s] > 0);
        result->state.moles[s] = (1 - share) * low->moles[s] + share * high->moles[s];
    }
    state_sums sums = result->state.sums;
    sums.moles = between(low->sums.moles, high->sums.moles, share);
    sums.gas_moles = between(low->sums.gas_moles, high->sums.gas_moles, share);
    sums.enthalpy = between(low->sums.enthalpy, high->sums.enthalpy, share);
    sums.entropy = between(low->sums.entropy, high->sums.entropy, share);
    sums.frozen_cp = between(low->sums.frozen_cp, high->sums.frozen_cp, share);
    if (low->sums.density != high->sums.density)
        sums.density = 1 / between(1 / low->sums.density, 1 / high->sums.density, share);
    const double latent_heat = high->sums.enthalpy - low->sums.enthalpy,
                 latent_entropy = high->sums.entropy - low->sums.entropy;
    result->state.sums = sums;
    result->overstays = self->low.overstays || self->high.overstays;
    if (phases_change)
        eqc_pinned_by_phases(&self->reactor, latent_heat, latent_entropy, result);
    else if (result->overstays) /* a phase's price was too steep for narrow() to meet the target */
        eqc_pinned_by_blend(&self->reactor, result);

    const probe spare = self->current;
    self->current = *result;
    self->current.miss = 0;
    *result = spare;
}

eqc_status eqc_jump_cross(state_search *self)
{
    bool met = false;
    if (isinf(self->low.miss) || isinf(self->high.miss))
        return isinf(self->high.miss) ? EQC_ERR_TOO_HOT : EQC_ERR_TOO_COLD;
    if (self->low.at.temperature == self->high.at.temperature)
        EQC_TRY(narrow(self, false, &met));
    /* Boiling at a fixed pressure: the volume says how far it has gone. */
    if (!met && fabs(self->high.at.log_volume - self->low.at.log_volume) > 1e-10)
        EQC_TRY(narrow(self, true, &met));
    if (!met)
        mix_ends(self);
    return EQC_OK;
}
