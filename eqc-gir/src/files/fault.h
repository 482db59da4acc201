/* How the readers report a fault. Each returns FALSE or NULL after filling one in. */
#ifndef EQC_FAULT_H
#define EQC_FAULT_H

#include <eqc/status.h>
#include <glib.h>

typedef struct {
    eqc_status status;
    eqc_error detail;
    char file[256]; /* an imported file that the line is in, or "" */
} file_fault;

/* Has the value FALSE. `at` is a line number, or 0 for the whole file. */
#define FAULT(fault, code, at, ...)                                                                \
    ((fault)->status = (code), (fault)->detail.line = (at),                                        \
     g_snprintf((fault)->detail.message, sizeof(fault)->detail.message, __VA_ARGS__), FALSE)

/* For a function that returns a pointer. */
#define NULL_AFTER(failure) ((void)(failure), NULL)

#define NO_MEMORY(fault) FAULT(fault, EQC_ERR_NO_MEMORY, 0, "out of memory")

#endif
