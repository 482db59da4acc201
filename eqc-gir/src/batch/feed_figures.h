/* Figures of a solved batch that come from its feed alone. */
#ifndef EQC_FEED_FIGURES_H
#define EQC_FEED_FIGURES_H

#include "batch.h"

/* Writes one for each row of results; NaN where the row fails or the value is not known. */
void eqc_batch_heating_values(EqcBatch *self, gboolean higher, double *values);

#endif
