/* Whether a row of a solved batch has an answer, and why not. */
#include "rows.h"

#include "diagnosis.h"
#include "notes.h"

static gboolean check_status(EqcBatch *self, gsize row, eqc_status status, GError **error)
{
    if (status != EQC_OK && error) {
        eqc_diagnose(&self->request, row, status, error);
        eqc_batch_suggest_cure(self, row, *error);
    }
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
    return eqc_batch_check_place(self, row, error) &&
           check_status(self, row, row_status(self, row), error);
}

gboolean eqc_batch_check_station(EqcBatch *self, gsize row, guint station, GError **error)
{
    if (!eqc_batch_check_place(self, row, error))
        return FALSE;
    const gsize stations = self->request.station_count;
    if (station >= stations)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no station %u: the last is %zu",
                        station, stations - 1);
    return check_status(self, row, self->reports[row * stations + station].status, error);
}
