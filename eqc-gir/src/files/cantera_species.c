#include "cantera_species.h"

#include "cantera_thermo.h"

#include <string.h>

enum {
    MAX_OWN_ELEMENTS = 10000,
    LONGEST_WEIGHT = 64 /* bytes, since it is read at each use */
};

/* ---- Elements ---- */

typedef struct {
    cantera_files *files;
    GHashTable *weights;
    size_t count;
} element_reader;

/* The first weight of a symbol counts. An imported list may be there for other properties. */
static gboolean read_elements(element_reader *reader, const cantera_file *file,
                              const tree_node *section)
{
    cantera_files *files = reader->files;
    reader->count += eqc_tree_length(section);
    if (reader->count > MAX_OWN_ELEMENTS)
        return FILE_FAULT(files, file, EQC_ERR_LIMIT, section, "more than the limit of %d elements",
                          MAX_OWN_ELEMENTS);
    for (unsigned i = 0; i < eqc_tree_length(section); i++) {
        const tree_node *element = section->items[i];
        const tree_node *symbol = eqc_tree_get(element, "symbol");
        const tree_node *weight = eqc_tree_get(element, "atomic-weight");
        double value;
        if (!weight && file != files->files)
            continue;
        if (!symbol || !weight || !eqc_tree_number(weight, &value, NULL) || value <= 0 ||
            strnlen(weight->text, LONGEST_WEIGHT) == LONGEST_WEIGHT)
            return FILE_FAULT(files, file, EQC_ERR_BAD_DATA, element,
                              "an element needs a 'symbol' and a positive 'atomic-weight'");
        if (!g_hash_table_contains(reader->weights, symbol->text))
            g_hash_table_insert(reader->weights, (gpointer)symbol->text, (gpointer)weight);
    }
    return TRUE;
}

/* `key` is a section of the user's file, FILE/SECTION, or "default" for the usual elements. */
static gboolean read_named_elements(element_reader *reader, const tree_node *key,
                                    gboolean may_import)
{
    const cantera_file *file = reader->files->files;
    const tree_node *section = eqc_tree_get(file->root, key->text);
    const char *slash = strrchr(key->text, '/');
    if (!section && slash && file->path && may_import) {
        file = eqc_cantera_import(reader->files, file, key);
        if (!file)
            return FALSE;
        section = eqc_tree_get(file->root, slash + 1);
    }
    return !section || read_elements(reader, file, section);
}

static gboolean read_phase_elements(element_reader *reader, const tree_node *phase, gboolean chosen)
{
    const tree_node *list = eqc_tree_get(phase, "elements");
    for (unsigned i = 0; i < eqc_tree_length(list); i++)
        if (names_a_section(list->items[i]) &&
            !read_named_elements(reader, list->items[i]->items[0], chosen))
            return FALSE;
    return TRUE;
}

gboolean eqc_cantera_elements(cantera_files *files, const phase_choice *choice, GHashTable *weights)
{
    element_reader reader = {files, weights, 0};
    gboolean read = TRUE;
    for (size_t i = 0; read && i < choice->count; i++)
        read = read_phase_elements(&reader, choice->phases[i], TRUE);
    for (size_t i = 0; read && i < files->count; i++) {
        const tree_node *section = eqc_tree_get(files->files[i].root, "elements");
        read = !section || read_elements(&reader, &files->files[i], section);
    }
    const tree_node *phases = eqc_tree_get(files->files[0].root, "phases");
    for (unsigned i = 0; read && i < eqc_tree_length(phases); i++) /* for the spare species */
        read = read_phase_elements(&reader, phases->items[i], FALSE);
    return read;
}

/* kg/mol, or 0 if the element is unknown. */
static double atomic_weight(GHashTable *weights, const char *symbol)
{
    const tree_node *own = g_hash_table_lookup(weights, symbol);
    double weight;
    return own && eqc_tree_number(own, &weight, NULL) ? weight / 1e3
                                                      : eqc_element_molar_mass(symbol);
}

/* ---- A species ---- */

