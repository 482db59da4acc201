/* Feeds, as after --X and --Y. */
#include "outcome.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcReactants) reactants =
        eqc_reactants_parse(text, size % 2 ? EQC_BASIS_MASSES : EQC_BASIS_MOLES, NULL, &error);
    check_outcome(reactants != NULL, error);
    if (reactants)
        g_assert_nonnull(eqc_reactants_get_names(reactants)[0]);
    return 0;
}
