/* Taking a batch from open to solved. */
#include "solve.h"

#include "../reactants.h"
#include "diagnosis.h"
#include "results.h"
#include "signature.h"

gboolean eqc_batch_begin(EqcBatch *self, EqcMixture *mixture, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    if (mixture != self->request.mixture)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "the batch and the solver have different mixtures");
    self->phase = BATCH_RUNNING;
    return TRUE;
}

/* An invalid input that every row shares is the caller's error, not the rows'. */
static gboolean check_shared_inputs(EqcBatch *self, GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (self->failures == 0 || self->failures < self->request.count ||
        !eqc_diagnose(&self->request, 0, row_status(self, 0), &cause))
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

/* Resolves the feed. One that seeks its best ratio is resolved again once that is known. */
static gboolean settle_feed(EqcBatch *self, const run_observer *observer, GError **error)
{
    batch_request *request = &self->request;
    g_clear_pointer(&request->best_ratios.owner, g_bytes_unref);
    if (!eqc_request_resolve_feed(request, error))
        return FALSE;
    if (!seeks_best_ratio(request->reactants))
        return TRUE;
    double *ratios;
    gboolean some_failed;
    request->best_ratios.owner = eqc_allocate_columns(request->count, 1, &ratios, error);
    request->best_ratios.column = (eqc_column){ratios, sizeof *ratios, 0};
    return ratios &&
           eqc_run(request, (run_target){.best_ratios = ratios}, self->settings,
                   &(run_observer){.cancellable = observer->cancellable}, &some_failed, error) &&
           eqc_request_resolve_feed(request, error);
}

gboolean eqc_batch_run(EqcBatch *self, run_settings settings, const run_observer *observer,
                       GError **error)
{
    self->settings = settings;
    const gboolean solved =
        eqc_check_signature(&self->request, error) && settle_feed(self, observer, error) &&
        eqc_batch_compute_first(self, observer, error) && check_shared_inputs(self, error);
    if (!solved)
        eqc_batch_discard_results(self);
    g_mutex_lock(&self->lock);
    self->phase = solved ? BATCH_SOLVED : BATCH_OPEN;
    g_mutex_unlock(&self->lock);
    if (solved && observer->progress)
        observer->progress(1, observer->progress_data);
    return solved;
}
