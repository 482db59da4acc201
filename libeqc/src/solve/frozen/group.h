/* As many frozen states as a vector has lanes, each at a trial temperature. */
#ifndef EQC_FROZEN_GROUP_H
#define EQC_FROZEN_GROUP_H

#include "composition.h"
#include "model/pairs.h"

typedef struct {
    composition mixture;
    lane_temperatures at;
    vec first, second;
    vec mixing;    /* entropy, over R */
    vec low, high; /* K */
    vec step;
    mask running, too_cold, too_hot;
    lane_rows rows;
} group;

/* ln(p / p_ref), or 0 where there is no gas. */
INLINE vec log_pressure(const group *self, vec pressure)
{
    return choose(less(splat(0), self->mixture.gas_moles),
                  vec_log(pressure * (1 / REFERENCE_PRESSURE)), splat(0));
}

INLINE vec pressure_over_density(const group *self)
{
    return self->mixture.gas_moles * EQC_GAS_CONSTANT * self->at.t / self->mixture.mass;
}

INLINE vec pressure_of(const group *self, eqc_pair pair)
{
    return gives_pressure(pair) ? self->second : self->second * pressure_over_density(self);
}

INLINE vec entropy_of(const group *self, eqc_pair pair, const lane_thermo *sums)
{
    return sums->s + self->mixing -
           self->mixture.gas_moles * log_pressure(self, pressure_of(self, pair));
}

INLINE void set_temperature(group *self, vec temperature)
{
    self->at.t = temperature;
    self->at.inverse = 1 / temperature;
    self->at.log_t = vec_log(temperature);
    renew_fit(&self->mixture, temperature);
}

/* How far the h or u, over RT, or the s, over R, is above the pair's. */
INLINE vec miss_on_pair(const group *self, eqc_pair pair, const lane_thermo *sums)
{
    const vec given = self->first * self->mixture.mass * (1 / EQC_GAS_CONSTANT);
    if (gives_entropy(pair))
        return entropy_of(self, pair, sums) - given;
    return sums->h - (gives_pressure(pair) ? splat(0) : self->mixture.gas_moles) -
           given * self->at.inverse;
}

/* Of the sum of cp/R, by ln T. */
INLINE vec half_slope_of_cp(const group *self)
{
    const vec *a = self->mixture.fit, t = self->at.t, inverse = self->at.inverse;
    return t * (0.5 * a[3] + t * (a[4] + t * (1.5 * a[5] + t * (2 * a[6])))) -
           (a[0] * inverse + 0.5 * a[1]) * inverse;
}

#endif
