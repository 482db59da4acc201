#include "chemistry.h"

#include "parse/definitions.h"

#include <math.h>
#include <string.h>

enum {
    MAX_THREADS = 1024
};

gboolean chemistry_read_database(Chemistry *chemistry, const Arguments *arguments, GError **error)
{
    chemistry->database = eqc_database_new();
    const char *text, *phase = option_text(arguments, OPTION_PHASE);
    if (phase &&
        (!has_option(arguments, OPTION_DATABASE) || option_text_at(arguments, OPTION_DATABASE, 1)))
        return fail(error, "--phase needs one --database; with several, write FILE/PHASE");
    for (guint i = 0; (text = option_text_at(arguments, OPTION_DATABASE, i)); i++) {
        g_autofree char *path = g_strjoin("/", text, phase, NULL);
        if (!eqc_database_add_file(chemistry->database, path, error))
            return FALSE;
    }
    for (guint i = 0; (text = option_text_at(arguments, OPTION_REACTANT, i)); i++) {
        g_auto(ReactantDefinition) reactant = {0};
        if (!reactant_definition_read(&reactant, text, error) ||
            !eqc_database_add_reactant(chemistry->database, reactant.name, reactant.formula,
                                       reactant.enthalpy, reactant.condensed, error))
            return blame_option(OPTION_REACTANT, error);
    }
    return TRUE;
}

EqcReactants *spell_out_name(EqcDatabase *database, const char *name, GError **error)
{
    g_autoptr(EqcReactants) one =
        eqc_reactants_new((const char *[]){name, NULL}, &(double){1}, 1, EQC_BASIS_MASSES, error);
    return one ? eqc_reactants_spell_out(one, database, error) : NULL;
}

gboolean has_feed(const Arguments *arguments)
{
    return has_option(arguments, OPTION_X) || has_option(arguments, OPTION_Y) ||
           has_option(arguments, OPTION_FUEL);
}

gboolean holds_energy(const Arguments *arguments)
{
    return has_option(arguments, OPTION_HOLD) || has_option(arguments, OPTION_LOADING_DENSITY);
}

gboolean seeks_best_ratio(const Arguments *arguments)
{
    return has_option(arguments, OPTION_OF) &&
           g_ascii_strcasecmp(option_text(arguments, OPTION_OF), "best") == 0;
}

static EqcReactants *read_reactants(const Chemistry *chemistry, const Arguments *arguments,
                                    Option option, GError **error)
{
    const char *text = option_text(arguments, option);
    gboolean by_mass = option == OPTION_Y || (has_option(arguments, OPTION_BY_MASS) &&
                                              (option == OPTION_FUEL || option == OPTION_OXIDISER));
    gboolean may_differ = arguments->command == COMMAND_ROCKET || holds_energy(arguments);
    EqcReactants *reactants = NULL;
    if (strchr(text, '@') && !may_differ)
        fail(error, "a reactant has its own temperature only with --hold, or in a rocket");
    else
        reactants = eqc_reactants_parse(text, by_mass ? EQC_BASIS_MASSES : EQC_BASIS_MOLES,
                                        chemistry->database, error);
    if (reactants && option == OPTION_X && eqc_reactants_get_basis(reactants) == EQC_BASIS_MASSES) {
        fail(error, "percentages are by mass: give them with --Y, or drop the %% signs for moles");
        g_clear_pointer(&reactants, eqc_reactants_unref);
    }
    if (!reactants)
        blame_option(option, error);
    return reactants;
}

static EqcReactants *read_blend(const Chemistry *chemistry, const Arguments *arguments,
                                double ratio, GError **error)
{
    if (!has_option(arguments, OPTION_OF) && !has_option(arguments, OPTION_PHI)) {
        fail(error, "--fuel needs a mixture ratio: --of or --phi");
        return NULL;
    }
    g_autoptr(EqcReactants) fuel = read_reactants(chemistry, arguments, OPTION_FUEL, error);
    g_autoptr(EqcReactants) oxidiser =
        fuel ? read_reactants(chemistry, arguments, OPTION_OXIDISER, error) : NULL;
    EqcBlend kind = seeks_best_ratio(arguments)        ? EQC_BLEND_BEST
                    : has_option(arguments, OPTION_OF) ? EQC_BLEND_OXIDISER_TO_FUEL
                                                       : EQC_BLEND_EQUIVALENCE;
    return oxidiser ? eqc_reactants_blend(fuel, oxidiser, kind, ratio, error) : NULL;
}

static gboolean read_other_gas(const Chemistry *chemistry, const Arguments *arguments,
                               Option option, EqcReactants **gas, GError **error)
{
    return !has_option(arguments, option) ||
           (*gas = read_reactants(chemistry, arguments, option, error));
}

