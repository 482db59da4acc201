/* Every search here is in ln(density over the origin's). The state is continuous in that, whereas
 * at one pressure the density jumps wherever the phases present fix both T and p. */
#include "isentrope.h"

#include "base/numeric.h"
#include "base/root.h"
#include "sonic.h"

static double total_enthalpy(const station *state)
{
    return state->enthalpy + 0.5 * state->motion.velocity * state->motion.velocity;
}

static void set_velocities(row_set rows, const station *origins, station *states)
{
    FOR_ROWS (i, rows)
        states[i].motion.velocity =
            sqrt(2 * larger(0, total_enthalpy(&origins[i]) - states[i].enthalpy));
}

void eqc_expand_to_pressure(stream *gas, row_set rows, const station *origins,
                            const double *pressures, station *states)
{
    FOR_ROWS (i, rows & ~gas->failed)
        pose(&states[i], origins[i].entropy, pressures[i]);
    set_velocities(eqc_stream_solve(gas, EQC_SP, rows, states), origins, states);
}

static void expand(stream *gas, row_set rows, const station *origins, const double *log_ratios,
                   station *states)
{
    FOR_ROWS (i, rows & ~gas->failed)
        pose(&states[i], origins[i].entropy, origins[i].density * exp(log_ratios[i]));
    set_velocities(eqc_stream_solve(gas, EQC_S_RHO, rows, states), origins, states);
    /* Phases take no volume, so the density has no bound as the last of the gas condenses. */
    FOR_ROWS (i, rows & gas->failed)
        if (gas->failures[i] == EQC_ERR_BAD_DENSITY)
            gas->failures[i] = log_ratios[i] > 0 ? EQC_ERR_NO_GAS : EQC_ERR_BAD_PRESSURE;
}

/* Goes straight to the states that meet a path, from these pressures, and returns the rows in which
 * that gave one. `fluxes` may be NULL for 0. */
static row_set follow(stream *gas, row_set rows, path_kind kind, const station *origins,
                      const double *pressures, const double *fluxes, station *states)
{
    flow_path path;
    path.kind = kind;
    FOR_ROWS (i, rows) {
        pose(&states[i], origins[i].entropy, pressures[i]);
        set_path(&path, i, &origins[i], total_enthalpy(&origins[i]), fluxes ? fluxes[i] : 0);
    }
    rows = eqc_stream_follow(gas, EQC_SP, &path, rows, states);
    set_velocities(rows, origins, states);
    return rows;
}

/* The density rises with the place, and the velocity falls. */
static double most_flux_between(const station *origin, const station *low, const station *high)
{
    return (high ? high : origin)->density * low->motion.velocity;
}

void eqc_expand_to_throat(stream *gas, row_set rows, const station *reservoirs, station *throats)
{
    rows &= ~gas->failed;
    /* A perfect gas chokes at 0.61 to 0.65 of the reservoir's density. */
    const curve isentrope = {
        gas,       reservoirs,         expand,      most_flux_between, .low = -INFINITY,
        .high = 0, .start = log(0.62), .slope = 2.2};
    block_column pressures = {0};
    const row_set direct = stream_may_follow(gas, rows);
    FOR_ROWS (i, direct) /* within 0.2 % of a perfect gas's, for a gamma from 1 to 5/3 */
        pressures[i] = reservoirs[i].pressure / (1.04 + 0.608 * gamma_of(&reservoirs[i]));
    eqc_sonic_point(&isentrope, rows,
                    follow(gas, direct, PATH_THROAT, reservoirs, pressures, NULL, throats),
                    throats);
    FOR_ROWS (i, rows & ~gas->failed)
        if (is_too_slow_to_expand(&throats[i]))
            stream_fail(gas, row_bit(i), EQC_ERR_NO_GAS);
    FOR_ROWS (i, rows & gas->failed) /* the search may also run on into a vacuum */
        if (gas->failures[i] == EQC_ERR_BAD_PRESSURE && has_next_to_no_gas(&reservoirs[i]))
            gas->failures[i] = EQC_ERR_NO_GAS;
}

/* Lets the rows go on whose search has only stepped past the supported states. Returns them. */
static row_set forgive_out_of_range(stream *gas, row_set rows)
{
    row_set forgiven = 0;
    FOR_ROWS (i, rows & gas->failed)
        if (gas->failures[i] == EQC_ERR_TOO_COLD || gas->failures[i] == EQC_ERR_TOO_HOT ||
            gas->failures[i] == EQC_ERR_BAD_PRESSURE || gas->failures[i] == EQC_ERR_NO_GAS)
            forgiven |= row_bit(i);
    gas->failed &= ~forgiven;
    return forgiven;
}

/* Ends a search whose bracket has closed short of its target. It fails as its last trial did if one
 * end has no state, and otherwise if the state's velocity is far from what its enthalpy allows. */
static void end_unmet(stream *gas, int row, row_set without_state, const station *origin,
                      const station *state, double velocity)
{
    if (without_state & row_bit(row)) {
        stream_fail(gas, row_bit(row), gas->failures[row]);
        return;
    }
    const double square = velocity * velocity,
                 miss = state->enthalpy + 0.5 * square - total_enthalpy(origin);
    if (!(fabs(miss) <=
          WIDEST_GAP * (square + state->pressure / state->density) + 1e-10 * state->heat))
        stream_fail(gas, row_bit(row), EQC_ERR_NOT_CONVERGED);
}

/* Roughly ln(density over the throat's) at a supersonic area ratio, for a gamma near 1.2. */
static double supersonic_start(double area_ratio)
{
    const double log_area = log(area_ratio);
    return -log_area - 1.1 * sqrt(log_area / (1 + log_area));
}

