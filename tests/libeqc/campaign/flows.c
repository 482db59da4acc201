/* Each feed goes through every process. Every station must pass eqc_certify_flow(), and be that of
 * the safeguarded path. */
#include "../random.h"
#include "campaign.h"
#include "witness.h"

#include <stdio.h>

typedef struct {
    double t, p, velocity, angle, supply_pressure, exit, contraction, freezing;
    double driver_t, driver_p, acceleration_p, secondary_speed;
} inputs;

static inputs rows[MOST_ROWS];
static answer results[MOST_ROWS * MOST_STATIONS];

#define COLUMN(name) ((eqc_column){&rows->name, sizeof *rows, 0})

/* The trial's own gas, or helium, which its system may lack. */
static const eqc_feed *draw_other_gas(trial *self)
{
    static const eqc_species *species;
    static const double one = 1;
    static const eqc_feed helium = {sizeof helium, {&one, 0, 0}, .species = &species, .count = 1};
    eqc_catalog_find(NULL, "He", &species, NULL);
    return chance(&self->random, 0.5) ? &helium : &self->feed;
}

static void draw_tube(trial *self, const eqc_process_info *takes, eqc_conditions *all)
{
    if (takes->required & EQC_INPUT_BIT(EQC_IN_DRIVER_AMOUNTS)) {
        all->driver = draw_other_gas(self);
        all->driver_temperature = COLUMN(driver_t);
        if (chance(&self->random, 0.4))
            all->velocity = COLUMN(velocity);
        if (!all->velocity.data || chance(&self->random, 0.3))
            all->driver_pressure = COLUMN(driver_p);
    }
    if (takes->required & EQC_INPUT_BIT(EQC_IN_ACCELERATION_AMOUNTS)) {
        all->acceleration = draw_other_gas(self);
        all->acceleration_temperature = COLUMN(t);
        all->acceleration_pressure = COLUMN(acceleration_p);
        if (chance(&self->random, 0.3))
            all->secondary_speed = COLUMN(secondary_speed);
        all->subsonic = 0;
    }
}

static eqc_conditions draw_kind(trial *self, eqc_process process)
{
    uint64_t *random = &self->random;
    const eqc_process_info *takes = eqc_describe_process(process);
    eqc_conditions all = {.size = sizeof all,
                          .count = self->rows,
                          .process = process,
                          .feed = &self->feed,
                          .temperature = COLUMN(t),
                          .pressure = COLUMN(p)};
    const eqc_kinetics kinetics = (eqc_kinetics)(1 + below(random, 2));
    if (chance(random, 0.4) && takes->kinetics >> kinetics & 1)
        all.kinetics = kinetics;
    if (takes->required & EQC_INPUT_BIT(EQC_IN_VELOCITY))
        all.velocity = COLUMN(velocity);
    if (process == EQC_FINITE_ROCKET)
        all.contraction_ratio = COLUMN(contraction);
    if (takes->exits && all.kinetics == EQC_EQUILIBRIUM && chance(&(uint64_t){~*random}, 0.3))
        all.freezing_area_ratio = COLUMN(freezing);
    if (process == EQC_OBLIQUE_SHOCK) {
        *(chance(random, 0.7) ? &all.deflection : &all.wave_angle) = COLUMN(angle);
        all.strong = all.deflection.data && chance(random, 0.4);
    }
    if (takes->optional & EQC_INPUT_BIT(EQC_IN_SUPPLY_PRESSURE) && chance(random, 0.5))
        all.supply_pressure = COLUMN(supply_pressure);
    if (takes->exits && chance(random, 0.9)) {
        *(chance(random, 0.75) ? &all.area_ratio : &all.pressure_ratio) = COLUMN(exit);
        all.subsonic = all.area_ratio.data && chance(random, 0.25);
    }
    draw_tube(self, takes, &all);
    return all;
}

