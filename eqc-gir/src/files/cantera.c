/* Gathers the species of the chosen phases, then the file's spare ones, for the catalog. */
#include "cantera.h"

#include "cantera_members.h"
#include "cantera_species.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    cantera_files files;
    phase_members members;
    GHashTable *weights;
    const char **listed, **sorted; /* the names of the members */
    try_array species;             /* of eqc_species_definition */
    try_array notes;               /* of eqc_record_note */
    unsigned traits;               /* of all the records */
    file_fault first_skipped;
} cantera_reader;

G_GNUC_PRINTF(4, 5)
static gboolean add_note(cantera_reader *reader, eqc_note_kind kind, const char *species,
                         const char *format, ...)
{
    char text[2 * sizeof(eqc_error)];
    va_list arguments;
    va_start(arguments, format);
    g_vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const eqc_record_note note = {kind, reader->traits, species,
                                  eqc_scratch_copy(&reader->files.memory, text)};
    return (note.text && TRY_APPEND(&reader->notes, note)) || NO_MEMORY(reader->files.fault);
}

/* Turns the fault of one species into a note. */
static gboolean skip(cantera_reader *reader, const cantera_file *file, const char *species)
{
    const file_fault *fault = reader->files.fault;
    if (fault->status == EQC_ERR_NO_MEMORY)
        return FALSE;
    if (reader->first_skipped.status == EQC_OK) {
        eqc_cantera_blame(&reader->files, file);
        reader->first_skipped = *fault;
        eqc_cantera_blame(&reader->files, reader->files.files);
    }
    return add_note(reader, EQC_NOTE_SKIPPED_RECORD, species,
                    "%.300s:%u: %s; the record was skipped", file->name, fault->detail.line,
                    fault->detail.message);
}

static gboolean read_entry(cantera_reader *reader, const species_entry *entry)
{
    eqc_species_definition species;
    gboolean guessed;
    if (!eqc_cantera_species(entry, reader->weights, &reader->files.memory, &species, &guessed,
                             reader->files.fault)) {
        /* An unsupported model is at a line of the user's file, wherever the species is. */
        const gboolean by_phase = *entry->name && eqc_phase_role(entry->model) == ROLE_UNSUPPORTED;
        return skip(reader, by_phase ? reader->files.files : entry->file, entry->name);
    }
    const gboolean condensed = (species.traits & EQC_TRAIT_CONDENSED) != 0;
    species.traits |= reader->traits;
    if (!TRY_APPEND(&reader->species, species))
        return NO_MEMORY(reader->files.fault);
    if (!guessed || (!condensed && !eqc_name_has_phase_tag(entry->name)))
        return TRUE;
    return add_note(reader, EQC_NOTE_GUESSED_PHASE, entry->name,
                    "%.300s:%u: %s is taken as %s, by its entropy: list it in a phase to say",
                    entry->file->name, entry->node->line, entry->name,
                    condensed ? "condensed" : "a gas");
}

