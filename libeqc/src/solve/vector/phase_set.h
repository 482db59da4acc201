/* The condensed phases that are present in each lane, and the potentials that they pin.
 *
 * Each phase that is present has a slot. Their formulas are kept recombined so that each
 * combination has one element, its pivot, that no other has; that element's potential then follows
 * from the rest. A combination is stored under its pivot, and is 0 in the lanes that do not pin
 * that element, so that all lanes can use it at once. Phases come and go one lane at a time. */
#ifndef EQC_PHASE_SET_H
#define EQC_PHASE_SET_H

#include "base/numeric.h"
#include "group.h"
#include "state/lane_fits.h"

#define NO_PHASE (-1.0)

typedef struct {
    vec counts[CAPACITY];   /* of each element, with 1 of its pivot */
    vec of_slot[CAPACITY];  /* how much of each phase present it is made of */
    vec enthalpy;           /* over RT */
    vec left;               /* moles of its pivot that the gas leaves over */
    vec uptake[FEATURES];   /* the derivatives of what the gas holds of that */
    vec uptake_by_electron; /* and by the electron's potential */
} combination;

typedef struct {
    vec amount;   /* after the step */
    vec feasible; /* on the way there from the last set of phases, and never negative */
    lane_thermo thermo;
    vec phase; /* its place in the tables, or NO_PHASE */
} phase_slot;

typedef struct lane_phases {
    combination by_pivot[CAPACITY < 2 ? 2 : CAPACITY]; /* GCC warns wrongly of an array of one */
    phase_slot slots[CAPACITY];
    /* Of each balance: the curvature that the gas gives it, and the size of its terms. */
    vec diagonal[CAPACITY], gross[CAPACITY];
    /* A lane that is melting has its T at the end of one slot's phase, and this much of that slot's
     * amount in the next warmer phase. */
    vec molten;
    vec latent_enthalpy, latent_entropy; /* a mole, over RT and R */
    vec entropy_offset;                  /* over R: the two phases' g differ a little */
    mask melting;
    int melting_slot[LANES];

    uint64_t pivots[LANES], any_pivots;
    int counts[LANES], most; /* slots */
    int changes[LANES];
} lane_phases;

_Static_assert(sizeof(lane_phases) <= KERNEL_PHASE_SET_VECTORS(CAPACITY) * sizeof(vec),
               "raise KERNEL_PHASE_SET_VECTORS");

#define FOR_PIVOTS(e, set) FOR_ROWS (e, set)

/* One lane of a combination. */
typedef struct {
    double counts[CAPACITY], of_slot[CAPACITY];
} lane_combination;

static inline const kernel_phase *phase_in(const vector_tables *tables, const phase_slot *slot,
                                           int lane)
{
    return &tables->phases[(int)slot->phase[lane]];
}

/* One of the phases in a slot, and the lanes that have it there. Most often there is one. */
typedef struct {
    const kernel_phase *phase;
    mask lanes, left;
} slot_phase;

INLINE bool next_in_slot(const vector_tables *tables, const phase_slot *slot, slot_phase *held)
{
    if (!any(held->left))
        return false;
    const double place = slot->phase[__builtin_ctz(lane_bits(held->left))];
    held->phase = &tables->phases[(int)place];
    held->lanes = held->left & within(slot->phase, place, place);
    held->left &= ~held->lanes;
    return true;
}

#define FOR_PHASES_IN(held, tables, slot, among)                                                   \
    for (slot_phase(held) = {.left = (among)&less(splat(NO_PHASE), (slot)->phase)};                \
         next_in_slot(tables, slot, &(held));)

INLINE lane_temperatures temperatures_in(const group *self)
{
    return temperatures_from(self->now.temperature, self->now.inverse_temperature,
                             self->now.log_temperature);
}

INLINE bool is_out_of_range(const kernel_phase *phase, const lane_temperatures *at)
{
    return at->highest < phase->t_first || at->lowest > phase->t_last;
}

INLINE mask pinning_lanes(const lane_phases *set, int element)
{
    return less(splat(0), set->by_pivot[element].counts[element]);
}

INLINE mask melting_lanes(const group *self)
{
    return self->with_phases ? self->phases->melting : no_lanes();
}

