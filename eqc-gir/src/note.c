#include "note.h"

/**
 * EqcNote:
 *
 * What eqc knows about an answer that is exact, but may not be the one that was meant.
 *
 * It never changes.
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(EqcNote, eqc_note, eqc_note_ref, eqc_note_unref)

EqcNote *eqc_note_new(eqc_note_kind kind, const char *text)
{
    EqcNote *self = g_atomic_rc_box_new0(EqcNote);
    self->kind = kind;
    self->text = g_utf8_make_valid(text, -1);
    return self;
}

static void release(gpointer note)
{
    eqc_note_unref(note);
}

GPtrArray *eqc_notes_new(void)
{
    return g_ptr_array_new_with_free_func(release);
}

static void clear(gpointer data)
{
    EqcNote *self = data;
    g_free(self->text);
}

/**
 * eqc_note_ref:
 * @self: a note
 *
 * Takes a reference.
 *
 * Returns: (transfer full): the note
 *
 * Since: 1.1
 */
EqcNote *eqc_note_ref(EqcNote *self)
{
    return g_atomic_rc_box_acquire(self);
}

/**
 * eqc_note_unref:
 * @self: (transfer full): a note
 *
 * Releases a reference.
 *
 * Since: 1.1
 */
void eqc_note_unref(EqcNote *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

/**
 * eqc_note_get_kind:
 * @self: a note
 *
 * A stable word for programs, such as `omitted-phase`. Later releases may add kinds.
 *
 * Returns: the word
 *
 * Since: 1.1
 */
const char *eqc_note_get_kind(EqcNote *self)
{
    return eqc_describe_note(self->kind)->name;
}

/**
 * eqc_note_get_text:
 * @self: a note
 *
 * A sentence for people: which species, where, and what to do. Its words may change.
 *
 * Returns: the sentence
 *
 * Since: 1.1
 */
const char *eqc_note_get_text(EqcNote *self)
{
    return self->text;
}

/**
 * eqc_note_is_serious:
 * @self: a note
 *
 * Whether a note of its kind means that the answer is probably wrong.
 *
 * Returns: %FALSE if it only informs
 *
 * Since: 1.1
 */
gboolean eqc_note_is_serious(EqcNote *self)
{
    return eqc_describe_note(self->kind)->serious != 0;
}
