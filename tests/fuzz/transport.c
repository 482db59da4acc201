/* Whatever the reader of trans.inp takes must give air a viscosity. */
#include "fuzz.h"

#include <eqc/eqc.h>
#include <math.h>

static void check_air(const eqc_catalog *catalog)
{
    static const double T[] = {10, 300, 5000, 15000, 1e6}, P = 1e5, AIR[11] = {0.79, 0.21};
    static eqc_system *air;
    if (!air)
        g_assert_true(eqc_system_create_from_text(NULL, "air11", &air, NULL) == EQC_OK);
    double values[2][G_N_ELEMENTS(T)];
    const eqc_output outputs[] = {{EQC_OUT_VISCOSITY, values[0], 0, 0},
                                  {EQC_OUT_CONDUCTIVITY, values[1], 0, 0}};
    const eqc_feed feed = {.size = sizeof feed, .amounts = {.data = AIR}};
    const eqc_problem problem = {.size = sizeof problem,
                                 .count = G_N_ELEMENTS(T),
                                 .first = {T, sizeof *T, 0},
                                 .second = {.data = &P},
                                 .feed = &feed};
    eqc_workspace *workspace;
    g_assert_true(eqc_workspace_create(air, &workspace) == EQC_OK);
    g_assert_true(eqc_workspace_set_transport(workspace, catalog, EQC_TRANSPORT_DEFAULT) == EQC_OK);
    g_assert_true(eqc_solve(workspace, &problem, outputs, 2, NULL) == EQC_OK);
    for (size_t i = 0; i < G_N_ELEMENTS(T); i++)
        g_assert_true(values[0][i] > 0 && isfinite(values[0][i]));
    eqc_workspace_free(workspace);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    eqc_catalog *catalog;
    eqc_error error = {0};
    g_assert_true(eqc_catalog_create(&catalog) == EQC_OK);
    if (eqc_catalog_read_transport(catalog, (const char *)data, size, &error) == EQC_OK)
        check_air(catalog);
    else
        g_assert_true(*error.message && g_str_is_ascii(error.message) && error.line <= size);
    eqc_catalog_free(catalog);
    return eqc_is_transport_text((const char *)data, size) ? 0 : FUZZ_IGNORE;
}
