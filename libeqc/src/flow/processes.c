#include "processes.h"

#include "isentrope.h"
#include "shock.h"

#include <eqc/tables.h>

/* A process under way. Its stations take turns in three arrays, which keeps the stack small. */
typedef struct {
    stream gas;
    const eqc_conditions *conditions;
    row_set rows;
    size_t next_station;
    station *last, *next; /* the station last written, and room for the one after it */
    station *spare;
} run;

static row_set live_rows(const run *self)
{
    return self->rows & ~self->gas.failed;
}

/* One of the conditions' columns, in `values`; NaN if it is not given. */
static const double *given(const run *self, const eqc_column *column, double *values)
{
    FOR_ROWS (i, self->rows)
        values[i] =
            column->data ? *column_at(column, self->gas.request.first_row + (size_t)i, 0) : NAN;
    return values;
}

static void swap(station **a, station **b)
{
    station *first = *a;
    *a = *b;
    *b = first;
}

/* Writes `next` as the next station, which makes it the last. */
static void pass_station(run *self)
{
    eqc_stream_write(&self->gas, self->next_station++, self->rows, self->next);
    swap(&self->last, &self->next);
}

static void set_velocities(const run *self, station *states, const double *velocities)
{
    FOR_ROWS (i, live_rows(self))
        states[i].motion.velocity = velocities ? velocities[i] : 0;
}

static void pose_first_station(run *self)
{
    block_column temperatures, pressures;
    given(self, &self->conditions->temperature, temperatures);
    given(self, &self->conditions->pressure, pressures);
    FOR_ROWS (i, self->rows)
        pose(&self->next[i], temperatures[i], pressures[i]);
}

/* From `origins`, which are the reservoirs until a row freezes at its throat. */
static void find_exit(run *self, station *origins, const station *throats, station *exits)
{
    const eqc_conditions *all = self->conditions;
    stream *gas = &self->gas;
    const bool by_area = all->area_ratio.data != NULL;
    block_column values; /* area ratios, or else pressures */
    given(self,
          by_area                    ? &all->area_ratio
          : all->pressure_ratio.data ? &all->pressure_ratio
                                     : &all->exit_pressure,
          values);
    row_set elsewhere = 0, supersonic = 0; /* than at the throat */
    FOR_ROWS (i, live_rows(self)) {
        if (all->pressure_ratio.data)
            values[i] = origins[i].pressure / values[i];
        if (by_area ? values[i] < 1 : values[i] <= 0 || values[i] >= origins[i].pressure) {
            stream_fail(gas, row_bit(i),
                        by_area ? EQC_ERR_BAD_AREA_RATIO : EQC_ERR_BAD_EXIT_PRESSURE);
        } else if (by_area ? values[i] == 1 : isnan(values[i])) {
            exits[i] = throats[i];
        } else {
            elsewhere |= row_bit(i);
            supersonic |=
                (by_area ? !all->subsonic : values[i] <= throats[i].pressure) ? row_bit(i) : 0;
        }
    }
    if (all->kinetics == EQC_FROZEN_AT_THROAT) {
        FOR_ROWS (i, supersonic)
            origins[i] = throats[i];
        eqc_stream_freeze(gas, supersonic, origins);
    }
    if (by_area)
        eqc_expand_to_area(gas, elsewhere, origins, throats, values, all->subsonic, exits);
    else
        eqc_expand_to_pressure(gas, elsewhere, origins, values, exits);
}

/* Writes the reservoir, which is in `next`, the throat and the exit. */
static void nozzle(run *self)
{
    set_velocities(self, self->next, NULL);
    pass_station(self);
    swap(&self->last, &self->spare);
    station *reservoirs = self->spare, *throats = self->next;
    if (self->conditions->kinetics == EQC_FROZEN)
        eqc_stream_freeze(&self->gas, self->rows, reservoirs);

    eqc_expand_to_throat(&self->gas, self->rows, reservoirs, throats);
    FOR_ROWS (i, live_rows(self)) {
        throats[i].motion.reservoir_pressure = reservoirs[i].pressure;
        throats[i].motion.throat_flux = mass_flux(&throats[i]);
    }
    pass_station(self);

    station *exits = self->next;
    find_exit(self, reservoirs, throats, exits);
    FOR_ROWS (i, live_rows(self)) {
        exits[i].motion.reservoir_pressure = throats[i].motion.reservoir_pressure;
        exits[i].motion.throat_flux = throats[i].motion.throat_flux;
    }
    pass_station(self);
}

/* Writes the unreacted feed, which moves at `velocities` or, with none, is at rest. */
static void upstream(run *self, const double *velocities)
{
    eqc_stream_solve_feed(&self->gas, self->rows, self->next);
    set_velocities(self, self->next, velocities);
    pass_station(self);
}

/* Writes the fill, the incident and the reflected state, with velocities in the tube's frame. */
static void shock_tube(run *self, const double *shock_speeds)
{
    upstream(self, NULL);
    eqc_normal_shock(&self->gas, self->rows, self->last, shock_speeds, self->next);
    FOR_ROWS (i, live_rows(self))
        self->next[i].motion.velocity = shock_speeds[i] - self->next[i].motion.velocity;
    pass_station(self);
    eqc_reflected_shock(&self->gas, self->rows, self->last, self->next);
    set_velocities(self, self->next, NULL);
    pass_station(self);
}

