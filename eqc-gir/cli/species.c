/* eqc species: what the database holds. */
#include "chemistry.h"
#include "commands.h"
#include "write/csv.h"
#include "write/grid.h"
#include "write/json.h"

#include <math.h>
#include <string.h>

enum {
    MOLAR_MASS,
    T_MIN,
    T_MAX,
    STANDARD_PRESSURE,
    TEMPERATURE,
    CP,
    ENTHALPY,
    ENTROPY,
    PROPERTY_COUNT
};

static const struct {
    const char *key, *title, *unit;
} properties[PROPERTY_COUNT] = {
    {"molar_mass", "Molar mass", "kg/mol"},
    {"T_min", "From", "K"},
    {"T_max", "To", "K"},
    {"standard_pressure", NULL, NULL},
    {"T", "T", "K"},
    {"molar_cp", "cp", "J/(mol K)"},
    {"molar_h", "h", "J/mol"},
    {"molar_s", "s", "J/(mol K)"},
};

/* One species at one temperature. What it lacks is NaN. */
typedef struct {
    EqcSubstance *substance;
    double values[PROPERTY_COUNT];
} Entry;

static gboolean describe(Entry *entry, double temperature, GError **error)
{
    double *values = entry->values;
    gsize count;
    g_autofree double *breakpoints = eqc_substance_get_breakpoints(entry->substance, &count);
    if (!eqc_substance_evaluate(entry->substance, temperature, &values[CP], &values[ENTHALPY],
                                &values[ENTROPY], error))
        return blame_option(OPTION_T, error);
    values[MOLAR_MASS] = eqc_substance_get_molar_mass(entry->substance);
    values[STANDARD_PRESSURE] = eqc_substance_get_standard_pressure(entry->substance);
    values[T_MIN] = count ? breakpoints[0] : NAN;
    values[T_MAX] = count ? breakpoints[count - 1] : NAN;
    values[TEMPERATURE] = count ? temperature : NAN;
    if (count == 0)
        values[CP] = NAN;
    return TRUE;
}

static char *formula_of(EqcSubstance *substance)
{
    g_auto(GStrv) elements = eqc_substance_get_elements(substance);
    GString *formula = g_string_new(NULL);
    for (char **element = elements; *element; element++) {
        double atoms = eqc_substance_get_atoms(substance, *element);
        g_string_append_printf(formula, "%s%s", formula->len ? " " : "", *element);
        if (atoms != 1)
            g_string_append_printf(formula, "%g", atoms);
    }
    return g_string_free(formula, FALSE);
}

static const char *phase_of(EqcSubstance *substance)
{
    return eqc_substance_is_condensed(substance) ? "condensed" : "gas";
}

static void append_json(GString *text, const Entry *entry, size_t index, size_t count)
{
    g_autoptr(JsonObject) object = json_object_new();
    json_object_set_string_member(object, "name", eqc_substance_get_name(entry->substance));
    JsonObject *formula = put_object(object, "formula");
    g_auto(GStrv) elements = eqc_substance_get_elements(entry->substance);
    for (char **element = elements; *element; element++)
        put_number(formula, *element, eqc_substance_get_atoms(entry->substance, *element));
    json_object_set_string_member(object, "phase", phase_of(entry->substance));
    json_object_set_boolean_member(object, "product", eqc_substance_is_product(entry->substance));
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        put_number(object, properties[i].key, entry->values[i]);
    append_json_item(text, object, index, count);
}

static void append_csv(GString *csv, const Entry *entry, size_t index)
{
    if (index == 0) {
        g_string_append(csv, "name,formula,phase,product");
        for (size_t i = 0; i < PROPERTY_COUNT; i++)
            g_string_append_printf(csv, ",%s", properties[i].key);
        g_string_append_c(csv, '\n');
    }
    g_autofree char *formula = formula_of(entry->substance);
    csv_text(csv, eqc_substance_get_name(entry->substance));
    csv_text(csv, formula);
    csv_text(csv, phase_of(entry->substance));
    csv_number(csv, eqc_substance_is_product(entry->substance));
    for (size_t i = 0; i < PROPERTY_COUNT; i++)
        csv_number(csv, entry->values[i]);
    csv->str[csv->len - 1] = '\n';
}

