/* The core's tables, by the values of the GObject enumerations. */
#include "links.h"

#include <eqc-gir/tables.h>

/* The row of a variable; for a value that is no variable, one with no text. */
static const eqc_quantity_info *describe_variable(EqcVariable variable)
{
    static const struct {
        EqcVariable variable;
        eqc_quantity_info info;
    } reported[] = {
        {EQC_VARIABLE_STATUS, {"status", .label = "Status", "", "0, or the row's error code"}},
        {EQC_VARIABLE_ITERATIONS,
         {"iterations", .label = "Iterations", "", "how many Newton iterations the solve took"}},
        {EQC_VARIABLE_SAFEGUARDED,
         {"safeguarded", .label = "Safeguarded", "", "whether the solve left the vector path"}},
        {EQC_VARIABLE_EXTRAPOLATED,
         {"extrapolated", .label = "Extrapolated", "",
          "whether a species with X > 1e-6 is outside its fitted range of temperature"}},
        {EQC_VARIABLE_HEATING_VALUE,
         {"heating_value", .label = "Lower heating value", "J/kg",
          "heat of the whole feed's complete combustion, with the water as vapour"}},
        {EQC_VARIABLE_HIGHER_HEATING_VALUE,
         {"higher_heating_value", .label = "Higher heating value", "J/kg",
          "heat of the whole feed's complete combustion, with the water as liquid"}},
    };
    static const eqc_quantity_info none;
    const eqc_quantity_info *quantity =
        eqc_describe_quantity(linked_row(&eqc_links()->variables, variable));
    for (gsize i = 0; !quantity && i < G_N_ELEMENTS(reported); i++)
        if (reported[i].variable == variable)
            return &reported[i].info;
    return quantity ? quantity : &none;
}

static const eqc_input_info *describe_input(EqcInput input)
{
    static const eqc_input_info none;
    const eqc_input_info *info = eqc_describe_input(linked_row(&eqc_links()->inputs, input));
    return info ? info : &none;
}

/**
 * eqc_variable_get_name:
 * @variable: any value
 *
 * Its name in Python, JSON and the command, such as `rho`.
 *
 * The variables are numbered from 0 with no gaps, so a loop until this is %NULL lists them.
 *
 * Returns: (nullable): the name, or %NULL if there is no such variable
 *
 * Since: 1.1
 */
const char *eqc_variable_get_name(EqcVariable variable)
{
    return describe_variable(variable)->name;
}

/**
 * eqc_variable_get_label:
 * @variable: any value
 *
 * Its title in a table or on an axis, such as `Density`.
 *
 * Returns: (nullable): the label, or %NULL if there is no such variable
 *
 * Since: 1.1
 */
const char *eqc_variable_get_label(EqcVariable variable)
{
    return describe_variable(variable)->label;
}

/**
 * eqc_variable_get_unit:
 * @variable: any value
 *
 * Its SI unit, such as `kg/m3`. That of a pure number is empty.
 *
 * Returns: (nullable): the unit, or %NULL if there is no such variable
 *
 * Since: 1.1
 */
const char *eqc_variable_get_unit(EqcVariable variable)
{
    return describe_variable(variable)->unit;
}

/**
 * eqc_variable_get_help:
 * @variable: any value
 *
 * What it is, in a line.
 *
 * Returns: (nullable): the help, or %NULL if there is no such variable
 *
 * Since: 1.1
 */
const char *eqc_variable_get_help(EqcVariable variable)
{
    return describe_variable(variable)->help;
}

/**
 * eqc_variable_get_shape:
 * @variable: a variable
 *
 * How many values a state has of it.
 *
 * Returns: the shape
 *
 * Since: 1.1
 */
EqcShape eqc_variable_get_shape(EqcVariable variable)
{
    switch (describe_variable(variable)->extent) {
    case EQC_PER_SPECIES: return EQC_SHAPE_SPECIES;
    case EQC_PER_BALANCE: return EQC_SHAPE_POTENTIALS;
    default: return EQC_SHAPE_SCALAR;
    }
}

/**
 * eqc_variable_needs_station:
 * @variable: a variable
 *
 * Whether only a station of a flow has it.
 *
 * Returns: %TRUE if it is NaN in any other state
 *
 * Since: 1.1
 */
gboolean eqc_variable_needs_station(EqcVariable variable)
{
    return describe_variable(variable)->stations_only != 0;
}

