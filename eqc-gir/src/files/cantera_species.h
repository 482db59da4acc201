/* One entry of a section of species, as a definition. */
#ifndef EQC_CANTERA_SPECIES_H
#define EQC_CANTERA_SPECIES_H

#include "cantera_phases.h"

#include <eqc/mechanism.h>

/* Fills `weights`, from a symbol to its `atomic-weight` node, with the `elements` of all the files
 * and the sections of elements that the chosen phases name. */
gboolean eqc_cantera_elements(cantera_files *files, const phase_choice *choice,
                              GHashTable *weights);

/* What the definition points to is in `memory`. Sets `guessed` if only the data show the phase. */
gboolean eqc_cantera_species(const species_entry *entry, GHashTable *weights, scratch *memory,
                             eqc_species_definition *species, gboolean *guessed, file_fault *fault);

#endif
