/* The tables of the names that stand for several species: sets of products, and feeds. */
#include "named_sets.h"

#include "notation.h"

#include <eqc-private/error.h>
#include <eqc/names.h>
#include <string.h>

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

static const struct {
    const char *name; /* in lower case */
    const char *const *species;
} SETS[] = {
    {"air5", NAMES("N2", "O2", "N", "O", "NO")},
    {"air11", NAMES("N2", "O2", "N", "O", "NO", "N2+", "O2+", "N+", "O+", "NO+", "e-")},
};

typedef struct {
    const char *name;
    eqc_unit unit; /* of its parts' amounts */
    struct {
        const char *species;
        double amount;
    } parts[EQC_MAX_INGREDIENTS];
} named_feed;

static const named_feed FEEDS[] = {
    {"air", EQC_MOLES, {{"N2", 0.79}, {"O2", 0.21}}},
};

static bool is_spelled(const char *typed, const char *lower_case)
{
    for (; *typed && to_small_letter(*typed) == *lower_case; typed++)
        lower_case++;
    return !*typed && !*lower_case;
}

const char *const *eqc_named_set(const char *name)
{
    for (size_t i = 0; name && i < sizeof SETS / sizeof *SETS; i++)
        if (is_spelled(name, SETS[i].name))
            return SETS[i].species;
    return NULL;
}

static bool has_exactly(const eqc_catalog *catalog, const char *name)
{
    const eqc_species *species;
    return eqc_catalog_find(catalog, name, &species, NULL) == EQC_OK &&
           strcmp(eqc_species_name(species), name) == 0;
}

/* Case matters: "Air" is NASA's, with argon and CO2. A user's own "air" comes before ours. */
static const named_feed *find_feed(const eqc_catalog *catalog, const char *name)
{
    for (size_t i = 0; i < sizeof FEEDS / sizeof *FEEDS; i++)
        if (strcmp(name, FEEDS[i].name) == 0 && !has_exactly(catalog, name))
            return &FEEDS[i];
    return NULL;
}

static double convert(double amount, const eqc_species *species, eqc_unit from, eqc_unit to)
{
    if (from == to)
        return amount;
    const double molar_mass = eqc_species_molar_mass(species);
    return to == EQC_MASSES ? amount * molar_mass : amount / molar_mass;
}

eqc_status eqc_find_ingredients(const eqc_catalog *catalog, const char *name, eqc_unit unit,
                                eqc_ingredient *ingredients, size_t *count, eqc_error *error)
{
    if (!name || !ingredients || !count)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the name or its ingredients are NULL");
    const named_feed pure = {name, unit, {{name, 1}}}, *feed = find_feed(catalog, name);
    feed = feed ? feed : &pure;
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
