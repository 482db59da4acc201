#include "json.h"

#include "report.h"

#include <math.h>
#include <string.h>

void put_number(JsonObject *object, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(object, key, value);
    else
        json_object_set_null_member(object, key);
}

JsonObject *put_object(JsonObject *parent, const char *key)
{
    JsonObject *child = json_object_new();
    json_object_set_object_member(parent, key, child);
    return child;
}

static void append_json(GString *text, JsonObject *object)
{
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    g_autofree char *written = json_to_string(root, TRUE);
    g_string_append(text, written);
}

void append_json_item(GString *text, JsonObject *object, size_t index, size_t count)
{
    if (index == 0)
        g_string_append(text, "[\n");
    append_json(text, object);
    g_string_append(text, index + 1 < count ? ",\n" : "\n]\n");
}

static void put_variable(JsonObject *state, const Problem *problem, const Variable *variable,
                         const double *values)
{
    if (variable->id == EQC_VARIABLE_EXTRAPOLATED ||
        (variable->id == EQC_VARIABLE_SEPARATED && !isnan(*values))) {
        json_object_set_boolean_member(state, variable->name, *values == 1);
    } else if (variable->id == EQC_VARIABLE_ITERATIONS) {
        json_object_set_int_member(state, variable->name, isfinite(*values) ? (gint64)*values : 0);
    } else if (variable->shape == EQC_SHAPE_SCALAR) {
        put_number(state, variable->name, *values);
    } else {
        JsonObject *items = put_object(state, variable->name);
        for (size_t k = 0, width = problem_width(problem, variable->shape); k < width; k++) {
            g_autofree char *name = problem_item_name(problem, variable->shape, k);
            put_number(items, name, values[k]);
        }
    }
}

static void put_certificate(JsonObject *parent, const Problem *problem, EqcCertificate certificate)
{
    JsonObject *object = put_object(parent, "certificate");
    json_object_set_boolean_member(object, "passed", certificate.passed);
    for (size_t i = 0; i < measure_count(problem); i++)
        put_number(object, measures[i].name, measure_value(&measures[i], &certificate));
}

static void put_state(JsonObject *state, const Problem *problem, const Results *results, size_t row)
{
    for (guint i = 0; i < problem->variables->len; i++) {
        const Variable *variable = problem->variables->pdata[i];
        put_variable(state, problem, variable, results_at(results, variable, row));
    }
    json_object_set_string_member(state, "status",
                                  eqc_get_status_name(results_status(results, row)));
    if (problem->verify)
        put_certificate(state, problem, results->certificates[row]);
}

static void put_flow(JsonObject *flow, const Problem *problem, Point point)
{
    const Results *results = point.results;
    const View *view = view_of(problem);
    size_t main_row = point_row(point, main_station(problem));
    g_auto(GStrv) headline = g_strsplit(view->headline ? view->headline : "", " ", -1);
    for (char **key = headline; *key; key++) {
        char *name = strchr(*key, '=');
        if (name)
            *name++ = '\0';
        put_number(flow, *key, *results_at(results, variable_named(name ? name : *key), main_row));
    }
    g_autoptr(GArray) figures = tube_figures(problem);
    for (guint i = 0; i < figures->len; i++) {
        const TubeFigure *own = &g_array_index(figures, TubeFigure, i);
        put_number(flow, own->name,
                   *results_at(results, own->variable, point_row(point, own->station)));
    }
    if (results->ratios)
        put_number(flow, "of", results->ratios[point.index]);
    const char *const *stations = eqc_batch_get_stations(results->batch);
    for (size_t station = 0; station < results->station_count; station++)
        put_state(put_object(flow, stations[station]), problem, results, point_row(point, station));
    if (g_str_equal(stations[0], "injector"))
        put_state(put_object(flow, "chamber"), problem, results, point_row(point, 0));
    if (!g_strv_contains(stations, "exit"))
        put_state(put_object(flow, "state"), problem, results, main_row);
    int status = results_status(results, point_row(point, results->station_count - 1));
    json_object_set_string_member(flow, "status", eqc_get_status_name(status));
    if (problem->verify)
        put_certificate(flow, problem, results_certificate(results, point.index));
}

static void put_notes(JsonObject *object, Point point)
{
    JsonArray *array = json_array_new();
    json_object_set_array_member(object, "notes", array);
    g_autoptr(GPtrArray) notes =
        point.results->count == 1
            ? g_ptr_array_ref(point.results->notes)
            : eqc_batch_get_row_notes(point.results->batch, point.index, NULL);
    for (guint i = 0; notes && i < notes->len; i++) {
        JsonObject *note = json_object_new();
        g_autofree char *text = in_our_words(eqc_note_get_text(notes->pdata[i]));
        json_object_set_string_member(note, "kind", eqc_note_get_kind(notes->pdata[i]));
        json_object_set_string_member(note, "text", text);
        json_array_add_object_element(array, note);
    }
}

void write_json(Report *report, Point point)
{
    const Conditions *conditions = &report->conditions;
    g_autoptr(JsonObject) object = json_object_new();
    if (report->problem.is_flow)
        put_flow(object, &report->problem, point);
    else
        put_state(object, &report->problem, point.results, point.index);
    JsonObject *given = put_object(object, "given");
    for (const Axis *axis = conditions->axes; axis < conditions->axes + conditions->axis_count;
         axis++)
        put_number(given, axis->name, point_value(point, axis));
    g_autoptr(GPtrArray) ambient = g_ptr_array_new();
    variables_add(ambient, conditions_axis(conditions, OPTION_AMBIENT_P) ? AMBIENT_FIGURES : "");
    for (guint i = 0; i < ambient->len; i++)
        put_variable(object, &report->problem, ambient->pdata[i],
                     results_at(point.results, ambient->pdata[i],
                                point_row(point, main_station(&report->problem))));
    put_notes(object, point);

    if (conditions->count > 1) {
        append_json_item(report->text, object, point.condition, conditions->count);
    } else {
        append_json(report->text, object);
        g_string_append_c(report->text, '\n');
    }
}
