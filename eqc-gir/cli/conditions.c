#include "conditions.h"

#include "write/output.h"

#include <math.h>

/* Those of the state come first, in the order of StateVariable. */
static const Quantity quantities[] = {
    {OPTION_T, "T", "K", DIMENSION_TEMPERATURE, EQC_INPUT_TEMPERATURE},
    {OPTION_P, "p", "Pa", DIMENSION_PRESSURE, EQC_INPUT_PRESSURE},
    {OPTION_RHO, "rho", "kg/m3", DIMENSION_DENSITY, EQC_INPUT_DENSITY},
    {OPTION_H, "h", "J/kg", DIMENSION_ENERGY, EQC_INPUT_ENTHALPY},
    {OPTION_U, "u", "J/kg", DIMENSION_ENERGY, EQC_INPUT_ENERGY},
    {OPTION_S, "s", "J/(kg K)", DIMENSION_ENTROPY, EQC_INPUT_ENTROPY},
    {OPTION_ALTITUDE, "altitude", "m", DIMENSION_LENGTH, EQC_INPUT_TEMPERATURE},
    {OPTION_VELOCITY, "velocity", "m/s", DIMENSION_SPEED, EQC_INPUT_VELOCITY},
    {OPTION_MACH, "mach", "", DIMENSION_NONE, EQC_INPUT_VELOCITY},
    {OPTION_WAVE_ANGLE, "wave_angle", "rad", DIMENSION_ANGLE, EQC_INPUT_WAVE_ANGLE},
    {OPTION_DEFLECTION, "deflection", "rad", DIMENSION_ANGLE, EQC_INPUT_DEFLECTION},
    {OPTION_SUPPLY_P, "supply_p", "Pa", DIMENSION_PRESSURE, EQC_INPUT_SUPPLY_PRESSURE},
    {OPTION_AREA_RATIO, "area_ratio", "", DIMENSION_NONE, EQC_INPUT_AREA_RATIO},
    {OPTION_EXIT_P, "exit_p", "Pa", DIMENSION_PRESSURE, EQC_INPUT_EXIT_PRESSURE},
    {OPTION_PRESSURE_RATIO, "pressure_ratio", "", DIMENSION_NONE, EQC_INPUT_PRESSURE_RATIO},
    {OPTION_OF, "of", "", DIMENSION_NONE, EQC_INPUT_MIXTURE_RATIO},
    {OPTION_PHI, "phi", "", DIMENSION_NONE, EQC_INPUT_MIXTURE_RATIO},
};

static gboolean add_axis(Conditions *conditions, const Quantity *quantity, const char *text,
                         GError **error)
{
    Axis *axis = &conditions->axes[conditions->axis_count++];
    *axis = (Axis){.quantity = quantity, .period = 1};
    if (!series_read(&axis->series, text, quantity->dimension, error))
        return blame_option(quantity->option, error);
    if (axis->series.some_bare && axis->series.some_converted)
        tell("note: in \"%s\", a number with no unit of its own is in %s", text, quantity->unit);
    if (axis->series.count > SERIES_MAX_POINTS / conditions->count)
        return fail(error, "the ranges give more than the limit of %d points", SERIES_MAX_POINTS);
    conditions->count *= axis->series.count;
    for (Axis *slower = conditions->axes; slower < axis; slower++)
        slower->period *= axis->series.count;
    return TRUE;
}

const Axis *conditions_axis(const Conditions *conditions, Option option)
{
    for (size_t i = 0; i < conditions->axis_count; i++)
        if (conditions->axes[i].quantity->option == option)
            return &conditions->axes[i];
    return NULL;
}

static gboolean pose_state(const Conditions *conditions, Problem *problem,
                           const Arguments *arguments, GError **error)
{
    unsigned set = 0;
    g_autoptr(GString) given = g_string_new(NULL);
    for (StateVariable variable = 0; variable < STATE_COUNT; variable++) {
        if (conditions_axis(conditions, quantities[variable].option)) {
            set |= 1U << variable;
            g_string_append_printf(given, "%s--%s", given->len ? " with " : ", not ",
                                   quantities[variable].name);
        }
    }
    Pair pair = pair_of_set(set);
    if (pair < PAIR_COUNT)
        return problem_set_pair(problem, pair, arguments, error);
    if (has_option(arguments, OPTION_HOLD))
        return fail(error, "--hold needs the feed's --T and --p, and no other pair");
    return fail(error, "the state needs one pair of " PAIR_NAMES "%s%s", given->str,
                set && !(set & (set - 1)) ? " alone" : "");
}

static EqcFlowKind flow_kind(const Arguments *arguments)
{
    switch (arguments->command) {
    case COMMAND_NOZZLE: return EQC_FLOW_KIND_NOZZLE;
    case COMMAND_TUNNEL: return EQC_FLOW_KIND_SHOCK_TUNNEL;
    case COMMAND_DETONATION: return EQC_FLOW_KIND_DETONATION;
    case COMMAND_ROCKET: return EQC_FLOW_KIND_ROCKET;
    default: break;
    }
    if (has_option(arguments, OPTION_WAVE_ANGLE) || has_option(arguments, OPTION_DEFLECTION))
        return EQC_FLOW_KIND_OBLIQUE_SHOCK;
    if (has_option(arguments, OPTION_REFLECTED))
        return EQC_FLOW_KIND_REFLECTED_SHOCK;
    if (has_option(arguments, OPTION_STAGNATION))
        return EQC_FLOW_KIND_STAGNATION;
    return has_option(arguments, OPTION_PITOT) ? EQC_FLOW_KIND_PITOT : EQC_FLOW_KIND_SHOCK;
}

