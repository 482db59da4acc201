/* A frozen station in one solve: Newton's method on a flow's two conditions, in ln V and ln T. */
#ifndef EQC_FROZEN_FOLLOW_H
#define EQC_FROZEN_FOLLOW_H

#include "group.h"
#include "solve/path_step.h"

enum {
    MOST_PATH_STEPS = 12
};

/* The square of a step this small is lost in rounding. */
#define LAST_PATH_STEP 1e-7

INLINE path_state path_state_of(const group *self, const lane_thermo *sums)
{
    const vec gas = self->mixture.gas_moles, p = self->second, per_cv = 1 / (sums->cp - gas);
    const vec rt = EQC_GAS_CONSTANT * self->at.t / self->mixture.mass;
    return (path_state){
        .p = p,
        .v = gas * rt / p,
        .h = sums->h * rt,
        .gamma = sums->cp * per_cv,
        .dp = {splat(0), -p, p},
        .dh = {splat(0), splat(0), sums->cp * rt},
        .gamma_by_temperature = -2 * half_slope_of_cp(self) * gas * per_cv * per_cv,
    };
}

/* exp(x), to second order. */
INLINE vec factor_of(vec x)
{
    return (2 + x) / (2 - x);
}

/* Moves T, and the pressure in `second`. A lane whose step leaves the range stops where it is, and
 * stays running. Returns the lanes that have moved and have further to go. */
INLINE mask step_along(group *self, const block_request *request)
{
    const lane_thermo sums = thermo_of_coefficients(self->mixture.fit, &self->at);
    const path_origin from = load_origin(request->path, &self->rows);
    const path_state at = path_state_of(self, &sums);
    const vec gas = self->mixture.gas_moles;
    const path_step step =
        step_to_meet(station_miss(request->path, &self->rows, &at, &from),
                     gives_entropy(request->pair)
                         ? (linear){miss_on_pair(self, EQC_SP, &sums), gas, sums.cp - gas}
                         : hugoniot_miss(&at, &from));
    const vec length = vec_abs(step.swelling) + vec_abs(step.warming);
    const vec share = vec_min(splat(1), 2 * LONGEST_PATH_STEP / length);
    const vec t = self->at.t * factor_of(share * step.warming),
              p = self->second * factor_of(share * (step.warming - step.swelling));
    const mask moves = self->running & less(length, splat(INFINITY)) &
                       within(t, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE) &
                       within(p, SMALLEST_GIVEN, LARGEST_GIVEN);
    self->running &= ~(moves & at_most(length, splat(LAST_PATH_STEP)) &
                       less(self->mixture.t_min, t) & at_most(t, self->mixture.t_max));
    self->second = choose(moves, p, self->second);
    set_temperature(self, choose(moves, t, self->at.t));
    return moves & self->running;
}

/* From states near those of the pair. The lanes that are left running have no answer. */
OUT_OF_LINE void follow_path(group *groups, int count, const block_request *request)
{
    unsigned moving = (1U << count) - 1;
    for (group *self = groups; self < groups + count; self++) {
        self->running = self->mixture.valid;
        self->high = splat(INFINITY);
    }
    for (int steps = 0; moving && steps < MOST_PATH_STEPS; steps++)
        FOR_ROWS (i, moving)
            moving &= any(step_along(&groups[i], request)) ? moving : ~(1U << i);
}

#endif
