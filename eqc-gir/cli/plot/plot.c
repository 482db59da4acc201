#include "plot.h"

#include "../write/grid.h"
#include "../write/report.h"
#include "chart.h"
#include "image.h"

#include <math.h>
#include <string.h>

/* Beside the greatest. */
#define LEAST_FRACTION 1e-6
#define LEAST_CONCENTRATION 1e-14

enum {
    MOST_CURVES = 14 /* in a panel */
};

/* An input, or one variable at one station. */
typedef struct {
    char *name;
    const char *unit;
    gboolean is_input;
    const Variable *variable;
    size_t station;
    GArray *values; /* of double; for a wide variable, each point's in turn */
} Trace;

struct Plot {
    const Problem *problem;     /* or else, for a solution, */
    const char *const *solutes; /* which are the first trace's items */
    const char *path;
    GArray *traces;
    size_t count; /* of points */
};

static void clear_trace(gpointer trace)
{
    g_free(((Trace *)trace)->name);
    g_array_unref(((Trace *)trace)->values);
}

static Trace *trace_at(const Plot *plot, guint index)
{
    return &g_array_index(plot->traces, Trace, index);
}

static double value_at(const Trace *trace, size_t index)
{
    return g_array_index(trace->values, double, index);
}

static void add_trace(Plot *plot, Trace trace)
{
    trace.values = g_array_new(FALSE, FALSE, sizeof(double));
    g_array_append_val(plot->traces, trace);
}

static void add_variables(Plot *plot, const GPtrArray *variables, size_t station)
{
    const Problem *problem = plot->problem;
    for (guint i = 0; i < variables->len; i++) {
        const Variable *variable = variables->pdata[i];
        const gboolean is_placed = problem->is_flow && variable->scope == SCOPE_STATE;
        char *name = is_placed ? g_strdup_printf("%s, %s", variable->label,
                                                 eqc_flow_kind_get_stations(problem->kind)[station])
                               : g_strdup(variable->label);
        add_trace(plot, (Trace){g_strdelimit(name, "_", ' '), variable->unit, .variable = variable,
                                .station = station});
    }
}

static const char *usual_variables(const Problem *problem, const Arguments *arguments)
{
    if (problem_is_rocket(problem))
        return has_option(arguments, OPTION_AMBIENT_P) ? "isp_vacuum:s isp_ambient:s c_star"
                                                       : "isp_vacuum:s isp:s c_star";
    if (problem->is_flow)
        return problem->kind == EQC_FLOW_KIND_DETONATION ? "wave_speed T p" : "T p X";
    switch (problem->mode) {
    case EQC_MODE_TP: return "X";
    case EQC_MODE_T_RHO: return "p X";
    case EQC_MODE_HP:
    case EQC_MODE_SP:
    case EQC_MODE_HOLD_HP: return "T X";
    default: return "T p X";
    }
}

static Plot *start(const Arguments *arguments, GError **error)
{
    const char *path = option_text(arguments, OPTION_PLOT);
    if (!image_check(path, error)) {
        blame_option(OPTION_PLOT, error);
        return NULL;
    }
    Plot *plot = g_new(Plot, 1);
    *plot = (Plot){.path = path, .traces = g_array_new(FALSE, FALSE, sizeof(Trace))};
    g_array_set_clear_func(plot->traces, clear_trace);
    return plot;
}

Plot *plot_new_solution(const char *const *species, const char *unit, const Arguments *arguments,
                        GError **error)
{
    Plot *plot = start(arguments, error);
    if (plot) {
        plot->solutes = species;
        add_trace(plot, (Trace){g_strdup("Concentration"), .unit = unit});
    }
    return plot;
}

Plot *plot_new(const Problem *problem, const Arguments *arguments, GError **error)
{
    Plot *plot = start(arguments, error);
    if (!plot)
        return NULL;
    plot->problem = problem;
    g_autoptr(GPtrArray) chosen = g_ptr_array_new();
    g_autofree char *typed = option_joined(arguments, OPTION_COLUMNS);
    variables_add(chosen, g_strdelimit(typed, ",", ' '));
    const gboolean is_usual = chosen->len == 0;
    if (is_usual)
        variables_add(chosen, usual_variables(problem, arguments));
    add_variables(plot, chosen, main_station(problem));
    if (is_usual && problem_is_rocket(problem)) {
        g_ptr_array_set_size(chosen, 0);
        variables_add(chosen, "T");
        add_variables(plot, chosen, 0);
    }
    return plot;
}

void plot_add_input(Plot *plot, const char *name, const char *unit, gboolean is_sought)
{
    const char *title = is_sought ? "Best O/F" : g_str_equal(name, "of") ? "O/F" : name;
    add_trace(plot, (Trace){g_strdup(title), unit, .is_input = !is_sought});
}

