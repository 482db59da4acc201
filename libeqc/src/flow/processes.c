#include "processes.h"

#include "chamber.h"
#include "exit.h"
#include "heating.h"
#include "isentrope.h"
#include "shock.h"
#include "tubes.h"

#include <eqc/tables.h>

/* A pressure ratio is that of `supplies` to the exit's pressure. */
static void order_exit(run *self, const station *supplies, exit_order *order)
{
    const eqc_conditions *all = self->conditions;
    order->by_area = all->area_ratio.data != NULL;
    order->subsonic = all->subsonic;
    given(self,
          order->by_area             ? &all->area_ratio
          : all->pressure_ratio.data ? &all->pressure_ratio
                                     : &all->exit_pressure,
          order->place);
    given(self, &all->freezing_area_ratio, order->freezing_ratio);
    block_column ambient;
    given(self, &all->ambient_pressure, ambient);
    FOR_ROWS (i, live_rows(self)) {
        order->inlet_pressure[i] = supplies[i].pressure;
        if (all->pressure_ratio.data)
            order->place[i] = supplies[i].pressure / order->place[i];
        if (all->kinetics == EQC_FROZEN_AT_THROAT)
            order->freezing_ratio[i] = 1;
        if (ambient[i] < 0 || ambient[i] >= supplies[i].pressure)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_BAD_AMBIENT_PRESSURE);
    }
}

/* Writes the throat, which is in `next`, and the exit. The reservoir is in `spare`. */
static void throat_and_exit(run *self, exit_order *order)
{
    station *reservoirs = self->spare, *throats = self->next;
    block_column pressures, fluxes;
    FOR_ROWS (i, live_rows(self)) {
        throats[i].motion.reservoir_pressure = pressures[i] = reservoirs[i].pressure;
        throats[i].motion.throat_flux = fluxes[i] = mass_flux(&throats[i]);
    }
    pass_station(self);

    station *exits = self->next;
    eqc_find_exit(&self->gas, self->rows, order, reservoirs, throats, exits);
    FOR_ROWS (i, live_rows(self)) {
        exits[i].motion.reservoir_pressure = pressures[i];
        exits[i].motion.throat_flux = fluxes[i];
    }
    pass_station(self);
}

/* Writes the reservoir, which is in `next`, the throat and the exit. */
static void nozzle(run *self)
{
    exit_order order;
    set_velocities(self, self->next, NULL);
    pass_station(self);
    swap(&self->last, &self->spare);
    station *reservoirs = self->spare;
    order_exit(self, reservoirs, &order);
    if (self->conditions->kinetics == EQC_FROZEN)
        eqc_stream_freeze(&self->gas, self->rows, reservoirs);
    eqc_expand_to_throat(&self->gas, self->rows, reservoirs, self->next);
    throat_and_exit(self, &order);
}

static void burn(run *self)
{
    const eqc_column *assigned = &self->conditions->chamber_temperature;
    block_column temperatures;
    given(self, assigned, temperatures);
    FOR_ROWS (i, assigned->data ? self->rows : 0)
        self->next[i].first = temperatures[i];
    eqc_stream_solve(&self->gas, assigned->data ? EQC_TP : EQC_HOLD_HP, self->rows, self->next);
}

/* Writes the injector, which is in `next`, the chamber's end, the throat and the exit. */
static void finite_rocket(run *self)
{
    const eqc_conditions *all = self->conditions;
    exit_order order;
    set_velocities(self, self->next, NULL);
    pass_station(self);
    order_exit(self, self->last, &order);

    block_column sizes;
    const bool by_area = all->contraction_ratio.data != NULL;
    const finite_chamber chamber = {
        given(self, by_area ? &all->contraction_ratio : &all->chamber_mass_flux, sizes), by_area,
        all->kinetics == EQC_FROZEN};
    station *ends = self->last, *reservoirs = self->spare, *throats = self->next;
    eqc_cross_chamber(&self->gas, self->rows, &chamber, ends, reservoirs, throats);
    FOR_ROWS (i, live_rows(self)) {
        ends[i].motion.reservoir_pressure = reservoirs[i].pressure;
        ends[i].motion.throat_flux = mass_flux(&throats[i]);
        order.inlet_pressure[i] = ends[i].pressure;
    }
    eqc_stream_write(&self->gas, self->next_station++, self->rows, ends);
    throat_and_exit(self, &order);
}

