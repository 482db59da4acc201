/* The checks of an answer, from arguments that are valid. */
#ifndef EQC_VERIFY_H
#define EQC_VERIFY_H

#include "solve/request.h"
#include "solve/workspace.h"

#include <eqc/certificate.h>

/* Mole fractions below this are lost to underflow, or nearly. */
static const double FLOOR = 1e-290;

/* Judges an answer to the request's first row. The verdict's measures start at zero. */
eqc_status eqc_verify_state(eqc_workspace *workspace, const block_request *request,
                            const eqc_answer *answer, eqc_verdict *verdict);

eqc_status eqc_verify_lagrangian(const eqc_system *system, const eqc_answer *answer,
                                 double *gradient);

#endif
