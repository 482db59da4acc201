/* A batch's results. The solve gives the basic ones. Any other comes, when it is first read, from
 * repeating the solve, which gives the same states to the bit. */
#include "results.h"

#include "../reactants.h"
#include "diagnosis.h"
#include "feed_figures.h"

#include <math.h>

#define BIT(name) VARIABLE_BIT(EQC_VARIABLE_##name)
#define BASIC                                                                                      \
    (BIT(TEMPERATURE) | BIT(PRESSURE) | BIT(DENSITY) | BIT(MOLE_FRACTIONS) | BIT(POTENTIALS))

enum {
    FEW_ROWS = 1024
};

static gsize result_rows(const EqcBatch *self)
{
    gsize rows;
    return g_size_checked_mul(&rows, self->request.count, self->request.station_count) ? rows
                                                                                       : G_MAXSIZE;
}

/* The variables that are computed together, since whoever reads one often reads the rest. */
static variable_set companions(const EqcBatch *self, EqcVariable variable)
{
    const variable_set groups[] = {
        self->request.count <= FEW_ROWS ? eqc_links()->numbers : 0,
        BIT(MOLAR_MASS) | BIT(ENTHALPY) | BIT(ENERGY) | BIT(ENTROPY),
        BIT(CP) | BIT(CV) | BIT(GAMMA) | BIT(SOUND_SPEED),
        BIT(FROZEN_CP) | BIT(FROZEN_CV) | BIT(FROZEN_GAMMA) | BIT(FROZEN_SOUND_SPEED),
        BIT(DP_DRHO) | BIT(DP_DU) | BIT(DT_DRHO) | BIT(DT_DU),
        self->request.count <= FEW_ROWS || self->request.is_flow ? eqc_links()->transport : 0,
        BIT(VISCOSITY) | BIT(CONDUCTIVITY) | BIT(PRANDTL) | BIT(FROZEN_CONDUCTIVITY) |
            BIT(FROZEN_PRANDTL),
    };
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++)
        if (groups[i] & VARIABLE_BIT(variable))
            return groups[i];
    return VARIABLE_BIT(variable);
}

/* Takes over the reference to `owner`. */
static void keep(EqcBatch *self, EqcVariable variable, const double *data, GBytes *owner)
{
    g_bytes_unref(self->results[variable].owner);
    self->results[variable] = (result_column){data, owner};
    self->computed |= VARIABLE_BIT(variable);
}

/* Solves for `wanted`, in one block of memory. The first solve also keeps the reports there. */
static gboolean compute(EqcBatch *self, variable_set wanted, const run_observer *observer,
                        gboolean *some_failed, GError **error)
{
    G_STATIC_ASSERT(sizeof(eqc_report) == sizeof(double));
    const table_links *links = eqc_links();
    eqc_output outputs[MOST_LINKS];
    EqcVariable variables[MOST_LINKS];
    run_target target = {.outputs = outputs};
    gsize width = self->reports ? 0 : 1;
    for (wanted &= ~(links->reported | self->computed); wanted; wanted &= wanted - 1) {
        const EqcVariable variable = variables[target.output_count] = __builtin_ctzll(wanted);
        const eqc_quantity quantity = links->variables.row[variable];
        const gsize own_width = eqc_output_width(self->request.mixture->system, quantity);
        outputs[target.output_count++] =
            (eqc_output){quantity, NULL, (ptrdiff_t)(own_width * sizeof(double)), 0};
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
        keep(self, variables[i], outputs[i].data, g_bytes_ref(block));
    return TRUE;
}

static void count_failures(EqcBatch *self)
{
    const gsize stations = self->request.station_count, rows = result_rows(self);
    for (gsize row = 0; row < rows; row++) {
        eqc_report *report = &self->reports[row];
        if (report->status == EQC_ERR_BAD_FEED && is_blend(self->request.reactants) &&
            !eqc_blame_amount(&self->request, row / stations, NULL))
            report->status = EQC_ERR_BAD_RATIO; /* which made its amounts NaN */
        self->failures += report->status != EQC_OK && row % stations == stations - 1;
    }
}

/* The inputs that a state has again among its results. */
static const struct {
    eqc_input input;
    EqcVariable variable;
} ECHOES[] = {
    {EQC_IN_TEMPERATURE, EQC_VARIABLE_TEMPERATURE},
    {EQC_IN_PRESSURE, EQC_VARIABLE_PRESSURE},
    {EQC_IN_DENSITY, EQC_VARIABLE_DENSITY},
};

/* Whether a column of results would be the very same as that of this input. */
static gboolean is_echoed(const batch_request *request, eqc_input input)
{
    return request->inputs[input].column.stride && !request->is_flow &&
           !eqc_request_burns_feed(request);
}

/* New memory is most of what a batch of a small system costs beyond its solve. */
static void share_given_columns(EqcBatch *self)
{
    for (gsize i = 0; i < G_N_ELEMENTS(ECHOES); i++) {
        const input_column *given = &self->request.inputs[ECHOES[i].input];
        if (is_echoed(&self->request, ECHOES[i].input))
            keep(self, ECHOES[i].variable, given->column.data, g_bytes_ref(given->owner));
    }
}

/* A failed row is NaN in every result, but keeps its inputs for its message. */
static gboolean unshare_given_columns(EqcBatch *self, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(ECHOES); i++) {
        if (!is_echoed(&self->request, ECHOES[i].input))
            continue;
        const double *given = self->results[ECHOES[i].variable].data;
        double *copy;
        GBytes *owner = eqc_allocate_columns(self->request.count, 1, &copy, error);
        if (!owner)
            return FALSE;
        for (gsize row = 0; row < self->request.count; row++)
            copy[row] = row_status(self, row) == EQC_OK ? given[row] : NAN;
        keep(self, ECHOES[i].variable, copy, owner);
    }
    return TRUE;
}

gboolean eqc_batch_compute_first(EqcBatch *self, const run_observer *observer, GError **error)
{
    /* Beside the search for a flow's stations, their properties cost nothing. */
    const variable_set wanted =
        BASIC | self->required | (self->request.is_flow ? eqc_links()->numbers : 0);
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
    if (owner && VARIABLE_BIT(variable) & (BIT(HEATING_VALUE) | BIT(HIGHER_HEATING_VALUE)))
        eqc_batch_heating_values(self, variable == EQC_VARIABLE_HIGHER_HEATING_VALUE, values);
    else
        for (gsize row = 0; owner && row < rows; row++)
            values[row] = reported_value(&self->reports[row], variable);
    keep(self, variable, values, owner);
    return owner != NULL;
}

static gboolean check_variable(EqcVariable variable, GError **error)
{
    return (unsigned)variable < eqc_links()->variables.count ||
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
    if (VARIABLE_BIT(variable) & eqc_links()->reported)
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
