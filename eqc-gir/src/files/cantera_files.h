/* A Cantera file and those that it imports from, with their sections of species. */
#ifndef EQC_CANTERA_FILES_H
#define EQC_CANTERA_FILES_H

#include "cantera_units.h"

enum {
    MAX_CANTERA_FILES = 32
};

typedef struct cantera_file cantera_file;

typedef struct {
    const char *name; /* "" if it has none */
    const tree_node *node;
    const cantera_file *file;
    cantera_units units;
    const tree_node *model; /* the `thermo` of the phase that decides its role, or NULL */
    gboolean listed;
} species_entry;

typedef struct species_section {
    const tree_node *node;
    species_entry *entries, **by_name;
    size_t count;
    const tree_node *model; /* of a phase that takes them all */
    struct species_section *next;
} species_section;

struct cantera_file {
    const char *name; /* for messages */
    const char *path; /* absolute; NULL for bytes in memory */
    const tree_node *root;
    species_section *sections; /* those that have been asked for */
    gboolean being_followed;
};

/* The user's file is the first. */
typedef struct {
    scratch memory;
    cantera_file files[MAX_CANTERA_FILES];
    size_t count, bytes, entries;
    unsigned values;
    file_fault *fault;
} cantera_files;

/* A fault at `node` of any of the files. */
#define FILE_FAULT(files, in, code, node, ...)                                                     \
    (eqc_cantera_blame(files, in), FAULT((files)->fault, code, (node)->line, __VA_ARGS__))
void eqc_cantera_blame(cantera_files *files, const cantera_file *file);

/* `path` may be NULL. */
cantera_file *eqc_cantera_parse(cantera_files *files, const char *text, const char *name,
                                const char *path);

/* Opens the FILE of a `reference` FILE/SECTION that stands in `from`, which has a path. */
cantera_file *eqc_cantera_import(cantera_files *files, const cantera_file *from,
                                 const tree_node *reference);

/* The species under `node` in `file`. */
species_section *eqc_cantera_section(cantera_files *files, cantera_file *file,
                                     const tree_node *node);

/* The first entry of that name, or NULL. The section may be NULL. */
species_entry *eqc_cantera_entry(const species_section *section, const char *name);

#endif
