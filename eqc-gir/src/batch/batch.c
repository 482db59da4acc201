/* The batch object. inputs.c fills it, solve.c solves it, and results.c and rows.c read it. */
#include "batch.h"

#include <eqc-gir/enum-types.h>
#include <eqc-gir/tables.h>

/**
 * EqcBatch:
 *
 * Many states or flows: their inputs, and once they are solved their results, in columns.
 *
 * Give it inputs, pass it to [method@Eqc.Solver.solve_batch], and read it. It is solved once, so
 * its results never change. A row that fails is NaN, and the others are solved.
 *
 * It may be made from properties: [property@Eqc.Batch:mixture], [property@Eqc.Batch:count], and
 * [property@Eqc.Batch:mode] or [property@Eqc.Batch:flow-kind].
 *
 * In a column, a row's values lie together. A flow has one row of results for each station: row ×
 * stations + station.
 */
G_DEFINE_FINAL_TYPE(EqcBatch, eqc_batch, G_TYPE_OBJECT)

enum {
    PROP_MIXTURE = 1,
    PROP_COUNT,
    PROP_MODE,
    PROP_FLOW_KIND,
    PROP_REACTANTS,
    PROP_OPTIONS,
    PROP_STATIONS,
    PROP_N_FAILURES,
    PROP_PROGRESS,
};

static GParamSpec *progress_property;

static void finalize(GObject *object)
{
    EqcBatch *self = EQC_BATCH(object);
    eqc_batch_discard_results(self);
    eqc_request_clear(&self->request);
    g_mutex_clear(&self->lock);
    g_mutex_clear(&self->results_lock);
    G_OBJECT_CLASS(eqc_batch_parent_class)->finalize(object);
}

static void set_mode(EqcBatch *self, EqcMode mode)
{
    self->mode = mode;
    self->request.pair = linked_row(&eqc_links()->modes, mode);
}

static gboolean set_flow_kind(EqcBatch *self, EqcFlowKind kind, GError **error)
{
    LOCK_UNTIL_RETURN(&self->lock);
    if (self->mode != EQC_MODE_TP)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "give a mode or a kind of flow, not both");
    if (self->request.given || self->phase != BATCH_OPEN)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "set the kind of flow before any input");
    self->request.is_flow = TRUE;
    self->request.kind = kind;
    self->request.process = linked_row(&eqc_links()->flow_kinds, kind);
    self->request.station_count = eqc_station_count(self->request.process);
    return TRUE;
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    EqcBatch *self = EQC_BATCH(object);
    g_autoptr(GError) error = NULL;
    switch (id) {
    case PROP_MIXTURE: self->request.mixture = g_value_dup_object(value); break;
    case PROP_COUNT: self->request.count = MIN(g_value_get_uint64(value), G_MAXSIZE); break;
    case PROP_MODE: set_mode(self, g_value_get_enum(value)); break;
    case PROP_FLOW_KIND: set_flow_kind(self, g_value_get_enum(value), &error); break;
    case PROP_REACTANTS: eqc_batch_set_reactants(self, g_value_get_boxed(value), &error); break;
    default: eqc_batch_set_options(self, g_value_get_flags(value), &error);
    }
    if (error)
        g_log("Eqc", G_LOG_LEVEL_WARNING, "Batch:%s is not set: %s", spec->name, error->message);
}

static void get_choice(EqcBatch *self, guint id, GValue *value)
{
    LOCK_UNTIL_RETURN(&self->lock);
    if (id == PROP_REACTANTS)
        g_value_set_boxed(value, self->request.reactants);
    else
        g_value_set_flags(value, self->request.options);
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    EqcBatch *self = EQC_BATCH(object);
    switch (id) {
    case PROP_MIXTURE: g_value_set_object(value, self->request.mixture); break;
    case PROP_COUNT: g_value_set_uint64(value, self->request.count); break;
    case PROP_MODE: g_value_set_enum(value, (int)self->mode); break;
    case PROP_REACTANTS:
    case PROP_OPTIONS: get_choice(self, id, value); break;
    case PROP_STATIONS: g_value_set_boxed(value, eqc_batch_get_stations(self)); break;
    case PROP_N_FAILURES: g_value_set_uint64(value, eqc_batch_get_n_failures(self)); break;
    default: g_value_set_double(value, eqc_batch_get_progress(self));
    }
}

