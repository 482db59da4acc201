#ifndef EQC_BATCH_RESULTS_H
#define EQC_BATCH_RESULTS_H

#include "batch.h"

/* Solves for the basic variables and the required ones. */
gboolean eqc_batch_compute_first(EqcBatch *self, const run_observer *observer, GError **error);

/* One station's values of a variable, from a solved batch. */
const double *eqc_batch_read(EqcBatch *self, EqcVariable variable, gsize result_row,
                             GError **error);

#endif
