/* A Cantera species does not say whether it is a gas, or in use: the phases that list it do. */
#ifndef EQC_CANTERA_PHASES_H
#define EQC_CANTERA_PHASES_H

#include "cantera_files.h"

/* A species that is in several phases takes the last of their roles in this list. */
typedef enum {
    ROLE_NONE,
    ROLE_UNSUPPORTED,
    ROLE_SURFACE,
    ROLE_CONDENSED,
    ROLE_GAS
} phase_role;

/* A model is a phase's `thermo` node, or NULL. */
phase_role eqc_phase_role(const tree_node *model);

/* Whether an item of a phase's `species` or `elements` is {section: choice}, and not a name. */
static inline gboolean names_a_section(const tree_node *item)
{
    return item->kind == TREE_MAP && item->count == 2;
}

/* Opens the sections of the user's file that hold species, and gives each entry its model. */
gboolean eqc_cantera_assign_roles(cantera_files *files);

typedef struct {
    const tree_node **phases; /* in the files' memory */
    size_t count;
    const tree_node *other_gas; /* a gas phase with other species, which was passed over */
} phase_choice;

/* Takes the phase of this `name`; or, for NULL, the first gas and all pure condensed phases. */
gboolean eqc_cantera_choose_phases(cantera_files *files, const char *name, phase_choice *choice);

#endif
