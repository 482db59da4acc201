#include "tubes.h"

#include "base/root.h"
#include "interface.h"
#include "second_gas.h"
#include "shock.h"

enum {
    DRIVER,
    EXPANDED_DRIVER,
    FILL,
    INCIDENT
};

/* `seconds` are the pressures or the densities. */
static void fill_driver(const run *self, stream *driver, row_set rows, eqc_pair pair,
                        const double *seconds, station *states)
{
    block_column temperatures;
    given(self, &self->conditions->driver_temperature, temperatures);
    FOR_ROWS (i, rows &= ~driver->failed)
        pose(&states[i], temperatures[i], seconds[i]);
    FOR_ROWS (i, eqc_stream_solve(driver, pair, rows, states))
        states[i].motion.velocity = 0;
}

/* Flags the drivers that might react if the system let them: hot ones with molecules, whose cp is
 * above the 5R/2 of atoms. */
static void flag_unreacted(const run *self, const stream *driver, const station *states)
{
    const double hot = 1000; /* K */
    if (!driver->reports || driver->chemistry == self->gas.chemistry)
        return;
    FOR_ROWS (i, self->rows & ~driver->failed) {
        const size_t row = driver->request.first_row + (size_t)i;
        if (states[i].temperature > hot &&
            states[i].heat * states[i].density > 2.51 * states[i].pressure)
            driver->reports[row * driver->station_count + DRIVER].flags |= EQC_ROW_UNREACTED_DRIVER;
    }
}

/* Finds the densities from which the driver expands to the pressure and the velocity behind the
 * shocks. Its state is continuous in the density, and not in the pressure. The ratio of its
 * pressures depends on the first only if it reacts, and then weakly. */
static void find_driver_densities(const run *self, stream *driver, const station *incident,
                                  double *densities, station *expanded)
{
    const double densest = 1e-11 * LARGEST_GIVEN; /* kg/m3, at which any pressure is within range */
    root_search searches[BLOCK_ROWS];
    block_column velocities, pressures;
    eqc_status obstacles[BLOCK_ROWS];
    const interface goal = {.velocities = velocities, .unexpanded = EQC_ERR_SUBSONIC};
    row_set rows = self->rows & ~driver->failed;
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(-INFINITY, INFINITY, 100);
        obstacles[i] = EQC_ERR_NOT_CONVERGED;
        velocities[i] = incident[i].motion.velocity;
        pressures[i] = incident[i].pressure;
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        fill_driver(self, driver, rows, step ? EQC_T_RHO : EQC_TP, step ? densities : pressures,
                    expanded);
        FOR_ROWS (i, rows & ~driver->failed)
            densities[i] = expanded[i].density;
        eqc_expand_to_interface(driver, rows, &goal, expanded);
        /* A very dense driver may have no way to expand, where a thinner one has. */
        row_set too_dense = 0;
        FOR_ROWS (i, rows & driver->failed) {
            if (isfinite(searches[i].low)) {
                too_dense |= row_bit(i);
                obstacles[i] = stream_forgive(driver, i);
            }
        }
        FOR_ROWS (i, rows &= ~driver->failed) {
            const double miss =
                too_dense & row_bit(i) ? INFINITY : log(expanded[i].pressure / pressures[i]);
            const double next =
                eqc_root_next(&searches[i], log(densities[i]), miss, step ? NAN : 1);
            const bool is_closed = root_is_closed(&searches[i], isinf(miss) ? 1e-3 : 1e-12);
            if (fabs(miss) <= (is_closed ? WIDEST_GAP : step < 6 ? 1e-10 : 2e-9))
                rows &= ~row_bit(i);
            else if (is_closed)
                stream_fail(driver, row_bit(i), obstacles[i]);
            else if (miss < 0 && densities[i] >= densest) /* nothing makes it fast enough */
                stream_fail(driver, row_bit(i), EQC_ERR_VACUUM);
            else
                densities[i] = fmin(exp(next), densest);
        }
        rows &= ~driver->failed;
    }
    stream_fail(driver, rows, EQC_ERR_NOT_CONVERGED);
}

