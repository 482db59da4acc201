#include "conditions.h"

#include "write/output.h"

#include <math.h>

/* The numeric options that are not simply an input of the library. */
static const Axis indirect_axes[] = {
    {OPTION_ALTITUDE, EQC_INPUT_TEMPERATURE, "altitude", .unit = "m"},
    {OPTION_LOADING_DENSITY, EQC_INPUT_DENSITY, "loading_density", .unit = "kg/m3"},
    {OPTION_MACH, EQC_INPUT_VELOCITY, "mach", .unit = ""},
    {OPTION_OF, EQC_INPUT_MIXTURE_RATIO, "of", .unit = ""},
    {OPTION_PHI, EQC_INPUT_MIXTURE_RATIO, "phi", .unit = ""},
};

/* Whether the option takes numbers; if so, `axis` lacks only their values. */
static gboolean describe_axis(Option option, Axis *axis)
{
    for (size_t i = 0; i < G_N_ELEMENTS(indirect_axes); i++) {
        if (indirect_axes[i].option == option) {
            *axis = indirect_axes[i];
            return TRUE;
        }
    }
    EqcInput input;
    if (!option_input(option, &input))
        return FALSE;
    *axis = (Axis){option, input, eqc_input_get_name(input), .unit = eqc_input_get_unit(input)};
    return TRUE;
}

static gboolean add_axis(Conditions *conditions, Option option, const char *text, GError **error)
{
    Axis *axis = &conditions->axes[conditions->axis_count];
    if (!describe_axis(option, axis))
        return TRUE;
    conditions->axis_count++;
    axis->period = 1;
    axis->is_sought = option == OPTION_OF && g_ascii_strcasecmp(text, "best") == 0;
    if (axis->is_sought) {
        axis->series.count = 1;
        return TRUE;
    }
    if (!series_read(&axis->series, text, dimension_of(axis->unit), error))
        return blame_option(option, error);
    if (axis->series.some_bare && axis->series.some_converted)
        tell("note: in \"%s\", a number with no unit of its own is in %s", text, axis->unit);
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
        if (conditions->axes[i].option == option)
            return &conditions->axes[i];
    return NULL;
}

static gboolean pose_state(const Conditions *conditions, Problem *problem,
                           const Arguments *arguments, GError **error)
{
    InputSet set = 0;
    for (size_t i = 0; i < conditions->axis_count; i++)
        set |= INPUT_BIT(conditions->axes[i].input) & state_inputs();
    const EqcMode pair = pair_of_set(set);
    if (pair != NO_PAIR)
        return problem_set_pair(problem, pair, arguments, error);
    if (has_option(arguments, OPTION_LOADING_DENSITY))
        return fail(error, "--loading-density takes only the feed's --T");
    if (has_option(arguments, OPTION_HOLD))
        return fail(error, "--hold needs the feed's --T and --p, and no other pair");
    g_autofree char *pairs = name_pairs(), *given = name_inputs(set, " with --");
    return fail(error, "the state needs one pair of %s%s%s%s", pairs, set ? ", not --" : "", given,
                set && !(set & (set - 1)) ? " alone" : "");
}

static EqcFlowKind flow_kind(const Arguments *arguments)
{
    const gboolean is_driven = has_option(arguments, OPTION_DRIVER);
    switch (arguments->command) {
    case COMMAND_NOZZLE: return EQC_FLOW_KIND_NOZZLE;
    case COMMAND_TUBE: return EQC_FLOW_KIND_SHOCK_TUBE;
    case COMMAND_TUNNEL:
        return is_driven ? EQC_FLOW_KIND_DRIVEN_SHOCK_TUNNEL : EQC_FLOW_KIND_SHOCK_TUNNEL;
    case COMMAND_EXPANSION_TUBE:
        return is_driven ? EQC_FLOW_KIND_DRIVEN_EXPANSION_TUBE : EQC_FLOW_KIND_EXPANSION_TUBE;
    case COMMAND_DETONATION: return EQC_FLOW_KIND_DETONATION;
    case COMMAND_ROCKET:
        return has_option(arguments, OPTION_CONTRACTION_RATIO) ||
                       has_option(arguments, OPTION_CHAMBER_MASS_FLUX)
                   ? EQC_FLOW_KIND_FINITE_ROCKET
                   : EQC_FLOW_KIND_ROCKET;
    default: break;
    }
    if (has_option(arguments, OPTION_WAVE_ANGLE) || has_option(arguments, OPTION_DEFLECTION))
        return EQC_FLOW_KIND_OBLIQUE_SHOCK;
    if (has_option(arguments, OPTION_REFLECTED))
        return EQC_FLOW_KIND_REFLECTED_SHOCK;
    if (has_option(arguments, OPTION_STAGNATION))
        return EQC_FLOW_KIND_STAGNATION;
    return has_option(arguments, OPTION_PITOT) || has_option(arguments, OPTION_NOSE_RADIUS)
               ? EQC_FLOW_KIND_PITOT
               : EQC_FLOW_KIND_SHOCK;
}

