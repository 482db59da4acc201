/* A group: as many states as a vector has lanes, and all that the kernel knows about them.
 *
 * No lane's arithmetic depends on another's, and a lane that has finished stands still while the
 * rest go on. That is what makes an answer independent of its place in a batch. */
#ifndef EQC_GROUP_H
#define EQC_GROUP_H

#include "base/lanes/lane_math.h"
#include "base/lanes/lane_rows.h"
#include "kernel.h"
#include "model/pairs.h"

#if KERNEL_ELEMENTS
#define CAPACITY KERNEL_ELEMENTS
#define ELEMENTS(tables) ((void)(tables), KERNEL_ELEMENTS)
#define FOR_RANGE(i, from, to) UNROLLED for (int(i) = (from); (i) < (to); (i)++)
#else
#define CAPACITY KERNEL_MAX_ELEMENTS
#define ELEMENTS(tables) ((tables)->element_count)
#define FOR_RANGE(i, from, to) for (int(i) = (from); (i) < (to); (i)++)
#endif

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

/* The unknowns are the element potentials, then ln V, then ln T. A species' ln(moles) has these
 * derivatives by them, its "features": its atoms, 1, and its u/RT. */
#define FEATURES (CAPACITY + 2)

/* The charge balance, solved for its own potential:
 * step = residual - sum(slopes[k] * the step in unknown k). */
typedef struct {
    vec residual, slopes[FEATURES];
    vec net[FEATURES]; /* what its potential does to the other rows */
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
} lane_species;

typedef struct {
    vec first, second;
    vec target;       /* (U or H - the ground state's)/R, or S/R */
    vec log_pressure; /* ln(p/p_ref), where p is given */
} lane_goal;

/* ln(moles) = atoms . potentials + log_capacity - gibbs */
typedef struct {
    vec temperature, inverse_temperature, log_temperature;
    vec log_capacity; /* ln(p_ref V / RT) */
    vec potentials[CAPACITY], electron_potential;
    vec last_heating; /* the previous step in ln T */
    vec iterations;
} lane_iterate;

typedef struct {
    lane_feed feed;
    lane_goal goal;
    lane_iterate now;

    /* Sums of moles * feature * feature, with a column for the right side; then its factors. */
    vec matrix[FEATURES][FEATURES + 1];
    charge_row charge;
    vec gas_moles, energy, frozen_cv; /* over RT and R */
    vec largest_energy;               /* of any species */
    vec dependence; /* how much rounding is amplified: 1/determinant at a unit diagonal */
    vec residual;   /* the largest of the balances' */

    vec step[FEATURES], electron_step; /* the last one is in -T d(1/T) */
    vec step_size;                     /* a bound on the change of any ln(moles) */
    vec share;                         /* of the step that is taken */
    mask valid_feed, warm, running, converged;
    mask unsettled; /* lanes that need a basis of their own */

    lane_rows rows;
    lane_species *species;
} group;

/* The groups that go through each stage together. A stage is a short chain of dependent
 * instructions, so the processor overlaps one group's with the next's. */
typedef struct {
    group *members[KERNEL_MAX_GROUPS];
    int count;
    bool rebased; /* this is their second round, for the unsettled lanes */
} group_list;

#define FOR_GROUPS(self, groups)                                                                   \
    for (group *const *next_ = (groups)->members, *(self);                                         \
         next_ < (groups)->members + (groups)->count && ((self) = *next_, true); next_++)

_Static_assert(sizeof(group) <= KERNEL_GROUP_VECTORS(CAPACITY) * sizeof(vec),
               "raise KERNEL_GROUP_VECTORS");
_Static_assert(sizeof(lane_species) == KERNEL_SPECIES_VECTORS * sizeof(vec),
               "correct KERNEL_SPECIES_VECTORS");

/* Species come in runs: those of run j have no element after j, and the last run is the ions. Each
 * run gets a loop of its own, with no work for the elements that it lacks. */
#define FOR_RUN(k, run, tables)                                                                    \
    for (ptrdiff_t(k) = (tables)->run_starts[run], end_ = (tables)->run_starts[(run) + 1];         \
         (k) < end_; (k)++)
#define FOR_SPECIES(k, run, tables)                                                                \
    FOR_RANGE (run, 0, ELEMENTS(tables) + 1)                                                       \
        FOR_RUN (k, run, tables)

INLINE int elements_in(const vector_tables *tables, int run)
{
    return run < ELEMENTS(tables) ? run + 1 : ELEMENTS(tables);
}

INLINE const double *atoms_of(const vector_tables *tables, ptrdiff_t species)
{
    return tables->atoms + species * ELEMENTS(tables);
}

/* One value for each element and for the electron: potentials, say, or a step in them. */
typedef struct {
    vec elements[CAPACITY], electron;
} by_element;

INLINE by_element gather(const vector_tables *tables, const vec *elements, vec electron)
{
    by_element values;
    FOR_RANGE (j, 0, ELEMENTS(tables))
        values.elements[j] = elements[j];
    values.electron = electron;
    return values;
}

/* base + a species' formula . values */
INLINE vec add_formula(const vector_tables *tables, ptrdiff_t species, int run,
                       const by_element *values, vec base)
{
    const double *atoms = atoms_of(tables, species);
    FOR_RANGE (j, 0, elements_in(tables, run))
        base += atoms[j] * values->elements[j];
    return run < ELEMENTS(tables) ? base
                                  : base + tables->species[species].electrons * values->electron;
}

/* A step in all the unknowns. As a local copy it can stay in registers. */
typedef struct {
    by_element potentials;
    vec volume, heating;
} whole_step;

INLINE whole_step gather_step(const vector_tables *tables, const vec *step, vec electron_step)
{
    const int n = ELEMENTS(tables);
    return (whole_step){gather(tables, step, electron_step), step[n], step[n + 1]};
}

/* What a step does to a species' ln(moles). */
INLINE vec log_change(const vector_tables *tables, const group *self, ptrdiff_t species, int run,
                      const whole_step *step, bool finds_t)
{
    const vec change = add_formula(tables, species, run, &step->potentials, step->volume);
    return finds_t ? change + self->species[species].energy * step->heating : change;
}

#endif
