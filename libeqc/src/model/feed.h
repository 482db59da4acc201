/* A caller's feed in the terms of a system. */
#ifndef EQC_FEED_INTERNAL_H
#define EQC_FEED_INTERNAL_H

#include "base/arena.h"
#include "base/exact_sum.h"
#include "system.h"

#include <eqc/solve.h>

/* One species of the feed. */
typedef struct {
    const eqc_species *species;
    const double *formula; /* one count a balance, scaled as in the system */
    double molar_mass;
    bool foreign; /* it has an element that the system lacks, or is unsound */
    bool unsound; /* its molar mass contradicts its formula */
} reactant;

typedef struct {
    const eqc_system *system;
    /* Set for a call by eqc_feed_bind(). */
    const eqc_feed *source;
    const reactant *reactants;
    int count;
    /* Set for a row by eqc_feed_load(), scaled by a power of two so that the largest is near 1. */
    double *moles;
    double total_moles, mass;
    /* Set by eqc_feed_totals(): the constraints whose totals are not the feed's own. */
    bool is_given[EQC_MAX_BALANCES];
    /* kg/mol, or 0 for the table's. Tabulated molar masses are not quite additive, so products
     * that are frozen in a flow need this to keep the mass of what they were made from. */
    double molar_mass;
    /* Storage: the system's own species as reactants, and room for any others. */
    reactant *own, *listed;
    double *own_formulas, *listed_formulas;
} bound_feed;

void eqc_feed_lay_out(bound_feed *feed, const eqc_system *system, arena *memory);
void eqc_feed_prepare(bound_feed *feed);

eqc_status eqc_feed_bind(bound_feed *feed, const eqc_feed *source);
eqc_status eqc_feed_load(bound_feed *feed, size_t row);

/* The exact total of each balance in the loaded row. */
eqc_status eqc_feed_totals(bound_feed *feed, const eqc_column *constraint_totals, size_t row,
                           exact_sum *totals);

/* The place of a reactant among the system's species, or -1. */
int eqc_feed_member(const bound_feed *feed, int index);

#endif
