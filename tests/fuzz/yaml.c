/* Cantera's YAML, and the decoding that every species file goes through. */
#include "outcome.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(EqcDatabase) database = eqc_database_new();
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
    g_autoptr(GError) error = NULL;
    const gboolean read = eqc_database_add_bytes(database, bytes, "input", &error);
    check_outcome(read, error);
    g_auto(GStrv) names = eqc_database_list_added(database);
    g_assert_true(read || !names[0]); /* a file of reactants alone lists none either */
    for (char **name = names; *name; name++) {
        g_autoptr(EqcSubstance) substance = eqc_database_lookup(database, *name, NULL);
        g_assert_true(g_utf8_validate(*name, -1, NULL));
        g_assert_true(!substance || eqc_substance_get_molar_mass(substance) > 0);
    }
    g_clear_error(&error);
    g_auto(GStrv) listed = eqc_database_list_mechanism(database, &error);
    check_outcome(listed != NULL, error);

    g_autoptr(GBytes) saved = eqc_database_serialize(database);
    g_autoptr(EqcDatabase) restored = eqc_database_deserialize(saved, NULL);
    g_assert_nonnull(restored);
    g_auto(GStrv) listed_again = eqc_database_list_mechanism(restored, NULL);
    g_assert_cmpstrv(listed_again, listed);
    return 0;
}
