/* Solving a request in pieces: on several threads, with progress and cancellation. */
#ifndef EQC_RUNNER_H
#define EQC_RUNNER_H

#include "request.h"

typedef struct {
    guint threads; /* the most to use; 0 for one a processor */
    eqc_isa isa;
    eqc_transport_method transport; /* if an output needs one */
} run_settings;

/* All optional. The functions are called in the thread that called eqc_run(). */
typedef struct {
    GCancellable *cancellable;
    void (*progress)(double fraction, gpointer data);
    gpointer progress_data;
    eqc_trace_function *trace;
    gpointer trace_data;
} run_observer;

/* Where the results go. The outputs' strides are explicit. */
typedef struct {
    const eqc_output *outputs;
    gsize output_count;
    eqc_report *reports; /* optional */
    double *best_ratios; /* if set, the run seeks these instead */
} run_target;

/* Solves every row, and says whether any failed. An error is cancellation or a lack of memory. */
gboolean eqc_run(const batch_request *request, run_target target, run_settings settings,
                 const run_observer *observer, gboolean *some_failed, GError **error);

#endif
