/* The state object: a view of one row of a solved batch. verify.c has its certificate. */
#include "state.h"

#include "batch/results.h"
#include "batch/rows.h"

#include <math.h>

/**
 * EqcState:
 *
 * An answer: a composition and its properties. It never changes.
 *
 * The common variables are properties, and [method@Eqc.State.get_value] and
 * [method@Eqc.State.get_values] give them all. Each is computed when it is first read.
 */
G_DEFINE_FINAL_TYPE(EqcState, eqc_state, G_TYPE_OBJECT)

enum {
    PROP_MIXTURE = 1,
    PROP_VARIABLE, /* plus an EqcVariable */
};

static void finalize(GObject *object)
{
    g_clear_object(&((EqcState *)object)->batch);
    G_OBJECT_CLASS(eqc_state_parent_class)->finalize(object);
}

static GVariant *by_species(EqcState *self, EqcVariable variable)
{
    gsize count;
    const double *values = eqc_state_get_values(self, variable, &count, NULL);
    const char *const *names = count ? eqc_mixture_get_species(eqc_state_get_mixture(self)) : NULL;
    GVariantBuilder builder;
    g_variant_builder_init(&builder, G_VARIANT_TYPE("a{sd}"));
    for (gsize s = 0; s < count; s++)
        g_variant_builder_add(&builder, "{sd}", names[s], values[s]);
    return g_variant_builder_end(&builder);
}

static void get_property(GObject *object, guint id, GValue *value, G_GNUC_UNUSED GParamSpec *spec)
{
    EqcState *self = EQC_STATE(object);
    if (id == PROP_MIXTURE) {
        g_value_set_object(value, eqc_state_get_mixture(self));
        return;
    }
    if (G_VALUE_HOLDS_VARIANT(value)) {
        g_value_set_variant(value, by_species(self, id - PROP_VARIABLE));
        return;
    }
    const double number = eqc_state_get_value(self, id - PROP_VARIABLE, NULL);
    if (G_VALUE_HOLDS_DOUBLE(value))
        g_value_set_double(value, number);
    else if (G_VALUE_HOLDS_BOOLEAN(value))
        g_value_set_boolean(value, number == 1);
    else
        g_value_set_uint(value, isnan(number) ? 0 : (guint)number);
}

static const GParamFlags READABLE = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

static void add_number(GObjectClass *object_class, EqcVariable variable, const char *name)
{
    g_object_class_install_property(
        object_class, PROP_VARIABLE + variable,
        g_param_spec_double(name, NULL, NULL, -INFINITY, INFINITY, 0, READABLE));
}

static void add_fractions(GObjectClass *object_class, EqcVariable variable, const char *name)
{
    g_object_class_install_property(
        object_class, PROP_VARIABLE + variable,
        g_param_spec_variant(name, NULL, NULL, G_VARIANT_TYPE("a{sd}"), NULL, READABLE));
}

