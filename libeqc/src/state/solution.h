/* What the scalar solvers are asked, and what they hand back. */
#ifndef EQC_SOLUTION_H
#define EQC_SOLUTION_H

#include "base/arena.h"

#include "sums.h"

#include <eqc/solve.h>
#include <stdbool.h>

/* One row's two given variables, with any hold resolved. */
typedef struct {
    eqc_pair pair;
    double first, second;
    double start_temperature; /* K, where the search for T begins */
} target;

/* Where T is pinned, cv is infinite, the stiffness is gamma, and these replace the derivatives that
 * the sums would give (docs/theory.md, "Where T is pinned"). */
typedef struct {
    double pressure_by_density; /* dln p/dln rho at constant u */
    double pressure_by_energy;  /* dp/du at constant rho, over rho */
    double enthalpy_by_density; /* dh/dln rho at constant s, over p/rho */
} pinned_slopes;

/* Those between two phases of a substance, where the gas does not depend on their shares. */
static inline pinned_slopes slopes_at_transition(double stiffness)
{
    return (pinned_slopes){stiffness, 0, stiffness};
}

typedef struct {
    state_sums sums;
    pinned_slopes pinned; /* if cv is infinite */
    /* One a species. */
    double *moles;
    double *moles_by_log_t, *moles_by_log_v; /* derivatives at constant V and T */
    /* One a balance. */
    double *potentials;
} solution;

void eqc_solution_lay_out(solution *self, const eqc_system *system, arena *memory);

/* Zeroes everything that is kept for each species. */
void eqc_solution_clear(const eqc_system *system, solution *self);

/* How far a state's h, u or s is above the target, over RT or R. */
static inline double target_miss(const target *goal, const state_sums *sums)
{
    const double given = goal->first * sums->mass / EQC_GAS_CONSTANT;
    switch (goal->pair) {
    case EQC_HP: return sums->enthalpy - given / sums->temperature;
    case EQC_U_RHO: return sums->enthalpy - sums->gas_moles - given / sums->temperature;
    default: return sums->entropy - given;
    }
}

/* The derivative of that miss by ln T, at the target's pressure or density. */
static inline double target_slope(const target *goal, const state_sums *sums)
{
    const double work = sums->gas_moles * sums->expansion * sums->expansion;
    return sums->cv + (goal->pair == EQC_HP || goal->pair == EQC_SP ? work / sums->stiffness : 0);
}

#endif
