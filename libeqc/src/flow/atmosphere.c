/* U.S. Standard Atmosphere, 1976 (NOAA-S/T 76-1562), part 1.2, with its own constants. */
#include <eqc-private/error.h>
#include <eqc/flow.h>
#include <math.h>

static const double EARTH_RADIUS = 6356766;                          /* m */
static const double GRAVITY_OVER_R = 9.80665 * 28.9644e-3 / 8.31432; /* K/m */

/* Table 4: the top of each layer in geopotential metres, and its gradient in K/m. */
static const struct {
    double top, gradient;
} LAYERS[] = {{11000, -6.5e-3}, {20000, 0},       {32000, 1e-3},    {47000, 2.8e-3},
              {51000, 0},       {71000, -2.8e-3}, {INFINITY, -2e-3}};

/* Table 8: the molar mass over that at sea level, every 500 m from 80 km. */
static double molar_mass_ratio(double altitude)
{
    static const double RATIOS[] = {1,        0.999996, 0.999989, 0.999971, 0.999941,
                                    0.999909, 0.999870, 0.999829, 0.999786, 0.999741,
                                    0.999694, 0.999641, 0.999579};
    const double place = fmax(0, (altitude - 80000) / 500);
    const int i = (int)fmin(place, 11);
    return RATIOS[i] + (place - i) * (RATIOS[i + 1] - RATIOS[i]);
}

eqc_status eqc_atmosphere(double altitude, double *temperature, double *pressure, eqc_error *error)
{
    if (!temperature || !pressure)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                        "there is nowhere to put the temperature or the pressure");
    *temperature = *pressure = NAN;
    if (!isfinite(altitude) || altitude < -5000 || altitude > 86000)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the altitude must be from -5 to 86 km");

    const double height = EARTH_RADIUS * altitude / (EARTH_RADIUS + altitude);
    double t = 288.15, p = 101325, base = 0;
    for (int i = 0; i == 0 || height > base; i++) {
        const double rise = fmin(height, LAYERS[i].top) - base, gradient = LAYERS[i].gradient;
        p *= gradient == 0 ? exp(-GRAVITY_OVER_R * rise / t)
                           : pow(1 + gradient * rise / t, -GRAVITY_OVER_R / gradient);
        t += gradient * rise;
        base = LAYERS[i].top;
    }
    *temperature = t * molar_mass_ratio(altitude);
    *pressure = p;
    return EQC_OK;
}
