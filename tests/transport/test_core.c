/* Transport from C: setting it up, and answers that depend on their inputs alone. */
#include <eqc/eqc.h>
#include <glib.h>
#include <math.h>

enum {
    ROWS = 203,
    COLUMNS = 6,
};

static const eqc_quantity QUANTITIES[COLUMNS] = {
    EQC_OUT_VISCOSITY,      EQC_OUT_CONDUCTIVITY,        EQC_OUT_PRANDTL,
    EQC_OUT_FROZEN_PRANDTL, EQC_OUT_FROZEN_CONDUCTIVITY, EQC_OUT_ELECTRICAL_CONDUCTIVITY,
};

typedef struct {
    eqc_system *system;
    eqc_workspace *workspace;
    eqc_recipe *recipe;
} gas;

static gas gas_of(const char *species, const char *feed)
{
    gas self;
    g_assert_true(eqc_system_create_from_text(NULL, species, &self.system, NULL) == EQC_OK);
    g_assert_true(eqc_workspace_create(self.system, &self.workspace) == EQC_OK);
    g_assert_true(eqc_recipe_create(NULL, feed, EQC_MOLES, &self.recipe, NULL) == EQC_OK);
    return self;
}

static void gas_clear(gas *self)
{
    eqc_recipe_free(self->recipe);
    eqc_workspace_free(self->workspace);
    eqc_system_free(self->system);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(gas, gas_clear)

/* Writes columns `first` up to `end` of some rows. */
static eqc_status solve(const gas *self, size_t count, const double *t, const double *p, int first,
                        int end, double (*answers)[COLUMNS])
{
    const eqc_problem problem = {.size = sizeof problem,
                                 .count = count,
                                 .first = {t, sizeof *t, 0},
                                 .second = {p, sizeof *p, 0},
                                 .feed = eqc_recipe_feed(self->recipe)};
    eqc_output outputs[COLUMNS];
    for (int k = first; k < end; k++)
        outputs[k] = (eqc_output){QUANTITIES[k], &answers[0][k], sizeof *answers, 0};
    return eqc_solve(self->workspace, &problem, outputs + first, (size_t)(end - first), NULL);
}

/* At 1000 K and 1 bar; NaN if it is refused. */
static double viscosity_of(const gas *self)
{
    double answers[1][COLUMNS] = {{NAN}};
    solve(self, 1, &(double){1000}, &(double){1e5}, 0, 1, answers);
    return answers[0][0];
}

static void test_setting_up(void)
{
    g_auto(gas) air = gas_of("air5", "air");
    g_assert_true(eqc_workspace_transport(air.workspace) == EQC_TRANSPORT_NONE);
    g_assert_true(isnan(viscosity_of(&air)));
    g_assert_nonnull(strstr(eqc_workspace_refusal(air.workspace), "eqc_workspace_set_transport"));

    g_assert_true(eqc_workspace_set_transport(air.workspace, NULL, EQC_TRANSPORT_CEA) == EQC_OK);
    g_assert_true(eqc_workspace_set_transport(air.workspace, NULL, 7) == EQC_ERR_BAD_ARGUMENT);
    g_assert_true(eqc_workspace_set_transport(NULL, NULL, 1) == EQC_ERR_BAD_ARGUMENT);
    g_assert_true(eqc_workspace_transport(air.workspace) == EQC_TRANSPORT_CEA);
    g_assert_cmpfloat_with_epsilon(viscosity_of(&air), 4.3555e-5, 1e-9);

    g_assert_true(eqc_workspace_set_transport(air.workspace, NULL, EQC_TRANSPORT_NONE) == EQC_OK);
    g_assert_true(isnan(viscosity_of(&air)));
}

static void test_a_bad_file_adds_nothing(void)
{
    static const char GOOD[] = "Ar V1C0\n V 200 5000 0.5 0 0 2\nend\n";
    static const char BAD[] = "Ar V1C0\n V 200 5000 0.5 0 0 3\nHe V1C0\n V 200 5000 0.5\nend\n";
    eqc_catalog *catalog;
    eqc_error error;
    g_assert_true(eqc_catalog_create(&catalog) == EQC_OK);
    g_assert_true(eqc_catalog_read_transport(catalog, GOOD, strlen(GOOD), &error) == EQC_OK);
    g_assert_true(eqc_catalog_read_transport(catalog, BAD, strlen(BAD), &error) ==
                  EQC_ERR_BAD_DATA);
    g_assert_cmpuint(error.line, ==, 4);
    g_auto(gas) argon = gas_of("Ar", "Ar");
    g_assert_true(eqc_workspace_set_transport(argon.workspace, catalog, EQC_TRANSPORT_DEFAULT) ==
                  EQC_OK);
    eqc_catalog_free(catalog);
    g_assert_cmpfloat_with_epsilon(viscosity_of(&argon), 1e-7 * sqrt(1000) * exp(2), 1e-17);
}

static void test_one_state_from_text(void)
{
    eqc_equilibrium *state;
    g_assert_true(eqc_equilibrate("air5", "air", EQC_TP, 3000, 101325, &state, NULL) == EQC_OK);
    g_assert_cmpfloat_with_epsilon(eqc_equilibrium_get(state, "conductivity"), 0.42883, 2e-5);
    eqc_equilibrium_free(state);
}

static void check_independence(const gas *self, double hottest)
{
    static double t[ROWS], p[ROWS], together[ROWS][COLUMNS], alone[ROWS][COLUMNS];
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < ROWS; i++) {
        t[i] = exp(g_rand_double_range(random, log(400), log(hottest)));
        p[i] = exp(g_rand_double_range(random, log(10), log(1e7)));
    }
    g_assert_true(solve(self, ROWS, t, p, 0, COLUMNS, together) == EQC_OK);
    for (int i = 0; i < ROWS; i++)
        for (int k = 0; k < COLUMNS; k++) {
            g_assert_true(solve(self, 1, t + i, p + i, k, k + 1, alone + i) == EQC_OK);
            g_assert_cmpfloat(alone[i][k], ==, together[i][k]);
        }
}

static void test_a_row_depends_on_nothing_else(void)
{
    g_auto(gas) air = gas_of("air11", "air");
    g_auto(gas) soot = gas_of("CH4 O2 CO2 H2O CO H2 OH H O C C2H4 C3 C(gr) C+ e-", "CH4:1 O2:0.4");
    for (eqc_isa isa = EQC_ISA_PORTABLE; isa <= EQC_ISA_AVX512; isa++) {
        if (eqc_workspace_set_isa(air.workspace, isa) != EQC_OK)
            continue;
        eqc_workspace_set_isa(soot.workspace, isa);
        for (int method = EQC_TRANSPORT_DEFAULT; method <= EQC_TRANSPORT_CEA; method++) {
            eqc_workspace_set_transport(air.workspace, NULL, method);
            eqc_workspace_set_transport(soot.workspace, NULL, method);
            check_independence(&air, 20000);
            check_independence(&soot, 6000);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/transport/setting-up", test_setting_up);
    g_test_add_func("/transport/a-bad-file-adds-nothing", test_a_bad_file_adds_nothing);
    g_test_add_func("/transport/one-state-from-text", test_one_state_from_text);
    g_test_add_func("/transport/a-row-depends-on-nothing-else", test_a_row_depends_on_nothing_else);
    return g_test_run();
}
