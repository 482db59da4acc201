#include "variables.h"

#include "parse/units.h"

#define STANDARD_GRAVITY 9.80665 /* m/s2 */

static const Variable aliases[] = {
    {"isp", "Isp", "m/s", EQC_VARIABLE_VELOCITY, .scope = SCOPE_STATION},
    {"wave_angle:deg", "Wave angle", "deg", EQC_VARIABLE_WAVE_ANGLE, .scope = SCOPE_TABLE, DEGREE},
    {"deflection:deg", "Deflection", "deg", EQC_VARIABLE_DEFLECTION, .scope = SCOPE_TABLE, DEGREE},
    {"isp:s", "Isp", "s", EQC_VARIABLE_VELOCITY, .scope = SCOPE_TABLE, STANDARD_GRAVITY},
    {"isp_vacuum:s", "Vacuum Isp", "s", EQC_VARIABLE_ISP_VACUUM, .scope = SCOPE_TABLE,
     STANDARD_GRAVITY},
    {"isp_ambient:s", "Ambient Isp", "s", EQC_VARIABLE_ISP_AMBIENT, .scope = SCOPE_TABLE,
     STANDARD_GRAVITY},
};

typedef enum {
    PLACE_PAIRS, /* what can fix a state */
    PLACE_STATE,
    PLACE_STATION,
    PLACE_SPECIES,
    PLACE_POTENTIALS,
    PLACE_REPORT,
} Place;

static Place place_of(const Variable *variable)
{
    if (variable->id == EQC_VARIABLE_ITERATIONS || variable->id == EQC_VARIABLE_EXTRAPOLATED)
        return PLACE_REPORT;
    if (variable->shape != EQC_SHAPE_SCALAR)
        return variable->shape == EQC_SHAPE_SPECIES ? PLACE_SPECIES : PLACE_POTENTIALS;
    if (variable->scope != SCOPE_STATE)
        return PLACE_STATION;
    return is_one_of(variable->name, "T|p|rho|h|u|s") ? PLACE_PAIRS : PLACE_STATE;
}

static int by_place(gconstpointer first, gconstpointer second, G_GNUC_UNUSED gpointer data)
{
    return (int)place_of(first) - (int)place_of(second);
}

static void list_variables(Variable *list)
{
    int count = 0;
    for (EqcVariable id = 0; eqc_variable_get_name(id); id++)
        if (id != EQC_VARIABLE_STATUS && id != EQC_VARIABLE_SAFEGUARDED)
            list[count++] = (Variable){eqc_variable_get_name(id),
                                       eqc_variable_get_label(id),
                                       eqc_variable_get_unit(id),
                                       id,
                                       eqc_variable_needs_station(id) ? SCOPE_STATION : SCOPE_STATE,
                                       .shape = eqc_variable_get_shape(id)};
    for (size_t i = 0; i < G_N_ELEMENTS(aliases); i++)
        list[count++] = aliases[i];
    /* Its successor, g_sort_array(), needs GLib 2.82. */
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    g_qsort_with_data(list, count, sizeof *list, by_place, NULL);
    G_GNUC_END_IGNORE_DEPRECATIONS
}

const Variable *all_variables(void)
{
    static Variable list[MOST_VARIABLES];
    if (!list->name)
        list_variables(list);
    return list;
}

const Variable *variable_named(const char *name)
{
    for (const Variable *variable = all_variables(); variable->name; variable++)
        if (g_str_equal(variable->name, name))
            return variable;
    return NULL;
}

gboolean is_offered(const Variable *variable, gboolean of_flow)
{
    return variable->scope == SCOPE_STATE || (of_flow && variable->scope == SCOPE_STATION);
}

static gboolean fail_unknown(const char *name, gboolean of_flow, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (const Variable *variable = all_variables(); variable->name; variable++)
        if (is_offered(variable, of_flow))
            g_string_append_printf(known, " %s", variable->name);
    return fail(error, "unknown name \"%s\": choose from%s " NOTES_COLUMN, name, known->str);
}

static void add_once(GPtrArray *list, const Variable *variable)
{
    if (variable && !g_ptr_array_find(list, variable, NULL))
        g_ptr_array_add(list, (gpointer)variable);
}

void variables_add(GPtrArray *list, const char *names)
{
    g_auto(GStrv) words = g_strsplit(names, " ", -1);
    for (char **word = words; *word; word++)
        add_once(list, variable_named(*word));
}

gboolean variables_add_typed(GPtrArray *list, const char *names, gboolean of_flow, gboolean *notes,
                             GError **error)
{
    g_auto(GStrv) words = g_strsplit_set(names, " ,", -1);
    for (char **word = words; *word; word++) {
        const Variable *variable = variable_named(*word);
        if (g_str_equal(*word, NOTES_COLUMN))
            *notes = TRUE;
        else if (**word && !(variable && is_offered(variable, of_flow)))
            return fail_unknown(*word, of_flow, error);
        add_once(list, variable);
    }
    return TRUE;
}
