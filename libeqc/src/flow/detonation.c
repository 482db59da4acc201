/* The Chapman-Jouguet point: where, on the burnt gas's Hugoniot, the gas leaves at its sound speed.
 */
#include "base/root.h"
#include "shock.h"
#include "sonic.h"

/* `shrinkage` is the fall in volume, m3/kg. */
static void set_speeds(const station *ahead, double shrinkage, station *behind)
{
    const double flux = sqrt((behind->pressure - ahead->pressure) / shrinkage);
    behind->motion.wave_speed = flux / ahead->density;
    behind->motion.velocity = flux / behind->density;
}

/* The burnt states at ln(their density over that ahead), and the waves that lead to them. */
static void on_hugoniot(stream *gas, row_set rows, const station *ahead,
                        const double *log_compressions, station *behind)
{
    root_search searches[BLOCK_ROWS];
    block_column densities, pressures, shrinkages; /* the last in m3/kg */
    FOR_ROWS (i, rows) {
        densities[i] = ahead[i].density * exp(log_compressions[i]);
        shrinkages[i] = -expm1(-log_compressions[i]) / ahead[i].density;
        /* From too far above, the search would run on to an infinitely hot gas. */
        pressures[i] = gas->last_pressure[i] * fmin(densities[i] / gas->last_density[i], 2);
        searches[i] = eqc_root_start(0, INFINITY, pressures[i]);
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows)
            pose(&behind[i],
                 energy_of(&ahead[i]) + 0.5 * (ahead[i].pressure + pressures[i]) * shrinkages[i],
                 densities[i]);
        rows = eqc_stream_solve(gas, EQC_U_RHO, rows, behind);
        FOR_ROWS (i, rows) {
            set_speeds(&ahead[i], shrinkages[i], &behind[i]);
            const double pressure = pressures[i], miss = pressure - behind[i].pressure;
            pressures[i] = eqc_root_next(&searches[i], pressure, miss,
                                         1 - 0.5 * behind[i].dp_du * shrinkages[i]);
            if (fabs(miss) <= (searches[i].stalled ? 1e-10 : 1e-12) * pressure ||
                root_is_closed(&searches[i], 1e-14 * pressure))
                rows &= ~row_bit(i);
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}

/* From a detonation that raises the pressure by `rises`. Returns the rows in which that gave a
 * state of the Hugoniot. */
static row_set follow_to_sonic(stream *gas, row_set rows, const station *ahead, const double *rises,
                               station *behind)
{
    flow_path path;
    path.kind = PATH_DETONATION;
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        pose(&behind[i], ahead[i].enthalpy + 0.78 * rises[i] / ahead[i].density,
             ahead[i].pressure + rises[i]);
        set_path(&path, i, &ahead[i], ahead[i].enthalpy, 0);
    }
    FOR_ROWS (i, rows = eqc_stream_follow(gas, EQC_HP, &path, rows, behind))
        set_speeds(&ahead[i], 1 / ahead[i].density - 1 / behind[i].density, &behind[i]);
    return rows;
}

/* The pressure rises with the place, and the volume shrinks. */
static double least_flux_between(const station *ahead, const station *low, const station *high)
{
    return sqrt((low->pressure - ahead->pressure) /
                (1 / ahead->density - (high ? 1 / high->density : 0)));
}

/* Returns the rows that have a state of the Hugoniot, which may be the sonic one. */
static row_set approach(stream *gas, row_set rows, const station *ahead, station *behind)
{
    /* Burnt gas dissociates above about 3000 K whatever the fuel, so the pressure rises by about as
     * much as this many kelvin would raise the feed's. */
    const double usual_heating = 4600;
    block_column rises = {0};
    FOR_ROWS (i, rows &= ~gas->failed)
        rises[i] = ahead[i].pressure * usual_heating / ahead[i].temperature;
    row_set strong = follow_to_sonic(gas, rows, ahead, rises, behind);
    FOR_ROWS (i, strong)
        if (!(behind[i].pressure > 3 * ahead[i].pressure && behind[i].density > ahead[i].density))
            strong &= ~row_bit(i);
    /* The others are first burnt at constant volume, whose pressure a detonation about doubles. */
    FOR_ROWS (i, rows &= ~strong)
        pose(&behind[i], energy_of(&ahead[i]), ahead[i].density);
    FOR_ROWS (i, eqc_stream_solve(gas, EQC_U_RHO, rows, behind)) {
        rises[i] = 1.95 * (behind[i].pressure - ahead[i].pressure);
        if (behind[i].pressure < (1 + 1e-6) * ahead[i].pressure)
            stream_fail(gas, row_bit(i), EQC_ERR_NO_DETONATION);
    }
    return strong | follow_to_sonic(gas, rows, ahead, rises, behind);
}

void eqc_detonation(stream *gas, row_set rows, const station *ahead, station *behind)
{
    /* A strong detonation compresses a perfect gas by (gamma + 1)/gamma. */
    const curve hugoniot = {gas,
                            ahead,
                            on_hugoniot,
                            least_flux_between,
                            .low = 0,
                            .high = INFINITY,
                            .start = 0.58,
                            .slope = 2.2,
                            .is_hugoniot = true};
    rows &= ~gas->failed;
    eqc_sonic_point(&hugoniot, rows, approach(gas, rows, ahead, behind), behind);
    /* Where the gas can condense at one pressure, the wave may slow until none is left. */
    FOR_ROWS (i, rows & gas->failed)
        if (gas->failures[i] == EQC_ERR_BAD_DENSITY)
            gas->failures[i] = EQC_ERR_NO_GAS;
    FOR_ROWS (i, rows & ~gas->failed)
        if (behind[i].density > 1e6 * ahead[i].density)
            stream_fail(gas, row_bit(i), EQC_ERR_NO_GAS);
}
