/* The mass flux is stationary where the flow is sonic, and has a corner where a change of phase
 * makes the Mach number jump past 1. */
#include "sonic.h"

#include "base/numeric.h"
#include "base/root.h"
#include "model/breakpoints.h"

/* The miss on Mach^2 at which a search ends, and below which none is worth starting. */
static const double SONIC = 1e-10, NEARLY_SONIC = 2e-9;
/* A place this far from a corner is on one side of it, whatever the solver's rounding. */
static const double BESIDE_CORNER = 1e-9;
/* Relative gains of flux below this could come from that alone. */
static const double LEAST_GAIN = 4e-9;
/* The first step away from a crossing, in the search for a better one. */
static const double STRIDE = 0.22;
/* The place beyond which no throat is sought. */
static const double THINNEST_THROAT = -2;
/* Phases that are predicted to stay as they are for this far do so wherever the flux can be best.
 */
static const double SAFE_REACH = 1.5;

/* 1 - Mach^2. On the whole it rises with the place. */
static double subsonic_margin(const curve *path, const station *state)
{
    const double square = path->is_hugoniot ? state->wave_square : state->choking_square;
    return square > 0 ? 1 - state->motion.velocity * state->motion.velocity / square : -INFINITY;
}

/* Each row's search is started, and its place is the first to try. At a corner it ends on the
 * supersonic side, where the phases are changing, unless that has no sound speed. */
static void find_crossings(const curve *path, row_set rows, root_search *searches, double *places,
                           station *states)
{
    stream *gas = path->gas;
    row_set at_corner = 0, soundless = 0;
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        path->states_at(gas, rows, path->origins, places, states);
        FOR_ROWS (i, rows) {
            /* No wave compresses a gas beyond a limit, at which it grows infinitely hot. */
            const bool too_dense = stream_status(gas, i) == EQC_ERR_TOO_HOT;
            if (too_dense)
                stream_forgive(gas, i);
            else if (stream_status(gas, i) != EQC_OK)
                continue;
            const double miss = too_dense ? INFINITY : subsonic_margin(path, &states[i]);
            const double next =
                eqc_root_next(&searches[i], places[i], miss, step ? NAN : path->slope);
            if (miss < 0)
                soundless = miss < -1e6 ? soundless | row_bit(i) : soundless & ~row_bit(i);
            if (fabs(miss) <= SONIC) {
                rows &= ~row_bit(i);
            } else if (root_is_closed(&searches[i], 0.01 * BESIDE_CORNER)) {
                rows &= ~row_bit(i);
                at_corner |= too_dense || fabs(miss) > 1e-7 ? row_bit(i) : 0;
                places[i] += soundless & row_bit(i) ? BESIDE_CORNER : -BESIDE_CORNER;
            } else {
                places[i] = next;
            }
        }
        rows &= ~gas->failed;
    }
    stream_fail(gas, rows, EQC_ERR_NOT_CONVERGED);
    if (at_corner)
        path->states_at(gas, at_corner, path->origins, places, states);
}

typedef struct {
    double place;
    station state;
} point;

/* Few rows have a change of phase near their sonic point, so these are explored one at a time. */
typedef struct {
    const curve *path;
    int row;
    double found; /* the place of the first crossing */
    station *best;
    root_search *searches;
    double *places;
    station *trials;
} exploration;

static bool betters(const curve *path, double flux, const station *best)
{
    const double gain = flux / mass_flux(best) - 1;
    return (path->is_hugoniot ? -gain : gain) > LEAST_GAIN;
}

/* Takes the last trial if it is the best so far. Returns whether there was a state. */
static bool consider_trial(const exploration *self)
{
    if (stream_forgive(self->path->gas, self->row) != EQC_OK)
        return false;
    const station *trial = &self->trials[self->row];
    /* Where a list lacks a phase, the Hugoniot can hold states that no wave leads to. */
    if (self->path->is_hugoniot && trial->entropy < self->path->origins[self->row].entropy)
        return false;
    if (betters(self->path, mass_flux(trial), self->best))
        *self->best = *trial;
    return true;
}

/* Tries the crossing between two points, if there is one and it is new. */
static void try_crossing(const exploration *self, const point *low, const point *high)
{
    const curve *path = self->path;
    if (low->place == self->found || high->place == self->found ||
        subsonic_margin(path, &low->state) > 0 || subsonic_margin(path, &high->state) < 0)
        return;
    self->searches[self->row] = eqc_root_start(low->place, high->place, 0.5);
    self->places[self->row] = 0.5 * (low->place + high->place);
    find_crossings(path, row_bit(self->row), self->searches, self->places, self->trials);
    consider_trial(self);
}

/* The sound speed jumps both ways at changes of phase, so each regime may have a crossing of its
 * own, and each change a corner. Bisects towards the changes, for as long as they can matter. */
static void explore(const exploration *self, point low, point high)
{
    const curve *path = self->path;
    enum {
        MOST_WAITING = 12
    };
    struct {
        point low, high;
    } waiting[MOST_WAITING] = {{low, high}};
    for (int count = 1; count > 0;) {
        low = waiting[--count].low;
        high = waiting[count].high;
        const double bound = path->best_between(&path->origins[self->row], &low.state, &high.state);
        if (!betters(path, bound, self->best))
            continue;
        if (eqc_is_one_regime(path->gas, &low.state, &high.state)) {
            try_crossing(self, &low, &high);
            continue;
        }
        if (high.place - low.place <= BESIDE_CORNER || count + 2 > MOST_WAITING)
            continue;
        self->places[self->row] = 0.5 * (low.place + high.place);
        path->states_at(path->gas, row_bit(self->row), path->origins, self->places, self->trials);
        if (!consider_trial(self))
            continue;
        const point middle = {self->places[self->row], self->trials[self->row]};
        /* A half that needs no bisection is dealt with first, so that few have to wait. */
        const int later = eqc_is_one_regime(path->gas, &low.state, &middle.state);
        waiting[count + later].low = low;
        waiting[count + later].high = waiting[count + !later].low = middle;
        waiting[count + !later].high = high;
        count += 2;
    }
}

