/* A batch's results. The solve gives the basic ones. Any other comes, when it is first read, from
 * repeating the solve, which gives the same states to the bit. */
#include "results.h"

#include "../reactants.h"

#include <math.h>

G_STATIC_ASSERT((int)EQC_VARIABLE_ISP_VACUUM == (int)EQC_OUT_ISP_VACUUM);

#define SPAN(first, last)                                                                          \
    (2 * VARIABLE_BIT(EQC_VARIABLE_##last) - VARIABLE_BIT(EQC_VARIABLE_##first))
#define BASIC (SPAN(TEMPERATURE, MOLE_FRACTIONS) | SPAN(POTENTIALS, POTENTIALS))
#define NUMBERS (SPAN(MOLAR_MASS, DT_DU) | SPAN(VELOCITY, ISP_VACUUM))
#define REPORTED SPAN(STATUS, EXTRAPOLATED)

enum {
    FEW_ROWS = 1024
};

static gsize result_rows(const EqcBatch *self)
{
    gsize rows;
    return g_size_checked_mul(&rows, self->request.count, station_count(&self->request))
               ? rows
               : G_MAXSIZE;
}

/* The variables that are computed together, since whoever reads one often reads the rest. */
static variable_set companions(const EqcBatch *self, EqcVariable variable)
{
    const variable_set groups[] = {self->request.count <= FEW_ROWS ? NUMBERS : 0,
                                   SPAN(MOLAR_MASS, ENTROPY), SPAN(CP, SOUND_SPEED),
                                   SPAN(FROZEN_CP, FROZEN_SOUND_SPEED), SPAN(DP_DRHO, DT_DU)};
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++)
        if (groups[i] & VARIABLE_BIT(variable))
            return groups[i];
    return VARIABLE_BIT(variable);
}

/* Solves for `wanted`, in one block of memory. The first solve also keeps the reports there. */
static gboolean compute(EqcBatch *self, variable_set wanted, const run_observer *observer,
                        gboolean *some_failed, GError **error)
{
    G_STATIC_ASSERT(sizeof(eqc_report) == sizeof(double));
    eqc_output outputs[VARIABLE_COUNT];
    run_target target = {.outputs = outputs};
    gsize width = self->reports ? 0 : 1;
    for (wanted &= ~REPORTED; wanted; wanted &= wanted - 1) {
        const EqcVariable variable = (EqcVariable)__builtin_ctzll(wanted);
        if (self->results[variable].data)
            continue;
        const gsize own_width = eqc_batch_width(self, variable);
        outputs[target.output_count++] =
            (eqc_output){(eqc_quantity)variable, NULL, (ptrdiff_t)(own_width * sizeof(double)), 0};
        width += own_width;
    }
    const gsize rows = result_rows(self);
    double *next;
    g_autoptr(GBytes) block = eqc_allocate_columns(rows, width, &next, error);
    if (!block)
        return FALSE;
    for (gsize i = 0; i < target.output_count; i++) {
        outputs[i].data = next;
        next += rows * ((gsize)outputs[i].stride / sizeof(double));
    }
    if (!self->reports)
        self->reports = target.reports = (eqc_report *)next;

    if (!eqc_run(&self->request, target, self->settings, observer, some_failed, error))
        return FALSE;
    for (gsize i = 0; i < target.output_count; i++)
        self->results[outputs[i].quantity] = (result_column){outputs[i].data, g_bytes_ref(block)};
    return TRUE;
}

static void count_failures(EqcBatch *self)
{
    const gsize stations = station_count(&self->request), rows = result_rows(self);
    for (gsize row = 0; row < rows; row++) {
        eqc_report *report = &self->reports[row];
        if (report->status == EQC_ERR_BAD_FEED && is_blend(self->request.reactants))
            report->status = EQC_ERR_BAD_RATIO; /* which made its amounts NaN */
        self->failures += report->status != EQC_OK && row % stations == stations - 1;
    }
}

/* The column of results that is the very same as a given T, p or density, or NULL. */
static result_column *echo_of(EqcBatch *self, EqcInput input)
{
    G_STATIC_ASSERT((int)EQC_INPUT_DENSITY == (int)EQC_VARIABLE_DENSITY);
    const batch_request *request = &self->request;
    const gboolean comes_back = !request->is_flow && request->mode < EQC_MODE_HOLD_HP;
    return comes_back && request->inputs[input].column.stride ? &self->results[input] : NULL;
}

/* New memory is most of what a batch of a small system costs beyond its solve. */
static void share_given_columns(EqcBatch *self)
{
    for (EqcInput input = EQC_INPUT_TEMPERATURE; input <= EQC_INPUT_DENSITY; input++) {
        const input_column *given = &self->request.inputs[input];
        result_column *echo = echo_of(self, input);
        if (echo)
            *echo = (result_column){given->column.data, g_bytes_ref(given->owner)};
    }
}

/* A failed row is NaN in every result, but keeps its inputs for its message. */
static gboolean unshare_given_columns(EqcBatch *self, GError **error)
{
    for (EqcInput input = EQC_INPUT_TEMPERATURE; input <= EQC_INPUT_DENSITY; input++) {
        result_column *echo = echo_of(self, input);
        if (!echo)
            continue;
        double *copy;
        GBytes *owner = eqc_allocate_columns(self->request.count, 1, &copy, error);
        if (!owner)
            return FALSE;
        for (gsize row = 0; row < self->request.count; row++)
            copy[row] = row_status(self, row) == EQC_OK ? echo->data[row] : NAN;
        g_bytes_unref(echo->owner);
        *echo = (result_column){copy, owner};
    }
    return TRUE;
}

gboolean eqc_batch_compute_first(EqcBatch *self, const run_observer *observer, GError **error)
{
    /* Beside the search for a flow's stations, their properties cost nothing. */
    const variable_set wanted = BASIC | self->required | (self->request.is_flow ? NUMBERS : 0);
    gboolean some_failed;
    share_given_columns(self);
    if (!compute(self, wanted, observer, &some_failed, error))
        return FALSE;
    if (!some_failed)
        return TRUE;
    count_failures(self);
    return unshare_given_columns(self, error);
}

static double reported_value(const eqc_report *report, EqcVariable variable)
{
    switch (variable) {
    case EQC_VARIABLE_STATUS: return report->status;
    case EQC_VARIABLE_ITERATIONS: return report->iterations;
    case EQC_VARIABLE_SAFEGUARDED: return (report->flags & EQC_ROW_SAFEGUARDED) != 0;
    default: return (report->flags & EQC_ROW_EXTRAPOLATED) != 0;
    }
}

static gboolean copy_from_reports(EqcBatch *self, EqcVariable variable, GError **error)
{
    const gsize rows = result_rows(self);
    double *values;
    GBytes *owner = eqc_allocate_columns(rows, 1, &values, error);
    for (gsize row = 0; owner && row < rows; row++)
        values[row] = reported_value(&self->reports[row], variable);
    self->results[variable] = (result_column){values, owner};
    return owner != NULL;
}

static gboolean check_variable(EqcVariable variable, GError **error)
{
    return (unsigned)variable < VARIABLE_COUNT ||
           eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no such variable");
}

/* The column of a solved batch, computed if need be. */
static const result_column *obtain(EqcBatch *self, EqcVariable variable, GCancellable *cancellable,
                                   GError **error)
{
    if (!check_variable(variable, error))
        return NULL;
    const result_column *column = &self->results[variable];
    if (VARIABLE_BIT(variable) & BASIC)
        return column;
    LOCK_UNTIL_RETURN(&self->results_lock);
    if (column->data)
        return column;
    if (VARIABLE_BIT(variable) & REPORTED)
        return copy_from_reports(self, variable, error) ? column : NULL;
    gboolean some_failed;
    return compute(self, companions(self, variable), &(run_observer){.cancellable = cancellable},
                   &some_failed, error)
               ? column
               : NULL;
}

const double *eqc_batch_read(EqcBatch *self, EqcVariable variable, gsize result_row, GError **error)
{
    const result_column *column = obtain(self, variable, NULL, error);
    return column ? column->data + result_row * eqc_batch_width(self, variable) : NULL;
}

/**
 * eqc_batch_require:
 * @self: a batch
 * @variable: one that will be read
 * @cancellable: (nullable): stops the work, if the batch is solved already
 * @error: where to put an error
 *
 * Has a variable computed with the solve or, if that is over, now.
 *
 * A solve gives the temperature, pressure, density, mole fractions and potentials. Reading another
 * variable costs about as much again, once, unless it was required before the solve.
 *
 * Returns: whether that succeeded
 */
gboolean eqc_batch_require(EqcBatch *self, EqcVariable variable, GCancellable *cancellable,
                           GError **error)
{
    if (eqc_batch_is_solved(self, NULL))
        return obtain(self, variable, cancellable, error) != NULL;
    LOCK_UNTIL_RETURN(&self->lock);
    if (!eqc_batch_expect(self, BATCH_OPEN, error) || !check_variable(variable, error))
        return FALSE;
    self->required |= VARIABLE_BIT(variable);
    return TRUE;
}

/**
 * eqc_batch_get_values:
 * @self: a solved batch
 * @variable: which one
 * @n_values: (out): how many there are
 * @error: where to put an error
 *
 * A column of results.
 *
 * Returns: (transfer none) (array length=n_values): the values of each row in turn
 */
const double *eqc_batch_get_values(EqcBatch *self, EqcVariable variable, gsize *n_values,
                                   GError **error)
{
    const double *values =
        eqc_batch_is_solved(self, error) ? eqc_batch_read(self, variable, 0, error) : NULL;
    *n_values = values ? result_rows(self) * eqc_batch_width(self, variable) : 0;
    return values;
}

/**
 * eqc_batch_get_bytes:
 * @self: a solved batch
 * @variable: which one
 * @error: where to put an error
 *
 * Like [method@Eqc.Batch.get_values], and much faster from an interpreter.
 *
 * Returns: (transfer full): native doubles: in JavaScript, `new
 * Float64Array(bytes.toArray().buffer)`
 */
GBytes *eqc_batch_get_bytes(EqcBatch *self, EqcVariable variable, GError **error)
{
    gsize length;
    const double *values = eqc_batch_get_values(self, variable, &length, error);
    if (!values)
        return NULL;
    GBytes *owner = self->results[variable].owner;
    const double *start = g_bytes_get_data(owner, NULL);
    return g_bytes_new_from_bytes(owner, length ? (gsize)(values - start) * sizeof *values : 0,
                                  length * sizeof *values);
}

/**
 * eqc_batch_map_values:
 * @self: a solved batch
 * @variable: which one
 * @error: where to put an error
 *
 * Like [method@Eqc.Batch.get_values], for array libraries to read in place while the batch lasts.
 *
 * Returns: the address of the doubles, or 0 on error
 */
guint64 eqc_batch_map_values(EqcBatch *self, EqcVariable variable, GError **error)
{
    gsize length;
    return (guintptr)eqc_batch_get_values(self, variable, &length, error);
}
