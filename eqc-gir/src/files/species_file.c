#include "species_file.h"

#include "../error.h"
#include "cantera.h"
#include "decode.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

enum {
    MAX_FILE_MIB = 64,
    MAX_FILE_SIZE = MAX_FILE_MIB << 20
};

static gboolean starts_with_cantera_key(const char *line)
{
    static const char *const KEYS[] = {"species", "phases", "composition", "name"};
    const char *word = line + strspn(line, " \t-{\"'");
    for (size_t i = 0; g_ascii_islower(*word) && i < G_N_ELEMENTS(KEYS); i++) {
        const size_t length = strlen(KEYS[i]);
        if (strncmp(word, KEYS[i], length) == 0)
            return word[length + strspn(word + length, " \t\"'")] == ':';
    }
    return FALSE;
}

/* A line starts with one of Cantera's keys, or the whole text is in braces. */
static gboolean looks_like_yaml(const char *text)
{
    if (text[strspn(text, " \t\r\n")] == '{')
        return TRUE;
    for (const char *line = text; *line; line += strspn(line, "\r\n")) {
        if (starts_with_cantera_key(line))
            return TRUE;
        line += strcspn(line, "\r\n");
    }
    return FALSE;
}

static gboolean read_bytes(eqc_catalog *catalog, GBytes *bytes, file_fault *fault)
{
    if (g_bytes_get_size(bytes) > MAX_FILE_SIZE)
        return FAULT(fault, EQC_ERR_LIMIT, 0, "the file is larger than the limit of %d MiB",
                     MAX_FILE_MIB);
    g_autofree char *text = NULL;
    if (!eqc_decode_text(bytes, &text, fault))
        return FALSE;
    if (looks_like_yaml(text))
        return eqc_read_cantera(catalog, text, fault);
    eqc_narrow_text(text);
    fault->status = eqc_catalog_read(catalog, text, strlen(text), &fault->detail);
    return fault->status == EQC_OK;
}

gboolean eqc_read_species_bytes(eqc_catalog *catalog, GBytes *bytes, const char *name,
                                GError **error)
{
    file_fault fault = {0};
    if (read_bytes(catalog, bytes, &fault))
        return TRUE;
    const char *cause = fault.detail.message;
    if (fault.detail.line)
        return eqc_fail(error, fault.status, "%s:%u: %s", name, fault.detail.line, cause);
    return eqc_fail(error, fault.status, "%s: %s", name, cause);
}

/* Stops just past the limit, since a pipe or a device may never end. Returns an errno value. */
static int load(const char *path, GByteArray *content)
{
    FILE *file = g_fopen(path, "rb");
    if (!file)
        return errno;
    guint8 block[16384];
    size_t count;
    while (content->len <= MAX_FILE_SIZE && (count = fread(block, 1, sizeof block, file)) > 0)
        g_byte_array_append(content, block, (guint)count);
    const int failure = ferror(file) ? errno : 0;
    fclose(file);
    return failure;
}

gboolean eqc_read_species_file(eqc_catalog *catalog, const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    GByteArray *content = g_byte_array_new();
    const int failure = load(path, content);
    g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(content);
    if (failure)
        return eqc_fail(error, EQC_ERR_BAD_ARGUMENT, "%s: cannot read the file: %s", name,
                        g_strerror(failure));
    return eqc_read_species_bytes(catalog, bytes, name, error);
}
