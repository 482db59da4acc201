#include "batch/batch.h"

#include <eqc-gir/tables.h>
#include <math.h>

/**
 * EqcFlow:
 *
 * A solved shock, nozzle, tube, tunnel, detonation or rocket: a state at each of its stations.
 *
 * A property that does not apply to the kind of flow is NaN.
 */
struct _EqcFlow {
    GObject parent;
    EqcBatch *batch;
    gsize row;
    EqcState *state;
};

G_DEFINE_FINAL_TYPE(EqcFlow, eqc_flow, G_TYPE_OBJECT)

enum {
    PROP_STATE = 1,
    PROP_STATIONS,
    PROP_ISP,
    PROP_SEPARATED,
    PROP_SPEED,
    PROP_SECONDARY_SPEED,
    PROP_TAILORING,
    PROP_VARIABLE, /* plus an EqcVariable */
};

static void finalize(GObject *object)
{
    g_clear_object(&EQC_FLOW(object)->batch);
    g_clear_object(&EQC_FLOW(object)->state);
    G_OBJECT_CLASS(eqc_flow_parent_class)->finalize(object);
}

static int find_station(EqcFlow *self, const char *name)
{
    const char *const *stations = eqc_flow_get_stations(self);
    for (int i = 0; stations[i]; i++)
        if (g_str_equal(stations[i], name))
            return i;
    return -1;
}

static double value_at(EqcFlow *self, const char *station, EqcVariable variable)
{
    g_autoptr(EqcState) state = eqc_flow_get_station(self, station, NULL);
    return state ? eqc_state_get_value(state, variable, NULL) : NAN;
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    EqcFlow *self = EQC_FLOW(object);
    const EqcVariable variable = id == PROP_ISP ? EQC_VARIABLE_VELOCITY : id - PROP_VARIABLE;
    if (id == PROP_STATE)
        g_value_set_object(value, self->state);
    else if (id == PROP_STATIONS)
        g_value_set_boxed(value, eqc_flow_get_stations(self));
    else if (id == PROP_SPEED || id == PROP_SECONDARY_SPEED)
        g_value_set_double(value, value_at(self, id == PROP_SPEED ? "incident" : "secondary",
                                           EQC_VARIABLE_WAVE_SPEED));
    else if (id == PROP_TAILORING)
        g_value_set_double(value, value_at(self, "reflected", EQC_VARIABLE_TAILORING));
    else if (id == PROP_SEPARATED)
        g_value_set_boolean(
            value,
            self->state && eqc_state_get_value(self->state, EQC_VARIABLE_SEPARATED, NULL) == 1);
    else if (!self->state || (id == PROP_ISP && find_station(self, "exit") < 0))
        g_value_set_double(value, NAN);
    else
        g_value_set_double(value, eqc_state_get_value(self->state, variable, NULL));
}

static const GParamFlags READABLE = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

static void add_number(GObjectClass *object_class, guint id, const char *name)
{
    g_object_class_install_property(
        object_class, id, g_param_spec_double(name, NULL, NULL, -INFINITY, INFINITY, 0, READABLE));
}

static void eqc_flow_class_init(EqcFlowClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->finalize = finalize;
    object_class->get_property = get_property;

    /**
     * EqcFlow:state:
     *
     * Its result: the exit where there is one, or else the last station.
     */
    g_object_class_install_property(
        object_class, PROP_STATE,
        g_param_spec_object("state", NULL, NULL, EQC_TYPE_STATE, READABLE));
    /**
     * EqcFlow:stations:
     *
     * The names of its stations, in order.
     */
    g_object_class_install_property(
        object_class, PROP_STATIONS,
        g_param_spec_boxed("stations", NULL, NULL, G_TYPE_STRV, READABLE));
    /**
     * EqcFlow:velocity:
     *
     * The velocity of its state, m/s: in the wave's frame, except in a shock tube.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_VELOCITY, "velocity");
    /**
     * EqcFlow:wave-speed:
     *
     * The speed of the shock or detonation that made its state, m/s.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_WAVE_SPEED, "wave-speed");
    /**
     * EqcFlow:wave-angle:
     *
     * The angle of an oblique shock to the flow, rad.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_WAVE_ANGLE, "wave-angle");
    /**
     * EqcFlow:deflection:
     *
     * The angle through which an oblique shock turns the flow, rad.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_DEFLECTION, "deflection");
    /**
     * EqcFlow:c-star:
     *
     * A nozzle's characteristic velocity, m/s.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_C_STAR, "c-star");
    /**
     * EqcFlow:isp:
     *
     * A nozzle's specific impulse at an ambient pressure equal to its exit's, m/s.
     */
    add_number(object_class, PROP_ISP, "isp");
    /**
     * EqcFlow:isp-vacuum:
     *
     * A nozzle's specific impulse in a vacuum, m/s.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_ISP_VACUUM, "isp-vacuum");
    /**
     * EqcFlow:thrust-coefficient:
     *
     * A nozzle's specific impulse over its characteristic velocity.
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_THRUST_COEFFICIENT, "thrust-coefficient");
    /**
     * EqcFlow:isp-ambient:
     *
     * A nozzle's specific impulse at the ambient pressure given, if it flows full, m/s.
     *
     * Since: 1.1
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_ISP_AMBIENT, "isp-ambient");
    /**
     * EqcFlow:thrust-coefficient-ambient:
     *
     * That specific impulse over its characteristic velocity.
     *
     * Since: 1.1
     */
    add_number(object_class, PROP_VARIABLE + EQC_VARIABLE_THRUST_COEFFICIENT_AMBIENT,
               "thrust-coefficient-ambient");
    /**
     * EqcFlow:separated:
     *
     * Whether the flow would leave the nozzle's wall at that pressure, by Schmucker's criterion.
     *
     * Since: 1.1
     */
    g_object_class_install_property(object_class, PROP_SEPARATED,
                                    g_param_spec_boolean("separated", NULL, NULL, FALSE, READABLE));
    /**
     * EqcFlow:speed:
     *
     * The speed of a tube's incident shock, m/s.
     *
     * Since: 1.1
     */
    add_number(object_class, PROP_SPEED, "speed");
    /**
     * EqcFlow:secondary-speed:
     *
     * The speed of the shock in an expansion tube's acceleration gas, m/s.
     *
     * Since: 1.1
     */
    add_number(object_class, PROP_SECONDARY_SPEED, "secondary-speed");
    /**
     * EqcFlow:tailoring:
     *
     * The pressure behind a shock that stops a tube's driver gas, over the reflected state's. It is
     * 1 if the interface is tailored.
     *
     * Since: 1.1
     */
    add_number(object_class, PROP_TAILORING, "tailoring");
}

