/* Lists of species names, as after --species. */
#include "outcome.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(EqcDatabase) database = eqc_database_new();
    g_auto(GStrv) names = eqc_database_split_names(database, text);
    for (char **name = names; *name; name++)
        g_assert_true(**name && strstr(text, *name));
    if (names[0]) {
        g_autoptr(GError) error = NULL;
        g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, names[0], &error);
        check_outcome(substance != NULL, error);
    }
    return 0;
}
