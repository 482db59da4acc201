/* Named sets, automatic lists, names of quantities, and the short way to one state. */
#include <eqc/eqc.h>
#include <glib.h>
#include <math.h>
#include <string.h>

static void test_named_sets(void)
{
    eqc_system *system;
    eqc_error error;
    g_assert_cmpint(eqc_system_create(NULL, (const char *[]){"AIR5", "Ar"}, 2, &system, NULL), ==,
                    EQC_OK);
    g_assert_cmpint(eqc_system_find(system, "Ar"), ==, 5);
    eqc_system_free(system);
    g_assert_cmpint(eqc_system_create_from_text(NULL, "air11, C2H2,acetylene", &system, NULL), ==,
                    EQC_OK);
    g_assert_cmpuint(eqc_system_species_count(system), ==, 12);
    eqc_system_free(system);
    g_assert_cmpint(eqc_system_create_from_text(NULL, "air5 NO", &system, &error), ==,
                    EQC_ERR_BAD_ARGUMENT);
    g_assert_cmpstr(error.message, ==, "NO is listed twice");
    g_assert_cmpint(eqc_system_create_from_text(NULL, " ", &system, &error), ==,
                    EQC_ERR_BAD_ARGUMENT);
    g_assert_null(system);
}

static void test_automatic_lists(void)
{
    eqc_recipe *water;
    g_assert_cmpint(eqc_recipe_create(NULL, "H2O", EQC_MOLES, &water, NULL), ==, EQC_OK);
    eqc_product_choice choice = {
        .size = sizeof choice,
        .elements = (const char *[]){"ar"},
        .element_count = 1,
        .reactants = eqc_recipe_feed(water)->species,
        .reactant_count = 1,
        .included = EQC_TRAIT_CONDENSED,
        .omitted = (const char *[]){"O3"},
        .omitted_count = 1,
    };
    eqc_system *system;
    g_assert_cmpint(eqc_system_create_products(NULL, &choice, &system, NULL), ==, EQC_OK);
    g_assert_true(eqc_system_find(system, "Ar") >= 0 && eqc_system_find(system, "H2O(L)") >= 0);
    g_assert_true(eqc_system_find(system, "O3") < 0 && eqc_system_find(system, "e-") < 0);
    eqc_system_free(system);

    choice.excluded = EQC_TRAIT_CONDENSED;
    g_assert_cmpint(eqc_system_create_products(NULL, &choice, &system, NULL), ==,
                    EQC_ERR_BAD_ARGUMENT);
    eqc_error error;
    choice.size = 0;
    g_assert_cmpint(eqc_system_create_products(NULL, &choice, &system, &error), ==,
                    EQC_ERR_BAD_ARGUMENT);
    g_assert_nonnull(strstr(error.message, "size"));
    eqc_recipe_free(water);
}

static void test_quantities_by_name(void)
{
    eqc_quantity found;
    for (eqc_quantity quantity = 0; eqc_describe_quantity(quantity); quantity++) {
        g_assert_true(eqc_find_quantity(eqc_describe_quantity(quantity)->name, &found));
        g_assert_cmpint(found, ==, quantity);
    }
    g_assert_true(eqc_find_quantity("density", &found) && found == EQC_OUT_DENSITY);
    g_assert_false(eqc_find_quantity("t", &found));
}

static void test_one_state(void)
{
    eqc_equilibrium *air;
    g_assert_cmpint(eqc_equilibrate("air5", "N2:0.767 O2:0.233", EQC_TP, 2500, 10135, &air, NULL),
                    ==, EQC_OK);
    g_assert_cmpfloat_with_epsilon(eqc_equilibrium_get(air, "X_NO"), 0.022349, 1e-6);
    g_assert_cmpfloat_with_epsilon(
        eqc_equilibrium_get(air, "rho"),
        10135 * eqc_equilibrium_get(air, "molar_mass") / (EQC_GAS_CONSTANT * 2500), 1e-9);
    g_assert_cmpfloat(eqc_equilibrium_get(air, "potentials_O"), <, 0);
    g_assert_cmpuint(eqc_system_species_count(eqc_equilibrium_system(air)), ==, 5);
    static const char *const unknown[] = {"X", "X_CO2", "T_N2", "Tx", ""};
    for (size_t i = 0; i < G_N_ELEMENTS(unknown); i++)
        g_assert_true(isnan(eqc_equilibrium_get(air, unknown[i])));
    eqc_equilibrium_free(air);

    eqc_error error;
    g_assert_cmpint(eqc_equilibrate(NULL, "air", EQC_TP, 1, 1e5, &air, &error), ==,
                    EQC_ERR_BAD_TEMPERATURE);
    g_assert_null(air);
    g_assert_cmpint(eqc_equilibrate(NULL, "air@500", EQC_TP, 300, 1e5, &air, &error), ==,
                    EQC_ERR_BAD_ARGUMENT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/products/named-sets", test_named_sets);
    g_test_add_func("/products/automatic-lists", test_automatic_lists);
    g_test_add_func("/products/quantities-by-name", test_quantities_by_name);
    g_test_add_func("/products/one-state", test_one_state);
    return g_test_run();
}
