#include "merge.h"

#include "twins.h"

#include <eqc-private/error.h>
#include <stdlib.h>

enum {
    MAX_PHASES = 4096 /* in one addition, since each is compared with every other */
};

static bool is_skipped(const eqc_record_note *note)
{
    return note->kind == EQC_NOTE_SKIPPED_RECORD && *note->species;
}

/* Whether a mechanism has its own record of this name, be it good or bad. */
static bool has_own_record(const catalog_contents *old, const char *name, const eqc_species *like)
{
    const name_entry *skipped = eqc_index_find(&old->skipped_by_name, name);
    if (skipped)
        return old->mechanism.notes[skipped->place].traits & EQC_TRAIT_IN_MECHANISM;
    const catalog_entry *own = like ? eqc_replacement_of(old, like) : eqc_listed_entry(old, name);
    return own && (own->species->traits & EQC_TRAIT_IN_MECHANISM);
}

/* Drops the records that do not count: all but the first of a name, as CHEMKIN does, and those of a
 * thermo file that the mechanism has itself. */
static bool drop_overruled(const catalog_contents *old, addition *news)
{
    const bool yields = news->may_be_thermo_file && old->mechanism.takes_thermo_files;
    record_list *records = &news->records;
    name_index names;
    if (!eqc_index_reserve(&names, records->count))
        return false;
    for (size_t i = 0; i < records->count; i++)
        index_put(&names, records->items[i]->name, i);
    eqc_index_sort(&names);
    for (size_t rank = names.count; rank-- > 0;) {
        const name_entry *entry = &names.entries[rank];
        eqc_species **record = &records->items[entry->place];
        if ((rank > 0 && strcmp(entry->name, entry[-1].name) == 0) ||
            (yields && has_own_record(old, entry->name, *record))) {
            free(*record);
            *record = NULL;
        }
    }
    free(names.entries);

    size_t kept = 0;
    for (size_t i = 0; i < records->count; i++)
        if (records->items[i])
            records->items[kept++] = records->items[i];
    records->count = kept;
    kept = 0;
    for (size_t i = 0; i < news->note_count; i++)
        if (!yields || !has_own_record(old, news->notes[i].species, NULL))
            news->notes[kept++] = news->notes[i];
    news->note_count = kept;
    return true;
}

static bool index_added(catalog_contents *contents)
{
    if (!eqc_index_reserve(&contents->added_by_name, contents->added_count))
        return false;
    for (size_t i = 0; i < contents->added_count; i++)
        index_put(&contents->added_by_name, added_entries(contents)[i].species->name, i);
    eqc_index_sort(&contents->added_by_name);
    return true;
}

static bool index_skipped(catalog_contents *contents, const eqc_record_note *notes, size_t count)
{
    if (!eqc_index_reserve(&contents->skipped_by_name, count))
        return false;
    for (size_t i = 0; i < count; i++)
        if (is_skipped(&notes[i]) && !eqc_index_find(&contents->added_by_name, notes[i].species))
            index_put(&contents->skipped_by_name, notes[i].species, i);
    eqc_index_sort(&contents->skipped_by_name);
    return true;
}

/* The new species and skipped records by themselves, to look names up in. */
static bool index_news(catalog_contents *alone, const addition *news)
{
    alone->count = alone->added_count = news->records.count;
    alone->entries = calloc(alone->count + 1, sizeof(catalog_entry));
    if (!alone->entries)
        return false;
    for (size_t i = 0; i < alone->count; i++)
        alone->entries[i].species = news->records.items[i];
    return index_added(alone) && index_skipped(alone, news->notes, news->note_count);
}

static bool has_record(const catalog_contents *contents, const char *name)
{
    return eqc_index_find(&contents->added_by_name, name) ||
           eqc_index_find(&contents->skipped_by_name, name);
}

