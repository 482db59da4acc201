/* A sweep as a table for people to read, with one line a condition. */
#include "grid.h"
#include "report.h"

#include <stdio.h>
#include <string.h>

#define LEAST_SHOWN 1e-6

enum {
    MOST_SHOWN = 6,
    DIGITS = 6,
    LEAST_WIDTH = 11, /* 1.23456e-07 */
};

/* A swept option, or one value of a variable at a station. */
typedef struct {
    const Axis *axis;
    const Variable *variable;
    size_t station, item;
    char *title;
    const char *unit;
    double scale; /* as a variable's */
    int width;
} Column;

static void clear_column(gpointer column)
{
    g_free(((Column *)column)->title);
}

/* Takes the title. */
static void add_column(GArray *columns, Column column)
{
    column.width = MAX(LEAST_WIDTH, (int)strlen(column.title));
    g_array_append_val(columns, column);
}

static void add_variable(Report *report, const Results *results, const Variable *variable,
                         size_t station)
{
    Column column = {
        .variable = variable, .station = station, .unit = variable->unit, .scale = variable->scale};
    g_autofree char *name = g_strndup(variable->name, strcspn(variable->name, ":"));
    if (variable->shape == EQC_SHAPE_SCALAR) {
        gboolean needs_station = results->station_count > 2 && variable->scope == SCOPE_STATE;
        column.title = needs_station ? g_strconcat(eqc_batch_get_stations(results->batch)[station],
                                                   " ", name, NULL)
                                     : g_strdup(name);
        add_column(report->columns, column);
        return;
    }
    gboolean by_species = variable->shape == EQC_SHAPE_SPECIES;
    size_t count = by_species ? report->shown->len : results->widths[variable->shape];
    for (size_t k = 0; k < count; k++) {
        column.item = by_species ? g_array_index(report->shown, size_t, k) : k;
        g_autofree char *item = problem_item_name(&report->problem, variable->shape, column.item);
        column.title = g_strconcat(name, "_", item, NULL);
        add_column(report->columns, column);
    }
}

static void add_axes(Report *report)
{
    const Problem *problem = &report->problem;
    for (size_t i = 0; i < report->conditions.axis_count; i++) {
        const Axis *axis = &report->conditions.axes[i];
        const Variable *namesake = variable_named(axis->name);
        gboolean is_repeated = namesake && g_ptr_array_find(problem->variables, namesake, NULL);
        if ((axis->series.count == 1 && !axis->is_sought) ||
            (is_repeated && is_echoed(problem, axis)))
            continue;
        gboolean is_angle = dimension_of(axis->unit) == DIMENSION_ANGLE;
        add_column(report->columns,
                   (Column){
                       .axis = axis,
                       .title = g_strconcat(is_repeated ? "given " : "", axis->name, NULL),
                       .unit = is_angle ? "deg" : axis->unit,
                       .scale = is_angle ? DEGREE : 0,
                   });
    }
}

/* Whether the variable is an angle that has its column already. */
static gboolean is_swept_angle(const Conditions *conditions, const Variable *variable)
{
    const Axis *axis = NULL;
    if (variable->id == EQC_VARIABLE_WAVE_ANGLE)
        axis = conditions_axis(conditions, OPTION_WAVE_ANGLE);
    else if (variable->id == EQC_VARIABLE_DEFLECTION)
        axis = conditions_axis(conditions, OPTION_DEFLECTION);
    return axis && axis->series.count > 1;
}

/* Those that were not given. */
static void add_tube_figures(Report *report)
{
    const Conditions *conditions = &report->conditions;
    g_autoptr(GArray) figures = tube_figures(&report->problem);
    for (guint i = 0; i < figures->len; i++) {
        const TubeFigure *own = &g_array_index(figures, TubeFigure, i);
        gboolean is_given =
            g_str_equal(own->name, "speed") && conditions_axis(conditions, OPTION_VELOCITY);
        for (size_t k = 0; k < conditions->axis_count; k++)
            is_given = is_given || g_str_equal(own->name, conditions->axes[k].name);
        if (!is_given)
            add_column(report->columns, (Column){.variable = own->variable,
                                                 .station = own->station,
                                                 .title = g_strdup(own->name),
                                                 .unit = own->variable->unit});
    }
}

static void choose_columns(Report *report, const Results *results)
{
    const View *view = view_of(&report->problem);
    report_choose_species(report, LEAST_SHOWN, MOST_SHOWN);
    report->columns = g_array_new(FALSE, FALSE, sizeof(Column));
    g_array_set_clear_func(report->columns, clear_column);
    add_axes(report);
    add_tube_figures(report);
    g_autoptr(GPtrArray) first = g_ptr_array_new();
    variables_add(first, view->before ? view->before : "");
    for (guint i = 0; i < first->len; i++)
        add_variable(report, results, first->pdata[i], view->earlier_station);
    for (guint i = 0; i < report->problem.variables->len; i++) {
        const Variable *variable = report->problem.variables->pdata[i];
        if (!is_swept_angle(&report->conditions, variable))
            add_variable(report, results, variable,
                         variable->id == EQC_VARIABLE_HEAT_FLUX ? results->station_count - 1
                                                                : main_station(&report->problem));
    }
    if (main_station(&report->problem) + 1 < results->station_count) /* a pitot probe */
        add_variable(report, results, variable_named("p"), results->station_count - 1);
}

static void append_cell(GString *text, const Column *column, const char *cell)
{
    g_string_append_printf(text, " %*s", column->width + 1, cell);
}

static void write_titles(Report *report)
{
    for (int line = 0; line < 2; line++) {
        for (guint i = 0; i < report->columns->len; i++) {
            const Column *column = &g_array_index(report->columns, Column, i);
            append_cell(report->text, column, line == 0 ? column->title : column->unit);
        }
        while (g_str_has_suffix(report->text->str, " "))
            g_string_truncate(report->text, report->text->len - 1);
        g_string_append_c(report->text, '\n');
    }
}

static double column_value(const Column *column, Point point)
{
    size_t row = point_row(point, column->station);
    double value = column->axis ? point_value(point, column->axis)
                                : results_at(point.results, column->variable, row)[column->item];
    return column->scale ? value / column->scale : value;
}

/* On standard error, so that the table keeps one line a condition. */
static void tell_assumptions(const Report *report, Point point)
{
    g_autoptr(GString) text = g_string_new(NULL);
    write_reactants(report, point, text);
    write_performance_remarks(report, point, text);
    if (text->len > 0)
        fprintf(stderr, "%s\n", text->str + strspn(text->str, "\n"));
}

void write_summary(Report *report, Point point)
{
    const Results *results = point.results;
    if (point.condition == 0) {
        choose_columns(report, results);
        write_titles(report);
        tell_assumptions(report, point);
    }
    for (guint i = 0; i < report->columns->len; i++) {
        const Column *column = &g_array_index(report->columns, Column, i);
        Figure shown = figure(column_value(column, point), DIGITS);
        append_cell(report->text, column, shown.text);
    }
    int status = results_status(results, point_row(point, results->station_count - 1));
    if (status != 0)
        g_string_append_printf(report->text, "  %s", eqc_get_status_name(status));
    else if (results->certificates)
        g_string_append(report->text,
                        results_certificate(results, point.index).passed ? "  passed" : "  FAILED");
    g_autofree char *kinds = kinds_in_row(results->notes, point.index);
    g_string_append_printf(report->text, "%s%s\n", *kinds ? "  " : "", kinds);
    if (point.condition + 1 == report->conditions.count &&
        results->values[EQC_VARIABLE_MOLE_FRACTIONS])
        report_hidden_species(report);
}
