/* What one call adds to a catalog, gathered first so that a failure changes nothing. */
#ifndef EQC_ADDITION_H
#define EQC_ADDITION_H

#include "record.h"
#include "text.h"

#include <eqc/mechanism.h>

enum {
    MAX_NOTES = 100000,
    MAX_OWN_ELEMENTS = 32
};

/* Strings that are freed together. */
typedef struct kept_text {
    struct kept_text *next;
    char text[];
} kept_text;

typedef struct {
    record_list records;
    const char **listed;
    size_t listed_count;
    eqc_record_note *notes;
    size_t note_count;
    eqc_own_element elements[MAX_OWN_ELEMENTS]; /* the catalog's, and then the new ones */
    size_t element_count;
    kept_text *texts; /* of the names and the notes */
    bool takes_thermo_files;
    bool may_be_thermo_file; /* a file with no list */
} addition;

/* These two copy their strings. */
eqc_status eqc_addition_list(addition *self, span name, eqc_error *error);
eqc_status eqc_addition_note(addition *self, eqc_record_note note, eqc_error *error);

/* Takes the place of any element with that symbol. False if there is no room. */
bool eqc_addition_declare(addition *self, eqc_own_element element);

void eqc_addition_clear(addition *self);
void eqc_texts_free(kept_text *texts);

#endif