static void eqc_batch_class_init(EqcBatchClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->finalize = finalize;
    object_class->get_property = get_property;
    object_class->set_property = set_property;
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;
    const GParamFlags writable = G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS;
    const GParamFlags fixed = readable | writable | G_PARAM_CONSTRUCT_ONLY;

    /**
     * EqcBatch:mixture:
     *
     * The species that may form.
     */
    g_object_class_install_property(
        object_class, PROP_MIXTURE,
        g_param_spec_object("mixture", NULL, NULL, EQC_TYPE_MIXTURE, fixed));
    /**
     * EqcBatch:count:
     *
     * How many states or flows it holds.
     */
    g_object_class_install_property(
        object_class, PROP_COUNT,
        g_param_spec_uint64("count", NULL, NULL, 0, G_MAXUINT64, 0, fixed));
    /**
     * EqcBatch:mode:
     *
     * The two variables that it is given. Flows start from T and p, which is the default.
     *
     * Since: 1.1
     */
    g_object_class_install_property(
        object_class, PROP_MODE,
        g_param_spec_enum("mode", NULL, NULL, EQC_TYPE_MODE, EQC_MODE_TP, fixed));
    /**
     * EqcBatch:flow-kind:
     *
     * Makes it a batch of flows. Set it in place of a mode, and before any input.
     *
     * It cannot be read, as a batch of states has none: see [property@Eqc.Batch:stations].
     *
     * Since: 1.1
     */
    g_object_class_install_property(object_class, PROP_FLOW_KIND,
                                    g_param_spec_enum("flow-kind", NULL, NULL, EQC_TYPE_FLOW_KIND,
                                                      EQC_FLOW_KIND_SHOCK, writable));
    /**
     * EqcBatch:reactants:
     *
     * The feed of every row. Where [method@Eqc.Batch.set_reactants] would fail, this warns.
     *
     * Since: 1.1
     */
    g_object_class_install_property(
        object_class, PROP_REACTANTS,
        g_param_spec_boxed("reactants", NULL, NULL, EQC_TYPE_REACTANTS, readable | writable));
    /**
     * EqcBatch:options:
     *
     * The choices for every row. Where [method@Eqc.Batch.set_options] would fail, this warns.
     *
     * Since: 1.1
     */
    g_object_class_install_property(object_class, PROP_OPTIONS,
                                    g_param_spec_flags("options", NULL, NULL, EQC_TYPE_OPTIONS,
                                                       EQC_OPTIONS_NONE, readable | writable));
    /**
     * EqcBatch:stations:
     *
     * The names of the stations of each of its flows, in order. A batch of states has none.
     */
    g_object_class_install_property(
        object_class, PROP_STATIONS,
        g_param_spec_boxed("stations", NULL, NULL, G_TYPE_STRV, readable));
    /**
     * EqcBatch:n-failures:
     *
     * How many of its rows have no answer, once it is solved.
     */
    g_object_class_install_property(
        object_class, PROP_N_FAILURES,
        g_param_spec_uint64("n-failures", NULL, NULL, 0, G_MAXUINT64, 0, readable));
    /**
     * EqcBatch:progress:
     *
     * The share of its rows that is solved, from 0 to 1.
     *
     * It is notified about 20 times a second and at the end, in the thread that started the solve;
     * for an asynchronous solve, from that thread's main context.
     */
    progress_property = g_param_spec_double("progress", NULL, NULL, 0, 1, 0, readable);
    g_object_class_install_property(object_class, PROP_PROGRESS, progress_property);
}

static void eqc_batch_init(EqcBatch *self)
{
    self->request.station_count = 1;
    g_mutex_init(&self->lock);
    g_mutex_init(&self->results_lock);
}

/**
 * eqc_batch_new:
 * @mixture: the species that may form
 * @mode: the two variables that it will be given
 * @count: how many states
 *
 * Makes a batch of states, with no inputs yet.
 *
 * Returns: (transfer full): the batch
 */
EqcBatch *eqc_batch_new(EqcMixture *mixture, EqcMode mode, gsize count)
{
    EqcBatch *self = g_object_new(EQC_TYPE_BATCH, NULL);
    self->request.mixture = mixture ? g_object_ref(mixture) : NULL;
    self->request.count = count;
    set_mode(self, mode); /* which lets a solve refuse a bad one, as a property would not */
    return self;
}

