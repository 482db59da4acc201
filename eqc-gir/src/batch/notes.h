#ifndef EQC_BATCH_NOTES_H
#define EQC_BATCH_NOTES_H

#include "batch.h"

/* Adds to the error of a failed row what it lacks, if other species would give it an answer. */
void eqc_batch_suggest_cure(EqcBatch *self, gsize row, GError *error);

#endif