/* That is no station, so a row in which it fails goes on. */
static void stop_driver(const run *self, stream *driver, const station *expanded, station *stopped,
                        double *pressures)
{
    const row_set rows = self->rows & ~driver->failed;
    eqc_reflected_shock(driver, rows, expanded, stopped);
    FOR_ROWS (i, rows)
        pressures[i] = stream_forgive(driver, i) == EQC_OK ? stopped[i].pressure : NAN;
}

void eqc_drive_shock(run *self, double *stopping_pressures)
{
    const eqc_conditions *all = self->conditions;
    station *fill = self->next, *incident = self->last, *expanded = self->spare;
    block_column speeds, pressures;
    eqc_stream_solve_feed(&self->gas, first_pair(self), self->rows, fill);
    set_velocities(self, fill, NULL);
    eqc_stream_write(&self->gas, FILL, self->rows, fill);
    if (all->velocity.data)
        eqc_moving_shock(&self->gas, self->rows, fill, given(self, &all->velocity, speeds),
                         incident);

    stream driver;
    eqc_open_second_gas(&driver, &self->gas, all, EQC_DRIVER_GAS, self->rows);
    station *drivers = all->driver_pressure.data ? expanded : fill;
    if (all->driver_pressure.data) {
        fill_driver(self, &driver, self->rows, EQC_TP,
                    given(self, &all->driver_pressure, pressures), drivers);
    } else {
        block_column densities;
        find_driver_densities(self, &driver, incident, densities, expanded);
        fill_driver(self, &driver, self->rows, EQC_T_RHO, densities, drivers);
    }
    eqc_stream_write(&driver, DRIVER, self->rows, drivers);
    flag_unreacted(self, &driver, drivers);
    if (all->driver_pressure.data) {
        interface goal = {.ahead = fill, .behind = incident, .unexpanded = EQC_ERR_WEAK_DRIVER};
        FOR_ROWS (i, all->velocity.data ? self->rows & ~driver.failed : 0)
            pressures[i] = incident[i].pressure;
        if (all->velocity.data)
            goal.pressures = pressures;
        else
            goal.driven = &self->gas;
        eqc_expand_to_interface(&driver, self->rows, &goal, expanded);
    }
    eqc_stream_write(&driver, EXPANDED_DRIVER, self->rows, expanded);
    if (stopping_pressures)
        stop_driver(self, &driver, expanded, fill, stopping_pressures);
    eqc_hand_over(&driver, &self->gas);
    eqc_stream_write(&self->gas, INCIDENT, self->rows, incident);
    self->next_station = INCIDENT + 1;
}

void eqc_accelerate(run *self)
{
    const eqc_conditions *all = self->conditions;
    station *test = self->last, *fill = self->next, *shocked = self->spare;
    block_column speeds;
    stream beyond;
    eqc_open_second_gas(&beyond, &self->gas, all, EQC_ACCELERATION_GAS, self->rows);
    pose_given(self, &all->acceleration_temperature, &all->acceleration_pressure, fill);
    FOR_ROWS (i, eqc_stream_solve_feed(&beyond, EQC_TP, self->rows, fill))
        fill[i].motion.velocity = 0;
    eqc_stream_write(&beyond, self->next_station++, self->rows, fill);

    interface goal = {.ahead = fill, .behind = shocked, .unexpanded = EQC_ERR_NO_EXPANSION};
    if (all->secondary_speed.data) {
        eqc_moving_shock(&beyond, self->rows, fill, given(self, &all->secondary_speed, speeds),
                         shocked);
        FOR_ROWS (i, self->rows & ~beyond.failed)
            speeds[i] = shocked[i].motion.velocity;
        goal.velocities = speeds;
    } else {
        goal.driven = &beyond;
    }
    eqc_hand_over(&beyond, &self->gas);
    if (all->kinetics == EQC_FROZEN)
        eqc_stream_freeze(&self->gas, self->rows, test);
    eqc_expand_to_interface(&self->gas, self->rows, &goal, test);

    eqc_hand_over(&self->gas, &beyond);
    eqc_stream_write(&beyond, self->next_station++, self->rows, shocked);
    eqc_hand_over(&beyond, &self->gas);
    eqc_stream_write(&self->gas, self->next_station++, self->rows, test);
}