static void eqc_state_class_init(EqcStateClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->finalize = finalize;
    object_class->get_property = get_property;

    /**
     * EqcState:mixture:
     *
     * The species of its composition.
     */
    g_object_class_install_property(
        object_class, PROP_MIXTURE,
        g_param_spec_object("mixture", NULL, NULL, EQC_TYPE_MIXTURE, READABLE));
    /**
     * EqcState:temperature:
     *
     * The temperature, K.
     */
    add_number(object_class, EQC_VARIABLE_TEMPERATURE, "temperature");
    /**
     * EqcState:pressure:
     *
     * The pressure, Pa.
     */
    add_number(object_class, EQC_VARIABLE_PRESSURE, "pressure");
    /**
     * EqcState:density:
     *
     * The density, kg/m³.
     */
    add_number(object_class, EQC_VARIABLE_DENSITY, "density");
    /**
     * EqcState:mole-fractions:
     *
     * The mole fractions over all phases, by species, in the mixture's order: an `a{sd}`.
     *
     * Since: 1.1
     */
    add_fractions(object_class, EQC_VARIABLE_MOLE_FRACTIONS, "mole-fractions");
    /**
     * EqcState:mass-fractions:
     *
     * The mass fractions over all phases, by species, in the mixture's order: an `a{sd}`.
     *
     * Since: 1.1
     */
    add_fractions(object_class, EQC_VARIABLE_MASS_FRACTIONS, "mass-fractions");
    /**
     * EqcState:molar-mass:
     *
     * The mean molar mass over all phases, kg/mol.
     */
    add_number(object_class, EQC_VARIABLE_MOLAR_MASS, "molar-mass");
    /**
     * EqcState:enthalpy:
     *
     * The enthalpy, with that of formation, J/kg.
     */
    add_number(object_class, EQC_VARIABLE_ENTHALPY, "enthalpy");
    /**
     * EqcState:energy:
     *
     * The internal energy, J/kg.
     */
    add_number(object_class, EQC_VARIABLE_ENERGY, "energy");
    /**
     * EqcState:entropy:
     *
     * The entropy, J/(kg K).
     */
    add_number(object_class, EQC_VARIABLE_ENTROPY, "entropy");
    /**
     * EqcState:cp:
     *
     * The equilibrium heat capacity at constant pressure, J/(kg K).
     */
    add_number(object_class, EQC_VARIABLE_CP, "cp");
    /**
     * EqcState:cv:
     *
     * The equilibrium heat capacity at constant volume, J/(kg K).
     */
    add_number(object_class, EQC_VARIABLE_CV, "cv");
    /**
     * EqcState:gamma:
     *
     * The equilibrium isentropic exponent.
     */
    add_number(object_class, EQC_VARIABLE_GAMMA, "gamma");
    /**
     * EqcState:sound-speed:
     *
     * The equilibrium sound speed, m/s.
     */
    add_number(object_class, EQC_VARIABLE_SOUND_SPEED, "sound-speed");
    /**
     * EqcState:frozen-cp:
     *
     * The frozen heat capacity at constant pressure, J/(kg K).
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_CP, "frozen-cp");
    /**
     * EqcState:frozen-cv:
     *
     * The frozen heat capacity at constant volume, J/(kg K).
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_CV, "frozen-cv");
    /**
     * EqcState:frozen-gamma:
     *
     * The ratio of the frozen heat capacities.
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_GAMMA, "frozen-gamma");
    /**
     * EqcState:frozen-sound-speed:
     *
     * The frozen sound speed, m/s.
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_SOUND_SPEED, "frozen-sound-speed");
    /**
     * EqcState:viscosity:
     *
     * The viscosity of the gas, Pa s.
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_VISCOSITY, "viscosity");
    /**
     * EqcState:conductivity:
     *
     * The equilibrium thermal conductivity of the gas, W/(m K).
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_CONDUCTIVITY, "conductivity");
    /**
     * EqcState:prandtl:
     *
     * The equilibrium Prandtl number of the gas.
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_PRANDTL, "prandtl");
    /**
     * EqcState:frozen-conductivity:
     *
     * The frozen thermal conductivity of the gas, W/(m K).
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_CONDUCTIVITY, "frozen-conductivity");
    /**
     * EqcState:frozen-prandtl:
     *
     * The frozen Prandtl number of the gas.
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_FROZEN_PRANDTL, "frozen-prandtl");
    /**
     * EqcState:electrical-conductivity:
     *
     * The electrical conductivity of the gas, S/m.
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_ELECTRICAL_CONDUCTIVITY, "electrical-conductivity");
    /**
     * EqcState:unit-reynolds:
     *
     * At a station of a flow, the Reynolds number of a unit length, 1/m.
     *
     * Since: 1.1
     */
    add_number(object_class, EQC_VARIABLE_UNIT_REYNOLDS, "unit-reynolds");
    /**
     * EqcState:velocity:
     *
     * At a station of a flow, the velocity in m/s.
     */
    add_number(object_class, EQC_VARIABLE_VELOCITY, "velocity");
    /**
     * EqcState:mach:
     *
     * At a station of a flow, the Mach number.
     */
    add_number(object_class, EQC_VARIABLE_MACH, "mach");
    /**
     * EqcState:iterations:
     *
     * How many Newton iterations it took.
     */
    g_object_class_install_property(
        object_class, PROP_VARIABLE + EQC_VARIABLE_ITERATIONS,
        g_param_spec_uint("iterations", NULL, NULL, 0, G_MAXUINT, 0, READABLE));
    /**
     * EqcState:extrapolated:
     *
     * Whether a species with a mole fraction above 1e-6 is outside its fitted range.
     */
    g_object_class_install_property(
        object_class, PROP_VARIABLE + EQC_VARIABLE_EXTRAPOLATED,
        g_param_spec_boolean("extrapolated", NULL, NULL, FALSE, READABLE));
}

static void eqc_state_init(G_GNUC_UNUSED EqcState *self)
{
}