/* The speeds are multiples of the unreacted feed's sound speed. */
static void draw_rows(trial *self, const eqc_conditions *all)
{
    uint64_t *random = &self->random;
    const bool starts_hot = all->process == EQC_NOZZLE || all->process == EQC_STAGNATION;
    const bool may_be_slow = all->process == EQC_PITOT || all->process == EQC_STAGNATION;
    for (size_t row = 0; row < self->rows; row++) {
        trial_draw_feed(self, row);
        rows[row].t = log_uniform(random, 250, starts_hot ? 6000 : 600);
        rows[row].p = log_uniform(
            random, 100, eqc_describe_process(all->process)->burns_feed || starts_hot ? 3e7 : 1e6);
    }
    solve_states(self->workspace,
                 &(eqc_problem){.size = sizeof(eqc_problem),
                                .count = self->rows,
                                .frozen = 1,
                                .first = COLUMN(t),
                                .second = COLUMN(p),
                                .feed = &self->feed},
                 results);
    /* A faster stream would stagnate at pressures where every phase's data have ended. */
    const double fastest = self->condensed && all->process == EQC_STAGNATION ? 3 : 25;
    for (size_t row = 0; row < self->rows; row++) {
        const double mach = may_be_slow && chance(random, 0.3)
                                ? uniform(random, 0, 1)
                                : 1 + log_uniform(random, 0.1, fastest);
        const double sound_speed = sqrt(results[row].gamma * rows[row].p / results[row].rho);
        rows[row].velocity = mach * fmax(sound_speed, 30);
        rows[row].angle =
            all->deflection.data ? uniform(random, 0, 0.7) : uniform(random, 0.3, 1.57);
        rows[row].supply_pressure = rows[row].p * mach * mach * log_uniform(random, 1, 20);
        rows[row].exit = 1 + log_uniform(random, 0.01, 300);
        uint64_t aside = ~*random; /* which leaves each seed's other draws as they are */
        rows[row].contraction = 1 + log_uniform(&aside, 0.01, 30);
        rows[row].freezing = 1 + log_uniform(&aside, 0.01, 30);
        if (!all->driver && !all->acceleration)
            continue;
        rows[row].driver_t = log_uniform(random, 300, 4000);
        rows[row].driver_p = rows[row].p * (1 + log_uniform(random, 0.1, 1e4));
        rows[row].acceleration_p = rows[row].p * log_uniform(random, 1e-3, 1);
        rows[row].secondary_speed = 1100 + rows[row].velocity * uniform(random, 1, 2);
    }
}

static const char *posed_flow(const eqc_conditions *all, size_t row, size_t station)
{
    static char text[600];
    const inputs *given = &rows[row];
    snprintf(text, sizeof text,
             "%s of %s, kinetics %d, T %.17g, p %.17g, velocity %.17g, %s %.17g, supply %.17g, "
             "contraction %.17g, frozen at %.17g, driver %.17g K and %.17g Pa, beyond %.17g Pa and "
             "%.17g m/s",
             eqc_describe_station(all->process, station)->name,
             eqc_describe_process(all->process)->phrase, (int)all->kinetics, given->t, given->p,
             given->velocity,
             all->deflection.data   ? (all->strong ? "strong deflection" : "deflection")
             : all->wave_angle.data ? "wave angle"
             : all->area_ratio.data ? (all->subsonic ? "subsonic area" : "area")
                                    : "pressure ratio",
             all->process == EQC_OBLIQUE_SHOCK ? given->angle : given->exit,
             all->supply_pressure.data ? given->supply_pressure : NAN,
             all->contraction_ratio.data ? given->contraction : NAN,
             all->freezing_area_ratio.data ? given->freezing : NAN,
             all->driver ? given->driver_t : NAN, all->driver_pressure.data ? given->driver_p : NAN,
             all->acceleration ? given->acceleration_p : NAN,
             all->secondary_speed.data ? given->secondary_speed : NAN);
    return text;
}

static double detonation_speed(const trial *self, size_t row)
{
    static answer stations[2];
    const eqc_feed feed = trial_feed_from(self, row);
    solve_flows(self->workspace,
                &(eqc_conditions){.size = sizeof(eqc_conditions),
                                  .count = 1,
                                  .process = EQC_DETONATION,
                                  .feed = &feed,
                                  .temperature = {&rows[row].t, 0, 0},
                                  .pressure = {&rows[row].p, 0, 0}},
                stations);
    return stations[1].wave_speed;
}

static bool secondary_is_subsonic(const trial *self, const eqc_conditions *all, size_t row)
{
    static answer fill;
    const eqc_feed feed =
        all->acceleration == &self->feed ? trial_feed_from(self, row) : *all->acceleration;
    solve_states(self->workspace,
                 &(eqc_problem){.size = sizeof(eqc_problem),
                                .count = 1,
                                .frozen = 1,
                                .first = {&rows[row].t, 0, 0},
                                .second = {&rows[row].acceleration_p, 0, 0},
                                .feed = &feed},
                 &fill);
    return rows[row].secondary_speed <= sqrt(fill.gamma * fill.p / fill.rho);
}

