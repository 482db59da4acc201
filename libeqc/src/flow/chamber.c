/* The gas starts at rest, and keeps h + v^2/2 and p + rho v^2 along the chamber. The search is in
 * the logarithm of its speed at the end, with which both the mass flux and the throat's area rise
 * until that speed is sonic. */
#include "chamber.h"

#include "base/numeric.h"
#include "base/root.h"
#include "isentrope.h"

typedef struct {
    block_column pressure, enthalpy, entropy; /* at the injector */
    block_column speed;                       /* at the end */
    block_column pressure_volume;             /* p/rho there, as far as it is known */
} chamber_flow;

/* The change of ln(density) with ln(p) at constant h. */
static double compressibility(const station *state)
{
    return (1 + state->dp_du / state->density) * state->pressure /
           (state->density * state->wave_square);
}

/* Where the phases fix both T and p, the density jumps at one pressure, and the search closes on
 * the jump. These rows' states lie inside it, and the momentum says where. */
static void enter_jumps(stream *gas, row_set rows, const chamber_flow *flow, station *ends)
{
    block_column pressures;
    FOR_ROWS (i, rows) {
        pressures[i] = ends[i].pressure;
        const double density =
            (flow->pressure[i] - pressures[i]) / (flow->speed[i] * flow->speed[i]);
        pose(&ends[i], ends[i].first - pressures[i] / density, density);
    }
    FOR_ROWS (i, eqc_stream_solve(gas, EQC_U_RHO, rows, ends)) {
        ends[i].motion.velocity = flow->speed[i];
        if (!(fabs(ends[i].pressure / pressures[i] - 1) <= WIDEST_GAP))
            stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
    }
}

/* Finds the pressures at which these speeds keep the momentum. */
static void find_ends(stream *gas, row_set rows, chamber_flow *flow, station *ends)
{
    root_search searches[BLOCK_ROWS];
    block_column shares; /* of the injector's pressure */
    row_set in_jump = 0;
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(0, 1, 1);
        shares[i] = 1 / (1 + flow->speed[i] * flow->speed[i] / flow->pressure_volume[i]);
    }
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, rows)
            pose(&ends[i], flow->enthalpy[i] - 0.5 * flow->speed[i] * flow->speed[i],
                 shares[i] * flow->pressure[i]);
        FOR_ROWS (i, rows = eqc_stream_solve(gas, EQC_HP, rows, ends)) {
            const double momentum = ends[i].density * flow->speed[i] * flow->speed[i];
            const double miss = (ends[i].pressure + momentum) / flow->pressure[i] - 1;
            ends[i].motion.velocity = flow->speed[i];
            flow->pressure_volume[i] = ends[i].pressure / ends[i].density;
            shares[i] = eqc_root_next(&searches[i], shares[i], miss,
                                      1 + compressibility(&ends[i]) * momentum / ends[i].pressure);
            if (fabs(miss) <= (searches[i].stalled ? 2e-11 : 1e-12) ||
                root_is_closed(&searches[i], 4e-15)) {
                rows &= ~row_bit(i);
                in_jump |= fabs(miss) > 1e-9 ? row_bit(i) : 0;
            }
        }
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
    enter_jumps(gas, in_jump, flow, ends);
}

static void find_throats(stream *gas, row_set rows, bool freezes, const station *ends,
                         station *reservoirs, station *throats)
{
    FOR_ROWS (i, rows &= ~gas->failed)
        throats[i] = ends[i];
    if (freezes)
        eqc_stream_freeze(gas, rows, throats);
    eqc_stagnate(gas, rows, throats, reservoirs);
    eqc_expand_to_throat(gas, rows, reservoirs, throats);
}

/* The speed at the end for a perfect gas like the injector's. */
static double perfect_speed(const station *injector, bool by_area, double size)
{
    const double pressure_volume = injector->pressure / injector->density;
    const double gamma = fmin(fmax(injector->choking_square / pressure_volume, 1.01), 2);
    const double at_rest = sqrt(gamma * pressure_volume),
                 sonic = sqrt(2 / (gamma + 1)); /* its share */
    if (!by_area) {
        const double flux = size * at_rest / injector->pressure;
        const double root = sqrt(larger(0, 1 - 2 * (gamma + 1) * flux * flux / (gamma * gamma)));
        return at_rest * fmin(2 * flux / (gamma * (1 + root)), 0.99 * sonic);
    }
    /* An interpolation of the subsonic branch, with the right form at both ends. */
    const double slow = pow(sonic, 2 / (gamma - 1)), rest = sqrt(1 - 1 / (size * size));
    return 0.9999 * at_rest * sonic / (size * (1 + (1 / slow - 1) * rest));
}

