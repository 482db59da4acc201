#include "review.h"

#include <math.h>

enum {
    SAMPLES = 32,         /* of many flagged rows, each of which takes a solve or two to review */
    MOST_FINDINGS = 4096, /* enough for a sentence */
    MOST_IN_A_FEED = 16,
};

row_survey eqc_survey_new(EqcBatch *batch, eqc_note_kind kind, GCancellable *cancellable)
{
    return (row_survey){batch, kind, cancellable, g_array_new(FALSE, FALSE, sizeof(eqc_finding)),
                        g_array_new(FALSE, FALSE, sizeof(guint64))};
}

void eqc_survey_clear(row_survey *self)
{
    g_array_unref(self->findings);
    g_array_unref(self->rows);
}

/* Keeps the findings of the survey's kind, and returns whether there are any. */
static gboolean keep_findings(row_survey *self, const eqc_finding *findings, gsize count)
{
    gboolean any = FALSE;
    for (gsize i = 0; i < count; i++) {
        any = any || findings[i].kind == self->kind;
        if (findings[i].kind == self->kind && self->findings->len < MOST_FINDINGS)
            g_array_append_val(self->findings, findings[i]);
    }
    return any;
}

/* A report with every flag that any of these rows has. */
static eqc_report merged_report(EqcBatch *batch, gsize first, gsize count)
{
    const gsize stations = batch->request.station_count;
    eqc_report merged = {0};
    for (gsize row = first * stations; row < (first + count) * stations; row++)
        merged.flags |= batch->reports[row].flags;
    return merged;
}

guint eqc_kinds_in_doubt(EqcBatch *batch, gsize first, gsize count)
{
    const eqc_report merged = merged_report(batch, first, count);
    guint kinds = batch->failures > 0 ? OMISSION_KINDS : 0;
    for (eqc_note_kind kind = 0; merged.flags && eqc_describe_note(kind); kind++)
        if (eqc_needs_review(batch->request.mixture->system, &merged, kind))
            kinds |= 1U << kind;
    return kinds;
}

static GArray *list_flagged(const row_survey *self, gsize first, gsize count)
{
    const batch_request *request = &self->batch->request;
    GArray *flagged = g_array_new(FALSE, FALSE, sizeof(guint64));
    for (guint64 row = first; row < first + count; row++) {
        const eqc_report *reports = self->batch->reports + row * request->station_count;
        gboolean any = FALSE;
        for (gsize station = 0; station < request->station_count; station++)
            any =
                any || ((reports[station].flags || reports[station].status) &&
                        eqc_needs_review(request->mixture->system, &reports[station], self->kind));
        if (any)
            g_array_append_val(flagged, row);
    }
    return flagged;
}

static gboolean review_row(row_survey *self, eqc_reviewer *reviewer, gsize row, gboolean *noted,
                           GError **error)
{
    const batch_request *request = &self->batch->request;
    eqc_feed feeds[GAS_COUNT];
    const eqc_finding *findings;
    size_t count;
    eqc_status status;
    if (request->is_flow) {
        const eqc_conditions conditions = eqc_request_conditions(request, row, 1, feeds);
        status = eqc_review_flow(reviewer, &conditions, 0, &findings, &count);
    } else {
        const eqc_problem problem = eqc_request_problem(request, row, 1, feeds);
        status = eqc_review_state(reviewer, &problem, 0, &findings, &count);
    }
    *noted = status == EQC_OK && keep_findings(self, findings, count);
    return eqc_succeeded(status, NULL, error) &&
           !g_cancellable_set_error_if_cancelled(self->cancellable, error);
}

/* Reviews evenly spaced rows. Those between two that are noted are taken to be so too, as their
 * flags say; all others are reviewed, so a note is never missed. */
