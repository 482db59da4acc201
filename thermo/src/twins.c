#include "twins.h"

#include <math.h>
#include <stdlib.h>

/* Sources disagree on a radical by up to about this much in g/RT, which is 17 kJ/mol at 1000 K.
 * Isomers that are closer are told apart by pairing the closest first. */
static const double TWIN_DISTANCE = 2;

/* In s/R. A ring or a branch changes h and s together, and so can leave g as it was. */
static const double TWIN_ENTROPY_DIFFERENCE = 2;

/* Below this temperature, K, a difference in g counts as if it were at this one. */
static const double COMPARISON_TEMPERATURE = 1000;

/* Many fits claim to go further than this, K, but few hold there. */
static const double TRUSTED_TEMPERATURE = 2000;

enum {
    SAMPLES = 5
};

/* For a gas, at 1 bar. */
static eqc_thermo comparable_thermo(const eqc_species *species, double temperature)
{
    eqc_thermo thermo = eqc_thermo_at(species, temperature);
    if (!(species->traits & EQC_TRAIT_CONDENSED))
        thermo.s += log(species->standard_pressure / 1e5);
    return thermo;
}

/* The mean difference in g/RT over the common range. It is infinite unless that is half of the
 * narrower range, since two phases of a substance have the same g where they meet. */
static double distance(const eqc_species *a, const eqc_species *b)
{
    if (((a->traits ^ b->traits) & EQC_TRAIT_CONDENSED) || !eqc_same_formula(a, b) ||
        !a->fit_count || !b->fit_count)
        return INFINITY;
    if (eqc_is_electron(a))
        return 0;
    const temperature_range first = eqc_fitted_range(a), second = eqc_fitted_range(b);
    const double low = fmax(first.low, second.low), end = fmin(first.high, second.high);
    if (end - low < fmin(first.high - first.low, second.high - second.low) / 2)
        return INFINITY;
    const double high = fmin(end, fmax(TRUSTED_TEMPERATURE, 1.5 * low));
    double gibbs = 0, entropy = 0;
    for (int k = 0; k < SAMPLES; k++) {
        const double t = low + (high - low) * (k + 0.5) / SAMPLES;
        const eqc_thermo of_a = comparable_thermo(a, t), of_b = comparable_thermo(b, t);
        gibbs += fabs(of_a.h - of_a.s - (of_b.h - of_b.s)) * fmin(1, t / COMPARISON_TEMPERATURE);
        entropy += fabs(of_a.s - of_b.s);
    }
    return entropy / SAMPLES <= TWIN_ENTROPY_DIFFERENCE ? gibbs / SAMPLES : INFINITY;
}

static bool is_product(const eqc_species *species)
{
    return !(species->traits & EQC_TRAIT_REACTANT_ONLY);
}

/* A species that has replaced the same substance by its name has no second one to replace. */
static bool is_unpaired(const catalog_entry *added)
{
    if (!is_product(added->species) || added->withheld)
        return false;
    const eqc_species *namesakes[MAX_NAMESAKES];
    const size_t count = eqc_builtin_namesakes(added->species->name, namesakes);
    for (size_t i = 0; i < count; i++)
        if (is_product(namesakes[i]) && distance(added->species, namesakes[i]) <= TWIN_DISTANCE)
            return false;
    return true;
}

/* The electron that counts is the latest, and a mechanism's rather than a spare one. */
static void keep_one_electron(catalog_contents *contents)
{
    catalog_entry *kept = NULL, *added = added_entries(contents);
    for (size_t i = 0; i < contents->added_count; i++) {
        if (!eqc_is_electron(added[i].species) || !is_product(added[i].species))
            continue;
        added[i].withheld = true;
        if (!kept || is_spare(contents, kept) || !is_spare(contents, &added[i]))
            kept = &added[i];
    }
    for (size_t i = 0; kept && i < contents->added_count; i++)
        if (eqc_is_electron(added[i].species))
            kept->replaces_builtin |= added[i].replaces_builtin;
    if (kept)
        kept->withheld = false;
}

/* ---- Pairing ---- */

typedef struct {
    double formula_key;
    catalog_entry *entry;
} keyed_entry;

