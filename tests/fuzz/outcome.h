/* What every call of the GObject library promises, whatever its input. */
#ifndef EQC_TESTS_OUTCOME_H
#define EQC_TESTS_OUTCOME_H

#include "fuzz.h"

#include <eqc-gir.h>

/* A refusal has a message, and a success has none. */
static inline void check_outcome(gboolean succeeded, const GError *error)
{
    if (succeeded) {
        g_assert_no_error(error);
        return;
    }
    g_assert_true(error && error->domain == EQC_ERROR && *error->message);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
}

#endif
