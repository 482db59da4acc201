/* The linear programme that ignores mixing entropy (docs/theory.md, "What can form"). */
#ifndef EQC_SIMPLEX_H
#define EQC_SIMPLEX_H

#include "basis.h"

/* Minimises sum(costs[s] * moles[s]) from a freshly reset basis. Removes the species that cannot
 * form and the balances that are redundant, and gives every other balance a leader.
 * Overwrites `costs`. */
eqc_status eqc_simplex(basis *self, double *costs);

/* What a row's leader gains for each unit of an infinitesimal amount that every species, or every
 * gas, is given. */
double eqc_simplex_perturbation(const basis *self, const balance *row, bool gases_only);

#endif
