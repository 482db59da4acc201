#include "station_state.h"

/* Sums over a mole of mixture: enthalpies over RT, and the rest over R. */
typedef struct {
    double temperature, pressure, gas_fraction;
    eqc_thermo sum, step;
} mixture;

static bool is_gas(const eqc_species *species)
{
    return !(eqc_species_traits(species) & EQC_TRAIT_CONDENSED);
}

static void add_species(mixture *self, const eqc_species *species, double fraction)
{
    if (fraction == 0)
        return;
    const double t = self->temperature, log_t = log(t);
    const eqc_fit fit = eqc_species_fit_at(species, t);
    const eqc_thermo own = eqc_fit_evaluate(&fit, t, log_t);
    self->sum.cp += fraction * own.cp;
    self->sum.h += fraction * own.h;
    self->sum.s += fraction * own.s;
    if (is_gas(species)) {
        self->gas_fraction += fraction;
        self->sum.s -= fraction * (log(fraction) +
                                   log(self->pressure / eqc_species_standard_pressure(species)));
    }
    if (fit.t_max == t) {
        const eqc_fit next = eqc_species_fit_at(species, nextafter(t, INFINITY));
        const eqc_thermo above = eqc_fit_evaluate(&next, t, log_t);
        self->step.h += fraction * (above.h - own.h);
        self->step.s += fraction * (above.s - own.s);
    }
}

/* These two return the molar mass. */
static double add_feed(mixture *self, const bound_feed *feed)
{
    for (int i = 0; i < feed->count; i++)
        add_species(self, feed->reactants[i].species, feed->moles[i] / feed->total_moles);
    return feed->mass / feed->total_moles;
}

static double add_products(mixture *self, const flow_audit *flow, const double *fractions)
{
    const eqc_system *system = flow->workspace->system;
    bound_feed *feed = &flow->workspace->feed;
    const basis *base = &flow->workspace->search.reactor.basis;
    for (int s = 0; s < system->species_count; s++)
        add_species(self, system->members[s].species, fractions[s]);
    return eqc_feed_totals(feed, &flow->request.constraint_totals, 0, base->feed_totals) == EQC_OK
               ? feed->mass / eqc_verify_total_moles(base, fractions)
               : NAN;
}

void eqc_station_measure(const flow_audit *flow, station_state *state)
{
    const eqc_station_answer *answer = state->answer;
    const double t = answer->temperature;
    mixture all = {.temperature = t, .pressure = answer->pressure};
    if (!(t >= EQC_MIN_TEMPERATURE && t <= EQC_MAX_TEMPERATURE) ||
        eqc_feed_load(&flow->workspace->feed, &flow->request.amounts, 0) != EQC_OK)
        state->molar_mass = NAN;
    else if (state->chemistry == FROZEN_FEED)
        state->molar_mass = add_feed(&all, &flow->workspace->feed);
    else
        state->molar_mass = add_products(&all, flow, answer->mole_fractions);

    const double r = EQC_GAS_CONSTANT / state->molar_mass;
    state->pressure = answer->pressure;
    state->density = answer->pressure / (all.gas_fraction * r * t);
    state->enthalpy = all.sum.h * r * t;
    state->entropy = (all.sum.s + all.gas_fraction * log(all.gas_fraction)) * r;
    state->frozen_cp = all.sum.cp * r;
    state->enthalpy_step = all.step.h * r * t;
    state->entropy_step = all.step.s * r;
}

static void settle(station_state *state, double shortfall, double step)
{
    const double share = step != 0 && !isnan(shortfall) ? clamp(shortfall / step, 0, 1) : 0;
    state->enthalpy += share * state->enthalpy_step;
    state->entropy += share * state->entropy_step;
}

void eqc_station_settle_enthalpy(station_state *state, double wanted)
{
    settle(state, wanted - state->enthalpy, state->enthalpy_step);
}

void eqc_station_settle_entropy(station_state *state, double wanted)
{
    settle(state, wanted - state->entropy, state->entropy_step);
}

/* The feed's mole fractions of the system's species, in the reactor's scratch space. */
static const double *fractions_of_feed(eqc_workspace *workspace)
{
    bound_feed *feed = &workspace->feed;
    double *fractions = workspace->search.reactor.scratch;
    eqc_feed_describe(feed);
    for (int s = 0; s < workspace->system->species_count; s++)
        fractions[s] = 0;
    for (int i = 0; i < feed->count; i++)
        if (feed->reactants[i].member >= 0)
            fractions[feed->reactants[i].member] += feed->moles[i] / feed->total_moles;
    return fractions;
}

void eqc_station_check_frozen(const flow_audit *flow, const station_state *state,
                              eqc_verdict *verdict)
{
    const eqc_station_answer *answer = state->answer;
    const double *kept = state->chemistry == FROZEN_FEED ? fractions_of_feed(flow->workspace)
                                                         : state->source->answer->mole_fractions;
    const eqc_system *system = flow->workspace->system;
    for (int s = 0; s < system->species_count; s++) {
        /* A phase is what the gas leaves over, so its error is not relative to its own amount. */
        const double least = system->members[s].condensed ? 0.1 : FLOOR / EQC_CERTIFICATE_TOLERANCE;
        worsen(&verdict->element_balance,
               fabs(answer->mole_fractions[s] - kept[s]) / (kept[s] + least));
    }
    worsen(&verdict->second_miss,
           relative_miss(answer->density == 0 ? state->density : answer->density, state->density));
}
