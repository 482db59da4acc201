/* The ways to choose a system's species: by name, from text, and by their elements. */
#include "model/everyday_names.h"
#include "model/lists.h"
#include "model/named_sets.h"
#include "system.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>
#include <stdlib.h>
#include <string.h>

#define OPTIONAL_TRAITS (EQC_TRAIT_ION | EQC_TRAIT_CONDENSED)

typedef struct {
    const eqc_catalog *catalog;
    const eqc_species **species;
    size_t count, omitted_count; /* those that are only watched for follow the others */
} species_list;

/* The list has room for any system, and for the whole catalog twice. */
static eqc_status open_list(species_list *list, const eqc_catalog *catalog, eqc_system **system,
                            eqc_error *error)
{
    if (!system)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "there is nowhere to put the system");
    *system = NULL;
    const size_t room = EQC_MAX_SPECIES + 2 * eqc_catalog_count(catalog);
    *list = (species_list){catalog, malloc(room * sizeof(eqc_species *)), 0, 0};
    return list->species ? EQC_OK : EQC_FAIL_NO_MEMORY(error);
}

/* Makes the system, unless listing its species has failed. */
static eqc_status close_list(species_list *list, eqc_status status, eqc_system **system,
                             eqc_error *error)
{
    if (status == EQC_OK)
        status = eqc_system_assemble(list->species, list->count, list->species + list->count,
                                     list->omitted_count, system, error);
    free(list->species);
    return status;
}

/* "water" would be the liquid alone, so a product needs the catalog's own name. */
static eqc_status find_product(const eqc_catalog *catalog, const char *name,
                               const eqc_species **species, eqc_error *error)
{
    const eqc_status status = eqc_catalog_find(catalog, name, species, error);
    const named_feed *feed =
        status == EQC_ERR_UNKNOWN_SPECIES ? eqc_everyday_feed(name, strlen(name)) : NULL;
    return feed
               ? EQC_FAIL(error, status,
                          "unknown species '%.100s': only a feed may use that name, for %s%s", name,
                          feed->parts[1].species ? "a blend with " : "", feed->parts[0].species)
               : status;
}

static eqc_status add_species(species_list *list, const char *name, eqc_error *error)
{
    if (list->count == EQC_MAX_SPECIES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d species", EQC_MAX_SPECIES);
    return find_product(list->catalog, name, &list->species[list->count++], error);
}

static eqc_status add_named(species_list *list, const char *name, eqc_error *error)
{
    const char *const *set = eqc_named_set(name);
    if (!set)
        return add_species(list, name, error);
    for (; *set; set++)
        EQC_TRY(add_species(list, *set, error));
    return EQC_OK;
}

eqc_status eqc_system_create(const eqc_catalog *catalog, const char *const *names, size_t count,
                             eqc_system **system, eqc_error *error)
{
    species_list list;
    EQC_TRY(open_list(&list, catalog, system, error));
    eqc_status status = EQC_OK;
    if (names && count > EQC_MAX_SPECIES)
        status =
            EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d species", EQC_MAX_SPECIES);
    for (size_t i = 0; names && i < count && status == EQC_OK; i++)
        status = add_named(&list, names[i], error);
    return close_list(&list, status, system, error);
}

eqc_status eqc_system_create_from_text(const eqc_catalog *catalog, const char *text,
                                       eqc_system **system, eqc_error *error)
{
    species_list list;
    EQC_TRY(open_list(&list, catalog, system, error));
    eqc_status status = EQC_OK;
    for (eqc_list_item item; text && status == EQC_OK && eqc_list_next(catalog, &text, &item);) {
        const short_text name = eqc_cut_text(item.start, item.length);
        status = add_named(&list, name.text, error);
    }
    return close_list(&list, status, system, error);
}

typedef struct {
    const char *symbols[EQC_MAX_BALANCES];
    size_t count;
} element_list;

static eqc_status add_element(element_list *elements, const char *symbol, eqc_error *error)
{
    if (!symbol)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "an element's symbol is NULL");
    for (size_t j = 0; j < elements->count; j++)
        if (strcmp(elements->symbols[j], symbol) == 0)
            return EQC_OK;
    if (elements->count == EQC_MAX_BALANCES)
        return EQC_FAIL(error, EQC_ERR_LIMIT, "more than the limit of %d elements",
                        EQC_MAX_BALANCES);
    elements->symbols[elements->count++] = symbol;
    return EQC_OK;
}

