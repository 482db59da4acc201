/* Counting a row's iterations, and showing them to the caller. */
#ifndef EQC_TRACER_H
#define EQC_TRACER_H

#include <eqc/workspace.h>

typedef struct {
    eqc_trace_function *function;
    void *data;
    size_t row;
    unsigned iterations;
} tracer;

#endif
