/* Turning the core's statuses into GErrors. */
#ifndef EQC_GIR_ERROR_PRIVATE_H
#define EQC_GIR_ERROR_PRIVATE_H

#include <eqc-gir/error.h>
#include <eqc/eqc.h>

/* Sets `error` and returns FALSE. */
G_GNUC_PRINTF(3, 4) gboolean eqc_fail(GError **error, eqc_status status, const char *format, ...);

/* Whether a core call succeeded. Its `details` may be NULL. */
gboolean eqc_succeeded(eqc_status status, const eqc_error *details, GError **error);

/* A number for a message, the same in every locale. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} number_text;
number_text eqc_show_number(double value);

#endif
