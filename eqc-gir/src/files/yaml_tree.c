#include "yaml_tree.h"

#include "decode.h"

#include <math.h>
#include <string.h>
#include <yaml.h>

enum {
    MAX_DEPTH = 64,
    MAX_VALUES = 4000000,
    MAX_ANCHORS = 10000,
    MAX_KEYS = 1000, /* in a map, since look-up is linear */
    MAX_DIRECTIVES = 100,
    BYTES_PER_VALUE = 64, /* a long scalar counts as several values */
    LEVELS_PER_VALUE = 12 /* so does a deep one, since libyaml looks at each level for it */
};

/* A list or map whose end is still to come. */
typedef struct {
    tree_node *node;
    size_t first_item; /* in the builder's */
    const char *anchor;
    unsigned weight_before;
} open_node;

typedef struct {
    scratch *memory;
    const tree_node *root;
    try_array items;     /* of all the open nodes */
    GHashTable *anchors; /* of finished nodes alone, so that the tree has no cycle */
    open_node open[MAX_DEPTH];
    unsigned depth, weight, line;
    file_fault *fault;
} tree_builder;

static gboolean add_weight(tree_builder *builder, unsigned weight)
{
    builder->weight += weight + builder->depth / LEVELS_PER_VALUE;
    return builder->weight <= MAX_VALUES ||
           FAULT(builder->fault, EQC_ERR_LIMIT, builder->line,
                 "more than the limit of %d YAML values, with aliases written out", MAX_VALUES);
}

static tree_node *new_node(tree_builder *builder, tree_kind kind, const void *text, size_t length)
{
    tree_node *node = eqc_scratch_take(builder->memory, sizeof *node + length + 1);
    if (node) {
        node->kind = kind;
        node->line = builder->line;
        node->weight = 1 + (unsigned)(length / BYTES_PER_VALUE);
        memcpy(node->text, text, length);
    }
    return node;
}

static gboolean keep_anchor(tree_builder *builder, const yaml_char_t *anchor, const char **kept)
{
    *kept = anchor ? eqc_scratch_copy(builder->memory, (const char *)anchor) : NULL;
    return !anchor || *kept;
}

/* Puts a finished node into the one that is open. */
static gboolean attach(tree_builder *builder, tree_node *node, const char *anchor)
{
    if (anchor)
        g_hash_table_insert(builder->anchors, (gpointer)anchor, node);
    if (anchor && g_hash_table_size(builder->anchors) > MAX_ANCHORS)
        return FAULT(builder->fault, EQC_ERR_LIMIT, builder->line,
                     "more than the limit of %d YAML anchors", MAX_ANCHORS);
    if (builder->depth == 0) {
        builder->root = node;
        return TRUE;
    }
    const open_node *parent = &builder->open[builder->depth - 1];
    if (!TRY_APPEND(&builder->items, node))
        return NO_MEMORY(builder->fault);
    return parent->node->kind != TREE_MAP ||
           (builder->items.count - parent->first_item + 1) / 2 <= MAX_KEYS ||
           FAULT(builder->fault, EQC_ERR_LIMIT, builder->line,
                 "more than the limit of %d keys in a YAML mapping", MAX_KEYS);
}

static gboolean begin(tree_builder *builder, tree_kind kind, const yaml_char_t *anchor)
{
    if (builder->depth == MAX_DEPTH)
        return FAULT(builder->fault, EQC_ERR_LIMIT, builder->line,
                     "YAML nested deeper than the limit of %d levels", MAX_DEPTH);
    open_node *open = &builder->open[builder->depth++];
    *open = (open_node){.node = new_node(builder, kind, "", 0),
                        .first_item = builder->items.count,
                        .weight_before = builder->weight};
    if (!open->node || !keep_anchor(builder, anchor, &open->anchor))
        return NO_MEMORY(builder->fault);
    return add_weight(builder, 1);
}

static gboolean end(tree_builder *builder)
{
    g_assert(builder->depth > 0); /* libyaml ends only what it has begun */
    const open_node open = builder->open[--builder->depth];
    tree_node *node = open.node;
    node->weight = builder->weight - open.weight_before;
    node->count = (unsigned)(builder->items.count - open.first_item);
    node->items = SCRATCH_NEW(builder->memory, const tree_node *, node->count);
    if (!node->items)
        return NO_MEMORY(builder->fault);
    for (unsigned i = 0; i < node->count; i++)
        node->items[i] = ((const tree_node **)builder->items.items)[open.first_item + i];
    builder->items.count = open.first_item;
    return attach(builder, node, open.anchor);
}

static gboolean add_alias(tree_builder *builder, const char *anchor)
{
    tree_node *node = g_hash_table_lookup(builder->anchors, anchor);
    if (!node)
        return FAULT(builder->fault, EQC_ERR_BAD_DATA, builder->line,
                     "the YAML alias *%.64s refers to nothing that is complete before it", anchor);
    return add_weight(builder, node->weight) && attach(builder, node, NULL);
}

