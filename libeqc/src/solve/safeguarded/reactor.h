/* A fixed volume at a fixed temperature, and the amounts in it. */
#ifndef EQC_REACTOR_H
#define EQC_REACTOR_H

#include "basis.h"
#include "solve/tracer.h"
#include "state/solution.h"

typedef struct {
    double temperature; /* K */
    /* At a breakpoint, moves the data from their limit below (-1), through their value there (0),
     * to their limit above (1). */
    double blend;
    double log_volume; /* m3 */
} setting;

typedef enum {
    FULL,
    ONE_STEP, /* stops after a Newton step from a moderate residual */
    COARSE,   /* also leaves out the minor gases */
} precision;

/* Some of the gases, with a value for each. */
typedef struct {
    int count;
    int *species;
    double *values;
} gas_list;

typedef struct {
    double density, potentials[EQC_MAX_BALANCES];
} nearby_state;

typedef struct {
    basis basis;
    tracer *tracer;
    double mass, feed_moles;
    setting at;
    double log_capacity; /* ln(p_ref V / RT): the moles that fill it at the reference pressure */
    bool started;        /* the basis suits the species that are available */
    precision precision;
    const nearby_state *guess; /* optional: the next start uses it, and forgets it */

    /* One a species. */
    eqc_thermo *thermo;
    double *gibbs;   /* g/RT at the reference pressure */
    bool *supplied;  /* the feed has all of its elements */
    bool *available; /* for a condensed phase: it is within its range */
    double *log_moles;
    double *by_log_t, *by_log_v; /* derivatives of a gas's log_moles, at constant V and T */
    double *scratch;

    gas_list abundant; /* their moles over exp(log_top) */
    double log_top;
    /* On that scale: the least sums that the gases left out cannot change, and cannot swamp. */
    double least_side, least_term;
    gas_list terms; /* of one balance */
    double *matrix; /* the Newton system */
} reactor;

void eqc_reactor_lay_out(reactor *self, const eqc_system *system, arena *memory);

/* Readies the reactor for a new feed, whose totals are in the basis. */
void eqc_reactor_take_feed(reactor *self);

/* Evaluates the species' data at a temperature. */
void eqc_reactor_set_temperature(reactor *self, double temperature, double blend);

/* How a species' h/RT and s/R step up at the reactor's temperature: zero but at a breakpoint. */
eqc_thermo eqc_reactor_step(const reactor *self, int species);

/* Finds what can form under the first `balance_count` balances, and a first basis. */
eqc_status eqc_reactor_start(reactor *self, int balance_count);

/* Brings the reactor to equilibrium under new conditions, starting from the last ones if any. */
eqc_status eqc_reactor_equilibrate(reactor *self, setting at);

/* ln(p) of the equilibrium, and the derivatives of it that state_sums has. */
double eqc_reactor_log_pressure(const reactor *self, double *stiffness, double *expansion);

/* The same equilibrium in all, and then species by species. */
state_sums eqc_reactor_sums(const reactor *self);
void eqc_reactor_describe(const reactor *self, solution *result);

#endif