static eqc_status list_elements(element_list *elements, const eqc_product_choice *choice,
                                eqc_error *error)
{
    for (size_t j = 0; choice->elements && j < choice->element_count; j++)
        EQC_TRY(add_element(elements, choice->elements[j], error));
    for (size_t i = 0; choice->reactants && i < choice->reactant_count; i++) {
        if (!choice->reactants[i])
            return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a reactant is NULL");
        size_t terms;
        const eqc_atoms *formula = eqc_species_formula(choice->reactants[i], &terms);
        for (size_t k = 0; k < terms; k++)
            EQC_TRY(add_element(elements, formula[k].element, error));
    }
    return EQC_OK;
}

static eqc_status remove_species(species_list *list, const char *name, eqc_error *error)
{
    const eqc_species *unwanted;
    EQC_TRY(find_product(list->catalog, name, &unwanted, error));
    size_t kept = 0;
    for (size_t s = 0; s < list->count; s++)
        if (list->species[s] != unwanted)
            list->species[kept++] = list->species[s];
    list->count = kept;
    return EQC_OK;
}

/* Moves the species with any of these traits behind the others, in their order. */
static void set_aside(species_list *list, unsigned traits)
{
    const eqc_species **aside = list->species + list->count;
    size_t kept = 0;
    for (size_t s = 0; s < list->count; s++) {
        if (!(eqc_species_traits(list->species[s]) & traits))
            list->species[kept++] = list->species[s];
        else if (eqc_species_check(list->species[s], NULL) == EQC_OK)
            aside[list->omitted_count++] = list->species[s];
    }
    memmove(list->species + kept, aside, list->omitted_count * sizeof(eqc_species *));
    list->count = kept;
}

static bool has_electron(const element_list *elements)
{
    for (size_t j = 0; j < elements->count; j++)
        if (strcmp(elements->symbols[j], "E") == 0 || strcmp(elements->symbols[j], "e") == 0)
            return true;
    return false;
}

static eqc_status select_products(species_list *list, const eqc_product_choice *theirs,
                                  eqc_error *error)
{
    eqc_product_choice choice;
    if (!upgrade_struct(&choice, sizeof choice, theirs,
                        SIZE_UP_TO(eqc_product_choice, omitted_count)))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "the choice is NULL, or its size is not set");
    if (choice.included & choice.excluded & OPTIONAL_TRAITS)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT,
                        "ions or condensed phases are both included and left out");
    element_list elements = {0};
    EQC_TRY(list_elements(&elements, &choice, error));
    if (has_electron(&elements))
        choice.included |= EQC_TRAIT_ION;
    const unsigned watched = OPTIONAL_TRAITS & ~(choice.included | choice.excluded);
    /* A file's unreadable record of a species that is only watched for is no reason to fail. */
    const unsigned attempts[] = {watched, watched & EQC_TRAIT_ION, watched & EQC_TRAIT_CONDENSED,
                                 0};
    eqc_status status = EQC_ERR_BAD_DATA;
    for (size_t i = 0; status == EQC_ERR_BAD_DATA && i < sizeof attempts / sizeof *attempts; i++)
        status =
            eqc_catalog_select(list->catalog, elements.symbols, elements.count,
                               choice.included | attempts[i], list->species, &list->count, error);
    EQC_TRY(status);
    for (size_t i = 0; choice.omitted && i < choice.omitted_count; i++)
        EQC_TRY(remove_species(list, choice.omitted[i], error));
    set_aside(list, watched);
    return EQC_OK;
}

eqc_status eqc_system_create_products(const eqc_catalog *catalog, const eqc_product_choice *choice,
                                      eqc_system **system, eqc_error *error)
{
    species_list list;
    EQC_TRY(open_list(&list, catalog, system, error));
    return close_list(&list, select_products(&list, choice, error), system, error);
}
