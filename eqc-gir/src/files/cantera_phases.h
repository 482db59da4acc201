/* A Cantera species does not say whether it is a gas: the phases that list it do. */
#ifndef EQC_CANTERA_PHASES_H
#define EQC_CANTERA_PHASES_H

#include "yaml_tree.h"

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