static bool is_fair_refusal(const trial *self, const eqc_conditions *all, size_t row,
                            size_t station, eqc_status status)
{
    switch (status) {
    case EQC_ERR_WEAK_DRIVER: return all->velocity.data && all->driver_pressure.data;
    case EQC_ERR_VACUUM: return all->driver || all->acceleration;
    case EQC_ERR_NO_EXPANSION:
    case EQC_ERR_SUBSONIC_NOZZLE: return all->acceleration;
    case EQC_ERR_BELOW_DETONATION_SPEED:
        if (all->driver || all->acceleration)
            return burning_raises_pressure(self, row, rows[row].t, rows[row].p);
        return station == 1 && (all->process == EQC_OBLIQUE_SHOCK ||
                                !(rows[row].velocity > detonation_speed(self, row)));
    case EQC_ERR_SUBSONIC:
        return all->wave_angle.data || trial_feeds_a_phase(self, row) || all->deflection.data ||
               (all->secondary_speed.data && secondary_is_subsonic(self, all, row));
    case EQC_ERR_DETACHED: return all->deflection.data;
    case EQC_ERR_NO_DETONATION: return all->process == EQC_DETONATION;
    case EQC_ERR_BAD_EXIT_PRESSURE: /* within the chamber, whose end keeps over a third of its
                                       pressure */
        return all->contraction_ratio.data &&
               (all->subsonic ? rows[row].exit > rows[row].contraction
                              : all->pressure_ratio.data && rows[row].exit < 3);
    case EQC_ERR_NOT_CONVERGED:
        return all->contraction_ratio.data && all->kinetics == EQC_FROZEN && station == 1 &&
               self->condensed &&
               chokes_before_freezing(self, row, &results[row * eqc_station_count(all->process)],
                                      rows[row].contraction);
    case EQC_ERR_NO_GAS: return self->condensed;
    case EQC_ERR_INFEASIBLE_FEED:
    case EQC_ERR_INFEASIBLE_CONSTRAINTS: return trial_feeds_a_phase(self, row);
    case EQC_ERR_TOO_COLD:
    case EQC_ERR_TOO_HOT: return true; /* the safeguarded path must agree */
    default: return false;
    }
}

/* Where a list lacks a phase, the entropy can fall as T passes the end of another's range.
 * Several states then meet one target, so a flow may jump between them or have no answer. */
static bool is_ambiguous(const trial *self, size_t row, const answer *stations, size_t count)
{
    bool lacks_phases = !self->recipe;
    for (size_t i = 0; i < count; i++)
        lacks_phases |= (stations[i].report.flags & EQC_ROW_PHASE_RANGE) != 0;
    for (size_t i = 0; i < 4 * count && lacks_phases; i++) {
        if (entropy_falls(self, row, stations[i / 4].rho * pow(1e3, (double)(i % 4) - 1))) {
            totals.ambiguous++;
            return true;
        }
    }
    return false;
}

/* Tries ever stronger drivers of the trial's own gas. Returns whether one meets a jump of its
 * isentrope before any is fast enough for the row's shock. */
static bool driver_jumps_first(const trial *self, size_t row)
{
    static answer at[5];
    const eqc_feed feed = trial_feed_from(self, row);
    const inputs *given = &rows[row];
    for (int decade = 0; decade < 90; decade++) {
        const double pressure = given->p * pow(10, decade);
        solve_flows(self->safeguarded,
                    &(eqc_conditions){.size = sizeof(eqc_conditions),
                                      .count = 1,
                                      .process = EQC_SHOCK_TUBE,
                                      .feed = &feed,
                                      .temperature = {&given->t, 0, 0},
                                      .pressure = {&given->p, 0, 0},
                                      .velocity = {&given->velocity, 0, 0},
                                      .driver = &feed,
                                      .driver_temperature = {&given->driver_t, 0, 0},
                                      .driver_pressure = {&pressure, 0, 0}},
                    at);
        if (at[1].report.status == EQC_ERR_NOT_CONVERGED)
            return isentrope_jumps(self, row, &at[0], given->p);
        if (at[1].velocity > at[3].velocity)
            break;
    }
    return false;
}

/* A tube has no answer if the isentrope of a gas that must expand has a jump. Even a full list has
 * such jumps in a dense enough gas, where the data of a stable phase end. */
static bool cannot_expand(const trial *self, const eqc_conditions *all, size_t row,
                          const answer *stations)
{
    const answer *incident = &stations[all->driver ? 3 : 1];
    bool jumps = false;
    if (all->acceleration && incident->report.status == EQC_OK) {
        const answer *test = incident + 3;
        jumps = all->kinetics != EQC_FROZEN && test->report.status == EQC_ERR_NOT_CONVERGED &&
                isentrope_jumps(self, row, incident,
                                all->secondary_speed.data ? 0 : rows[row].acceleration_p);
    } else if (all->driver == &self->feed &&
               (all->kinetics != EQC_FROZEN || all->process != EQC_SHOCK_TUBE) &&
               stations[1].report.status == EQC_ERR_NOT_CONVERGED) {
        jumps = all->driver_pressure.data ? isentrope_jumps(self, row, stations, rows[row].p)
                                          : driver_jumps_first(self, row);
    }
    totals.ambiguous += jumps;
    return jumps;
}

