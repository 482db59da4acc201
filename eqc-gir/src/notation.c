#include "notation.h"

#include <string.h>

enum {
    LONGEST_NAME = 63
};

/* Drops the spaces round each colon and at sign. */
static char *tighten(const char *text)
{
    GString *tight = g_string_new(NULL);
    for (; *text; text++) {
        if (!g_ascii_isspace(*text)) {
            g_string_append_c(tight, *text);
            continue;
        }
        while (g_ascii_isspace(text[1]))
            text++;
        if (tight->len && !strchr(":@", tight->str[tight->len - 1]) && !strchr(":@", text[1]))
            g_string_append_c(tight, ' ');
    }
    return g_string_free(tight, FALSE);
}

/* The length of the name at the start of `text`: the longest known one, or else up to a comma. */
static size_t name_length(const char *text, const shared_catalog *known)
{
    size_t length = strcspn(text, " ,:@");
    for (size_t end = length; text[end] == ',' && end < LONGEST_NAME;) {
        end += 1 + strcspn(text + end + 1, " ,:@");
        g_autofree char *candidate = g_strndup(text, end);
        if (eqc_shared_catalog_find(known, candidate, NULL))
            length = end;
    }
    return length;
}

char **eqc_split_list(const char *text, const shared_catalog *known)
{
    g_autofree char *tight = tighten(text);
    GPtrArray *items = g_ptr_array_new();
    for (const char *at = tight + strspn(tight, " ,"); *at; at += strspn(at, " ,")) {
        size_t length = name_length(at, known);
        length += strcspn(at + length, " ,");
        g_ptr_array_add(items, g_strndup(at, length));
        at += length;
    }
    g_ptr_array_add(items, NULL);
    return (char **)g_ptr_array_free(items, FALSE);
}

GArray *eqc_parse_formula(const char *text, GError **error)
{
    g_autoptr(GRegex) term =
        g_regex_new("[\\s,]*([A-Z][a-z]?)[\\s:]*(-?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?)?\\s*",
                    G_REGEX_RAW | G_REGEX_ANCHORED, 0, NULL);
    g_autoptr(GArray) formula = g_array_new(FALSE, FALSE, sizeof(eqc_atoms));
    for (const char *at = text; *at;) {
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(term, at, 0, &match)) {
            eqc_fail(
                error, EQC_ERR_BAD_DATA,
                "cannot read the formula '%.100s' from '%.20s' on; write it like C2H5OH or CH1.95",
                text, at);
            return NULL;
        }
        g_auto(GStrv) parts = g_match_info_fetch_all(match);
        eqc_atoms atoms = {.count = parts[2] && *parts[2] ? g_ascii_strtod(parts[2], NULL) : 1};
        g_strlcpy(atoms.element, parts[1], sizeof atoms.element);
        g_array_append_val(formula, atoms);
        at += strlen(parts[0]);
    }
    return g_steal_pointer(&formula);
}
