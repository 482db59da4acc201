/* A system whose balances are given outright, so that they need not fit in formulas. */
#ifndef EQC_BALANCES_H
#define EQC_BALANCES_H

#include "system.h"

/* The one element in the formula of each species of such a system. No real one has this symbol. */
#define BALANCE_PLACEHOLDER "X"

typedef struct {
    const double *counts; /* [balance][species] */
    int count;            /* up to EQC_MAX_BALANCES */
    /* So many come first, at least one, with no negative count. They become the elements, the next
     * becomes the charge, and any others become constraints. */
    int positive_count;
} balance_list;

/* As eqc_system_build(). */
eqc_status eqc_system_build_balanced(const eqc_species *const *species, int count,
                                     const balance_list *balances, eqc_system **system,
                                     eqc_error *error);

#endif
