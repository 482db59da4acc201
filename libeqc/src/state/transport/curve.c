#include "curve.h"

#include <math.h>

/* Each side of a step, as a fraction of its temperature. NASA's largest step is 0.7 %. */
#define BRIDGE_WIDTH 0.05
/* Smaller steps are the rounding of the coefficients. */
#define SMALLEST_STEP 1e-6

static double log_value(const curve_piece *piece, double t)
{
    return piece->a * log(t) + (piece->b + piece->c / t) / t + piece->d;
}

/* dln(value)/dln T */
static double exponent_at(const curve_piece *piece, double t)
{
    return piece->a - (piece->b + 2 * piece->c / t) / t;
}

static curve_piece piece_of(const transport_fit *fit)
{
    return (curve_piece){fit->t_max, fit->a, fit->b, fit->c, fit->d};
}

/* The power law that meets a piece at t. */
static curve_piece tail_of(const curve_piece *piece, double t, double exponent)
{
    return (curve_piece){t, exponent, 0, 0, log_value(piece, t) - exponent * log(t)};
}

/* Below its range a fit soon runs away. It is followed while it still behaves as a gas does. */
static curve_piece cold_tail(const transport_fit *fit, bool like_cea)
{
    const curve_piece piece = piece_of(fit);
    double t = like_cea ? fmin(0.2 * fit->t_min, 200) : 0.7 * fit->t_min;
    while (t > 1 && exponent_at(&piece, t) > 0.4 && exponent_at(&piece, t) < 1.1)
        t *= 0.95;
    return tail_of(&piece, t, fmax(0, fmin(exponent_at(&piece, t), 2)));
}

/* The piece that has the value and slope of one at `low`, and of another at `high`. */
static curve_piece bridge(const curve_piece *below, const curve_piece *above, double low,
                          double high)
{
    /* With u = 1/T, the exponent is the parabola a - b u - 2 c u^2: the line through its two ends,
     * and as much of (u - u0)(u - u1) as makes up the rise. */
    const double u0 = 1 / low, u1 = 1 / high, width = log(high / low);
    const double start = exponent_at(below, low);
    const double slope = (exponent_at(above, high) - start) / (u1 - u0);
    const double rise_of_line = (start - slope * u0) * width + slope * (u0 - u1);
    const double rise_of_bow = u0 * u1 * width - (u0 * u0 - u1 * u1) / 2;
    const double bow =
        (log_value(above, high) - log_value(below, low) - rise_of_line) / rise_of_bow;
    curve_piece piece = {high, start - slope * u0 + bow * u0 * u1, bow * (u0 + u1) - slope,
                         -bow / 2, 0};
    piece.d = log_value(below, low) - log_value(&piece, low);
    return piece;
}

curve eqc_curve_of_fits(const transport_fits *fits, bool like_cea)
{
    curve self = {{cold_tail(fits->items, like_cea), piece_of(fits->items)}};
    curve_piece *last = &self.pieces[1];
    for (const transport_fit *fit = fits->items + 1; fit < fits->items + fits->count; fit++) {
        const curve_piece next = piece_of(fit);
        const double t = fit->t_min;
        const double reach = BRIDGE_WIDTH * t;
        const bool has_room = 2 * reach < fmin(t - fit[-1].t_min, fit->t_max - t);
        if (!like_cea && has_room &&
            fabs(log_value(&next, t) - log_value(last, t)) > SMALLEST_STEP) {
            last->t_max = t - reach;
            last[1] = bridge(last, &next, t - reach, t + reach);
            last++;
        }
        *++last = next;
    }
    last->t_max = INFINITY;
    return self;
}

curve eqc_curve_through(const double values[3])
{
    static const double t[] = CURVE_KNOTS;
    double rises[2], logs[2], inverses[2];
    for (int i = 0; i < 2; i++) {
        rises[i] = log(values[i + 1] / values[i]);
        logs[i] = log(t[i + 1] / t[i]);
        inverses[i] = 1 / t[i + 1] - 1 / t[i];
    }
    const double determinant = logs[0] * inverses[1] - logs[1] * inverses[0];
    curve_piece piece = {INFINITY, (rises[0] * inverses[1] - rises[1] * inverses[0]) / determinant,
                         (logs[0] * rises[1] - logs[1] * rises[0]) / determinant, 0, 0};
    piece.d = log(values[0]) - log_value(&piece, t[0]);
    return (curve){{tail_of(&piece, t[0], exponent_at(&piece, t[0])), piece}};
}

curve eqc_power_law(double value, double at_temperature, double exponent)
{
    return (curve){{{INFINITY, exponent, 0, 0, log(value) - exponent * log(at_temperature)}}};
}

void eqc_curve_transform(curve *self, double factor, double t_power, double power)
{
    for (curve_piece *piece = self->pieces;; piece++) {
        *piece = (curve_piece){piece->t_max, power * piece->a + t_power, power * piece->b,
                               power * piece->c, power * piece->d + log(factor)};
        if (isinf(piece->t_max))
            return;
    }
}
