/* Finding species by name. */
#include "catalog.h"
#include "text.h"

#include <eqc-private/error.h>
#include <stdio.h>
#include <string.h>

enum {
    SUGGESTIONS = 5
};

/* Twice the edit distance, ignoring case; or 1 where `name` only lacks a suffix like ",acetylene".
 */
static size_t distance(const char *name, const char *candidate)
{
    const size_t length = strlen(candidate), name_length = strlen(name);
    if (name_length < length && strchr(",(", candidate[name_length]) &&
        eqc_starts_with((span){candidate, length}, name))
        return 1;
    size_t row[NAME_SIZE];
    for (size_t k = 0; k <= length; k++)
        row[k] = k;
    for (size_t i = 0; i < name_length && i < NAME_SIZE; i++) {
        size_t diagonal = row[0]++;
        for (size_t k = 0; k < length; k++) {
            const bool zero_for_o = name[i] == '0' && candidate[k] == 'O';
            const size_t replace =
                diagonal + (eqc_lower(name[i]) != eqc_lower(candidate[k]) && !zero_for_o);
            const size_t shift = (row[k] < row[k + 1] ? row[k] : row[k + 1]) + 1;
            diagonal = row[k + 1];
            row[k + 1] = replace < shift ? replace : shift;
        }
    }
    return 2 * row[length];
}

static void suggest(const eqc_catalog *catalog, const char *name, char *text, size_t size)
{
    struct {
        const char *name;
        size_t distance;
    } nearest[SUGGESTIONS + 1];
    size_t count = 0;
    for (size_t i = 0; i < eqc_catalog_count(catalog); i++) {
        const char *candidate = eqc_catalog_species(catalog, i)->name;
        const size_t how_far = distance(name, candidate);
        size_t place = count;
        for (; place > 0 && nearest[place - 1].distance > how_far; place--)
            nearest[place] = nearest[place - 1];
        nearest[place].name = candidate;
        nearest[place].distance = how_far;
        count += count < SUGGESTIONS;
    }
    size_t used = 0;
    for (size_t i = 0; i < count && used < size; i++)
        used += (size_t)snprintf(text + used, size - used, " %s", nearest[i].name);
}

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

    char nearest[SUGGESTIONS * (NAME_SIZE + 1)] = "";
    if (error)
        suggest(catalog, name, nearest, sizeof nearest);
    return EQC_FAIL(error, EQC_ERR_UNKNOWN_SPECIES, "%s species '%.100s'; the nearest names are%s",
                    matches ? "ambiguous" : "unknown", name, nearest);
}