/* Over R: what the entropy lacks for the slot that is melting, whose g is not its phase's own. */
static vec melting_entropy_offset(const lane_phases *set)
{
    vec offset = splat(0);
    FOR_ROWS (lane, lane_bits(set->melting))
        FOR_PIVOTS (e, set->pivots[lane])
            offset[lane] += set->entropy_offset[lane] *
                            set->by_pivot[e].of_slot[set->melting_slot[lane]][lane] *
                            set->by_pivot[e].left[lane];
    return offset;
}

INLINE mask lane_mask(int lane)
{
    return is_zero(lane_numbers() - lane);
}

OUT_OF_LINE void clear_phases(const vector_tables *tables, group *self)
{
    lane_phases *set = self->phases;
    FOR_RANGE (e, 0, ELEMENTS(tables)) {
        FOR_RANGE (j, 0, ELEMENTS(tables))
            set->by_pivot[e].counts[j] = set->by_pivot[e].of_slot[j] = splat(0);
        set->slots[e].amount = set->slots[e].feasible = splat(0);
        set->slots[e].phase = splat(NO_PHASE);
    }
    for (int lane = 0; lane < LANES; lane++)
        set->pivots[lane] = set->counts[lane] = set->changes[lane] = 0;
    set->any_pivots = set->most = 0;
    set->melting = no_lanes();
    set->molten = set->latent_enthalpy = set->latent_entropy = set->entropy_offset = splat(0);
    self->with_phases = true;
}

/* a - b, which is exactly 0 if it is only rounding. */
static inline double cancel(double a, double b)
{
    return fabs(a - b) <= 1e-10 * fabs(a) ? 0 : a - b;
}

/* Removes a combination from the set. */
static void take_out(lane_phases *set, int n, int lane, int pivot, lane_combination *taken)
{
    combination *own = &set->by_pivot[pivot];
    for (int j = 0; j < n; j++) {
        taken->counts[j] = own->counts[j][lane];
        taken->of_slot[j] = own->of_slot[j][lane];
        own->counts[j][lane] = own->of_slot[j][lane] = 0;
    }
    set->pivots[lane] &= ~(UINT64_C(1) << pivot);
}

static void subtract_from(combination *from, int n, int lane, const lane_combination *other,
                          double factor)
{
    for (int j = 0; j < n && factor != 0; j++) {
        from->counts[j][lane] = cancel(from->counts[j][lane], factor * other->counts[j]);
        from->of_slot[j][lane] = cancel(from->of_slot[j][lane], factor * other->of_slot[j]);
    }
}

/* The element of a combination that the gas has least of, or -1 if it has none. With that as the
 * pivot, the other balances keep their own gases in view. */
static int scarcest_element(const lane_phases *set, int n, int lane, const lane_combination *added)
{
    int scarcest = -1;
    double least = INFINITY;
    for (int j = 0; j < n; j++) {
        const double count = added->counts[j];
        if (count != 0 && (scarcest < 0 || set->diagonal[j][lane] < least * count * count)) {
            least = set->diagonal[j][lane] / (count * count);
            scarcest = j;
        }
    }
    return scarcest;
}

/* Adds a combination that has none of the others' pivots. */
static void put_in(lane_phases *set, int n, int lane, lane_combination *added)
{
    const int pivot = scarcest_element(set, n, lane, added);
    const double count = added->counts[pivot];
    for (int j = 0; j < n; j++) {
        set->by_pivot[pivot].counts[j][lane] = added->counts[j] /= count;
        set->by_pivot[pivot].of_slot[j][lane] = added->of_slot[j] /= count;
    }
    FOR_PIVOTS (e, set->pivots[lane])
        subtract_from(&set->by_pivot[e], n, lane, added, set->by_pivot[e].counts[pivot][lane]);
    set->pivots[lane] |= UINT64_C(1) << pivot;
}

static void choose_pivot_again(lane_phases *set, int n, int lane, int pivot)
{
    lane_combination moved;
    take_out(set, n, lane, pivot, &moved);
    put_in(set, n, lane, &moved);
}

