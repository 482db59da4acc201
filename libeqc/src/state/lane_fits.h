/* Any species' cp, h and s at each lane's temperature (NASA TP-2002-211556, equations 1 to 3). */
#ifndef EQC_LANE_FITS_H
#define EQC_LANE_FITS_H

#include "base/lanes/lane_math.h"

#include <eqc/species.h>

enum {
    FIT_COEFFICIENTS = 9
};

typedef struct {
    vec t, inverse, log_t;
    double lowest, highest; /* of the lanes, but for any that are NaN */
} lane_temperatures;

/* As eqc_thermo. */
typedef struct {
    vec cp, h, s;
} lane_thermo;

INLINE lane_temperatures temperatures_from(vec t, vec inverse, vec log_t)
{
    return (lane_temperatures){t, inverse, log_t, lowest_lane(t), -lowest_lane(-t)};
}

INLINE lane_temperatures temperatures_of(vec t)
{
    return temperatures_from(t, 1 / t, vec_log(t));
}

INLINE lane_thermo thermo_of_coefficients(const vec *a, const lane_temperatures *at)
{
    const vec t = at->t, low = a[0] * at->inverse;
    return (lane_thermo){
        .cp = (low + a[1]) * at->inverse + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6]))),
        .h = (a[1] * at->log_t - low + a[7]) * at->inverse + a[2] +
             t * (a[3] * 0.5 + t * (a[4] * (1.0 / 3) + t * (a[5] * 0.25 + t * (a[6] * 0.2)))),
        .s = a[8] - (0.5 * low + a[1]) * at->inverse + a[2] * at->log_t +
             t * (a[3] + t * (a[4] * 0.5 + t * (a[5] * (1.0 / 3) + t * (a[6] * 0.25)))),
    };
}

INLINE lane_thermo thermo_of_fit(const eqc_fit *fit, const lane_temperatures *at)
{
    vec a[FIT_COEFFICIENTS];
    UNROLLED
    for (int c = 0; c < FIT_COEFFICIENTS; c++)
        a[c] = splat(fit->a[c]);
    return thermo_of_coefficients(a, at);
}

/* `fits` rise in T, and the last has no upper end, as with a system's members. */
INLINE lane_thermo thermo_of_fits(const eqc_fit *fits, const lane_temperatures *at)
{
    while (at->lowest > fits->t_max)
        fits++;
    vec a[FIT_COEFFICIENTS];
    UNROLLED
    for (int c = 0; c < FIT_COEFFICIENTS; c++)
        a[c] = splat(fits->a[c]);
    while (at->highest > fits->t_max) {
        const mask above = less(splat(fits->t_max), at->t);
        fits++;
        UNROLLED
        for (int c = 0; c < FIT_COEFFICIENTS; c++)
            a[c] = choose(above, splat(fits->a[c]), a[c]);
    }
    return thermo_of_coefficients(a, at);
}

#endif
