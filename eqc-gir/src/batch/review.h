/* Asking the core which rows of a solved batch deserve a note, and why. */
#ifndef EQC_BATCH_REVIEW_H
#define EQC_BATCH_REVIEW_H

#include "batch.h"

/* What some rows have of one kind of note. */
typedef struct {
    EqcBatch *batch;
    eqc_note_kind kind;
    GCancellable *cancellable;
    GArray *findings; /* eqc_finding */
    GArray *rows;     /* guint64, rising */
} row_survey;

row_survey eqc_survey_new(EqcBatch *batch, eqc_note_kind kind, GCancellable *cancellable);
void eqc_survey_clear(row_survey *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(row_survey, eqc_survey_clear)

/* Sets of kinds of note have the bit 1 << kind for each. */
#define OMISSION_KINDS (1U << EQC_NOTE_OMITTED_PHASE | 1U << EQC_NOTE_OMITTED_IONS)
#define FEED_KINDS (1U << EQC_NOTE_REACTANT_TEMPERATURE | 1U << EQC_NOTE_EXTRAPOLATED)

/* The kinds that these rows' reports leave open, and whether their feeds leave any. */
guint eqc_kinds_in_doubt(EqcBatch *batch, gsize first, gsize count);
gboolean eqc_feeds_are_in_doubt(EqcBatch *batch, gsize first, gsize count);

/* These add to the survey. An error is cancellation or a lack of memory. */
gboolean eqc_survey_answers(row_survey *self, gsize first, gsize count, GError **error);
void eqc_survey_feeds(row_survey *self, gsize first, gsize count);

#endif
