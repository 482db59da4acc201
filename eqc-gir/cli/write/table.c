/* One state, or the stations of one flow side by side, for people to read. */
#include "grid.h"
#include "report.h"

#include <math.h>

#define LEAST_SHOWN 1e-10 /* of an automatic list */

enum {
    MOST_SHOWN = 40,
    STATE_DIGITS = 8,
    STATION_DIGITS = 7,
    MEASURE_DIGITS = 2,
};

/* One value of a variable at each station. */
static void add_values(Grid *grid, Point point, const Variable *variable, size_t item)
{
    const Results *results = point.results;
    for (size_t station = 0; station < results->station_count; station++) {
        double value = results_at(results, variable, point_row(point, station))[item];
        grid_number(grid, variable->scale ? value / variable->scale : value,
                    results->station_count > 1 ? STATION_DIGITS : STATE_DIGITS);
    }
}

static void add_label(Grid *grid, const char *label, const char *unit)
{
    grid_row(grid);
    grid_text(grid, label);
    grid_text(grid, unit);
}

static void add_scalars(Grid *grid, const Problem *problem, Point point)
{
    if (problem->is_flow) {
        add_label(grid, "", "");
        for (const char *const *name = eqc_batch_get_stations(point.results->batch); *name; name++)
            grid_text(grid, *name);
    }
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        if (variable->shape == EQC_SHAPE_SCALAR) {
            add_label(grid, variable->label, variable->unit);
            add_values(grid, point, variable, 0);
        }
    }
}

static void add_block(Grid *grid, const Report *report, Point point, const Variable *variable)
{
    gboolean by_species = variable->shape == EQC_SHAPE_SPECIES;
    grid_row(grid);
    add_label(grid, variable->label, variable->unit);
    size_t count = by_species ? report->shown->len : point.results->widths[variable->shape];
    for (size_t k = 0; k < count; k++) {
        size_t item = by_species ? g_array_index(report->shown, size_t, k) : k;
        g_autofree char *name = problem_item_name(&report->problem, variable->shape, item);
        add_label(grid, name, "");
        add_values(grid, point, variable, item);
    }
}

/* With one state there is room for the species' variables side by side. */
static void write_composition(Report *report, Point point)
{
    const Problem *problem = &report->problem;
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    g_auto(Grid) grid = grid_new(1);
    grid_row(&grid);
    grid_row(&grid);
    grid_text(&grid, "Species");
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        if (variable->shape != EQC_SHAPE_SPECIES)
            continue;
        g_autofree char *title =
            g_strconcat(variable->label, *variable->unit ? ", " : "", variable->unit, NULL);
        grid_text(&grid, title);
        g_ptr_array_add(columns, (gpointer)variable);
    }
    for (guint k = 0; k < report->shown->len; k++) {
        size_t species = g_array_index(report->shown, size_t, k);
        grid_row(&grid);
        grid_text(&grid, eqc_mixture_get_species(problem->chemistry.mixture)[species]);
        for (guint i = 0; i < columns->len; i++)
            add_values(&grid, point, columns->pdata[i], species);
    }
    grid_write(&grid, report->text);
}

static void write_certificates(Report *report, Point point)
{
    const EqcCertificate *stations = point.results->certificates + point_row(point, 0);
    g_auto(Grid) grid = grid_new(1);
    grid_row(&grid);
    grid_row(&grid);
    grid_text(&grid, "Certificate");
    for (size_t k = 0; k < point.results->station_count; k++)
        grid_text(&grid, stations[k].passed ? "passed" : "FAILED");
    for (size_t i = 0; i < measure_count(&report->problem); i++) {
        grid_row(&grid);
        grid_text(&grid, measures[i].label);
        for (size_t k = 0; k < point.results->station_count; k++)
            grid_number(&grid, measure_value(&measures[i], &stations[k]), MEASURE_DIGITS);
    }
    grid_write(&grid, report->text);
}

/* Whether a failure leaves anything that the user did not type. */
static gboolean has_news(const Problem *problem, Point point)
{
    gboolean starts_given = problem->is_flow && !problem_is_rocket(problem);
    return results_status(point.results, point_row(point, starts_given ? 1 : 0)) == 0;
}

void write_table(Report *report, Point point)
{
    const Problem *problem = &report->problem;
    if (!has_news(problem, point))
        return;
    report_observe(report, point);
    report_choose_species(report, LEAST_SHOWN, MOST_SHOWN);
    g_auto(Grid) grid = grid_new(2);
    add_scalars(&grid, problem, point);
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        if (variable->shape == EQC_SHAPE_POTENTIALS ||
            (variable->shape == EQC_SHAPE_SPECIES && problem->is_flow))
            add_block(&grid, report, point, variable);
    }
    grid_write(&grid, report->text);
    if (!problem->is_flow)
        write_composition(report, point);
    report_hidden_species(report);
    write_performance_remarks(report, point, report->text);
    write_reactants(report, point, report->text);
    g_autofree char *kinds = kinds_in_row(point.results->notes, point.index);
    if (*kinds)
        g_string_append_printf(report->text, "\nNotes: %s\n", kinds);
    if (problem->verify)
        write_certificates(report, point);
}
