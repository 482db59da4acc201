/* Finding species by name and by elements. */
#include "catalog.h"
#include "text.h"

#include <eqc-private/error.h>
#include <stdio.h>
#include <string.h>

enum {
    SUGGESTIONS = 5
};

/* Whether every two-letter symbol that `name` spells out, such as the Co of Co2, is in `species`.
 */
static bool case_is_harmless(const char *name, const eqc_species *species)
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

eqc_status eqc_catalog_find(const eqc_catalog *catalog, const char *name,
                            const eqc_species **species, eqc_error *error)
{
    if (!name || !species)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a species name is NULL");
    const eqc_species *namesakes[MAX_NAMESAKES], *match = NULL;
    const size_t count = eqc_catalog_namesakes(catalog, name, namesakes);
    size_t matches = 0;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(namesakes[i]->name, name) == 0) {
            *species = namesakes[i];
            return EQC_OK;
        }
        if (case_is_harmless(name, namesakes[i])) {
            match = namesakes[i];
            matches++;
        }
    }
    *species = matches == 1 ? match : NULL;
    if (*species)
        return EQC_OK;

    char nearest[SUGGESTIONS * (NAME_SIZE + 1)] = "";
    if (error)
        suggest(catalog, name, nearest, sizeof nearest);
    return EQC_FAIL(error, EQC_ERR_UNKNOWN_SPECIES, "%s species '%.100s'; the nearest names are%s",
                    matches ? "ambiguous" : "unknown", name, nearest);
}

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
    for (size_t i = 0; i < eqc_catalog_count(catalog); i++) {
        const eqc_species *candidate = eqc_catalog_species(catalog, i);
        if (!(candidate->traits & unwanted) && is_made_of(candidate, elements, element_count))
            species[(*count)++] = candidate;
    }
    return EQC_OK;
}
