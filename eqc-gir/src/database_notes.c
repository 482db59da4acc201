#include "database_notes.h"

#include "note.h"

enum {
    MOST_SHOWN = 5 /* notes of one kind on a mixture */
};

void eqc_collect_file_notes(const shared_catalog *known, GPtrArray *notes)
{
    const eqc_mechanism *files = eqc_catalog_mechanism(catalog_of(known));
    for (size_t i = 0; i < files->note_count; i++)
        g_ptr_array_add(notes, eqc_note_new(files->notes[i].kind, files->notes[i].text));
}

/* A species that was skipped is in no system, but might have been. */
static gboolean bears_on(const eqc_record_note *note, const eqc_system *system)
{
    return note->kind == EQC_NOTE_SKIPPED_RECORD || !*note->species ||
           eqc_system_find(system, note->species) >= 0;
}

static void collect_kind(const eqc_mechanism *files, eqc_note_kind kind, const eqc_system *system,
                         GPtrArray *notes)
{
    size_t count = 0;
    for (size_t i = 0; i < files->note_count; i++) {
        const eqc_record_note *note = &files->notes[i];
        if (note->kind == kind && bears_on(note, system) && count++ < MOST_SHOWN)
            g_ptr_array_add(notes, eqc_note_new(kind, note->text));
    }
    if (count <= MOST_SHOWN)
        return;
    g_autofree char *text = g_strdup_printf(
        "and %zu more like these: the database's own notes, and eqc species, list them all",
        count - MOST_SHOWN);
    g_ptr_array_add(notes, eqc_note_new(kind, text));
}

static void collect_twins(const eqc_catalog *catalog, const eqc_system *system, GPtrArray *notes)
{
    g_autoptr(GString) pairs = g_string_new(NULL);
    for (size_t s = 0; s < eqc_system_species_count(system); s++) {
        const char *name = eqc_species_name(eqc_system_species(system, s));
        const eqc_species *twin = eqc_catalog_twin(catalog, name);
        if (twin)
            g_string_append_printf(pairs, "%s%s for %s", pairs->len ? "; " : "", name,
                                   eqc_species_name(twin));
    }
    if (pairs->len == 0)
        return;
    g_string_prepend(pairs, "so that no substance counts twice, the added species replace built-in "
                            "ones of other names: ");
    g_string_append(pairs, ". To choose otherwise, list the species");
    g_ptr_array_add(notes, eqc_note_new(EQC_NOTE_TWIN_SPECIES, pairs->str));
}

void eqc_collect_database_notes(const shared_catalog *known, const eqc_system *system,
                                gboolean automatic, GPtrArray *notes)
{
    if (!known)
        return;
    const eqc_mechanism *files = eqc_catalog_mechanism(known->catalog);
    collect_kind(files, EQC_NOTE_SKIPPED_RECORD, system, notes);
    collect_kind(files, EQC_NOTE_GUESSED_PHASE, system, notes);
    if (automatic)
        collect_twins(known->catalog, system, notes);
}