gboolean chemistry_read_feed(Chemistry *chemistry, const Arguments *arguments, double mixture_ratio,
                             GError **error)
{
    if (has_option(arguments, OPTION_FUEL))
        chemistry->feed = read_blend(chemistry, arguments, mixture_ratio, error);
    else if (has_feed(arguments))
        chemistry->feed = read_reactants(
            chemistry, arguments, has_option(arguments, OPTION_X) ? OPTION_X : OPTION_Y, error);
    else if (has_option(arguments, OPTION_ALTITUDE))
        chemistry->feed = eqc_reactants_parse("air", EQC_BASIS_MOLES, NULL, error);
    else
        fail(error,
             "no feed: give --X (moles), as in --X \"N2:0.79 O2:0.21\", or --Y (masses), "
             "or --fuel and --oxidiser%s",
             arguments->command == COMMAND_BATCH ? ", or X_name or Y_name columns" : "");
    return chemistry->feed &&
           read_other_gas(chemistry, arguments, OPTION_DRIVER, &chemistry->driver, error) &&
           read_other_gas(chemistry, arguments, OPTION_ACCELERATION, &chemistry->acceleration,
                          error);
}

EqcProducts wanted_products(const Arguments *arguments)
{
    return (has_option(arguments, OPTION_IONS) ? EQC_PRODUCTS_IONS : 0) |
           (has_option(arguments, OPTION_CONDENSED) ? EQC_PRODUCTS_CONDENSED : 0) |
           (has_option(arguments, OPTION_NO_IONS) ? EQC_PRODUCTS_NO_IONS : 0) |
           (has_option(arguments, OPTION_NO_CONDENSED) ? EQC_PRODUCTS_NO_CONDENSED : 0);
}

static char **names_in(const Chemistry *chemistry, const Arguments *arguments, Option option)
{
    g_autofree char *text = option_joined(arguments, option);
    return eqc_database_split_names(chemistry->database, text);
}

/* Takes `next`, which is NULL after an error. */
static gboolean replace_mixture(Chemistry *chemistry, EqcMixture *next)
{
    g_clear_object(&chemistry->mixture);
    chemistry->mixture = next;
    return next != NULL;
}

static gboolean take_species(Chemistry *chemistry, GStrvBuilder *names, GError **error)
{
    g_auto(GStrv) list = g_strv_builder_end(names);
    return replace_mixture(chemistry, eqc_mixture_new_from_database((const char *const *)list,
                                                                    chemistry->database, error));
}

static gboolean is_file_name(const Chemistry *chemistry, const char *name)
{
    if (!strchr(name, '.') ||
        !g_regex_match_simple("\\.(ya?ml|cti|ck|inp|dat|txt|thermo?)$", name, G_REGEX_CASELESS, 0))
        return FALSE;
    g_autoptr(EqcSubstance) known = eqc_database_lookup(chemistry->database, name, NULL);
    return known == NULL;
}

static gboolean take_named_species(Chemistry *chemistry, const Arguments *arguments, GError **error)
{
    g_auto(GStrv) typed = names_in(chemistry, arguments, OPTION_SPECIES);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    chemistry->listed = TRUE;
    for (char **name = typed; *name; name++) {
        if (is_file_name(chemistry, *name))
            return fail(error, "%s names a file, not a species: type --database %s --species all",
                        *name, *name);
        if (!g_str_equal(*name, "all")) {
            g_strv_builder_add(names, *name);
            continue;
        }
        if (!has_option(arguments, OPTION_DATABASE))
            return fail(error, "all stands for the species of --database; with no --species, the "
                               "products are all that the feed's elements form");
        g_auto(GStrv) added = eqc_database_list_mechanism(chemistry->database, error);
        if (!added)
            return FALSE;
        if (!*added)
            return fail(error, "--database has only reactants, and no species that may form");
        g_strv_builder_addv(names, (const char **)added);
        chemistry->listed = FALSE;
    }
    if (!has_option(arguments, OPTION_SPECIES))
        g_strv_builder_add(names, "air11");
    return take_species(chemistry, names, error);
}

/* The products of all the gases. */
static EqcMixture *automatic_mixture(const Chemistry *chemistry, EqcProducts products,
                                     GError **error)
{
    EqcReactants *const gases[] = {chemistry->feed, chemistry->driver, chemistry->acceleration};
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (size_t i = 0; i < G_N_ELEMENTS(gases); i++)
        if (gases[i])
            g_strv_builder_addv(names, (const char **)eqc_reactants_get_names(gases[i]));
    g_auto(GStrv) list = g_strv_builder_end(names);
    const guint count = g_strv_length(list);
    g_autofree double *ones = g_new(double, count);
    for (guint i = 0; i < count; i++)
        ones[i] = 1;
    g_autoptr(EqcReactants) all =
        eqc_reactants_new((const char *const *)list, ones, count, EQC_BASIS_MOLES, error);
    return all ? eqc_mixture_new_from_reactants(all, products, chemistry->database, error) : NULL;
}

