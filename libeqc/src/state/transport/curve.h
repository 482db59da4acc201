/* A positive function of temperature, in pieces. It has a value at any temperature. */
#ifndef EQC_CURVE_H
#define EQC_CURVE_H

#include <eqc-private/transport_data.h>
#include <stdbool.h>

/* ln(value) = a ln T + b/T + c/T^2 + d, up to t_max. */
typedef struct {
    double t_max, a, b, c, d;
} curve_piece;

/* A power law, the fits, and a bridge between each two. The last piece has no upper end. */
typedef struct {
    curve_piece pieces[2 * MAX_TRANSPORT_FITS];
} curve;

/* The temperatures, in K, of the values that eqc_curve_through() takes. */
#define CURVE_KNOTS                                                                                \
    {                                                                                              \
        2000, 5000, 10000                                                                          \
    }

/* Zeroed memory is no curve. */
static inline bool curve_exists(const curve *self)
{
    return self->pieces[0].t_max > 0;
}

/* Follows some fits, of which there is at least one, and goes on as a power law where they have
 * become too cold to trust. Unless `like_cea` is set, it does that sooner, and bridges steps. */
curve eqc_curve_of_fits(const transport_fits *fits, bool like_cea);

/* A smooth curve through three values. */
curve eqc_curve_through(const double values[3]);

curve eqc_power_law(double value, double at_temperature, double exponent);

/* Makes it factor * T^t_power * curve^power. */
void eqc_curve_transform(curve *self, double factor, double t_power, double power);

#endif