static gboolean read_composition(const tree_node *composition, GHashTable *weights, scratch *memory,
                                 eqc_species_definition *species, file_fault *fault)
{
    eqc_atoms *formula = SCRATCH_NEW(memory, eqc_atoms, composition->count / 2);
    if (!formula)
        return NO_MEMORY(fault);
    species->formula = formula;
    for (unsigned i = 0; i < composition->count; i += 2) {
        const tree_node *symbol = composition->items[i], *count = composition->items[i + 1];
        eqc_atoms *atoms = &formula[species->formula_count];
        if (!eqc_tree_number(count, &atoms->count, NULL))
            return SPECIES_FAULT(fault, species, count,
                                 "expected a number of atoms, but found '%.40s'", count->text);
        if (atoms->count == 0)
            continue;
        const double weight = atomic_weight(weights, symbol->text);
        if (weight == 0)
            return SPECIES_FAULT(fault, species, symbol, "unknown element '%.40s'", symbol->text);
        if (g_strlcpy(atoms->element, symbol->text, sizeof atoms->element) >= sizeof atoms->element)
            return SPECIES_FAULT(fault, species, symbol,
                                 "the symbol '%.40s' is longer than the limit of %d bytes",
                                 symbol->text, (int)sizeof atoms->element - 1);
        species->molar_mass += atoms->count * weight;
        species->formula_count++;
    }
    return TRUE;
}

static gboolean check_name(const species_entry *entry, file_fault *fault)
{
    if (!*entry->name)
        return FAULT(fault, EQC_ERR_BAD_DATA, entry->node->line,
                     "expected a species with a 'name'");
    for (const char *c = entry->name; *c; c = g_utf8_next_char(c))
        if (g_unichar_iscntrl(g_utf8_get_char(c)) || g_utf8_get_char(c) == 0xfffd)
            return FAULT(fault, EQC_ERR_BAD_DATA, entry->node->line,
                         "a species name must be printable, and in UTF-8 or UTF-16");
    return TRUE;
}

/* A species in no phase may still say what it is, by its equation of state. */
static phase_role role_of(const species_entry *entry)
{
    const phase_role role = eqc_phase_role(entry->model);
    const tree_node *state = eqc_tree_get(entry->node, "equation-of-state");
    const char *model = eqc_tree_text(eqc_tree_length(state) ? state->items[0] : state, "model");
    if (role != ROLE_NONE || !*model)
        return role;
    return strcmp(model, "constant-volume") == 0 || g_str_has_suffix(model, "-polynomial")
               ? ROLE_CONDENSED
               : ROLE_GAS;
}

gboolean eqc_cantera_species(const species_entry *entry, GHashTable *weights, scratch *memory,
                             eqc_species_definition *species, gboolean *guessed, file_fault *fault)
{
    *species = (eqc_species_definition){.size = sizeof *species, .name = entry->name};
    if (!check_name(entry, fault))
        return FALSE;
    const phase_role role = role_of(entry);
    if (role == ROLE_UNSUPPORTED)
        return SPECIES_FAULT(fault, species, entry->model,
                             "the phase model '%.40s' is not supported: only gases and "
                             "fixed-stoichiometry phases are",
                             entry->model->text);

    const tree_node *composition = eqc_tree_get(entry->node, "composition");
    const tree_node *thermo = eqc_tree_get(entry->node, "thermo");
    if (!thermo || !composition || composition->kind != TREE_MAP)
        return SPECIES_FAULT(fault, species, entry->node, "expected a '%s' mapping",
                             thermo ? "composition" : "thermo");
    if (!eqc_cantera_thermo(thermo, eqc_cantera_units(entry->node, entry->units), memory, species,
                            fault) ||
        !read_composition(composition, weights, memory, species, fault))
        return FALSE;

    int condensed = role == ROLE_CONDENSED;
    *guessed = role == ROLE_NONE;
    fault->status = eqc_definition_check(species, *guessed ? &condensed : NULL, &fault->detail);
    fault->detail.line = entry->node->line;
    species->traits = condensed ? EQC_TRAIT_CONDENSED : 0;
    return fault->status == EQC_OK;
}
