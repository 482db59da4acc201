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
        pressures[i] = gas->last_pressure[i] * densities[i] / gas->last_density[i];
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

/* From the gas burnt at constant volume, whose pressure a detonation about doubles. Returns the
 * rows in which that gave a state of the Hugoniot. */
static row_set follow_to_sonic(stream *gas, row_set rows, const station *ahead, station *behind)
{
    flow_path path;
    path.kind = PATH_DETONATION;
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        const double rise = 1.95 * (behind[i].pressure - ahead[i].pressure);
        pose(&behind[i], ahead[i].enthalpy + 0.78 * rise / ahead[i].density,
             ahead[i].pressure + rise);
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

void eqc_detonation(stream *gas, row_set rows, const station *ahead, station *behind)
{
    FOR_ROWS (i, rows & ~gas->failed)
        pose(&behind[i], energy_of(&ahead[i]), ahead[i].density);
    FOR_ROWS (i, eqc_stream_solve(gas, EQC_U_RHO, rows, behind))
        if (behind[i].pressure < (1 + 1e-6) * ahead[i].pressure)
            stream_fail(gas, row_bit(i), EQC_ERR_NO_DETONATION);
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
    eqc_sonic_point(&hugoniot, rows, follow_to_sonic(gas, rows, ahead, behind), behind);
}
