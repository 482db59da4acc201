#include "cantera.h"

#include "cantera_phases.h"
#include "cantera_thermo.h"

#include <string.h>

typedef struct {
    const phase_index *phases;
    GHashTable *atomic_weights; /* symbol -> its `atomic-weight` node */
    GArray *species;            /* of eqc_species_definition; the names belong to the tree */
    GArray *lines;              /* where each of them starts */
    file_fault *fault;
} cantera_reader;

static void clear_definition(gpointer data)
{
    eqc_species_definition *species = data;
    g_free((gpointer)species->formula);
    g_free((gpointer)species->fits);
}

static gboolean read_elements(cantera_reader *reader, const tree_node *section)
{
    for (unsigned i = 0; i < eqc_tree_length(section); i++) {
        const tree_node *element = section->items[i];
        const tree_node *symbol = eqc_tree_get(element, "symbol");
        const tree_node *weight = eqc_tree_get(element, "atomic-weight");
        double value;
        if (!symbol || !weight || !eqc_tree_number(weight, &value, NULL) || value <= 0)
            return FAULT(reader->fault, EQC_ERR_BAD_DATA, element->line,
                         "an element needs a 'symbol' and a positive 'atomic-weight'");
        g_hash_table_insert(reader->atomic_weights, (gpointer)symbol->text, (gpointer)weight);
    }
    return TRUE;
}

/* kg/mol, or 0 if the element is unknown. */
static double atomic_weight(const cantera_reader *reader, const char *symbol)
{
    const tree_node *own = g_hash_table_lookup(reader->atomic_weights, symbol);
    double weight;
    return own && eqc_tree_number(own, &weight, NULL) ? weight / 1e3
                                                      : eqc_element_molar_mass(symbol);
}

static gboolean read_composition(const cantera_reader *reader, const tree_node *composition,
                                 eqc_species_definition *species)
{
    eqc_atoms *formula = g_new0(eqc_atoms, composition->count / 2);
    species->formula = formula;
    for (unsigned i = 0; i < composition->count; i += 2) {
        const tree_node *symbol = composition->items[i], *count = composition->items[i + 1];
        eqc_atoms *atoms = &formula[species->formula_count++];
        if (!eqc_tree_number(count, &atoms->count, NULL))
            return SPECIES_FAULT(reader->fault, species, count,
                                 "expected a number of atoms, but found '%.40s'", count->text);
        const double weight = atomic_weight(reader, symbol->text);
        if (weight == 0 && atoms->count != 0)
            return SPECIES_FAULT(reader->fault, species, symbol, "unknown element '%.40s'",
                                 symbol->text);
        if (g_strlcpy(atoms->element, symbol->text, sizeof atoms->element) >= sizeof atoms->element)
            return SPECIES_FAULT(reader->fault, species, symbol,
                                 "the symbol '%.40s' is longer than the limit of %d bytes",
                                 symbol->text, (int)sizeof atoms->element - 1);
        species->molar_mass += atoms->count * weight;
    }
    return TRUE;
}

/* For a species in no phase, as in a library of data: by its equation of state, or else by NASA's
 * tags (cr), (L), (a), (II) and the like. A number in brackets is a phase only among phases, since
 * mechanism generators number their gases so. */
static gboolean looks_condensed(const tree_node *entry, const char *name, gboolean after_condensed)
{
    const char *model = eqc_tree_text(eqc_tree_get(entry, "equation-of-state"), "model");
    if (*model)
        return strcmp(model, "constant-volume") == 0 || g_str_has_suffix(model, "-polynomial");
    const char *tag = strrchr(name, '('), *end = tag ? strchr(tag, ')') : NULL;
    if (!end || tag == name || (end[1] && end[1] != ',') || g_str_has_prefix(++tag, "g)"))
        return FALSE;
    if (g_ascii_isdigit(*tag))
        return after_condensed;
    return g_ascii_islower(*tag) || *tag == 'L' || tag[strspn(tag, "IV")] == ')';
}

static gboolean check_name(const tree_node *entry, const char *name, file_fault *fault)
{
    if (!*name)
        return FAULT(fault, EQC_ERR_BAD_DATA, entry->line, "expected a species with a 'name'");
    for (const char *c = name; *c; c = g_utf8_next_char(c))
        if (g_unichar_iscntrl(g_utf8_get_char(c)) || g_utf8_get_char(c) == 0xfffd)
            return FAULT(fault, EQC_ERR_BAD_DATA, entry->line,
                         "a species name must be printable, and in UTF-8 or UTF-16");
    return TRUE;
}

