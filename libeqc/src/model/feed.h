/* A caller's feed in the terms of a system. */
#ifndef EQC_FEED_INTERNAL_H
#define EQC_FEED_INTERNAL_H

#include "base/arena.h"
#include "base/columns.h"
#include "base/exact_sum.h"
#include "system.h"

#include <eqc/solve.h>
#include <math.h>

/* One species of the feed. */
typedef struct {
    const eqc_species *species;
    const double *formula;       /* one count a balance, scaled as in the system */
    double molar_mass, per_mass; /* kg/mol, and its inverse */
    int member; /* its place among the system's species, or -1; see eqc_feed_describe() */
    bool condensed;
    bool foreign;          /* it has an element that the system lacks, or is unsound */
    bool unsound;          /* its molar mass contradicts its formula */
    bool lacks_properties; /* it has no fits, or is unsound */
} reactant;

/* A reactant's fits, coldest first, and their extensions at constant cp. */
typedef struct {
    const eqc_fit *own;
    eqc_fit below, above;
    size_t count;
    double entropy_shift; /* over R: what takes a gas's to the reference pressure */
} reactant_fits;

typedef struct {
    const eqc_system *system;
    /* Set for a call by eqc_feed_bind(). */
    eqc_feed source;
    const reactant *reactants;
    int count;
    bool is_described;
    /* Set for a row by eqc_feed_load(), scaled by a power of two so that the largest is near 1. */
    double *moles;
    double total_moles, mass;
    /* Set by eqc_feed_totals(): the constraints whose totals are not the feed's own. */
    bool is_given[EQC_MAX_BALANCES];
    /* Storage: the system's own species as reactants, and room for any others. */
    reactant *own, *listed;
    double *own_formulas, *listed_formulas;
    reactant_fits *listed_fits; /* see eqc_feed_describe() */
} bound_feed;

void eqc_feed_lay_out(bound_feed *feed, const eqc_system *system, arena *memory);
void eqc_feed_prepare(bound_feed *feed);

/* Checks a caller's feed, and copies it into today's struct. Returns what is wrong, or NULL. */
const char *eqc_feed_accept(const eqc_feed *given, eqc_feed *accepted);

/* Takes a feed that eqc_feed_accept() has passed. */
eqc_status eqc_feed_bind(bound_feed *feed, const eqc_feed *source);
eqc_status eqc_feed_load(bound_feed *feed, const eqc_column *amounts, size_t row);

/* The exact total of each balance in the loaded row. */
eqc_status eqc_feed_totals(bound_feed *feed, const eqc_column *constraint_totals, size_t row,
                           exact_sum *totals);

/* Finds what only an unreacted feed's properties need: each reactant's `member`, its fits, and
 * whether it `lacks_properties`. */
void eqc_feed_describe(bound_feed *feed);

/* The fit that holds at a temperature, and the temperature above which it does. */
static inline const eqc_fit *reactant_fit(const reactant_fits *fits, double t, double *from)
{
    const eqc_fit *fit = &fits->below;
    *from = 0;
    for (size_t i = 0; t > fit->t_max; i++) {
        *from = fit->t_max;
        fit = i < fits->count ? &fits->own[i] : &fits->above;
    }
    return fit;
}

/* The reactants' own temperatures in a row, or NULL. */
static inline const double *temperatures_in_row(const eqc_feed *feed, size_t row)
{
    return column_from((eqc_column){feed->temperatures, feed->temperature_stride, 0}, row).data;
}

static inline bool is_amount(double amount)
{
    return amount >= 0 && isfinite(amount);
}

#endif