/**
 * eqc_batch_new_flows:
 * @mixture: the species that may form
 * @kind: the flow, which says what inputs it takes
 * @count: how many conditions
 *
 * Makes a batch of flows, with no inputs yet.
 *
 * Returns: (transfer full): the batch
 */
EqcBatch *eqc_batch_new_flows(EqcMixture *mixture, EqcFlowKind kind, gsize count)
{
    EqcBatch *self = eqc_batch_new(mixture, EQC_MODE_TP, count);
    set_flow_kind(self, kind, NULL);
    return self;
}

/**
 * eqc_batch_get_mixture: (get-property mixture)
 * @self: a batch
 *
 * The species that may form.
 *
 * Returns: (transfer none): the mixture
 */
EqcMixture *eqc_batch_get_mixture(EqcBatch *self)
{
    return self->request.mixture;
}

/**
 * eqc_batch_get_count: (get-property count)
 * @self: a batch
 *
 * How many states or flows it holds.
 *
 * Returns: the count
 */
guint64 eqc_batch_get_count(EqcBatch *self)
{
    return self->request.count;
}

/**
 * eqc_batch_get_stations: (get-property stations)
 * @self: a batch
 *
 * The stations of each of its flows, in order. A batch of states has none.
 *
 * Returns: (transfer none) (array zero-terminated=1): their names
 */
const char *const *eqc_batch_get_stations(EqcBatch *self)
{
    static const char *const none[] = {NULL};
    return self->request.is_flow ? eqc_flow_kind_get_stations(self->request.kind) : none;
}

/**
 * eqc_batch_get_progress: (get-property progress)
 * @self: a batch
 *
 * The share of its rows that is solved.
 *
 * Returns: from 0 to 1
 */
double eqc_batch_get_progress(EqcBatch *self)
{
    g_mutex_lock(&self->lock);
    const double progress = self->progress;
    g_mutex_unlock(&self->lock);
    return progress;
}

void eqc_batch_report_progress(EqcBatch *self, double fraction)
{
    g_mutex_lock(&self->lock);
    self->progress = fraction;
    g_mutex_unlock(&self->lock);
    g_object_notify_by_pspec(G_OBJECT(self), progress_property);
}

gboolean eqc_batch_expect(EqcBatch *self, batch_phase phase, GError **error)
{
    static const char *const complaints[] = {
        [BATCH_OPEN] = "the batch is not solved yet",
        [BATCH_RUNNING] = "the batch is being solved",
        [BATCH_SOLVED] = "the batch is solved already, and cannot change: make a new one",
    };
    return eqc_mixture_check(self->request.mixture, error) &&
           (self->phase == phase ||
            eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s", complaints[self->phase]));
}

gboolean eqc_batch_is_solved(EqcBatch *self, GError **error)
{
    g_mutex_lock(&self->lock);
    const gboolean solved = eqc_batch_expect(self, BATCH_SOLVED, error);
    g_mutex_unlock(&self->lock);
    return solved;
}

gboolean eqc_batch_check_place(EqcBatch *self, gsize row, GError **error)
{
    return eqc_batch_is_solved(self, error) &&
           (row < self->request.count ||
            eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no row %zu in a batch of %zu", row,
                     self->request.count));
}

/**
 * eqc_batch_get_n_failures: (get-property n-failures)
 * @self: a batch
 *
 * How many of its rows have no answer.
 *
 * Returns: the count, which is 0 until it is solved
 */
guint64 eqc_batch_get_n_failures(EqcBatch *self)
{
    return eqc_batch_is_solved(self, NULL) ? self->failures : 0;
}

gsize eqc_batch_width(EqcBatch *self, EqcVariable variable)
{
    const int quantity = linked_row(&eqc_links()->variables, variable);
    return quantity == NO_LINK ? 1 : eqc_output_width(self->request.mixture->system, quantity);
}

void eqc_batch_discard_results(EqcBatch *self)
{
    for (; self->computed; self->computed &= self->computed - 1) {
        result_column *column = &self->results[__builtin_ctzll(self->computed)];
        g_bytes_unref(column->owner);
        *column = (result_column){0};
    }
    self->reports = NULL;
    self->failures = 0;
}
