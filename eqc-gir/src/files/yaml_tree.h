/* A YAML document as a tree of bounded size. Scalars stay text, so the key NO is never "false". */
#ifndef EQC_YAML_TREE_H
#define EQC_YAML_TREE_H

#include "fault.h"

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
    const char *text;               /* empty unless it is a scalar */
    const struct tree_node **items; /* in a map, keys and values alternate */
} tree_node;

typedef struct {
    const tree_node *root;
    GPtrArray *nodes;
} yaml_tree;

/* Reads the first document. Clear the tree afterwards, also on failure. */
gboolean eqc_tree_parse(yaml_tree *tree, const char *text, file_fault *fault);
void eqc_tree_clear(yaml_tree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(yaml_tree, eqc_tree_clear)

/* These three accept NULL and nodes of another kind, and then give NULL, "" and 0. */
const tree_node *eqc_tree_get(const tree_node *map, const char *key);
const char *eqc_tree_text(const tree_node *map, const char *key);
unsigned eqc_tree_length(const tree_node *list);

/* Reads a finite number. With `unit`, any text may follow it. */
gboolean eqc_tree_number(const tree_node *node, double *value, const char **unit);

#endif
