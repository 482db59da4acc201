/* The checks of an answer, from arguments that are valid. */
#ifndef EQC_VERIFY_H
#define EQC_VERIFY_H

#include "base/numeric.h"
#include "solve/request.h"
#include "solve/workspace.h"

#include <eqc/certificate.h>

enum {
    MOST_VERIFIED_STATIONS = 16
};

/* Mole fractions below this are lost to underflow, or nearly. */
static const double FLOOR = 1e-290;

/* NaN counts as the worst. */
static inline void worsen(double *measure, double error)
{
    *measure = isnan(error) ? INFINITY : larger(*measure, error);
}

/* Sets `passed` from the measures. */
void eqc_verdict_conclude(eqc_verdict *verdict);

/* The moles of a mixture with these fractions that has the atoms of the loaded feed. */
double eqc_verify_total_moles(const basis *totals, const double *mole_fractions);

/* Judges an answer to the request's first row. The verdict's measures start at zero. */
eqc_status eqc_verify_state(eqc_workspace *workspace, const block_request *request,
                            const eqc_answer *answer, eqc_verdict *verdict);

/* Judges the stations of one row of some conditions, whose feed is bound. */
eqc_status eqc_verify_flow(eqc_workspace *workspace, const eqc_conditions *conditions, size_t row,
                           const eqc_station_answer *stations, eqc_verdict *verdicts);

eqc_status eqc_verify_lagrangian(const eqc_system *system, const eqc_answer *answer,
                                 double *gradient);

#endif
