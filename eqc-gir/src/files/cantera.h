/* Species from Cantera's YAML input format. */
#ifndef EQC_CANTERA_H
#define EQC_CANTERA_H

#include "yaml_tree.h"

#include <eqc/catalog.h>

gboolean eqc_read_cantera(eqc_catalog *catalog, const char *text, file_fault *fault);

/* Reports a fault of the species being read, at the line of `node`. */
#define SPECIES_FAULT(fault, species, node, format, ...)                                           \
    FAULT(fault, EQC_ERR_BAD_DATA, (node)->line, "%.64s: " format, (species)->name, __VA_ARGS__)

/* ---- cantera_thermo.c ---- */

/* The unit of a bare pressure inside `map`: the one that its `units` give, or else `outer`. */
const char *eqc_cantera_pressure_unit(const tree_node *map, const char *outer);

/* Sets the fits, which the caller frees also on failure, and the standard pressure. */
gboolean eqc_cantera_thermo(const tree_node *thermo, const char *pressure_unit,
                            eqc_species_definition *species, file_fault *fault);

/* ---- cantera_phases.c ---- */

/* A species that is in several phases takes the last of their roles in this list. */
typedef enum {
    ROLE_NONE,
    ROLE_UNSUPPORTED,
    ROLE_SURFACE,
    ROLE_CONDENSED,
    ROLE_GAS
} phase_role;

/* What the `phases` of a file say about its species. A model is a phase's `thermo` node. */
typedef struct {
    GPtrArray *species_sections, *element_sections;
    GHashTable *model_of_name, *model_of_section;
    const tree_node *import; /* a reference to another file's species */
} phase_index;

void eqc_phases_read(phase_index *index, const tree_node *root);
void eqc_phases_clear(phase_index *index);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(phase_index, eqc_phases_clear)

/* The model of the phase that decides the species' role, or NULL if it is in none. */
const tree_node *eqc_phases_model(const phase_index *index, const tree_node *section,
                                  const char *name);
phase_role eqc_phase_role(const tree_node *model);

#endif
