/* Lists of products: by their elements, or as a mechanism has them. */
#include "catalog.h"

#include <eqc-private/error.h>
#include <stdlib.h>

static bool is_made_of(const eqc_species *species, const char *const *elements, size_t count)
{
    for (unsigned k = 0; k < species->formula_count; k++) {
        const char *symbol = species->formula[k].element;
        bool listed = strcmp(symbol, "E") == 0;
        for (size_t i = 0; i < count && !listed; i++)
            listed = eqc_compare_folded(symbol, elements[i]) == 0;
        if (!listed)
            return false;
    }
    return true;
}

static bool is_element(const eqc_catalog *catalog, const char *symbol)
{
    bool known = eqc_element_molar_mass(symbol) > 0;
    for (size_t i = 0; symbol && !known && i < eqc_catalog_count(catalog); i++)
        known = eqc_has_element(eqc_catalog_species(catalog, i), symbol);
    return known;
}

eqc_status eqc_catalog_select(const eqc_catalog *catalog, const char *const *elements,
                              size_t element_count, unsigned traits, const eqc_species **species,
                              size_t *count, eqc_error *error)
{
    if (!elements || element_count == 0 || !species || !count)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "no elements are given");
    const catalog_contents *contents = eqc_contents_of(catalog);
    EQC_TRY(eqc_check_has_data(contents, error));
    for (size_t i = 0; i < element_count; i++) {
        if (!is_element(catalog, elements[i]))
            return EQC_FAIL(error, EQC_ERR_UNKNOWN_SPECIES, "unknown element '%.100s'",
                            elements[i] ? elements[i] : "");
        if (eqc_compare_folded(elements[i], "E") == 0)
            traits |= EQC_TRAIT_ION;
    }
    const unsigned unwanted =
        EQC_TRAIT_REACTANT_ONLY | (~traits & (EQC_TRAIT_ION | EQC_TRAIT_CONDENSED));
    *count = 0;
    for (size_t i = 0; i < contents->barred_count; i++) {
        const barred_species *barred = &contents->barred[i];
        if (!(barred->species->traits & unwanted) &&
            is_made_of(barred->species, elements, element_count))
            return eqc_fail_skipped(barred->skipped, error);
    }
    for (size_t i = 0; i < eqc_catalog_count(catalog); i++) {
        const eqc_species *candidate = eqc_catalog_species(catalog, i);
        const bool withheld = contents->entries && contents->entries[i].withheld;
        if (!withheld && !(candidate->traits & unwanted) &&
            is_made_of(candidate, elements, element_count))
            species[(*count)++] = candidate;
    }
    return EQC_OK;
}

static eqc_status check_listed(const catalog_contents *contents, eqc_error *error)
{
    EQC_TRY(eqc_check_has_data(contents, error));
    for (size_t i = 0; i < contents->mechanism.species_count; i++) {
        const char *name = contents->mechanism.species[i];
        if (eqc_listed_entry(contents, name))
            continue;
        const name_entry *skipped = eqc_index_namesakes(&contents->skipped_by_name, name).entries;
        if (skipped)
            return eqc_fail_skipped(&contents->mechanism.notes[skipped->place], error);
        return EQC_FAIL(error, EQC_ERR_BAD_DATA,
                        "the mechanism lists %.100s, but no file has a record of it: give the "
                        "thermo file that does",
                        name);
    }
    return EQC_OK;
}

typedef struct {
    const eqc_species **species;
    size_t count;
    bool *taken; /* one for each added species */
    bool has_electron;
} selection;

static void take(selection *chosen, const catalog_entry *added, size_t place)
{
    const eqc_species *species = added[place].species;
    const bool is_electron = eqc_is_electron(species);
    if (chosen->taken[place] || (species->traits & EQC_TRAIT_REACTANT_ONLY) ||
        (is_electron && chosen->has_electron))
        return;
    chosen->taken[place] = true;
    chosen->has_electron |= is_electron;
    chosen->species[chosen->count++] = species;
}

eqc_status eqc_catalog_select_mechanism(const eqc_catalog *catalog, const eqc_species **species,
                                        size_t *count, eqc_error *error)
{
    const catalog_contents *contents = eqc_contents_of(catalog);
    if (!count || (!species && contents->added_count))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the list or its count is NULL");
    *count = 0;
    EQC_TRY(check_listed(contents, error));
    if (contents->added_count == 0)
        return EQC_OK;
    const catalog_entry *added = added_entries(contents);
    selection chosen = {.species = species, .taken = calloc(contents->added_count, sizeof(bool))};
    if (!chosen.taken)
        return EQC_FAIL_NO_MEMORY(error);
    for (size_t i = 0; i < contents->mechanism.species_count; i++)
        take(&chosen, added,
             (size_t)(eqc_listed_entry(contents, contents->mechanism.species[i]) - added));
    for (size_t i = 0; i < contents->added_count; i++)
        if (!is_spare(contents, &added[i]))
            take(&chosen, added, i);
    free(chosen.taken);
    *count = chosen.count;
    return EQC_OK;
}
