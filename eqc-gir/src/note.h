#ifndef EQC_NOTE_PRIVATE_H
#define EQC_NOTE_PRIVATE_H

#include <eqc-gir/note.h>
#include <eqc/eqc.h>

struct _EqcNote {
    eqc_note_kind kind;
    char *text, *remark; /* with the rows, and without */
    char **species;
    GArray *rows; /* guint64; NULL if it is about the data */
};

/* Copies `text`, and makes it valid UTF-8. */
EqcNote *eqc_note_new(eqc_note_kind kind, const char *text);

/* A note from the findings of its kind, in some of `row_count` rows. It keeps `rows`. */
EqcNote *eqc_note_from_findings(eqc_note_kind kind, const GArray *findings, GArray *rows,
                                gsize row_count);

/* An empty array that owns the notes in it. */
GPtrArray *eqc_notes_new(void);

#endif
