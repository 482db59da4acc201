/* Where an imported file lacks the `species` that are asked of it, they are sought among those that
 * its first phase imports in turn. So the functions here call each other, up to MAX_DEPTH deep. */
#include "cantera_members.h"

#include <string.h>

enum {
    MAX_DEPTH = 8,
    MAX_STEPS = 1000000,     /* names and entries looked at */
    STEPS_OF_A_SECTION = 50, /* which may mean looking for a file */
    MAX_ELEMENTS = 200,
    SYMBOL_SIZE = 8
};

typedef struct {
    cantera_files *files;
    phase_members *members;
    const tree_node *model;
    GHashTable *elements; /* in lower case; NULL if a species may have any */
    unsigned depth;
    size_t found_count;
} member_search;

/* A section of species, as a phase refers to it. */
typedef struct {
    cantera_file *from, *file;
    const tree_node *node; /* where it does so */
    const char *text;
    species_section *section; /* NULL if the file has none of that name */
    gboolean passes_on, not_followed;
} reference;

static gboolean search_phase(member_search *search, cantera_file *file, const tree_node *phase,
                             const char *wanted);

static gboolean take_steps(member_search *search, size_t count)
{
    search->members->steps += count;
    return search->members->steps <= MAX_STEPS ||
           FAULT(search->files->fault, EQC_ERR_LIMIT, 0,
                 "the phases list more than the limit of %d names, with repeats", MAX_STEPS);
}

static gboolean has_declared_elements(const member_search *search, const species_entry *entry)
{
    const tree_node *composition =
        search->elements ? eqc_tree_get(entry->node, "composition") : NULL;
    for (unsigned i = 0; composition && composition->kind == TREE_MAP && i < composition->count;
         i += 2) {
        char symbol[SYMBOL_SIZE];
        g_snprintf(symbol, sizeof symbol, "%.*s", SYMBOL_SIZE - 1, composition->items[i]->text);
        for (char *c = symbol; *c; c++)
            *c = g_ascii_tolower(*c);
        if (!g_hash_table_contains(search->elements, symbol))
            return FALSE;
    }
    return TRUE;
}

static gboolean append(member_search *search, phase_member member)
{
    return TRY_APPEND(&search->members->list, member) || NO_MEMORY(search->files->fault);
}

static gboolean take_entry(member_search *search, species_entry *entry)
{
    search->found_count++;
    if (entry->listed || !has_declared_elements(search, entry))
        return TRUE;
    entry->listed = TRUE;
    entry->model = search->model;
    return append(search, (phase_member){.name = entry->name, .entry = entry});
}

static gboolean take_missing(member_search *search, const reference *to, const char *name,
                             const tree_node *node)
{
    search->found_count++;
    return append(search, (phase_member){name, NULL, to->from, node, to->text, to->not_followed});
}

/* NOLINTBEGIN(misc-no-recursion) */

static gboolean pass_on(member_search *search, const reference *to, const char *wanted)
{
    if (to->file->being_followed)
        return FILE_FAULT(search->files, to->from, EQC_ERR_BAD_DATA, to->node,
                          "the imports form a loop: '%.200s' leads back here without finding %.63s",
                          to->text, wanted ? wanted : "any species");
    if (search->depth == MAX_DEPTH)
        return FILE_FAULT(search->files, to->from, EQC_ERR_LIMIT, to->node,
                          "imports are nested deeper than the limit of %d levels", MAX_DEPTH);
    search->depth++;
    const gboolean searched =
        search_phase(search, to->file, eqc_tree_get(to->file->root, "phases")->items[0], wanted);
    search->depth--;
    return searched;
}

/* Takes one species, if the section or what it passes on to has it. */
static gboolean take_if_there(member_search *search, const reference *to, const char *name)
{
    species_entry *entry = eqc_cantera_entry(to->section, name);
    if (entry)
        return take_entry(search, entry);
    return !to->passes_on || pass_on(search, to, name);
}

static gboolean take_named(member_search *search, const reference *to, const tree_node *name,
                           const char *wanted)
{
    if (!take_steps(search, 1))
        return FALSE;
    if (wanted && strcmp(name->text, wanted) != 0)
        return TRUE;
    const size_t before = search->found_count;
    return take_if_there(search, to, name->text) &&
           (search->found_count > before || take_missing(search, to, name->text, name));
}

