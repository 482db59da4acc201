/* One damped Newton step, for all six pairs. */
#ifndef EQC_STEP_H
#define EQC_STEP_H

#include "linearise.h"

/* A step that changes no ln(moles) by more than this is the last. Its square is the error. */
#define LAST_STEP 1e-5
/* A species may always rise by this much in ln(moles), and from far below up to LOG_CEILING. */
#define FREE_RISE 1.5
#define LOG_CEILING (-3.0)

/* by_volume * d ln V + by_temperature * d ln T = right */
typedef struct {
    vec by_volume, by_temperature, right;
} equation;

INLINE equation pressure_equation(const group *self, int n, bool finds_t)
{
    const vec *moles = self->matrix[n], per_mole = 1 / self->gas_moles;
    const vec shortfall =
        self->goal.log_pressure + self->now.log_capacity - vec_log(self->gas_moles);
    return (equation){moles[n] * per_mole - 1, finds_t ? moles[n + 1] * per_mole + 1 : splat(0),
                      shortfall + moles[n + 1 + finds_t] * per_mole};
}

INLINE equation thermal_equation(const group *self, int n, eqc_pair pair)
{
    const vec *moles = self->matrix[n], *energy = self->matrix[n + 1];
    equation result = {energy[n], energy[n + 1] + self->frozen_cv, energy[n + 2]};
    if (gives_entropy(pair)) {
        vec entropy =
            self->energy + self->gas_moles - self->feed.electrons * self->now.electron_potential;
        FOR_RANGE (j, 0, n)
            entropy -= self->feed.totals[j] * self->now.potentials[j];
        result.by_volume += self->gas_moles;
        result.right += self->goal.target - entropy;
        return result;
    }
    vec content = self->energy;
    if (pair == EQC_HP) {
        content += self->gas_moles;
        result.by_volume += moles[n];
        result.by_temperature += moles[n + 1] + self->gas_moles;
        result.right += moles[n + 2];
    }
    result.right += content * log_residual(self->goal.target / (content * self->now.temperature));
    return result;
}

/* Sets the step in ln V and ln T. */
INLINE void solve_state(group *self, int n, eqc_pair pair, bool finds_t)
{
    vec *step = self->step;
    equation pressure = {splat(1), splat(0), splat(0)};
    if (gives_pressure(pair))
        pressure = pressure_equation(self, n, finds_t);
    const vec inverse = gives_pressure(pair) ? 1 / pressure.by_volume : pressure.by_volume;
    step[n] = pressure.right * inverse;
    step[n + 1] = splat(0);
    if (!finds_t)
        return;

    const equation thermal = thermal_equation(self, n, pair);
    const vec expansion = -pressure.by_temperature * inverse;
    const vec capacity =
        vec_max(self->frozen_cv, thermal.by_temperature + thermal.by_volume * expansion);
    /* While the balances are far off, the energy says little about T, and the entropy less. */
    const vec caution = 1 + (gives_entropy(pair) ? 2.5 : 0.3) * self->residual * self->residual;
    const vec wanted = (thermal.right - thermal.by_volume * step[n]) / (capacity * caution);
    /* A step back over a long one is cut short, which ends any see-saw across a steep rise. */
    const vec reach =
        choose(less(wanted * self->now.last_heating, splat(0)),
               vec_max(0.6 * vec_abs(self->now.last_heating), splat(0.03)), splat(0.7));
    const vec heating = vec_clamp(wanted, -reach, reach);
    /* ln(moles) is nearly linear in 1/T, so the step is taken in that. */
    step[n + 1] = heating / (1 + 0.5 * heating);
    step[n] += expansion * step[n + 1];
}

/* Completes the step, and stops the lanes for which it is the last. */
INLINE void complete_step(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    vec *step = self->step;
    self->electron_step = substitute_back(tables, self, step, finds_t, true);

    vec size = vec_abs(step[n]) + tables->most_atoms[n] * vec_abs(self->electron_step);
    if (finds_t)
        size += (self->largest_energy + 1) * vec_abs(step[n + 1]);
    FOR_RANGE (j, 0, n)
        size += tables->most_atoms[j] * vec_abs(step[j]);

    self->now.iterations = count_up(self->now.iterations, self->running);
    self->converged |= self->running & at_most(size, splat(LAST_STEP));
    self->running &= less(splat(LAST_STEP), size) & less(size, splat(INFINITY));
    self->step_size = size;
}

/* Where the major species are right but too few, the traces gain only one e-fold a step, and are
 * then lost in rounding. */
INLINE void set_aside_crawling(group *self)
{
    const mask slow = less(splat(1e3), self->dependence) & less(splat(0.5), self->step_size);
    const mask lost = less(splat(10 * MAX_DEPENDENCE), self->dependence);
    const mask crawling = self->running & less(self->residual, splat(1e-2)) & (slow | lost);
    self->unsettled |= crawling;
    self->running &= ~crawling;
}

/* Finds the share of the step that lets no species overshoot. */
INLINE void damp_step(const vector_tables *tables, group *self, bool finds_t)
{
    self->share = splat(1);
    const mask bold = self->running & less(splat(FREE_RISE), self->step_size);
    if (!any(bold))
        return;
    const whole_step step = gather_step(tables, self->step, self->electron_step);
    vec excess = splat(1);
    FOR_SPECIES (k, run, tables) {
        const vec room = vec_max(LOG_CEILING - self->species[k].log_moles, splat(FREE_RISE));
        const vec rise = log_change(tables, self, k, run, &step, finds_t);
        excess = vec_max(rough_quotient(rise, room), excess);
    }
    self->share = choose(bold, 1 / excess, splat(1));
}

INLINE void take_step(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    const mask moving = self->running;
    const vec share = self->share, *step = self->step;
    FOR_RANGE (j, 0, n)
        self->now.potentials[j] =
            choose(moving, self->now.potentials[j] + share * step[j], self->now.potentials[j]);
    self->now.electron_potential =
        choose(moving, self->now.electron_potential + share * self->electron_step,
               self->now.electron_potential);
    vec capacity_step = share * step[n];
    if (finds_t) {
        const vec inverse = self->now.inverse_temperature * (1 - share * step[n + 1]);
        const vec log_temperature = -vec_log(inverse),
                  heating = log_temperature - self->now.log_temperature;
        capacity_step -= heating;
        self->now.last_heating = choose(moving, heating, self->now.last_heating);
        self->now.temperature = choose(moving, 1 / inverse, self->now.temperature);
        self->now.inverse_temperature = choose(moving, inverse, self->now.inverse_temperature);
        self->now.log_temperature = choose(moving, log_temperature, self->now.log_temperature);
        self->running &= within(inverse, 1 / KERNEL_MAX_TEMPERATURE, 1 / KERNEL_MIN_TEMPERATURE);
    }
    self->now.log_capacity =
        choose(moving, self->now.log_capacity + capacity_step, self->now.log_capacity);
}

#endif
