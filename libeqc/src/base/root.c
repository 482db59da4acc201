#include "root.h"

#include "numeric.h"

root_search eqc_root_start(double low, double high, double reach)
{
    return (root_search){low, high, reach, NAN, INFINITY, INFINITY, false};
}

double eqc_root_next(root_search *search, double x, double miss, double slope)
{
    *(miss < 0 ? &search->low : &search->high) = x;
    if (isnan(slope))
        slope = (miss - search->last_miss) / (x - search->last_x);
    const double step = -miss / slope, last_step = fabs(x - search->last_x);
    const bool gaining = fabs(miss) <= 0.5 * fabs(search->earlier_miss);
    search->earlier_miss = search->last_miss;
    search->last_miss = miss;
    search->last_x = x;

    const bool inside = x + step > search->low && x + step < search->high;
    search->stalled = !(inside && gaining);
    if (isfinite(search->low) && isfinite(search->high))
        return search->stalled ? 0.5 * (search->low + search->high) : x + step;

    double length = inside ? fabs(step) : search->reach;
    if (!gaining)
        length = larger(length, 2 * last_step);
    if (length >= search->reach) {
        length = search->reach;
        search->reach *= 2;
    }
    return miss < 0 ? x + length : x - length;
}
