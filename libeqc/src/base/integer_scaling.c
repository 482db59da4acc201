#include "integer_scaling.h"

#include "numeric.h"

/* The smallest multiplier that makes `x` whole, by continued fractions; 0 if it is too large. */
static double denominator(double x)
{
    double previous = 0, current = 1;
    for (double rest = fabs(x); current <= 1e6;) {
        if (is_whole(snap_to_whole(x * current)))
            return current;
        rest = 1 / (rest - floor(rest));
        const double next = floor(rest + 1e-6) * current + previous;
        previous = current;
        current = next;
    }
    return 0;
}

double eqc_scale_to_integers(double *row, int count)
{
    double scale = 1;
    for (int s = 0; s < count && scale > 0 && scale <= 1e6; s++)
        scale *= denominator(row[s] * scale);
    if (!(scale > 0 && scale <= 1e6))
        return 1;
    for (int s = 0; s < count; s++)
        row[s] = snap_to_whole(row[s] * scale);
    return scale;
}
