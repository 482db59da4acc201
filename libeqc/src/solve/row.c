#include "row.h"

#include "base/columns.h"
#include "solve/frozen/frozen.h"

#include <eqc-private/error.h>

/* K: where most chemistry is under way, so that the first slope says something. */
static const double COLD_START = 2900;

eqc_status eqc_problem_bind(bound_feed *feed, const eqc_problem *problem)
{
    if (!problem || problem->size < sizeof *problem || (unsigned)problem->pair > EQC_HOLD_UV ||
        !problem->first.data || !problem->second.data)
        return EQC_ERR_BAD_ARGUMENT;
    const int guesses = !!problem->guess_temperature.data + !!problem->guess_density.data +
                        !!problem->guess_potentials.data;
    return guesses % 3 ? EQC_ERR_BAD_ARGUMENT : eqc_feed_bind(feed, problem->feed);
}

static bool is_temperature(double value)
{
    return value >= EQC_MIN_TEMPERATURE && value <= EQC_MAX_TEMPERATURE;
}

eqc_status eqc_problem_read(bound_feed *feed, const eqc_problem *problem, size_t row, target *goal)
{
    const eqc_pair pair = problem->pair;
    *goal = (target){pair, *column_at(&problem->first, row, 0),
                     *column_at(&problem->second, row, 0), COLD_START};
    EQC_TRY(eqc_feed_load(feed, row));
    if (!isfinite(goal->first) || !isfinite(goal->second))
        return EQC_ERR_NOT_FINITE;
    if ((gives_temperature(pair) || is_hold(pair)) && !is_temperature(goal->first))
        return EQC_ERR_BAD_TEMPERATURE;
    if (goal->second < SMALLEST_GIVEN || goal->second > LARGEST_GIVEN)
        return gives_pressure(pair) || is_hold(pair) ? EQC_ERR_BAD_PRESSURE : EQC_ERR_BAD_DENSITY;
    if (fabs(goal->first) > LARGEST_GIVEN)
        return goal->first < 0 ? EQC_ERR_TOO_COLD : EQC_ERR_TOO_HOT;
    if (problem->guess_temperature.data &&
        is_temperature(*column_at(&problem->guess_temperature, row, 0)))
        goal->start_temperature = *column_at(&problem->guess_temperature, row, 0);
    return is_hold(pair) ? eqc_resolve_hold(feed, goal) : EQC_OK;
}
