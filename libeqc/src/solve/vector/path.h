/* A flow's own conditions as the kernel's two equations, so that a station takes one solve and not
 * a search over many (docs/flows.md). A lane starts on its pair, and joins the path once it is
 * near. */
#ifndef EQC_PATH_H
#define EQC_PATH_H

#include "equations.h"

/* The residual, and the steps in ln V and ln T, from which a lane joins the path. */
#define JOINING_STEP 0.25
/* A sonic point takes gamma for a constant, so it gains only about two digits a step. */
#define LAST_SONIC_STEP 1e-8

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

    const path_origin from = load_origin(path, &self->rows);
    const path_state at = path_state_of(tables, self);
    const path_step step =
        step_to_meet(station_miss(path, &self->rows, &at, &from),
                     gives_entropy(job->request->pair) ? thermal_miss(tables, self, EQC_SP)
                                                       : hugoniot_miss(&at, &from));
    const vec swelling = step.swelling, warming = step.warming;
    const vec length = vec_max(vec_abs(swelling), choose(melting, splat(0), vec_abs(warming)));
    const vec share = vec_min(splat(1), LONGEST_PATH_STEP / length);
    self->step[n] = choose(self->on_path, share * swelling, self->step[n]);
    self->step[n + 1] =
        choose(self->on_path, choose(melting, warming, share * warming), self->step[n + 1]);
}

#endif
