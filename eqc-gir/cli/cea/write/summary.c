#include "summary.h"

#include "fortran.h"

/* An energy or entropy of a kg over this is CEA's h/R or s/R. */
#define R_PER_KMOL (1e3 * CEA_GAS_CONSTANT)

const char *role_label(const Feed *feed, const Ingredient *ingredient)
{
    static const char *const labels[] = {
        [ROLE_NAME] = "NAME", [ROLE_FUEL] = "FUEL", [ROLE_OXIDANT] = "OXIDANT"};
    return feed->has_only_oxidants ? "" : labels[ingredient->given->role];
}

double listed_amount(const Case *source, const Ingredient *ingredient)
{
    return source->by_moles ? ingredient->given->amount : ingredient->share;
}

static void write_options(GString *text, const Case *source)
{
    const ProblemKind kind = source->kind;
    const struct {
        const char *label;
        gboolean is_set;
    } flags[] = {
        {"\n OPTIONS: TP", kind == PROBLEM_TP || kind == PROBLEM_TV},
        {"  HP", kind == PROBLEM_HP},
        {"  SP", kind == PROBLEM_SP || kind == PROBLEM_SV},
        {"  TV", kind == PROBLEM_TV},
        {"  UV", kind == PROBLEM_UV},
        {"  SV", kind == PROBLEM_SV},
        {"  DETN", kind == PROBLEM_DETONATION},
        {"  SHOCK", kind == PROBLEM_SHOCK},
        {"  REFL", has_switch(source, SWITCH_REFLECTED)},
        {"  INCD", has_switch(source, SWITCH_INCIDENT)},
        {"\n RKT", kind == PROBLEM_ROCKET},
        {"  FROZ", has_switch(source, SWITCH_FROZEN)},
        {"  EQL", has_switch(source, SWITCH_EQUILIBRIUM)},
        {"  IONS", has_switch(source, SWITCH_IONS)},
        {"  SIUNIT", !source->calories},
        {"  DEBUGF", FALSE},
        {"  SHKDBG", FALSE},
        {"  DETDBG", FALSE},
        {"  TRNSPT", source->transport},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(flags); i++)
        g_string_append_printf(text, "%s=%c", flags[i].label, flags[i].is_set ? 'T' : 'F');
    g_string_append_c(text, '\n');
}

static void write_list(GString *text, const char *label, const List *list, guint in_a_line)
{
    g_string_append_printf(text, "\n %s =", label);
    for (guint i = 0; i < list->count; i++) {
        if (i && i % in_a_line == 0)
            g_string_append_c(text, '\n');
        put_fixed(text, list->values[i], 11, 4);
    }
    g_string_append_c(text, '\n');
}

static void write_pressures(GString *text, const Case *source)
{
    const List *list = &source->lists[LIST_PRESSURE];
    for (guint i = 0; i < list->count; i++) {
        if (i % 7 == 0)
            g_string_append(text, source->kind == PROBLEM_ROCKET ? "\n Pc,BAR =" : "\n P,BAR =");
        put_fixed(text, list->values[i] / 1e5, 13, 6);
    }
    list = &source->lists[LIST_DENSITY];
    for (guint i = 0; i < list->count; i++) {
        if (i % 4 == 0)
            g_string_append(text, i ? "\n" : "\n SPECIFIC VOLUME,M**3/KG =");
        g_string_append_printf(text, "%14.7E", 1 / list->values[i]);
    }
    g_string_append_c(text, '\n');
}

static void write_problem(GString *text, const Case *source)
{
    write_options(text, source);
    if (has_list(source, LIST_TEMPERATURE))
        write_list(text, "T,K", &source->lists[LIST_TEMPERATURE], 7);
    g_string_append_printf(text, "\n TRACE=%9.2E  S/R=%13.6E  H/R=%13.6E  U/R=%13.6E\n",
                           source->trace, first_value(source, LIST_ENTROPY, 0) / R_PER_KMOL,
                           first_value(source, LIST_ENTHALPY, 0) / R_PER_KMOL,
                           first_value(source, LIST_ENERGY, 0) / R_PER_KMOL);
    write_pressures(text, source);
    if (source->kind != PROBLEM_ROCKET)
        return;
    write_list(text, "Pc/P", &source->lists[LIST_PRESSURE_RATIO], 9);
    write_list(text, "SUBSONIC AREA RATIOS", &source->lists[LIST_SUBSONIC], 5);
    write_list(text, "SUPERSONIC AREA RATIOS", &source->lists[LIST_SUPERSONIC], 5);
    g_string_append_printf(text, "\n NFZ=%3.0f  Mdot/Ac=%13.6E  Ac/At=%13.6E\n",
                           first_value(source, LIST_FREEZING_POINT, 1),
                           first_value(source, LIST_MASS_FLUX, 0),
                           first_value(source, LIST_CONTRACTION, 0));
}