static gboolean read_species(cantera_reader *reader, const tree_node *section,
                             const tree_node *entry, const char *pressure_unit)
{
    file_fault *fault = reader->fault;
    const char *name = eqc_tree_text(entry, "name");
    if (!check_name(entry, name, fault))
        return FALSE;
    const tree_node *model = eqc_phases_model(reader->phases, section, name);
    const phase_role role = eqc_phase_role(model);
    if (role == ROLE_SURFACE)
        return TRUE;

    const guint index = reader->species->len;
    g_array_set_size(reader->species, index + 1);
    g_array_append_vals(reader->lines, &entry->line, 1);
    eqc_species_definition *species =
        &g_array_index(reader->species, eqc_species_definition, index);
    *species = (eqc_species_definition){.size = sizeof *species, .name = name};
    const gboolean after_condensed = index > 0 && species[-1].traits;
    if (role == ROLE_CONDENSED ||
        (role == ROLE_NONE && looks_condensed(entry, name, after_condensed)))
        species->traits = EQC_TRAIT_CONDENSED;
    if (role == ROLE_UNSUPPORTED)
        return SPECIES_FAULT(fault, species, model,
                             "the phase model '%.40s' is not supported: only gases and "
                             "fixed-stoichiometry phases are",
                             model->text);

    const tree_node *composition = eqc_tree_get(entry, "composition");
    const tree_node *thermo = eqc_tree_get(entry, "thermo");
    if (!thermo || !composition || composition->kind != TREE_MAP)
        return SPECIES_FAULT(fault, species, entry, "expected a '%s' mapping",
                             thermo ? "composition" : "thermo");
    return eqc_cantera_thermo(thermo, eqc_cantera_pressure_unit(entry, pressure_unit), species,
                              fault) &&
           read_composition(reader, composition, species);
}

static gboolean read_section(cantera_reader *reader, const tree_node *section,
                             const char *pressure_unit)
{
    if (section->kind != TREE_LIST)
        return FAULT(reader->fault, EQC_ERR_BAD_DATA, section->line, "expected a list of species");
    for (unsigned i = 0; i < section->count; i++) {
        const tree_node *entry = section->items[i];
        if (entry->count == 2 && eqc_tree_get(entry, "units")) /* for the rest of the list */
            pressure_unit = eqc_cantera_pressure_unit(entry, pressure_unit);
        else if (!read_species(reader, section, entry, pressure_unit))
            return FALSE;
    }
    return TRUE;
}

static gboolean is_refused(const eqc_species_definition *species, size_t count)
{
    eqc_catalog *scratch = NULL;
    const gboolean refused = eqc_catalog_create(&scratch) == EQC_OK &&
                             eqc_catalog_add(scratch, species, count, NULL) != EQC_OK;
    eqc_catalog_free(scratch);
    return refused;
}

static gboolean add_species(eqc_catalog *catalog, const cantera_reader *reader)
{
    const eqc_species_definition *species =
        &g_array_index(reader->species, eqc_species_definition, 0);
    size_t first = 0, count = reader->species->len;
    reader->fault->status = eqc_catalog_add(catalog, species, count, &reader->fault->detail);
    if (reader->fault->status == EQC_OK)
        return TRUE;
    /* The catalog knows no lines, so find the first species that it refuses by halving. */
    while (count > 1) {
        const size_t half = count / 2;
        const gboolean in_first_half = is_refused(species + first, half);
        first += in_first_half ? 0 : half;
        count = in_first_half ? half : count - half;
    }
    if (is_refused(species + first, 1))
        reader->fault->detail.line = g_array_index(reader->lines, unsigned, first);
    return FALSE;
}

gboolean eqc_read_cantera(eqc_catalog *catalog, const char *text, file_fault *fault)
{
    g_auto(yaml_tree) tree = {0};
    if (!eqc_tree_parse(&tree, text, fault))
        return FALSE;
    g_auto(phase_index) phases = {0};
    eqc_phases_read(&phases, tree.root);
    g_autoptr(GHashTable) weights = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GArray) species = g_array_new(FALSE, TRUE, sizeof(eqc_species_definition));
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(unsigned));
    g_array_set_clear_func(species, clear_definition);
    cantera_reader reader = {&phases, weights, species, lines, fault};

    for (guint i = 0; i < phases.element_sections->len; i++)
        if (!read_elements(&reader, phases.element_sections->pdata[i]))
            return FALSE;
    const char *pressure_unit = eqc_cantera_pressure_unit(tree.root, "Pa");
    for (guint i = 0; i < phases.species_sections->len; i++)
        if (!read_section(&reader, phases.species_sections->pdata[i], pressure_unit))
            return FALSE;
    if (species->len)
        return add_species(catalog, &reader);
    if (phases.import)
        return FAULT(fault, EQC_ERR_BAD_DATA, phases.import->line,
                     "the species are in '%.200s': give that file instead", phases.import->text);
    return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the YAML lists no gas or condensed 'species'");
}
