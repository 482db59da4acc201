/* Deciding when phases come, go and melt. The decisions are guesses, made while the iteration is
 * still under way; a lane converges only once none is called for. */
#ifndef EQC_PHASE_CHANGES_H
#define EQC_PHASE_CHANGES_H

#include "base/numeric.h"
#include "phase_start.h"

/* The balances' residual, and the step in ln T, from which the next iterate can be trusted. */
#define NEAR_RESIDUAL 0.4
#define NEAR_HEATING 0.1
/* Iterations after which T need not have settled, and after which even the balances need not: the
 * gas alone may be unable to meet them. */
#define SHORT_WAIT 3
#define LONG_WAIT 15
/* A pivot is changed once the gas has this many times more of it than of another choice. */
#define STALE_PIVOT 30.0

/* Moves the feasible amounts towards those of the step, stopping where the first runs out. Returns
 * its slot, or -1. */
static int advance_amounts(lane_phases *set, int lane)
{
    int first_out = -1;
    double share = 1;
    for (int i = 0; i < set->counts[lane]; i++) {
        const double from = set->slots[i].feasible[lane], to = set->slots[i].amount[lane];
        if (to < 0 && from <= share * (from - to)) {
            share = from / (from - to);
            first_out = i;
        }
    }
    for (phase_slot *slot = set->slots; slot < set->slots + set->counts[lane]; slot++)
        slot->feasible[lane] =
            larger(0, (1 - share) * slot->feasible[lane] + share * slot->amount[lane]);
    return first_out;
}

/* Frees T if all or none has melted. Returns whether it did. */
static bool end_melting(const vector_tables *tables, lane_phases *set, int lane)
{
    if (!(lane_bits(set->melting) >> lane & 1))
        return false;
    phase_slot *slot = &set->slots[set->melting_slot[lane]];
    if (set->molten[lane] >= 0 && set->molten[lane] <= slot->amount[lane])
        return false;
    if (set->molten[lane] > 0)
        slot->phase[lane] = phase_in(tables, slot, lane)->warmer;
    set->melting &= ~lane_mask(lane);
    return true;
}

/* A new phase moves the potentials that others pin. If the gas would then take all of some pivot,
 * this is the phase that runs out first on the way; otherwise -1. */
static int displaced_slot(const group *self, int lane, int added, double affinity)
{
    const lane_phases *set = self->phases;
    int pivot = -1, displaced = -1;
    double soonest = 1, least = INFINITY;
    FOR_PIVOTS (e, set->pivots[lane]) {
        const double rise = -set->by_pivot[e].of_slot[added][lane] * affinity;
        const double room =
            rise > 1 ? 1 + larger(0, log(self->feed.totals[e][lane] / set->diagonal[e][lane]))
                     : INFINITY;
        if (room < soonest * rise) {
            soonest = room / rise;
            pivot = e;
        }
    }
    for (int i = 0; pivot >= 0 && i < set->counts[lane]; i++) {
        const double share = set->by_pivot[pivot].of_slot[i][lane];
        if (i != added && share > 0 && set->slots[i].amount[lane] < least * share) {
            least = set->slots[i].amount[lane] / share;
            displaced = i;
        }
    }
    return displaced;
}

static void bring_in(const vector_tables *tables, group *self, int lane, int phase, double affinity)
{
    lane_phases *set = self->phases;
    if (!admit_phase(tables, set, lane, phase))
        return;
    for (int added = set->counts[lane] - 1, out, left = added;
         left > 0 && (out = displaced_slot(self, lane, added, affinity)) >= 0; left--) {
        remove_phase(set, ELEMENTS(tables), lane, out);
        added = added == set->counts[lane] ? out : added;
    }
}

/* Makes the most pressing change, if there is one. */
static bool change_phases(const vector_tables *tables, group *self, int lane,
                          const saturation *found)
{
    lane_phases *set = self->phases;
    const int exhausted = advance_amounts(set, lane);
    if (exhausted >= 0)
        remove_phase(set, ELEMENTS(tables), lane, exhausted);
    else if (end_melting(tables, set, lane))
        return true;
    else if (found->affinity[lane] > 0)
        bring_in(tables, self, lane, (int)found->phase[lane], found->affinity[lane]);
    else
        return false;
    return true;
}

/* A lane gets more iterations for each change, up to a limit that ends any cycle. */
static void count_change(const vector_tables *tables, group *self, int lane)
{
    const bool may_go_on = ++self->phases->changes[lane] <= 12 + 6 * ELEMENTS(tables);
    self->deadline[lane] = may_go_on ? self->now.iterations[lane] + MAX_ITERATIONS : 0;
}

