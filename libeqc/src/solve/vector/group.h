/* A group: as many states as a vector has lanes, and all that the kernel knows about them.
 *
 * No lane's arithmetic depends on another's, and a lane that has finished stands still while the
 * rest go on. That is what makes an answer independent of its place in a batch. Work may be skipped
 * for a group only where it would change no bit of any lane. */
#ifndef EQC_GROUP_H
#define EQC_GROUP_H

#include "base/lanes/lane_math.h"
#include "base/lanes/lane_rows.h"
#include "kernel.h"
#include "model/pairs.h"
#include "runs.h"

/* The kernel declines what lies outside these. */
#define KERNEL_MIN_TEMPERATURE 20.0
#define KERNEL_MAX_TEMPERATURE (0.99 * EQC_MAX_TEMPERATURE)
#define KERNEL_SMALLEST 1e-250
/* Beyond this, rounding in the major species would show in the traces at 1e-10. */
#define MAX_DEPENDENCE 1e5
/* Beyond this, so would rounding in a species' sum of potentials. */
#define MAX_POTENTIALS 5e4
/* The potential of an absent element, at which its species' amounts are exactly 0. */
#define NOWHERE (-1e6)
/* A lane gives up at a step that would change some ln(moles) by more than this. */
#define WILDEST_STEP 1e40
/* ln(moles) of a sleeping ion or a dormant gas: exactly none, whatever the steps have been. */
#define LOG_DORMANT (-1e10 * WILDEST_STEP)
/* That a lane may take from its start, or from its last change of phases. */
#define MAX_ITERATIONS 40

/* The unknowns are the element potentials, then ln V, then ln T. A gas's ln(moles) has these
 * derivatives by them, its "features": its atoms, 1, and its u/RT. */
#define FEATURES (CAPACITY + 2)

/* The charge balance, solved for its own potential:
 * step = residual - sum(slopes[k] * the step in unknown k). */
typedef struct {
    vec residual, slopes[FEATURES];
    vec net[FEATURES]; /* what its potential does to the other rows */
    vec stiffness;     /* and to its own */
    vec ions;          /* the smaller side of the balance */
} charge_row;

/* The feed, scaled to one mole of atoms. */
typedef struct {
    vec scale; /* from the caller's amounts */
    vec mass, totals[CAPACITY];
    vec absent[CAPACITY]; /* 1 for an element that it lacks, else 0 */
    vec electrons, gross_charge;
    vec fuel; /* the valence that the oxidisers leave over; negative if they are in excess */
} lane_feed;

typedef struct {
    vec gibbs, energy, cv; /* over RT and R; the last two only where they are needed */
    vec log_moles, moles;
} lane_gas;

typedef struct {
    vec first, second;
    vec target;     /* (U or H - the ground state's)/R, or S/R */
    vec log_second; /* ln(p/p_ref), or ln(p_ref V / R) */
} lane_goal;

/* ln(moles) = atoms . potentials + log_capacity - gibbs, and for an ion + ion_shift. */
typedef struct {
    vec temperature, inverse_temperature, log_temperature;
    vec log_capacity; /* ln(p_ref V / RT) */
    vec potentials[CAPACITY], electron_potential;
    vec ion_shift;    /* see ions.h */
    vec last_heating; /* the previous step in ln T */
    vec iterations;
} lane_iterate;

typedef struct {
    lane_feed feed;
    lane_goal goal;
    lane_iterate now;
    vec deadline; /* the count of iterations at which a lane gives up */

    /* Sums of moles * feature * feature, with a column for the right side; then its factors. Use
     * row_of(). */
#if KERNEL_ELEMENTS
    vec matrix[FEATURES][FEATURES + 1];
#else
    vec *matrix;
    ptrdiff_t row_length;
#endif
    vec padding[CAPACITY]; /* of the diagonal, for a potential that is not solved for */
    charge_row charge;
    vec gas_moles, energy, frozen_cv; /* over RT and R; the last two with the phases' */
    vec largest_energy;               /* of any gas */
    vec dependence;                   /* roughly how much rounding is amplified */
    vec residual;                     /* the largest of the balances' */

    vec step[FEATURES], electron_step; /* the last one is in -T d(1/T) */
    vec step_size;                     /* a bound on the change of any ln(moles) */
    vec share;                         /* of the step that is taken */
    mask valid_feed, warm, running, converged;
    mask unsettled;           /* lanes that need a basis of their own */
    mask dormant;             /* lanes in which some gases are */
    mask ions_due, gases_due; /* lanes that wait for them to wake */
    mask has_phases;          /* present */
    mask needs_basis;         /* in a second round */
    mask on_path;             /* lanes that meet the request's path, and no longer its pair */

    bool with_ions;   /* some lane's ions take part */
    bool with_phases; /* some lane has had a phase */
    lane_rows rows;
    lane_gas *gases;
    const int *run_ends; /* of the neutral gases that take part: WHOLE_RUNS, or `own_ends` */
    int *own_ends;
    vec *lane_ends;
    struct lane_basis *basis;   /* in a second round */
    struct lane_phases *phases; /* if the system has any */
} group;

