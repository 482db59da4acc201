/* Who keeps what alive, and objects that no constructor made. The sanitizers watch for leaks. */
#include "fixture.h"

#include <math.h>

static void test_a_state_outlives_what_made_it(void)
{
    EqcDatabase *database = eqc_database_new();
    g_assert_true(eqc_database_add_reactant(database, "warm", "N2O0.5", 3e4, FALSE, NULL));
    EqcMixture *mixture =
        eqc_mixture_new_from_database((const char *[]){"air5", NULL}, database, NULL);
    EqcSolver *solver = eqc_solver_new(mixture);
    EqcReactants *feed = new_feed("warm");
    EqcFlow *flow = eqc_solver_rocket(solver, 300, 1e6, feed, EQC_INPUT_AREA_RATIO, 3, 0, NULL);
    EqcState *state = eqc_flow_get_station(flow, "throat", NULL);
    g_object_add_weak_pointer(G_OBJECT(mixture), (gpointer *)&mixture);
    g_object_unref(flow);
    eqc_reactants_unref(feed);
    g_object_unref(solver);
    g_object_unref(mixture);
    g_object_unref(database);

    g_assert_cmpfloat_with_epsilon(eqc_state_get_value(state, EQC_VARIABLE_MACH, NULL), 1, 1e-8);
    g_assert_cmpfloat(eqc_state_get_mass_fraction(state, "N2", NULL), >, 0.7);
    g_autoptr(EqcCertificate) certificate = eqc_state_verify(state, NULL);
    g_assert_true(certificate->passed);
    g_object_unref(state);
    g_assert_null(mixture);
}

static void test_a_warm_start_lets_its_guess_go(void)
{
    g_autoptr(EqcSolver) solver = new_solver("air11");
    EqcBatch *guess = new_sweep(solver, 100);
    g_autoptr(EqcBatch) batch = new_sweep(solver, 100);
    g_assert_true(eqc_solver_solve_batch(solver, guess, NULL, NULL));
    g_assert_true(eqc_batch_set_guess(batch, guess, NULL));
    g_autoptr(GBytes) densities = eqc_batch_get_bytes(guess, EQC_VARIABLE_DENSITY, NULL);
    g_object_add_weak_pointer(G_OBJECT(guess), (gpointer *)&guess);
    g_object_unref(guess);
    g_assert_null(guess);

    g_assert_true(eqc_solver_solve_batch(solver, batch, NULL, NULL));
    g_autoptr(EqcState) last = eqc_batch_get_state(batch, 99, 0, NULL);
    const double *before = g_bytes_get_data(densities, NULL);
    g_assert_cmpfloat_with_epsilon(eqc_state_get_density(last) / before[99], 1, 1e-10);
    g_assert_cmpfloat(eqc_state_get_value(last, EQC_VARIABLE_ITERATIONS, NULL), <=, 2);
}

static void test_a_saved_database(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcDatabase) database = eqc_database_new();
    g_autofree char *path = g_build_filename(g_getenv("EQC_TEST_DATA"), "air-chemkin.inp", NULL);
    g_assert_true(eqc_database_add_file(database, path, NULL));
    g_autoptr(GBytes) saved = eqc_database_serialize(database);
    g_autoptr(EqcDatabase) restored = eqc_database_deserialize(saved, NULL);
    g_autoptr(GBytes) again = eqc_database_serialize(restored);
    g_assert_true(g_bytes_equal(saved, again));
    g_autoptr(EqcSubstance) nitrogen = eqc_database_lookup(restored, "N2", NULL);
    g_assert_cmpfloat(eqc_substance_get_standard_pressure(nitrogen), ==, 101325);
    for (gsize length = 0; length < g_bytes_get_size(saved); length += 37) {
        g_autoptr(GBytes) cut = g_bytes_new_from_bytes(saved, 0, length);
        assert_fails(eqc_database_deserialize(cut, &error), BAD_DATA, "*no saved database*");
    }
}

