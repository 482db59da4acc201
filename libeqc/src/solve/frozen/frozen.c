#include "frozen.h"

#include "base/columns.h"
#include "base/numeric.h"
#include "base/root.h"

#include <eqc-private/error.h>

static bool is_gas(const reactant *entry)
{
    return !(eqc_species_traits(entry->species) & EQC_TRAIT_CONDENSED);
}

static eqc_thermo thermo_at(const reactant *entry, double temperature, double log_temperature)
{
    const eqc_fit fit = eqc_species_fit_at(entry->species, temperature);
    return eqc_fit_evaluate(&fit, temperature, log_temperature);
}

eqc_status eqc_resolve_hold(const bound_feed *feed, target *goal)
{
    const double *own_temperatures = feed->source->temperatures, common_log = log(goal->first);
    double enthalpy = 0, pressure_volume = 0; /* over R */
    for (int i = 0; i < feed->count; i++) {
        if (feed->moles[i] == 0)
            continue;
        const bool has_own = own_temperatures && own_temperatures[i] != 0;
        const double t = has_own ? own_temperatures[i] : goal->first;
        if (!(t >= EQC_MIN_TEMPERATURE && t <= EQC_MAX_TEMPERATURE))
            return EQC_ERR_BAD_TEMPERATURE;
        enthalpy +=
            feed->moles[i] * t * thermo_at(&feed->reactants[i], t, has_own ? log(t) : common_log).h;
        pressure_volume += is_gas(&feed->reactants[i]) ? feed->moles[i] * t : 0;
    }
    const double r = EQC_GAS_CONSTANT / feed->mass;
    goal->pair = held_pair(goal->pair);
    goal->first = enthalpy * r;
    if (goal->pair == EQC_HP)
        return EQC_OK;
    if (pressure_volume == 0)
        return EQC_ERR_NO_GAS;
    goal->first -= pressure_volume * r;
    goal->second /= pressure_volume * r;
    return EQC_OK;
}

static void sum_at(const bound_feed *feed, const target *goal, double temperature, state_sums *sums)
{
    const double pressure_by_density =
        sums->gas_moles * EQC_GAS_CONSTANT * temperature / sums->mass;
    const double log_temperature = log(temperature);
    sums->temperature = temperature;
    sums->pressure = gives_pressure(goal->pair) ? goal->second : goal->second * pressure_by_density;
    sums->density = gives_pressure(goal->pair) ? goal->second / pressure_by_density : goal->second;
    sums->enthalpy = sums->entropy = sums->frozen_cp = 0;
    for (int i = 0; i < feed->count; i++) {
        const reactant *entry = &feed->reactants[i];
        const double moles = feed->moles[i];
        if (moles == 0)
            continue;
        eqc_thermo thermo = thermo_at(entry, temperature, log_temperature);
        if (is_gas(entry))
            thermo.s -=
                log(moles) + log(sums->pressure /
                                 (sums->gas_moles * eqc_species_standard_pressure(entry->species)));
        sums->enthalpy += moles * thermo.h;
        sums->entropy += moles * thermo.s;
        sums->frozen_cp += moles * thermo.cp;
    }
    sums->cv = sums->frozen_cp - sums->gas_moles;
}

static eqc_status find_temperature(const bound_feed *feed, const target *goal, state_sums *sums)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 1);
    double temperature = goal->start_temperature;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        sum_at(feed, goal, temperature, sums);
        const double miss = target_miss(goal, sums);
        const double slope = gives_pressure(goal->pair) ? sums->frozen_cp : sums->cv;
        const double next = eqc_root_next(&search, log(temperature), miss, slope);
        /* A closed bracket is a jump of the fits, or rounding noise. */
        if (fabs(miss) <= 1e-14 * slope || root_is_closed(&search, 1e-14))
            return EQC_OK;
        if (temperature == (miss > 0 ? EQC_MIN_TEMPERATURE : EQC_MAX_TEMPERATURE))
            return fabs(miss) <= 1e-10 * slope ? EQC_OK
                   : miss > 0                  ? EQC_ERR_TOO_COLD
                                               : EQC_ERR_TOO_HOT;
        temperature = clamp(exp(next), EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE);
    }
    return EQC_ERR_NOT_CONVERGED;
}

static void describe_composition(const bound_feed *feed, solution *result)
{
    const eqc_system *system = feed->system;
    eqc_solution_clear(system, result);
    for (int j = 0; j < system->balance_count; j++)
        result->potentials[j] = NAN;

    const state_sums *sums = &result->sums;
    for (int i = 0; i < feed->count; i++) {
        const int s = feed->moles[i] > 0 ? eqc_feed_member(feed, i) : -1;
        if (s < 0)
            continue;
        result->moles[s] += feed->moles[i];
        if (is_gas(&feed->reactants[i]))
            result->concentrations[s] = result->moles[s] * sums->density / sums->mass;
    }
}

eqc_status eqc_solve_frozen(const bound_feed *feed, const target *goal, solution *result)
{
    state_sums *sums = &result->sums;
    *sums = (state_sums){
        .mass = feed->mass, .moles = feed->total_moles, .stiffness = 1, .expansion = 1};
    for (int i = 0; i < feed->count; i++) {
        size_t fits;
        eqc_species_fits(feed->reactants[i].species, &fits);
        if (feed->moles[i] > 0 && fits == 0)
            return EQC_ERR_NO_HEAT_CAPACITY;
        sums->gas_moles += is_gas(&feed->reactants[i]) ? feed->moles[i] : 0;
    }
    if (gives_temperature(goal->pair))
        sum_at(feed, goal, goal->first, sums);
    else
        EQC_TRY(find_temperature(feed, goal, sums));
    describe_composition(feed, result);
    return EQC_OK;
}
