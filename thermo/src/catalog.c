#include "catalog.h"

#include "read_species.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>
#include <stdlib.h>
#include <string.h>

eqc_status eqc_catalog_create(eqc_catalog **catalog)
{
    if (!catalog)
        return EQC_ERR_BAD_ARGUMENT;
    *catalog = calloc(1, sizeof **catalog);
    return *catalog ? EQC_OK : EQC_ERR_NO_MEMORY;
}

void eqc_catalog_free(eqc_catalog *catalog)
{
    if (!catalog)
        return;
    eqc_records_clear(&catalog->owned);
    free(catalog->species);
    free(catalog->added_by_name);
    free(catalog);
}

size_t eqc_catalog_count(const eqc_catalog *catalog)
{
    return catalog && catalog->species ? catalog->count : eqc_builtin_count;
}

size_t eqc_catalog_added_count(const eqc_catalog *catalog)
{
    return catalog ? catalog->added_count : 0;
}

const eqc_species *eqc_catalog_species(const eqc_catalog *catalog, size_t index)
{
    if (index >= eqc_catalog_count(catalog))
        return NULL;
    return catalog && catalog->species ? catalog->species[index] : &eqc_builtin_species[index];
}

/* ---- Look-up by name ---- */

static const eqc_species *by_name(const eqc_species *const *added, size_t rank)
{
    return added ? added[rank] : &eqc_builtin_species[eqc_builtin_by_name[rank]];
}

