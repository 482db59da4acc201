/* A flow's two conditions on a state, and Newton's step towards them (docs/flows.md). The vector
 * kernel and the frozen solver share them. */
#ifndef EQC_PATH_STEP_H
#define EQC_PATH_STEP_H

#include "base/lanes/lane_math.h"
#include "base/lanes/lane_rows.h"
#include "request.h"

/* The longest step along a path, in ln V and ln T. */
#define LONGEST_PATH_STEP 0.4

/* What a step changes something by: now + by_volume * d ln V + by_temperature * d ln T. In a lane
 * that is melting, the moles that have melted stand in for d ln T. */
typedef struct {
    vec now, by_volume, by_temperature;
} linear;

/* A state in SI units a kg, and what a step does to it. */
typedef struct {
    vec p, v, h, gamma;
    linear dp, dh;
    vec gamma_by_temperature; /* 0 if it is not known */
} path_state;

typedef struct {
    vec p, v, h, rate;
} path_origin;

INLINE path_origin load_origin(const flow_path *path, const lane_rows *rows)
{
    return (path_origin){load_rows(path->pressure, rows), load_rows(path->volume, rows),
                         load_rows(path->enthalpy, rows), load_rows(path->rate, rows)};
}

/* A function of p, v and h, from its value and its derivatives by them. */
INLINE linear miss_of(const path_state *at, vec value, vec by_p, vec by_v, double by_h)
{
    return (linear){value + by_p * at->dp.now + by_h * at->dh.now,
                    by_p * at->dp.by_volume + by_v * at->v + by_h * at->dh.by_volume,
                    by_p * at->dp.by_temperature + by_h * at->dh.by_temperature};
}

INLINE linear hugoniot_miss(const path_state *at, const path_origin *from)
{
    const vec rise = at->p - from->p, mean_volume = 0.5 * (at->v + from->v);
    return miss_of(at, at->h - from->h - rise * mean_volume, -mean_volume, -0.5 * rise, 1);
}

/* A shock changes the velocity by sqrt(rise * shrinkage). The part of that along the stream is its
 * loss of speed, and the rest turns it. */
INLINE linear deflection_miss(const path_state *at, const path_origin *from, vec turning)
{
    const vec rise = at->p - from->p, shrinkage = from->v - at->v;
    const vec loss_by_p = from->v / from->rate, loss = rise * loss_by_p;
    const vec sideways = turning * (from->rate - loss);
    return miss_of(at, rise * shrinkage - loss * loss - sideways * sideways,
                   shrinkage - 2 * loss_by_p * (loss - turning * sideways), -rise, 0);
}

INLINE linear sonic_miss(path_kind kind, const path_state *at, const path_origin *from)
{
    const vec rise = at->p - from->p, shrinkage = from->v - at->v, half_gamma = 0.5 * at->gamma;
    const bool is_throat = kind == PATH_THROAT;
    linear miss = is_throat ? miss_of(at, at->h + half_gamma * at->p * at->v - from->h,
                                      half_gamma * at->v, half_gamma * at->p, 1)
                            : miss_of(at, rise * at->v - at->gamma * at->p * shrinkage,
                                      at->v - at->gamma * shrinkage, rise + at->gamma * at->p, 0);
    miss.by_temperature +=
        at->p * (is_throat ? 0.5 * at->v : -shrinkage) * at->gamma_by_temperature;
    return miss;
}

/* The condition that picks the station out of the Hugoniot or the isentrope. */
INLINE linear station_miss(const flow_path *path, const lane_rows *rows, const path_state *at,
                           const path_origin *from)
{
    const vec rise = at->p - from->p, shrinkage = from->v - at->v, square = from->rate * from->rate;
    switch (path->kind) {
    case PATH_SHOCK: return miss_of(at, rise - square * shrinkage, splat(1), square, 0);
    case PATH_PISTON: return miss_of(at, rise * shrinkage - square, shrinkage, -rise, 0);
    case PATH_DEFLECTION: return deflection_miss(at, from, load_rows(path->turning, rows));
    case PATH_FLUX:
        return miss_of(at, at->h + 0.5 * square * at->v * at->v - from->h, splat(0), square * at->v,
                       1);
    default: return sonic_miss(path->kind, at, from);
    }
}

typedef struct {
    vec swelling, warming; /* in ln V and ln T */
} path_step;

INLINE path_step step_to_meet(linear a, linear b)
{
    const vec inverse = 1 / (a.by_volume * b.by_temperature - a.by_temperature * b.by_volume);
    return (path_step){(a.by_temperature * b.now - a.now * b.by_temperature) * inverse,
                       (a.now * b.by_volume - a.by_volume * b.now) * inverse};
}

#endif
