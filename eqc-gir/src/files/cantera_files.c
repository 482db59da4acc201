#include "cantera_files.h"

#include "decode.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef O_NONBLOCK
#define O_NONBLOCK 0
#endif

enum {
    MAX_ENTRIES = 100000, /* as in a catalog */
    LONGEST_PATH = 4096,
    SPARE_MEMORY = 4 << 20 /* bytes */
};

void eqc_cantera_blame(cantera_files *files, const cantera_file *file)
{
    g_strlcpy(files->fault->file, file == files->files ? "" : file->name,
              sizeof files->fault->file);
}

/* GLib aborts if its small tables and strings find no memory, so stop while they still would. */
static gboolean check_spare_memory(file_fault *fault)
{
    g_autofree void *spare = g_try_malloc(SPARE_MEMORY);
    return spare || NO_MEMORY(fault);
}

cantera_file *eqc_cantera_parse(cantera_files *files, const char *text, const char *name,
                                const char *path)
{
    g_autofree char *absolute = path ? g_canonicalize_filename(path, NULL) : NULL;
    cantera_file *file = &files->files[files->count++];
    *file = (cantera_file){.name = eqc_scratch_copy(&files->memory, name),
                           .path = path ? eqc_scratch_copy(&files->memory, absolute) : NULL};
    files->bytes += strlen(text);
    file_fault *fault = files->fault;
    if (!file->name || (path && !file->path))
        return NULL_AFTER(NO_MEMORY(fault));
    if (files->count > 1 && files->bytes > MAX_FILE_SIZE)
        return NULL_AFTER(FAULT(fault, EQC_ERR_LIMIT, 0,
                                "with its imports, the file is larger than the limit of %d MiB",
                                MAX_FILE_MIB));
    if (eqc_tree_parse(text, &files->memory, &files->values, &file->root, fault) &&
        check_spare_memory(fault))
        return file;
    eqc_cantera_blame(files, file);
    return NULL;
}

/* ---- Imports ---- */

/* The first of its places in which `name` exists, or NULL. */
static char *locate(const cantera_file *from, const char *name)
{
    g_autofree char *beside = g_path_get_dirname(from->path);
    char *path = g_canonicalize_filename(name, beside);
    const char *data = g_getenv("CANTERA_DATA");
    g_auto(GStrv) folders = g_strsplit(data ? data : "", G_SEARCHPATH_SEPARATOR_S, -1);
    for (char **folder = folders; !g_file_test(path, G_FILE_TEST_EXISTS); folder++) {
        g_free(path);
        if (!*folder)
            return NULL;
        g_autofree char *absolute = g_canonicalize_filename(**folder ? *folder : beside, NULL);
        path = g_canonicalize_filename(name, absolute);
    }
    return path;
}

/* Does not wait if a pipe has taken the file's place since it was tested. */
static FILE *open_without_waiting(const char *path)
{
    const int descriptor = g_open(path, O_RDONLY | O_NONBLOCK, 0);
    FILE *file = descriptor < 0 ? NULL : fdopen(descriptor, "rb");
    if (descriptor >= 0 && !file)
        g_close(descriptor, NULL);
    return file;
}

cantera_file *eqc_cantera_import(cantera_files *files, const cantera_file *from,
                                 const tree_node *reference)
{
    const size_t length = (size_t)(strrchr(reference->text, '/') - reference->text);
    g_autofree char *name = g_strndup(reference->text, MIN(length, LONGEST_PATH));
    g_autofree char *path = locate(from, name);
    if (!path)
        return NULL_AFTER(FILE_FAULT(files, from, EQC_ERR_BAD_DATA, reference,
                                     "cannot find '%.200s' beside this file, or in the folders "
                                     "that CANTERA_DATA lists",
                                     name));
    for (size_t i = 0; i < files->count; i++)
        if (g_strcmp0(files->files[i].path, path) == 0)
            return &files->files[i];
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return NULL_AFTER(FILE_FAULT(files, from, EQC_ERR_BAD_DATA, reference,
                                     "'%.200s' is not a regular file", name));
    if (files->count == MAX_CANTERA_FILES)
        return NULL_AFTER(FILE_FAULT(files, from, EQC_ERR_LIMIT, reference,
                                     "with its imports, more than the limit of %d files",
                                     MAX_CANTERA_FILES));
    g_autofree char *shown = g_filename_display_name(path);
    g_autofree char *text = NULL;
    if (eqc_load_text(open_without_waiting(path), &text, files->fault))
        return eqc_cantera_parse(files, text, shown, path);
    g_strlcpy(files->fault->file, shown, sizeof files->fault->file);
    return NULL;
}

/* ---- Sections ---- */

static int compare_entries(const void *a, const void *b)
{
    const species_entry *first = *(species_entry *const *)a, *second = *(species_entry *const *)b;
    const int order = strcmp(first->name, second->name);
    return order ? order : (first > second) - (first < second);
}

static void fill_section(species_section *section, const cantera_file *file)
{
    cantera_units units = eqc_cantera_units(file->root, CANTERA_DEFAULT_UNITS);
    for (unsigned i = 0; i < section->node->count; i++) {
        const tree_node *node = section->node->items[i];
        if (node->count == 2 && eqc_tree_get(node, "units")) { /* for the rest of the list */
            units = eqc_cantera_units(node, units);
            continue;
        }
        species_entry *entry = &section->entries[section->count];
        *entry = (species_entry){
            .name = eqc_tree_text(node, "name"), .node = node, .file = file, .units = units};
        section->by_name[section->count++] = entry;
    }
    qsort(section->by_name, section->count, sizeof(species_entry *), compare_entries);
}

species_section *eqc_cantera_section(cantera_files *files, cantera_file *file,
                                     const tree_node *node)
{
    species_section **end = &file->sections;
    for (; *end; end = &(*end)->next)
        if ((*end)->node == node)
            return *end;
    if (node->kind != TREE_LIST)
        return NULL_AFTER(
            FILE_FAULT(files, file, EQC_ERR_BAD_DATA, node, "expected a list of species"));
    files->entries += node->count;
    if (files->entries > MAX_ENTRIES)
        return NULL_AFTER(FILE_FAULT(files, file, EQC_ERR_LIMIT, node,
                                     "more than the limit of %d species", MAX_ENTRIES));
    species_section *section = SCRATCH_NEW(&files->memory, species_section, 1);
    species_entry *entries = SCRATCH_NEW(&files->memory, species_entry, node->count);
    species_entry **by_name = SCRATCH_NEW(&files->memory, species_entry *, node->count);
    if (!section || !entries || !by_name || !check_spare_memory(files->fault))
        return NULL_AFTER(NO_MEMORY(files->fault));
    *section = (species_section){.node = node, .entries = entries, .by_name = by_name};
    fill_section(section, file);
    return *end = section;
}

species_entry *eqc_cantera_entry(const species_section *section, const char *name)
{
    size_t low = 0, high = section ? section->count : 0;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (strcmp(section->by_name[middle]->name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    const gboolean found =
        section && low < section->count && strcmp(section->by_name[low]->name, name) == 0;
    return found ? section->by_name[low] : NULL;
}