/* The first place in a sorted list (`added`, or NULL for the built-in one) for this name. */
static size_t first_rank(const eqc_species *const *added, size_t count, const char *name)
{
    size_t low = 0, high = count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (eqc_compare_folded(by_name(added, middle)->name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A file's AR stands for NASA's Ar, but its CO does not stand for Co. */
static bool stands_for(const eqc_species *a, const eqc_species *b)
{
    return strcmp(a->name, b->name) == 0 ||
           (eqc_compare_folded(a->name, b->name) == 0 && eqc_same_formula(a, b));
}

static bool is_replaced(const eqc_species *old, const eqc_species *const *sorted, size_t count)
{
    for (size_t rank = first_rank(sorted, count, old->name);
         rank < count && eqc_compare_folded(sorted[rank]->name, old->name) == 0; rank++)
        if (stands_for(sorted[rank], old))
            return true;
    return false;
}

size_t eqc_catalog_namesakes(const eqc_catalog *catalog, const char *name,
                             const eqc_species *found[MAX_NAMESAKES])
{
    const size_t added_count = eqc_catalog_added_count(catalog);
    const eqc_species *const *added = added_count ? catalog->added_by_name : NULL;
    size_t count = 0;
    for (int builtin = 0; builtin < 2; builtin++) {
        const eqc_species *const *list = builtin ? NULL : added;
        const size_t length = builtin ? eqc_builtin_count : added_count;
        for (size_t rank = first_rank(list, length, name); rank < length && count < MAX_NAMESAKES;
             rank++) {
            const eqc_species *species = by_name(list, rank);
            if (eqc_compare_folded(species->name, name) != 0)
                break;
            if (!builtin || !is_replaced(species, added, added_count))
                found[count++] = species;
        }
    }
    return count;
}

/* ---- Adding ---- */

static int compare_names(const void *a, const void *b)
{
    return eqc_compare_folded((*(const eqc_species *const *)a)->name,
                              (*(const eqc_species *const *)b)->name);
}

static int compare_slots(const void *a, const void *b)
{
    eqc_species *const *first = *(eqc_species *const *const *)a;
    eqc_species *const *second = *(eqc_species *const *const *)b;
    const int order = strcmp((*first)->name, (*second)->name);
    return order ? order : (first > second) - (first < second);
}

/* Keeps the first record of each name, as CHEMKIN does. */
static eqc_status drop_repeats(record_list *records, eqc_error *error)
{
    eqc_species ***slots = malloc(records->count * sizeof *slots);
    if (!slots)
        return EQC_FAIL_NO_MEMORY(error);
    for (size_t i = 0; i < records->count; i++)
        slots[i] = &records->items[i];
    qsort(slots, records->count, sizeof *slots, compare_slots);
    for (size_t i = records->count - 1; i > 0; i--) {
        if (strcmp((*slots[i])->name, (*slots[i - 1])->name) == 0) {
            free(*slots[i]);
            *slots[i] = NULL;
        }
    }
    free(slots);
    size_t kept = 0;
    for (size_t i = 0; i < records->count; i++)
        if (records->items[i])
            records->items[kept++] = records->items[i];
    records->count = kept;
    return EQC_OK;
}

static void mark_warm_phases(const eqc_catalog *catalog, record_list *records)
{
    for (size_t i = 0; i < records->count; i++) {
        eqc_species *phase = records->items[i];
        for (size_t k = 0; (phase->traits & EQC_TRAIT_CONDENSED) && k < catalog->count; k++)
            if (eqc_is_colder_phase(catalog->species[k], phase))
                phase->traits |= EQC_TRAIT_WARM_PHASE;
    }
}

static eqc_status check_phase_count(const record_list *records, eqc_error *error)
{
    enum {
        MAX_PHASES = 4096
    }; /* marking the warm ones compares each with every species */
    size_t phases = 0;
    for (size_t i = 0; i < records->count; i++)
        phases += (records->items[i]->traits & EQC_TRAIT_CONDENSED) != 0;
    if (phases > MAX_PHASES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d condensed phases",
                        MAX_PHASES);
    return EQC_OK;
}

/* Moves `records` into the catalog, or changes nothing. */
static eqc_status merge(eqc_catalog *catalog, record_list *records, eqc_error *error)
{
    if (records->count == 0)
        return EQC_OK;
    EQC_TRY(drop_repeats(records, error));
    EQC_TRY(check_phase_count(records, error));
    EQC_TRY(eqc_records_reserve(&catalog->owned, catalog->owned.count + records->count, error));
    const size_t old_count = eqc_catalog_count(catalog), new_count = records->count;
    const size_t pointer = sizeof(eqc_species *);
    const eqc_species **species = malloc((old_count + new_count) * pointer);
    const eqc_species **sorted = malloc((catalog->added_count + new_count) * pointer);
    if (!species || !sorted) {
        free(species);
        free(sorted);
        return EQC_FAIL_NO_MEMORY(error);
    }

    memcpy(sorted, records->items, new_count * pointer);
    qsort(sorted, new_count, pointer, compare_names);
    size_t count = 0, added_count = new_count;
    for (size_t i = 0; i < old_count; i++) {
        const eqc_species *old = eqc_catalog_species(catalog, i);
        if (is_replaced(old, sorted, new_count))
            continue;
        species[count++] = old;
        if (i >= old_count - catalog->added_count)
            sorted[added_count++] = old;
    }
    qsort(sorted, added_count, pointer, compare_names);
    memcpy(species + count, records->items, new_count * pointer);
    memcpy(catalog->owned.items + catalog->owned.count, records->items, new_count * pointer);

    free(catalog->species);
    free(catalog->added_by_name);
    catalog->species = species;
    catalog->count = count + new_count;
    catalog->added_by_name = sorted;
    catalog->added_count = added_count;
    catalog->owned.count += new_count;
    mark_warm_phases(catalog, records);
    records->count = 0;
    return EQC_OK;
}

/* The caller's size is also the stride of its array. */
static eqc_status append_definitions(record_list *records, const void *definitions, size_t count,
                                     eqc_error *error)
{
    const size_t first_size = SIZE_UP_TO(eqc_species_definition, traits);
    for (size_t i = 0; i < count; i++) {
        const size_t stride = stated_size(definitions);
        const void *theirs = (const char *)definitions + i * stride;
        eqc_species_definition ours;
        if (stride % _Alignof(size_t) || !upgrade_struct(&ours, sizeof ours, theirs, first_size))
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                            "the size of species definition %u is %u: set it to "
                            "sizeof(eqc_species_definition)",
                            (unsigned)i, (unsigned)stated_size(theirs));
        EQC_TRY(eqc_records_append(records, &ours, error));
    }
    return EQC_OK;
}

eqc_status eqc_catalog_add(eqc_catalog *catalog, const eqc_species_definition *definitions,
                           size_t count, eqc_error *error)
{
    if (!catalog || (count && !definitions))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog or the definitions are NULL");
    record_list records = {0};
    eqc_status status = append_definitions(&records, definitions, count, error);
    if (status == EQC_OK)
        status = merge(catalog, &records, error);
    eqc_records_clear(&records);
    return status;
}

eqc_status eqc_catalog_read(eqc_catalog *catalog, const char *text, size_t length, eqc_error *error)
{
    if (!catalog || !text)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the catalog or the text is NULL");
    record_list records = {0};
    eqc_status status = eqc_read_species((span){text, length}, &records, error);
    if (status == EQC_OK)
        status = merge(catalog, &records, error);
    eqc_records_clear(&records);
    return status;
}
