/* A state as a line of text, and as JSON. */
#include "state.h"

#include "batch/batch.h"

#include <eqc-gir/error.h>
#include <eqc-gir/tables.h>

#include <json-glib/json-glib.h>
#include <math.h>

enum {
    MAJOR_SPECIES = 5
};

static void append_number(GString *text, const char *before, const char *format, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(text, before);
    g_string_append(text, g_ascii_formatd(digits, sizeof digits, format, value));
}

static void append_major_species(GString *text, EqcState *self)
{
    const char *const *species = eqc_mixture_get_species(eqc_state_get_mixture(self));
    gsize count;
    const double *fractions = eqc_state_get_values(self, EQC_VARIABLE_MOLE_FRACTIONS, &count, NULL);
    g_autofree double *left = g_memdup2(fractions, count * sizeof *left);
    for (gsize rank = 0; rank < count; rank++) {
        gsize most = 0;
        for (gsize s = 1; s < count; s++)
            most = left[s] > left[most] ? s : most;
        if (!(left[most] > 0))
            return;
        if (rank == MAJOR_SPECIES) {
            g_string_append(text, ", ...");
            return;
        }
        g_string_append_printf(text, "%s%s", rank ? ", " : "; X: ", species[most]);
        append_number(text, " ", "%.4g", left[most]);
        left[most] = 0;
    }
}

static void append_note_kinds(GString *text, EqcState *self)
{
    g_autoptr(GPtrArray) notes = eqc_state_get_notes(self, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; notes && i < notes->len; i++) {
        const char *kind = eqc_note_get_kind(notes->pdata[i]);
        if (g_hash_table_add(seen, (gpointer)kind))
            g_string_append_printf(text, "%s%s", i ? ", " : "; notes: ", kind);
    }
}

/**
 * eqc_state_to_string:
 * @self: a state
 *
 * One line for a person to read: T, p, the density, the five major species and the kinds of any
 * notes. Its wording may change; programs should read [method@Eqc.State.to_json].
 *
 * Returns: (transfer full): the line, with no newline
 *
 * Since: 1.1
 */
char *eqc_state_to_string(EqcState *self)
{
    if (!eqc_state_check(self, NULL))
        return g_strdup("an empty state");
    GString *text = g_string_new(NULL);
    append_number(text, "T=", "%.6g", eqc_state_get_temperature(self));
    append_number(text, " K, p=", "%.6g", eqc_state_get_pressure(self));
    append_number(text, " Pa, rho=", "%.6g", eqc_state_get_density(self));
    g_string_append(text, " kg/m3");
    append_major_species(text, self);
    append_note_kinds(text, self);
    return g_string_free(text, FALSE);
}

static void put_number(JsonObject *object, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(object, key, value);
    else
        json_object_set_null_member(object, key);
}

/* The potentials of constraints, which have no names, follow those of the elements. */
static JsonObject *by_name(const char *const *names, const double *values, gsize count)
{
    JsonObject *object = json_object_new();
    const gsize named = g_strv_length((char **)names);
    for (gsize k = 0; k < count; k++) {
        g_autofree char *key =
            k < named ? g_strdup(names[k]) : g_strdup_printf("constraint%zu", k - named + 1);
        put_number(object, key, values[k]);
    }
    return object;
}

static gboolean put_variable(JsonObject *object, EqcState *self, EqcVariable variable,
                             GError **error)
{
    gsize count;
    const double *values = eqc_state_get_values(self, variable, &count, error);
    if (!values)
        return FALSE;
    EqcMixture *mixture = eqc_state_get_mixture(self);
    const char *key = eqc_variable_get_name(variable);
    const EqcShape shape = eqc_variable_get_shape(variable);
    const gboolean is_flag = variable == EQC_VARIABLE_EXTRAPOLATED ||
                             variable == EQC_VARIABLE_SAFEGUARDED ||
                             variable == EQC_VARIABLE_SEPARATED;
    if (shape != EQC_SHAPE_SCALAR) {
        const char *const *names = shape == EQC_SHAPE_SPECIES ? eqc_mixture_get_species(mixture)
                                                              : eqc_mixture_get_elements(mixture);
        json_object_set_object_member(object, key, by_name(names, values, count));
    } else if (variable == EQC_VARIABLE_STATUS) {
        json_object_set_string_member(object, key, eqc_get_status_name((int)*values));
    } else if (is_flag && isfinite(*values)) {
        json_object_set_boolean_member(object, key, *values == 1);
    } else if (variable == EQC_VARIABLE_ITERATIONS && isfinite(*values)) {
        json_object_set_int_member(object, key, (gint64)*values);
    } else {
        put_number(object, key, *values);
    }
    return TRUE;
}

static gboolean put_notes(JsonObject *object, EqcState *self, GError **error)
{
    g_autoptr(GPtrArray) notes = eqc_state_get_notes(self, error);
    if (!notes)
        return FALSE;
    JsonArray *array = json_array_new();
    for (guint i = 0; i < notes->len; i++) {
        JsonObject *note = json_object_new();
        json_object_set_string_member(note, "kind", eqc_note_get_kind(notes->pdata[i]));
        json_object_set_string_member(note, "text", eqc_note_get_text(notes->pdata[i]));
        json_array_add_object_element(array, note);
    }
    json_object_set_array_member(object, "notes", array);
    return TRUE;
}

/**
 * eqc_state_to_json:
 * @self: a state
 * @error: where to put an error
 *
 * Every variable under its [func@Eqc.Variable.get_name], and `notes`, as in the command's JSON.
 *
 * Units are SI, and no digit is lost. A value that is not finite is `null`. Only a station has the
 * variables of a flow. The first state of a batch to be asked computes them for all its rows.
 *
 * Returns: (transfer full): one JSON object, on one line
 *
 * Since: 1.1
 */
char *eqc_state_to_json(EqcState *self, GError **error)
{
    if (!eqc_state_check(self, error))
        return NULL;
    g_autoptr(JsonObject) object = json_object_new();
    for (EqcVariable variable = 0; eqc_variable_get_name(variable); variable++)
        if ((self->batch->request.is_flow || !eqc_variable_needs_station(variable)) &&
            !put_variable(object, self, variable, error))
            return NULL;
    if (!put_notes(object, self, error))
        return NULL;
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    return json_to_string(root, FALSE);
}
