#include "species_file.h"

#include "../error.h"
#include "cantera.h"
#include "decode.h"

#include <glib/gstdio.h>
#include <string.h>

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
    for (const char *colon = strchr(text, ':'); colon; colon = strchr(colon, ':')) {
        const char *line = colon;
        while (line > text && line[-1] != '\n' && line[-1] != '\r')
            line--;
        if (starts_with_cantera_key(line))
            return TRUE;
        colon += strcspn(colon, "\r\n");
    }
    return FALSE;
}

/* Whether a line has coefficients in fixed columns. Prose between such records may look like YAML.
 */
static gboolean has_records(const char *text)
{
    return g_regex_match_simple(
        "^[-+ ][0-9]?\\.[0-9]{1,12}[DdEe][-+ ][0-9]{2}[-+ ][0-9]?\\.[0-9]{1,12}[DdEe]", text,
        G_REGEX_MULTILINE | G_REGEX_RAW, 0);
}

static gboolean read_text(eqc_catalog *catalog, char *text, const file_source *source,
                          file_fault *fault)
{
    if (looks_like_yaml(text)) {
        if (eqc_read_cantera(catalog, text, source, fault))
            return TRUE;
        if (fault->status != EQC_ERR_BAD_DATA || *fault->file || !has_records(text))
            return FALSE;
    }
    if (source->phase)
        return FAULT(fault, EQC_ERR_BAD_ARGUMENT, 0,
                     "only Cantera's YAML has phases to choose from, so there is no '%.100s'",
                     source->phase);
    eqc_narrow_text(text);
    const size_t length = strlen(text);
    fault->status =
        eqc_is_transport_text(text, length)
            ? eqc_catalog_read_transport(catalog, text, length, &fault->detail)
            : eqc_catalog_read_mechanism(catalog, source->name, text, length, &fault->detail);
    return fault->status == EQC_OK;
}

static gboolean report(const file_fault *fault, const char *name, GError **error)
{
    const char *file = *fault->file ? fault->file : name, *cause = fault->detail.message;
    if (fault->detail.line)
        return eqc_fail(error, fault->status, "%s:%u: %s", file, fault->detail.line, cause);
    return eqc_fail(error, fault->status, "%s: %s", file, cause);
}

gboolean eqc_read_species_bytes(eqc_catalog *catalog, GBytes *bytes, const char *name,
                                GError **error)
{
    file_fault fault = {0};
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    char *text = NULL;
    const gboolean read = eqc_decode_text(data, size, &text, &fault) &&
                          read_text(catalog, text, &(file_source){.name = name}, &fault);
    g_free(text);
    return read || report(&fault, name, error);
}

/* No path leads on through a file, so what follows one can only be the name of a phase. Cuts that
 * off `path`, and returns it, or NULL. */
static const char *cut_phase(char *path)
{
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (slash[1] && g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return slash + 1;
        *slash = '/';
    }
    return NULL;
}

gboolean eqc_read_species_file(eqc_catalog *catalog, const char *path, GError **error)
{
    g_autofree char *file = g_strdup(path);
    const char *phase = cut_phase(file);
    g_autofree char *name = g_filename_display_name(file);
    file_fault fault = {0};
    char *text = NULL;
    const gboolean read = eqc_load_text(g_fopen(file, "rb"), &text, &fault) &&
                          read_text(catalog, text, &(file_source){name, file, phase}, &fault);
    g_free(text);
    return read || report(&fault, name, error);
}