/* The derivative of ln(mass flux) by ln(density). */
static double flux_slope(const station *state)
{
    return 1 - state->choking_square / (state->motion.velocity * state->motion.velocity);
}

/* Returns the rows in which that gave a state well beyond the throat. */
static row_set follow_to_supersonic(stream *gas, row_set rows, const station *origins,
                                    const station *throats, const double *area_ratios,
                                    station *states)
{
    block_column pressures, fluxes;
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        pressures[i] = throats[i].pressure *
                       exp((gamma_of(&throats[i]) + 0.04) * supersonic_start(area_ratios[i]));
        fluxes[i] = mass_flux(&throats[i]) / area_ratios[i];
    }
    FOR_ROWS (i, rows = follow(gas, rows, PATH_FLUX, origins, pressures, fluxes, states))
        if (!(flux_slope(&states[i]) > 0.05 && states[i].density < throats[i].density))
            rows &= ~row_bit(i);
    return rows;
}

void eqc_expand_to_area(stream *gas, row_set rows, const station *origins, const station *throats,
                        const double *area_ratios, bool subsonic, station *states)
{
    const double sign = subsonic ? -1 : 1;
    root_search searches[BLOCK_ROWS];
    block_column places;
    row_set low_has_no_state = 0;
    rows &= ~gas->failed;
    if (!subsonic)
        rows &= ~follow_to_supersonic(gas, rows, origins, throats, area_ratios, states);
    FOR_ROWS (i, rows) {
        const double at_throat = log(throats[i].density / origins[i].density);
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
                end_unmet(gas, i, low_has_no_state, &origins[i], &states[i],
                          has_state ? flux / states[i].density : NAN);
            /* A slow flow's speed is lost in the rounding of its enthalpy, but not of its flux. */
            if (has_state && (subsonic || fabs(miss) > 1e-9))
                states[i].motion.velocity = flux / states[i].density;
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
}

/* Returns the rows that it brought to rest. */
static row_set follow_to_rest(stream *gas, row_set rows, const station *origins, station *states)
{
    block_column pressures;
    FOR_ROWS (i, rows = stream_may_follow(gas, rows)) {
        const double gamma = larger(1.1, gamma_of(&origins[i])),
                     velocity = origins[i].motion.velocity;
        pressures[i] = origins[i].pressure *
                       pow(1 + 0.5 * (gamma - 1) * velocity * velocity / origins[i].choking_square,
                           gamma / (gamma - 1));
    }
    FOR_ROWS (i, rows = follow(gas, rows, PATH_FLUX, origins, pressures, NULL, states))
        states[i].motion.velocity = 0;
    return rows;
}

/* Where a phase's data end in a very dense gas, the isentrope turns back in density, and a search
 * in that jumps past the state at rest. At its enthalpy, the entropy still falls as p rises. */
static void stagnate_by_pressure(stream *gas, row_set rows, const station *origins, station *states)
{
    root_search searches[BLOCK_ROWS];
    block_column places; /* ln(p) */
    const row_set tried = rows;
    FOR_ROWS (i, rows) {
        stream_forgive(gas, i);
        searches[i] = eqc_root_start(-INFINITY, INFINITY, 1);
        places[i] = log(states[i].pressure);
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows)
            pose(&states[i], total_enthalpy(&origins[i]), exp(places[i]));
        FOR_ROWS (i, rows = eqc_stream_solve(gas, EQC_HP, rows, states)) {
            const double miss =
                (origins[i].entropy - states[i].entropy) * states[i].temperature / states[i].heat;
            states[i].motion.velocity = 0;
            places[i] = eqc_root_next(&searches[i], places[i], miss, NAN);
            if (fabs(miss) <= (searches[i].stalled ? 2e-10 : 1e-12))
                rows &= ~row_bit(i);
            else if (root_is_closed(&searches[i], 1e-13))
                stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
        }
        rows &= ~gas->failed;
    }
    gas->failed |= rows;
    FOR_ROWS (i, tried & gas->failed)
        gas->failures[i] = EQC_ERR_NOT_CONVERGED;
}

void eqc_stagnate(stream *gas, row_set rows, const station *origins, station *states)
{
    root_search searches[BLOCK_ROWS];
    block_column places;
    row_set high_has_no_state = 0, jumped = 0;
    FOR_ROWS (i, rows & ~gas->failed)
        if (has_next_to_no_gas(&origins[i]))
            stream_fail(gas, row_bit(i), EQC_ERR_NO_GAS);
    rows &= ~gas->failed & ~follow_to_rest(gas, rows, origins, states);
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
            const double scale = has_state ? states[i].pressure / states[i].density : 1;
            states[i].motion.velocity = 0;
            if (miss > 0)
                high_has_no_state = (high_has_no_state & ~row_bit(i)) | (beyond & row_bit(i));
            places[i] = eqc_root_next(&searches[i], places[i], miss,
                                      has_state ? states[i].choking_square : 1);
            const bool met = fabs(miss) <= (searches[i].stalled ? 1e-10 : 1e-12) * scale;
            if (!met && !root_is_closed(&searches[i], 1e-13))
                continue;
            rows &= ~row_bit(i);
            if (!met)
                end_unmet(gas, i, high_has_no_state, &origins[i], &states[i], 0);
            jumped |= stream_status(gas, i) == EQC_ERR_NOT_CONVERGED ? row_bit(i) : 0;
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
    stagnate_by_pressure(gas, jumped, origins, states);
}
