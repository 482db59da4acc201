/* Every search here is in ln p. */
#include "isentrope.h"

#include "base/numeric.h"
#include "base/root.h"
#include "sonic.h"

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

static eqc_status expand(stream *gas, const station *origin, double log_pressure, station *state)
{
    return eqc_expand_to_pressure(gas, origin, exp(log_pressure), state);
}

eqc_status eqc_expand_to_throat(stream *gas, const station *reservoir, station *throat)
{
    /* The sonic pressures of perfect gases with gamma = 1 and 5/3 are 0.22 apart in ln p. */
    const curve isentrope = {gas,
                             reservoir,
                             expand,
                             .low = -INFINITY,
                             .high = log(reservoir->pressure),
                             .start = log(0.56 * reservoir->pressure),
                             .slope = 1.8,
                             .spread = 0.22};
    return eqc_sonic_point(&isentrope, throat);
}

/* Whether a search has only stepped past the supported states. */
static bool is_out_of_range(eqc_status status)
{
    return status == EQC_ERR_TOO_COLD || status == EQC_ERR_TOO_HOT ||
           status == EQC_ERR_BAD_PRESSURE;
}

/* Roughly ln(p over the throat's) at a supersonic area ratio, for a gamma near 1.2. */
static double supersonic_start(double area_ratio)
{
    const double log_area = log(area_ratio);
    return -1.1 * (log_area + sqrt(log_area));
}

eqc_status eqc_expand_to_area(stream *gas, const station *origin, const station *throat,
                              double area_ratio, bool subsonic, station *state)
{
    const double flux = mass_flux(throat) / area_ratio;
    const double at_throat = log(throat->pressure), sign = subsonic ? -1 : 1;
    root_search search = subsonic ? eqc_root_start(at_throat, log(origin->pressure), 1)
                                  : eqc_root_start(-INFINITY, at_throat, 4);
    double log_pressure =
        subsonic ? 0.5 * (search.low + search.high) : at_throat + supersonic_start(area_ratio);
    eqc_status beyond = EQC_OK; /* why the lowest pressure tried had no state */
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const eqc_status status = expand(gas, origin, log_pressure, state);
        double miss = -INFINITY, slope = INFINITY;
        if (status == EQC_OK) {
            miss = sign * log(mass_flux(state) / flux);
            slope = sign * state->pressure / state->density *
                    (1 / (state->sound_speed * state->sound_speed) -
                     1 / (state->velocity * state->velocity));
        } else if (subsonic || !is_out_of_range(status)) {
            return status;
        }
        beyond = miss < 0 ? status : beyond;
        log_pressure = eqc_root_next(&search, log_pressure, miss, slope);
        const bool met = fabs(miss) <= (search.stalled ? 2e-11 : 1e-12);
        if (met || root_is_closed(&search, 4e-15 * (1 + fabs(log_pressure)))) {
            /* A slow flow's speed is lost in the rounding of its enthalpy, but not of its flux. */
            if (subsonic)
                state->velocity = flux / state->density;
            return met ? EQC_OK : status != EQC_OK ? status : beyond;
        }
    }
    return EQC_ERR_NOT_CONVERGED;
}

eqc_status eqc_stagnate(stream *gas, const station *origin, station *state)
{
    root_search search = eqc_root_start(-INFINITY, INFINITY, 2);
    double log_ratio = 0;
    eqc_status beyond = EQC_OK; /* why the highest pressure tried had no state */
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        const eqc_status status = eqc_stream_state(gas, EQC_SP, origin->entropy,
                                                   origin->pressure * exp(log_ratio), state);
        if (status != EQC_OK && !is_out_of_range(status))
            return status;
        state->velocity = 0;
        const double miss = status == EQC_OK ? state->enthalpy - total_enthalpy(origin) : INFINITY,
                     slope = state->pressure / state->density;
        beyond = miss > 0 ? status : beyond;
        log_ratio = eqc_root_next(&search, log_ratio, miss, slope);
        if (fabs(miss) <= (search.stalled ? 1e-10 : 1e-12) * slope)
            return EQC_OK;
        if (root_is_closed(&search, 1e-13))
            return status != EQC_OK ? status : beyond;
    }
    return EQC_ERR_NOT_CONVERGED;
}
