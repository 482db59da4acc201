/* Giving a batch its inputs. */
#include "inputs.h"

#include <string.h>

/* Gives the core's constant for an input that the batch can take. Call it with the lock held. */
static gboolean check_input(EqcBatch *self, EqcInput input, eqc_input *checked, GError **error)
{
    *checked = linked_row(&eqc_links()->inputs, input);
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    if ((int)*checked == NO_LINK) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such input");
        return FALSE;
    }
    if (eqc_request_width(&self->request, *checked) > 0)
        return TRUE;
    if (EQC_INPUT_BIT(*checked) & OTHER_AMOUNT_INPUTS)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "set %s before its amounts",
                        eqc_describe_input(*checked)->phrase);
    return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                    "there are constraint totals, but the mixture has no constraints");
}

/* Whether `length` values are one for each row, as against one set for all. */
static gboolean check_length(EqcBatch *self, eqc_input input, gsize length, gboolean *per_row,
                             GError **error)
{
    const batch_request *request = &self->request;
    const gsize width = eqc_request_width(request, input);
    *per_row = length % width == 0 && length / width == request->count;
    if (*per_row || length == width)
        return TRUE;
    if (EQC_INPUT_BIT(input) & AMOUNT_INPUTS && request->count == 1)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "the feed has the wrong length: %zu amounts for %zu %s", length, width,
                        request->reactants ? "reactants" : "species");
    return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                    "%s has the wrong length: %zu values, where it needs %zu for all rows or for "
                    "each of the %zu",
                    eqc_describe_input(input)->phrase, length, width, request->count);
}

/**
 * eqc_batch_set_options:
 * @self: a batch that is not solved yet
 * @options: the choices, for every row
 * @error: where to put an error
 *
 * Chooses frozen chemistry, the strong shock or the subsonic exit.
 *
 * Returns: whether they are set
 */
gboolean eqc_batch_set_options(EqcBatch *self, EqcOptions options, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    self->request.options = options;
    return TRUE;
}

/**
 * eqc_batch_set_reactants:
 * @self: a batch that has no amounts yet
 * @reactants: the feed of every row
 * @error: where to put an error
 *
 * Gives the feed by name. Moles, masses or a mixture ratio set afterwards replace its own.
 *
 * Returns: whether it is set
 */
gboolean eqc_batch_set_reactants(EqcBatch *self, EqcReactants *reactants, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    batch_request *request = &self->request;
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    if (request->given & AMOUNT_INPUTS)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "set the reactants before their amounts");
    g_clear_pointer(&request->reactants, eqc_reactants_unref);
    request->reactants = reactants ? eqc_reactants_ref(reactants) : NULL;
    return TRUE;
}

/**
 * eqc_batch_set_value:
 * @self: a batch that is not solved yet
 * @input: one that has one value a row
 * @value: for every row
 * @error: where to put an error
 *
 * Gives all rows the same input.
 *
 * Returns: whether it is set
 */
gboolean eqc_batch_set_value(EqcBatch *self, EqcInput input, double value, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    eqc_input checked;
    gboolean per_row;
    if (!check_input(self, input, &checked, error) ||
        !check_length(self, checked, 1, &per_row, error))
        return FALSE;
    eqc_request_set_value(&self->request, checked, value);
    return TRUE;
}

/* `values` need not be aligned. */
static gboolean copy_input(EqcBatch *self, EqcInput input, const void *values, gsize length,
                           GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    eqc_input checked;
    gboolean per_row;
    if (!check_input(self, input, &checked, error) ||
        !check_length(self, checked, length, &per_row, error))
        return FALSE;
    double *copy;
    GBytes *owner = eqc_allocate_columns(length, 1, &copy, error);
    if (!owner)
        return FALSE;
    if (length)
        memcpy(copy, values, length * sizeof *copy);
    eqc_request_set(&self->request, checked, copy, per_row, owner);
    return TRUE;
}

/**
 * eqc_batch_set_values:
 * @self: a batch that is not solved yet
 * @input: which one
 * @values: (array length=n_values): the values of each row in turn, or those of one for them all
 * @n_values: how many there are
 * @error: where to put an error
 *
 * Copies an input.
 *
 * Returns: whether it is set
 */
