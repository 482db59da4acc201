/* A flow's own conditions as the kernel's two equations, so that a station takes one solve and not
 * a search over many (docs/flows.md). A lane starts on its pair, and joins the path once it is
 * near. */
#ifndef EQC_PATH_H
#define EQC_PATH_H

#include "equations.h"

/* The residual, and the steps in ln V and ln T, from which a lane joins the path. */
#define JOINING_STEP 0.25
/* The longest step along it. */
#define LONGEST_PATH_STEP 0.4
/* A sonic point takes gamma for a constant, so it gains only about two digits a step. */
#define LAST_SONIC_STEP 2e-8

/* A state in SI units a kg, and what a step does to it. */
typedef struct {
    vec p, v, h, gamma;
    linear dp, dh;
} path_state;

INLINE linear scaled(linear change, vec factor)
{
    return (linear){change.now * factor, change.by_volume * factor, change.by_temperature * factor};
}

INLINE path_state path_state_of(const vector_tables *tables, const group *self)
{
    const int n = ELEMENTS(tables);
    const vec rt = EQC_GAS_CONSTANT * self->now.temperature / self->feed.mass;
    const vec capacity = vec_exp(self->now.log_capacity),
              p = self->gas_moles * REFERENCE_PRESSURE / capacity;
    const linear log_p = change_of_log_pressure(self, n, true);
    const vec cv = row_of(self, n + 1)[n + 1] + self->frozen_cv;
    return (path_state){
        .p = p,
        .v = capacity * rt * (1 / REFERENCE_PRESSURE),
        .h = (self->energy + self->gas_moles +
              ground_energy(tables, self) * self->now.inverse_temperature) *
             rt,
        .gamma =
            self->gas_moles * log_p.by_temperature * log_p.by_temperature / cv - log_p.by_volume,
        .dp = scaled(log_p, p),
        .dh = scaled(change_of_heat(self, n, ENTHALPY), rt),
    };
}

/* A function of p, v and h, from its value and its derivatives by them. */
INLINE linear miss_of(const path_state *at, vec value, vec by_p, vec by_v, double by_h)
{
    return (linear){value + by_p * at->dp.now + by_h * at->dh.now,
                    by_p * at->dp.by_volume + by_v * at->v + by_h * at->dh.by_volume,
                    by_p * at->dp.by_temperature + by_h * at->dh.by_temperature};
}

typedef struct {
    vec p, v, h, rate;
} path_origin;

INLINE linear hugoniot_miss(const path_state *at, const path_origin *from)
{
    const vec rise = at->p - from->p, mean_volume = 0.5 * (at->v + from->v);
    return miss_of(at, at->h - from->h - rise * mean_volume, -mean_volume, -0.5 * rise, 1);
}

/* The condition that picks the station out of the Hugoniot or the isentrope. */
INLINE linear station_miss(path_kind kind, const path_state *at, const path_origin *from)
{
    const vec rise = at->p - from->p, shrinkage = from->v - at->v, square = from->rate * from->rate;
    const vec half_gamma = 0.5 * at->gamma;
    switch (kind) {
    case PATH_SHOCK: return miss_of(at, rise - square * shrinkage, splat(1), square, 0);
    case PATH_PISTON: return miss_of(at, rise * shrinkage - square, shrinkage, -rise, 0);
    case PATH_DETONATION:
        return miss_of(at, rise * at->v - at->gamma * at->p * shrinkage,
                       at->v - at->gamma * shrinkage, rise + at->gamma * at->p, 0);
    case PATH_THROAT:
        return miss_of(at, at->h + half_gamma * at->p * at->v - from->h, half_gamma * at->v,
                       half_gamma * at->p, 1);
    default:
        return miss_of(at, at->h + 0.5 * square * at->v * at->v - from->h, splat(0), square * at->v,
                       1);
    }
}

/* Replaces the step in ln V and ln T in the lanes that are on the path. */
OUT_OF_LINE void follow_path(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const flow_path *path = job->request->path;
    const int n = ELEMENTS(tables);
    const mask melting = melting_lanes(self);
    const vec heating = choose(melting, splat(0), vec_abs(self->step[n + 1]));
    self->on_path |=
        self->running & less(vec_max(self->residual, vec_max(vec_abs(self->step[n]), heating)),
                             splat(JOINING_STEP));
    if (!any(self->on_path))
        return;

    const path_origin from = {
        load_rows(path->pressure, &self->rows), load_rows(path->volume, &self->rows),
        load_rows(path->enthalpy, &self->rows), load_rows(path->rate, &self->rows)};
    const path_state at = path_state_of(tables, self);
    const linear a = station_miss(path->kind, &at, &from);
    const linear b = gives_entropy(job->request->pair) ? thermal_miss(tables, self, EQC_SP)
                                                       : hugoniot_miss(&at, &from);
    const vec inverse = 1 / (a.by_volume * b.by_temperature - a.by_temperature * b.by_volume);
    const vec swelling = (a.by_temperature * b.now - a.now * b.by_temperature) * inverse;
    const vec warming = (a.now * b.by_volume - a.by_volume * b.now) * inverse;
    const vec length = vec_max(vec_abs(swelling), choose(melting, splat(0), vec_abs(warming)));
    const vec share = vec_min(splat(1), LONGEST_PATH_STEP / length);
    self->step[n] = choose(self->on_path, share * swelling, self->step[n]);
    self->step[n + 1] =
        choose(self->on_path, choose(melting, warming, share * warming), self->step[n + 1]);
}

#endif
