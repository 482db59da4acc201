/* Whether a request has the inputs and options that its mode or flow takes. */
#ifndef EQC_SIGNATURE_H
#define EQC_SIGNATURE_H

#include "request.h"

gboolean eqc_check_signature(const batch_request *self, GError **error);

#endif
