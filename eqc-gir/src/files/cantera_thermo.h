/* The `thermo` entry of a Cantera species. */
#ifndef EQC_CANTERA_THERMO_H
#define EQC_CANTERA_THERMO_H

#include "cantera_units.h"

#include <eqc/catalog.h>

/* Reports a fault of the species being read, at the line of `node`. */
#define SPECIES_FAULT(fault, species, node, format, ...)                                           \
    FAULT(fault, EQC_ERR_BAD_DATA, (node)->line, "%.64s: " format, (species)->name, __VA_ARGS__)

/* Sets the fits, which are in `memory`, and the standard pressure. */
gboolean eqc_cantera_thermo(const tree_node *thermo, cantera_units units, scratch *memory,
                            eqc_species_definition *species, file_fault *fault);

#endif