/* The groups that go through each stage together. A stage is a short chain of dependent
 * instructions, so the processor overlaps one group's with the next's. */
typedef struct {
    group *members[KERNEL_MAX_GROUPS];
    int count;
    bool rebased; /* this is their second round, for the unsettled lanes */
} group_list;

#define FOR_GROUPS(self, groups)                                                                   \
    for (group *const *next_ = (groups)->members, *const *stop_ = next_ + (groups)->count,         \
                      *(self);                                                                     \
         next_ < stop_ && ((self) = *next_, true); next_++)

_Static_assert(sizeof(group) <= KERNEL_GROUP_VECTORS(KERNEL_ELEMENTS, CAPACITY) * sizeof(vec),
               "raise KERNEL_GROUP_VECTORS");
_Static_assert(sizeof(lane_gas) == KERNEL_GAS_VECTORS * sizeof(vec), "correct KERNEL_GAS_VECTORS");

#if KERNEL_ELEMENTS
#define row_of(self, i) ((self)->matrix[i])
#else
#define row_of(self, i) ((self)->matrix + (i) * (self)->row_length)
#endif

INLINE mask is_near_one(vec ratio)
{
    return less(vec_abs(ratio - 1), splat(1e-4));
}

/* ln(ratio), which is nearly linear in the potentials far from the answer. Close to it, the plain
 * residual: the last step must then meet the balances exactly. */
INLINE vec log_residual(vec ratio)
{
    return choose(is_near_one(ratio), ratio - 1, rough_log(ratio));
}

INLINE mask waiting_lanes(const group *self)
{
    return self->ions_due | self->gases_due;
}

/* Since the round began, or the lane's phases last changed. */
INLINE vec iterations_waited(const group *self)
{
    return self->now.iterations - (self->deadline - MAX_ITERATIONS);
}

/* The end of the gases that take part. */
INLINE int active_gases(const vector_tables *tables, const group *self)
{
    return tables->kind_starts[self->with_ions ? CHARGE_KINDS : ANIONS];
}

/* Does `action` for each run of those gases. Its first arguments are the run, and whether they are
 * ions. */
#define FOR_ACTIVE_RUNS(tables, self, action, ...)                                                 \
    do {                                                                                           \
        FOR_NEUTRAL_RUNS (run, tables, (self)->run_ends)                                           \
            action(&run, false, __VA_ARGS__);                                                      \
        if ((self)->with_ions)                                                                     \
            FOR_ION_RUNS (run, tables, ANIONS, CHARGE_KINDS)                                       \
                action(&run, true, __VA_ARGS__);                                                   \
    } while (0)

/* A step in all the unknowns, as it bears on one run. */
typedef struct {
    run_values potentials;
    vec electron, volume, heating;
} run_step;

INLINE run_step step_for(const vector_tables *tables, const gas_run *run, const vec *step,
                         vec electron_step)
{
    const int n = ELEMENTS(tables);
    return (run_step){values_for(run, step), electron_step, step[n], step[n + 1]};
}

/* What a step does to a gas's ln(moles). */
INLINE vec log_change(const vector_tables *tables, const lane_gas *gases, const gas_run *run,
                      bool charged, ptrdiff_t k, const run_step *step, bool finds_t)
{
    vec change = add_formula(run, k, &step->potentials, step->volume);
    if (charged)
        change += tables->gases[k].electrons * step->electron;
    return finds_t ? change + gases[k].energy * step->heating : change;
}

/* K: the energy of the feed's elements in their ground states, over R. */
INLINE vec ground_energy(const vector_tables *tables, const group *self)
{
    vec ground = self->feed.electrons * tables->ground[ELEMENTS(tables)];
    FOR_RANGE (j, 0, ELEMENTS(tables))
        ground += self->feed.totals[j] * tables->ground[j];
    return ground;
}

/* Over R. It is the entropy where the balances are met, and is stationary in the potentials there.
 */
INLINE vec entropy_of(const vector_tables *tables, const group *self)
{
    vec entropy =
        self->energy + self->gas_moles - self->feed.electrons * self->now.electron_potential;
    FOR_RANGE (j, 0, ELEMENTS(tables))
        entropy -= self->feed.totals[j] * self->now.potentials[j];
    return entropy;
}

#endif