void plot_add(Plot *plot, const Results *results, size_t index, const double *inputs)
{
    if (++plot->count > MOST_PLOTTED)
        return;
    for (guint i = 0; i < plot->traces->len; i++) {
        Trace *trace = trace_at(plot, i);
        const Variable *variable = trace->variable;
        if (!variable) {
            g_array_append_vals(trace->values, inputs++, 1);
            continue;
        }
        const size_t width = results->widths[variable->shape],
                     row = index * results->station_count + trace->station;
        const double *all = eqc_batch_get_values(results->batch, variable->id, &(gsize){0}, NULL);
        for (size_t k = 0; k < width; k++)
            g_array_append_vals(
                trace->values,
                &(double){all ? all[row * width + k] / (variable->scale ? variable->scale : 1)
                              : NAN},
                1);
    }
}

void plot_add_solution(Plot *plot, const double *concentrations, const double *inputs)
{
    if (++plot->count > MOST_PLOTTED)
        return;
    g_array_append_vals(trace_at(plot, 0)->values, concentrations,
                        g_strv_length((char **)plot->solutes));
    for (guint i = 1; i < plot->traces->len; i++)
        g_array_append_vals(trace_at(plot, i)->values, inputs++, 1);
}

static guint count_distinct(const Trace *trace)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_double_hash, g_double_equal);
    for (guint i = 0; i < trace->values->len; i++)
        if (!isnan(value_at(trace, i)))
            g_hash_table_add(seen, &g_array_index(trace->values, double, i));
    return g_hash_table_size(seen);
}

/* The points of one curve, in which every input but the horizontal one is fixed. */
typedef struct {
    char *label;
    GArray *points; /* of size_t */
} Family;

typedef struct {
    const Trace *x;
    GArray *families;
} Arrangement;

static void clear_family(gpointer family)
{
    g_free(((Family *)family)->label);
    g_array_unref(((Family *)family)->points);
}

/* Takes the label. */
static void join_family(GArray *families, char *label, size_t point)
{
    guint k = 0;
    while (k < families->len && !g_str_equal(g_array_index(families, Family, k).label, label))
        k++;
    if (k == families->len)
        g_array_append_vals(
            families, &(Family){g_strdup(label), g_array_new(FALSE, FALSE, sizeof(size_t))}, 1);
    g_array_append_val(g_array_index(families, Family, k).points, point);
    g_free(label);
}

static char *name_family(const GPtrArray *varied, size_t point)
{
    GString *label = g_string_new(NULL);
    for (guint i = 0; i < varied->len; i++) {
        const Trace *input = varied->pdata[i];
        g_string_append_printf(label, "%s%s = %s%s%s", i ? ", " : "", input->name,
                               figure(value_at(input, point), 6).text, *input->unit ? " " : "",
                               input->unit);
    }
    return g_string_free(label, FALSE);
}

static void group(Arrangement *layout, const GPtrArray *varied, size_t count)
{
    g_array_set_size(layout->families, 0);
    for (size_t point = 0; point < count && layout->families->len <= MOST_CURVES; point++)
        if (!isnan(value_at(layout->x, point)))
            join_family(layout->families, name_family(varied, point), point);
}

/* The input with the most values runs across. Rows that form no grid are one curve, in their order.
 */
static gboolean arrange(const Plot *plot, Arrangement *layout, GError **error)
{
    g_autoptr(GPtrArray) varied = g_ptr_array_new();
    const Trace *row = NULL;
    guint most = 2;
    for (guint i = 0; i < plot->traces->len; i++) {
        const Trace *trace = trace_at(plot, i);
        const guint distinct = trace->is_input ? count_distinct(trace) : 0;
        if (trace->is_input && g_str_equal(trace->name, PLOT_ROW))
            row = trace;
        else if (distinct > 1)
            g_ptr_array_add(varied, (gpointer)trace);
        if (trace != row && distinct >= most) {
            most = distinct;
            layout->x = trace;
        }
    }
    g_ptr_array_remove(varied, (gpointer)layout->x);
    if (layout->x)
        group(layout, varied, plot->count);
    if (row && (!layout->x || layout->families->len > MIN(MOST_CURVES, plot->count / 2))) {
        layout->x = row;
        g_ptr_array_set_size(varied, 0);
        group(layout, varied, plot->count);
    }
    if (!layout->x || plot->count < 2) {
        fail(error, "nothing varies, so there is nothing to draw");
        return FALSE;
    }
    return layout->families->len <= MOST_CURVES ||
           fail(error, "the other ranges give more than the limit of %d curves", MOST_CURVES);
}

static char *axis_label(const char *name, const char *unit)
{
    return *unit ? g_strdup_printf("%s (%s)", name, unit) : g_strdup(name);
}

static int by_x(gconstpointer first, gconstpointer second)
{
    const double a = ((const ChartPoint *)first)->x, b = ((const ChartPoint *)second)->x;
    return (a > b) - (a < b);
}

