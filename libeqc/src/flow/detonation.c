/* The Chapman-Jouguet point: where, on the burnt gas's Hugoniot, the gas leaves at its sound speed.
 */
#include "base/root.h"
#include "shock.h"
#include "sonic.h"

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
            const double flux = sqrt((behind[i].pressure - ahead[i].pressure) / shrinkages[i]);
            behind[i].motion.wave_speed = flux / ahead[i].density;
            behind[i].motion.velocity = flux / densities[i];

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
    eqc_sonic_point(&hugoniot, rows, behind);
}