static gboolean pose_flow(const Conditions *conditions, Problem *problem,
                          const Arguments *arguments, GError **error)
{
    Command command = arguments->command;
    problem->is_flow = TRUE;
    problem->kind = flow_kind(arguments);
    for (Option option = OPTION_T; option <= OPTION_P; option++)
        if (!conditions_axis(conditions, option) && !has_option(arguments, OPTION_ALTITUDE))
            return fail(error, "%s needs --%s%s", commands[command].name, options[option].name,
                        takes_option(command, OPTION_ALTITUDE) ? ", or --altitude" : "");
    if (takes_option(command, OPTION_VELOCITY) && !has_option(arguments, OPTION_VELOCITY) &&
        !has_option(arguments, OPTION_MACH))
        return fail(error, "%s needs --velocity or --mach", commands[command].name);
    return TRUE;
}

gboolean conditions_read(Conditions *conditions, Problem *problem, const Arguments *arguments,
                         GError **error)
{
    conditions->count = 1;
    Command command = arguments->command;
    gboolean starts_cold = command == COMMAND_ROCKET || command == COMMAND_DETONATION ||
                           has_option(arguments, OPTION_HOLD);
    if (starts_cold && !has_option(arguments, OPTION_T) &&
        !add_axis(conditions, &quantities[STATE_T], ROOM_TEMPERATURE, error))
        return FALSE;
    for (size_t i = 0; i < arguments->count; i++)
        for (size_t k = 0; k < G_N_ELEMENTS(quantities); k++)
            if (quantities[k].option == arguments->order[i] &&
                !add_axis(conditions, &quantities[k], option_text(arguments, arguments->order[i]),
                          error))
                return FALSE;
    return (command == COMMAND_SOLVE ? pose_state : pose_flow)(conditions, problem, arguments,
                                                               error);
}

static double *axis_values(const Axis *axis, size_t first, size_t count)
{
    double *values = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        values[i] = axis_value(axis, first + i);
    return values;
}

static gboolean set_altitudes(EqcBatch *batch, const double *altitudes, size_t count,
                              GError **error)
{
    g_autofree double *temperatures = g_new(double, count);
    g_autofree double *pressures = g_new(double, count);
    for (size_t i = 0; i < count; i++)
        if (!eqc_standard_atmosphere(altitudes[i], &temperatures[i], &pressures[i], error))
            return blame_option(OPTION_ALTITUDE, error);
    return eqc_batch_set_values(batch, EQC_INPUT_TEMPERATURE, temperatures, count, error) &&
           eqc_batch_set_values(batch, EQC_INPUT_PRESSURE, pressures, count, error);
}

static gboolean set_axis(EqcBatch *batch, const Axis *axis, size_t first, GError **error)
{
    size_t count = eqc_batch_get_count(batch);
    g_autofree double *values = axis_values(axis, first, count);
    if (axis->quantity->option == OPTION_ALTITUDE)
        return set_altitudes(batch, values, count, error);
    return eqc_batch_set_values(batch, axis->quantity->input, values, count, error);
}

/* The gas ahead of a flow: the unreacted feed, except where no wave sets it off. */
static EqcBatch *solve_upstream(const Conditions *conditions, const Problem *problem, size_t first,
                                size_t count, GError **error)
{
    Problem upstream = {.chemistry = problem->chemistry, .mode = EQC_MODE_TP};
    upstream.options =
        problem->kind == EQC_FLOW_KIND_STAGNATION ? problem->options : EQC_OPTIONS_FROZEN;
    g_autoptr(EqcBatch) batch = problem_new_batch(&upstream, count, error);
    for (size_t i = 0; batch && i < conditions->axis_count; i++) {
        EqcInput input = conditions->axes[i].quantity->input;
        gboolean matters = input == EQC_INPUT_TEMPERATURE || input == EQC_INPUT_PRESSURE ||
                           input == EQC_INPUT_MIXTURE_RATIO;
        if (matters && !set_axis(batch, &conditions->axes[i], first, error))
            return NULL;
    }
    if (!batch || !eqc_solver_solve_batch(problem->chemistry.solver, batch, NULL, error))
        return NULL;
    return g_steal_pointer(&batch);
}

static gboolean set_mach_numbers(EqcBatch *batch, const Axis *axis, size_t first,
                                 EqcBatch *upstream, GError **error)
{
    gsize count;
    const double *sound_speeds =
        eqc_batch_get_values(upstream, EQC_VARIABLE_SOUND_SPEED, &count, error);
    if (!sound_speeds)
        return FALSE;
    g_autofree double *velocities = axis_values(axis, first, count);
    for (size_t i = 0; i < count; i++)
        if (!isnan(sound_speeds[i])) /* otherwise the flow will fail too, and say why */
            velocities[i] *= sound_speeds[i];
    return eqc_batch_set_values(batch, EQC_INPUT_VELOCITY, velocities, count, error);
}

gboolean conditions_solve(const Conditions *conditions, const Problem *problem, size_t first,
                          size_t count, Results *results, GError **error)
{
    g_autoptr(EqcBatch) batch = problem_new_batch(problem, count, error);
    if (!batch)
        return FALSE;
    const Axis *mach = conditions_axis(conditions, OPTION_MACH);
    for (const Axis *axis = conditions->axes; axis < conditions->axes + conditions->axis_count;
         axis++)
        if (axis != mach && !set_axis(batch, axis, first, error))
            return FALSE;
    if (mach) {
        g_autoptr(EqcBatch) upstream = solve_upstream(conditions, problem, first, count, error);
        if (!upstream || !set_mach_numbers(batch, mach, first, upstream, error))
            return FALSE;
    }
    return results_solve(results, problem, batch, error);
}

void conditions_clear(Conditions *conditions)
{
    for (size_t i = 0; i < conditions->axis_count; i++)
        series_clear(&conditions->axes[i].series);
}