static GArray *trace_curve(const Trace *x, const Family *family, const Trace *y, size_t width,
                           size_t item)
{
    GArray *curve = g_array_new(FALSE, FALSE, sizeof(ChartPoint));
    for (guint i = 0; i < family->points->len; i++) {
        const size_t point = g_array_index(family->points, size_t, i);
        g_array_append_vals(
            curve, &(ChartPoint){value_at(x, point), value_at(y, point * width + item)}, 1);
    }
    g_array_sort(curve, by_x);
    return curve;
}

/* Lists the items that reach the greatest size, and returns how many. `floor` gets the size below
 * which nothing is worth showing. */
static size_t choose_items(const Trace *trace, size_t width, double least, size_t *shown,
                           double *floor)
{
    g_autofree double *peaks = g_new0(double, width);
    double greatest = 0;
    for (size_t i = 0; i < trace->values->len; i++) {
        peaks[i % width] = fmax(peaks[i % width], fabs(value_at(trace, i)));
        greatest = fmax(greatest, peaks[i % width]);
    }
    *floor = greatest > 0 ? least * pow(10, ceil(log10(greatest) - 1e-9)) : 0;
    size_t count = 0;
    for (; count < MOST_CURVES; count++) {
        shown[count] = 0;
        for (size_t k = 0; k < width; k++)
            shown[count] = peaks[k] > peaks[shown[count]] ? k : shown[count];
        if (!(peaks[shown[count]] > *floor))
            break;
        peaks[shown[count]] = 0;
    }
    return count;
}

/* One panel a family. */
static void draw_items(Chart *chart, const Plot *plot, const Arrangement *layout,
                       const Trace *trace)
{
    const size_t width = trace->values->len / plot->count;
    const gboolean is_amount =
        plot->solutes || is_one_of(trace->variable->name, "X|Y|number_densities");
    size_t shown[MOST_CURVES];
    double floor;
    const size_t count = choose_items(
        trace, width, plot->solutes ? LEAST_CONCENTRATION : LEAST_FRACTION, shown, &floor);
    for (guint f = 0; f < layout->families->len; f++) {
        const Family *family = &g_array_index(layout->families, Family, f);
        g_autofree char *title = axis_label(trace->name, trace->unit);
        g_autofree char *label =
            g_strconcat(title, *family->label ? ", " : "", family->label, NULL);
        chart_add_panel(chart, label, is_amount ? floor : 0);
        for (size_t k = 0; k < count; k++) {
            g_autofree char *name =
                plot->solutes ? g_strdup(plot->solutes[shown[k]])
                              : problem_item_name(plot->problem, trace->variable->shape, shown[k]);
            chart_add_curve(chart, name, trace_curve(layout->x, family, trace, width, shown[k]));
        }
    }
}

static gboolean is_impulse(const Trace *trace)
{
    return trace->variable && g_str_has_prefix(trace->variable->name, "isp");
}

/* With one family, neighbouring impulses in one unit share a panel. */
static void draw_number(Chart *chart, const Plot *plot, const Arrangement *layout, guint index)
{
    const Trace *trace = trace_at(plot, index), *earlier = index ? trace - 1 : NULL;
    const gboolean may_share = layout->families->len == 1 && is_impulse(trace);
    if (!may_share || !earlier || !is_impulse(earlier) ||
        !g_str_equal(earlier->unit, trace->unit)) {
        g_autofree char *label =
            axis_label(may_share ? "Specific impulse" : trace->name, trace->unit);
        chart_add_panel(chart, label, 0);
    }
    const char *name = trace->variable && trace->variable->id == EQC_VARIABLE_VELOCITY
                           ? "Isp, matched expansion"
                           : trace->name;
    for (guint f = 0; f < layout->families->len; f++) {
        const Family *family = &g_array_index(layout->families, Family, f);
        chart_add_curve(chart, may_share ? name : family->label,
                        trace_curve(layout->x, family, trace, 1, 0));
    }
}

gboolean plot_draw(Plot *plot, GError **error)
{
    g_autoptr(GArray) families = g_array_new(FALSE, FALSE, sizeof(Family));
    g_array_set_clear_func(families, clear_family);
    Arrangement layout = {.families = families};
    if (plot->count > MOST_PLOTTED)
        return fail(error, "--plot takes at most %d points", MOST_PLOTTED);
    if (!arrange(plot, &layout, error))
        return blame_option(OPTION_PLOT, error);
    g_autofree char *x_label = axis_label(layout.x->name, layout.x->unit);
    g_autoptr(Chart) chart = chart_new(x_label);
    for (guint i = 0; i < plot->traces->len; i++) {
        const Trace *trace = trace_at(plot, i);
        if (trace->variable ? trace->variable->shape != EQC_SHAPE_SCALAR : plot->solutes && i == 0)
            draw_items(chart, plot, &layout, trace);
        else if (!trace->is_input)
            draw_number(chart, plot, &layout, i);
    }
    g_autoptr(GString) svg = chart_to_svg(chart);
    return image_write(plot->path, svg, error) || blame_option(OPTION_PLOT, error);
}

void plot_free(Plot *plot)
{
    if (plot)
        g_array_unref(plot->traces);
    g_free(plot);
}
