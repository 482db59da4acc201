/* The mass flux is stationary where the flow is sonic, and has a corner where a change of phase
 * makes the Mach number jump past 1. */
#include "sonic.h"

#include "base/numeric.h"
#include "base/root.h"

#include <eqc-private/error.h>

static double subsonic_margin(const station *state)
{
    const double mach = state->motion.velocity / state->sound_speed;
    return 1 - mach * mach;
}

/* Each row's search is started, and its place is the first to try. */
static void find_crossings(const curve *path, row_set rows, root_search *searches, double *places,
                           station *states)
{
    for (int step = 0; rows && step < ROOT_MAX_STEPS; step++) {
        path->states_at(path->gas, rows, path->origins, places, states);
        rows &= ~path->gas->failed;
        FOR_ROWS (i, rows) {
            const double miss = subsonic_margin(&states[i]);
            const double next =
                eqc_root_next(&searches[i], places[i], miss, step ? NAN : path->slope);
            if (fabs(miss) <= 1e-10 || root_is_closed(&searches[i], 1e-11))
                rows &= ~row_bit(i);
            else
                places[i] = next;
        }
    }
    stream_fail(path->gas, rows, EQC_ERR_NOT_CONVERGED);
}

typedef struct {
    double place;
    station state;
} point;

/* Few rows have a change of phase near their sonic point, so these are explored one at a time. */
typedef struct {
    const curve *path;
    int row;
    root_search *searches;
    double *places;
    station *trials;
} exploration;

static eqc_status visit(const exploration *self, double place, point *at)
{
    const curve *path = self->path;
    self->places[self->row] = place;
    path->states_at(path->gas, row_bit(self->row), path->origins, self->places, self->trials);
    *at = (point){place, self->trials[self->row]};
    return stream_status(path->gas, self->row);
}

/* Replaces `best` if a better crossing lies between two points. */
static eqc_status try_between(const exploration *self, const point *a, const point *b,
                              station *best)
{
    const point *low = a->place < b->place ? a : b, *high = low == a ? b : a;
    if (subsonic_margin(&low->state) > 0 || subsonic_margin(&high->state) < 0)
        return EQC_OK;
    self->searches[self->row] = eqc_root_start(low->place, high->place, 0.5);
    self->places[self->row] = 0.5 * (a->place + b->place);
    find_crossings(self->path, row_bit(self->row), self->searches, self->places, self->trials);
    EQC_TRY(stream_status(self->path->gas, self->row));
    if ((mass_flux(&self->trials[self->row]) < mass_flux(best)) == self->path->least_flux)
        *best = self->trials[self->row];
    return EQC_OK;
}

/* Closes two points in on the place where the phases of the first end. */
static eqc_status find_phase_change(const exploration *self, point *before, point *after)
{
    while (fabs(after->place - before->place) > 1e-9) {
        point middle;
        EQC_TRY(visit(self, 0.5 * (before->place + after->place), &middle));
        *(middle.state.phases == before->state.phases ? before : after) = middle;
    }
    return EQC_OK;
}

/* The sound speed jumps both ways at changes of phase, so each set of phases may have a crossing of
 * its own. Tries those between two points. */
static eqc_status try_other_phases(const exploration *self, point start, point end, station *best)
{
    enum {
        MOST_CHANGES = 8
    };
    for (int i = 0; i < MOST_CHANGES && start.state.phases != end.state.phases; i++) {
        point before = start, after = end;
        EQC_TRY(find_phase_change(self, &before, &after));
        if (i > 0)
            EQC_TRY(try_between(self, &start, &before, best));
        EQC_TRY(try_between(self, &before, &after, best));
        start = after;
    }
    return try_between(self, &start, &end, best);
}

/* Looks on both sides of the crossings found, as far as a change of phase can move them. */
static void look_for_better(const curve *path, row_set rows, root_search *searches,
                            const double *found, station *best)
{
    station firsts[BLOCK_ROWS], trials[BLOCK_ROWS];
    block_column places;
    FOR_ROWS (i, rows)
        firsts[i] = best[i];
    for (int side = 0; side < 2; side++) {
        rows &= ~path->gas->failed;
        FOR_ROWS (i, rows)
            places[i] = found[i] + clamp(0.5 * ((side ? path->low : path->high) - found[i]),
                                         -path->spread, path->spread);
        path->states_at(path->gas, rows, path->origins, places, trials);
        FOR_ROWS (i, rows)
            if (stream_forgive(path->gas, i) == EQC_OK && trials[i].phases != firsts[i].phases)
                try_other_phases(&(exploration){path, i, searches, places, trials},
                                 (point){found[i], firsts[i]}, (point){places[i], trials[i]},
                                 &best[i]);
    }
}

void eqc_sonic_point(const curve *path, row_set rows, station *states)
{
    root_search searches[BLOCK_ROWS];
    block_column places;
    rows &= ~path->gas->failed;
    FOR_ROWS (i, rows) {
        searches[i] = eqc_root_start(path->low, path->high, 0.5);
        places[i] = path->start;
    }
    find_crossings(path, rows, searches, places, states);
    rows = stream_changing_phase(path->gas, rows);
    if (rows)
        look_for_better(path, rows, searches, places, states);
}
