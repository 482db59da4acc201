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
    const double *formula; /* one count a balance, scaled as in the system */
    double molar_mass;
    int member; /* its place among the system's species, or -1; see eqc_feed_describe() */
    bool condensed;
    bool foreign; /* it has an element that the system lacks, or is unsound */
    bool unsound; /* its molar mass contradicts its formula */
} reactant;

/* A reactant's fits, coldest first, and their extensions at constant cp. */
typedef struct {
    const eqc_fit *own, *below, *above;
    size_t count;
    double entropy_shift; /* over R, to the reference pressure */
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
    eqc_fit (*listed_extensions)[2];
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

/* Finds what only an unreacted feed's properties need: each reactant's `member`, and its fits. */
void eqc_feed_describe(bound_feed *feed);

/* Of a reactant of a feed that lists its species. */
reactant_fits eqc_feed_fits(const bound_feed *feed, int index);

static inline reactant_fits fits_of_member(const member *species)
{
    return (reactant_fits){species->fits + 1, species->fits, species->fits + species->fit_count + 1,
                           species->fit_count, 0};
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
