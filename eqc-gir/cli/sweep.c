/* eqc solve and the flows: one condition, or every combination of several, a chunk at a time. */
#include "commands.h"
#include "write/grid.h"
#include "write/report.h"

#include <math.h>

typedef void Visitor(Report *report, Point point);

typedef struct {
    Report report;
    ExitStatus status;
    size_t extrapolated;
} Sweep;

static void sweep_clear(Sweep *sweep)
{
    Report *report = &sweep->report;
    problem_clear(&report->problem);
    conditions_clear(&report->conditions);
    g_string_free(report->text, TRUE);
    g_free(report->peaks);
    g_clear_pointer(&report->shown, g_array_unref);
    g_clear_pointer(&report->columns, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sweep, sweep_clear)

static Visitor *choose_writer(const Arguments *arguments, const Conditions *conditions)
{
    if (has_option(arguments, OPTION_JSON))
        return write_json;
    if (has_option(arguments, OPTION_CSV))
        return write_csv;
    return conditions->count > 1 ? write_summary : write_table;
}

static char *usual_variables(const Problem *problem, Visitor *writer)
{
    const View *view = view_of(problem);
    if (writer == write_csv)
        return g_strdup(view->csv);
    if (writer != write_json)
        return g_strdup(writer == write_table ? view->table : view->summary);
    GString *all = g_string_new(NULL);
    for (const Variable *variable = all_variables(); variable->name; variable++)
        if (is_offered(variable, problem->is_flow))
            g_string_append_printf(all, "%s ", variable->name);
    return g_string_free(all, FALSE);
}

static gboolean read_chemistry(Report *report, const Arguments *arguments, GError **error)
{
    Chemistry *chemistry = &report->problem.chemistry;
    /* Each batch replaces the blend's ratio with its own. */
    return chemistry_read_database(chemistry, arguments, error) &&
           chemistry_read_feed(chemistry, arguments, 1, error) &&
           chemistry_make_solver(chemistry, arguments, error);
}

static void trace(G_GNUC_UNUSED EqcSolver *solver, guint64 row, guint iteration,
                  gboolean safeguarded, double temperature, double residual,
                  G_GNUC_UNUSED gpointer data)
{
    fprintf(stderr, "row %" G_GUINT64_FORMAT "  iteration %3u  T %14.7f K  residual %.3e%s\n",
            row + 1, iteration, temperature, residual, safeguarded ? "  safeguarded" : "");
}

static void tell_failure(const Conditions *conditions, size_t condition, const GError *failure)
{
    g_autoptr(GString) place = g_string_new(NULL);
    for (const Axis *axis = conditions->axes; axis < conditions->axes + conditions->axis_count;
         axis++) {
        if (axis->series.count == 1)
            continue;
        Figure value = figure(axis_value(axis, condition), 7);
        g_string_append_printf(place, "%s%s = %s%s%s", place->len ? ", " : "at ", axis->name,
                               value.text, *axis->unit ? " " : "", axis->unit);
    }
    tell("%s%s%s%s", place->str, place->len ? ": " : "", failure->message,
         failure->code == EQC_ERROR_BAD_ANGLE ? "; for degrees, write 20deg" : "");
}

/* Tells of any failure. Returns whether there is something to write. */
static gboolean review(Sweep *sweep, Point point)
{
    const Conditions *conditions = &sweep->report.conditions;
    g_autoptr(GError) failure = NULL;
    if (results_check(point.results, point.index, &failure))
        return TRUE;
    tell_failure(conditions, point.condition, failure);
    sweep->status = MAX(sweep->status,
                        eqc_status_is_bad_input(failure->code) ? EXIT_BAD_INPUT : EXIT_NO_SOLUTION);
    return conditions->count > 1 || !eqc_status_is_bad_input(failure->code);
}

/* With no `output`, this is a rehearsal that says nothing. */
static gboolean visit_all(Sweep *sweep, Visitor *visit, Output *output, GError **error)
{
    Report *report = &sweep->report;
    size_t total = report->conditions.count, chunk = problem_chunk_size(&report->problem);
    for (size_t first = 0; first < total; first += chunk) {
        g_auto(Results) results = {0};
        if (!conditions_solve(&report->conditions, &report->problem, first,
                              MIN(chunk, total - first), &results, error))
            return FALSE;
        for (size_t i = 0; i < results.count; i++) {
            Point point = {&results, i, first + i};
            if (!output || review(sweep, point))
                visit(report, point);
        }
        if (!output)
            continue;
        sweep->extrapolated += results_count_extrapolated(&results);
        if (!output_write(output, report->text, error))
            return FALSE;
    }
    return TRUE;
}

ExitStatus run_sweep(const Arguments *arguments, Output *output, GError **error)
{
    g_auto(Sweep) sweep = {.report = {.text = g_string_new(NULL), .cutoff = NAN}};
    Report *report = &sweep.report;
    if (!conditions_read(&report->conditions, &report->problem, arguments, error))
        return EXIT_BAD_INPUT;
    Visitor *writer = choose_writer(arguments, &report->conditions);
    g_autofree char *usual = usual_variables(&report->problem, writer);
    if (!problem_read_options(&report->problem, arguments, usual, error) ||
        !option_number(arguments, OPTION_CUTOFF, DIMENSION_MOLES, &report->cutoff, error) ||
        !read_chemistry(report, arguments, error) ||
        (writer == write_summary && !visit_all(&sweep, report_observe, NULL, error)))
        return EXIT_BAD_INPUT;
    if (has_option(arguments, OPTION_VERBOSE))
        g_signal_connect(report->problem.chemistry.solver, "iteration", G_CALLBACK(trace), NULL);
    if (!visit_all(&sweep, writer, output, error))
        return EXIT_BAD_INPUT;

    if (sweep.extrapolated > 0 && report->conditions.count > 1)
        tell("note: at %zu of %zu points " EXTRAPOLATION_NOTE, sweep.extrapolated,
             report->conditions.count);
    else if (sweep.extrapolated > 0)
        tell("note: " EXTRAPOLATION_NOTE);
    return sweep.status;
}
