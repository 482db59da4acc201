/* Every search here is in ln p. */
#include "isentrope.h"

#include "../numeric.h"
#include "../root.h"

static double total_enthalpy(const station *state)
{
    return state->enthalpy + 0.5 * state->velocity * state->velocity;
}

eqc_status eqc_expand_to_pressure(stream *gas, const station *origin, double pressure,
                                  station *state)
{
    EQC_TRY(eqc_stream_state(gas, EQC_SP, origin->entropy, pressure, state));
    state->velocity = sqrt(2 * larger(0, total_enthalpy(origin) - state->enthalpy));
    return EQC_OK;
}

/* The flow is sonic there or, where a phase change makes the sound speed jump, it passes through 1.
 */
eqc_status eqc_expand_to_throat(stream *gas, const station *reservoir, station *throat)
{
    root_search search = eqc_root_start(-INFINITY, log(reservoir->pressure), 0.5);
    double log_pressure = log(0.55 * reservoir->pressure);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(eqc_expand_to_pressure(gas, reservoir, exp(log_pressure), throat));
        const double mach = throat->velocity / throat->sound_speed, miss = 1 - mach * mach;
        log_pressure = eqc_root_next(&search, log_pressure, miss, step ? NAN : 1.8);
        if (fabs(miss) <= 1e-10 || root_is_closed(&search, 1e-11))
            return EQC_OK;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_expand_to_flux(stream *gas, const station *origin, double throat_pressure,
                              double flux, bool subsonic, station *state)
{
    const double at_throat = log(throat_pressure), sign = subsonic ? -1 : 1;
    root_search search = subsonic ? eqc_root_start(at_throat, log(origin->pressure), 1)
                                  : eqc_root_start(-INFINITY, at_throat, 4);
    double log_pressure = subsonic ? 0.5 * (search.low + search.high) : at_throat - 1;
    eqc_status beyond = EQC_OK; /* why the lowest pressure tried had no state */
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const eqc_status status = eqc_expand_to_pressure(gas, origin, exp(log_pressure), state);
        double miss = -INFINITY, slope = INFINITY;
        if (status == EQC_OK) {
            miss = sign * log(mass_flux(state) / flux);
            slope = sign * state->pressure / state->density *
                    (1 / (state->sound_speed * state->sound_speed) -
                     1 / (state->velocity * state->velocity));
        } else if (subsonic || (status != EQC_ERR_TOO_COLD && status != EQC_ERR_BAD_PRESSURE)) {
            return status;
        }
        beyond = miss < 0 ? status : beyond;
        log_pressure = eqc_root_next(&search, log_pressure, miss, slope);
        if (fabs(miss) <= (search.stalled ? 2e-11 : 1e-12))
            return EQC_OK;
        if (root_is_closed(&search, 4e-15 * (1 + fabs(log_pressure))))
            return beyond;
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_stagnate(stream *gas, const station *origin, station *state)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 2);
    double log_ratio = 0;
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(eqc_stream_state(gas, EQC_SP, origin->entropy, origin->pressure * exp(log_ratio),
                                 state));
        state->velocity = 0;
        const double miss = state->enthalpy - total_enthalpy(origin),
                     slope = state->pressure / state->density;
        log_ratio = eqc_root_next(&search, log_ratio, miss, slope);
        if (fabs(miss) <= (search.stalled ? 1e-10 : 1e-12) * slope ||
            root_is_closed(&search, 1e-13))
            return EQC_OK;
    }
    return EQC_ERR_NOT_CONVERGED;
}
