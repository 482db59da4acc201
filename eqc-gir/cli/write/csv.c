#include "csv.h"

#include "../parse/cells.h"
#include "../parse/number.h"
#include "report.h"

static void csv_numbers(GString *csv, const double *values, size_t count)
{
    size_t length = csv->len, most = length + count * (NUMBER_WIDTH + 1);
    if (most >= csv->allocated_len)
        g_string_set_size(csv, most);
    char *end = csv->str + length;
    for (size_t i = 0; i < count; i++) {
        end = number_write(end, values[i]);
        *end++ = ',';
    }
    *end = '\0';
    csv->len = (size_t)(end - csv->str);
}

void csv_number(GString *csv, double value)
{
    csv_numbers(csv, &value, 1);
}

void csv_text(GString *csv, const char *text)
{
    cell_write(&(Cell){.text = span_of(text), .padded = TRUE}, csv);
    g_string_append_c(csv, ',');
}

GPtrArray *csv_result_names(const Problem *problem)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        if (variable->shape == EQC_SHAPE_SCALAR) {
            g_ptr_array_add(names, g_strdup(variable->name));
            continue;
        }
        for (size_t k = 0, width = problem_width(problem, variable->shape); k < width; k++) {
            g_autofree char *item = problem_item_name(problem, variable->shape, k);
            g_ptr_array_add(names, g_strconcat(variable->name, "_", item, NULL));
        }
    }
    if (problem->verify) {
        for (size_t i = 0; i < measure_count(problem); i++)
            g_ptr_array_add(names, g_strdup(measures[i].name));
        g_ptr_array_add(names, g_strdup("passed"));
    }
    if (problem->lists_notes)
        g_ptr_array_add(names, g_strdup(NOTES_COLUMN));
    g_ptr_array_add(names, g_strdup("status"));
    return names;
}

void csv_names(GString *csv, const GPtrArray *names)
{
    for (guint i = 0; i < names->len; i++)
        csv_text(csv, names->pdata[i]);
    csv->str[csv->len - 1] = '\n';
}

void csv_results(GString *csv, const Problem *problem, const Results *results, size_t row,
                 const char *status)
{
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        csv_numbers(csv, results_at(results, variable, row), results->widths[variable->shape]);
    }
    if (problem->verify) {
        for (size_t i = 0; i < measure_count(problem); i++)
            csv_number(csv, measure_value(&measures[i], &results->certificates[row]));
        csv_number(csv, results->certificates[row].passed);
    }
    if (problem->lists_notes) {
        g_autofree char *kinds = kinds_in_row(results->notes, row / results->station_count);
        g_string_append_printf(csv, "%s,", kinds);
    }
    g_string_append(csv, status ? status : eqc_get_status_name(results_status(results, row)));
    g_string_append_c(csv, '\n');
}

static void write_header(Report *report)
{
    for (size_t i = 0; i < report->conditions.axis_count; i++) {
        const Axis *axis = &report->conditions.axes[i];
        const char *name = axis->name;
        if (!is_echoed(&report->problem, axis))
            g_string_append_printf(report->text, "%s%s,", variable_named(name) ? GIVEN_PREFIX : "",
                                   name);
    }
    if (report->problem.is_flow)
        csv_text(report->text, "station");
    g_autoptr(GPtrArray) names = csv_result_names(&report->problem);
    csv_names(report->text, names);
}

void write_csv(Report *report, Point point)
{
    const Problem *problem = &report->problem;
    if (point.condition == 0)
        write_header(report);
    for (size_t station = 0; station < point.results->station_count; station++) {
        for (size_t i = 0; i < report->conditions.axis_count; i++)
            if (!is_echoed(problem, &report->conditions.axes[i]))
                csv_number(report->text, point_value(point, &report->conditions.axes[i]));
        if (problem->is_flow)
            csv_text(report->text, eqc_batch_get_stations(point.results->batch)[station]);
        csv_results(report->text, problem, point.results, point_row(point, station), NULL);
    }
}
