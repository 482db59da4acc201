/* The mass flux is stationary where the flow is sonic, and has a corner where a change of phase
 * makes the Mach number jump past 1. */
#include "sonic.h"

#include "base/numeric.h"
#include "base/root.h"

typedef struct {
    double place;
    station state;
} point;

static eqc_status visit(const curve *path, double place, point *at)
{
    at->place = place;
    return path->state_at(path->gas, path->origin, place, &at->state);
}

static double subsonic_margin(const point *at)
{
    const double mach = at->state.velocity / at->state.sound_speed;
    return 1 - mach * mach;
}

static eqc_status find_crossing(const curve *path, double low, double high, double place, point *at)
{
    root_search search = eqc_root_start(low, high, 0.5);
    for (int step = 0; step < ROOT_MAX_STEPS; step++) {
        EQC_TRY(visit(path, place, at));
        const double miss = subsonic_margin(at);
        place = eqc_root_next(&search, place, miss, step ? NAN : path->slope);
        if (fabs(miss) <= 1e-10 || root_is_closed(&search, 1e-11))
            return EQC_OK;
    }
    return EQC_ERR_NOT_CONVERGED;
}

/* Replaces `best` if a better crossing lies between two points. */
static eqc_status try_between(const curve *path, const point *a, const point *b, station *best)
{
    const point *low = a->place < b->place ? a : b, *high = low == a ? b : a;
    if (subsonic_margin(low) > 0 || subsonic_margin(high) < 0)
        return EQC_OK;
    point found;
    EQC_TRY(find_crossing(path, low->place, high->place, 0.5 * (a->place + b->place), &found));
    if ((mass_flux(&found.state) < mass_flux(best)) == path->least_flux)
        *best = found.state;
    return EQC_OK;
}

/* Closes two points in on the place where the phases of the first end. */
static eqc_status find_phase_change(const curve *path, point *before, point *after)
{
    while (fabs(after->place - before->place) > 1e-9) {
        point middle;
        EQC_TRY(visit(path, 0.5 * (before->place + after->place), &middle));
        *(middle.state.phases == before->state.phases ? before : after) = middle;
    }
    return EQC_OK;
}

/* The sound speed jumps both ways at changes of phase, so each set of phases may have a crossing of
 * its own. Tries those between `start` and a place. */
static eqc_status try_other_phases(const curve *path, point start, double place, station *best)
{
    enum {
        MOST_CHANGES = 8
    };
    point end;
    if (visit(path, place, &end) != EQC_OK || end.state.phases == start.state.phases)
        return EQC_OK;
    for (int i = 0; i < MOST_CHANGES && start.state.phases != end.state.phases; i++) {
        point before = start, after = end;
        EQC_TRY(find_phase_change(path, &before, &after));
        if (i > 0)
            EQC_TRY(try_between(path, &start, &before, best));
        EQC_TRY(try_between(path, &before, &after, best));
        start = after;
    }
    return try_between(path, &start, &end, best);
}

eqc_status eqc_sonic_point(const curve *path, station *state)
{
    point first;
    EQC_TRY(find_crossing(path, path->low, path->high, path->start, &first));
    *state = first.state;
    if (!eqc_stream_may_change_phase(path->gas))
        return EQC_OK;
    const double above = smaller(path->spread, 0.5 * (path->high - first.place));
    const double below = smaller(path->spread, 0.5 * (first.place - path->low));
    EQC_TRY(try_other_phases(path, first, first.place + above, state));
    return try_other_phases(path, first, first.place - below, state);
}
