/* A system rearranged for the vector kernel (docs/theory.md, "The vector path").
 *
 * Here an element is any balance but the charge, so a constraint is one too. */
#ifndef EQC_VECTOR_TABLES_H
#define EQC_VECTOR_TABLES_H

#include "model/system.h"

enum {
    KERNEL_MAX_ELEMENTS = 40,
    KERNEL_FIXED_SIZES = 5, /* element counts with a kernel of their own */
    MANY_GASES = 40,        /* from which it pays to leave some dormant */
    WIDEST_RUN = 8,         /* elements in one gas */
    RUN_WIDTHS = 5,         /* 1 to 4 elements, and then the widest */
    PAGE_COEFFICIENTS = 9,
    FIT_PAGE = 8, /* intervals of T side by side: as many as the widest vector can pick from */
};

typedef enum {
    NEUTRALS,
    ANIONS, /* with the electron */
    CATIONS,
    CHARGE_KINDS
} charge_kind;

typedef struct {
    int member;                           /* its place in the system */
    double electrons;                     /* its count of E */
    double per_last_atom, log_last_atoms; /* 1/count and ln(count) of its last element */
    double per_valence;                   /* 1/valence if it can burn, else 0 */
} kernel_gas;

/* Adjacent gases that are made of the same elements, or of some of them. */
typedef struct {
    int index, first;
    int width; /* how many elements; those of the widest runs are padded with a count of 0 */
    int elements[WIDEST_RUN];
    double *atoms; /* [gas][element of the run] */
} sparse_run;

typedef struct {
    int member;
    int colder, warmer;     /* the phases of its substance that it gives way to, or -1 */
    double t_first, t_last; /* K: where it may be present */
    int width, elements[WIDEST_RUN];
    double atoms[WIDEST_RUN];
    /* Beyond its range it keeps the h and s of its end. */
    eqc_fit *fits;
    breakpoint *breakpoints; /* at the end of each fit */
} kernel_phase;

typedef struct {
    int balance; /* its place in the system */
    bool is_constraint;
    double divisor; /* takes the system's counts to the kernel's, which are as small as can be */
    double scale;   /* takes true counts to the kernel's */
    /* A constraint with negative coefficients has this many of every atom added, so that it has
     * none. */
    double shift;
    double valence; /* of one count */
} kernel_element;

/* One gas's fits over a page of intervals. */
typedef double fit_page[PAGE_COEFFICIENTS][FIT_PAGE];

/* Elements are ordered so that each has gases made only of it and those before, oxidisers first.
 * Gases are ordered by their kind of charge, neutral ones then by their last element, and those of
 * a run by their size. */
typedef struct vector_tables {
    int element_count, gas_count, phase_count;
    int kind_starts[CHARGE_KINDS + 1];
    int element_starts[KERNEL_MAX_ELEMENTS + 1]; /* of the neutrals whose last element each is */
    bool has_ions, has_constraints, has_many_gases;
    bool has_fractions;       /* some gas's count of atoms is not a small whole number */
    bool burns;               /* the first element can oxidise another */
    double t_ionised;         /* K: below this, ions are too few to steer the iteration */
    double t_last_phase;      /* K: above this, no phase can be present */
    kernel_element *elements; /* and then the charge */
    kernel_gas *gases;
    kernel_phase *phases;
    double *atoms;      /* [gas][element] */
    double *most_atoms; /* of each element in any gas, then the largest charge */
    /* K: each element's share of the energy at 0 K, in its most stable gas. It is subtracted from
     * the fits, which leaves every gas's energy positive, so that its logarithm can be taken. */
    double *ground;

    /* The same formulas without their zeros, for the kernel that takes any number of elements. */
    sparse_run *runs;                                /* in the order of the gases */
    int run_count, *run_starts;                      /* with one more, for the end of the last */
    int element_runs[KERNEL_MAX_ELEMENTS + 1];       /* as element_starts */
    const sparse_run **by_width;                     /* by kind of charge, and then by width */
    int width_starts[CHARGE_KINDS * RUN_WIDTHS + 1]; /* in that list */

    /* Between two breakpoints, every gas has one fit. */
    breakpoint *breakpoints;
    int breakpoint_count;
    double (*fits)[PAGE_COEFFICIENTS]; /* [interval][gas] */
    fit_page *pages;                   /* [page][gas]: the same, for lanes in different intervals */
    void *memory, *fit_memory;
} vector_tables;

static inline bool is_small_whole(double count)
{
    return count >= -1024 && count <= 1024 && count == (int)count;
}

static inline int run_width(int width_class)
{
    return width_class < RUN_WIDTHS - 1 ? width_class + 1 : WIDEST_RUN;
}

/* Sets NULL for a system that has no vector path. False if memory is short. */
bool eqc_vector_tables_create(const eqc_system *system, vector_tables **tables);
void eqc_vector_tables_free(vector_tables *tables);

#endif
