/* The species of a phase, each from the section and the file that the phase names. */
#ifndef EQC_CANTERA_MEMBERS_H
#define EQC_CANTERA_MEMBERS_H

#include "cantera_phases.h"

typedef struct {
    const char *name;
    species_entry *entry; /* NULL if it was not found; then, the rest say where it was sought */
    const cantera_file *file;
    const tree_node *node;
    const char *section;
    gboolean not_followed; /* the section is in another file, and this one is bytes in memory */
} phase_member;

typedef struct {
    try_array list; /* of phase_member */
    size_t steps;
} phase_members;

/* Appends those of a `phase` of the user's file, except for entries that are listed already. */
gboolean eqc_cantera_members(cantera_files *files, const tree_node *phase, phase_members *members);

#endif
