/* The notes of a solved batch, and of its rows. */
#include "notes.h"

#include "../note.h"
#include "review.h"

static const struct {
    eqc_note_kind kind;
    EqcProducts products;
} OMISSIONS[] = {
    {EQC_NOTE_OMITTED_PHASE, EQC_PRODUCTS_CONDENSED},
    {EQC_NOTE_OMITTED_IONS, EQC_PRODUCTS_IONS},
};

static GPtrArray *collect(EqcBatch *self, gsize first, gsize count, GCancellable *cancellable,
                          GError **error)
{
    g_autoptr(GPtrArray) notes = eqc_notes_new();
    const guint of_answers = eqc_kinds_in_doubt(self, first, count);
    const guint of_feeds = eqc_feeds_are_in_doubt(self, first, count) ? FEED_KINDS : 0;
    for (guint left = of_answers | of_feeds; left; left &= left - 1) {
        const eqc_note_kind kind = __builtin_ctz(left);
        g_auto(row_survey) survey = eqc_survey_new(self, kind, cancellable);
        if (of_answers & 1U << kind && !eqc_survey_answers(&survey, first, count, error))
            return NULL;
        if (of_feeds & 1U << kind)
            eqc_survey_feeds(&survey, first, count);
        if (survey.rows->len > 0)
            g_ptr_array_add(notes,
                            eqc_note_from_findings(kind, survey.findings, survey.rows, count));
    }
    const GPtrArray *of_data = self->request.mixture->notes;
    for (guint i = 0; i < of_data->len; i++)
        g_ptr_array_add(notes, eqc_note_ref(of_data->pdata[i]));
    return g_steal_pointer(&notes);
}

void eqc_batch_suggest_cure(EqcBatch *self, gsize row, GError *error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(OMISSIONS); i++) {
        g_auto(row_survey) survey = eqc_survey_new(self, OMISSIONS[i].kind, NULL);
        if (!eqc_survey_answers(&survey, row, 1, NULL) || survey.rows->len == 0 ||
            !g_array_index(survey.findings, eqc_finding, 0).cures)
            continue;
        g_autoptr(EqcNote) note =
            eqc_note_from_findings(OMISSIONS[i].kind, survey.findings, survey.rows, 1);
        g_autofree char *cause = error->message;
        error->message =
            g_strconcat(cause, ". There is an answer with more species: ", note->text, NULL);
        return;
    }
}

/**
 * eqc_batch_get_notes:
 * @self: a solved batch
 * @cancellable: (nullable): stops the work
 * @error: where to put an error
 *
 * What may make its answers other than those that were meant: one note a kind, with its rows.
 *
 * Rows that the solve flagged are solved again, to settle it. Of many, only a sample is, and the
 * rows between two with the note are counted as having it too.
 *
 * Returns: (transfer container) (element-type EqcNote): the notes, which may be none
 *
 * Since: 1.1
 */
GPtrArray *eqc_batch_get_notes(EqcBatch *self, GCancellable *cancellable, GError **error)
{
    return eqc_batch_is_solved(self, error)
               ? collect(self, 0, self->request.count, cancellable, error)
               : NULL;
}

/**
 * eqc_batch_get_row_notes:
 * @self: a solved batch
 * @row: from 0. It need not have an answer
 * @error: where to put an error
 *
 * The notes of one state, or of one flow with all its stations.
 *
 * Returns: (transfer container) (element-type EqcNote): the notes, which may be none
 *
 * Since: 1.1
 */
GPtrArray *eqc_batch_get_row_notes(EqcBatch *self, gsize row, GError **error)
{
    return eqc_batch_check_place(self, row, error) ? collect(self, row, 1, NULL, error) : NULL;
}

/* Whether some result is the feed as it was given. */
static gboolean shows_feed(const batch_request *request)
{
    const gboolean frozen = (request->options & EQC_OPTIONS_FROZEN) != 0;
    if (!request->is_flow)
        return frozen;
    return eqc_describe_station(request->process, 0)->unreacted ||
           other_gas_of(request, EQC_DRIVER_GAS)->reactants ||
           (frozen && !eqc_describe_process(request->process)->exits);
}

static gboolean feeds_a_phase(const batch_request *request)
{
    const eqc_column *amounts = &request->feed.core.amounts;
    for (gsize i = 0; i < eqc_request_reactant_count(request); i++) {
        const unsigned traits = eqc_species_traits(eqc_request_reactant(request, i));
        if (traits & EQC_TRAIT_CONDENSED && !(traits & EQC_TRAIT_REACTANT_ONLY) &&
            (amounts->stride || amounts->data[i] > 0))
            return TRUE;
    }
    return FALSE;
}

/**
 * eqc_batch_get_missing_products:
 * @self: a solved batch
 * @cancellable: (nullable): stops the work
 * @error: where to put an error
 *
 * What its mixture's automatic list lacks, other than on purpose: ions or condensed phases that
 * would form, or that are in a feed which is among the results unreacted.
 *
 * To get the answers of the complete list, add these and solve again, until none is missing.
 *
 * Returns: the kinds; none on error, or for a list of names
 *
 * Since: 1.1
 */
EqcProducts eqc_batch_get_missing_products(EqcBatch *self, GCancellable *cancellable,
                                           GError **error)
{
    EqcProducts missing = EQC_PRODUCTS_GASES;
    if (!eqc_batch_is_solved(self, error))
        return missing;
    const batch_request *request = &self->request;
    const EqcProducts settled = EQC_PRODUCTS_CONDENSED | EQC_PRODUCTS_NO_CONDENSED;
    if (request->mixture->is_automatic && !(request->mixture->choice.products & settled) &&
        shows_feed(request) && feeds_a_phase(request))
        missing |= EQC_PRODUCTS_CONDENSED;
    const gboolean in_doubt = (eqc_kinds_in_doubt(self, 0, request->count) & OMISSION_KINDS) != 0;
    for (gsize i = 0; in_doubt && i < G_N_ELEMENTS(OMISSIONS); i++) {
        g_auto(row_survey) survey = eqc_survey_new(self, OMISSIONS[i].kind, cancellable);
        if (!eqc_survey_answers(&survey, 0, request->count, error))
            return EQC_PRODUCTS_GASES;
        if (survey.rows->len > 0)
            missing |= OMISSIONS[i].products;
    }
    return missing;
}
