/* One damped Newton step, for all six pairs. */
#ifndef EQC_STEP_H
#define EQC_STEP_H

#include "linearise.h"
#include "path.h"
#include "phase_changes.h"
#include "waking.h"

/* A step that changes no ln(moles) by more than this is the last. Its square is the error. */
#define LAST_STEP 1e-5
/* A gas may always rise by this much in ln(moles), and from far below up to LOG_CEILING. */
#define FREE_RISE 2.0
#define LOG_CEILING (-3.0)
/* While a phase evaporates the pressure hardly depends on the volume, and says little about it. */
#define LEAST_STIFFNESS 1e-4
#define LONGEST_SWELLING 2.0

/* The step in ln T that meets the thermal equation, as far as it can be trusted. */
INLINE vec heating_step(const group *self, eqc_pair pair, vec shortfall, vec capacity)
{
    /* While the balances are far off, the energy says little about T, and the entropy less. */
    const vec caution = 1 + (gives_entropy(pair) ? 2.5 : 0.3) * self->residual * self->residual;
    const vec wanted = shortfall / (vec_max(self->frozen_cv, capacity) * caution);
    /* A step back over a long one is cut short, which ends any see-saw across a steep rise. */
    const vec reach =
        choose(less(wanted * self->now.last_heating, splat(0)),
               vec_max(0.6 * vec_abs(self->now.last_heating), splat(0.03)), splat(0.7));
    const vec heating = vec_clamp(wanted, -reach, reach);
    /* ln(moles) is nearly linear in 1/T, so the step is taken in that. An energy is nearly linear
     * in T, and an entropy in ln T. */
    return heating / (1 + (gives_entropy(pair) ? 0.5 : 1) * heating);
}

/* Sets the step in ln V and ln T. */
INLINE void solve_state(const vector_tables *tables, group *self, eqc_pair pair, bool finds_t)
{
    const int n = ELEMENTS(tables);
    vec swelling, expansion = splat(0), heating = splat(0);
    if (gives_pressure(pair)) {
        const linear pressure = change_of_log_pressure(self, n, finds_t);
        const vec excess = pressure.now + vec_log(self->gas_moles) - self->now.log_capacity -
                           self->goal.log_second;
        const vec softness = 1 / vec_max(splat(LEAST_STIFFNESS), -pressure.by_volume);
        swelling = excess * softness;
        expansion = pressure.by_temperature * softness;
    } else { /* a warm start begins in its own volume, where its balances are met */
        swelling = self->goal.log_second - self->now.log_temperature - self->now.log_capacity;
    }
    if (finds_t) {
        const linear miss = thermal_miss(tables, self, pair);
        const vec shortfall = -miss.now - miss.by_volume * swelling,
                  capacity = miss.by_temperature + miss.by_volume * expansion;
        heating = heating_step(self, pair, shortfall, capacity);
        if (self->with_phases)
            heating = choose(self->phases->melting, shortfall / capacity, heating);
        swelling += expansion * heating;
    }
    if (self->with_phases)
        swelling = choose(self->has_phases,
                          vec_clamp(swelling, splat(-LONGEST_SWELLING), splat(LONGEST_SWELLING)),
                          swelling);
    self->step[n] = swelling;
    self->step[n + 1] = heating;
}

OUT_OF_LINE void step_with_phases(const vector_tables *tables, group *self, bool finds_t)
{
    lane_phases *set = self->phases;
    vec amounts[CAPACITY];
    complete_pinned_step(tables, self, self->step, self->electron_step, finds_t, true, amounts);
    for (int i = 0; i < set->most; i++)
        set->slots[i].amount = amounts[i];
}

/* Completes the step, and finds its size. */
INLINE void complete_step(const vector_tables *tables, group *self, bool finds_t)
{
    const int n = ELEMENTS(tables);
    vec *step = self->step;
    if (finds_t && self->with_phases) {
        self->phases->molten = step[n + 1];
        step[n + 1] = choose(self->phases->melting, splat(0), step[n + 1]);
    }
    self->electron_step = substitute_back(tables, self, step, finds_t, true);
    if (self->with_phases)
        step_with_phases(tables, self, finds_t);

    vec size = vec_abs(step[n]) + tables->most_atoms[n] * vec_abs(self->electron_step);
    if (finds_t)
        size += (self->largest_energy + 1) * vec_abs(step[n + 1]);
    FOR_RANGE (j, 0, n)
        size += tables->most_atoms[j] * vec_abs(step[j]);
    self->step_size = size;
    self->now.iterations = count_up(self->now.iterations, self->running);
}

/* Stops the lanes for which this step is the last, and those that give up. */
INLINE void stop_lanes(const kernel_job *job, group *self, bool finds_t, bool rebased)
{
    const vector_tables *tables = job->tables;
    const flow_path *path = job->request->path;
    self->running &= less(self->step_size, splat(WILDEST_STEP));
    if (tables->phase_count) /* with more gas than this nothing stays pinned, and sums overflow */
        self->running &= less(self->gas_moles, splat(IMMOVABLE));
    mask finished = self->running & at_most(self->step_size, splat(LAST_STEP)) &
                    ~ions_are_asleep(self) & ~self->dormant;
    if (path) {
        finished &= self->on_path;
        if (is_sonic(path->kind))
            finished &= at_most(vec_abs(self->step[ELEMENTS(tables)]), splat(LAST_SONIC_STEP));
    }
    if (tables->phase_count &&
        (self->with_phases ||
         any(finished | at_most(self->now.temperature, splat(tables->t_last_phase)))))
        finished = review_phases(tables, self, finished, finds_t, rebased);
    self->converged |= finished;
    self->running &= ~finished;
    const mask late = self->running & at_most(self->deadline, self->now.iterations);
    self->unsettled |= late;
    self->running &= ~late;
    if (rebased)
        self->needs_basis &= self->running;
}