/**
 * eqc_variable_is_transport:
 * @variable: a variable
 *
 * Whether it comes from the viscosity or a conductivity, and so depends on
 * [property@Eqc.Solver:transport].
 *
 * Returns: %TRUE if it does
 *
 * Since: 1.1
 */
gboolean eqc_variable_is_transport(EqcVariable variable)
{
    return describe_variable(variable)->transport != 0;
}

/**
 * eqc_input_get_name:
 * @input: any value
 *
 * Its name in Python and the command, such as `exit_p`.
 *
 * The inputs are numbered from 0 with no gaps, so a loop until this is %NULL lists them.
 *
 * Returns: (nullable): the name, or %NULL if there is no such input
 *
 * Since: 1.1
 */
const char *eqc_input_get_name(EqcInput input)
{
    return describe_input(input)->name;
}

/**
 * eqc_input_get_unit:
 * @input: any value
 *
 * Its SI unit. That of a pure number is empty.
 *
 * Returns: (nullable): the unit, or %NULL if there is no such input
 *
 * Since: 1.1
 */
const char *eqc_input_get_unit(EqcInput input)
{
    return describe_input(input)->unit;
}

/**
 * eqc_input_get_help:
 * @input: any value
 *
 * What it is, in a line.
 *
 * Returns: (nullable): the help, or %NULL if there is no such input
 *
 * Since: 1.1
 */
const char *eqc_input_get_help(EqcInput input)
{
    return describe_input(input)->help;
}

/**
 * eqc_mode_get_inputs:
 * @mode: any value
 * @first: (out): the first input that it takes
 * @second: (out): the second
 *
 * The inputs that fix a state in this mode.
 *
 * The modes are numbered from 0 with no gaps, so a loop until this fails lists them.
 *
 * Returns: whether there is such a mode
 *
 * Since: 1.1
 */
gboolean eqc_mode_get_inputs(EqcMode mode, EqcInput *first, EqcInput *second)
{
    const table_links *links = eqc_links();
    const eqc_pair_info *pair = eqc_describe_pair(linked_row(&links->modes, mode));
    for (EqcInput input = 0; pair && input < links->inputs.count; input++) {
        const eqc_input row = links->inputs.row[input];
        if (row == pair->first)
            *first = input;
        if (row == pair->second)
            *second = input;
    }
    return pair != NULL;
}

/**
 * eqc_mode_get_hold:
 * @mode: any value
 *
 * What the feed keeps as it reacts, in a mode whose inputs describe it before it does.
 *
 * Returns: (nullable): `hp` or `uv`; %NULL for any other mode
 *
 * Since: 1.1
 */
const char *eqc_mode_get_hold(EqcMode mode)
{
    const eqc_pair_info *pair = eqc_describe_pair(linked_row(&eqc_links()->modes, mode));
    return pair ? pair->hold : NULL;
}

/**
 * eqc_flow_kind_get_stations:
 * @kind: any value
 *
 * Its stations, in order. A value that is no kind of flow has none.
 *
 * Returns: (transfer none) (array zero-terminated=1): their names
 *
 * Since: 1.1
 */
const char *const *eqc_flow_kind_get_stations(EqcFlowKind kind)
{
    static const char *const none[] = {NULL};
    const table_links *links = eqc_links();
    return linked_row(&links->flow_kinds, kind) == NO_LINK ? none : links->stations[kind];
}

/**
 * eqc_flow_kind_get_station_help:
 * @kind: any value
 * @station: its place, from 0
 *
 * What a station is, in a line.
 *
 * Returns: (nullable): the help, or %NULL if there is no such station
 *
 * Since: 1.1
 */
const char *eqc_flow_kind_get_station_help(EqcFlowKind kind, guint station)
{
    const eqc_station_info *info =
        eqc_describe_station(linked_row(&eqc_links()->flow_kinds, kind), station);
    return info ? info->help : NULL;
}

/**
 * eqc_flow_kind_get_main_station:
 * @kind: a kind of flow
 *
 * The station that is its result: the exit where there is one, or else the last.
 *
 * Returns: the station's place, from 0
 *
 * Since: 1.1
 */
guint eqc_flow_kind_get_main_station(EqcFlowKind kind)
{
    const eqc_process_info *info = eqc_describe_process(linked_row(&eqc_links()->flow_kinds, kind));
    return info ? (guint)info->main_station : 0;
}
