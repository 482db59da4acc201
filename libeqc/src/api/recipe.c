/* A feed from text. */
#include "model/lists.h"
#include "model/notation.h"

#include <eqc-private/error.h>
#include <math.h>
#include <stdlib.h>

struct eqc_recipe {
    eqc_feed feed;
    const eqc_species **species;
    double *amounts, *temperatures;
};

static eqc_status add_item(eqc_recipe *recipe, const eqc_catalog *catalog,
                           const eqc_list_item *item, eqc_error *error)
{
    eqc_feed *feed = &recipe->feed;
    const short_text name = eqc_cut_text(item->start, item->name_length);
    double amount, temperature;
    EQC_TRY(eqc_list_read_amount(catalog, item, &amount, &temperature, error));
    if (!(amount >= 0 && isfinite(amount)))
        return EQC_FAIL(error, EQC_ERR_BAD_FEED,
                        "the feed's amount of %s is %s: it must be finite and not negative",
                        name.text, eqc_write_decimal(amount, 10).text);
    eqc_ingredient ingredients[EQC_MAX_INGREDIENTS];
    size_t count;
    EQC_TRY(eqc_find_ingredients(catalog, name.text, feed->unit, ingredients, &count, error));
    for (size_t k = 0; k < count; k++, feed->count++) {
        recipe->species[feed->count] = ingredients[k].species;
        recipe->amounts[feed->count] = amount * ingredients[k].share;
        recipe->temperatures[feed->count] = temperature;
    }
    if (temperature > 0)
        feed->temperatures = recipe->temperatures;
    return EQC_OK;
}

static eqc_status fill(eqc_recipe *recipe, const eqc_catalog *catalog, const char *text,
                       eqc_error *error)
{
    EQC_TRY(eqc_list_read_unit(catalog, text, &recipe->feed.unit, error));
    const size_t most = eqc_list_length(catalog, text) * EQC_MAX_INGREDIENTS + 1;
    recipe->feed.species = recipe->species = calloc(most, sizeof(eqc_species *));
    recipe->feed.amounts.data = recipe->amounts = calloc(most, sizeof(double));
    recipe->temperatures = calloc(most, sizeof(double));
    if (!recipe->species || !recipe->amounts || !recipe->temperatures)
        return EQC_FAIL_NO_MEMORY(error);
    for (eqc_list_item item; eqc_list_next(catalog, &text, &item);)
        EQC_TRY(add_item(recipe, catalog, &item, error));
    for (size_t i = 0; i < recipe->feed.count; i++)
        if (recipe->amounts[i] > 0)
            return EQC_OK;
    return EQC_FAIL(error, EQC_ERR_EMPTY_FEED, "%s", eqc_status_message(EQC_ERR_EMPTY_FEED));
}

eqc_status eqc_recipe_create(const eqc_catalog *catalog, const char *text, eqc_unit unit,
                             eqc_recipe **recipe, eqc_error *error)
{
    if (!recipe)
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "there is nowhere to put the recipe");
    *recipe = NULL;
    if (!text || (unit != EQC_MOLES && unit != EQC_MASSES))
        return EQC_FAIL(error, EQC_ERR_BAD_ARGUMENT, "a feed needs text, in moles or masses");
    eqc_recipe *made = calloc(1, sizeof *made);
    if (!made)
        return EQC_FAIL_NO_MEMORY(error);
    made->feed = (eqc_feed){.size = sizeof(eqc_feed), .unit = unit};
    const eqc_status status = fill(made, catalog, text, error);
    if (status == EQC_OK)
        *recipe = made;
    else
        eqc_recipe_free(made);
    return status;
}

const eqc_feed *eqc_recipe_feed(const eqc_recipe *recipe)
{
    return &recipe->feed;
}

void eqc_recipe_free(eqc_recipe *recipe)
{
    if (!recipe)
        return;
    free(recipe->species);
    free(recipe->amounts);
    free(recipe->temperatures);
    free(recipe);
}
