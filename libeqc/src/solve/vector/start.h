/* Loading a group's problem, and choosing where its iteration starts. */
#ifndef EQC_START_H
#define EQC_START_H

#include "fits.h"
#include "load.h"
#include "starved_start.h"

/* ln(p_ref V / R) */
INLINE vec log_volume_at(const group *self, vec density)
{
    return vec_log(self->feed.mass * (REFERENCE_PRESSURE / EQC_GAS_CONSTANT) / density);
}

/* Roughly ln(p/p_ref), were the gas all atoms at 6000 K. */
INLINE vec log_atomic_pressure(const group *self, eqc_pair pair)
{
    return gives_pressure(pair) ? self->goal.log_second : log(6000) - self->goal.log_second;
}

/* A rule of thumb: molecules store about 1.45 RT an atom, or 2.1 with their p v, until breaking
 * bonds takes over, which happens sooner in a thin gas. Fuel that is left over keeps its heat of
 * combustion, about 105 kJ a mole of valence whatever the fuel (Thornton's rule), and 30 more where
 * there is oxidiser enough to make it CO and H2. */
INLINE vec temperature_from_energy(const group *self, eqc_pair pair)
{
    const vec fuel = self->feed.fuel,
              half_burnt = vec_clamp(fuel, splat(0), 2.5 * self->feed.totals[0]);
    const vec unburnt = fuel * (105e3 / EQC_GAS_CONSTANT) + half_burnt * (30e3 / EQC_GAS_CONSTANT);
    const vec heat =
        vec_clamp(self->goal.target - unburnt, 0.1 * self->goal.target, self->goal.target);
    const vec thinness = vec_max(1 - 0.04 * log_atomic_pressure(self, pair), splat(0.5));
    const vec estimate = vec_clamp(
        vec_min(heat * (gives_pressure(pair) ? 1 / 2.1 : 1 / 1.45), 35 * vec_sqrt(heat) / thinness),
        splat(100), splat(50000));
    /* With less energy than any gas has, there must be a phase. */
    return choose(less(splat(0), self->goal.target), estimate, splat(1000));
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
    self->goal.log_second = gives_pressure(job->request->pair)
                                ? vec_log(self->goal.second * (1 / REFERENCE_PRESSURE))
                                : log_volume_at(self, self->goal.second);
    if (gives_temperature(job->request->pair)) {
        self->running &= within(self->goal.first, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE);
        return;
    }
    self->goal.target = self->goal.first * self->feed.mass * (1 / EQC_GAS_CONSTANT);
    if (gives_entropy(job->request->pair)) {
        self->running &= within(self->goal.target, -LARGEST_GIVEN, LARGEST_GIVEN);
        return;
    }
    self->goal.target -= ground_energy(tables, self);
    self->running &= within(self->goal.target,
                            tables->phase_count ? -LARGEST_GIVEN : SMALLEST_GIVEN, LARGEST_GIVEN);
}

/* A guessed potential, in the kernel's counts. Sets where it makes sense. */
INLINE vec guessed_potential(const kernel_job *job, const group *self, int j, mask *sensible)
{
    const kernel_element *element = &job->tables->elements[j];
    const vec given =
        load_column(&job->request->guess_potentials, (size_t)element->balance, &self->rows);
    *sensible = within(given, -1e4, 1e4);
    return element->scale == 1 ? given : given / element->scale;
}

/* Undoes what store_potentials() does for shifted constraints. */
OUT_OF_LINE void shift_guess(const vector_tables *tables, vec *potentials)
{
    vec shifted = splat(0);
    for (int j = 0; j < ELEMENTS(tables); j++)
        if (tables->elements[j].shift != 0)
            shifted += tables->elements[j].shift * potentials[j];
    for (int j = 0; j < ELEMENTS(tables); j++)
        if (!tables->elements[j].is_constraint)
            potentials[j] -= shifted * tables->elements[j].divisor;
}