static gboolean choose_species(Chemistry *chemistry, const Arguments *arguments, GError **error)
{
    EqcProducts products = wanted_products(arguments);
    gboolean is_atmosphere = has_option(arguments, OPTION_ALTITUDE) && !has_feed(arguments);
    chemistry->may_grow = !has_option(arguments, OPTION_SPECIES) && !is_atmosphere;
    if (chemistry->may_grow)
        return replace_mixture(chemistry,
                               automatic_mixture(chemistry, products | chemistry->needed, error));
    return (take_named_species(chemistry, arguments, error) &&
            (!products || replace_mixture(chemistry, eqc_mixture_with_products(
                                                         chemistry->mixture, products, error)))) ||
           blame_option(OPTION_SPECIES, error);
}

static gboolean omit_and_fix(Chemistry *chemistry, const Arguments *arguments, GError **error)
{
    g_auto(GStrv) omitted = names_in(chemistry, arguments, OPTION_OMIT);
    if (!replace_mixture(chemistry,
                         eqc_mixture_omit(chemistry->mixture, (const char *const *)omitted, error)))
        return blame_option(OPTION_OMIT, error);
    g_auto(GStrv) fixed = names_in(chemistry, arguments, OPTION_FIX);
    for (char **name = fixed; *name; name++)
        g_array_append_vals(chemistry->totals, &(double){NAN}, 1);
    return replace_mixture(
               chemistry, eqc_mixture_fix(chemistry->mixture, (const char *const *)fixed, error)) ||
           blame_option(OPTION_FIX, error);
}

/* Reads "NAME[:COEFFICIENT]... [=TOTAL]". */
static gboolean add_constraint(Chemistry *chemistry, const char *text, GError **error)
{
    g_autofree char *sum = g_strdup(text);
    double total = NAN;
    if (!cut_number(sum, '=', &total, error))
        return FALSE;
    g_array_append_val(chemistry->totals, total);
    g_auto(GStrv) names = eqc_database_split_names(chemistry->database, sum);
    guint count = g_strv_length(names);
    if (count == 0)
        return fail(error, "the sum names no species");
    g_autofree double *coefficients = g_new(double, count);
    for (guint i = 0; i < count; i++) {
        coefficients[i] = 1;
        if (!cut_number(names[i], ':', &coefficients[i], error))
            return FALSE;
    }
    return replace_mixture(chemistry,
                           eqc_mixture_constrain(chemistry->mixture, (const char *const *)names,
                                                 coefficients, count, error));
}

static gboolean configure_solver(EqcSolver *solver, const Arguments *arguments, GError **error)
{
    static const char *const instruction_sets[] = {"best", "portable", "avx2", "avx512", NULL};
    static const char *const methods[] = {"default", "cea", NULL};
    unsigned instruction_set = EQC_INSTRUCTION_SET_BEST, transport = EQC_TRANSPORT_METHOD_DEFAULT;
    double threads = MIN(g_get_num_processors(), MAX_THREADS);
    if (!option_choice(arguments, OPTION_INSTRUCTION_SET, instruction_sets, &instruction_set,
                       error) ||
        !option_choice(arguments, OPTION_TRANSPORT, methods, &transport, error) ||
        !option_number(arguments, OPTION_THREADS, DIMENSION_NONE, &threads, error))
        return FALSE;
    if (threads < 1 || threads > MAX_THREADS || threads != floor(threads))
        return fail(error, "--threads takes a whole number from 1 to %d", MAX_THREADS);
    eqc_solver_set_threads(solver, (guint)threads);
    eqc_solver_set_transport(solver, transport);
    return !has_option(arguments, OPTION_INSTRUCTION_SET) ||
           eqc_solver_force_instruction_set(solver, instruction_set, error);
}

gboolean chemistry_make_solver(Chemistry *chemistry, const Arguments *arguments, GError **error)
{
    g_clear_object(&chemistry->solver);
    g_clear_pointer(&chemistry->totals, g_array_unref);
    chemistry->totals = g_array_new(FALSE, FALSE, sizeof(double));
    if (!choose_species(chemistry, arguments, error) || !omit_and_fix(chemistry, arguments, error))
        return FALSE;
    const char *text;
    for (guint i = 0; (text = option_text_at(arguments, OPTION_CONSTRAIN, i)); i++)
        if (!add_constraint(chemistry, text, error))
            return blame_option(OPTION_CONSTRAIN, error);
    chemistry->solver = eqc_solver_new(chemistry->mixture);
    return configure_solver(chemistry->solver, arguments, error);
}

void chemistry_clear(Chemistry *chemistry)
{
    g_clear_object(&chemistry->solver);
    g_clear_pointer(&chemistry->totals, g_array_unref);
    g_clear_object(&chemistry->mixture);
    g_clear_pointer(&chemistry->feed, eqc_reactants_unref);
    g_clear_pointer(&chemistry->driver, eqc_reactants_unref);
    g_clear_pointer(&chemistry->acceleration, eqc_reactants_unref);
    g_clear_object(&chemistry->database);
}
