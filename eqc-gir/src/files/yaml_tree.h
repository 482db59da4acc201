/* A YAML document as a tree of bounded size. Scalars stay text, so the key NO is never "false". */
#ifndef EQC_YAML_TREE_H
#define EQC_YAML_TREE_H

#include "fault.h"
#include "scratch.h"

typedef enum {
    TREE_SCALAR,
    TREE_LIST,
    TREE_MAP
} tree_kind;

typedef struct tree_node {
    tree_kind kind;
    unsigned line;
    unsigned weight; /* the values in it, with aliases written out */
    unsigned count;
    const struct tree_node **items; /* in a map, keys and values alternate */
    char text[];                    /* empty unless it is a scalar */
} tree_node;

/* Reads the first document into `memory`. `values` counts those of all the files that are read
 * together, which share one limit. */
gboolean eqc_tree_parse(const char *text, scratch *memory, unsigned *values, const tree_node **root,
                        file_fault *fault);

gboolean eqc_tree_equal(const tree_node *a, const tree_node *b);

/* These three accept NULL and nodes of another kind, and then give NULL, "" and 0. */
const tree_node *eqc_tree_get(const tree_node *map, const char *key);
const char *eqc_tree_text(const tree_node *map, const char *key);
unsigned eqc_tree_length(const tree_node *list);

/* Reads a finite number. With `unit`, any text may follow it. */
gboolean eqc_tree_number(const tree_node *node, double *value, const char **unit);

#endif
