#include "substance.h"

#include <math.h>

/**
 * EqcSubstance:
 *
 * The data of one species, from [method@Eqc.Database.lookup]. It never changes.
 */
struct _EqcSubstance {
    shared_catalog *owner;
    const eqc_species *species;
};

G_DEFINE_BOXED_TYPE(EqcSubstance, eqc_substance, eqc_substance_ref, eqc_substance_unref)

EqcSubstance *eqc_substance_wrap(shared_catalog *owner, const eqc_species *species)
{
    EqcSubstance *self = g_atomic_rc_box_new(EqcSubstance);
    *self = (EqcSubstance){eqc_shared_catalog_ref(owner), species};
    return self;
}

/**
 * eqc_substance_ref:
 * @self: a substance
 *
 * Takes a reference.
 *
 * Returns: (transfer full): the substance
 */
EqcSubstance *eqc_substance_ref(EqcSubstance *self)
{
    return g_atomic_rc_box_acquire(self);
}

static void clear(gpointer self)
{
    eqc_shared_catalog_unref(((EqcSubstance *)self)->owner);
}

/**
 * eqc_substance_unref:
 * @self: (transfer full): a substance
 *
 * Releases a reference.
 */
void eqc_substance_unref(EqcSubstance *self)
{
    g_atomic_rc_box_release_full(self, clear);
}

/**
 * eqc_substance_get_name:
 * @self: a substance
 *
 * Its name as the data spell it.
 *
 * Returns: the name
 */
const char *eqc_substance_get_name(EqcSubstance *self)
{
    return eqc_species_name(self->species);
}

/**
 * eqc_substance_get_elements:
 * @self: a substance
 *
 * The elements in its formula. The electron is `E`.
 *
 * Returns: (transfer full) (array zero-terminated=1): their symbols
 */
char **eqc_substance_get_elements(EqcSubstance *self)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(self->species, &count);
    char **elements = g_new0(char *, count + 1);
    for (size_t k = 0; k < count; k++)
        elements[k] = g_strdup(formula[k].element);
    return elements;
}

/**
 * eqc_substance_get_atoms:
 * @self: a substance
 * @element: a symbol, in any case
 *
 * How many atoms of an element it has. A cation has −1 of `E`.
 *
 * Returns: the count, which may be 0
 */
double eqc_substance_get_atoms(EqcSubstance *self, const char *element)
{
    size_t count;
    const eqc_atoms *formula = eqc_species_formula(self->species, &count);
    for (size_t k = 0; k < count; k++)
        if (g_ascii_strcasecmp(formula[k].element, element) == 0)
            return formula[k].count;
    return 0;
}

/**
 * eqc_substance_get_molar_mass:
 * @self: a substance
 *
 * Its molar mass as tabulated.
 *
 * Returns: kg/mol
 */
double eqc_substance_get_molar_mass(EqcSubstance *self)
{
    return eqc_species_molar_mass(self->species);
}

/**
 * eqc_substance_get_valence:
 * @self: a substance
 *
 * The sum of its atoms' usual valences, on which the equivalence ratio rests.
 *
 * Returns: positive for a fuel, and negative for an oxidiser
 *
 * Since: 1.1
 */
double eqc_substance_get_valence(EqcSubstance *self)
{
    return eqc_species_valence(self->species);
}

/**
 * eqc_substance_is_condensed:
 * @self: a substance
 *
 * Whether it is a solid or a liquid.
 *
 * Returns: %FALSE for a gas
 */
gboolean eqc_substance_is_condensed(EqcSubstance *self)
{
    return (eqc_species_traits(self->species) & EQC_TRAIT_CONDENSED) != 0;
}

/**
 * eqc_substance_is_product:
 * @self: a substance
 *
 * Whether an automatic list of products may take it.
 *
 * Returns: %FALSE if it is only a reactant
 */
gboolean eqc_substance_is_product(EqcSubstance *self)
{
    return !(eqc_species_traits(self->species) & EQC_TRAIT_REACTANT_ONLY);
}

/**
 * eqc_substance_get_twin:
 * @self: a substance
 *
 * The built-in species that is the same substance under another name, and that this added one
 * replaces in an automatic list of products.
 *
 * Returns: (nullable): its name, or %NULL if there is none
 *
 * Since: 1.1
 */
const char *eqc_substance_get_twin(EqcSubstance *self)
{
    const eqc_species *twin =
        eqc_catalog_twin(catalog_of(self->owner), eqc_species_name(self->species));
    return twin ? eqc_species_name(twin) : NULL;
}

/**
 * eqc_substance_get_standard_pressure:
 * @self: a substance
 *
 * The pressure that its entropy is tabulated at.
 *
 * Returns: Pa
 */
double eqc_substance_get_standard_pressure(EqcSubstance *self)
{
    return eqc_species_standard_pressure(self->species);
}

/**
 * eqc_substance_get_enthalpy_temperature:
 * @self: a substance
 *
 * The temperature at which a reactant has its one assigned enthalpy: 20.27 K for `H2(L)`.
 *
 * Returns: K, or 0 if it has fitted ranges or its data do not say
 *
 * Since: 1.1
 */
double eqc_substance_get_enthalpy_temperature(EqcSubstance *self)
{
    return eqc_species_enthalpy_temperature(self->species);
}

/**
 * eqc_substance_get_breakpoints:
 * @self: a substance
 * @n_breakpoints: (out): how many there are
 *
 * The ends of its fitted temperature ranges. A reactant with one assigned enthalpy has none.
 *
 * Returns: (transfer full) (array length=n_breakpoints): temperatures in K, rising
 */
double *eqc_substance_get_breakpoints(EqcSubstance *self, gsize *n_breakpoints)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(self->species, &count);
    double *breakpoints = g_new0(double, count + 1);
    for (size_t i = 0; i < count; i++) {
        breakpoints[i] = fits[i].t_min;
        breakpoints[i + 1] = fits[i].t_max;
    }
    *n_breakpoints = count ? count + 1 : 0;
    return breakpoints;
}

/**
 * eqc_substance_evaluate:
 * @self: a substance
 * @temperature: K
 * @cp: (out) (optional): J/(mol K)
 * @enthalpy: (out) (optional): J/mol, with the enthalpy of formation
 * @entropy: (out) (optional): J/(mol K), at the standard pressure
 * @error: where to put an error
 *
 * Its molar properties. With one assigned enthalpy, cp is 0 and the entropy is NaN.
 *
 * Returns: whether the temperature is in the supported range
 */
gboolean eqc_substance_evaluate(EqcSubstance *self, double temperature, double *cp,
                                double *enthalpy, double *entropy, GError **error)
{
    if (!(temperature >= EQC_MIN_TEMPERATURE && temperature <= EQC_MAX_TEMPERATURE))
        return eqc_succeeded(EQC_ERR_BAD_TEMPERATURE, NULL, error);
    const eqc_fit fit = eqc_species_fit_at(self->species, temperature);
    const eqc_thermo thermo = eqc_fit_evaluate(&fit, temperature, log(temperature));
    if (cp)
        *cp = thermo.cp * EQC_GAS_CONSTANT;
    if (enthalpy)
        *enthalpy = thermo.h * EQC_GAS_CONSTANT * temperature;
    if (entropy)
        *entropy = thermo.s * EQC_GAS_CONSTANT;
    return TRUE;
}
