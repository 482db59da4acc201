/* The Chapman-Jouguet point: where, on the burnt gas's Hugoniot, the gas leaves at its sound speed.
 */
#include "base/root.h"
#include "shock.h"
#include "sonic.h"

/* The burnt state at ln(its density over that ahead), and the wave that leads to it. */
static eqc_status on_hugoniot(stream *gas, const station *ahead, double log_compression,
                              station *behind)
{
    const double density = ahead->density * exp(log_compression);
    const double shrinkage = -expm1(-log_compression) / ahead->density; /* m3/kg */
    const double energy_ahead = ahead->enthalpy - ahead->pressure / ahead->density;
    double pressure = gas->last_pressure * density / gas->last_density;
    root_search search = eqc_root_start(0, INFINITY, pressure);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const double energy = energy_ahead + 0.5 * (ahead->pressure + pressure) * shrinkage;
        EQC_TRY(eqc_stream_state(gas, EQC_U_RHO, energy, density, behind));
        const double flux = sqrt((behind->pressure - ahead->pressure) / shrinkage);
        behind->wave_speed = flux / ahead->density;
        behind->velocity = flux / density;

        const double miss = pressure - behind->pressure;
        const double next =
            eqc_root_next(&search, pressure, miss, 1 - 0.5 * behind->dp_du * shrinkage);
        if (fabs(miss) <= (search.stalled ? 1e-10 : 1e-12) * pressure ||
            root_is_closed(&search, 1e-14 * pressure))
            return EQC_OK;
        pressure = next;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_detonation(stream *gas, const station *ahead, station *behind)
{
    EQC_TRY(eqc_stream_state(gas, EQC_U_RHO, ahead->enthalpy - ahead->pressure / ahead->density,
                             ahead->density, behind));
    if (behind->pressure < (1 + 1e-6) * ahead->pressure)
        return EQC_ERR_NO_DETONATION;
    /* A strong detonation compresses a perfect gas by (gamma + 1)/gamma. */
    const curve hugoniot = {gas,          ahead,          on_hugoniot,
                            .low = 0,     .high = 1.2,    .start = 0.58,
                            .slope = 2.2, .spread = 0.22, .least_flux = true};
    return eqc_sonic_point(&hugoniot, behind);
}
