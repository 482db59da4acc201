#include "error.h"

#include <math.h>

/* That the codes are the core's is part of the public contract. */
#define SAME_CODE(constant, name, message)                                                         \
    G_STATIC_ASSERT((int)EQC_ERROR_##constant == (int)EQC_ERR_##constant);
EQC_STATUS_LIST(SAME_CODE)

/**
 * eqc_error_quark:
 *
 * The domain of all the library's errors but cancellation.
 *
 * Returns: the domain
 */
GQuark eqc_error_quark(void)
{
    return g_quark_from_static_string("eqc-error-quark");
}

/**
 * eqc_get_status_name:
 * @status: 0 or an [error@Eqc.Error] code
 *
 * A stable word for a status, such as `ok` or `too-cold`.
 *
 * Returns: the word
 */
const char *eqc_get_status_name(int status)
{
    return eqc_status_name(status);
}

/**
 * eqc_status_is_bad_input:
 * @status: 0 or an [error@Eqc.Error] code
 *
 * Tells a request that is invalid from a valid one that has no answer, such as a subsonic shock.
 *
 * Returns: %TRUE if the request is invalid
 *
 * Since: 1.1
 */
gboolean eqc_status_is_bad_input(int status)
{
    switch (status) {
    case EQC_OK:
    case EQC_ERR_SUBSONIC:
    case EQC_ERR_INFEASIBLE_FEED:
    case EQC_ERR_INFEASIBLE_CONSTRAINTS:
    case EQC_ERR_TOO_COLD:
    case EQC_ERR_TOO_HOT:
    case EQC_ERR_NO_GAS:
    case EQC_ERR_DETACHED:
    case EQC_ERR_BELOW_DETONATION_SPEED:
    case EQC_ERR_NO_DETONATION:
    case EQC_ERR_WEAK_DRIVER:
    case EQC_ERR_VACUUM:
    case EQC_ERR_NO_EXPANSION:
    case EQC_ERR_SUBSONIC_NOZZLE:
    case EQC_ERR_NOT_CONVERGED: return FALSE;
    default: return TRUE;
    }
}

gboolean eqc_fail(GError **error, eqc_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* It may quote bytes from a file, and the bindings need UTF-8. */
    g_autofree char *valid = g_utf8_make_valid(message, -1);
    g_set_error_literal(error, EQC_ERROR, (int)status, valid);
    return FALSE;
}

gboolean eqc_succeeded(eqc_status status, const eqc_error *details, GError **error)
{
    return status == EQC_OK ||
           eqc_fail(error, status, "%s", details ? details->message : eqc_status_message(status));
}

number_text eqc_show_number(double value)
{
    number_text number = {"NaN"};
    if (!isnan(value))
        g_ascii_formatd(number.text, sizeof number.text, "%.10g", value);
    return number;
}