static void pitot(run *self)
{
    const station *ahead = self->last;
    station *subsonic = self->spare;
    block_column velocities;
    row_set shocked = 0;
    FOR_ROWS (i, live_rows(self)) {
        velocities[i] = ahead[i].motion.velocity;
        shocked |= velocities[i] > ahead[i].sound_speed ? row_bit(i) : 0;
        pose(&subsonic[i], ahead[i].enthalpy, ahead[i].pressure);
    }
    eqc_normal_shock(&self->gas, shocked, ahead, velocities, subsonic);
    /* With no shock, the gas still reacts if it may. */
    FOR_ROWS (i, eqc_stream_solve(&self->gas, EQC_HP, self->rows & ~shocked, subsonic))
        subsonic[i].motion.velocity = velocities[i];
    eqc_stagnate(&self->gas, self->rows, subsonic, self->next);
    pass_station(self);
}

static void shock_tunnel(run *self, const double *shock_speeds)
{
    shock_tube(self, shock_speeds);
    block_column pressures;
    given(self, &self->conditions->supply_pressure, pressures);
    if (self->conditions->supply_pressure.data) {
        eqc_expand_to_pressure(&self->gas, self->rows, self->last, pressures, self->next);
    } else {
        FOR_ROWS (i, live_rows(self)) {
            self->next[i] = self->last[i];
            self->next[i].motion.wave_speed = NAN;
        }
    }
    nozzle(self);
    pitot(self);
}

static void shock(run *self, const double *velocities)
{
    const eqc_conditions *all = self->conditions;
    block_column angles;
    upstream(self, velocities);
    if (all->deflection.data)
        eqc_deflecting_shock(&self->gas, self->rows, self->last,
                             given(self, &all->deflection, angles), all->strong, self->next);
    else if (all->wave_angle.data)
        eqc_oblique_shock(&self->gas, self->rows, self->last, given(self, &all->wave_angle, angles),
                          self->next);
    else
        eqc_normal_shock(&self->gas, self->rows, self->last, velocities, self->next);
    pass_station(self);
}

/* The gas ahead moves at the wave's speed, so it is written last. */
static void detonation(run *self)
{
    station *ahead = self->next, *behind = self->last;
    eqc_stream_solve_feed(&self->gas, self->rows, ahead);
    eqc_detonation(&self->gas, self->rows, ahead, behind);
    eqc_stream_write(&self->gas, 1, self->rows, behind);
    FOR_ROWS (i, live_rows(self))
        ahead[i].motion.velocity = behind[i].motion.wave_speed;
    eqc_stream_write(&self->gas, 0, self->rows, ahead);
}

static void stagnation(run *self, const double *velocities)
{
    eqc_stream_solve(&self->gas, EQC_TP, self->rows, self->next);
    set_velocities(self, self->next, velocities);
    pass_station(self);
    eqc_stagnate(&self->gas, self->rows, self->last, self->next);
    pass_station(self);
}

static void refuse_what_is_not_finite(run *self)
{
    const eqc_input_info *info;
    for (eqc_input input = 0; (info = eqc_describe_input(input)); input++) {
        const eqc_column *column =
            (const void *)((const char *)self->conditions + info->conditions_offset);
        if (!info->conditions_offset || info->extent != EQC_ONE_VALUE || !column->data)
            continue;
        block_column values;
        given(self, column, values);
        FOR_ROWS (i, self->rows)
            if (!isfinite(values[i]))
                stream_fail(&self->gas, row_bit(i), EQC_ERR_NOT_FINITE);
    }
}

static void run_process(run *self)
{
    const eqc_conditions *all = self->conditions;
    block_column velocities;
    given(self, &all->velocity, velocities);
    refuse_what_is_not_finite(self);
    FOR_ROWS (i, self->rows)
        if (velocities[i] < 0)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_BAD_VELOCITY);
    if (all->kinetics == EQC_FROZEN && !eqc_describe_process(all->process)->exits)
        self->gas.chemistry = FROZEN_FEED;
    pose_first_station(self);

    switch (all->process) {
    case EQC_SHOCK:
    case EQC_OBLIQUE_SHOCK: shock(self, velocities); break;
    case EQC_REFLECTED_SHOCK: shock_tube(self, velocities); break;
    case EQC_STAGNATION: stagnation(self, velocities); break;
    case EQC_PITOT:
        upstream(self, velocities);
        pitot(self);
        break;
    case EQC_NOZZLE:
    case EQC_ROCKET:
        eqc_stream_solve(&self->gas, all->process == EQC_ROCKET ? EQC_HOLD_HP : EQC_TP, self->rows,
                         self->next);
        nozzle(self);
        break;
    case EQC_SHOCK_TUNNEL: shock_tunnel(self, velocities); break;
    case EQC_DETONATION: detonation(self); break;
    }
}

eqc_status eqc_run_process(eqc_workspace *workspace, const eqc_conditions *conditions,
                           size_t first_row, const output_list *outputs, eqc_report *reports)
{
    station stations[3][BLOCK_ROWS];
    run self;
    self.conditions = conditions;
    self.rows = first_rows(conditions->count - first_row);
    self.next_station = 0;
    self.last = stations[0];
    self.next = stations[1];
    self.spare = stations[2];
    eqc_stream_open(&self.gas, workspace, conditions, first_row, self.rows, outputs, reports);
    run_process(&self);
    return eqc_stream_close(&self.gas);
}
