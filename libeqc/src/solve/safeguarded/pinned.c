#include "pinned.h"

#include "linear.h"
#include "phases.h"

#include <string.h>

/* Derivatives along a line of states at one temperature. */
typedef struct {
    double gas_moles, energy, entropy; /* the last two over RT and R */
} response;

/* To changes of the amounts alone. */
static response response_to(const reactor *contents, const probe *found, const double *changes)
{
    const eqc_system *system = contents->basis.system;
    const double log_capacity =
        found->at.log_volume + log(REFERENCE_PRESSURE / (EQC_GAS_CONSTANT * found->at.temperature));
    response sum = {0};
    for (int s = 0; s < system->species_count; s++) {
        const double moles = found->state.moles[s], gas = !system->members[s].condensed;
        if (moles == 0)
            continue;
        sum.gas_moles += changes[s] * gas;
        sum.energy += changes[s] * (contents->thermo[s].h - gas);
        sum.entropy +=
            changes[s] * (contents->thermo[s].s - (gas ? 1 + log(moles) - log_capacity : 0));
    }
    return sum;
}

/* To ln V, with the blend and the shares of the phases fixed. */
static response response_to_volume(const reactor *contents, const probe *found)
{
    response sum = response_to(contents, found, found->state.moles_by_log_v);
    sum.entropy += found->state.sums.gas_moles;
    return sum;
}

static eqc_thermo step_by_blend(const reactor *contents, int s)
{
    return contents->at.blend > 0 ? eqc_reactor_step(contents, s) : (eqc_thermo){0};
}

static double gibbs_by_blend(const reactor *contents, int s)
{
    const eqc_thermo step = step_by_blend(contents, s);
    const bool condensed = contents->basis.system->members[s].condensed;
    return step.h - step.s + (condensed ? eqc_phases_price_slope(contents, s) : 0);
}

/* The amounts answer the blend through the same equations as they do ln T. */
static void find_amounts_by_blend(reactor *contents, const double *moles, double *changes)
{
    const basis *base = &contents->basis;
    const balance *held = base->rows + base->free_count, *end = base->rows + base->row_count;
    double *slopes = contents->by_log_t;
    for (int c = 0; c < base->gas_count; c++)
        slopes[base->columns[c]] = -gibbs_by_blend(contents, base->columns[c]);
    for (const balance *row = held; row < end; row++)
        add_to_gases(base, row->counts, gibbs_by_blend(contents, row->leader) / leader_count(row),
                     slopes);
    eqc_linear_fill(contents, AS_LOG_RATIOS);
    eqc_linear_solve(contents);
    eqc_linear_apply(contents, LINEAR_BY_LOG_T, slopes);
    contents->started = false;

    memset(changes, 0, (size_t)base->system->species_count * sizeof *changes);
    for (int c = 0; c < base->gas_count; c++) {
        const int s = base->columns[c];
        changes[s] = moles[s] * slopes[s];
        for (const balance *row = held; row < end; row++)
            changes[row->leader] -= row->counts[s] / leader_count(row) * changes[s];
    }
}

static response response_to_blend(reactor *contents, const probe *found)
{
    const solution *state = &found->state;
    response sum = {0};
    if (state->sums.gas_moles > 0) {
        find_amounts_by_blend(contents, state->moles, contents->scratch);
        sum = response_to(contents, found, contents->scratch);
    }
    for (int s = 0; s < contents->basis.system->species_count; s++) {
        const eqc_thermo step = step_by_blend(contents, s);
        sum.energy += state->moles[s] * step.h;
        sum.entropy += state->moles[s] * step.s;
    }
    return sum;
}

/* `across` is the response to whatever moves in place of T. */
static void pin(const reactor *contents, response across, probe *found)
{
    solution *state = &found->state;
    const double gas = state->sums.gas_moles, stiffness = state->sums.stiffness;
    state->sums.cv = INFINITY;
    state->pinned = slopes_at_transition(stiffness);
    if (gas > 0 && (across.gas_moles != 0 || found->overstays)) {
        const response swelling = response_to_volume(contents, found);
        const double log_pressure = across.gas_moles / gas;
        /* How far it moves back for each unit of ln V, to keep s or u. */
        const double for_entropy = swelling.entropy / across.entropy,
                     for_energy = swelling.energy / across.energy;
        const double gamma = stiffness + log_pressure * for_entropy;
        state->sums.stiffness = gamma;
        state->pinned =
            (pinned_slopes){stiffness + log_pressure * for_energy, across.gas_moles / across.energy,
                            gamma - 1 - (swelling.energy - across.energy * for_entropy) / gas};
    }
    /* The writer divides these by the stiffness. */
    const double rescaling = found->overstays ? NAN
                             : state->sums.stiffness == stiffness
                                 ? 1
                                 : state->sums.stiffness / stiffness;
    for (int s = 0; s < contents->basis.system->species_count; s++) {
        state->moles_by_log_t[s] = NAN;
        state->moles_by_log_v[s] *= rescaling;
    }
}

void eqc_pinned_by_blend(reactor *contents, probe *found)
{
    if (found->at.blend == 0)
        return;
    const response across = response_to_blend(contents, found);
    /* Where the blend changes nothing, the state is that at an edge of the jump. */
    if (across.energy != 0 && across.entropy != 0)
        pin(contents, across, found);
}

void eqc_pinned_by_phases(const reactor *contents, double latent_heat, double latent_entropy,
                          probe *found)
{
    pin(contents, (response){0, latent_heat, latent_entropy}, found);
}
