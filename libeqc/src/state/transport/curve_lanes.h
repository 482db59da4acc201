/* A curve at each lane's temperature. */
#ifndef EQC_CURVE_LANES_H
#define EQC_CURVE_LANES_H

#include "curve.h"
#include "state/lane_fits.h"

typedef struct {
    vec value;
    vec exponent; /* dln(value)/dln T */
} curve_point;

INLINE curve_point curve_at(const curve *self, const lane_temperatures *at)
{
    const curve_piece *piece = self->pieces;
    while (at->lowest > piece->t_max)
        piece++;
    vec a = splat(piece->a), b = splat(piece->b), c = splat(piece->c), d = splat(piece->d);
    while (at->highest > piece->t_max) {
        const mask above = less(splat(piece->t_max), at->t);
        piece++;
        a = choose(above, splat(piece->a), a);
        b = choose(above, splat(piece->b), b);
        c = choose(above, splat(piece->c), c);
        d = choose(above, splat(piece->d), d);
    }
    const vec logarithm = a * at->log_t + ((b + c * at->inverse) * at->inverse + d);
    /* It stays finite, so that a lane in which the gas is absent gets exactly nothing from it. */
    return (curve_point){vec_exp(vec_clamp(logarithm, splat(-40), splat(40))),
                         a - (b + 2 * c * at->inverse) * at->inverse};
}

#endif
