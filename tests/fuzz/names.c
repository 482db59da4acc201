/* Lists of species names, as after --species. */
#include "outcome.h"

static char *without_separators(const char *text)
{
    GString *kept = g_string_new(NULL);
    for (; *text; text++)
        if (*text != ',' && !g_ascii_isspace(*text))
            g_string_append_c(kept, *text);
    return g_string_free(kept, FALSE);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(EqcDatabase) database = eqc_database_new();
    g_auto(GStrv) names = eqc_database_split_names(database, text);
    g_assert_false(g_strv_contains((const char *const *)names, ""));
    g_autofree char *joined = g_strjoinv(" ", names);
    g_autofree char *given = without_separators(text), *found = without_separators(joined);
    g_assert_cmpstr(found, ==, given);
    if (names[0]) {
        g_autoptr(GError) error = NULL;
        g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, names[0], &error);
        check_outcome(substance != NULL, error);
    }
    return 0;
}