static void write_ingredient(GString *text, const Results *results, const Ingredient *ingredient)
{
    g_string_append_printf(text, " %1.1s: ", role_label(results->feed, ingredient));
    put_text(text, ingredient->name, NAME_WIDTH);
    put_fixed(text, listed_amount(results->source, ingredient), 10, 6);
    put_normalised(text, ingredient->energy / CEA_GAS_CONSTANT, 15, 6);
    put_fixed(text, ingredient->temperature, 9, 2);
    put_fixed(text, ingredient->given->density / 1e3, 8, 4);
    for (guint k = 0; k < ingredient->formula->len; k++) {
        const Atoms *atoms = &g_array_index(ingredient->formula, Atoms, k);
        const char *symbol = g_array_index(results->feed->elements, Element, atoms->element).symbol;
        g_string_append_printf(text, "%s  %c%c", k % 5 ? "" : "\n        ", symbol[0],
                               symbol[1] ? g_ascii_toupper(symbol[1]) : ' ');
        put_fixed(text, atoms->count, 8, 5);
    }
    g_string_append_c(text, '\n');
}

void write_input_summary(GString *text, const Results *results)
{
    write_problem(text, results->source);
    g_string_append_printf(text,
                           "\n    REACTANT          %s   (ENERGY/R),K   TEMP,K  DENSITY\n"
                           "        EXPLODED FORMULA\n",
                           results->source->by_moles ? " MOLES " : "WT.FRAC");
    for (guint i = 0; i < results->feed->ingredients->len; i++)
        write_ingredient(text, results, &g_array_index(results->feed->ingredients, Ingredient, i));
    g_string_append(text, "\n  SPECIES BEING CONSIDERED IN THIS SYSTEM\n");
    for (guint i = 0; i < results->products->len; i++) {
        /* CEA2 has the date of each record in the blanks. */
        g_string_append_printf(text, "%s%10s", i % 3 ? "" : "\n", "");
        put_text(text, g_array_index(results->products, Product, i).label, NAME_WIDTH);
    }
    g_string_append_c(text, '\n');
}

/* The label of the element's atom if that is a product, or else its symbol. */
static const char *element_label(const Results *results, const Element *element)
{
    const char *label = element->symbol;
    for (guint i = 0; i < results->products->len; i++) {
        const Product *product = &g_array_index(results->products, Product, i);
        if (g_str_equal(product->name, element->symbol))
            return product->label;
        if (g_ascii_strcasecmp(product->name, element->symbol) == 0) /* NASA writes AL and CL */
            label = product->label;
    }
    return label;
}

static void write_sides(GString *text, const char *label, const double *sides, double whole,
                        double unit)
{
    put_text(text, label, 17);
    put_normalised(text, sides[SIDE_FUEL] / unit, 20, 8);
    put_normalised(text, sides[SIDE_OXIDANT] / unit, 20, 8);
    put_normalised(text, whole / unit, 20, 8);
    g_string_append_c(text, '\n');
}

void write_mix_summary(GString *text, const Results *results, const Mix *mix)
{
    g_string_append(text, "\n O/F = ");
    put_fixed(text, mix->oxidant_to_fuel, 10, 6);
    g_string_append(text, "\n\n");
    put_line(text, 23, "EFFECTIVE FUEL     EFFECTIVE OXIDANT        MIXTURE");
    put_line(text, 1,
             is_at_volume(results->source)
                 ? "INTERNAL ENERGY           u(2)/R              u(1)/R              u0/R"
                 : "ENTHALPY                  h(2)/R              h(1)/R               h0/R");
    write_sides(text, " (KG-MOL)(K)/KG", results->feed->energies, mix->energy, R_PER_KMOL);
    g_string_append(text,
                    "\n KG-FORM.WT./KG             bi(2)               bi(1)               b0i\n");
    for (guint k = 0; k < results->feed->elements->len; k++) {
        const Element *element = &g_array_index(results->feed->elements, Element, k);
        g_autofree char *label = g_strconcat("  ", element_label(results, element), NULL);
        write_sides(text, label, element->moles,
                    mix->shares[SIDE_FUEL] * element->moles[SIDE_FUEL] +
                        mix->shares[SIDE_OXIDANT] * element->moles[SIDE_OXIDANT],
                    1e3);
    }
}