static void eqc_flow_init(G_GNUC_UNUSED EqcFlow *self)
{
}

static EqcFlow *wrap(EqcBatch *batch, gsize row)
{
    EqcFlow *self = g_object_new(EQC_TYPE_FLOW, NULL);
    self->batch = g_object_ref(batch);
    self->row = row;
    self->state =
        eqc_batch_get_state(batch, row, eqc_flow_kind_get_main_station(batch->request.kind), NULL);
    return self;
}

/**
 * eqc_batch_get_flow:
 * @self: a solved batch of flows
 * @row: from 0
 * @error: where to put the reason why it has no answer
 *
 * One flow.
 *
 * Returns: (transfer full): the flow
 */
EqcFlow *eqc_batch_get_flow(EqcBatch *self, gsize row, GError **error)
{
    if (!eqc_batch_get_stations(self)[0]) {
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "the batch holds states, not flows");
        return NULL;
    }
    return eqc_batch_check_row(self, row, error) ? wrap(self, row) : NULL;
}

/**
 * eqc_flow_get_stations: (get-property stations)
 * @self: a flow
 *
 * Its stations, in order, as [enum@Eqc.FlowKind] lists them.
 *
 * Returns: (transfer none) (array zero-terminated=1): their names
 */
const char *const *eqc_flow_get_stations(EqcFlow *self)
{
    static const char *const none[] = {NULL};
    return self->batch ? eqc_batch_get_stations(self->batch) : none;
}

/**
 * eqc_flow_get_station:
 * @self: a flow
 * @name: such as `throat`
 * @error: where to put an error
 *
 * The state at a station.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_flow_get_station(EqcFlow *self, const char *name, GError **error)
{
    const int station = find_station(self, name);
    if (station >= 0)
        return eqc_batch_get_state(self->batch, self->row, (guint)station, error);
    g_autofree char *stations = g_strjoinv(", ", (char **)eqc_flow_get_stations(self));
    eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "there is no station '%s'; this flow has: %s", name,
             stations);
    return NULL;
}

/**
 * eqc_flow_get_state: (get-property state)
 * @self: a flow
 *
 * Its result: the exit where there is one, or else the last station.
 *
 * Returns: (transfer none): the state
 */
EqcState *eqc_flow_get_state(EqcFlow *self)
{
    return self->state;
}

/* Fails for a flow that no solver made. */
static gboolean check_flow(EqcFlow *self, GError **error)
{
    return self->batch ||
           eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "this flow is empty: get flows from a solver");
}

/**
 * eqc_flow_get_notes:
 * @self: a flow
 * @error: where to put an error
 *
 * What may make it other than the answer that was meant, at any station.
 *
 * Returns: (transfer container) (element-type EqcNote): the notes, which may be none
 *
 * Since: 1.1
 */
GPtrArray *eqc_flow_get_notes(EqcFlow *self, GError **error)
{
    return check_flow(self, error) ? eqc_batch_get_row_notes(self->batch, self->row, error) : NULL;
}

/**
 * eqc_flow_verify:
 * @self: a flow
 * @error: where to put an error
 *
 * Checks it as [method@Eqc.Batch.verify_flow] does.
 *
 * Returns: (transfer container) (element-type EqcCertificate): one certificate a station
 *
 * Since: 1.1
 */
GPtrArray *eqc_flow_verify(EqcFlow *self, GError **error)
{
    return check_flow(self, error) ? eqc_batch_verify_flow(self->batch, self->row, error) : NULL;
}
