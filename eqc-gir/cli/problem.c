#include "problem.h"

#include <math.h>
#include <string.h>

gboolean problem_set_pair(Problem *problem, EqcMode pair, const Arguments *arguments,
                          GError **error)
{
    problem->mode = pair;
    const char *typed = option_text(arguments, OPTION_HOLD);
    if (!holds_energy(arguments))
        return TRUE;
    if (pair == EQC_MODE_T_RHO && (!typed || is_one_of(typed, "uv"))) {
        problem->mode = EQC_MODE_HOLD_U_RHO;
        return TRUE;
    }
    g_autoptr(GString) choices = g_string_new(NULL);
    for (problem->mode = 0; pair_set(problem->mode); problem->mode++) {
        const char *hold =
            problem->mode == EQC_MODE_HOLD_U_RHO ? NULL : eqc_mode_get_hold(problem->mode);
        if (hold && is_one_of(typed, hold))
            return pair_set(problem->mode) == pair_set(pair) ||
                   fail(error, "--hold needs the feed's T and p or, for uv, T and rho");
        if (hold)
            g_string_append_printf(choices, "%s%s", choices->len ? " or " : "", hold);
    }
    return fail(error, "--hold takes %s, not \"%s\"", choices->str, typed);
}

gboolean problem_read_options(Problem *problem, const Arguments *arguments, const char *usual,
                              GError **error)
{
    problem->options =
        (has_option(arguments, OPTION_FROZEN) ? EQC_OPTIONS_FROZEN : 0) |
        (has_option(arguments, OPTION_FROZEN_AT_THROAT) ? EQC_OPTIONS_FROZEN_AT_THROAT : 0) |
        (has_option(arguments, OPTION_STRONG) ? EQC_OPTIONS_STRONG : 0) |
        (has_option(arguments, OPTION_SUBSONIC) ? EQC_OPTIONS_SUBSONIC : 0);
    problem->verify = has_option(arguments, OPTION_VERIFY);
    problem->variables = g_ptr_array_new();
    if (problem->verify && !problem->is_flow && problem->options & EQC_OPTIONS_FROZEN)
        return fail(error, "give --frozen or --verify, not both: a frozen state is no equilibrium");
    variables_add(problem->variables, usual);
    if (has_option(arguments, OPTION_TRANSPORT))
        variables_add(problem->variables, "viscosity conductivity prandtl");
    g_autofree char *more = option_joined(arguments, OPTION_COLUMNS);
    return variables_add_typed(problem->variables, more, problem->is_flow, &problem->lists_notes,
                               error) ||
           blame_option(OPTION_COLUMNS, error);
}

size_t problem_width(const Problem *problem, EqcShape shape)
{
    EqcMixture *mixture = problem->chemistry.mixture;
    switch (shape) {
    case EQC_SHAPE_SCALAR: return 1;
    case EQC_SHAPE_SPECIES: return g_strv_length((char **)eqc_mixture_get_species(mixture));
    default:
        return g_strv_length((char **)eqc_mixture_get_elements(mixture)) +
               eqc_mixture_get_n_constraints(mixture);
    }
}

char *problem_item_name(const Problem *problem, EqcShape shape, size_t index)
{
    EqcMixture *mixture = problem->chemistry.mixture;
    if (shape == EQC_SHAPE_SPECIES)
        return g_strdup(eqc_mixture_get_species(mixture)[index]);
    const char *const *elements = eqc_mixture_get_elements(mixture);
    size_t element_count = g_strv_length((char **)elements);
    return index < element_count ? g_strdup(elements[index])
                                 : g_strdup_printf("constraint%zu", index - element_count + 1);
}

size_t problem_chunk_size(const Problem *problem)
{
    enum {
        VALUES = 1 << 16,
        FEWEST = 16
    };
    size_t width = 1;
    for (guint i = 0; i < problem->variables->len; i++)
        width += problem_width(problem, ((const Variable *)problem->variables->pdata[i])->shape);
    return MAX(FEWEST, VALUES / width);
}

EqcBatch *problem_new_batch(const Problem *problem, size_t count, GError **error)
{
    const Chemistry *chemistry = &problem->chemistry;
    const GArray *totals = chemistry->totals;
    g_autoptr(EqcBatch) batch = problem->is_flow
                                    ? eqc_batch_new_flows(chemistry->mixture, problem->kind, count)
                                    : eqc_batch_new(chemistry->mixture, problem->mode, count);
    if (!eqc_batch_set_options(batch, problem->options, error) ||
        !eqc_batch_set_reactants(batch, chemistry->feed, error) ||
        (problem->is_flow &&
         (!eqc_batch_set_driver(batch, chemistry->driver, error) ||
          !eqc_batch_set_acceleration_gas(batch, chemistry->acceleration, error))) ||
        (totals->len > 0 && !eqc_batch_set_values(batch, EQC_INPUT_CONSTRAINT_TOTALS,
                                                  (const void *)totals->data, totals->len, error)))
        return NULL;
    return g_steal_pointer(&batch);
}

