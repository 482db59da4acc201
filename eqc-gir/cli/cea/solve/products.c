#include "products.h"

#include "lookup.h"

#define STARRED_TEMPERATURE 20000

char *product_label(EqcSubstance *substance)
{
    gsize count;
    g_autofree double *range = eqc_substance_get_breakpoints(substance, &count);
    const gboolean is_starred =
        count && range[count - 1] >= STARRED_TEMPERATURE && !eqc_substance_is_condensed(substance);
    return g_strconcat(is_starred ? "*" : "", eqc_substance_get_name(substance), NULL);
}

/* The database's spelling of those that it has. */
static GStrv find_names(const GArray *words, Messages *messages, EqcDatabase *database)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (guint i = 0; i < words->len; i++) {
        const Word *word = &g_array_index(words, Word, i);
        g_autoptr(GError) error = NULL;
        g_autoptr(EqcSubstance) substance = look_up(database, word, &error);
        if (substance)
            g_strv_builder_add(names, eqc_substance_get_name(substance));
        else
            add_note(messages, NOTE_IGNORED, word, "ignored: %s", error->message);
    }
    return g_strv_builder_end(names);
}

static gboolean contains(GStrv names, const char *name)
{
    return g_strv_contains((const char *const *)names, name);
}

static void note_conflicts(Case *source, GStrv only, GStrv omitted, EqcDatabase *database)
{
    for (char **name = only; *name; name++) {
        g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, *name, NULL);
        if (eqc_substance_get_atoms(substance, "E") != 0 && !has_switch(source, SWITCH_IONS))
            add_note(&source->messages, NOTE_IGNORED, &source->problem_word,
                     "the ions that only lists are ignored: expected the word ions here");
        if (contains(omitted, *name))
            add_note(&source->messages, NOTE_UNLIKE, &g_array_index(source->omit, Word, 0),
                     "obeyed, where CEA2 would ignore omit beside only");
    }
}

static EqcMixture *keep_only(EqcMixture *all, GStrv only, EqcDatabase *database, GError **error)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (const char *const *name = eqc_mixture_get_species(all); *name; name++)
        if (contains(only, *name))
            g_strv_builder_add(builder, *name);
    g_auto(GStrv) kept = g_strv_builder_end(builder);
    return eqc_mixture_new_from_database((const char *const *)kept, database, error);
}

static EqcMixture *make_mixture(const Results *results, EqcDatabase *database, GError **error)
{
    Case *source = results->source;
    g_auto(GStrv) only = find_names(source->only, &source->messages, database);
    g_auto(GStrv) omitted = find_names(source->omit, &source->messages, database);
    /* The solver finds the phases by itself, so `insert` is only checked. */
    g_strfreev(find_names(source->insert, &source->messages, database));
    note_conflicts(source, only, omitted, database);

    const GArray *elements = results->feed->elements;
    g_autofree const char **symbols = g_new0(const char *, elements->len + 1);
    for (guint k = 0; k < elements->len; k++)
        symbols[k] = g_array_index(elements, Element, k).symbol;
    g_autoptr(EqcMixture) all = eqc_mixture_new_from_elements(
        symbols, EQC_PRODUCTS_CONDENSED | (has_switch(source, SWITCH_IONS) ? EQC_PRODUCTS_IONS : 0),
        database, error);
    g_autoptr(EqcMixture) left =
        all ? eqc_mixture_omit(all, (const char *const *)omitted, error) : NULL;
    return left && source->only->len ? keep_only(left, only, database, error)
                                     : g_steal_pointer(&left);
}

static void list_products(GArray *products, EqcMixture *mixture, gboolean condensed,
                          EqcDatabase *database)
{
    const char *const *names = eqc_mixture_get_species(mixture);
    for (guint i = 0; names[i]; i++) {
        g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, names[i], NULL);
        if (eqc_substance_is_condensed(substance) != condensed)
            continue;
        const Product product = {g_strdup(names[i]), product_label(substance), i, condensed};
        g_array_append_val(products, product);
    }
}

static const Word *blamed_word(const Case *source)
{
    const GArray *list = source->only->len ? source->only : source->omit;
    return list->len ? &g_array_index(list, Word, 0) : &source->reactants_word;
}

EqcMixture *choose_products(Results *results, EqcDatabase *database)
{
    Case *source = results->source;
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcMixture) mixture = make_mixture(results, database, &error);
    if (!mixture) {
        refuse(&source->messages, blamed_word(source), "%s", error->message);
        return NULL;
    }
    for (guint k = 0; k < results->feed->elements->len; k++) {
        const Element *element = &g_array_index(results->feed->elements, Element, k);
        if (element->moles[SIDE_FUEL] + element->moles[SIDE_OXIDANT] > 0 &&
            !g_strv_contains(eqc_mixture_get_elements(mixture), element->symbol)) {
            refuse(&source->messages, blamed_word(source),
                   "expected a product that contains %s among those that are considered",
                   element->symbol);
            return NULL;
        }
    }
    list_products(results->products, mixture, FALSE, database);
    list_products(results->products, mixture, TRUE, database);
    return g_steal_pointer(&mixture);
}
