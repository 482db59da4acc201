#include "notation.h"

char **eqc_split_list(const char *text, const shared_catalog *known)
{
    GPtrArray *items = g_ptr_array_new();
    for (eqc_list_item item; eqc_list_next(catalog_of(known), &text, &item);) {
        GString *tight = g_string_new(NULL);
        for (size_t i = 0; i < item.length; i++)
            if (!g_ascii_isspace(item.start[i]))
                g_string_append_c(tight, item.start[i]);
        g_ptr_array_add(items, g_string_free(tight, FALSE));
    }
    g_ptr_array_add(items, NULL);
    return (char **)g_ptr_array_free(items, FALSE);
}

GArray *eqc_parse_formula(const char *text, GError **error)
{
    eqc_atoms atoms[EQC_MAX_FORMULA_TERMS];
    size_t count;
    eqc_error details;
    if (!eqc_succeeded(eqc_read_formula(text, atoms, &count, &details), &details, error))
        return NULL;
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof *atoms), atoms, (guint)count);
}