void problem_clear(Problem *problem)
{
    chemistry_clear(&problem->chemistry);
    g_clear_pointer(&problem->variables, g_ptr_array_unref);
}

static gboolean fetch(Results *results, EqcVariable variable, GError **error)
{
    gsize length;
    results->values[variable] = eqc_batch_get_values(results->batch, variable, &length, error);
    return results->values[variable] != NULL;
}

static gboolean certify_state(Results *results, size_t row, GError **error)
{
    g_autoptr(EqcState) state = eqc_batch_get_state(results->batch, row, 0, error);
    g_autoptr(EqcCertificate) certificate = state ? eqc_state_verify(state, error) : NULL;
    if (certificate)
        results->certificates[row] = *certificate;
    return certificate != NULL;
}

static gboolean certify_flow(Results *results, size_t condition, GError **error)
{
    g_autoptr(GPtrArray) stations = eqc_batch_verify_flow(results->batch, condition, error);
    for (guint i = 0; stations && i < stations->len; i++)
        results->certificates[condition * stations->len + i] =
            *(EqcCertificate *)stations->pdata[i];
    return stations != NULL;
}

/* A condition with no answer gets NaN. */
static gboolean certify(Results *results, const Problem *problem, GError **error)
{
    const size_t stations = results->station_count;
    results->certificates = g_new0(EqcCertificate, results->count * stations);
    for (size_t row = 0; row < results->count * stations; row++)
        for (size_t i = 0; i < FLOW_MEASURES; i++)
            G_STRUCT_MEMBER(double, &results->certificates[row], measures[i].offset) = NAN;
    for (size_t condition = 0; condition < results->count; condition++)
        if (results_status(results, (condition + 1) * stations - 1) == 0 &&
            !(problem->is_flow ? certify_flow(results, condition, error)
                               : certify_state(results, condition, error)))
            return FALSE;
    return TRUE;
}

gboolean results_solve(Results *results, const Problem *problem, EqcBatch *batch, GError **error)
{
    *results = (Results){
        .batch = g_object_ref(batch),
        .count = eqc_batch_get_count(batch),
        .station_count =
            problem->is_flow ? g_strv_length((char **)eqc_batch_get_stations(batch)) : 1,
    };
    for (EqcShape shape = 0; shape < G_N_ELEMENTS(results->widths); shape++)
        results->widths[shape] = problem_width(problem, shape);
    const Variable *const *wanted = (const Variable *const *)problem->variables->pdata;
    for (guint i = 0; i < problem->variables->len; i++)
        if (!eqc_batch_require(batch, wanted[i]->id, NULL, error))
            return FALSE;
    if (!eqc_solver_solve_batch(problem->chemistry.solver, batch, NULL, error))
        return FALSE;
    for (guint i = 0; i < problem->variables->len; i++)
        if (!fetch(results, wanted[i]->id, error))
            return FALSE;
    if (problem->is_flow && /* for the figures of a view */
        !(fetch(results, EQC_VARIABLE_WAVE_SPEED, error) &&
          fetch(results, EQC_VARIABLE_TAILORING, error)))
        return FALSE;
    if (problem_is_rocket(problem))
        results->ratios =
            eqc_batch_dup_mixture_ratios(batch, EQC_BLEND_OXIDISER_TO_FUEL, &(gsize){0}, NULL);
    return fetch(results, EQC_VARIABLE_STATUS, error) &&
           (results->notes = eqc_batch_get_notes(batch, NULL, error)) &&
           (!problem->verify || certify(results, problem, error));
}

gboolean results_check(const Results *results, size_t condition, GError **error)
{
    g_autoptr(GError) failure = NULL;
    if (results_status(results, (condition + 1) * results->station_count - 1) != 0 &&
        !eqc_batch_check_row(results->batch, condition, &failure)) {
        g_autofree char *message = in_our_words(failure->message);
        g_set_error_literal(error, failure->domain, failure->code, message);
        return FALSE;
    }
    if (!results->certificates || results_certificate(results, condition).passed)
        return TRUE;
    g_autofree char *kinds = kinds_in_row(results->notes, condition);
    g_set_error(error, EQC_ERROR, EQC_ERROR_NOT_CONVERGED, "the answer fails its certificate; %s",
                strstr(kinds, "phase-range") ? "see the note on a phase's data"
                                             : "please report this input");
    return FALSE;
}

void results_clear(Results *results)
{
    g_clear_object(&results->batch);
    g_clear_pointer(&results->ratios, g_free);
    g_clear_pointer(&results->notes, g_ptr_array_unref);
    g_clear_pointer(&results->certificates, g_free);
}
