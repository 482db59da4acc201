#ifndef EQC_BATCH_ROWS_H
#define EQC_BATCH_ROWS_H

#include "batch.h"

/* Fails, with the reason, unless that station of that row has an answer. */
gboolean eqc_batch_check_station(EqcBatch *self, gsize row, guint station, GError **error);

#endif
