/* The two equations that remain, in ln V and ln T, once the balances are met. */
#ifndef EQC_EQUATIONS_H
#define EQC_EQUATIONS_H

#include "phase_set.h"
#include "solve/path_step.h"

INLINE linear change_of_log_pressure(const group *self, int n, bool finds_t)
{
    const vec *moles = row_of(self, n), per_mole = 1 / self->gas_moles;
    linear change = {-moles[n + 1 + finds_t] * per_mole, moles[n] * per_mole - 1,
                     finds_t ? moles[n + 1] * per_mole + 1 : splat(0)};
    if (finds_t && self->with_phases)
        change.by_temperature = choose(self->phases->melting, splat(0), change.by_temperature);
    return change;
}

typedef enum {
    ENERGY,
    ENTHALPY,
    ENTROPY
} heat_measure;

/* Over RT, or for the entropy over R. */
INLINE linear change_of_heat(const group *self, int n, heat_measure measure)
{
    const vec *moles = row_of(self, n), *energy = row_of(self, n + 1);
    linear change = {-energy[n + 2], energy[n], energy[n + 1] + self->frozen_cv};
    if (measure == ENTROPY) {
        change.by_volume += self->gas_moles;
    } else if (measure == ENTHALPY) {
        change.now -= moles[n + 2];
        change.by_volume += moles[n];
        change.by_temperature += moles[n + 1] + self->gas_moles;
    }
    if (self->with_phases && any(self->phases->melting)) {
        const lane_phases *set = self->phases;
        change.by_temperature =
            choose(set->melting, measure == ENTROPY ? set->latent_entropy : set->latent_enthalpy,
                   change.by_temperature);
        if (measure == ENTROPY)
            change.now = choose(set->melting, change.now + melting_entropy_offset(set), change.now);
    }
    return change;
}

/* The miss on the pair's h, u or s, which a step should make 0. */
INLINE linear thermal_miss(const vector_tables *tables, const group *self, eqc_pair pair)
{
    const int n = ELEMENTS(tables);
    linear miss = change_of_heat(self, n,
                                 gives_entropy(pair) ? ENTROPY
                                 : pair == EQC_HP    ? ENTHALPY
                                                     : ENERGY);
    const vec wanted = self->goal.target;
    if (gives_entropy(pair)) {
        miss.now += entropy_of(tables, self) - wanted;
        return miss;
    }
    const vec content = pair == EQC_HP ? self->energy + self->gas_moles : self->energy;
    vec shortfall = content * log_residual(wanted / (content * self->now.temperature));
    if (tables->phase_count) /* phases can lie below the gases' ground states */
        shortfall = choose(self->has_phases | at_most(wanted, splat(0)),
                           wanted * self->now.inverse_temperature - content, shortfall);
    miss.now -= shortfall;
    return miss;
}

#endif