/* Takes the warm start in the lanes where it makes sense. */
INLINE void load_guess(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const block_request *request = job->request;
    const int n = ELEMENTS(tables);
    lane_iterate *now = &self->now;
    now->temperature = load_column(&request->guess_temperature, 0, &self->rows);
    const vec density = load_column(&request->guess_density, 0, &self->rows);
    mask sensible, warm = within(now->temperature, KERNEL_MIN_TEMPERATURE, KERNEL_MAX_TEMPERATURE) &
                          within(density, SMALLEST_GIVEN, LARGEST_GIVEN);
    if (!any(warm))
        return;
    const vec inverse = 1 / now->temperature;
    FOR_RANGE (j, 0, n) {
        now->potentials[j] = guessed_potential(job, self, j, &sensible);
        warm &= sensible | less(splat(0), self->feed.absent[j]);
    }
    if (tables->has_constraints)
        shift_guess(tables, now->potentials);
    FOR_RANGE (j, 0, n)
        now->potentials[j] = choose(less(splat(0), self->feed.absent[j]), splat(NOWHERE),
                                    now->potentials[j] - tables->ground[j] * inverse);
    if (tables->has_ions) {
        const vec potential =
            guessed_potential(job, self, n, &sensible) - tables->ground[n] * inverse;
        warm &= sensible;
        now->electron_potential = choose(warm, potential, splat(0));
    }
    now->log_capacity = log_volume_at(self, density * now->temperature);
    self->warm = warm;
    if (tables->phase_count) {
        now->inverse_temperature = inverse;
        now->log_temperature = vec_log(now->temperature);
        recall_phases(tables, self, warm);
    }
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
    /* A mole of atoms makes about 0.7 of gas. */
    const vec cold = gives_pressure(pair) ? log(0.7) - self->goal.log_second
                                          : self->goal.log_second - self->now.log_temperature;
    self->now.log_capacity = choose(self->warm, self->now.log_capacity, cold);
}

/* A warm start that follows no path has too few steps to gain by it, unless its ions are so few
 * that they may need the shift which waking gives them. */
INLINE void put_ions_to_sleep(const kernel_job *job, group *self)
{
    mask asleep = at_most(self->now.temperature, splat(job->tables->t_ionised)) &
                  is_zero(self->feed.gross_charge);
    if (!job->request->path)
        asleep &= ~self->warm | less(self->now.electron_potential, splat(0.5 * LOG_FEWEST_IONS));
    self->now.ion_shift = choose(asleep, splat(LOG_DORMANT), splat(0));
    self->with_ions = any(~asleep);
}

/* Readies a group for a round, with all its gases and no phases. */
INLINE void reset_group(const vector_tables *tables, group *self)
{
    self->deadline = self->now.iterations + MAX_ITERATIONS;
    self->converged = self->unsettled = self->dormant = self->ions_due = self->gases_due =
        self->has_phases = self->on_path = no_lanes();
    self->needs_basis = ~no_lanes();
    self->run_ends = WHOLE_RUNS(tables);
    self->with_phases = false;
}

INLINE void copy_feed(const vector_tables *tables, group *to, const group *from)
{
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        to->feed.totals[j] = from->feed.totals[j];
        to->feed.absent[j] = from->feed.absent[j];
    }
    to->feed.scale = from->feed.scale;
    to->feed.mass = from->feed.mass;
    to->feed.electrons = from->feed.electrons;
    to->feed.gross_charge = from->feed.gross_charge;
    to->feed.fuel = from->feed.fuel;
    to->valid_feed = from->valid_feed;
}

/* Loads the groups' rows, and leaves the fits evaluated at the start. */
OUT_OF_LINE void start_groups(const kernel_job *job, const group_list *groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    const block_request *request = job->request;
    const bool feeds_differ =
        request->amounts.stride != 0 || request->constraint_totals.stride != 0;
    FOR_GROUPS (self, groups) {
        if (self == groups->members[0] || feeds_differ)
            load_feed(job, self);
        else
            copy_feed(tables, self, groups->members[0]);
    }
    FOR_GROUPS (self, groups) {
        load_target(job, self);
        self->now.electron_potential = self->now.ion_shift = self->now.last_heating =
            self->now.iterations = splat(0);
        self->warm = no_lanes();
        self->with_ions = false;
        reset_group(tables, self);
        if (request->guess_temperature.data)
            load_guess(job, self);
    }
    FOR_GROUPS (self, groups)
        start_temperature(self, request->pair, finds_t);
    FOR_GROUPS (self, groups) {
        start_volume(self, request->pair);
        if (tables->has_ions)
            put_ions_to_sleep(job, self);
        if (self->with_phases && !finds_t)
            keep_phases_in_range(tables, self);
    }
    FOR_GROUPS (self, groups)
        evaluate_fits(tables, self, 0, finds_t);
    FOR_GROUPS (self, groups)
        if (any(~self->warm))
            start_cold(tables, self, ~self->warm);
    if (tables->phase_count && tables->burns)
        FOR_GROUPS (self, groups)
            start_starved(tables, self);
    if (tables->has_many_gases)
        FOR_GROUPS (self, groups)
            lay_gases_dormant(tables, self);
}

#endif