/* Writes the unreacted feed, which moves at `velocities` or, with none, is at rest. */
static void upstream(run *self, const double *velocities)
{
    eqc_stream_solve_feed(&self->gas, first_pair(self), self->rows, self->next);
    set_velocities(self, self->next, velocities);
    pass_station(self);
}

/* Writes the state in which a wall has stopped the last one. */
static void reflect(run *self)
{
    eqc_reflected_shock(&self->gas, self->rows, self->last, self->next);
    set_velocities(self, self->next, NULL);
    pass_station(self);
}

/* Writes any driver, the fill and the incident state, with velocities in the tube's frame.
 * `stopping_pressures` is as for eqc_drive_shock(). */
static void incident_shock(run *self, double *stopping_pressures)
{
    if (self->conditions->driver) {
        eqc_drive_shock(self, stopping_pressures);
        return;
    }
    block_column speeds;
    upstream(self, NULL);
    eqc_moving_shock(&self->gas, self->rows, self->last,
                     given(self, &self->conditions->velocity, speeds), self->next);
    pass_station(self);
}

/* Writes those, and the reflected state. */
static void shock_tube(run *self)
{
    block_column tailoring;
    const bool tailors = self->conditions->driver && stream_wants(&self->gas, EQC_OUT_TAILORING);
    incident_shock(self, tailors ? tailoring : NULL);
    reflect(self);
    if (!tailors)
        return;
    FOR_ROWS (i, live_rows(self))
        tailoring[i] /= self->last[i].pressure;
    eqc_stream_write_figure(&self->gas, self->next_station - 1, self->rows, EQC_OUT_TAILORING,
                            tailoring);
}

static void shape_nose(run *self, sphere *nose)
{
    const double cold_wall = 300; /* K */
    given(self, &self->conditions->nose_radius, nose->radii);
    given(self, &self->conditions->wall_temperature, nose->wall_temperatures);
    FOR_ROWS (i, live_rows(self)) {
        double *wall = &nose->wall_temperatures[i];
        *wall = isnan(*wall) ? cold_wall : *wall;
        if (nose->radii[i] <= 0)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_BAD_NOSE_RADIUS);
        else if (*wall < EQC_MIN_TEMPERATURE || *wall > EQC_MAX_TEMPERATURE)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_BAD_TEMPERATURE);
    }
}

static void pitot(run *self)
{
    const station *ahead = self->last;
    station *subsonic = self->spare;
    block_column velocities;
    row_set shocked = 0;
    sphere nose;
    shape_nose(self, &nose);
    FOR_ROWS (i, live_rows(self)) {
        velocities[i] = ahead[i].motion.velocity;
        /* So near Mach 1, as at a throat, a shock is lost in rounding, and so is its entropy. */
        const double least_mach = ahead[i].chemistry == FROZEN_FEED ? 1 : 1 + 1e-4;
        shocked |= velocities[i] > least_mach * ahead[i].sound_speed ? row_bit(i) : 0;
        pose(&subsonic[i], ahead[i].enthalpy, ahead[i].pressure);
    }
    eqc_normal_shock(&self->gas, shocked, ahead, velocities, subsonic);
    /* With no shock, the gas still reacts if it may. */
    FOR_ROWS (i, eqc_stream_solve(&self->gas, EQC_HP, self->rows & ~shocked, subsonic))
        subsonic[i].motion.velocity = velocities[i];
    eqc_stagnate(&self->gas, self->rows, subsonic, self->next);
    pass_station(self);
    if (!self->conditions->nose_radius.data || !stream_wants(&self->gas, EQC_OUT_HEAT_FLUX))
        return;
    block_column heat_fluxes;
    eqc_heat_sphere(&self->gas, self->rows, &nose, ahead, self->last, self->spare, heat_fluxes);
    eqc_stream_write_figure(&self->gas, self->next_station - 1, self->rows, EQC_OUT_HEAT_FLUX,
                            heat_fluxes);
}

