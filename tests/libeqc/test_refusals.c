/* Bad input, impossible requests and limits: each gets its own status, and no number. */
#include "check.h"

static state at;

static void assert_refused(const rig *gas, eqc_pair pair, double first, double second,
                           eqc_status status)
{
    FOR_EACH_ISA (gas) {
        assert_status(rig_solve(gas, pair, first, second, &at), status);
        assert_status(at.report.status, status);
        g_assert_true(isnan(at.t) && isnan(at.p) && isnan(at.h) && isnan(at.x[gas->count - 1]));
        g_assert_cmpuint(at.report.iterations, <, 1000);
    }
}

static void test_bad_values(void)
{
    static const double NOT_FINITE[] = {NAN, INFINITY, -INFINITY};
    static const double TEMPERATURES[] = {-300, 0, 9.999, 1.000001e6};
    static const double PRESSURES[] = {-1, 0, 1e-101, 1e101};
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    for (eqc_pair pair = EQC_TP; pair <= EQC_HOLD_UV; pair++) {
        const bool hold = pair >= EQC_HOLD_HP;
        for (size_t i = 0; i < G_N_ELEMENTS(NOT_FINITE); i++) {
            assert_refused(air, pair, NOT_FINITE[i], 1, EQC_ERR_NOT_FINITE);
            assert_refused(air, pair, 9000, NOT_FINITE[i], EQC_ERR_NOT_FINITE);
        }
        for (size_t i = 0; i < G_N_ELEMENTS(TEMPERATURES) && (hold || pair <= EQC_T_RHO); i++)
            assert_refused(air, pair, TEMPERATURES[i], 1, EQC_ERR_BAD_TEMPERATURE);
        for (size_t i = 0; i < G_N_ELEMENTS(PRESSURES); i++)
            assert_refused(air, pair, 9000, PRESSURES[i],
                           pair % 2 && !hold ? EQC_ERR_BAD_DENSITY : EQC_ERR_BAD_PRESSURE);
    }
}

static void test_bad_feeds(void)
{
    static const double AMOUNTS[] = {-1, -1e-300, NAN, INFINITY};
    g_autoptr(rig) air = rig_new(AIR11, NULL);
    for (eqc_pair pair = EQC_TP; pair <= EQC_HOLD_UV; pair++) {
        rig_feed(air, "N2:0");
        assert_refused(air, pair, 9000, 1, EQC_ERR_EMPTY_FEED);
        for (size_t i = 0; i < G_N_ELEMENTS(AMOUNTS); i++) {
            rig_feed(air, AIR);
            air->amounts[3 + 2 * i] = AMOUNTS[i];
            assert_refused(air, pair, 9000, 1, EQC_ERR_BAD_FEED);
        }
    }
}

static void test_unreachable(void)
{
    static const char *const KIND[][2] = {
        {"N O", AIR}, {"C H O N", "CH4:1 O2:2 N2:7.52"}, {"Al O H", "AL:1 H2O:3"}, {"He", "He"}};
    static state end;
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_of_elements(
            KIND[i / 2][0], i % 2 ? EQC_TRAIT_CONDENSED : EQC_TRAIT_ION, KIND[i / 2][1]);
        for (eqc_pair pair = EQC_HP; pair <= EQC_S_RHO; pair++) {
            solve_certified(gas, pair % 2, EQC_MIN_TEMPERATURE, 1, &end);
            assert_refused(gas, pair, *first_of(&end, pair) - 1, 1, EQC_ERR_TOO_COLD);
            assert_refused(gas, pair, -1e9, 1, EQC_ERR_TOO_COLD);
            assert_refused(gas, pair, -DBL_MAX, 1, EQC_ERR_TOO_COLD);
            solve_certified(gas, pair % 2, EQC_MAX_TEMPERATURE, 1, &end);
            assert_refused(gas, pair, *first_of(&end, pair) * 1.0001, 1, EQC_ERR_TOO_HOT);
            assert_refused(gas, pair, DBL_MAX, 1, EQC_ERR_TOO_HOT);
        }
    }
}