static gboolean add_scalar(tree_builder *builder, const yaml_event_t *event)
{
    tree_node *node =
        new_node(builder, TREE_SCALAR, event->data.scalar.value, event->data.scalar.length);
    const char *anchor;
    if (!node || !keep_anchor(builder, event->data.scalar.anchor, &anchor))
        return NO_MEMORY(builder->fault);
    return add_weight(builder, node->weight) && attach(builder, node, anchor);
}

static gboolean take_event(tree_builder *builder, const yaml_event_t *event)
{
    builder->line = (unsigned)event->start_mark.line + 1;
    switch (event->type) {
    case YAML_SCALAR_EVENT: return add_scalar(builder, event);
    case YAML_ALIAS_EVENT: return add_alias(builder, (const char *)event->data.alias.anchor);
    case YAML_SEQUENCE_START_EVENT:
        return begin(builder, TREE_LIST, event->data.sequence_start.anchor);
    case YAML_MAPPING_START_EVENT:
        return begin(builder, TREE_MAP, event->data.mapping_start.anchor);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: return end(builder);
    case YAML_STREAM_END_EVENT:
        return FAULT(builder->fault, EQC_ERR_BAD_DATA, 0, "the YAML holds no document");
    default: return TRUE;
    }
}

static gboolean syntax_fault(const yaml_parser_t *parser, const char *text, file_fault *fault)
{
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem)
        return NO_MEMORY(fault);
    /* For a forbidden character, libyaml gives only the offset. */
    const unsigned line = parser->error == YAML_READER_ERROR
                              ? eqc_line_at(text, parser->problem_offset)
                              : (unsigned)parser->problem_mark.line + 1;
    if (!parser->context)
        return FAULT(fault, EQC_ERR_BAD_DATA, line, "invalid YAML: %s", parser->problem);
    return FAULT(fault, EQC_ERR_BAD_DATA, line, "invalid YAML: %s, %s from line %u",
                 parser->problem, parser->context, (unsigned)parser->context_mark.line + 1);
}

/* libyaml compares each %TAG directive with all the others before it gives an event. */
static gboolean check_directives(const char *text, file_fault *fault)
{
    unsigned count = 0;
    for (; *text; text++)
        count += *text == '%' && strncmp(text, "%TAG", 4) == 0;
    return count <= MAX_DIRECTIVES ||
           FAULT(fault, EQC_ERR_LIMIT, 0, "more than the limit of %d YAML directives",
                 MAX_DIRECTIVES);
}

gboolean eqc_tree_parse(const char *text, scratch *memory, unsigned *values, const tree_node **root,
                        file_fault *fault)
{
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        return NO_MEMORY(fault);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    g_autoptr(GHashTable) anchors = g_hash_table_new(g_str_hash, g_str_equal);
    tree_builder builder = {
        .memory = memory, .anchors = anchors, .weight = *values, .fault = fault};

    gboolean ok = check_directives(text, fault);
    while (ok && !builder.root) {
        yaml_event_t event;
        ok = yaml_parser_parse(&parser, &event) ? take_event(&builder, &event)
                                                : syntax_fault(&parser, text, fault);
        yaml_event_delete(&event);
    }
    g_free(builder.items.items);
    yaml_parser_delete(&parser);
    *values = builder.weight;
    *root = builder.root;
    return ok;
}

/* NOLINTNEXTLINE(misc-no-recursion): a tree's depth and size are limited */
gboolean eqc_tree_equal(const tree_node *a, const tree_node *b)
{
    if (a == b || !a || !b)
        return a == b;
    gboolean equal = a->kind == b->kind && a->count == b->count && strcmp(a->text, b->text) == 0;
    for (unsigned i = 0; equal && i < a->count; i++)
        equal = eqc_tree_equal(a->items[i], b->items[i]);
    return equal;
}

const tree_node *eqc_tree_get(const tree_node *map, const char *key)
{
    for (unsigned i = 0; map && map->kind == TREE_MAP && i < map->count; i += 2)
        if (strcmp(map->items[i]->text, key) == 0)
            return map->items[i + 1];
    return NULL;
}

const char *eqc_tree_text(const tree_node *map, const char *key)
{
    const tree_node *value = eqc_tree_get(map, key);
    return value ? value->text : "";
}

unsigned eqc_tree_length(const tree_node *list)
{
    return list && list->kind == TREE_LIST ? list->count : 0;
}

gboolean eqc_tree_number(const tree_node *node, double *value, const char **unit)
{
    char *rest;
    *value = g_ascii_strtod(node->text, &rest);
    if (unit)
        *unit = rest + strspn(rest, " ");
    return rest != node->text && isfinite(*value) && (unit || !*rest);
}