gboolean eqc_batch_set_values(EqcBatch *self, EqcInput input, const double *values, gsize n_values,
                              GError **error)
{
    return copy_input(self, input, values, n_values, error);
}

/**
 * eqc_batch_set_bytes:
 * @self: a batch that is not solved yet
 * @input: which one
 * @values: the bytes of native doubles: in JavaScript, `new Uint8Array(floats.buffer)`
 * @error: where to put an error
 *
 * Like [method@Eqc.Batch.set_values], and much faster from an interpreter.
 *
 * Returns: whether it is set
 */
gboolean eqc_batch_set_bytes(EqcBatch *self, EqcInput input, GBytes *values, GError **error)
{
    gsize size;
    const void *data = g_bytes_get_data(values, &size);
    /* GLib.Bytes.new() of a float array silently makes one byte of each value. */
    if (size % sizeof(double))
        return eqc_fail(
            error, EQC_ERR_BAD_ARGUMENT,
            "%zu bytes are no whole number of doubles: pass the array's bytes, not its values",
            size);
    return copy_input(self, input, data, size / sizeof(double), error);
}

/**
 * eqc_batch_map_input:
 * @self: a batch that is not solved yet
 * @input: which one
 * @error: where to put an error
 *
 * Makes room for the doubles of an input for every row, for array libraries to write in place.
 *
 * Fill all of it before the solve, and do not write to it afterwards. It lasts until the input is
 * set again or the batch is freed.
 *
 * Returns: its address, or 0 on error
 */
guint64 eqc_batch_map_input(EqcBatch *self, EqcInput input, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    batch_request *request = &self->request;
    eqc_input checked;
    if (!check_input(self, input, &checked, error))
        return 0;
    double *data;
    GBytes *owner =
        eqc_allocate_columns(request->count, eqc_request_width(request, checked), &data, error);
    if (owner)
        eqc_request_set(request, checked, data, TRUE, owner);
    return (guintptr)data;
}

gboolean eqc_batch_start_from(EqcBatch *self, EqcBatch *guess, gsize result_row, gsize count,
                              GError **error)
{
    static const struct {
        eqc_input input;
        EqcVariable variable;
    } parts[] = {
        {EQC_IN_GUESS_TEMPERATURE, EQC_VARIABLE_TEMPERATURE},
        {EQC_IN_GUESS_DENSITY, EQC_VARIABLE_DENSITY},
        {EQC_IN_GUESS_POTENTIALS, EQC_VARIABLE_POTENTIALS},
    };
    LOCK_UNTIL_RETURN(&self->lock);
    if (!eqc_batch_expect(self, BATCH_OPEN, error))
        return FALSE;
    if (eqc_batch_width(guess, EQC_VARIABLE_POTENTIALS) !=
        eqc_batch_width(self, EQC_VARIABLE_POTENTIALS))
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT,
                        "the guess is of a mixture with other elements or constraints");
    if (count != 1 && count != self->request.count)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the guess has %zu states, and the batch %zu",
                        count, self->request.count);
    /* This holds the guess's results but not the guess, which may hold a guess of its own. */
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        const result_column *column = &guess->results[parts[i].variable];
        eqc_request_set(&self->request, parts[i].input,
                        column->data + result_row * eqc_batch_width(guess, parts[i].variable),
                        count > 1, g_bytes_ref(column->owner));
    }
    return TRUE;
}

/**
 * eqc_batch_set_guess:
 * @self: a batch of states that is not solved yet
 * @guess: a solved batch of nearby states: one for each row, or one for all
 * @error: where to put an error
 *
 * Asks for a warm start, which changes the answers only within the tolerance.
 *
 * Returns: whether it is set
 */
gboolean eqc_batch_set_guess(EqcBatch *self, EqcBatch *guess, GError **error)
{
    if (!eqc_batch_is_solved(guess, error)) {
        g_prefix_error(error, "the guess: ");
        return FALSE;
    }
    return eqc_batch_start_from(self, guess, 0, guess->request.count * guess->request.station_count,
                                error);
}