/* Leaves room for the built-in species before them. */
static bool gather_added(catalog_contents *next, const catalog_contents *old,
                         const catalog_contents *alone)
{
    next->entries =
        calloc(eqc_builtin_count + old->added_count + alone->count, sizeof(catalog_entry));
    if (!next->entries)
        return false;
    next->count = eqc_builtin_count;
    for (size_t i = 0; i < old->added_count; i++) {
        const eqc_species *species = added_entries(old)[i].species;
        if (!eqc_replacement_of(alone, species) && !has_record(alone, species->name))
            next->entries[next->count++].species = species;
    }
    for (size_t i = 0; i < alone->count; i++)
        next->entries[next->count++].species = alone->entries[i].species;
    next->added_count = next->count - eqc_builtin_count;
    return index_added(next);
}

/* A note goes when its record is replaced. */
static bool gather_mechanism(catalog_contents *next, const eqc_mechanism *old, const addition *news,
                             const catalog_contents *alone)
{
    const char **names = malloc((old->species_count + news->listed_count + 1) * sizeof *names);
    eqc_record_note *notes = malloc((old->note_count + news->note_count + 1) * sizeof *notes);
    eqc_own_element *elements = malloc(sizeof news->elements);
    eqc_mechanism *mechanism = &next->mechanism;
    *mechanism =
        (eqc_mechanism){.size = sizeof *mechanism,
                        .species = names,
                        .notes = notes,
                        .elements = elements,
                        .takes_thermo_files = old->takes_thermo_files || news->takes_thermo_files};
    if (!names || !notes || !elements)
        return false;
    /* New elements outlast their file only if it is a mechanism. */
    mechanism->element_count = news->takes_thermo_files ? news->element_count : old->element_count;
    for (size_t i = 0; i < mechanism->element_count; i++)
        elements[i] = news->takes_thermo_files ? news->elements[i] : old->elements[i];
    for (size_t i = 0; i < old->species_count; i++)
        names[mechanism->species_count++] = old->species[i];
    for (size_t i = 0; i < news->listed_count; i++)
        names[mechanism->species_count++] = news->listed[i];
    for (size_t i = 0; i < old->note_count; i++)
        if (!has_record(alone, old->notes[i].species))
            notes[mechanism->note_count++] = old->notes[i];
    for (size_t i = 0; i < news->note_count; i++)
        notes[mechanism->note_count++] = news->notes[i];
    return index_skipped(next, notes, mechanism->note_count);
}

static void mark_listed(catalog_contents *next)
{
    bool any_known = false;
    for (size_t i = 0; i < next->mechanism.species_count; i++) {
        const char *name = next->mechanism.species[i];
        catalog_entry *entry = eqc_listed_entry(next, name);
        if (entry)
            entry->listed = true;
        any_known = any_known || entry || has_record(next, name);
    }
    next->awaits_thermo_file = next->mechanism.species_count > 0 && !any_known;
}

static catalog_entry *entry_of(catalog_contents *next, const eqc_species *builtin)
{
    return &next->entries[builtin - eqc_builtin_species];
}

/* Takes out the built-in species that the added ones replace by name. */
static void remove_replaced(catalog_contents *next)
{
    for (size_t i = 0; i < next->added_count; i++) {
        const eqc_species *namesakes[MAX_NAMESAKES];
        const size_t count = eqc_builtin_namesakes(added_entries(next)[i].species->name, namesakes);
        for (size_t k = 0; k < count; k++) {
            catalog_entry *replacement = eqc_replacement_of(next, namesakes[k]);
            if (replacement) {
                replacement->replaces_builtin = true;
                entry_of(next, namesakes[k])->species = NULL;
            }
        }
    }
}

/* Takes out those that the name of a skipped record would find, one for each at most. */
static void remove_barred(catalog_contents *next)
{
    for (size_t i = 0; i < next->skipped_by_name.count; i++) {
        const name_entry *skipped = &next->skipped_by_name.entries[i];
        const eqc_species *namesakes[MAX_NAMESAKES];
        const size_t count = eqc_builtin_namesakes(skipped->name, namesakes);
        for (size_t k = 0; k < count; k++) {
            catalog_entry *entry = entry_of(next, namesakes[k]);
            if (entry->species &&
                (strcmp(skipped->name, entry->species->name) == 0 ||
                 (count == 1 && eqc_case_is_harmless(skipped->name, entry->species)))) {
                next->barred[next->barred_count++] =
                    (barred_species){entry->species, &next->mechanism.notes[skipped->place]};
                entry->species = NULL;
            }
        }
    }
}