OUT_OF_LINE void renew_pivots(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    const int n = ELEMENTS(tables);
    bool has_changed = false;
    FOR_PIVOTS (e, set->any_pivots) {
        mask stale = no_lanes();
        FOR_RANGE (j, 0, n) {
            const vec count = set->by_pivot[e].counts[j];
            stale |= less(STALE_PIVOT * set->diagonal[j], count * count * set->diagonal[e]);
        }
        FOR_ROWS (lane, lane_bits(stale & self->running)) {
            choose_pivot_again(set, n, lane, e);
            has_changed = true;
        }
    }
    if (has_changed)
        summarise_phases(self);
}

/* Of these lanes with phases, returns those in which one has run out or is melting. The others'
 * amounts are feasible. */
INLINE mask accept_amounts(lane_phases *set, mask lanes)
{
    mask doubtful = set->melting;
    for (int i = 0; i < set->most; i++)
        doubtful |= less(set->slots[i].amount, splat(0));
    for (phase_slot *slot = set->slots; slot < set->slots + set->most; slot++)
        slot->feasible = choose(lanes & ~doubtful, slot->amount, slot->feasible);
    return lanes & doubtful;
}

/* Returns those of the lanes in which a change was called for. */
OUT_OF_LINE mask change_lanes(const vector_tables *tables, group *self, mask lanes,
                              const saturation *found)
{
    if (!self->with_phases)
        start_phases(tables, self);
    mask changed = no_lanes();
    FOR_ROWS (lane, lane_bits(lanes)) {
        /* A lane's first pivot must not depend on whether others have had phases. */
        for (int j = 0; j < ELEMENTS(tables) && self->phases->counts[lane] == 0; j++)
            self->phases->diagonal[j][lane] = self->feed.totals[j][lane];
        if (change_phases(tables, self, lane, found)) {
            changed |= lane_mask(lane);
            count_change(tables, self, lane);
        }
    }
    summarise_phases(self);
    return changed;
}

/* Judges the phases by where the step leads. `finished` are the lanes whose step would be their
 * last; those that it stays so for are returned. In a second round no phase can come in. */
OUT_OF_LINE mask review_phases(const vector_tables *tables, group *self, mask finished,
                               bool finds_t, bool rebased)
{
    const vec heating = vec_abs(self->step[ELEMENTS(tables) + 1]);
    const vec waited = iterations_waited(self);
    const mask stuck = at_most(splat(LONG_WAIT), waited);
    /* The first phase changes so much that it is not worth waiting for. */
    const vec leeway = choose(self->has_phases, splat(1), splat(8));
    const mask near = less(self->residual, NEAR_RESIDUAL * leeway) &
                      (less(heating, NEAR_HEATING * leeway) | at_most(splat(SHORT_WAIT), waited));
    const mask judged = finished | (rebased ? no_lanes() : self->running & (near | stuck));
    if (!any(judged))
        return finished;
    const saturation found = find_saturation(tables, self, finds_t && any(finished));
    const mask saturated = judged & less(splat(0), found.affinity);
    mask doubtful = rebased ? no_lanes() : saturated;
    if (self->with_phases)
        doubtful |= accept_amounts(self->phases, judged & self->has_phases & ~saturated);
    const mask changed = any(doubtful) ? change_lanes(tables, self, doubtful, &found) : no_lanes();
    /* A state with that phase, at another T, may be more stable. */
    const mask declined =
        finished & ~changed & (saturated | (finds_t ? found.out_of_range : no_lanes()));
    self->running &= ~declined;
    return finished & ~changed & ~declined;
}

/* Shortens a step that would take T past the end of a phase into the next of its substance, and
 * starts that lane melting. Returns the temperatures at which lanes stop, or else 0. */
OUT_OF_LINE vec stop_at_transitions(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    const vec t = self->now.temperature, heating = self->step[ELEMENTS(tables) + 1];
    const mask warming = less(splat(0), heating), cooling = less(heating, splat(0));
    vec stops = splat(0), first = splat(0);
    for (int i = 0; i < set->most; i++) {
        FOR_PHASES_IN (held, tables, &set->slots[i], self->running & ~set->melting) {
            const kernel_phase *phase = held.phase;
            const mask nearing = held.lanes & ((phase->warmer >= 0 ? warming : no_lanes()) |
                                               (phase->colder >= 0 ? cooling : no_lanes()));
            if (!any(nearing))
                continue;
            const vec end = choose(warming, splat(phase->t_last), splat(phase->t_first)),
                      share = (1 - t / end) / heating;
            const mask sooner = nearing & less(share, self->share);
            self->share = choose(sooner, share, self->share);
            stops = choose(sooner, end, stops);
            first = choose(sooner, splat(i), first);
        }
    }
    FOR_ROWS (lane, lane_bits(less(splat(0), stops))) {
        phase_slot *slot = &set->slots[set->melting_slot[lane] = (int)first[lane]];
        if (heating[lane] < 0)
            slot->phase[lane] = phase_in(tables, slot, lane)->colder;
        set->melting |= lane_mask(lane);
        count_change(tables, self, lane);
    }
    return stops;
}

#endif
