/* Taking a batch from open to solved. */
#include "solve.h"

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

gboolean eqc_batch_run(EqcBatch *self, run_settings settings, const run_observer *observer,
                       GError **error)
{
    self->settings = settings;
    const gboolean solved = eqc_check_signature(&self->request, error) &&
                            eqc_request_resolve_feed(&self->request, error) &&
                            eqc_batch_compute_first(self, observer, error) &&
                            check_shared_inputs(self, error);
    if (!solved)
        eqc_batch_discard_results(self);
    g_mutex_lock(&self->lock);
    self->phase = solved ? BATCH_SOLVED : BATCH_OPEN;
    g_mutex_unlock(&self->lock);
    if (solved && observer->progress)
        observer->progress(1, observer->progress_data);
    return solved;
}
