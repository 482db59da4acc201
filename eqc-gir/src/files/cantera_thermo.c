#include "cantera_thermo.h"

#include <eqc/system.h>
#include <math.h>
#include <string.h>

enum {
    SEVEN_TERMS = 7, /* of NASA7 and of Shomate */
    NINE_TERMS = 9
};

static gboolean read_pressure(const tree_node *node, const char *default_unit,
                              eqc_species_definition *species, file_fault *fault)
{
    species->standard_pressure = 101325;
    if (!node)
        return TRUE;
    double value;
    const char *unit;
    if (!eqc_tree_number(node, &value, &unit) || value <= 0)
        return SPECIES_FAULT(fault, species, node,
                             "expected a positive reference-pressure, but found '%.40s'",
                             node->text);
    if (!*unit)
        unit = default_unit;
    species->standard_pressure = value * eqc_cantera_pressure(unit);
    return species->standard_pressure > 0 ||
           SPECIES_FAULT(fault, species, node,
                         "unknown pressure unit '%.40s': use Pa, kPa, MPa, bar or atm", unit);
}

static gboolean read_temperature(const tree_node *node, const eqc_species_definition *species,
                                 double *value, file_fault *fault)
{
    const char *unit;
    return (eqc_tree_number(node, value, &unit) && (!*unit || strcmp(unit, "K") == 0)) ||
           SPECIES_FAULT(fault, species, node, "expected a temperature in K, but found '%.40s'",
                         node->text);
}

/* Seven coefficients are the last seven of nine. */
static gboolean read_coefficients(const tree_node *row, unsigned count,
                                  const eqc_species_definition *species, eqc_fit *fit,
                                  file_fault *fault)
{
    if (eqc_tree_length(row) != count)
        return SPECIES_FAULT(fault, species, row,
                             "expected a list of %u coefficients, but found %u", count,
                             eqc_tree_length(row));
    for (unsigned k = 0; k < count; k++)
        if (!eqc_tree_number(row->items[k], &fit->a[NINE_TERMS - count + k], NULL))
            return SPECIES_FAULT(fault, species, row->items[k],
                                 "expected a coefficient, but found '%.40s'", row->items[k]->text);
    return TRUE;
}

/* Cantera looks only at the middle of NASA7's three temperatures, so one at or past an end leaves a
 * single range. */
static void drop_empty_range(eqc_species_definition *species, eqc_fit fits[2])
{
    if (fits[1].t_max < fits[1].t_min) {
        species->fit_count = 1;
    } else if (fits[0].t_max < fits[0].t_min) {
        fits[1].t_min = fits[0].t_min;
        fits[0] = fits[1];
        species->fit_count = 1;
    }
}

/* Shomate's A to G, read as the last seven of nine, are for t = T/1000 K:
 * cp = A + B t + C t^2 + D t^3 + E/t^2 in J/(mol K); F in kJ/mol and G are the constants of h and
 * s.
 */
static void convert_shomate(eqc_fit *fit)
{
    const double *given = fit->a + 2;
    const double a[NINE_TERMS] = {[0] = given[4] * 1e6,
                                  [2] = given[0],
                                  [3] = given[1] / 1e3,
                                  [4] = given[2] / 1e6,
                                  [5] = given[3] / 1e9,
                                  [7] = given[5] * 1e3,
                                  [8] = given[6] - given[0] * log(1e3)};
    for (int k = 0; k < NINE_TERMS; k++)
        fit->a[k] = a[k] / EQC_GAS_CONSTANT;
}

static gboolean read_fits(const tree_node *thermo, const char *model, scratch *memory,
                          eqc_species_definition *species, file_fault *fault)
{
    const tree_node *bounds = eqc_tree_get(thermo, "temperature-ranges");
    const tree_node *rows = eqc_tree_get(thermo, "data");
    const unsigned count = eqc_tree_length(rows);
    if (count == 0 || eqc_tree_length(bounds) != count + 1)
        return SPECIES_FAULT(fault, species, thermo,
                             "'temperature-ranges' must list one temperature more than 'data' has "
                             "rows, but they have %u and %u",
                             eqc_tree_length(bounds), count);
    const unsigned terms = strcmp(model, "NASA9") == 0 ? NINE_TERMS : SEVEN_TERMS;
    eqc_fit *fits = SCRATCH_NEW(memory, eqc_fit, count);
    if (!fits)
        return NO_MEMORY(fault);
    species->fits = fits;
    species->fit_count = count;
    for (unsigned i = 0; i < count; i++)
        if (!read_temperature(bounds->items[i], species, &fits[i].t_min, fault) ||
            !read_temperature(bounds->items[i + 1], species, &fits[i].t_max, fault) ||
            !read_coefficients(rows->items[i], terms, species, &fits[i], fault))
            return FALSE;
    for (unsigned i = 0; i < count && strcmp(model, "Shomate") == 0; i++)
        convert_shomate(&fits[i]);
    if (terms == SEVEN_TERMS && count == 2)
        drop_empty_range(species, fits);
    return TRUE;
}