static gboolean take_all(member_search *search, const reference *to, const char *wanted)
{
    if (wanted)
        return take_if_there(search, to, wanted);
    if (to->not_followed)
        return take_missing(search, to, to->text, to->node);
    if (!to->section)
        return !to->passes_on || pass_on(search, to, NULL);
    gboolean taken = take_steps(search, to->section->count);
    for (size_t i = 0; taken && i < to->section->count; i++)
        taken = take_entry(search, &to->section->entries[i]);
    return taken;
}

/* Finds the section that `to->text` names: one of this file, or else FILE/SECTION. */
static gboolean resolve(member_search *search, reference *to)
{
    const char *slash = strrchr(to->text, '/');
    const tree_node *node = eqc_tree_get(to->from->root, to->text);
    const gboolean imported = !node && slash;
    to->not_followed = imported && !to->from->path;
    if (!take_steps(search, STEPS_OF_A_SECTION))
        return FALSE;
    if (to->not_followed)
        return TRUE;
    to->file = imported ? eqc_cantera_import(search->files, to->from, to->node) : to->from;
    if (!to->file)
        return FALSE;
    const char *name = imported ? slash + 1 : to->text;
    const gboolean is_usual = strcmp(name, "species") == 0;
    node = eqc_tree_get(to->file->root, name);
    to->passes_on = imported && is_usual && eqc_tree_length(eqc_tree_get(to->file->root, "phases"));
    if (node)
        return (to->section = eqc_cantera_section(search->files, to->file, node)) != NULL;
    return to->passes_on || (is_usual && !imported) ||
           FILE_FAULT(search->files, to->from, EQC_ERR_BAD_DATA, to->node,
                      "there is no section '%.200s'", to->text);
}

/* `choice` is a list of names; or "all", which is also the default. */
static gboolean take_choice(member_search *search, const reference *to, const tree_node *choice,
                            const char *wanted)
{
    if (!choice || choice->kind == TREE_SCALAR)
        return take_all(search, to, wanted);
    gboolean taken = TRUE;
    for (unsigned i = 0; taken && i < eqc_tree_length(choice); i++)
        taken = take_named(search, to, choice->items[i], wanted);
    return taken;
}

/* Takes the phase's species, or only the one that is `wanted`. */
static gboolean search_phase(member_search *search, cantera_file *file, const tree_node *phase,
                             const char *wanted)
{
    const tree_node *list = eqc_tree_get(phase, "species");
    reference usual = {.from = file, .node = phase, .text = "species"};
    file->being_followed = TRUE;
    gboolean taken = resolve(search, &usual) &&
                     ((list && list->kind != TREE_SCALAR) || take_all(search, &usual, wanted));
    for (unsigned i = 0; taken && list && i < eqc_tree_length(list); i++) {
        const tree_node *item = list->items[i];
        if (names_a_section(item)) {
            reference to = {.from = file, .node = item->items[0], .text = item->items[0]->text};
            taken = resolve(search, &to) && take_choice(search, &to, item->items[1], wanted);
        } else {
            taken = take_named(search, &usual, item, wanted);
        }
    }
    file->being_followed = FALSE;
    return taken;
}

/* NOLINTEND(misc-no-recursion) */

static void declare(GHashTable *elements, const tree_node *symbol)
{
    if (g_hash_table_size(elements) < MAX_ELEMENTS)
        g_hash_table_add(elements, g_ascii_strdown(symbol->text,
                                                   (gssize)strnlen(symbol->text, SYMBOL_SIZE - 1)));
}

/* The phase's elements, if it leaves out the species that have others; or NULL. */
static GHashTable *limiting_elements(const tree_node *phase)
{
    const tree_node *list = eqc_tree_get(phase, "elements");
    if (!list || g_ascii_strcasecmp(eqc_tree_text(phase, "skip-undeclared-elements"), "true") != 0)
        return NULL;
    GHashTable *elements = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (unsigned i = 0; i < eqc_tree_length(list); i++) {
        const tree_node *item = list->items[i];
        declare(elements, item);
        for (unsigned k = 0; names_a_section(item) && k < eqc_tree_length(item->items[1]); k++)
            declare(elements, item->items[1]->items[k]);
    }
    return elements;
}

gboolean eqc_cantera_members(cantera_files *files, const tree_node *phase, phase_members *members)
{
    g_autoptr(GHashTable) elements = limiting_elements(phase);
    member_search search = {.files = files,
                            .members = members,
                            .model = eqc_tree_get(phase, "thermo"),
                            .elements = elements};
    return search_phase(&search, files->files, phase, NULL);
}
