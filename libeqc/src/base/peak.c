#include "peak.h"

#include <math.h>

#define GOLDEN_SHARE 0.381966

peak_search eqc_peak_start(double low, double high, double tolerance)
{
    const peak_point start = {low, -INFINITY}, end = {high, -INFINITY};
    return (peak_search){low, high, tolerance, start, start, end, start, high - low, high - low};
}

/* The best point's neighbours become the second and the third. */
void eqc_peak_survey(peak_search *search, double x, double value)
{
    const peak_point point = {x, value};
    if (value > search->best.value) {
        search->second = search->surveyed;
        search->best = point;
        search->third = (peak_point){search->high, -INFINITY};
    } else if (search->surveyed.x == search->best.x) {
        search->third = point;
    }
    search->surveyed = point;
}

/* From the best point to the top of the parabola; not finite if there is none. */
static double step_to_vertex(const peak_search *search)
{
    const double a = search->second.x - search->best.x, b = search->third.x - search->best.x;
    const double slope_a = (search->second.value - search->best.value) / a,
                 slope_b = (search->third.value - search->best.value) / b;
    const double curvature = (slope_a - slope_b) / (a - b);
    return curvature < 0 ? 0.5 * (a - slope_a / curvature) : NAN;
}

bool eqc_peak_propose(peak_search *search, double *x)
{
    if (!isnan(search->surveyed.x)) {
        search->low = search->second.x;
        search->high = search->third.x;
        search->surveyed.x = NAN;
    }
    const double below = search->low - search->best.x, above = search->high - search->best.x;
    const double wider = above > -below ? above : below, least = search->tolerance;
    if (!isfinite(search->best.value) || fabs(wider) <= 2 * least)
        return false;
    double step = step_to_vertex(search);
    const bool is_sound =
        step > below && step < above && fabs(step) < 0.5 * fabs(search->earlier_step);
    search->earlier_step = is_sound ? search->last_step : wider;
    if (!is_sound)
        step = GOLDEN_SHARE * wider;
    if (fabs(step) < least || step < below + least || step > above - least)
        step = copysign(least, wider);
    search->last_step = step;
    *x = search->best.x + step;
    return true;
}

void eqc_peak_record(peak_search *search, double x, double value)
{
    peak_point other = {x, value};
    const bool is_best = value > search->best.value;
    if (is_best) {
        other = search->best;
        search->best = (peak_point){x, value};
    }
    *(other.x < search->best.x ? &search->low : &search->high) = other.x;
    peak_point *worst =
        search->second.value < search->third.value ? &search->second : &search->third;
    if (other.value >= worst->value)
        *worst = other;
}
