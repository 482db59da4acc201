#include "addition.h"

#include <eqc-private/error.h>
#include <stdlib.h>
#include <string.h>

static const char *keep(addition *self, span text)
{
    kept_text *kept = malloc(sizeof *kept + text.length + 1);
    if (!kept)
        return NULL;
    kept->next = self->texts;
    self->texts = kept;
    kept->text[text.length] = '\0';
    return memcpy(kept->text, text.start, text.length);
}

/* An array has room up to the next power of two. NULL if it cannot take one more item. */
static void *make_room(void *items, size_t count, size_t item_size)
{
    const bool full = (count & (count - 1)) == 0;
    return full ? realloc(items, (count ? 2 * count : 1) * item_size) : items;
}

eqc_status eqc_addition_list(addition *self, span name, eqc_error *error)
{
    if (self->listed_count == MAX_ADDED_SPECIES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d species",
                        MAX_ADDED_SPECIES);
    const char *copy = keep(self, name);
    const char **listed = copy ? make_room(self->listed, self->listed_count, sizeof *listed) : NULL;
    if (!listed)
        return EQC_FAIL_NO_MEMORY(error);
    self->listed = listed;
    listed[self->listed_count++] = copy;
    return EQC_OK;
}

eqc_status eqc_addition_note(addition *self, eqc_record_note note, eqc_error *error)
{
    if (self->note_count == MAX_NOTES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d records with a note",
                        MAX_NOTES);
    note.species = keep(self, span_of(note.species));
    note.text = keep(self, span_of(note.text));
    eqc_record_note *notes =
        note.species && note.text ? make_room(self->notes, self->note_count, sizeof note) : NULL;
    if (!notes)
        return EQC_FAIL_NO_MEMORY(error);
    self->notes = notes;
    notes[self->note_count++] = note;
    return EQC_OK;
}

bool eqc_addition_declare(addition *self, eqc_own_element element)
{
    element.symbol[sizeof element.symbol - 1] = '\0';
    size_t i = 0;
    while (i < self->element_count &&
           eqc_compare_folded(self->elements[i].symbol, element.symbol) != 0)
        i++;
    if (i == MAX_OWN_ELEMENTS)
        return false;
    self->elements[i] = element;
    self->element_count += i == self->element_count;
    return true;
}

void eqc_texts_free(kept_text *texts)
{
    while (texts) {
        kept_text *next = texts->next;
        free(texts);
        texts = next;
    }
}

void eqc_addition_clear(addition *self)
{
    eqc_records_clear(&self->records);
    free(self->listed);
    free(self->notes);
    eqc_texts_free(self->texts);
    *self = (addition){0};
}
