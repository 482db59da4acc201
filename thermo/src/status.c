#include <eqc-private/error.h>

#include <stdarg.h>
#include <stdio.h>

#define ENTRY(constant, name, message) {name, message},
static const struct {
    const char *name, *message;
} STATUSES[] = {{"ok", "ok"}, EQC_STATUS_LIST(ENTRY)};

enum {
    STATUS_COUNT = sizeof STATUSES / sizeof *STATUSES
};

const char *eqc_status_name(eqc_status status)
{
    return (unsigned)status < STATUS_COUNT ? STATUSES[status].name : "unknown";
}

const char *eqc_status_message(eqc_status status)
{
    return (unsigned)status < STATUS_COUNT ? STATUSES[status].message : "unknown status";
}

void eqc_error_format(eqc_error *error, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    error->line = 0;
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
}
