/* The `thermo` entry of a Cantera species. */
#ifndef EQC_CANTERA_THERMO_H
#define EQC_CANTERA_THERMO_H

#include "yaml_tree.h"

#include <eqc/catalog.h>

/* Reports a fault of the species being read, at the line of `node`. */
#define SPECIES_FAULT(fault, species, node, format, ...)                                           \
    FAULT(fault, EQC_ERR_BAD_DATA, (node)->line, "%.64s: " format, (species)->name, __VA_ARGS__)

/* The unit of a bare pressure inside `map`: the one that its `units` give, or else `outer`. */
const char *eqc_cantera_pressure_unit(const tree_node *map, const char *outer);

/* Sets the fits, which the caller frees also on failure, and the standard pressure. */
gboolean eqc_cantera_thermo(const tree_node *thermo, const char *pressure_unit,
                            eqc_species_definition *species, file_fault *fault);

#endif
