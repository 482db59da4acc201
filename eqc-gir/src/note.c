#include "note.h"

#include "../text/runs.h"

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
    self->remark = g_strdup(self->text);
    self->species = g_new0(char *, 1);
    return self;
}

/* The command and Python put their own words in place of the names of these flags. */
static const char *advice_on(eqc_note_kind kind)
{
    switch (kind) {
    case EQC_NOTE_OMITTED_PHASE:
        return ". Include them with Eqc.Products.CONDENSED, or leave them out on purpose with "
               "Eqc.Products.NO_CONDENSED";
    case EQC_NOTE_OMITTED_IONS:
        return ". Include them with Eqc.Products.IONS, or leave them out on purpose with "
               "Eqc.Products.NO_IONS";
    case EQC_NOTE_HIGHER_IONS: return ". Add them from a file of species data";
    case EQC_NOTE_UNREACTED_DRIVER: return ". List its species and those, or give no list";
    case EQC_NOTE_REACTANT_TEMPERATURE:
        return ". Define a reactant with the enthalpy that you mean";
    default: return "";
    }
}

static char **list_species(const GArray *findings)
{
    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < findings->len; i++) {
        const char *name = eqc_species_name(g_array_index(findings, eqc_finding, i).species);
        if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            g_ptr_array_add(names, g_strdup(name));
    }
    g_ptr_array_add(names, NULL);
    return (char **)g_ptr_array_free(names, FALSE);
}

EqcNote *eqc_note_from_findings(eqc_note_kind kind, const GArray *findings, GArray *rows,
                                gsize row_count)
{
    const eqc_sentence sentence =
        eqc_word_findings(kind, (const void *)findings->data, findings->len);
    g_autofree char *remark = g_strconcat(sentence.text, advice_on(kind), NULL);
    EqcNote *self = eqc_note_new(kind, remark);
    g_strfreev(self->species);
    self->species = list_species(findings);
    self->rows = g_array_ref(rows);
    if (row_count > 1) {
        number_runs runs = {0};
        for (guint i = 0; i < rows->len; i++)
            eqc_runs_add(&runs, g_array_index(rows, guint64, i));
        g_autofree char *places = eqc_runs_to_text(&runs);
        g_free(self->text);
        self->text = g_strdup_printf("in %u of %zu rows (%s), %s", rows->len, row_count, places,
                                     self->remark);
    }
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
    g_free(self->remark);
    g_strfreev(self->species);
    g_clear_pointer(&self->rows, g_array_unref);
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

/**
 * eqc_note_get_text_without_rows:
 * @self: a note
 *
 * Its text without the rows, for a program that numbers them in its own way.
 *
 * Returns: the sentence
 *
 * Since: 1.1
 */
const char *eqc_note_get_text_without_rows(EqcNote *self)
{
    return self->remark;
}

/**
 * eqc_note_get_rows:
 * @self: a note
 * @n_rows: (out): how many there are
 *
 * The rows of the batch that it is about. A note about the species data has none.
 *
 * Returns: (transfer none) (array length=n_rows): the rows, rising from 0
 *
 * Since: 1.1
 */
const guint64 *eqc_note_get_rows(EqcNote *self, gsize *n_rows)
{
    static const guint64 none;
    *n_rows = self->rows ? self->rows->len : 0;
    return self->rows ? (const guint64 *)self->rows->data : &none;
}

/**
 * eqc_note_get_species:
 * @self: a note
 *
 * The species of an answer that it is about. A note about the species data lists none.
 *
 * Returns: (transfer none) (array zero-terminated=1): their names
 *
 * Since: 1.1
 */
const char *const *eqc_note_get_species(EqcNote *self)
{
    return (const char *const *)self->species;
}