/* Puts the built-in species that remain before the added ones. */
static bool gather_builtin(catalog_contents *next)
{
    next->barred = malloc((next->skipped_by_name.count + 1) * sizeof *next->barred);
    if (!next->barred)
        return false;
    for (size_t i = 0; i < eqc_builtin_count; i++)
        next->entries[i].species = &eqc_builtin_species[i];
    remove_replaced(next);
    remove_barred(next);
    size_t count = 0;
    for (size_t i = 0; i < eqc_builtin_count; i++)
        if (next->entries[i].species)
            next->entries[count++] = next->entries[i];
    memmove(next->entries + count, next->entries + eqc_builtin_count,
            next->added_count * sizeof(catalog_entry));
    next->count = count + next->added_count;
    return true;
}

static void mark_warm_phases(const catalog_contents *next, eqc_species **phases, size_t count)
{
    for (size_t i = 0; count && i < next->count; i++) {
        const eqc_species *other = next->entries[i].species;
        for (size_t k = 0; (other->traits & EQC_TRAIT_CONDENSED) && k < count; k++)
            if (eqc_is_colder_phase(other, phases[k]))
                phases[k]->traits |= EQC_TRAIT_WARM_PHASE;
    }
}

static eqc_status list_phases(const record_list *records, eqc_species **phases, size_t *count,
                              eqc_error *error)
{
    for (size_t i = 0; i < records->count; i++) {
        if (!(records->items[i]->traits & EQC_TRAIT_CONDENSED))
            continue;
        if (*count == MAX_PHASES)
            return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d condensed phases",
                            MAX_PHASES);
        phases[(*count)++] = records->items[i];
    }
    return EQC_OK;
}

static eqc_status work_out(catalog_contents *next, const catalog_contents *old,
                           const addition *news, eqc_error *error)
{
    if (old->mechanism.species_count + news->listed_count > MAX_ADDED_SPECIES ||
        old->mechanism.note_count + news->note_count > MAX_NOTES)
        return EQC_FAIL(error, EQC_ERR_LIMIT,
                        "more than the limit of %d listed species, or of %d records with a note",
                        MAX_ADDED_SPECIES, MAX_NOTES);
    catalog_contents alone = {0};
    const bool gathered = index_news(&alone, news) && gather_added(next, old, &alone) &&
                          gather_mechanism(next, &old->mechanism, news, &alone) &&
                          gather_builtin(next);
    eqc_contents_clear(&alone);
    if (gathered)
        mark_listed(next);
    eqc_species **phases = malloc((news->records.count + 1) * sizeof(eqc_species *));
    size_t phase_count = 0;
    const eqc_status status = gathered && phases && eqc_count_substances_once(next)
                                  ? list_phases(&news->records, phases, &phase_count, error)
                                  : EQC_FAIL_NO_MEMORY(error);
    if (status == EQC_OK)
        mark_warm_phases(next, phases, phase_count);
    free(phases);
    return status;
}

eqc_status eqc_merge(eqc_catalog *catalog, addition *news, eqc_error *error)
{
    const catalog_contents *old = eqc_contents_of(catalog);
    record_list *records = &news->records, *owned = &catalog->owned;
    if (!drop_overruled(old, news))
        return EQC_FAIL_NO_MEMORY(error);
    EQC_TRY(eqc_records_reserve(owned, owned->count + records->count, error));
    catalog_contents next = {0};
    const eqc_status status = work_out(&next, old, news, error);
    eqc_contents_clear(status == EQC_OK ? &catalog->now : &next);
    EQC_TRY(status);

    catalog->now = next;
    for (size_t i = 0; i < records->count; i++)
        owned->items[owned->count++] = records->items[i];
    records->count = 0;
    while (news->texts) {
        kept_text *text = news->texts;
        news->texts = text->next;
        text->next = catalog->texts;
        catalog->texts = text;
    }
    return EQC_OK;
}
