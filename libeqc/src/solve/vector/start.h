/* Loading a group's problem, and choosing where its iteration starts. */
#ifndef EQC_START_H
#define EQC_START_H

#include "first_guess.h"
#include "fits.h"
#include "load.h"

INLINE vec log_capacity_at(const group *self, vec density)
{
    return vec_log(self->feed.mass * (REFERENCE_PRESSURE / EQC_GAS_CONSTANT) /
                   (density * self->now.temperature));
}

/* Roughly ln(p/p_ref), were the gas all atoms at 6000 K. */
INLINE vec log_atomic_pressure(const group *self, eqc_pair pair)
{
    if (gives_pressure(pair))
        return self->goal.log_pressure;
    return rough_log(self->goal.second * (6000 * EQC_GAS_CONSTANT / REFERENCE_PRESSURE) /
                     self->feed.mass);
}

/* A rule of thumb: molecules store about 1.5 RT an atom, until breaking bonds takes over, which
 * happens sooner in a thin gas. Fuel that is left over keeps its heat of combustion, about 105 kJ
 * a mole of valence whatever the fuel (Thornton's rule). */
INLINE vec temperature_from_energy(const group *self, eqc_pair pair)
{
    const vec unburnt = self->feed.fuel * (105e3 / EQC_GAS_CONSTANT);
    const vec heat =
        vec_clamp(self->goal.target - unburnt, 0.1 * self->goal.target, self->goal.target) *
        (gives_pressure(pair) ? 0.9 : 1);
    const vec thinness = vec_max(1 - 0.055 * log_atomic_pressure(self, pair), splat(0.5));
    return vec_clamp(vec_min(heat * (1 / 1.5), 36 * vec_sqrt(heat) / thinness), splat(100),
                     splat(50000));
}

/* Another: entropy counts particles, whose number an atom grows steadily from 1/2 in a cold gas of
 * molecules to 2 in a plasma. The entropy of one is Sackur and Tetrode's, at 6000 K. */
INLINE vec temperature_from_entropy(const group *self, eqc_pair pair)
{
    const vec one = 32.3 + 1.5 * rough_log(self->feed.mass) - log_atomic_pressure(self, pair);
    return vec_clamp(14500 * (self->goal.target / one - 0.47), splat(1100), splat(20000));
}

INLINE void load_target(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    self->goal.first = load_column(&job->request->first, 0, &self->rows);
    self->goal.second = load_column(&job->request->second, 0, &self->rows);
    self->running = self->valid_feed & within(self->goal.second, SMALLEST_GIVEN, LARGEST_GIVEN);
    if (gives_pressure(job->request->pair))
        self->goal.log_pressure = vec_log(self->goal.second * (1 / REFERENCE_PRESSURE));
    if (gives_temperature(job->request->pair)) {
        self->running &= within(self->goal.first, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE);
        return;
    }
    self->goal.target = self->goal.first * self->feed.mass * (1 / EQC_GAS_CONSTANT);
    if (gives_entropy(job->request->pair)) {
        self->running &= within(self->goal.target, -LARGEST_GIVEN, LARGEST_GIVEN);
        return;
    }
    self->goal.target -= self->feed.electrons * tables->ground[ELEMENTS(tables)];
    FOR_RANGE (j, 0, ELEMENTS(tables))
        self->goal.target -= self->feed.totals[j] * tables->ground[j];
    self->running &= within(self->goal.target, SMALLEST_GIVEN, LARGEST_GIVEN);
}

/* Takes the warm start in the lanes where it makes sense. */
INLINE void load_guess(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const block_request *request = job->request;
    const int n = ELEMENTS(tables);
    const vec temperature = load_column(&request->guess_temperature, 0, &self->rows),
              inverse = 1 / temperature;
    const vec density = load_column(&request->guess_density, 0, &self->rows);
    mask warm = within(temperature, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE) &
                within(density, SMALLEST_GIVEN, LARGEST_GIVEN);
    FOR_RANGE (j, 0, n) {
        const vec given =
            load_column(&request->guess_potentials, (size_t)tables->balances[j], &self->rows);
        const mask absent = less(splat(0), self->feed.absent[j]);
        warm &= absent | within(given, -1e4, 1e4);
        self->now.potentials[j] = choose(
            absent, splat(NOWHERE), given * (1 / tables->scales[j]) - tables->ground[j] * inverse);
    }
    if (tables->has_ions) {
        const vec given = load_column(&request->guess_potentials, (size_t)n, &self->rows);
        warm &= within(given, -1e4, 1e4);
        self->now.electron_potential =
            given * (1 / tables->scales[n]) - tables->ground[n] * inverse;
    }
    self->now.temperature = temperature;
    if (gives_pressure(job->request->pair))
        self->now.log_capacity = log_capacity_at(self, density);
    self->warm = warm;
}

INLINE void start_temperature(group *self, eqc_pair pair, bool finds_t)
{
    if (!finds_t)
        self->now.temperature = self->goal.first;
    else if (any(~self->warm))
        self->now.temperature = choose(self->warm, self->now.temperature,
                                       gives_entropy(pair) ? temperature_from_entropy(self, pair)
                                                           : temperature_from_energy(self, pair));
}

INLINE void start_volume(group *self, eqc_pair pair)
{
    self->now.inverse_temperature = 1 / self->now.temperature;
    self->now.log_temperature = vec_log(self->now.temperature);
    if (gives_pressure(pair)) /* a mole of atoms makes about 0.6 of gas */
        self->now.log_capacity =
            choose(self->warm, self->now.log_capacity, log(0.6) - self->goal.log_pressure);
    else
        self->now.log_capacity = log_capacity_at(self, self->goal.second);
}

/* Loads the groups' rows, and leaves the fits evaluated at the start. */
OUT_OF_LINE void start_groups(const kernel_job *job, const group_list *groups, bool finds_t)
{
    const group *leader = groups->members[0];
    FOR_GROUPS (self, groups) {
        if (self == leader || job->request->amounts.stride != 0) {
            load_feed(job, self);
        } else {
            self->feed = leader->feed;
            self->valid_feed = leader->valid_feed;
        }
    }
    FOR_GROUPS (self, groups) {
        load_target(job, self);
        self->now.electron_potential = self->now.last_heating = self->now.iterations = splat(0);
        self->warm = self->converged = self->unsettled = no_lanes();
        if (job->request->guess_temperature.data)
            load_guess(job, self);
    }
    FOR_GROUPS (self, groups)
        start_temperature(self, job->request->pair, finds_t);
    FOR_GROUPS (self, groups)
        start_volume(self, job->request->pair);
    evaluate_fits(job->tables, groups, finds_t);
    FOR_GROUPS (self, groups)
        if (any(~self->warm))
            start_cold(job->tables, self);
}

#endif