static void add_titles(Grid *grid)
{
    static const char *const words[] = {"Name", "Formula", "Phase"};
    for (int line = 0; line < 2; line++) {
        grid_row(grid);
        for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
            grid_text(grid, line == 0 ? words[i] : "");
        for (size_t i = 0; i < PROPERTY_COUNT; i++)
            if (properties[i].title)
                grid_text(grid, line == 0 ? properties[i].title : properties[i].unit);
    }
}

static void add_row(Grid *grid, const Entry *entry, size_t index)
{
    if (index == 0)
        add_titles(grid);
    g_autofree char *formula = formula_of(entry->substance);
    g_autofree char *phase =
        g_strconcat(phase_of(entry->substance),
                    eqc_substance_is_product(entry->substance) ? "" : " reactant", NULL);
    grid_row(grid);
    grid_text(grid, eqc_substance_get_name(entry->substance));
    grid_text(grid, formula);
    grid_text(grid, phase);
    for (size_t i = 0; i < PROPERTY_COUNT; i++) {
        /* An element's fit misses its zero of enthalpy by a rounding error, which is no news. */
        double value = entry->values[i];
        if (properties[i].title)
            grid_number(grid, i == ENTHALPY ? round(value * 10) / 10 : value, 7);
    }
}

static char **candidates(EqcDatabase *database, const Arguments *arguments, GError **error)
{
    if (!has_option(arguments, OPTION_ELEMENTS)) {
        if (!wanted_products(arguments))
            return eqc_database_list(database);
        fail(error, "--ions and --condensed add to the gases of --elements");
        return NULL;
    }
    g_auto(GStrv) elements =
        eqc_database_split_names(database, option_text(arguments, OPTION_ELEMENTS));
    g_autoptr(EqcMixture) mixture = eqc_mixture_new_from_elements(
        (const char *const *)elements, wanted_products(arguments), database, error);
    return mixture ? g_strdupv((char **)eqc_mixture_get_species(mixture)) : NULL;
}

/* For names in lower case. */
static char *glob_of(const char *pattern)
{
    g_autofree char *lower = g_ascii_strdown(pattern, -1);
    return g_strdup_printf(strpbrk(lower, "*?") ? "%s" : "*%s*", lower);
}

/* What `pattern` names exactly comes first. */
static GPtrArray *matches(EqcDatabase *database, char **names, const char *pattern, GError **error)
{
    g_autofree char *glob = glob_of(pattern);
    g_autoptr(GError) unknown = NULL;
    g_autoptr(EqcSubstance) exact = eqc_database_lookup(database, pattern, NULL);
    g_autoptr(EqcReactants) parts = exact ? NULL : spell_out_name(database, pattern, &unknown);
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    guint first_count = 0;
    for (char **name = names; *name; name++) {
        g_autofree char *folded = g_ascii_strdown(*name, -1);
        if (exact ? g_str_equal(*name, eqc_substance_get_name(exact))
                  : parts && g_strv_contains(eqc_reactants_get_names(parts), *name))
            g_ptr_array_insert(found, (gint)first_count++, *name);
        else if (g_pattern_match_simple(glob, folded))
            g_ptr_array_add(found, *name);
    }
    if (found->len > 0)
        return g_steal_pointer(&found);
    if (unknown && !strpbrk(pattern, "*?"))
        g_propagate_error(error, g_steal_pointer(&unknown));
    else
        fail(error, "no species matches \"%s\"", pattern);
    return NULL;
}