static gboolean pose_flow(const Conditions *conditions, Problem *problem,
                          const Arguments *arguments, GError **error)
{
    Command command = arguments->command;
    problem->is_flow = TRUE;
    problem->kind = flow_kind(arguments);
    static const Option needed[] = {OPTION_T, OPTION_P};
    for (size_t i = 0; i < G_N_ELEMENTS(needed); i++)
        if (!conditions_axis(conditions, needed[i]) && !has_option(arguments, OPTION_ALTITUDE) &&
            !(needed[i] == OPTION_P && has_option(arguments, OPTION_RHO)))
            return fail(error, "%s needs --%s%s", commands[command].name, options[needed[i]].name,
                        takes_option(command, OPTION_ALTITUDE) ? ", or --altitude" : "");
    if (has_option(arguments, OPTION_P) && has_option(arguments, OPTION_RHO))
        return fail(error, "give --p or --rho, not both");
    if (command == COMMAND_TUBE && !has_option(arguments, OPTION_DRIVER))
        return fail(error, "tube needs --driver; with none, use shock --reflected");
    static const Option beyond[] = {OPTION_ACCELERATION, OPTION_ACCELERATION_T,
                                    OPTION_ACCELERATION_P};
    for (size_t i = 0; i < G_N_ELEMENTS(beyond); i++)
        if (takes_option(command, beyond[i]) && !has_option(arguments, beyond[i]))
            return fail(error, "%s needs --%s", commands[command].name, options[beyond[i]].name);
    if (takes_option(command, OPTION_VELOCITY) && !has_option(arguments, OPTION_VELOCITY) &&
        !has_option(arguments, OPTION_MACH) && !has_option(arguments, OPTION_DRIVER_P))
        return fail(error, "%s needs --velocity or --mach%s", commands[command].name,
                    takes_option(command, OPTION_DRIVER_P) ? ", or a --driver-p" : "");
    return TRUE;
}

gboolean conditions_read(Conditions *conditions, Problem *problem, const Arguments *arguments,
                         GError **error)
{
    conditions->count = 1;
    Command command = arguments->command;
    gboolean starts_cold =
        command == COMMAND_ROCKET || command == COMMAND_DETONATION || holds_energy(arguments);
    if (starts_cold && !has_option(arguments, OPTION_T) &&
        !add_axis(conditions, OPTION_T, ROOM_TEMPERATURE, error))
        return FALSE;
    for (size_t i = 0; i < arguments->count; i++)
        if (!add_axis(conditions, arguments->order[i], option_text(arguments, arguments->order[i]),
                      error))
            return FALSE;
    return command == COMMAND_SOLVE ? pose_state(conditions, problem, arguments, error)
                                    : pose_flow(conditions, problem, arguments, error);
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
    if (axis->option == OPTION_ALTITUDE)
        return set_altitudes(batch, values, count, error);
    return eqc_batch_set_values(batch, axis->input, values, count, error);
}

/* The gas ahead of a flow: the unreacted feed, except where no wave sets it off. */
static EqcBatch *solve_upstream(const Conditions *conditions, const Problem *problem, size_t first,
                                size_t count, GError **error)
{
    Problem upstream = {.chemistry = problem->chemistry,
                        .mode =
                            conditions_axis(conditions, OPTION_RHO) ? EQC_MODE_T_RHO : EQC_MODE_TP};
    upstream.options =
        problem->kind == EQC_FLOW_KIND_STAGNATION ? problem->options : EQC_OPTIONS_FROZEN;
    g_autoptr(EqcBatch) batch = problem_new_batch(&upstream, count, error);
    for (size_t i = 0; batch && i < conditions->axis_count; i++) {
        EqcInput input = conditions->axes[i].input;
        gboolean matters = input == EQC_INPUT_TEMPERATURE || input == EQC_INPUT_PRESSURE ||
                           input == EQC_INPUT_DENSITY || input == EQC_INPUT_MIXTURE_RATIO;
        if (matters && !conditions->axes[i].is_sought &&
            !set_axis(batch, &conditions->axes[i], first, error))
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
        if (axis != mach && !axis->is_sought && !set_axis(batch, axis, first, error))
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
