/* From a case to its tables. */
#include "products.h"
#include "query.h"

static void free_table(gpointer data)
{
    Table *table = data;
    for (guint i = 0; i < table->stage_count; i++)
        g_ptr_array_unref(table->stages[i].columns);
    g_free(table);
}

static void clear_product(gpointer data)
{
    Product *product = data;
    g_free(product->name);
    g_free(product->label);
}

void results_free(Results *results)
{
    g_ptr_array_unref(results->tables);
    g_array_unref(results->products);
    g_clear_pointer(&results->feed, feed_free);
    g_free(results);
}

double feed_fraction(const Feed *feed, const Mix *mix, guint ingredient, gboolean by_mass)
{
    double own = 0, total = 0;
    for (guint i = 0; i < feed->ingredients->len; i++) {
        const Ingredient *each = &g_array_index(feed->ingredients, Ingredient, i);
        const double amount = ingredient_moles(each, mix) * (by_mass ? each->molar_mass : 1);
        own = i == ingredient ? amount : own;
        total += amount;
    }
    return own / total;
}

gboolean has_condensed(const Results *results, const Column *column)
{
    for (guint i = 0; column->moles && i < results->products->len; i++) {
        const Product *product = &g_array_index(results->products, Product, i);
        if (product->is_condensed && column->moles[product->index] > 0)
            return TRUE;
    }
    return FALSE;
}

static void solve_mix(Results *results, EqcSolver *solver, const Mix *mix)
{
    Case *source = results->source;
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcReactants) reactants =
        (is_wave(source) ? feed_as_species : feed_as_atoms)(results->feed, mix, &error);
    const Job job = {results, source, solver, mix, reactants};
    if (!reactants)
        refuse(&source->messages, &source->reactants_word, "%s", error->message);
    else if (source->kind == PROBLEM_ROCKET)
        solve_rocket(&job);
    else if (source->kind == PROBLEM_DETONATION)
        solve_detonation(&job);
    else if (source->kind == PROBLEM_SHOCK)
        solve_shock(&job);
    else
        solve_states(&job);
}

static void add_data(Case *source, EqcDatabase *database)
{
    for (guint i = 0; i < source->data->len; i++) {
        g_autoptr(GError) error = NULL;
        if (eqc_database_add_bytes(database, source->data->pdata[i], "the dataset", &error))
            add_note(&source->messages, NOTE_UNLIKE, &source->data_word,
                     "these data serve this deck alone, and no .lib file is written: for other "
                     "decks, name their file in EQC_CEA_DATABASE");
        else
            refuse(&source->messages, &source->data_word, "%s", error->message);
    }
}

Results *solve_case(Case *source, EqcDatabase *database)
{
    Results *results = g_new0(Results, 1);
    results->source = source;
    results->products = g_array_new(FALSE, FALSE, sizeof(Product));
    g_array_set_clear_func(results->products, clear_product);
    results->tables = g_ptr_array_new_with_free_func(free_table);
    add_data(source, database);
    if (!source->has_problem || source->messages.worst != EXIT_SOLVED)
        return results;
    results->feed = feed_new(source, database);
    g_autoptr(EqcMixture) mixture = results->feed ? choose_products(results, database) : NULL;
    if (!mixture) {
        g_clear_pointer(&results->feed, feed_free);
        return results;
    }
    g_autoptr(EqcSolver) solver = eqc_solver_new(mixture);
    eqc_solver_set_transport(solver, EQC_TRANSPORT_METHOD_CEA);
    for (guint i = 0; i < results->feed->mixes->len; i++)
        solve_mix(results, solver, &g_array_index(results->feed->mixes, Mix, i));
    for (guint i = results->tables->len; i-- > 0;)
        if (((Table *)results->tables->pdata[i])->stages[0].columns->len == 0)
            g_ptr_array_remove_index(results->tables, i);
    return results;
}