static gboolean read_member(cantera_reader *reader, const phase_member *member)
{
    if (member->entry)
        return read_entry(reader, member->entry);
    file_fault *fault = reader->files.fault;
    if (member->not_followed)
        (void)FAULT(fault, EQC_ERR_BAD_DATA, member->node->line,
                    "the species are in '%.200s', but only a file can import from another",
                    member->section);
    else
        (void)FAULT(fault, EQC_ERR_BAD_DATA, member->node->line,
                    "the phase lists '%.64s', but '%.200s' does not have it", member->name,
                    member->section);
    return skip(reader, member->file, member->name);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static gboolean read_members(cantera_reader *reader, size_t *listed_count)
{
    const phase_member *members = reader->members.list.items;
    const size_t count = reader->members.list.count;
    reader->listed = SCRATCH_NEW(&reader->files.memory, const char *, count);
    reader->sorted = SCRATCH_NEW(&reader->files.memory, const char *, count);
    if (!reader->listed || !reader->sorted)
        return NO_MEMORY(reader->files.fault);
    reader->traits = count ? EQC_TRAIT_IN_MECHANISM : 0;
    for (size_t i = 0; i < count; i++) {
        if (*members[i].name)
            reader->listed[(*listed_count)++] = members[i].name;
        if (!read_member(reader, &members[i]))
            return FALSE;
    }
    memcpy(reader->sorted, reader->listed, *listed_count * sizeof(char *));
    qsort(reader->sorted, *listed_count, sizeof(char *), compare_names);
    return TRUE;
}

/* One with a member's name must not stand in for that member. */
static gboolean read_spares(cantera_reader *reader, size_t listed_count)
{
    for (const species_section *section = reader->files.files[0].sections; section;
         section = section->next) {
        for (const species_entry *entry = section->entries;
             entry < section->entries + section->count; entry++) {
            if (!entry->listed && eqc_phase_role(entry->model) != ROLE_SURFACE &&
                !bsearch(&entry->name, reader->sorted, listed_count, sizeof(char *),
                         compare_names) &&
                !read_entry(reader, entry))
                return FALSE;
        }
    }
    return TRUE;
}

static gboolean note_other_gas(cantera_reader *reader, const phase_choice *choice)
{
    const char *file = reader->files.files[0].name,
               *other = eqc_tree_text(choice->other_gas, "name");
    return !choice->other_gas ||
           add_note(
               reader, EQC_NOTE_GUESSED_PHASE, "",
               "%.300s:%u: the file has several gas phases, and the first is taken: to choose, "
               "name one, as in %.300s/%.100s",
               file, choice->other_gas->line, file, other);
}

static gboolean check_not_empty(cantera_reader *reader)
{
    const phase_member *first = reader->members.list.items;
    if (reader->species.count)
        return TRUE;
    if (reader->first_skipped.status == EQC_OK ||
        (reader->files.entries == 0 && !(first && first->not_followed)))
        return FAULT(reader->files.fault, EQC_ERR_BAD_DATA, 0,
                     "the YAML lists no gas or condensed 'species'");
    *reader->files.fault = reader->first_skipped;
    return FALSE;
}

static gboolean read_files(cantera_reader *reader, eqc_catalog *catalog, const char *text,
                           const file_source *source)
{
    cantera_files *files = &reader->files;
    phase_choice choice;
    if (!eqc_cantera_parse(files, text, source->name, source->path) ||
        !eqc_cantera_assign_roles(files) ||
        !eqc_cantera_choose_phases(files, source->phase, &choice))
        return FALSE;
    for (size_t i = 0; i < choice.count; i++)
        if (!eqc_cantera_members(files, choice.phases[i], &reader->members))
            return FALSE;
    eqc_mechanism mechanism = {.size = sizeof mechanism};
    if (!eqc_cantera_elements(files, &choice, reader->weights) ||
        !read_members(reader, &mechanism.species_count) ||
        !read_spares(reader, mechanism.species_count) || !note_other_gas(reader, &choice) ||
        !check_not_empty(reader))
        return FALSE;
    mechanism.species = reader->listed;
    mechanism.notes = reader->notes.items;
    mechanism.note_count = reader->notes.count;
    files->fault->status = eqc_catalog_add_mechanism(
        catalog, reader->species.items, reader->species.count, &mechanism, &files->fault->detail);
    return files->fault->status == EQC_OK;
}

gboolean eqc_read_cantera(eqc_catalog *catalog, const char *text, const file_source *source,
                          file_fault *fault)
{
    g_autoptr(GHashTable) weights = g_hash_table_new(g_str_hash, g_str_equal);
    cantera_reader reader = {.files = {.fault = fault}, .weights = weights};
    const gboolean read = read_files(&reader, catalog, text, source);
    g_free(reader.members.list.items);
    g_free(reader.species.items);
    g_free(reader.notes.items);
    eqc_scratch_clear(&reader.files.memory);
    return read;
}
