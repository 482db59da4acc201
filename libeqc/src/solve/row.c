#include "row.h"

#include "model/pairs.h"

#include <eqc-private/error.h>
#include <eqc/tables.h>
#include <math.h>

static bool is_temperature(double value)
{
    return value >= EQC_MIN_TEMPERATURE && value <= EQC_MAX_TEMPERATURE;
}

/* Turns the T and p or rho of a hold into the h and p, or the u and rho, of the loaded feed. */
static eqc_status resolve_hold(const bound_feed *feed, const double *own_temperatures, target *goal)
{
    const double common_log = log(goal->first);
    double enthalpy = 0, pressure_volume = 0; /* over R */
    for (int i = 0; i < feed->count; i++) {
        if (feed->moles[i] == 0)
            continue;
        const bool has_own = own_temperatures && own_temperatures[i] != 0;
        const double t = has_own ? own_temperatures[i] : goal->first;
        if (!is_temperature(t))
            return EQC_ERR_BAD_TEMPERATURE;
        const eqc_fit fit = eqc_species_fit_at(feed->reactants[i].species, t);
        enthalpy += feed->moles[i] * t * eqc_fit_evaluate(&fit, t, has_own ? log(t) : common_log).h;
        pressure_volume += feed->reactants[i].condensed ? 0 : feed->moles[i] * t;
    }
    const double r = EQC_GAS_CONSTANT / feed->mass;
    const eqc_pair hold = goal->pair;
    goal->pair = held_pair(hold);
    goal->first = enthalpy * r;
    if (hold == EQC_HOLD_HP)
        return EQC_OK;
    goal->first -= pressure_volume * r;
    if (hold == EQC_HOLD_U_RHO)
        return EQC_OK;
    if (pressure_volume == 0)
        return EQC_ERR_NO_GAS;
    goal->second /= pressure_volume * r;
    return EQC_OK;
}

eqc_status eqc_read_row(bound_feed *feed, const block_request *request, int row, target *goal)
{
    const eqc_pair pair = request->pair;
    *goal = (target){pair, *column_at(&request->first, row, 0),
                     *column_at(&request->second, row, 0), START_TEMPERATURE};
    EQC_TRY(eqc_feed_load(feed, &request->amounts, row));
    if (!isfinite(goal->first) || !isfinite(goal->second))
        return EQC_ERR_NOT_FINITE;
    if ((gives_temperature(pair) || is_hold(pair)) && !is_temperature(goal->first))
        return EQC_ERR_BAD_TEMPERATURE;
    if (goal->second < SMALLEST_GIVEN || goal->second > LARGEST_GIVEN)
        return eqc_describe_pair(pair)->second == EQC_IN_PRESSURE ? EQC_ERR_BAD_PRESSURE
                                                                  : EQC_ERR_BAD_DENSITY;
    if (fabs(goal->first) > LARGEST_GIVEN)
        return goal->first < 0 ? EQC_ERR_TOO_COLD : EQC_ERR_TOO_HOT;
    if (request->guess_temperature.data &&
        is_temperature(*column_at(&request->guess_temperature, row, 0)))
        goal->start_temperature = *column_at(&request->guess_temperature, row, 0);
    if (!is_hold(pair))
        return EQC_OK;
    return resolve_hold(feed, temperatures_in_row(&feed->source, request->first_row + (size_t)row),
                        goal);
}
