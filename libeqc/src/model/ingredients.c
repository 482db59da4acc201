/* What a name in a feed stands for. A catalog's own names come first. */
#include "everyday_names.h"
#include "notation.h"

#include <eqc-private/error.h>
#include <eqc-private/suggest.h>
#include <stdio.h>
#include <string.h>

#define ROOM_TEMPERATURE 298.15

enum {
    LONGEST_NAME = 128,
    SHORTEST_START = 3, /* of a name, that suggests the rest */
};

/* For these case matters: "Air" is NASA's, with argon and CO2. */
static const named_feed GASES[] = {
    {{"air"}, EQC_MOLES, {{"N2", 0.79}, {"O2", 0.21}}},
};

static const named_feed *find_gas(const char *name, const eqc_species *namesake)
{
    for (size_t i = 0; i < sizeof GASES / sizeof *GASES; i++)
        if (strcmp(name, GASES[i].names[0]) == 0)
            return namesake && strcmp(eqc_species_name(namesake), name) == 0 ? NULL : &GASES[i];
    return NULL;
}

static bool has_formula(const eqc_species *species, const eqc_atoms *formula, size_t count)
{
    size_t own_count, shared = 0;
    const eqc_atoms *own = eqc_species_formula(species, &own_count);
    for (size_t i = 0; i < own_count; i++)
        for (size_t k = 0; k < count; k++)
            shared +=
                own[i].count == formula[k].count && strcmp(own[i].element, formula[k].element) == 0;
    return shared == count && shared == own_count;
}

static bool is_solid(const eqc_species *species)
{
    return eqc_species_traits(species) & EQC_TRAIT_CONDENSED &&
           !strstr(eqc_species_name(species), "(L)");
}

static double last_temperature(const eqc_species *species)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    return count ? fits[count - 1].t_max : ROOM_TEMPERATURE;
}

/* The species that so many bytes of `name` and then `label` name, or NULL. */
static const eqc_species *find_labelled(const eqc_catalog *catalog, const char *name, size_t length,
                                        const char *label)
{
    char whole[LONGEST_NAME];
    const eqc_species *species;
    const bool fits =
        (size_t)snprintf(whole, sizeof whole, "%.*s%s", (int)length, name, label) < sizeof whole;
    return fits && eqc_catalog_find(catalog, whole, &species, NULL) == EQC_OK ? species : NULL;
}

/* "O2(g)" is O2, and "C(s)" the solid of that formula at room temperature, or else its warmest. */
static const eqc_species *find_by_phase(const eqc_catalog *catalog, const char *name)
{
    const char *label = strrchr(name, '(');
    if (!label || strlen(label) != 3 || label[2] != ')' || label - name > LONGEST_NAME)
        return NULL;
    const size_t length = (size_t)(label - name);
    const eqc_species *gas = find_labelled(catalog, name, length, ""), *found = NULL;
    if (to_small_letter(label[1]) == 'g')
        return gas && !(eqc_species_traits(gas) & EQC_TRAIT_CONDENSED) ? gas : NULL;
    for (size_t i = 0; to_small_letter(label[1]) == 's' && i < eqc_catalog_count(catalog); i++) {
        const eqc_species *species = eqc_catalog_species(catalog, i);
        const char *own = eqc_species_name(species), *own_label = strrchr(own, '(');
        if (own_label == own + length && is_solid(species) &&
            (!found || last_temperature(found) < ROOM_TEMPERATURE) &&
            find_labelled(catalog, name, length, own_label) == species)
            found = species;
    }
    size_t terms; /* so that "CO(s)" is not cobalt */
    const eqc_atoms *formula = gas ? eqc_species_formula(gas, &terms) : NULL;
    return found && (!gas || has_formula(found, formula, terms)) ? found : NULL;
}

static eqc_status fail_unknown(const eqc_catalog *catalog, const char *name, eqc_error *error)
{
    suggestions nearest = {.typed = name};
    eqc_atoms formula[EQC_MAX_FORMULA_TERMS];
    size_t terms;
    const bool is_formula = eqc_read_formula(name, formula, &terms, NULL) == EQC_OK;
    for (size_t i = 0; is_formula && i < eqc_catalog_count(catalog); i++)
        if (has_formula(eqc_catalog_species(catalog, i), formula, terms))
            eqc_suggest_anyway(&nearest, eqc_species_name(eqc_catalog_species(catalog, i)));
    const size_t length = strlen(name);
    const char *everyday;
    for (size_t i = 0; (everyday = eqc_everyday_name(i)); i++) {
        if (length >= SHORTEST_START && strncmp(everyday, name, length) == 0)
            eqc_suggest_anyway(&nearest, everyday);
        eqc_suggest_spelling(&nearest, everyday);
    }
    eqc_suggest_species(&nearest, catalog);
    return eqc_fail_unknown(&nearest, "unknown",
                            " or among the everyday names. Define a reactant to add another",
                            error);
}

static double convert(double amount, const eqc_species *species, eqc_unit from, eqc_unit to)
{
    if (from == to)
        return amount;
    const double molar_mass = eqc_species_molar_mass(species);
    return to == EQC_MASSES ? amount * molar_mass : amount / molar_mass;
}

static eqc_status spell_out(const eqc_catalog *catalog, const named_feed *feed, eqc_unit unit,
                            eqc_ingredient *ingredients, size_t *count, eqc_error *error)
{
    double total = 0;
    for (*count = 0; *count < EQC_MAX_INGREDIENTS && feed->parts[*count].species; ++*count) {
        eqc_ingredient *part = &ingredients[*count];
        EQC_TRY(eqc_catalog_find(catalog, feed->parts[*count].species, &part->species, error));
        EQC_TRY(eqc_species_check(part->species, error));
        part->share = convert(feed->parts[*count].amount, part->species, feed->unit, unit);
        total += part->share;
    }
    for (size_t k = 0; k < *count; k++)
        ingredients[k].share /= total;
    return EQC_OK;
}

eqc_status eqc_find_ingredients(const eqc_catalog *catalog, const char *name, eqc_unit unit,
                                eqc_ingredient *ingredients, size_t *count, eqc_error *error)
{
    if (!name || !ingredients || !count)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the name or its ingredients are NULL");
    const eqc_species *species;
    const bool is_unknown =
        eqc_catalog_find(catalog, name, &species, NULL) == EQC_ERR_UNKNOWN_SPECIES;
    const named_feed *feed = is_unknown ? eqc_everyday_feed(name, strlen(name)) : NULL;
    feed = feed ? feed : find_gas(name, species);
    if (feed)
        return spell_out(catalog, feed, unit, ingredients, count, error);
    if (is_unknown && !(species = find_by_phase(catalog, name)))
        return fail_unknown(catalog, name, error);
    const named_feed pure = {{name}, unit, {{is_unknown ? eqc_species_name(species) : name, 1}}};
    return spell_out(catalog, &pure, unit, ingredients, count, error);
}
