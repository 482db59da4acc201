/* A gas system rearranged for the vector kernel (docs/theory.md, "The vector path"). */
#ifndef EQC_VECTOR_TABLES_H
#define EQC_VECTOR_TABLES_H

#include "model/system.h"

enum {
    KERNEL_MAX_ELEMENTS = 16, /* without the electron */
    FIT_COEFFICIENTS = 9,
    FIT_PAGE = 8, /* intervals of T side by side: as many as the widest vector can pick from */
};

typedef struct {
    int member;       /* its place in the system */
    double electrons; /* its count of E */

    double per_last_atom, log_last_atoms; /* 1/count and ln(count) of its last element */
    double per_valence;                   /* 1/valence if it can burn, else 0 */
} kernel_species;

/* One species' fits over a page of intervals. */
typedef double fit_page[FIT_COEFFICIENTS][FIT_PAGE];

/* Elements are ordered so that each has species made only of it and those before, oxidisers first.
 * Species are ordered by their last element, then anions with the electron, then cations. */
typedef struct vector_tables {
    int element_count, species_count;
    /* Each element's place in the system, then the charge's. */
    int balances[KERNEL_MAX_ELEMENTS + 1];
    int run_starts[KERNEL_MAX_ELEMENTS + 2]; /* of each element's species, the ions, and the end */
    int anion_end;
    bool has_ions;
    bool has_fractions; /* some count of atoms is not a small whole number */
    kernel_species *species;
    double *atoms;                              /* [species][element] */
    double most_atoms[KERNEL_MAX_ELEMENTS + 1]; /* in any species, then the largest charge */
    double scales[KERNEL_MAX_ELEMENTS + 1];
    double valences[KERNEL_MAX_ELEMENTS + 1]; /* of one count of each element */
    bool burns;                               /* the first element can oxidise another */
    /* K: each element's share of the energy at 0 K, in its most stable species. It is subtracted
     * from the fits, which leaves every energy positive, so that its logarithm can be taken. */
    double ground[KERNEL_MAX_ELEMENTS + 1];

    /* Between two of the system's breakpoints, every species has one fit. */
    const breakpoint *breakpoints;
    int breakpoint_count;
    fit_page *fits; /* [page][species] */
    void *memory;
} vector_tables;

static inline bool is_small_whole(double count)
{
    return count >= -1024 && count <= 1024 && count == (int)count;
}

/* Sets NULL for a system that has no vector path. False if memory is short. */
bool eqc_vector_tables_create(const eqc_system *system, vector_tables **tables);
void eqc_vector_tables_free(vector_tables *tables);

#endif
