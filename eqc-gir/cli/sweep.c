/* eqc solve and the flows: one condition, or every combination of several, a chunk at a time. */
#include "commands.h"
#include "plot/plot.h"
#include "write/grid.h"
#include "write/report.h"

#include <math.h>

typedef void Writer(Report *report, Point point);

typedef struct {
    Report report;
    ExitStatus status;
    GArray *tallies; /* of the notes, by condition */
    Plot *plot;      /* NULL unless one is asked for */
} Sweep;

static void sweep_clear(Sweep *sweep)
{
    Report *report = &sweep->report;
    problem_clear(&report->problem);
    conditions_clear(&report->conditions);
    g_string_free(report->text, TRUE);
    g_array_unref(sweep->tallies);
    plot_free(sweep->plot);
    g_free(report->peaks);
    g_clear_pointer(&report->shown, g_array_unref);
    g_clear_pointer(&report->columns, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sweep, sweep_clear)

static Writer *choose_writer(const Arguments *arguments, const Conditions *conditions)
{
    if (has_option(arguments, OPTION_JSON))
        return write_json;
    if (has_option(arguments, OPTION_CSV))
        return write_csv;
    return conditions->count > 1 ? write_summary : write_table;
}

static char *usual_variables(const Report *report, Writer *writer)
{
    const Problem *problem = &report->problem;
    const gboolean has_ambient = conditions_axis(&report->conditions, OPTION_AMBIENT_P) != NULL;
    const View *view = view_of(problem);
    const char *heating =
        conditions_axis(&report->conditions, OPTION_NOSE_RADIUS) ? " heat_flux" : "";
    if (writer == write_csv)
        return g_strconcat(view->csv, heating, has_ambient ? " " AMBIENT_FIGURES : NULL, NULL);
    if (writer != write_json)
        return g_strconcat(writer == write_table ? view->table : view->summary, heating,
                           has_ambient ? " isp_ambient isp_ambient:s " AMBIENT_FIGURES : NULL,
                           NULL);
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

/* The values that are swept, such as "T = 300 K, p = 1 Pa"; empty if there is one condition. */
static char *name_condition(const Conditions *conditions, size_t condition)
{
    GString *place = g_string_new(NULL);
    for (const Axis *axis = conditions->axes; axis < conditions->axes + conditions->axis_count;
         axis++) {
        if (axis->series.count == 1)
            continue;
        Figure value = figure(axis_value(axis, condition), 7);
        g_string_append_printf(place, "%s%s = %s%s%s", place->len ? ", " : "", axis->name,
                               value.text, *axis->unit ? " " : "", axis->unit);
    }
    return g_string_free(place, FALSE);
}

static void tell_failure(const Conditions *conditions, size_t condition, const GError *failure)
{
    g_autofree char *place = name_condition(conditions, condition);
    tell("%s%s%s%s%s", *place ? "at " : "", place, *place ? ": " : "", failure->message,
         failure->code == EQC_ERROR_BAD_ANGLE ? "; for degrees, write 20deg" : "");
}

static void tell_notes(const Sweep *sweep)
{
    const Conditions *conditions = &sweep->report.conditions;
    for (guint i = 0; i < sweep->tallies->len; i++) {
        const Tally *tally = &g_array_index(sweep->tallies, Tally, i);
        g_autofree char *first = name_condition(conditions, tally->places.first[0]);
        g_autofree char *last = name_condition(conditions, tally->places.latest);
        const gboolean several = tally->places.count > 1;
        g_autofree char *where =
            g_strdup_printf("at %" G_GUINT64_FORMAT " of %zu points (%s%s%s%s), ",
                            tally->places.count, conditions->count, several ? "the first at " : "",
                            first, several ? "; the last at " : "", several ? last : "");
        tell_note(tally, conditions->count > 1 ? where : "");
    }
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

static gboolean solve_chunk(const Report *report, size_t first, Results *results, GError **error)
{
    const size_t count =
        MIN(problem_chunk_size(&report->problem), report->conditions.count - first);
    return conditions_solve(&report->conditions, &report->problem, first, count, results, error);
}

/* Solves every condition before any is written: to find what an automatic list lacks, in which case
 * it starts again with a longer one, and for a table, to find the species that it shows. */
static gboolean look_ahead(Report *report, const Arguments *arguments, gboolean for_table,
                           Results *last, GError **error)
{
    Chemistry *chemistry = &report->problem.chemistry;
    for (size_t first = 0; first < report->conditions.count;) {
        results_clear(last);
        if (!solve_chunk(report, first, last, error))
            return FALSE;
        const EqcProducts missing = eqc_batch_get_missing_products(last->batch, NULL, NULL);
        if (missing) {
            chemistry->needed |= missing;
            g_clear_pointer(&report->peaks, g_free);
            first = 0;
            if (!chemistry_make_solver(chemistry, arguments, error))
                return FALSE;
            continue;
        }
        for (size_t i = 0; for_table && i < last->count; i++)
            report_observe(report, (Point){last, i, first + i});
        first += last->count;
    }
    return TRUE;
}

static void plot_point(Plot *plot, const Conditions *conditions, Point point)
{
    double given[OPTION_COUNT];
    for (size_t i = 0; i < conditions->axis_count; i++)
        given[i] = point_value(point, &conditions->axes[i]);
    plot_add(plot, point.results, point.index, given);
}

static gboolean start_plot(Sweep *sweep, const Arguments *arguments, GError **error)
{
    const Conditions *conditions = &sweep->report.conditions;
    if (!has_option(arguments, OPTION_PLOT))
        return TRUE;
    if (conditions->count < 2 || conditions->count > MOST_PLOTTED)
        return fail(
            error, "--plot needs a sweep of 2 to %d points: give some option a range, as in 2:3:21",
            MOST_PLOTTED);
    if (!(sweep->plot = plot_new(&sweep->report.problem, arguments, error)))
        return FALSE;
    for (const Axis *axis = conditions->axes; axis < conditions->axes + conditions->axis_count;
         axis++)
        plot_add_input(sweep->plot, axis->name, axis->unit, axis->is_sought);
    return TRUE;
}

/* `results` may hold the whole sweep already. */
static gboolean write_all(Sweep *sweep, Writer *write, Results *results, Output *output,
                          GError **error)
{
    Report *report = &sweep->report;
    for (size_t first = 0; first < report->conditions.count; first += results->count) {
        if (!results->batch || results->count < report->conditions.count) {
            results_clear(results);
            if (!solve_chunk(report, first, results, error))
                return FALSE;
        }
        for (size_t i = 0; i < results->count; i++) {
            Point point = {results, i, first + i};
            if (review(sweep, point))
                write(report, point);
            if (sweep->plot)
                plot_point(sweep->plot, &report->conditions, point);
        }
        tallies_add(sweep->tallies, results->notes, NULL, first);
        if (!output_write(output, report->text, error))
            return FALSE;
    }
    return TRUE;
}

ExitStatus run_sweep(const Arguments *arguments, Output *output, GError **error)
{
    g_auto(Sweep)
        sweep = {.report = {.text = g_string_new(NULL), .cutoff = NAN}, .tallies = tallies_new()};
    Report *report = &sweep.report;
    if (!conditions_read(&report->conditions, &report->problem, arguments, error))
        return EXIT_BAD_INPUT;
    Writer *writer = choose_writer(arguments, &report->conditions);
    g_autofree char *usual = usual_variables(report, writer);
    if (!problem_read_options(&report->problem, arguments, usual, error) ||
        !option_number(arguments, OPTION_CUTOFF, DIMENSION_MOLES, &report->cutoff, error) ||
        !start_plot(&sweep, arguments, error) || !read_chemistry(report, arguments, error))
        return EXIT_BAD_INPUT;
    g_auto(Results) results = {0};
    const gboolean for_table = writer == write_summary;
    if ((for_table || report->problem.chemistry.may_grow) &&
        !look_ahead(report, arguments, for_table, &results, error))
        return EXIT_BAD_INPUT;
    if (has_option(arguments, OPTION_VERBOSE)) {
        results_clear(&results); /* so that they are solved again, with the trace */
        g_signal_connect(report->problem.chemistry.solver, "iteration", G_CALLBACK(trace), NULL);
    }
    if (!write_all(&sweep, writer, &results, output, error))
        return EXIT_BAD_INPUT;
    tell_notes(&sweep);
    return !sweep.plot || plot_draw(sweep.plot, error) ? sweep.status : EXIT_BAD_INPUT;
}
