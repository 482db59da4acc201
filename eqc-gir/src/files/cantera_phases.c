#include "cantera_phases.h"

#include <string.h>

enum {
    MAX_REFERENCES = 10000 /* phases, and the sections that they name */
};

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

/* `choice` is a list of names from the section under `node`; or "all", which is also the default.
 */
static gboolean assign_model(cantera_files *files, const tree_node *node, const tree_node *choice,
                             const tree_node *model)
{
    if (!node)
        return TRUE;
    species_section *section = eqc_cantera_section(files, files->files, node);
    if (!section)
        return FALSE;
    if (!choice || choice->kind == TREE_SCALAR)
        section->model = deciding_model(section->model, model);
    for (unsigned i = 0; choice && i < eqc_tree_length(choice); i++) {
        species_entry *entry = eqc_cantera_entry(section, choice->items[i]->text);
        if (entry)
            entry->model = deciding_model(entry->model, model);
    }
    return TRUE;
}

static gboolean check_references(cantera_files *files, const tree_node *phases)
{
    size_t count = eqc_tree_length(phases);
    for (unsigned i = 0; i < eqc_tree_length(phases); i++) {
        const tree_node *lists[] = {eqc_tree_get(phases->items[i], "species"),
                                    eqc_tree_get(phases->items[i], "elements")};
        for (size_t list = 0; list < G_N_ELEMENTS(lists); list++)
            for (unsigned k = 0; k < eqc_tree_length(lists[list]); k++)
                count += (size_t)names_a_section(lists[list]->items[k]);
    }
    return count <= MAX_REFERENCES ||
           FAULT(files->fault, EQC_ERR_LIMIT, phases->line,
                 "more than the limit of %d phases and references to sections", MAX_REFERENCES);
}

gboolean eqc_cantera_assign_roles(cantera_files *files)
{
    const tree_node *root = files->files[0].root, *phases = eqc_tree_get(root, "phases");
    /* A few pasted entries are a list with no key above it. */
    const tree_node *usual = root->kind == TREE_LIST ? root : eqc_tree_get(root, "species");
    if (!check_references(files, phases) || !assign_model(files, usual, NULL, NULL))
        return FALSE;
    for (unsigned i = 0; i < eqc_tree_length(phases); i++) {
        const tree_node *model = eqc_tree_get(phases->items[i], "thermo");
        const tree_node *list = eqc_tree_get(phases->items[i], "species");
        if (!assign_model(files, usual, list, model))
            return FALSE;
        for (unsigned k = 0; k < eqc_tree_length(list); k++) {
            const tree_node *item = list->items[k];
            if (names_a_section(item) &&
                !assign_model(files, eqc_tree_get(root, item->items[0]->text), item->items[1],
                              model))
                return FALSE;
        }
    }
    for (species_section *section = files->files[0].sections; section; section = section->next)
        for (size_t i = 0; i < section->count; i++)
            section->entries[i].model = deciding_model(section->entries[i].model, section->model);
    return TRUE;
}

static phase_role role_of_phase(const tree_node *phase)
{
    return eqc_phase_role(eqc_tree_get(phase, "thermo"));
}

static gboolean choose_by_name(const tree_node *phases, const char *name, phase_choice *choice,
                               file_fault *fault)
{
    char names[300] = "";
    for (unsigned i = 0; i < eqc_tree_length(phases); i++) {
        const tree_node *phase = phases->items[i];
        const char *own = eqc_tree_text(phase, "name");
        if (strcmp(own, name) == 0) {
            choice->phases[choice->count++] = phase;
            return role_of_phase(phase) != ROLE_SURFACE ||
                   FAULT(
                       fault, EQC_ERR_BAD_DATA, phase->line,
                       "'%.100s' is a surface: only gases and pure condensed phases are supported",
                       name);
        }
        g_strlcat(names, *names ? ", " : "", sizeof names);
        g_strlcat(names, own, sizeof names);
    }
    return FAULT(fault, EQC_ERR_BAD_ARGUMENT, 0, "there is no phase '%.100s'; the file has %s",
                 name, *names ? names : "none");
}

gboolean eqc_cantera_choose_phases(cantera_files *files, const char *name, phase_choice *choice)
{
    const tree_node *phases = eqc_tree_get(files->files[0].root, "phases"), *gas = NULL;
    *choice = (phase_choice){
        .phases = SCRATCH_NEW(&files->memory, const tree_node *, eqc_tree_length(phases))};
    if (!choice->phases)
        return NO_MEMORY(files->fault);
    if (name)
        return choose_by_name(phases, name, choice, files->fault);
    for (unsigned i = 0; i < eqc_tree_length(phases); i++) {
        const tree_node *phase = phases->items[i];
        const phase_role role = role_of_phase(phase);
        const gboolean is_gas = role == ROLE_GAS || (role == ROLE_NONE && phase->kind == TREE_MAP);
        if (role == ROLE_CONDENSED || (is_gas && !gas))
            choice->phases[choice->count++] = phase;
        if (is_gas && !gas)
            gas = phase;
        else if (is_gas && !choice->other_gas &&
                 !eqc_tree_equal(eqc_tree_get(gas, "species"), eqc_tree_get(phase, "species")))
            choice->other_gas = phase;
    }
    /* With no phase that can be used, the first one's species say why. */
    for (unsigned i = 0; choice->count == 0 && i < eqc_tree_length(phases); i++)
        if (role_of_phase(phases->items[i]) == ROLE_UNSUPPORTED)
            choice->phases[choice->count++] = phases->items[i];
    return TRUE;
}