static void shock_tunnel(run *self)
{
    shock_tube(self);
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

/* Writes the exit of a nozzle that widens from the tube, where the last station is. */
static void diverging_nozzle(run *self)
{
    exit_order order;
    station *inlets = self->last, *exits = self->next;
    block_column fluxes;
    order_exit(self, inlets, &order);
    FOR_ROWS (i, live_rows(self)) {
        const bool widens = order.by_area ? order.place[i] > 1 : !isnan(order.place[i]);
        if (widens && inlets[i].motion.velocity < inlets[i].sound_speed)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_SUBSONIC_NOZZLE);
        if (widens && is_too_slow_to_expand(&inlets[i]))
            stream_fail(&self->gas, row_bit(i), EQC_ERR_NO_GAS);
        fluxes[i] = mass_flux(&inlets[i]);
    }
    order.subsonic = false;
    eqc_find_exit(&self->gas, self->rows, &order, inlets, inlets, exits);
    FOR_ROWS (i, live_rows(self))
        exits[i].motion.throat_flux = fluxes[i];
    pass_station(self);
}

static void expansion_tube(run *self)
{
    incident_shock(self, NULL);
    eqc_accelerate(self);
    diverging_nozzle(self);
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
    eqc_stream_solve_feed(&self->gas, first_pair(self), self->rows, ahead);
    eqc_detonation(&self->gas, self->rows, ahead, behind);
    eqc_stream_write(&self->gas, 1, self->rows, behind);
    FOR_ROWS (i, live_rows(self))
        ahead[i].motion.velocity = behind[i].motion.wave_speed;
    eqc_stream_write(&self->gas, 0, self->rows, ahead);
}

static void stagnation(run *self, const double *velocities)
{
    eqc_stream_solve(&self->gas, first_pair(self), self->rows, self->next);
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
    block_column velocities, secondary_speeds;
    given(self, &all->velocity, velocities);
    given(self, &all->secondary_speed, secondary_speeds);
    refuse_what_is_not_finite(self);
    FOR_ROWS (i, self->rows)
        if (velocities[i] < 0 || secondary_speeds[i] < 0)
            stream_fail(&self->gas, row_bit(i), EQC_ERR_BAD_VELOCITY);
    if (all->kinetics == EQC_FROZEN && !eqc_describe_process(all->process)->exits)
        self->gas.chemistry = FROZEN_FEED;
    pose_given(self, &all->temperature, all->density.data ? &all->density : &all->pressure,
               self->next);

    switch (all->process) {
    case EQC_SHOCK:
    case EQC_OBLIQUE_SHOCK: shock(self, velocities); break;
    case EQC_REFLECTED_SHOCK:
    case EQC_SHOCK_TUBE: shock_tube(self); break;
    case EQC_WALL_SHOCK:
        upstream(self, velocities);
        reflect(self);
        break;
    case EQC_STAGNATION: stagnation(self, velocities); break;
    case EQC_PITOT:
        upstream(self, velocities);
        pitot(self);
        break;
    case EQC_NOZZLE:
        eqc_stream_solve(&self->gas, first_pair(self), self->rows, self->next);
        nozzle(self);
        break;
    case EQC_ROCKET:
        burn(self);
        nozzle(self);
        break;
    case EQC_FINITE_ROCKET:
        burn(self);
        finite_rocket(self);
        break;
    case EQC_SHOCK_TUNNEL:
    case EQC_DRIVEN_SHOCK_TUNNEL: shock_tunnel(self); break;
    case EQC_EXPANSION_TUBE:
    case EQC_DRIVEN_EXPANSION_TUBE: expansion_tube(self); break;
    case EQC_DETONATION: detonation(self); break;
    }
}

eqc_status eqc_run_process(eqc_workspace *workspace, const eqc_conditions *conditions,
                           size_t first_row, row_set rows, const output_list *outputs,
                           eqc_report *reports)
{
    station stations[3][BLOCK_ROWS];
    run self;
    self.conditions = conditions;
    self.rows = rows;
    self.next_station = 0;
    self.last = stations[0];
    self.next = stations[1];
    self.spare = stations[2];
    eqc_stream_open(&self.gas, workspace, conditions, first_row, self.rows, outputs, reports);
    run_process(&self);
    return eqc_stream_close(&self.gas);
}
