#ifndef EQC_BATCH_INPUTS_H
#define EQC_BATCH_INPUTS_H

#include "batch.h"

/* Starts from `count` rows of a solved batch, the first at `result_row`. */
gboolean eqc_batch_start_from(EqcBatch *self, EqcBatch *guess, gsize result_row, gsize count,
                              GError **error);

#endif
