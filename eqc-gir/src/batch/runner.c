/* A row takes from nanoseconds to milliseconds, so each thread grows its pieces until one takes
 * about a millisecond. Threads last for one run: a pool would not survive a caller's fork(). */
#include "runner.h"

#include <stdatomic.h>

enum {
    FIRST_PIECE = 8,      /* rows: one vector */
    PIECE_TIME = 500,     /* microseconds, as are the next two */
    WORTH_A_THREAD = 200, /* of work done, and of work left */
    PROGRESS_TIME = 50000,
};

typedef struct {
    const batch_request *request;
    run_target target;
    run_settings settings;
    const run_observer *observer;
    atomic_size_t next_row;
    atomic_bool some_failed;
} run;

typedef struct {
    run *shared;
    eqc_workspace *workspace;
    gsize first, piece; /* rows */
    gint64 now;
} worker;

static void trace_row(const eqc_iteration *iteration, void *data)
{
    const worker *self = data;
    eqc_iteration placed = *iteration;
    placed.row = self->first;
    self->shared->observer->trace(&placed, self->shared->observer->trace_data);
}

/* An idle workspace keeps the method that it last needed. */
static eqc_status set_transport(eqc_workspace *workspace, const run *shared)
{
    if (eqc_workspace_transport(workspace) == shared->settings.transport)
        return EQC_OK;
    for (gsize i = 0; i < shared->target.output_count; i++)
        if (eqc_describe_quantity(shared->target.outputs[i].quantity)->transport)
            return eqc_workspace_set_transport(
                workspace, catalog_of(shared->request->mixture->known), shared->settings.transport);
    return EQC_OK;
}

static gboolean start_worker(worker *self, run *shared, GError **error)
{
    const gboolean traced = shared->observer->trace != NULL;
    *self = (worker){shared, eqc_mixture_borrow_workspace(shared->request->mixture, error),
                     .piece = traced ? 1 : FIRST_PIECE};
    if (!self->workspace)
        return FALSE;
    if (!eqc_succeeded(set_transport(self->workspace, shared), NULL, error)) {
        eqc_mixture_return_workspace(shared->request->mixture, self->workspace);
        return FALSE;
    }
    eqc_workspace_set_isa(self->workspace, shared->settings.isa); /* the solver has checked it */
    eqc_workspace_set_trace(self->workspace, traced ? trace_row : NULL, self);
    return TRUE;
}

/* Solves the next piece. Returns whether there may be more. */
static gboolean solve_piece(worker *self)
{
    run *shared = self->shared;
    const gsize total = shared->request->count;
    if (g_cancellable_is_cancelled(shared->observer->cancellable))
        return FALSE;
    self->first = atomic_fetch_add(&shared->next_row, self->piece);
    if (self->first >= total)
        return FALSE;

    const gsize count = MIN(self->piece, total - self->first);
    const gsize first_result = self->first * shared->request->station_count;
    const run_target *target = &shared->target;
    eqc_output outputs[EQC_MAX_OUTPUTS];
    for (gsize i = 0; i < target->output_count; i++) {
        outputs[i] = target->outputs[i];
        outputs[i].data += first_result * ((gsize)outputs[i].stride / sizeof(double));
    }
    if (target->best_ratios)
        eqc_request_find_ratios(shared->request, self->workspace, self->first, count,
                                target->best_ratios + self->first);
    else if (eqc_request_solve(shared->request, self->workspace, self->first, count, outputs,
                               target->output_count,
                               target->reports ? target->reports + first_result : NULL) != EQC_OK)
        shared->some_failed = TRUE;
    return self->first + count < total;
}

static void resize_piece(worker *self)
{
    const gint64 before = self->now;
    self->now = g_get_monotonic_time();
    if (self->shared->observer->trace)
        return;
    if (self->now - before < PIECE_TIME)
        self->piece *= 2;
    else if (self->now - before > (gint64)8 * PIECE_TIME && self->piece > FIRST_PIECE)
        self->piece /= 2;
}

static gpointer help(gpointer shared)
{
    worker self;
    if (!start_worker(&self, shared, NULL))
        return NULL;
    for (self.now = g_get_monotonic_time(); solve_piece(&self);)
        resize_piece(&self);
    eqc_mixture_return_workspace(self.shared->request->mixture, self.workspace);
    return NULL;
}

static void join(gpointer thread)
{
    g_thread_join(thread);
}

/* Freeing the result waits for the threads. Where one cannot start, the rest do its share. */
static GPtrArray *start_helpers(run *shared, double time_left)
{
    const guint most = shared->settings.threads ? shared->settings.threads : g_get_num_processors();
    GPtrArray *threads = g_ptr_array_new_with_free_func(join);
    for (guint n = 1; n < most && n * WORTH_A_THREAD < time_left && !shared->observer->trace; n++) {
        GThread *thread = g_thread_try_new("eqc", help, shared, NULL);
        if (!thread)
            break;
        g_ptr_array_add(threads, thread);
    }
    return threads;
}

static void lead(worker *self)
{
    run *shared = self->shared;
    const double total = (double)shared->request->count;
    const gint64 start = self->now = g_get_monotonic_time();
    gint64 reported = start;
    g_autoptr(GPtrArray) helpers = NULL;
    while (solve_piece(self)) {
        resize_piece(self);
        const double fraction = (double)(self->first + 1) / total;
        if (!helpers && self->now - start > WORTH_A_THREAD)
            helpers = start_helpers(shared, (double)(self->now - start) *
                                                (total / (double)shared->next_row - 1));
        if (shared->observer->progress && self->now - reported > PROGRESS_TIME) {
            reported = self->now;
            shared->observer->progress(fraction, shared->observer->progress_data);
        }
    }
}

gboolean eqc_run(const batch_request *request, run_target target, run_settings settings,
                 const run_observer *observer, gboolean *some_failed, GError **error)
{
    run shared = {request, target, settings, observer, 0, FALSE};
    worker self;
    if (!start_worker(&self, &shared, error))
        return FALSE;
    if (request->count <= self.piece)
        solve_piece(&self);
    else
        lead(&self);
    eqc_mixture_return_workspace(request->mixture, self.workspace);
    *some_failed = shared.some_failed;
    return !g_cancellable_set_error_if_cancelled(observer->cancellable, error);
}
