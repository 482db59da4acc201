/* Reactions, as `eqc network` reads them. What is read must solve, or be past a limit. */
#include "outcome.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup((const char *)data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcNetwork) network = eqc_network_new(text, &error);
    check_outcome(network != NULL, error);
    if (!network)
        return 0;
    gsize count = g_strv_length((char **)eqc_network_get_species(network));
    g_autofree double *start = g_new(double, count);
    for (gsize s = 0; s < count; s++)
        start[s] = 1e-3 * (double)((s + size) % 3);
    g_autofree double *result = eqc_network_solve(network, start, count, NULL, &count, &error);
    g_assert_true(result || error->code == EQC_ERROR_LIMIT);
    return 0;
}