/* What rises through 0 with ln(speed), its slope for a perfect gas, and the error that it stands
 * for. */
typedef struct {
    double miss, slope, error;
} shortfall;

/* The flux peaks at Mach 1, so the square roots turn a double root there into a simple one. */
static shortfall miss_area(const station *end, const station *throat, double contraction)
{
    const double excess = log(mass_flux(throat) / mass_flux(end)), wanted = log(contraction);
    const double root = copysign(sqrt(fabs(excess)), end->density - throat->density);
    const double speed_ratio = end->motion.velocity / throat->motion.velocity;
    const double mach_square =
        speed_ratio * speed_ratio * throat->choking_square / end->choking_square;
    return (shortfall){sqrt(wanted) - root, (1 - mach_square) / (2 * root), fabs(excess - wanted)};
}

static shortfall miss_flux(const station *end, double flux)
{
    const double mach_square = end->motion.velocity * end->motion.velocity / end->wave_square;
    const double miss = log(mass_flux(end) / flux);
    if (mach_square > 1)
        return (shortfall){INFINITY, INFINITY, INFINITY};
    return (shortfall){miss,
                       (1 - mach_square) / (1 + end->density * end->motion.velocity *
                                                    end->motion.velocity / end->pressure),
                       fabs(miss)};
}

void eqc_cross_chamber(stream *gas, row_set rows, const finite_chamber *chamber, station *ends,
                       station *reservoirs, station *throats)
{
    chamber_flow flow;
    root_search searches[BLOCK_ROWS];
    block_column places;
    FOR_ROWS (i, rows & ~gas->failed) {
        if (chamber->by_area ? chamber->sizes[i] < 1 : chamber->sizes[i] <= 0) {
            stream_fail(gas, row_bit(i), EQC_ERR_BAD_CHAMBER);
            continue;
        }
        flow.pressure[i] = ends[i].pressure;
        flow.enthalpy[i] = ends[i].enthalpy;
        flow.entropy[i] = ends[i].entropy;
        flow.pressure_volume[i] = ends[i].pressure / ends[i].density;
        places[i] = log(perfect_speed(&ends[i], chamber->by_area, chamber->sizes[i]));
        searches[i] = eqc_root_start(-INFINITY, INFINITY, 0.1);
    }
    row_set searching = rows & ~gas->failed;
    for (int step = 0; searching && step < ROOT_MAX_STEPS; step++) {
        FOR_ROWS (i, searching)
            flow.speed[i] = exp(places[i]);
        gas->keeps_products &= ~searching;
        find_ends(gas, searching, &flow, ends);
        if (chamber->by_area)
            find_throats(gas, searching, chamber->freezes, ends, reservoirs, throats);
        FOR_ROWS (i, searching &= ~gas->failed) {
            const shortfall at = chamber->by_area
                                     ? miss_area(&ends[i], &throats[i], chamber->sizes[i])
                                     : miss_flux(&ends[i], chamber->sizes[i]);
            places[i] = eqc_root_next(&searches[i], places[i], at.miss, step == 0 ? at.slope : NAN);
            if (at.error > (searches[i].stalled ? 2e-10 : 1e-11) &&
                !root_is_closed(&searches[i], 1e-13))
                continue;
            searching &= ~row_bit(i);
            if (!(at.error <= (chamber->by_area ? WIDEST_GAP : 1e-9)))
                stream_fail(gas, row_bit(i),
                            chamber->by_area ? EQC_ERR_NOT_CONVERGED : EQC_ERR_BAD_CHAMBER);
        }
    }
    stream_fail(gas, searching, EQC_ERR_NOT_CONVERGED);
    /* The gas loses entropy only past the end of a phase's data, or if it has choked on the way, as
     * it can before a frozen throat does. */
    FOR_ROWS (i, rows & ~gas->failed)
        if ((flow.entropy[i] - ends[i].entropy) * ends[i].temperature > 5e-9 * ends[i].heat)
            stream_fail(gas, row_bit(i), EQC_ERR_NOT_CONVERGED);
    if (!chamber->by_area)
        find_throats(gas, rows, chamber->freezes, ends, reservoirs, throats);
}
