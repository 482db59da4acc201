/* Saying why a row failed, with the value or the species that is to blame. */
#ifndef EQC_DIAGNOSIS_H
#define EQC_DIAGNOSIS_H

#include "request.h"

/* Sets `error` for a row that ended with `status`. Returns whether the cause is an invalid input
 * that all rows share. */
gboolean eqc_diagnose(const batch_request *self, gsize row, eqc_status status, GError **error);

/* Whether an amount is bad. `error` has the name that it was given with, such as `air`. */
gboolean eqc_blame_amount(const batch_request *self, gsize row, GError **error);

#endif
