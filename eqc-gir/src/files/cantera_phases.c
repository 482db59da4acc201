#include "cantera_phases.h"

#include <string.h>

phase_role eqc_phase_role(const tree_node *model)
{
    /* The species of a real gas carry the fits of its ideal limit. */
    static const char *const GASES[] = {"ideal-gas",     "ideal-gas-VPSS", "plasma",
                                        "Peng-Robinson", "Redlich-Kwong",  NULL};
    static const char *const SURFACES[] = {"ideal-surface", "coverage-dependent-surface", "edge",
                                           NULL};
    if (!model)
        return ROLE_NONE;
    if (g_strv_contains(GASES, model->text))
        return ROLE_GAS;
    if (g_strv_contains(SURFACES, model->text))
        return ROLE_SURFACE;
    return strcmp(model->text, "fixed-stoichiometry") == 0 ? ROLE_CONDENSED : ROLE_UNSUPPORTED;
}

static const tree_node *deciding_model(const tree_node *a, const tree_node *b)
{
    return eqc_phase_role(a) >= eqc_phase_role(b) ? a : b;
}

static void note_model(GHashTable *models, gconstpointer key, const tree_node *model)
{
    g_hash_table_insert(models, (gpointer)key,
                        (gpointer)deciding_model(g_hash_table_lookup(models, key), model));
}

static void add_section(GPtrArray *sections, const tree_node *section)
{
    if (section && !g_ptr_array_find(sections, section, NULL))
        g_ptr_array_add(sections, (gpointer)section);
}

/* `choice` is a list of names from `section`; or "all", which is also the default. */
static void note_choice(phase_index *index, const tree_node *section, const tree_node *choice,
                        const tree_node *model)
{
    add_section(index->species_sections, section);
    if (!choice || choice->kind == TREE_SCALAR)
        note_model(index->model_of_section, section, model);
    for (unsigned i = 0; choice && i < eqc_tree_length(choice); i++)
        note_model(index->model_of_name, choice->items[i]->text, model);
}

/* The items of a phase's `species` and `elements` are names, or else {section: choice}. */
static gboolean names_a_section(const tree_node *item)
{
    return item->kind == TREE_MAP && item->count == 2;
}

static void read_phase(phase_index *index, const tree_node *root, const tree_node *phase)
{
    const tree_node *model = eqc_tree_get(phase, "thermo");
    const tree_node *species = eqc_tree_get(phase, "species");
    note_choice(index, eqc_tree_get(root, "species"), species, model);
    for (unsigned i = 0; i < eqc_tree_length(species); i++) {
        if (!names_a_section(species->items[i]))
            continue;
        const tree_node *key = species->items[i]->items[0];
        const tree_node *section = eqc_tree_get(root, key->text);
        if (section)
            note_choice(index, section, species->items[i]->items[1], model);
        else
            index->import = key;
    }
    const tree_node *elements = eqc_tree_get(phase, "elements");
    for (unsigned i = 0; i < eqc_tree_length(elements); i++)
        if (names_a_section(elements->items[i]))
            add_section(index->element_sections,
                        eqc_tree_get(root, elements->items[i]->items[0]->text));
}

void eqc_phases_read(phase_index *index, const tree_node *root)
{
    *index = (phase_index){.species_sections = g_ptr_array_new(),
                           .element_sections = g_ptr_array_new(),
                           .model_of_name = g_hash_table_new(g_str_hash, g_str_equal),
                           .model_of_section = g_hash_table_new(NULL, NULL)};
    /* A few pasted entries are a list with no key above it. */
    add_section(index->species_sections,
                root->kind == TREE_LIST ? root : eqc_tree_get(root, "species"));
    add_section(index->element_sections, eqc_tree_get(root, "elements"));
    const tree_node *phases = eqc_tree_get(root, "phases");
    for (unsigned i = 0; i < eqc_tree_length(phases); i++)
        read_phase(index, root, phases->items[i]);
}

void eqc_phases_clear(phase_index *index)
{
    g_ptr_array_unref(index->species_sections);
    g_ptr_array_unref(index->element_sections);
    g_hash_table_unref(index->model_of_name);
    g_hash_table_unref(index->model_of_section);
}

const tree_node *eqc_phases_model(const phase_index *index, const tree_node *section,
                                  const char *name)
{
    return deciding_model(g_hash_table_lookup(index->model_of_name, name),
                          g_hash_table_lookup(index->model_of_section, section));
}