/* The same for the same formula, in whatever order its terms are. */
static double formula_key(const eqc_species *species)
{
    double key = 0;
    for (unsigned k = 0; k < species->formula_count; k++) {
        const eqc_atoms *term = &species->formula[k];
        key += round(term->count) * (term->element[0] * term->element[0] + term->element[1]);
    }
    return key;
}

static int compare_keys(const void *a, const void *b)
{
    const double first = ((const keyed_entry *)a)->formula_key;
    const double second = ((const keyed_entry *)b)->formula_key;
    return (first > second) - (first < second);
}

typedef struct {
    catalog_entry *added, *builtin;
    double distance;
    bool spare;
} candidate_pair;

typedef struct {
    candidate_pair *items;
    size_t count, capacity;
} pair_list;

static bool append_pair(pair_list *pairs, candidate_pair pair)
{
    if (pairs->count == pairs->capacity) {
        pairs->capacity = 2 * pairs->capacity + 64;
        candidate_pair *items = realloc(pairs->items, pairs->capacity * sizeof pair);
        if (!items)
            return false;
        pairs->items = items;
    }
    pairs->items[pairs->count++] = pair;
    return true;
}

/* A mechanism's own species come before spare records, and then the closest first. */
static int compare_pairs(const void *a, const void *b)
{
    const candidate_pair *first = a, *second = b;
    if (first->spare != second->spare)
        return first->spare - second->spare;
    if (first->distance != second->distance)
        return first->distance < second->distance ? -1 : 1;
    if (first->added != second->added)
        return first->added < second->added ? -1 : 1;
    return (first->builtin > second->builtin) - (first->builtin < second->builtin);
}

/* Compares each built-in product with the `unpaired` species of its formula. */
static bool list_pairs(catalog_contents *contents, const keyed_entry *unpaired, size_t count,
                       pair_list *pairs)
{
    for (size_t i = 0; count && i < contents->count - contents->added_count; i++) {
        catalog_entry *builtin = &contents->entries[i];
        const keyed_entry wanted = {formula_key(builtin->species), NULL};
        const keyed_entry *at = bsearch(&wanted, unpaired, count, sizeof wanted, compare_keys);
        if (!at || !is_product(builtin->species))
            continue;
        while (at > unpaired && at[-1].formula_key == wanted.formula_key)
            at--;
        for (; at < unpaired + count && at->formula_key == wanted.formula_key; at++) {
            const candidate_pair pair = {at->entry, builtin,
                                         distance(at->entry->species, builtin->species),
                                         is_spare(contents, at->entry)};
            if (pair.distance <= TWIN_DISTANCE && !append_pair(pairs, pair))
                return false;
        }
    }
    return true;
}

static bool pair_twins(catalog_contents *contents)
{
    keyed_entry *unpaired = malloc((contents->added_count + 1) * sizeof *unpaired);
    if (!unpaired)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < contents->added_count; i++) {
        catalog_entry *added = &added_entries(contents)[i];
        if (is_unpaired(added))
            unpaired[count++] = (keyed_entry){formula_key(added->species), added};
    }
    qsort(unpaired, count, sizeof *unpaired, compare_keys);
    pair_list pairs = {0};
    const bool listed = list_pairs(contents, unpaired, count, &pairs);
    if (pairs.count)
        qsort(pairs.items, pairs.count, sizeof(candidate_pair), compare_pairs);
    for (size_t i = 0; i < pairs.count; i++) {
        const candidate_pair *pair = &pairs.items[i];
        if (pair->added->twin || pair->builtin->withheld)
            continue;
        pair->added->twin = pair->builtin->species;
        pair->added->replaces_builtin = pair->builtin->withheld = true;
    }
    free(pairs.items);
    free(unpaired);
    return listed;
}

bool eqc_count_substances_once(catalog_contents *contents)
{
    keep_one_electron(contents);
    if (!pair_twins(contents))
        return false;
    for (size_t i = 0; i < contents->added_count; i++) {
        catalog_entry *added = &added_entries(contents)[i];
        added->withheld |= is_spare(contents, added) && !added->replaces_builtin;
    }
    return true;
}
