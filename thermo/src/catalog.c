#include "catalog.h"

#include <eqc-private/error.h>
#include <stdlib.h>

eqc_status eqc_catalog_create(eqc_catalog **catalog)
{
    if (!catalog)
        return EQC_ERR_BAD_ARGUMENT;
    *catalog = calloc(1, sizeof **catalog);
    return *catalog ? EQC_OK : EQC_ERR_NO_MEMORY;
}

void eqc_contents_clear(catalog_contents *contents)
{
    free(contents->entries);
    free(contents->added_by_name.entries);
    free((void *)contents->mechanism.species);
    free((void *)contents->mechanism.notes);
    free((void *)contents->mechanism.elements);
    free(contents->skipped_by_name.entries);
    free(contents->barred);
}

void eqc_catalog_free(eqc_catalog *catalog)
{
    if (!catalog)
        return;
    eqc_records_clear(&catalog->owned);
    eqc_texts_free(catalog->texts);
    eqc_contents_clear(&catalog->now);
    free(catalog->transport.items);
    free(catalog->transport_text);
    free(catalog);
}

const catalog_contents *eqc_contents_of(const eqc_catalog *catalog)
{
    static const catalog_contents NOTHING_ADDED = {.mechanism = {.size = sizeof(eqc_mechanism)}};
    return catalog && catalog->now.entries ? &catalog->now : &NOTHING_ADDED;
}

size_t eqc_catalog_count(const eqc_catalog *catalog)
{
    const catalog_contents *contents = eqc_contents_of(catalog);
    return contents->entries ? contents->count : eqc_builtin_count;
}

size_t eqc_catalog_added_count(const eqc_catalog *catalog)
{
    return eqc_contents_of(catalog)->added_count;
}

const eqc_species *eqc_catalog_species(const eqc_catalog *catalog, size_t index)
{
    if (index >= eqc_catalog_count(catalog))
        return NULL;
    const catalog_entry *entries = eqc_contents_of(catalog)->entries;
    return entries ? entries[index].species : &eqc_builtin_species[index];
}

const eqc_mechanism *eqc_catalog_mechanism(const eqc_catalog *catalog)
{
    return &eqc_contents_of(catalog)->mechanism;
}

const eqc_species *eqc_catalog_twin(const eqc_catalog *catalog, const char *name)
{
    const catalog_contents *contents = eqc_contents_of(catalog);
    const name_entry *found = name ? eqc_index_find(&contents->added_by_name, name) : NULL;
    return found ? added_entries(contents)[found->place].twin : NULL;
}

/* ---- Which species a name means ---- */

size_t eqc_builtin_namesakes(const char *name, const eqc_species *found[MAX_NAMESAKES])
{
    size_t low = 0, high = eqc_builtin_count, count = 0;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (eqc_compare_folded(eqc_builtin_species[eqc_builtin_by_name[middle]].name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < eqc_builtin_count && count < MAX_NAMESAKES; low++) {
        const eqc_species *species = &eqc_builtin_species[eqc_builtin_by_name[low]];
        if (eqc_compare_folded(species->name, name) != 0)
            break;
        found[count++] = species;
    }
    return count;
}

/* A file's AR stands for NASA's Ar, but its CO does not stand for Co. */
catalog_entry *eqc_replacement_of(const catalog_contents *contents, const eqc_species *other)
{
    catalog_entry *added = added_entries(contents);
    const name_index namesakes = eqc_index_namesakes(&contents->added_by_name, other->name);
    const name_entry *exact =
        namesakes.count ? eqc_index_find(&contents->added_by_name, other->name) : NULL;
    if (exact)
        return &added[exact->place];
    for (size_t i = 0; i < namesakes.count; i++)
        if (eqc_same_formula(added[namesakes.entries[i].place].species, other))
            return &added[namesakes.entries[i].place];
    return NULL;
}

/* CHEMKIN ignores case, and Cantera does not, so the exact spelling comes first. */
catalog_entry *eqc_listed_entry(const catalog_contents *contents, const char *name)
{
    const name_entry *found = eqc_index_find(&contents->added_by_name, name);
    if (!found && !eqc_index_find(&contents->skipped_by_name, name)) {
        const name_index namesakes = eqc_index_namesakes(&contents->added_by_name, name);
        found = namesakes.count == 1 ? namesakes.entries : NULL;
    }
    return found ? &added_entries(contents)[found->place] : NULL;
}

bool eqc_case_is_harmless(const char *name, const eqc_species *species)
{
    for (size_t i = 0; name[i] && name[i + 1] && name[i] != ','; i++) {
        const char symbol[] = {name[i], name[i + 1], '\0'};
        const bool capitalised =
            symbol[0] != eqc_lower(symbol[0]) && symbol[1] != eqc_upper(symbol[1]);
        const bool respelled = memcmp(symbol, species->name + i, 2) != 0;
        const bool phase_label =
            i > 0 && name[i - 1] == '(' && (species->traits & EQC_TRAIT_CONDENSED);
        if (capitalised && respelled && !phase_label && eqc_element_molar_mass(symbol) > 0 &&
            !eqc_has_element(species, symbol))
            return false;
    }
    return true;
}

eqc_status eqc_fail_skipped(const eqc_record_note *skipped, eqc_error *error)
{
    return EQC_FAIL(error, EQC_ERR_BAD_DATA, "%.420s, but %.63s is needed", skipped->text,
                    skipped->species);
}

eqc_status eqc_check_has_data(const catalog_contents *contents, eqc_error *error)
{
    if (!contents->awaits_thermo_file)
        return EQC_OK;
    return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                    "the mechanism holds no THERMO data for its species: give its thermo file too");
}