/**
 * eqc_batch_get_state:
 * @self: a solved batch
 * @row: from 0
 * @station: its place in [method@Eqc.Batch.get_stations], or 0 in a batch of states
 * @error: where to put the reason why it has no answer
 *
 * One state. Of a flow that failed, the stations before the failure exist.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_batch_get_state(EqcBatch *self, gsize row, guint station, GError **error)
{
    if (!eqc_batch_check_station(self, row, station, error))
        return NULL;
    EqcState *state = g_object_new(EQC_TYPE_STATE, NULL);
    state->batch = g_object_ref(self);
    state->result_row = row * self->request.station_count + station;
    return state;
}

gboolean eqc_state_check(EqcState *self, GError **error)
{
    return self->batch ||
           eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "this state is empty: get states from a solver");
}

/**
 * eqc_state_get_mixture: (get-property mixture)
 * @self: a state
 *
 * The species of its composition.
 *
 * Returns: (transfer none): the mixture
 */
EqcMixture *eqc_state_get_mixture(EqcState *self)
{
    return self->batch ? self->batch->request.mixture : NULL;
}

/**
 * eqc_state_get_values:
 * @self: a state
 * @variable: which one
 * @n_values: (out): how many values it has
 * @error: where to put an error
 *
 * A variable with any number of values, such as the mole fractions.
 *
 * Returns: (transfer none) (array length=n_values): the values
 */
const double *eqc_state_get_values(EqcState *self, EqcVariable variable, gsize *n_values,
                                   GError **error)
{
    const double *values = eqc_state_check(self, error)
                               ? eqc_batch_read(self->batch, variable, self->result_row, error)
                               : NULL;
    *n_values = values ? eqc_batch_width(self->batch, variable) : 0;
    return values;
}

/**
 * eqc_state_get_value:
 * @self: a state
 * @variable: one that has a single value
 * @error: where to put an error
 *
 * A variable that is one number.
 *
 * Returns: the number, or NaN on error
 */
double eqc_state_get_value(EqcState *self, EqcVariable variable, GError **error)
{
    gsize count;
    const double *values = eqc_state_get_values(self, variable, &count, error);
    if (count > 1)
        eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "that variable has %zu values: use get_values()",
                 count);
    return count == 1 ? *values : NAN;
}

/**
 * eqc_state_get_temperature: (get-property temperature)
 * @self: a state
 *
 * Its temperature.
 *
 * Returns: K
 */
double eqc_state_get_temperature(EqcState *self)
{
    return eqc_state_get_value(self, EQC_VARIABLE_TEMPERATURE, NULL);
}

/**
 * eqc_state_get_pressure: (get-property pressure)
 * @self: a state
 *
 * Its pressure.
 *
 * Returns: Pa
 */
double eqc_state_get_pressure(EqcState *self)
{
    return eqc_state_get_value(self, EQC_VARIABLE_PRESSURE, NULL);
}

/**
 * eqc_state_get_density: (get-property density)
 * @self: a state
 *
 * Its density.
 *
 * Returns: kg/m³
 */
double eqc_state_get_density(EqcState *self)
{
    return eqc_state_get_value(self, EQC_VARIABLE_DENSITY, NULL);
}

static double get_fraction(EqcState *self, EqcVariable variable, const char *species,
                           GError **error)
{
    gsize count;
    const double *fractions = eqc_state_get_values(self, variable, &count, error);
    const int index =
        fractions ? eqc_mixture_find(eqc_state_get_mixture(self), species, error) : -1;
    return index < 0 ? NAN : fractions[index];
}

/**
 * eqc_state_get_mole_fraction:
 * @self: a state
 * @species: a name from its mixture
 * @error: where to put an error
 *
 * One species' mole fraction, over all phases.
 *
 * Returns: the fraction, or NaN on error
 */
double eqc_state_get_mole_fraction(EqcState *self, const char *species, GError **error)
{
    return get_fraction(self, EQC_VARIABLE_MOLE_FRACTIONS, species, error);
}

/**
 * eqc_state_get_mass_fraction:
 * @self: a state
 * @species: a name from its mixture
 * @error: where to put an error
 *
 * One species' mass fraction, over all phases.
 *
 * Returns: the fraction, or NaN on error
 */
double eqc_state_get_mass_fraction(EqcState *self, const char *species, GError **error)
{
    return get_fraction(self, EQC_VARIABLE_MASS_FRACTIONS, species, error);
}

/**
 * eqc_state_get_notes:
 * @self: a state
 * @error: where to put an error
 *
 * What may make it other than the answer that was meant. A station has those of its whole flow.
 *
 * Returns: (transfer container) (element-type EqcNote): the notes, which may be none
 *
 * Since: 1.1
 */
GPtrArray *eqc_state_get_notes(EqcState *self, GError **error)
{
    if (!eqc_state_check(self, error))
        return NULL;
    return eqc_batch_get_row_notes(self->batch,
                                   self->result_row / self->batch->request.station_count, error);
}
