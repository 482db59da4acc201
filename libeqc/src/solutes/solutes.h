/* A solutes, and the steps that build one. */
#ifndef EQC_SOLUTES_INTERNAL_H
#define EQC_SOLUTES_INTERNAL_H

#include "tableau.h"

#include <eqc/solutes.h>

/* Beyond these, rounding in a species' ln c would near the 1e-8 that the certificate allows. */
#define LARGEST_COUNT 1e6
#define LARGEST_ENERGY 1e6

#define MOST_SPECIES (EQC_MAX_SPECIES - 1) /* the solvent may be one more */

/* K, of the gas that stands for the solution. Any would do. */
#define GAS_TEMPERATURE 1000.0

struct eqc_solutes {
    int species_count, sum_count;
    int positive_count; /* the first sums have no negative count */
    char **names;
    double *sums, *energies;
    /* The gas has the species that are in some sum. Each of the others has a fixed concentration.
     */
    eqc_system *gas;
    int *members; /* each species' place in the gas, or -1 */
    /* Where species can come from nothing, an inert gas at 1 mol/L follows them, to fill the feed.
     */
    bool has_solvent;
};

/* A reaction's place in a text. */
typedef struct {
    unsigned line;
    const char *start;
    int length; /* of as much as a message shows */
} reaction_source;

typedef struct {
    const double *coefficients, *log_k;
    size_t count;
    const reaction_source *sources; /* NULL if there is no text */
} reaction_list;

/* As eqc_solutes_from_reactions(). */
eqc_status eqc_solutes_react(const char *const *species, size_t species_count,
                             const reaction_list *reactions, eqc_solutes **result,
                             eqc_error *error);

/* Sets the network's energies, and fills `sums`, which is empty, with what the reactions conserve.
 */
eqc_status eqc_reactions_reduce(const reaction_list *reactions, eqc_solutes *solutes, tableau *sums,
                                eqc_error *error);

/* Writes the least whole multiple of `values` in the tableau's draft. Returns the multiplier, or 0
 * if there is none within the limits. `scratch` has room for the values. */
int64_t eqc_draft_whole_row(tableau *rows, const double *values, double *scratch);

/* Sets the network's sums from a basis of them, which it recombines. */
eqc_status eqc_choose_positive_sums(tableau *basis, eqc_solutes *solutes, eqc_error *error);

/* Sets the gas, from the network's sums and energies. */
eqc_status eqc_solutes_make_gas(eqc_solutes *solutes, eqc_error *error);

#define FAIL_TOO_MANY_SPECIES(error)                                                               \
    EQC_FAIL(error, EQC_ERR_LIMIT, "the network has more than the limit of %d species",            \
             MOST_SPECIES)

#define FAIL_TOO_MANY_REACTIONS(error)                                                             \
    EQC_FAIL(error, EQC_ERR_LIMIT, "the network has more than the limit of %d reactions",          \
             EQC_MAX_REACTIONS)

#define FAIL_TOO_MANY_SUMS(error)                                                                  \
    EQC_FAIL(error, EQC_ERR_LIMIT,                                                                 \
             "the network conserves more than the limit of %d independent sums, or of %d if "      \
             "species can come from the solvent",                                                  \
             EQC_MAX_BALANCES, EQC_MAX_BALANCES - 1)

#define FAIL_OVERFLOW(error)                                                                       \
    EQC_FAIL(error, EQC_ERR_LIMIT,                                                                 \
             "the network is past the limit of exact arithmetic: combining its rows takes "        \
             "numbers that are too large")

#endif
