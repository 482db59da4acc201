#include "write.h"

#include "../measures.h"
#include "../write/csv.h"
#include "../write/json.h"

#include <math.h>

enum {
    DIGITS = 7
};

static size_t started_species(const NetworkReport *report, guint item)
{
    return g_array_index(report->starts.items, Start, item).species;
}

static gboolean is_swept(const NetworkReport *report, guint item)
{
    return g_array_index(report->starts.items, Start, item).series.count > 1;
}

static double measure_in(const NetworkRow *row, size_t measure)
{
    return row->certificate ? measure_value(&measures[measure], row->certificate) : NAN;
}

static gboolean has_passed(const NetworkRow *row)
{
    return row->certificate && row->certificate->passed;
}

static void write_csv_header(NetworkReport *report)
{
    for (guint i = 0; i < report->starts.items->len; i++) {
        g_autofree char *name =
            g_strconcat("start_", report->species[started_species(report, i)], NULL);
        if (is_swept(report, i))
            csv_text(report->text, name);
    }
    for (size_t s = 0; s < report->width; s++)
        csv_text(report->text, report->species[s]);
    for (size_t i = 0; report->verify && i <= STATE_MEASURES; i++)
        csv_text(report->text, i < STATE_MEASURES ? measures[i].name : "passed");
    g_string_append(report->text, "status\n");
}

void write_network_csv(NetworkReport *report, const NetworkRow *row)
{
    if (row->index == 0)
        write_csv_header(report);
    for (guint i = 0; i < report->starts.items->len; i++)
        if (is_swept(report, i))
            csv_number(report->text, row->start[started_species(report, i)]);
    for (size_t s = 0; s < report->width; s++)
        csv_number(report->text, row->concentrations[s]);
    for (size_t i = 0; report->verify && i <= STATE_MEASURES; i++)
        csv_number(report->text, i < STATE_MEASURES ? measure_in(row, i) : has_passed(row));
    g_string_append_printf(report->text, "%s\n", row->status);
}

void write_network_json(NetworkReport *report, const NetworkRow *row)
{
    g_autoptr(JsonObject) object = json_object_new();
    json_object_set_string_member(object, "unit", report->unit);
    JsonObject *start = put_object(object, "start"), *result = put_object(object, "concentrations");
    for (size_t s = 0; s < report->width; s++) {
        put_number(start, report->species[s], row->start[s]);
        put_number(result, report->species[s], row->concentrations[s]);
    }
    json_object_set_string_member(object, "status", row->status);
    if (report->verify) {
        JsonObject *certificate = put_object(object, "certificate");
        json_object_set_boolean_member(certificate, "passed", has_passed(row));
        for (size_t i = 0; i < STATE_MEASURES; i++)
            put_number(certificate, measures[i].name, measure_in(row, i));
    }
    json_object_set_array_member(object, "notes", json_array_new());
    if (report->starts.count > 1) {
        append_json_item(report->text, object, row->index, report->starts.count);
        return;
    }
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    g_autofree char *written = json_to_string(root, TRUE);
    g_string_append_printf(report->text, "%s\n", written);
}

static void add_words(Grid *grid, const char *first, const char *second, const char *third)
{
    grid_row(grid);
    grid_text(grid, first);
    grid_text(grid, second);
    grid_text(grid, third);
}

void write_network_table(NetworkReport *report, const NetworkRow *row)
{
    Grid *grid = &report->grid;
    grid->left_count = 1;
    add_words(grid, "Species", "Start", "Equilibrium");
    add_words(grid, "", report->unit, report->unit);
    for (size_t s = 0; s < report->width; s++)
        add_words(grid, report->species[s], figure(row->start[s], DIGITS).text,
                  figure(row->concentrations[s], DIGITS).text);
    if (report->verify) {
        grid_row(grid);
        add_words(grid, "Certificate", "", has_passed(row) ? "passed" : "failed");
        for (size_t i = 0; i < STATE_MEASURES; i++)
            add_words(grid, measures[i].label, "", figure(measure_in(row, i), 2).text);
    }
    grid_write(grid, report->text);
}

static void add_titles(NetworkReport *report, gboolean units)
{
    grid_row(&report->grid);
    for (guint i = 0; i < report->starts.items->len; i++) {
        g_autofree char *title =
            g_strconcat("Start ", report->species[started_species(report, i)], NULL);
        if (is_swept(report, i))
            grid_text(&report->grid, units ? report->unit : title);
    }
    for (size_t s = 0; s < report->width; s++)
        grid_text(&report->grid, units ? report->unit : report->species[s]);
    if (report->verify && !units)
        grid_text(&report->grid, "Certificate");
}

void write_network_summary(NetworkReport *report, const NetworkRow *row)
{
    if (row->index == 0) {
        add_titles(report, FALSE);
        add_titles(report, TRUE);
    }
    grid_row(&report->grid);
    for (guint i = 0; i < report->starts.items->len; i++)
        if (is_swept(report, i))
            grid_number(&report->grid, row->start[started_species(report, i)], DIGITS);
    for (size_t s = 0; s < report->width; s++)
        grid_number(&report->grid, row->concentrations[s], DIGITS);
    if (report->verify)
        grid_text(&report->grid, has_passed(row) ? "passed" : "failed");
    if (row->index + 1 == report->starts.count)
        grid_write(&report->grid, report->text);
}
