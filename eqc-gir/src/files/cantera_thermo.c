#include "cantera_thermo.h"

#include "../../text/unit_table.h"

#include <string.h>

const char *eqc_cantera_pressure_unit(const tree_node *map, const char *outer)
{
    const char *unit = eqc_tree_text(eqc_tree_get(map, "units"), "pressure");
    return *unit ? unit : outer;
}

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
    for (const Unit *known = eqc_units; known->name; known++) {
        if (known->dimension == DIMENSION_PRESSURE && g_strcmp0(unit, known->in_cantera) == 0) {
            species->standard_pressure = value * known->scale;
            return TRUE;
        }
    }
    return SPECIES_FAULT(fault, species, node,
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
        if (!eqc_tree_number(row->items[k], &fit->a[9 - count + k], NULL))
            return SPECIES_FAULT(fault, species, row->items[k],
                                 "expected a coefficient, but found '%.40s'", row->items[k]->text);
    return TRUE;
}

static gboolean read_fits(const tree_node *thermo, unsigned coefficients,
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
    eqc_fit *fits = g_new0(eqc_fit, count);
    species->fits = fits;
    species->fit_count = count;
    for (unsigned i = 0; i < count; i++)
        if (!read_temperature(bounds->items[i], species, &fits[i].t_min, fault) ||
            !read_temperature(bounds->items[i + 1], species, &fits[i].t_max, fault) ||
            !read_coefficients(rows->items[i], coefficients, species, &fits[i], fault))
            return FALSE;
    return TRUE;
}

gboolean eqc_cantera_thermo(const tree_node *thermo, const char *pressure_unit,
                            eqc_species_definition *species, file_fault *fault)
{
    const tree_node *model = eqc_tree_get(thermo, "model");
    if (!model)
        return SPECIES_FAULT(fault, species, thermo, "'thermo' has no '%s'", "model");
    const gboolean nine = strcmp(model->text, "NASA9") == 0;
    if (!nine && strcmp(model->text, "NASA7") != 0)
        return SPECIES_FAULT(fault, species, model,
                             "the thermo model '%.40s' is not supported: only NASA7 and NASA9 are",
                             model->text);
    return read_fits(thermo, nine ? 9 : 7, species, fault) &&
           read_pressure(eqc_tree_get(thermo, "reference-pressure"),
                         eqc_cantera_pressure_unit(thermo, pressure_unit), species, fault);
}
