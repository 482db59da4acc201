#ifndef EQC_BATCH_SOLVE_H
#define EQC_BATCH_SOLVE_H

#include "batch.h"

/* Closes the inputs. If this succeeds, eqc_batch_run() must follow, in any thread. */
gboolean eqc_batch_begin(EqcBatch *self, EqcMixture *mixture, GError **error);

/* On failure the batch is open again. */
gboolean eqc_batch_run(EqcBatch *self, run_settings settings, const run_observer *observer,
                       GError **error);

#endif
