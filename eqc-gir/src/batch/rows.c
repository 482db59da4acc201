/* A solved batch, one row at a time. */
#include "../flow.h"
#include "../state.h"
#include "batch.h"
#include "diagnosis.h"

/**
 * eqc_batch_get_n_failures: (get-property n-failures)
 * @self: a batch
 *
 * How many of its rows have no answer.
 *
 * Returns: the count, which is 0 until it is solved
 */
guint64 eqc_batch_get_n_failures(EqcBatch *self)
{
    return eqc_batch_is_solved(self, NULL) ? self->failures : 0;
}

static gboolean check_place(EqcBatch *self, gsize row, GError **error)
{
    return eqc_batch_is_solved(self, error) &&
           (row < self->request.count ||
            eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no row %zu in a batch of %zu", row,
                     self->request.count));
}

static gboolean check_status(EqcBatch *self, gsize row, eqc_status status, GError **error)
{
    if (status != EQC_OK)
        eqc_diagnose(&self->request, row, status, error);
    return status == EQC_OK;
}

/**
 * eqc_batch_check_row:
 * @self: a solved batch
 * @row: from 0
 * @error: where to put the reason why the row has no answer
 *
 * Checks one state, or all the stations of one flow.
 *
 * Returns: whether the row has an answer
 */
gboolean eqc_batch_check_row(EqcBatch *self, gsize row, GError **error)
{
    return check_place(self, row, error) && check_status(self, row, row_status(self, row), error);
}

/**
 * eqc_batch_get_state:
 * @self: a solved batch
 * @row: from 0
 * @station: its place in [method@Eqc.Batch.get_stations], or 0 in a batch of states
 * @error: where to put the reason why it has no answer
 *
 * One state. Of a flow that failed, the stations before the failure exist.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_batch_get_state(EqcBatch *self, gsize row, guint station, GError **error)
{
    if (!check_place(self, row, error))
        return NULL;
    const gsize stations = station_count(&self->request);
    if (station >= stations) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no station %u: the last is %zu", station,
                 stations - 1);
        return NULL;
    }
    const gsize result_row = row * stations + station;
    return check_status(self, row, self->reports[result_row].status, error)
               ? eqc_state_wrap(self, result_row)
               : NULL;
}

/**
 * eqc_batch_get_flow:
 * @self: a solved batch of flows
 * @row: from 0
 * @error: where to put the reason why it has no answer
 *
 * One flow.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_batch_get_flow(EqcBatch *self, gsize row, GError **error)
{
    if (!self->request.is_flow) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the batch holds states, not flows");
        return NULL;
    }
    return eqc_batch_check_row(self, row, error) ? eqc_flow_wrap(self, row) : NULL;
}
