#ifndef EQC_NOTE_PRIVATE_H
#define EQC_NOTE_PRIVATE_H

#include <eqc-gir/note.h>
#include <eqc/eqc.h>

struct _EqcNote {
    eqc_note_kind kind;
    char *text;
};

/* Copies `text`, and makes it valid UTF-8. */
EqcNote *eqc_note_new(eqc_note_kind kind, const char *text);

/* An empty array that owns the notes in it. */
GPtrArray *eqc_notes_new(void);

#endif
