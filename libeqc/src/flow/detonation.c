/* The Chapman-Jouguet point: where, on the burnt gas's Hugoniot, the gas leaves at its sound speed.
 */
#include "../root.h"
#include "shock.h"

/* The state on the Hugoniot at a density ratio, ahead over behind. `pressure` is a guess. */
static eqc_status on_hugoniot(stream *gas, const station *ahead, double ratio, double pressure,
                              station *behind)
{
    const double compression = (1 - ratio) / ahead->density; /* m3/kg */
    const double energy_ahead = ahead->enthalpy - ahead->pressure / ahead->density;
    root_search search = eqc_root_start(0, INFINITY, pressure);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const double energy = energy_ahead + 0.5 * (ahead->pressure + pressure) * compression;
        EQC_TRY(eqc_stream_state(gas, EQC_U_RHO, energy, ahead->density / ratio, behind));
        const double miss = pressure - behind->pressure;
        const double next =
            eqc_root_next(&search, pressure, miss, 1 - 0.5 * behind->dp_du * compression);
        if (fabs(miss) <= (search.stalled ? 1e-10 : 1e-12) * pressure ||
            root_is_closed(&search, 1e-14 * pressure))
            return EQC_OK;
        pressure = next;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_detonation(stream *gas, const station *ahead, station *behind)
{
    EQC_TRY(on_hugoniot(gas, ahead, 1, ahead->pressure, behind));
    if (behind->pressure < (1 + 1e-6) * ahead->pressure)
        return EQC_ERR_NO_DETONATION;

    /* In a strong detonation the ratio is gamma/(gamma + 1). */
    root_search search = eqc_root_start(0.3, 1, 1);
    double ratio = 0.56;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(on_hugoniot(gas, ahead, ratio, behind->pressure, behind));
        behind->wave_speed =
            sqrt((behind->pressure - ahead->pressure) / (ahead->density * (1 - ratio)));
        behind->velocity = behind->wave_speed * ratio;
        const double miss = behind->velocity / behind->sound_speed - 1;
        ratio = eqc_root_next(&search, ratio, miss, step ? NAN : 2);
        if (fabs(miss) <= 1e-10 || root_is_closed(&search, 1e-13))
            return EQC_OK;
    }
    return EQC_ERR_NOT_CONVERGED;
}
