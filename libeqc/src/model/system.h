#ifndef EQC_SYSTEM_INTERNAL_H
#define EQC_SYSTEM_INTERNAL_H

#include <eqc/system.h>
#include <stdbool.h>

/* Every fit is restated for this standard pressure, in Pa. */
#define REFERENCE_PRESSURE 1e5
/* The range of p in Pa and of rho in kg/m3. */
#define SMALLEST_GIVEN 1e-100
#define LARGEST_GIVEN 1e100
/* Above this mole fraction, a species outside its fitted range is reported. */
#define SIGNIFICANT_FRACTION 1e-6

typedef struct {
    eqc_species *species;
    const eqc_fit *fits;    /* its own, between the two constant-cp extensions */
    size_t fit_count;       /* its own */
    double molar_mass;      /* kg/mol */
    double t_min, t_max;    /* K: the fitted range */
    double t_first, t_last; /* K: where it may be present */
    bool condensed;
} member;

/* A temperature where some fit gives way to another, or a phase starts or ends. */
typedef struct {
    double temperature;
    double jump; /* the largest step there in any species' h/RT or s/R */
} breakpoint;

/* A balance is a conserved sum: an element, the charge or a constraint, in that order. */
struct eqc_system {
    int species_count, element_count, balance_count, breakpoint_count;
    bool has_condensed, has_ions;
    bool is_whole;       /* all of `formula` is */
    double t_min, t_max; /* K: where no species is extrapolated */
    member *members;
    const member **by_name;
    char (*elements)[8];
    /* [balance][species]. Each row is multiplied by its scale, which makes it whole numbers. */
    double *formula, *scales;
    double *constraints;          /* [constraint][species], as given */
    breakpoint *breakpoints;      /* rising */
    struct vector_tables *tables; /* the vector path's, or NULL; api/system.c owns them */
    struct watch_list *watch;     /* likewise; NULL if there is nothing to watch for */
    void *memory;
};

static inline const double *formula_row(const eqc_system *system, int balance)
{
    return system->formula + (ptrdiff_t)balance * system->species_count;
}

/* The lower fit at a breakpoint. */
static inline const eqc_fit *member_fit(const member *species, double temperature)
{
    const eqc_fit *fit = species->fits;
    while (temperature > fit->t_max)
        fit++;
    return fit;
}

/* Fills in a member from its species, and returns the end of the fits that it wrote. */
eqc_fit *eqc_describe_member(member *entry, eqc_fit *fits);

/* As eqc_system_create() and eqc_system_constrain(), from valid arguments, and with no tables. */
eqc_status eqc_system_build(const eqc_species *const *species, int count, eqc_system **system,
                            eqc_error *error);
eqc_status eqc_system_build_constrained(const eqc_system *base, const double *coefficients,
                                        eqc_system **system, eqc_error *error);
void eqc_system_destroy(eqc_system *system);

/* The sum of the potentials of a species' parts. */
static inline double potential_of_elements(const eqc_system *system, const double *potentials,
                                           int s)
{
    double sum = 0;
    for (int j = 0; j < system->balance_count; j++)
        if (formula_row(system, j)[s] != 0)
            sum += formula_row(system, j)[s] / system->scales[j] * potentials[j];
    return sum;
}

/* The row of an element, or -1. */
int eqc_system_element_index(const eqc_system *system, const char symbol[8]);

/* How far above a breakpoint, relatively, both fits might meet the same h, u or s. */
static inline double overlap_width(const breakpoint *point)
{
    return point->jump < 0.01 ? 4 * point->jump + 1e-10 : 0.04;
}

#endif
