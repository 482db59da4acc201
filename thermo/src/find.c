/* Finding species by name. */
#include "catalog.h"
#include "text.h"

#include <eqc-private/error.h>
#include <eqc-private/suggest.h>
#include <string.h>

/* Lists the species called `name` in any case, added ones first, and returns how many there are. */
static size_t list_namesakes(const catalog_contents *contents, const char *name,
                             const eqc_species *found[2 * MAX_NAMESAKES])
{
    const name_index added = eqc_index_namesakes(&contents->added_by_name, name);
    size_t count = 0;
    for (; count < added.count; count++)
        found[count] = added_entries(contents)[added.entries[count].place].species;
    const eqc_species *builtin[MAX_NAMESAKES];
    const size_t builtin_count = eqc_builtin_namesakes(name, builtin);
    for (size_t i = 0; i < builtin_count; i++)
        if (!eqc_replacement_of(contents, builtin[i]))
            found[count++] = builtin[i];
    return count;
}

/* Sets `species` if one is meant, and returns how many could be. */
static size_t match_name(const catalog_contents *contents, const char *name,
                         const eqc_species **species)
{
    const eqc_species *namesakes[2 * MAX_NAMESAKES], *match = NULL;
    const size_t count = list_namesakes(contents, name, namesakes);
    size_t matches = 0;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(namesakes[i]->name, name) == 0) {
            *species = namesakes[i];
            return 1;
        }
        if (eqc_case_is_harmless(name, namesakes[i])) {
            match = namesakes[i];
            matches++;
        }
    }
    *species = matches == 1 ? match : NULL;
    return matches;
}

/* The skipped record that `name` asks for, given the species that it would otherwise mean. */
static const eqc_record_note *skipped_record(const catalog_contents *contents, const char *name,
                                             const eqc_species *otherwise)
{
    const name_entry *found = eqc_index_find(&contents->skipped_by_name, name);
    if (!found && !otherwise)
        found = eqc_index_namesakes(&contents->skipped_by_name, name).entries;
    if (found)
        return &contents->mechanism.notes[found->place];
    for (size_t i = 0; i < contents->barred_count; i++)
        if (contents->barred[i].species == otherwise)
            return contents->barred[i].skipped;
    return NULL;
}

eqc_status eqc_catalog_find(const eqc_catalog *catalog, const char *name,
                            const eqc_species **species, eqc_error *error)
{
    if (!name || !species)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a species name is NULL");
    const catalog_contents *contents = eqc_contents_of(catalog);
    *species = NULL;
    EQC_TRY(eqc_check_has_data(contents, error));
    const name_entry *added = eqc_index_find(&contents->added_by_name, name);
    const eqc_species *match = added ? added_entries(contents)[added->place].species : NULL;
    const size_t matches = added ? 1 : match_name(contents, name, &match);
    const eqc_record_note *skipped = skipped_record(contents, name, match);
    if (skipped)
        return eqc_fail_skipped(skipped, error);
    *species = match;
    if (match)
        return EQC_OK;

    suggestions nearest = {.typed = name};
    if (error)
        eqc_suggest_species(&nearest, catalog);
    return eqc_fail_unknown(&nearest, matches ? "ambiguous" : "unknown", "", error);
}
