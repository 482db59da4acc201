/* Units in Cantera's YAML: after a number, or else from the `units` round it. */
#ifndef EQC_CANTERA_UNITS_H
#define EQC_CANTERA_UNITS_H

#include "yaml_tree.h"

/* Those of a bare number. */
typedef struct {
    const char *pressure, *energy, *quantity;
} cantera_units;

#define CANTERA_DEFAULT_UNITS ((cantera_units){"Pa", "J", "kmol"})

/* The units inside `map`: those that its `units` give, or else the `outer` ones. */
cantera_units eqc_cantera_units(const tree_node *map, cantera_units outer);

/* The size in Pa of a unit of pressure, or 0 if it is unknown. */
double eqc_cantera_pressure(const char *unit);

/* The size in J/mol, or with `per_kelvin` in J/(mol K), of a unit such as "cal/mol/K" or
 * "kJ*mol^-1"; or 0 if it is not one. For "", it is that of the `defaults`. */
double eqc_cantera_molar_energy(const char *unit, gboolean per_kelvin, cantera_units defaults);

#endif
