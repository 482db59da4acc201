#include "notation.h"

#include <eqc-gir/formula.h>
#include <math.h>

/**
 * eqc_formula_molar_mass:
 * @formula: as for [method@Eqc.Database.add_reactant]
 * @error: where to put an error
 *
 * The molar mass of a formula, which turns an enthalpy in J/kg into one in J/mol.
 *
 * Returns: kg/mol, or NaN on error
 *
 * Since: 1.1
 */
double eqc_formula_molar_mass(const char *formula, GError **error)
{
    g_autoptr(GArray) terms = eqc_parse_formula(formula, error);
    double molar_mass = terms ? 0 : NAN;
    for (guint k = 0; terms && k < terms->len; k++) {
        const eqc_atoms *atoms = &g_array_index(terms, eqc_atoms, k);
        molar_mass += atoms->count * eqc_element_molar_mass(atoms->element);
    }
    return molar_mass;
}