/* Whether some phase's data begin or end between two temperatures, with none to take over. */
static bool has_end_of_data(const eqc_system *system, double coldest, double warmest)
{
    const member *members = system->members, *stop = members + system->species_count;
    for (const member *phase = members; phase < stop; phase++) {
        bool begins = coldest <= phase->t_first && phase->t_first <= warmest;
        bool ends = coldest <= phase->t_last && phase->t_last <= warmest;
        for (const member *other = members; (begins || ends) && other < stop; other++) {
            begins = begins && other->t_last != phase->t_first;
            ends = ends && other->t_first != phase->t_last;
        }
        if (begins || ends)
            return true;
    }
    return false;
}

/* Whether a state further from the crossing than this one may still have a better flux. */
static bool is_open_beyond(const curve *path, int row, const point *reached, const station *best,
                           bool denser)
{
    const station *state = &reached->state;
    if (denser)
        return betters(path, path->best_between(&path->origins[row], state, NULL), best);
    /* The flow stays supersonic once it is faster than sound in a monatomic gas, unless it leaves
     * equilibrium. T falls no faster than in such a gas. */
    const double left = reached->place - THINNEST_THROAT;
    return state->motion.velocity * state->motion.velocity <
               5.0 / 3 * state->pressure / state->density ||
           (state->is_pinned && subsonic_margin(path, state) > 0) ||
           (!path->is_hugoniot && left > 0 &&
            has_end_of_data(path->gas->workspace->system, state->temperature * exp(-2.0 / 3 * left),
                            state->temperature));
}

/* Strides away from the crossings found, to denser or to thinner states, and explores each stride.
 */
static void look_for_better(const curve *path, row_set rows, bool denser, const double *found,
                            point *reached, station *best)
{
    root_search searches[BLOCK_ROWS];
    station trials[BLOCK_ROWS];
    block_column places;
    const bool to_origin = denser && isfinite(path->high);
    for (int strides = 0; rows && strides < 8; strides++) {
        const double stride = ldexp(STRIDE, strides);
        FOR_ROWS (i, rows) {
            const double from = reached[i].place;
            places[i] = to_origin ? path->high
                        : denser  ? from + stride
                                  : larger(from - stride, 0.5 * (from + path->low));
            trials[i] = path->origins[i];
        }
        if (!to_origin)
            path->states_at(path->gas, rows, path->origins, places, trials);
        FOR_ROWS (i, rows) {
            const exploration around = {path, i, found[i], &best[i], searches, places, trials};
            if (!consider_trial(&around)) {
                rows &= ~row_bit(i);
                continue;
            }
            const point next = {places[i], trials[i]};
            explore(&around, denser ? reached[i] : next, denser ? next : reached[i]);
            reached[i] = next;
            if (!is_open_beyond(path, i, &next, &best[i], denser))
                rows &= ~row_bit(i);
        }
    }
}

static void try_other_regimes(const curve *path, row_set rows, const double *found, station *best)
{
    point reached[2][BLOCK_ROWS];
    FOR_ROWS (i, rows)
        reached[0][i] = reached[1][i] = (point){found[i], best[i]};
    look_for_better(path, rows, true, found, reached[0], best);
    look_for_better(path, rows, false, found, reached[1], best);
}

/* The frozen rows that hold a phase with a latent heat between its own fits. */
static row_set frozen_with_latent_heat(const stream *gas, row_set rows)
{
    const state_block *block = gas->workspace->block;
    row_set holding = 0;
    rows &= gas->keeps_products & ~gas->failed;
    for (int s = 0; rows && s < block->system->species_count; s++) {
        const member *phase = &block->system->members[s];
        for (size_t k = 1; phase->condensed && k < phase->fit_count; k++)
            FOR_ROWS (i, eqc_breakpoint_after(phase, &phase->fits[k]).jump > LATENT_STEP ? rows : 0)
                holding |= *species_cell(&block->amounts, i, s) > 0 ? row_bit(i) : 0;
    }
    return holding;
}

void eqc_sonic_point(const curve *path, row_set rows, row_set near, station *states)
{
    root_search searches[BLOCK_ROWS];
    block_column places;
    row_set found = 0, settled = 0;
    rows &= ~path->gas->failed;
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(path->low, path->high, 0.25);
        places[i] = path->start;
        if (!(near & row_bit(i)))
            continue;
        const double place = log(states[i].density / path->origins[i].density);
        if (place > path->low && place < path->high) {
            places[i] = place;
            settled |= states[i].phase_reach > SAFE_REACH ? row_bit(i) : 0;
            found |= fabs(subsonic_margin(path, &states[i])) <= NEARLY_SONIC ? row_bit(i) : 0;
        }
    }
    find_crossings(path, rows & ~found, searches, places, states);
    rows = stream_changing_phase(path->gas, rows & ~settled) |
           frozen_with_latent_heat(path->gas, rows);
    if (rows)
        try_other_regimes(path, rows, places, states);
}
