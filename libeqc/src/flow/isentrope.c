/* Every search here is in ln(p over the origin's). */
#include "isentrope.h"

#include "base/numeric.h"
#include "base/root.h"
#include "sonic.h"

static double total_enthalpy(const station *state)
{
    return state->enthalpy + 0.5 * state->motion.velocity * state->motion.velocity;
}

void eqc_expand_to_pressure(stream *gas, row_set rows, const station *origins,
                            const double *pressures, station *states)
{
    FOR_ROWS (i, rows & ~gas->failed)
        pose(&states[i], origins[i].entropy, pressures[i]);
    FOR_ROWS (i, eqc_stream_solve(gas, EQC_SP, rows, states))
        states[i].motion.velocity =
            sqrt(2 * larger(0, total_enthalpy(&origins[i]) - states[i].enthalpy));
}

static void expand(stream *gas, row_set rows, const station *origins, const double *log_ratios,
                   station *states)
{
    block_column pressures;
    FOR_ROWS (i, rows)
        pressures[i] = origins[i].pressure * exp(log_ratios[i]);
    eqc_expand_to_pressure(gas, rows, origins, pressures, states);
}

void eqc_expand_to_throat(stream *gas, row_set rows, const station *reservoirs, station *throats)
{
    /* The sonic pressures of perfect gases with gamma = 1 and 5/3 are 0.22 apart in ln p. */
    const curve isentrope = {gas,       reservoirs,         expand,       .low = -INFINITY,
                             .high = 0, .start = log(0.56), .slope = 1.8, .spread = 0.22};
    eqc_sonic_point(&isentrope, rows, throats);
}

/* Lets the rows go on whose search has only stepped past the supported states. Returns them. */
static row_set forgive_out_of_range(stream *gas, row_set rows)
{
    row_set forgiven = 0;
    FOR_ROWS (i, rows & gas->failed)
        if (gas->failures[i] == EQC_ERR_TOO_COLD || gas->failures[i] == EQC_ERR_TOO_HOT ||
            gas->failures[i] == EQC_ERR_BAD_PRESSURE)
            forgiven |= row_bit(i);
    gas->failed &= ~forgiven;
    return forgiven;
}

/* Ends a search whose bracket has closed, with the last failure if one end has no state. */
static void end_at_edge(stream *gas, int row, row_set without_state)
{
    stream_fail(gas, row_bit(row) & without_state, gas->failures[row]);
}

/* Roughly ln(p over the throat's) at a supersonic area ratio, for a gamma near 1.2. */
static double supersonic_start(double area_ratio)
{
    const double log_area = log(area_ratio);
    return -1.1 * (log_area + sqrt(log_area));
}

/* The derivative of ln(mass flux) by ln p. */
static double flux_slope(const station *state)
{
    const double velocity = state->motion.velocity;
    return state->pressure / state->density *
           (1 / (state->sound_speed * state->sound_speed) - 1 / (velocity * velocity));
}

void eqc_expand_to_area(stream *gas, row_set rows, const station *origins, const station *throats,
                        const double *area_ratios, bool subsonic, station *states)
{
    const double sign = subsonic ? -1 : 1;
    root_search searches[BLOCK_ROWS];
    block_column places;
    row_set low_has_no_state = 0;
    rows &= ~gas->failed;
    FOR_ROWS (i, rows) {
        const double at_throat = log(throats[i].pressure / origins[i].pressure);
        searches[i] =
            subsonic ? eqc_root_start(at_throat, 0, 1) : eqc_root_start(-INFINITY, at_throat, 4);
        places[i] = subsonic ? 0.5 * at_throat : at_throat + supersonic_start(area_ratios[i]);
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        expand(gas, rows, origins, places, states);
        const row_set beyond = subsonic ? 0 : forgive_out_of_range(gas, rows);
        rows &= ~gas->failed;
        FOR_ROWS (i, rows) {
            const double flux = mass_flux(&throats[i]) / area_ratios[i];
            const bool has_state = !(beyond & row_bit(i));
            const double miss = has_state ? sign * log(mass_flux(&states[i]) / flux) : -INFINITY;
            if (miss < 0)
                low_has_no_state = (low_has_no_state & ~row_bit(i)) | (beyond & row_bit(i));
            places[i] = eqc_root_next(&searches[i], places[i], miss,
                                      has_state ? sign * flux_slope(&states[i]) : INFINITY);
            const bool met = fabs(miss) <= (searches[i].stalled ? 2e-11 : 1e-12);
            if (!met && !root_is_closed(&searches[i], 4e-15 * (10 + fabs(places[i]))))
                continue;
            rows &= ~row_bit(i);
            if (!met)
                end_at_edge(gas, i, low_has_no_state);
            /* A slow flow's speed is lost in the rounding of its enthalpy, but not of its flux. */
            if (subsonic)
                states[i].motion.velocity = flux / states[i].density;
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}

void eqc_stagnate(stream *gas, row_set rows, const station *origins, station *states)
{
    root_search searches[BLOCK_ROWS];
    block_column places;
    row_set high_has_no_state = 0;
    rows &= ~gas->failed;
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(-INFINITY, INFINITY, 2);
        places[i] = 0;
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        expand(gas, rows, origins, places, states);
        const row_set beyond = forgive_out_of_range(gas, rows);
        rows &= ~gas->failed;
        FOR_ROWS (i, rows) {
            const bool has_state = !(beyond & row_bit(i));
            const double miss =
                has_state ? states[i].enthalpy - total_enthalpy(&origins[i]) : INFINITY;
            const double slope = has_state ? states[i].pressure / states[i].density : 1;
            states[i].motion.velocity = 0;
            if (miss > 0)
                high_has_no_state = (high_has_no_state & ~row_bit(i)) | (beyond & row_bit(i));
            places[i] = eqc_root_next(&searches[i], places[i], miss, slope);
            const bool met = fabs(miss) <= (searches[i].stalled ? 1e-10 : 1e-12) * slope;
            if (!met && !root_is_closed(&searches[i], 1e-13))
                continue;
            rows &= ~row_bit(i);
            if (!met)
                end_at_edge(gas, i, high_has_no_state);
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}