static void read_every_property(gpointer object)
{
    guint count;
    g_autofree GParamSpec **specs =
        g_object_class_list_properties(G_OBJECT_GET_CLASS(object), &count);
    for (guint i = 0; i < count; i++) {
        g_auto(GValue) value = G_VALUE_INIT;
        if (specs[i]->flags & G_PARAM_READABLE)
            g_object_get_property(object, specs[i]->name, &value);
    }
}

static void test_bare_objects_give_errors(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcMixture) mixture =
        g_object_new(EQC_TYPE_MIXTURE, "species", (const char *[]){"Oxygen", NULL}, NULL);
    g_autoptr(EqcSolver) spoilt = eqc_solver_new(mixture);
    g_autoptr(EqcSolver) solver = g_object_new(EQC_TYPE_SOLVER, NULL);
    g_autoptr(EqcBatch) batch = g_object_new(EQC_TYPE_BATCH, NULL);
    g_autoptr(EqcState) state = g_object_new(EQC_TYPE_STATE, NULL);
    g_autoptr(EqcFlow) flow = g_object_new(EQC_TYPE_FLOW, NULL);
    g_autoptr(EqcReactants) air = new_feed("air");
    gpointer objects[] = {mixture, spoilt, solver, batch, state, flow};
    for (gsize i = 0; i < G_N_ELEMENTS(objects); i++)
        read_every_property(objects[i]); /* a critical would end the test */

    assert_fails(eqc_solver_solve(spoilt, EQC_MODE_TP, 300, 1e5, (double[]){1}, 1, &error),
                 UNKNOWN_SPECIES, "*Oxygen*");
    assert_fails(eqc_solver_detonation(solver, 300, 1e5, air, &error), BAD_ARGUMENT,
                 "*no mixture*");
    assert_fails(eqc_solver_solve_batch(solver, batch, NULL, &error), BAD_ARGUMENT, "*no mixture*");
    assert_fails(eqc_batch_map_input(batch, EQC_INPUT_MOLES, &error), BAD_ARGUMENT, "*no mixture*");
    assert_fails(eqc_state_verify(state, &error), BAD_ARGUMENT, "*empty*");
    assert_fails(eqc_flow_get_station(flow, "exit", &error), BAD_ARGUMENT, "*no station*");
    g_assert_true(isnan(eqc_state_get_temperature(state)));
}

static void test_values_outside_the_enumerations(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcSolver) solver = new_solver("air5");
    g_autoptr(EqcReactants) air = new_feed("air");
    g_autoptr(EqcBatch) batch = new_sweep(solver, 1);
    g_autoptr(EqcBatch) flows = eqc_batch_new_flows(eqc_solver_get_mixture(solver), 99, 1);
    assert_fails(eqc_solver_solve_reactants(solver, 99, 300, 1e5, air, &error), BAD_ARGUMENT,
                 "*no such mode");
    assert_fails(eqc_solver_solve_batch(solver, flows, NULL, &error), BAD_ARGUMENT,
                 "*no such kind*");
    assert_fails(eqc_batch_set_value(batch, 99, 0, &error), BAD_ARGUMENT, "*no such input");
    assert_fails(eqc_batch_require(batch, 99, NULL, &error), BAD_ARGUMENT, "*no such variable");
    assert_fails(eqc_solver_nozzle(solver, 3000, 1e6, air, EQC_INPUT_PRESSURE, 1e3, 0, &error),
                 BAD_ARGUMENT, "*no kind*");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lifetimes/state", test_a_state_outlives_what_made_it);
    g_test_add_func("/lifetimes/guess", test_a_warm_start_lets_its_guess_go);
    g_test_add_func("/lifetimes/saved-database", test_a_saved_database);
    g_test_add_func("/lifetimes/bare-objects", test_bare_objects_give_errors);
    g_test_add_func("/lifetimes/enumerations", test_values_outside_the_enumerations);
    return g_test_run();
}