/* Frees the potential that the gas has most of, among those that the phase has a part in. */
static void remove_phase(lane_phases *set, int n, int lane, int slot)
{
    int freed = -1;
    double most = -1;
    FOR_PIVOTS (e, set->pivots[lane]) {
        const double share = set->by_pivot[e].of_slot[slot][lane];
        if (share != 0 && (freed < 0 || set->diagonal[e][lane] * share * share > most)) {
            most = set->diagonal[e][lane] * share * share;
            freed = e;
        }
    }
    if (freed < 0)
        return;
    lane_combination removed;
    take_out(set, n, lane, freed, &removed);
    const int last = --set->counts[lane];
    FOR_PIVOTS (e, set->pivots[lane]) {
        vec *of_slot = set->by_pivot[e].of_slot;
        subtract_from(&set->by_pivot[e], n, lane, &removed,
                      of_slot[slot][lane] / removed.of_slot[slot]);
        of_slot[slot][lane] = of_slot[last][lane];
        of_slot[last][lane] = 0;
    }
    set->slots[slot].phase[lane] = set->slots[last].phase[lane];
    set->slots[slot].amount[lane] = set->slots[last].amount[lane];
    set->slots[slot].feasible[lane] = set->slots[last].feasible[lane];
    set->slots[last].amount[lane] = set->slots[last].feasible[lane] = 0;
    set->slots[last].phase[lane] = NO_PHASE;
    if (lane_bits(set->melting) >> lane & 1) {
        if (set->melting_slot[lane] == slot)
            set->melting &= ~lane_mask(lane);
        else if (set->melting_slot[lane] == last)
            set->melting_slot[lane] = slot;
    }
}

/* Adds a phase, unless those present can be turned into it. `rest` then has minus the amount of
 * each that a mole of it takes. */
static bool add_phase(const vector_tables *tables, lane_phases *set, int lane, int phase,
                      lane_combination *rest)
{
    const int n = ELEMENTS(tables);
    const kernel_phase *formula = &tables->phases[phase];
    for (int j = 0; j < n; j++)
        rest->counts[j] = rest->of_slot[j] = 0;
    for (int i = 0; i < formula->width; i++)
        rest->counts[formula->elements[i]] = formula->atoms[i];
    FOR_PIVOTS (e, set->pivots[lane]) {
        const double factor = rest->counts[e];
        for (int j = 0; j < n && factor != 0; j++) {
            rest->counts[j] = cancel(rest->counts[j], factor * set->by_pivot[e].counts[j][lane]);
            rest->of_slot[j] = cancel(rest->of_slot[j], factor * set->by_pivot[e].of_slot[j][lane]);
        }
    }
    if (set->counts[lane] == n || scarcest_element(set, n, lane, rest) < 0)
        return false;
    const int slot = set->counts[lane]++;
    rest->of_slot[slot] = 1;
    set->slots[slot].phase[lane] = phase;
    put_in(set, n, lane, rest);
    return true;
}

/* Adds a phase, if need be in place of the first of those present to run out as it forms. Returns
 * whether it took the last slot. */
static bool admit_phase(const vector_tables *tables, lane_phases *set, int lane, int phase)
{
    lane_combination rest;
    if (add_phase(tables, set, lane, phase, &rest))
        return true;
    int first_out = -1;
    double least = INFINITY;
    for (int slot = 0; slot < set->counts[lane]; slot++) {
        if (rest.of_slot[slot] < 0 && set->slots[slot].amount[lane] / -rest.of_slot[slot] < least) {
            least = set->slots[slot].amount[lane] / -rest.of_slot[slot];
            first_out = slot;
        }
    }
    if (first_out < 0)
        return false;
    for (int slot = 0; slot < set->counts[lane]; slot++)
        set->slots[slot].feasible[lane] =
            larger(0, set->slots[slot].amount[lane] + least * rest.of_slot[slot]);
    remove_phase(set, ELEMENTS(tables), lane, first_out);
    if (!add_phase(tables, set, lane, phase, &rest))
        return false;
    set->slots[set->counts[lane] - 1].feasible[lane] = least;
    return true;
}

/* Brings what the lanes have in common up to date, after phases have come or gone. */
static void summarise_phases(group *self)
{
    lane_phases *set = self->phases;
    set->any_pivots = set->most = 0;
    for (int lane = 0; lane < LANES; lane++) {
        set->any_pivots |= set->pivots[lane];
        set->most = set->counts[lane] > set->most ? set->counts[lane] : set->most;
    }
    self->has_phases = less(splat(NO_PHASE), set->slots[0].phase);
}

#endif