static gboolean list(EqcDatabase *database, const GPtrArray *names, const Series *temperatures,
                     const Arguments *arguments, GString *text, GError **error)
{
    enum {
        MOST_ENTRIES = 100000
    };
    if (temperatures->count > MOST_ENTRIES / names->len)
        return fail(error, "the species and temperatures give more than the limit of %d rows",
                    MOST_ENTRIES);
    size_t count = names->len * temperatures->count;
    g_auto(Grid) grid = grid_new(3);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(EqcSubstance) substance =
            eqc_database_lookup(database, names->pdata[i / temperatures->count], error);
        Entry entry = {.substance = substance};
        if (!substance ||
            !describe(&entry, series_value(temperatures, i % temperatures->count), error))
            return FALSE;
        if (has_option(arguments, OPTION_JSON))
            append_json(text, &entry, i, count);
        else if (has_option(arguments, OPTION_CSV))
            append_csv(text, &entry, i);
        else
            add_row(&grid, &entry, i);
    }
    grid_write(&grid, text);
    return TRUE;
}

/* The everyday names that match, with what they stand for. */
static gboolean list_propellants(EqcDatabase *database, const char *pattern, GString *text,
                                 GError **error)
{
    g_autofree char *glob = glob_of(pattern);
    g_auto(GStrv) names = eqc_reactants_list_everyday_names();
    g_auto(Grid) grid = grid_new(2);
    for (char **name = names; *name; name++) {
        g_autofree char *folded = g_ascii_strdown(*name, -1);
        g_autoptr(EqcReactants) parts =
            g_pattern_match_simple(glob, folded) ? spell_out_name(database, *name, NULL) : NULL;
        if (!parts)
            continue;
        gsize count;
        const double *shares = eqc_reactants_get_amounts(parts, &count);
        g_autoptr(GString) meaning = g_string_new(NULL);
        for (gsize k = 0; k < count; k++) {
            g_string_append_printf(meaning, "%s%s", k ? " " : "",
                                   eqc_reactants_get_names(parts)[k]);
            if (count > 1)
                g_string_append_printf(meaning, ":%.4g%%", 100 * shares[k]);
        }
        grid_row(&grid);
        grid_text(&grid, *name);
        grid_text(&grid, meaning->str);
    }
    grid_write(&grid, text);
    return text->len > 0 || fail(error, "no everyday name matches \"%s\"", pattern);
}

ExitStatus run_species(const Arguments *arguments, Output *output, GError **error)
{
    g_auto(Chemistry) chemistry = {0};
    g_auto(Series) temperatures = {0};
    const char *typed = option_text(arguments, OPTION_T);
    if (!series_read(&temperatures, typed ? typed : ROOM_TEMPERATURE, DIMENSION_TEMPERATURE,
                     error)) {
        blame_option(OPTION_T, error);
        return EXIT_BAD_INPUT;
    }
    if (!chemistry_read_database(&chemistry, arguments, error))
        return EXIT_BAD_INPUT;
    g_autoptr(GPtrArray) notes = eqc_database_get_notes(chemistry.database);
    for (guint i = 0; i < notes->len; i++)
        tell("note: %s", eqc_note_get_text(notes->pdata[i]));
    g_autofree char *pattern = argument_to_utf8(arguments->operand ? arguments->operand : "*");
    g_autoptr(GString) text = g_string_new(NULL);
    if (has_option(arguments, OPTION_PROPELLANTS))
        return list_propellants(chemistry.database, pattern, text, error) &&
                       output_write(output, text, error)
                   ? EXIT_SOLVED
                   : EXIT_BAD_INPUT;
    g_auto(GStrv) names = candidates(chemistry.database, arguments, error);
    g_autoptr(GPtrArray) found = names ? matches(chemistry.database, names, pattern, error) : NULL;
    gboolean done = found &&
                    list(chemistry.database, found, &temperatures, arguments, text, error) &&
                    output_write(output, text, error);
    return done ? EXIT_SOLVED : EXIT_BAD_INPUT;
}
