/* What the checks of an answer share. */
#ifndef EQC_CLAIM_H
#define EQC_CLAIM_H

#include "model/system.h"

#include <eqc/certificate.h>

/* Mole fractions below this are lost to underflow, or nearly. */
static const double FLOOR = 1e-290;

static inline bool is_answer(const eqc_answer *answer)
{
    return answer && answer->size >= sizeof *answer && answer->mole_fractions;
}

static inline double potential_of_elements(const eqc_system *system, const double *potentials,
                                           int s)
{
    double sum = 0;
    for (int j = 0; j < system->balance_count; j++)
        if (formula_row(system, j)[s] != 0)
            sum += formula_row(system, j)[s] / system->scales[j] * potentials[j];
    return sum;
}

#endif