/* Where the major species are right but too few, the traces gain only one e-fold a step, and are
 * then lost in rounding. */
INLINE void set_aside_crawling(group *self, bool warm)
{
    const mask doubtful = less(splat(1e3), self->dependence);
    if (!any(doubtful))
        return;
    const mask slow = doubtful & less(splat(0.5), self->step_size);
    const mask lost = less(splat(10 * MAX_DEPENDENCE), self->dependence);
    const mask near =
        less(splat(warm ? 0 : 2), self->now.iterations) & less(self->residual, splat(1e-2));
    const mask crawling = self->running & ~self->has_phases & near & (slow | lost);
    self->unsettled |= crawling;
    self->running &= ~crawling;
}

/* Among many elements some are traces, whose gases are capped by the scarcest of them. */
INLINE vec ceiling_of(const gas_run *run, const vec *element_ceilings)
{
    vec ceiling = splat(LOG_CEILING);
    FOR_FEW (i, 0, KERNEL_ELEMENTS ? 0 : run->width)
        ceiling = vec_min(element_ceilings[element_at(run, i)], ceiling);
    return ceiling;
}

INLINE void find_overshoot(const gas_run *run, bool charged, const vector_tables *tables,
                           const group *self, const vec *element_ceilings, bool finds_t,
                           vec *excess)
{
    const run_step step = step_for(tables, run, self->step, self->electron_step);
    const vec ceiling = ceiling_of(run, element_ceilings);
    FOR_GASES (k, *run) {
        const vec room = vec_max(ceiling - self->gases[k].log_moles, splat(FREE_RISE));
        const vec rise = log_change(tables, self->gases, run, charged, k, &step, finds_t);
        *excess = vec_max(rough_quotient(rise, room), *excess);
    }
}

/* Finds the share of the step that lets no gas overshoot. */
INLINE void damp_step(const vector_tables *tables, group *self, bool finds_t)
{
    self->share = splat(1);
    const mask bold = self->running & less(splat(FREE_RISE), self->step_size);
    if (!any(bold))
        return;
    vec excess = splat(1), ceilings[CAPACITY];
    FOR_RANGE (j, 0, KERNEL_ELEMENTS ? 0 : ELEMENTS(tables))
        ceilings[j] = ELEMENTS(tables) > KERNEL_FIXED_SIZES
                          ? rough_log(self->feed.totals[j] + self->feed.absent[j])
                          : splat(0);
    FOR_NEUTRAL_RUNS (run, tables, self->run_ends)
        find_overshoot(&run, false, tables, self, ceilings, finds_t, &excess);
    if (self->with_ions) {
        vec with_ions = excess;
        FOR_ION_RUNS (run, tables, ANIONS, CHARGE_KINDS)
            find_overshoot(&run, true, tables, self, ceilings, finds_t, &with_ions);
        excess = choose(ions_are_asleep(self), excess, with_ions);
    }
    self->share = choose(bold, 1 / excess, splat(1));
}

/* A long step in 1/T takes each ln(moles) above its tangent by cv/R times `bend`. The potentials
 * take that out, at the mixture's cv an atom and a fifth more, which was found by trial. */
INLINE void straighten(const vector_tables *tables, group *self, mask lanes, vec bend)
{
    const vec excess =
        choose(lanes, vec_clamp(1.2 * self->frozen_cv, splat(1.5), splat(2.5)) * bend, splat(0));
    FOR_RANGE (j, 0, ELEMENTS(tables))
        if (!tables->elements[j].is_constraint)
            self->now.potentials[j] -= excess;
}

INLINE void take_heating_step(const vector_tables *tables, group *self)
{
    lane_iterate *now = &self->now;
    const vec stops = self->with_phases ? stop_at_transitions(tables, self) : splat(0);
    const vec step = self->share * self->step[ELEMENTS(tables) + 1];
    const vec inverse = now->inverse_temperature * (1 - step);
    const vec log_temperature = -vec_log(inverse), heating = log_temperature - now->log_temperature;
    const mask moving = self->running & ~is_zero(step);
    now->log_capacity = choose(moving, now->log_capacity - heating, now->log_capacity);
    now->last_heating = choose(moving, heating, now->last_heating);
    now->temperature =
        choose(less(splat(0), stops), stops, choose(moving, 1 / inverse, now->temperature));
    now->inverse_temperature = choose(moving, inverse, now->inverse_temperature);
    now->log_temperature = choose(moving, log_temperature, now->log_temperature);
    straighten(tables, self, moving, heating - step);
    self->running &= within(inverse, 1 / KERNEL_MAX_TEMPERATURE, 1 / KERNEL_MIN_TEMPERATURE);
}

INLINE void take_step(const kernel_job *job, group *self, bool finds_t)
{
    const vector_tables *tables = job->tables;
    const int n = ELEMENTS(tables);
    if (tables->has_many_gases)
        restart_swamped(tables, self);
    if (finds_t)
        take_heating_step(tables, self);
    lane_iterate *now = &self->now;
    const mask moving = self->running;
    const vec share = self->share, *step = self->step;
    FOR_RANGE (j, 0, n)
        now->potentials[j] =
            choose(moving, now->potentials[j] + share * step[j], now->potentials[j]);
    now->log_capacity = choose(moving, now->log_capacity + share * step[n], now->log_capacity);
    if (tables->has_ions)
        now->electron_potential = choose(
            moving, now->electron_potential + share * self->electron_step, now->electron_potential);
    if ((tables->has_ions || tables->has_many_gases) && any(ions_are_asleep(self) | self->dormant))
        wait_to_wake(job, self);
}

#endif
