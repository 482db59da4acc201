/* Solving a batch in the background. */
#include "solver.h"

typedef struct {
    EqcBatch *batch;
    run_settings settings;
    double progress;
} job;

static job *new_job(job contents)
{
    g_object_ref(contents.batch);
    return g_memdup2(&contents, sizeof contents);
}

static void free_job(gpointer self)
{
    g_object_unref(((job *)self)->batch);
    g_free(self);
}

static gboolean deliver_progress(gpointer data)
{
    const job *self = data;
    eqc_batch_report_progress(self->batch, self->progress);
    return G_SOURCE_REMOVE;
}

/* At the task's own priority, so that the last report comes before the task's callback. */
static void post_progress(double fraction, gpointer task)
{
    const job *self = g_task_get_task_data(task);
    g_autoptr(GSource) source = g_idle_source_new();
    g_source_set_priority(source, g_task_get_priority(task));
    g_source_set_callback(source, deliver_progress,
                          new_job((job){self->batch, .progress = fraction}), free_job);
    g_source_attach(source, g_task_get_context(task));
}

static void work(GTask *task, G_GNUC_UNUSED gpointer solver, gpointer data,
                 GCancellable *cancellable)
{
    const job *self = data;
    const run_observer observer = {
        .cancellable = cancellable, .progress = post_progress, .progress_data = task};
    GError *error = NULL;
    if (eqc_batch_run(self->batch, self->settings, &observer, &error))
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

/**
 * eqc_solver_solve_batch_async:
 * @self: a solver
 * @batch: of the same mixture, with all its inputs
 * @cancellable: (nullable): stops the solve within milliseconds
 * @callback: (scope async): called in this thread's main context at the end
 * @user_data: for the callback
 *
 * Like [method@Eqc.Solver.solve_batch], in the background. Watch [property@Eqc.Batch:progress].
 */
void eqc_solver_solve_batch_async(EqcSolver *self, EqcBatch *batch, GCancellable *cancellable,
                                  GAsyncReadyCallback callback, gpointer user_data)
{
    g_autoptr(GTask) task = g_task_new(self, cancellable, callback, user_data);
    g_task_set_source_tag(task, eqc_solver_solve_batch_async);
    g_task_set_check_cancellable(task,
                                 FALSE); /* a batch that is solved is never called cancelled */
    GError *error = NULL;
    run_settings settings;
    if (!eqc_solver_begin(self, batch, &settings, &error)) {
        g_task_return_error(task, error);
        return;
    }
    g_task_set_task_data(task, new_job((job){batch, settings, 0}), free_job);
    g_task_run_in_thread(task, work);
}

/**
 * eqc_solver_solve_batch_finish:
 * @self: a solver
 * @result: what the callback was given
 * @error: where to put an error
 *
 * Ends [method@Eqc.Solver.solve_batch_async].
 *
 * Returns: whether the batch is solved
 */
gboolean eqc_solver_solve_batch_finish(EqcSolver *self, GAsyncResult *result, GError **error)
{
    if (!g_task_is_valid(result, self))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "that result is not from this solver");
    return g_task_propagate_boolean(G_TASK(result), error);
}