/* Reads `key` over R, in K or without dimension. It is 0 if it is absent. */
static gboolean read_molar(const tree_node *thermo, const char *key, gboolean per_kelvin,
                           cantera_units units, const eqc_species_definition *species,
                           double *value, file_fault *fault)
{
    const tree_node *node = eqc_tree_get(thermo, key);
    const char *unit;
    *value = 0;
    if (!node)
        return TRUE;
    const double size =
        eqc_tree_number(node, value, &unit) ? eqc_cantera_molar_energy(unit, per_kelvin, units) : 0;
    *value *= size / EQC_GAS_CONSTANT;
    return size > 0 ||
           SPECIES_FAULT(fault, species, node, "expected %s in a unit like %s, but found '%.40s'",
                         key, per_kelvin ? "J/mol/K" : "kJ/mol", node->text);
}

static gboolean read_optional_temperature(const tree_node *thermo, const char *key,
                                          const eqc_species_definition *species, double *value,
                                          file_fault *fault)
{
    const tree_node *node = eqc_tree_get(thermo, key);
    return !node || strcmp(node->text, ".inf") == 0 ||
           read_temperature(node, species, value, fault);
}

static gboolean read_constant_cp(const tree_node *thermo, cantera_units units, scratch *memory,
                                 eqc_species_definition *species, file_fault *fault)
{
    double t0 = 298.15, t_min = 0, t_max = EQC_MAX_TEMPERATURE, h0, s0, cp;
    if (!read_optional_temperature(thermo, "T0", species, &t0, fault) ||
        !read_optional_temperature(thermo, "T-min", species, &t_min, fault) ||
        !read_optional_temperature(thermo, "T-max", species, &t_max, fault) ||
        !read_molar(thermo, "h0", FALSE, units, species, &h0, fault) ||
        !read_molar(thermo, "s0", TRUE, units, species, &s0, fault) ||
        !read_molar(thermo, "cp0", TRUE, units, species, &cp, fault))
        return FALSE;
    eqc_fit *fit = SCRATCH_NEW(memory, eqc_fit, 1);
    if (!fit)
        return NO_MEMORY(fault);
    *fit = (eqc_fit){MAX(t_min, EQC_MIN_TEMPERATURE),
                     MIN(t_max, EQC_MAX_TEMPERATURE),
                     {[2] = cp, [7] = h0 - cp * t0, [8] = cp ? s0 - cp * log(t0) : s0}};
    species->fits = fit;
    species->fit_count = 1;
    return TRUE;
}

gboolean eqc_cantera_thermo(const tree_node *thermo, cantera_units units, scratch *memory,
                            eqc_species_definition *species, file_fault *fault)
{
    static const char *const POLYNOMIALS[] = {"NASA7", "NASA9", "Shomate", NULL};
    const tree_node *model = eqc_tree_get(thermo, "model");
    if (!model)
        return SPECIES_FAULT(fault, species, thermo, "'thermo' has no '%s'", "model");
    const gboolean is_polynomial = g_strv_contains(POLYNOMIALS, model->text);
    if (!is_polynomial && strcmp(model->text, "constant-cp") != 0)
        return SPECIES_FAULT(fault, species, model,
                             "the thermo model '%.40s' is not supported: only NASA7, NASA9, "
                             "Shomate and constant-cp are",
                             model->text);
    units = eqc_cantera_units(thermo, units);
    return (is_polynomial ? read_fits(thermo, model->text, memory, species, fault)
                          : read_constant_cp(thermo, units, memory, species, fault)) &&
           read_pressure(eqc_tree_get(thermo, "reference-pressure"), units.pressure, species,
                         fault);
}
