/* What a system's answers are tested for, besides its own species: what it left out, phases beyond
 * the end of their data, and second ionisation. */
#ifndef EQC_WATCH_H
#define EQC_WATCH_H

#include "system.h"

/* A species that is left out matters from this mole fraction on. */
#define OMITTED_FRACTION 1e-5
/* From this one on, so does a species that is extrapolated, or a doubly charged ion. */
#define MAIN_FRACTION 1e-3
/* A constant cp serves well enough down to and up to these multiples of the ends of a fit. */
#define COLD_MARGIN 0.9
#define HOT_MARGIN 1.02

/* K. An atom whose cp is down to that of its motion keeps it at any lower temperature. */
static inline double coldest_trusted(const member *species)
{
    const double cold_cp = species->fits[0].a[2]; /* over R */
    return !species->condensed && cold_cp > 2.49999 && cold_cp < 2.50001
               ? 0
               : COLD_MARGIN * species->t_min;
}

typedef struct {
    int balance;
    double count;
} formula_term;

typedef struct {
    member data;
    const formula_term *terms; /* without the electron */
    int term_count;
    double electrons;
} watched_species;

typedef struct {
    watched_species *items;
    int count;
} watched_list;

/* A listed cation of one atom, which could lose another electron. */
typedef struct {
    int species;
    double energy; /* K: that which this takes, over k, on the electron's scale of enthalpy */
} ionisable;

struct watch_list {
    eqc_species **omitted;
    size_t omitted_count;
    watched_list phases, ions; /* those omitted */
    /* Phases, listed or omitted, that no warmer one follows. Each has one fit, which holds h and s
     * at their last values, and it is "present" from the end of its data on. */
    watched_list ended;
    ionisable *cations;
    int cation_count, electron; /* the electron's place among the species */
    double least_energy;
    void *memory;
};

/* Gives a system its watch list, with copies of `omitted`. False if memory is short. */
bool eqc_watch_create(eqc_system *system, const eqc_species *const *omitted, size_t count);

/* Takes NULL too. */
void eqc_watch_free(struct watch_list *watch);

/* How much a mole of a watched phase would lower the free energy, over RT; -inf where it cannot be
 * present. */
double eqc_watched_affinity(const watched_species *phase, double temperature,
                            const double *potentials);

/* Whether a phase's formula is a combination of those of the species present, whose amounts lie
 * `stride` apart. If not, its affinity rests on a potential that the state leaves open. */
bool eqc_affinity_is_fixed(const eqc_system *system, const watched_species *phase,
                           const double *amounts, ptrdiff_t stride);

#endif