static void judge(const trial *self, const eqc_conditions *all, size_t row, const answer *stations)
{
    const size_t count = eqc_station_count(all->process);
    eqc_station_answer claims[MOST_STATIONS];
    eqc_verdict verdicts[MOST_STATIONS];
    for (size_t i = 0; i < count; i++) {
        const answer *at = &stations[i];
        claims[i] = (eqc_station_answer){
            sizeof *claims, at->t,        at->p,          at->rho,        at->x,
            at->potentials, at->velocity, at->wave_speed, at->wave_angle, at->deflection};
        verdicts[i] = (eqc_verdict){.size = sizeof *verdicts};
    }
    eqc_certify_flow(self->workspace, all, row, claims, verdicts);
    bool lacks_phases = self->condensed && !self->recipe;
    for (size_t i = 0; i < count; i++) {
        /* A wave that heats a phase beyond its range can lose entropy, and is rightly failed. */
        lacks_phases |= (stations[i].report.flags & EQC_ROW_PHASE_RANGE) != 0;
        if (lacks_phases && stations[i].wave_speed > 0 &&
            verdicts[i].entropy_balance >= EQC_CERTIFICATE_TOLERANCE && !verdicts[i].passed) {
            totals.refused++;
            return;
        }
        const eqc_status status = stations[i].report.status;
        const bool went_astray =
            status == EQC_ERR_NOT_CONVERGED ||
            (status == EQC_OK && fmax(verdicts[i].condition_miss, verdicts[i].energy_balance) >=
                                     EQC_CERTIFICATE_TOLERANCE);
        if ((went_astray && is_ambiguous(self, row, stations, count)) ||
            (status == EQC_ERR_NOT_CONVERGED && cannot_expand(self, all, row, stations)))
            return;
        if (status == EQC_OK) {
            if (tally_verdict(self, row, posed_flow(all, row, i), &stations[i], &verdicts[i]))
                continue;
        } else if (is_fair_refusal(self, all, row, i, status)) {
            totals.refused++;
            return;
        } else {
            tally_failure(self, row, posed_flow(all, row, i), "%s", eqc_status_name(status));
        }
        break;
    }
    totals.judged++;
}

static void compare_paths(const trial *self, const eqc_conditions *all)
{
    static answer safe[sizeof results / sizeof *results];
    const size_t count = eqc_station_count(all->process);
    solve_flows(self->safeguarded, all, safe);
    for (size_t row = 0; row < self->rows; row++) {
        const answer *fast = &results[row * count], *slow = &safe[row * count];
        for (size_t i = 0; i < count; i++) {
            /* A station inherits the errors of those before it, and of a search. */
            const char *what = disagreement(self, &fast[i], &slow[i], 100);
            totals.compared += fast[i].report.status == EQC_OK;
            if (!what)
                continue;
            if (!is_ambiguous(self, row, fast, count))
                tally_failure(self, row, posed_flow(all, row, i),
                              "the two paths differ in their %s: %s at %.17g K, and %s at %.17g K",
                              what, eqc_status_name(fast[i].report.status), fast[i].t,
                              eqc_status_name(slow[i].report.status), slow[i].t);
            break;
        }
    }
}

/* One row of the batch is solved again alone, and must have the same bits. */
static void compare_places(const trial *self, const eqc_conditions *all)
{
    static answer alone[MOST_STATIONS];
    const size_t count = eqc_station_count(all->process),
                 row = below(&(uint64_t){self->seed + all->process}, self->rows);
    const eqc_feed feed = trial_feed_from(self, row);
    eqc_conditions one = *all;
    one.count = 1;
    one.feed = &feed;
    one.driver = all->driver == &self->feed ? &feed : all->driver;
    one.acceleration = all->acceleration == &self->feed ? &feed : all->acceleration;
    const inputs first = rows[0];
    rows[0] = rows[row];
    solve_flows(self->workspace, &one, alone);
    rows[0] = first;
    for (size_t i = 0; i < count; i++) {
        const answer *a = &results[row * count + i], *b = &alone[i];
        if (a->report.status != b->report.status ||
            (a->report.status == EQC_OK && (a->t != b->t || a->p != b->p || a->rho != b->rho))) {
            tally_failure(self, row, posed_flow(all, row, i), "alone it is at %.17g K, not %.17g K",
                          b->t, a->t);
            return;
        }
    }
}

void campaign_flows(trial *self)
{
    for (eqc_process process = 0; eqc_describe_process(process); process++) {
        const eqc_conditions all = draw_kind(self, process);
        const size_t count = eqc_station_count(process);
        draw_rows(self, &all);
        solve_flows(self->workspace, &all, results);
        for (size_t row = 0; row < self->rows; row++)
            judge(self, &all, row, &results[row * count]);
        compare_places(self, &all);
        if (trial_has_vector_path(self))
            compare_paths(self, &all);
    }
}