static gboolean review_flagged(row_survey *self, eqc_reviewer *reviewer, const guint64 *flagged,
                               gsize count, GError **error)
{
    const gsize step = MAX(1, count / SAMPLES);
    gboolean start_noted = FALSE, end_noted, noted;
    for (gsize next = 0, end = 0; next < count; end = MIN(end + step, count - 1)) {
        if (!review_row(self, reviewer, flagged[end], &end_noted, error))
            return FALSE;
        for (; next <= end; next++) {
            noted = end_noted;
            if (next < end && !(start_noted && end_noted) &&
                !review_row(self, reviewer, flagged[next], &noted, error))
                return FALSE;
            if (noted)
                g_array_append_val(self->rows, flagged[next]);
        }
        start_noted = end_noted;
    }
    return TRUE;
}

gboolean eqc_survey_answers(row_survey *self, gsize first, gsize count, GError **error)
{
    g_autoptr(GArray) flagged = list_flagged(self, first, count);
    if (flagged->len == 0)
        return TRUE;
    EqcMixture *mixture = self->batch->request.mixture;
    eqc_reviewer *reviewer = eqc_mixture_borrow_reviewer(mixture, error);
    if (!reviewer)
        return FALSE;
    const gboolean reviewed =
        review_flagged(self, reviewer, (const guint64 *)flagged->data, flagged->len, error);
    eqc_mixture_return_reviewer(mixture, reviewer);
    return reviewed;
}

static double feed_temperature(const batch_request *request, gsize row)
{
    return *values_in_row(request->inputs[EQC_IN_TEMPERATURE].column, row);
}

/* For many rows, tries equal amounts of all the reactants at the lowest temperature and at the
 * highest. */
gboolean eqc_feeds_are_in_doubt(EqcBatch *batch, gsize first, gsize count)
{
    const batch_request *request = &batch->request;
    if (count == 0 || !eqc_request_burns_feed(request))
        return FALSE;
    eqc_finding finding;
    if (count == 1)
        return eqc_review_feed(request->mixture->system, &request->feed.core, first,
                               feed_temperature(request, first), &finding, 1) > 0;
    if (request->feed.core.temperature_stride)
        return TRUE;
    double lowest = INFINITY, highest = 0;
    for (gsize row = first; row < first + count; row++) {
        lowest = feed_temperature(request, row) < lowest ? feed_temperature(request, row) : lowest;
        highest =
            feed_temperature(request, row) > highest ? feed_temperature(request, row) : highest;
    }
    eqc_feed all = request->feed.core;
    g_autofree double *ones = g_new(double, eqc_request_reactant_count(request));
    for (gsize i = 0; i < eqc_request_reactant_count(request); i++)
        ones[i] = 1;
    if (all.amounts.stride)
        all.amounts = (eqc_column){.data = ones};
    return eqc_review_feed(request->mixture->system, &all, 0, lowest, &finding, 1) > 0 ||
           eqc_review_feed(request->mixture->system, &all, 0, highest, &finding, 1) > 0;
}

static int by_row(gconstpointer first, gconstpointer second)
{
    const guint64 a = *(const guint64 *)first, b = *(const guint64 *)second;
    return (a > b) - (a < b);
}

void eqc_survey_feeds(row_survey *self, gsize first, gsize count)
{
    const batch_request *request = &self->batch->request;
    const guint known = self->rows->len;
    guint next_known = 0;
    for (guint64 row = first; row < first + count; row++) {
        const gboolean is_known =
            next_known < known && g_array_index(self->rows, guint64, next_known) == row;
        next_known += (guint)is_known;
        if (eqc_status_is_bad_input(row_status(self->batch, row)))
            continue;
        eqc_finding findings[MOST_IN_A_FEED];
        const gsize found =
            eqc_review_feed(request->mixture->system, &request->feed.core, row,
                            feed_temperature(request, row), findings, MOST_IN_A_FEED);
        if (keep_findings(self, findings, found) && !is_known)
            g_array_append_val(self->rows, row);
    }
    if (known > 0)
        g_array_sort(self->rows, by_row);
}
