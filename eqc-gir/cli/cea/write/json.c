/* A case's results in SI, at full precision. Each point is written as it is made, on a line of
 * its own, since a tree of them all could take gigabytes. */
#include "fields.h"
#include "writers.h"

#include <json-glib/json-glib.h>
#include <math.h>

/* JSON has no NaN or infinity, so they are null. */
static void put_number(JsonObject *object, const char *key, double value)
{
    JsonNode *node = json_node_alloc();
    json_object_set_member(object, key,
                           isfinite(value) ? json_node_init_double(node, value)
                                           : json_node_init_null(node));
}

static JsonArray *put_array(JsonObject *parent, const char *key)
{
    JsonArray *array = json_array_new();
    json_object_set_array_member(parent, key, array);
    return array;
}

static JsonObject *add_object(JsonArray *array)
{
    JsonObject *object = json_object_new();
    json_array_add_object_element(array, object);
    return object;
}

static JsonObject *list_fractions(const Results *results, const Table *table, const Column *column,
                                  gboolean by_mass)
{
    JsonObject *fractions = json_object_new();
    const Feed *feed = results->feed;
    for (guint i = 0; column->moles && i < results->products->len; i++) {
        const Product *product = &g_array_index(results->products, Product, i);
        put_number(fractions, product->name,
                   (by_mass ? column->masses : column->moles)[product->index]);
    }
    for (guint i = 0; !column->moles && i < feed->ingredients->len; i++) {
        const char *name =
            eqc_substance_get_name(g_array_index(feed->ingredients, Ingredient, i).substance);
        put_number(fractions, name,
                   json_object_get_double_member_with_default(fractions, name, 0) +
                       feed_fraction(feed, table->mix, i, by_mass));
    }
    return fractions;
}

static void append_object(GString *text, JsonObject *object)
{
    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    g_autofree char *written = json_to_string(node, FALSE);
    g_string_append(text, written);
}

/* Appends `object` with one more member, an array that is left open. */
static void open_array(GString *text, JsonObject *object, const char *key)
{
    append_object(text, object);
    g_string_truncate(text, text->len - 1);
    g_string_append_printf(text, ",\"%s\":[", key);
}

static void append_point(GString *text, const Results *results, const Table *table,
                         const Column *column)
{
    g_autoptr(JsonObject) point = json_object_new();
    json_object_set_string_member(point, "station", column->station);
    for (Field field = 0; field < FIELD_COUNT; field++)
        if (!isnan(column->values[field]))
            put_number(point, fields[field].key, column->values[field]);
    json_object_set_object_member(point, "X", list_fractions(results, table, column, FALSE));
    json_object_set_object_member(point, "Y", list_fractions(results, table, column, TRUE));
    append_object(text, point);
}

static gboolean write_stage(Output *output, GString *text, const Results *results,
                            const Table *table, const Stage *stage, GError **error)
{
    const Mix *mix = table->mix;
    g_autoptr(JsonObject) object = json_object_new();
    put_number(object, "of", mix->oxidant_to_fuel);
    put_number(object, "percent_fuel", mix->percent_fuel);
    put_number(object, "r", mix->valence_ratio);
    put_number(object, "phi", mix->phi);
    if (!isnan(mix->density))
        put_number(object, "reactant_density", mix->density);
    json_object_set_boolean_member(object, "frozen", stage->is_frozen);
    if (table->freezing_point)
        json_object_set_int_member(object, "nfz", table->freezing_point);
    if (has_switch(results->source, SWITCH_FINITE_AREA))
        put_number(object, "pinj_over_pinf", table->total_pressure_loss);
    open_array(text, object, "points");
    for (guint i = 0; i < stage->columns->len; i++) {
        g_string_append(text, i ? ",\n   " : "\n   ");
        append_point(text, results, table, column_at(stage, i));
        if (!output_write(output, text, error))
            return FALSE;
    }
    g_string_append(text, "]}");
    return TRUE;
}

static void put_reactant(JsonObject *object, const Ingredient *ingredient)
{
    static const char *const roles[] = {
        [ROLE_NAME] = "name", [ROLE_FUEL] = "fuel", [ROLE_OXIDANT] = "oxidant"};
    json_object_set_string_member(object, "name", ingredient->name);
    json_object_set_string_member(object, "role", roles[ingredient->given->role]);
    put_number(object, "share", ingredient->share);
    put_number(object, "molar_mass", ingredient->molar_mass);
    put_number(object, "energy", ingredient->energy);
    put_number(object, "T", ingredient->temperature > 0 ? ingredient->temperature : NAN);
}

static void put_messages(JsonObject *object, const GArray *messages)
{
    JsonArray *notes = put_array(object, "notes"), *errors = put_array(object, "errors");
    for (guint i = 0; i < messages->len; i++) {
        const Message *message = &g_array_index(messages, Message, i);
        JsonObject *item = add_object(message->kind ? notes : errors);
        if (message->kind)
            json_object_set_string_member(item, "kind", message->kind);
        json_object_set_string_member(item, "text", message->text);
        if (message->line)
            json_object_set_int_member(item, "line", message->line);
    }
}

gboolean write_case_as_json(Output *output, GString *text, const Results *results, GError **error)
{
    const Case *source = results->source;
    g_autoptr(JsonObject) object = json_object_new();
    json_object_set_string_member(object, "case", source->title.text);
    json_object_set_string_member(
        object, "problem", source->kind < PROBLEM_COUNT ? problem_names[source->kind] : NULL);
    JsonArray *reactants = put_array(object, "reactants");
    for (guint i = 0; results->feed && i < results->feed->ingredients->len; i++)
        put_reactant(add_object(reactants),
                     &g_array_index(results->feed->ingredients, Ingredient, i));
    put_messages(object, source->messages.list);
    open_array(text, object, "tables");
    for (guint i = 0; i < results->tables->len; i++) {
        const Table *table = results->tables->pdata[i];
        for (guint k = 0; k < table->stage_count; k++) {
            g_string_append(text, i || k ? ",\n  " : "\n  ");
            if (!write_stage(output, text, results, table, &table->stages[k], error))
                return FALSE;
        }
    }
    g_string_append(text, "]}");
    return TRUE;
}
