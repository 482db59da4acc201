#ifndef EQC_BATCH_PRIVATE_H
#define EQC_BATCH_PRIVATE_H

#include "runner.h"

#include <eqc-gir/batch.h>

#define LOCK_UNTIL_RETURN(mutex)                                                                   \
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(mutex)

typedef enum {
    BATCH_OPEN, /* it takes inputs */
    BATCH_RUNNING,
    BATCH_SOLVED,
} batch_phase;

typedef struct {
    const double *data; /* NULL until it is computed, and then constant */
    GBytes *owner;
} result_column;

struct _EqcBatch {
    GObject parent;
    GMutex lock; /* of the phase, the progress, and the request while it is open */
    batch_phase phase;
    double progress;
    EqcMode mode;
    batch_request request;
    variable_set required;

    GMutex results_lock;
    run_settings settings; /* of the solve, which later variables repeat */
    variable_set computed;
    result_column results[MOST_LINKS]; /* by variable */
    eqc_report *reports;               /* one a station; they lie with the mole fractions */
    gsize failures;                    /* rows */
};

/* A row's last station has its status, since a failure ends a flow. */
static inline eqc_status row_status(const EqcBatch *self, gsize row)
{
    return self->reports[(row + 1) * self->request.station_count - 1].status;
}

/* Fails unless the batch is in that phase. Call it with the lock held. */
gboolean eqc_batch_expect(EqcBatch *self, batch_phase phase, GError **error);

gboolean eqc_batch_is_solved(EqcBatch *self, GError **error);

/* Fails unless the batch is solved, and has that row. */
gboolean eqc_batch_check_place(EqcBatch *self, gsize row, GError **error);

/* Sets the progress and notifies, in the calling thread. */
void eqc_batch_report_progress(EqcBatch *self, double fraction);

void eqc_batch_discard_results(EqcBatch *self);

/* How many values a row of results has. */
gsize eqc_batch_width(EqcBatch *self, EqcVariable variable);

#endif
