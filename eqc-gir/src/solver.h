#ifndef EQC_SOLVER_PRIVATE_H
#define EQC_SOLVER_PRIVATE_H

#include "batch/solve.h"

#include <eqc-gir/solver.h>

/* As eqc_batch_begin(), and gives the settings to run it with. */
gboolean eqc_solver_begin(EqcSolver *self, EqcBatch *batch, run_settings *settings, GError **error);

/* Solves a batch that the caller of the library never sees, and so reports no progress. */
gboolean eqc_solver_solve_own(EqcSolver *self, EqcBatch *batch, GError **error);

#endif