static void test_infeasible_feeds(void)
{
    static const char *const KIND[][2] = {
        {"CO2 H2O", "CH4:1 O2:1"}, {"CO CO2", "C:1 O:3"},      {"N2 N", "N+"},
        {"N2 N+", "N2:1 e-:1e-9"}, {"H2O(L) O2", "H2:3 O2:1"}, {AIR5, "Ar"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_new(KIND[i][0], KIND[i][1]);
        for (eqc_pair pair = EQC_TP; pair <= EQC_HOLD_UV; pair++)
            assert_refused(gas, pair, 400, 1, EQC_ERR_INFEASIBLE_FEED);
    }
}

static void test_bad_arguments(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    const double t = 300, p = 1e5;
    const eqc_problem good = rig_problem(air, EQC_TP, &t, &p);
    eqc_problem bad[7] = {good, good, good, good, good, good, good};
    bad[0].size = 0;
    bad[1].pair = (eqc_pair)99;
    bad[2].first.data = NULL;
    bad[3].second.data = NULL;
    bad[4].feed = NULL;
    bad[5].guess_temperature.data = &t;
    bad[6].feed = &(eqc_feed){.size = sizeof(eqc_feed)};
    double untouched = 7;
    eqc_output outputs[EQC_MAX_OUTPUTS + 1] = {{EQC_OUT_CP, &untouched, 0, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++)
        assert_status(eqc_solve(air->workspace, &bad[i], outputs, 1, NULL), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve(NULL, &good, outputs, 1, NULL), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve(air->workspace, NULL, outputs, 1, NULL), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve(air->workspace, &good, NULL, 1, NULL), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve(air->workspace, &good, outputs, 2, NULL), EQC_ERR_BAD_ARGUMENT);
    assert_status(eqc_solve(air->workspace, &good, outputs, EQC_MAX_OUTPUTS + 1, NULL),
                  EQC_ERR_LIMIT);
    air->feed.species = air->reactants;
    air->feed.count = MOST_REACTANTS;
    assert_status(eqc_solve(air->workspace, &good, outputs, 1, NULL), EQC_ERR_BAD_ARGUMENT);
    g_assert_cmpfloat(untouched, ==, 7);
    assert_status(eqc_workspace_set_isa(air->workspace, (eqc_isa)9), EQC_ERR_BAD_ARGUMENT);
}

static void assert_no_system(const eqc_catalog *catalog, const char *const *names, size_t count,
                             eqc_status status, const char *words)
{
    eqc_system *system;
    eqc_error error;
    assert_status(eqc_system_create(catalog, names, count, &system, &error), status);
    g_assert_null(system);
    g_assert_nonnull(strstr(error.message, words));
    assert_status(eqc_system_create(catalog, names, count, &system, NULL), status);
}

static void test_bad_systems(void)
{
    assert_no_system(NULL, NULL, 0, EQC_ERR_BAD_ARGUMENT, "empty");
    assert_no_system(NULL, (const char *[]){"N2", NULL}, 2, EQC_ERR_BAD_ARGUMENT, "NULL");
    assert_no_system(NULL, (const char *[]){"N2", "Xx"}, 2, EQC_ERR_UNKNOWN_SPECIES, "'Xx'");
    assert_no_system(NULL, (const char *[]){"CL2", "Cl2"}, 2, EQC_ERR_BAD_ARGUMENT, "twice");
    assert_no_system(NULL, (const char *[]){"H2(L)"}, 1, EQC_ERR_BAD_DATA, "H2(L)");
    assert_no_system(NULL, (const char *[]){"ADN"}, 1, EQC_ERR_BAD_DATA, "ADN");
}

/* Made-up monatomic gases: one more than the limit of species, of one more than the limit of
 * elements at first. */
static void test_size_limits(void)
{
    static char texts[EQC_MAX_SPECIES + 1][8];
    static const char *names[EQC_MAX_SPECIES + 1];
    static eqc_atoms atoms[EQC_MAX_SPECIES + 1];
    static eqc_species_definition definitions[EQC_MAX_SPECIES + 1];
    const eqc_fit fit = {200, 6000, {[2] = 2.5}};
    for (int s = 0; s <= EQC_MAX_SPECIES; s++) {
        names[s] = texts[s];
        g_snprintf(texts[s], sizeof *texts, "q%d", s);
        g_snprintf(atoms[s].element, 8, "Q%d", s ? s % EQC_MAX_BALANCES : EQC_MAX_BALANCES);
        atoms[s].count = 1 + s % 5;
        definitions[s] =
            (eqc_species_definition){sizeof *definitions,   names[s], &atoms[s], 1, &fit, 1, 0,
                                     0.01 * atoms[s].count, 0,        0,         0};
    }
    g_autoptr(eqc_catalog) catalog = NULL;
    assert_ok(eqc_catalog_create(&catalog));
    assert_ok(eqc_catalog_add(catalog, definitions, EQC_MAX_SPECIES + 1, NULL));
    assert_no_system(catalog, names, EQC_MAX_SPECIES + 1, EQC_ERR_LIMIT, "4096 species");
    assert_no_system(catalog, names, EQC_MAX_BALANCES + 1, EQC_ERR_LIMIT, "96 elements");

    g_autoptr(rig) largest = rig_of_names(catalog, names + 1, EQC_MAX_SPECIES);
    for (int s = 0; s < EQC_MAX_BALANCES; s++)
        largest->amounts[s] = 1 + s;
    solve_certified(largest, EQC_HOLD_HP, 1000, 1e5, &at);
    eqc_system *system;
    assert_status(eqc_system_constrain(largest->system, largest->amounts, &system, NULL),
                  EQC_ERR_LIMIT);
}

static void test_too_many_reactants(void)
{
    const eqc_species *species[2 + EQC_MAX_EXTRA_REACTANTS];
    g_autoptr(rig) gas = rig_new("O2", "O3");
    for (size_t i = 0; i < G_N_ELEMENTS(species); i++)
        species[i] = gas->reactants[0];
    gas->feed.species = species;
    gas->feed.count = G_N_ELEMENTS(species);
    assert_status(rig_solve(gas, EQC_TP, 300, 1e5, &at), EQC_ERR_LIMIT);
    gas->feed.count--;
    solve_certified(gas, EQC_TP, 300, 1e5, &at);
}

static void test_a_missing_size_is_named(void)
{
    g_autoptr(rig) gas = rig_new(AIR5, AIR);
    const double t = 3000, p = 1e5;
    eqc_problem problem = rig_problem(gas, EQC_TP, &t, &p);
    problem.size = 0;
    assert_status(rig_solve_rows(gas, &problem, &at), EQC_ERR_BAD_ARGUMENT);
    g_assert_nonnull(strstr(eqc_workspace_refusal(gas->workspace), "sizeof(eqc_problem)"));
    assert_status(eqc_solve_flow(gas->workspace, &(eqc_conditions){0}, NULL, 0, NULL),
                  EQC_ERR_BAD_ARGUMENT);
    g_assert_nonnull(strstr(eqc_workspace_refusal(gas->workspace), "sizeof(eqc_conditions)"));
    gas->feed.size = 0;
    assert_status(rig_solve(gas, EQC_TP, t, p, &at), EQC_ERR_BAD_ARGUMENT);
    g_assert_nonnull(strstr(eqc_workspace_refusal(gas->workspace), "sizeof(eqc_feed)"));
    gas->feed.size = sizeof gas->feed;
    assert_ok(rig_solve(gas, EQC_TP, t, p, &at));
    g_assert_null(eqc_workspace_refusal(gas->workspace));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/refusals/bad-values", test_bad_values);
    g_test_add_func("/refusals/bad-feeds", test_bad_feeds);
    g_test_add_func("/refusals/unreachable", test_unreachable);
    g_test_add_func("/refusals/infeasible-feeds", test_infeasible_feeds);
    g_test_add_func("/refusals/bad-arguments", test_bad_arguments);
    g_test_add_func("/refusals/missing-size", test_a_missing_size_is_named);
    g_test_add_func("/refusals/bad-systems", test_bad_systems);
    g_test_add_func("/refusals/size-limits", test_size_limits);
    g_test_add_func("/refusals/too-many-reactants", test_too_many_reactants);
    return g_test_run();
}
