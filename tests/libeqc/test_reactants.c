/* Feeds: reactants that are no products, their own temperatures, blends and frozen states. */
#include "check.h"

static state at, other;

static const eqc_species *builtin(const char *name)
{
    const eqc_species *species;
    assert_ok(eqc_catalog_find(NULL, name, &species, NULL));
    return species;
}

static void test_masses_and_moles(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    solve_certified(air, EQC_TP, 8000, 1e4, &at);
    eqc_system_mass_fractions(air->system, 1, air->amounts, air->amounts);
    assert_close(air->amounts[1], 0.21 * 31.9988 / (0.21 * 31.9988 + 0.79 * 28.0134), 1e-14);
    air->feed.unit = EQC_MASSES;
    assert_round_trips(air, &at);
    eqc_system_mole_fractions(air->system, 1, air->amounts, air->amounts);
    assert_close(air->amounts[1], 0.21, 1e-14);
}

/* Division by the molar masses rounds, and here there is no species to take up the error. */
static void test_exact_ratio_by_mass(void)
{
    g_autoptr(rig) water = rig_new("H2O", "H2:2.01588 O2:15.9994");
    water->feed.unit = EQC_MASSES;
    for (int i = 0; i < 50; i++) {
        water->amounts[0] *= 1.1;
        water->amounts[1] *= 1.1;
        solve_certified(water, EQC_TP, 1000, 1e5, &at);
    }
    water->amounts[0] *= 1 + 1e-9;
    assert_status(rig_solve(water, EQC_TP, 1000, 1e5, &at), EQC_ERR_INFEASIBLE_FEED);
}

static void test_reactant_air(void)
{
    g_autoptr(rig) gas = rig_of_elements("N O Ar C", 0, "Air");
    solve_certified(gas, EQC_HOLD_HP, 300, 1e5, &at);
    assert_within(at.t, 300, 0.05);
    assert_within(fraction(gas, &at, "O2"), 0.209476, 1e-9);
    assert_within(fraction(gas, &at, "CO2"), 0.000319, 1e-9);
}

static void test_assigned_enthalpy(void)
{
    g_autoptr(rig) engine = rig_of_elements("C H O", 0, "RP-1:1 O2(L):1.2");
    const double mass = 13.976183e-3 + 1.2 * 31.9988e-3;
    solve_certified(engine, EQC_HOLD_HP, 298.15, 7e6, &at);
    assert_close(at.h, (-24717.7 - 1.2 * 12979) / mass, 1e-13);
    solve_certified(engine, EQC_HOLD_HP, 900, 7e6, &other);
    assert_close(other.t, at.t, 1e-12);
    assert_status(rig_solve(engine, EQC_HOLD_UV, 300, 1e5, &at), EQC_ERR_NO_GAS);
}

static void test_own_temperatures(void)
{
    g_autoptr(rig) gas = rig_new("Ar He", "Ar:1 He:3");
    double temperatures[] = {900, 0};
    gas->feed.temperatures = temperatures;
    for (eqc_pair hold = EQC_HOLD_HP; hold <= EQC_HOLD_UV; hold++) {
        solve_certified(gas, hold, 300, 1e5, &at);
        assert_close(at.t, 450, 1e-9);
        assert_close(at.p, 1e5, 1e-9);
    }
    temperatures[0] = -5;
    assert_status(rig_solve(gas, EQC_HOLD_HP, 300, 1e5, &at), EQC_ERR_BAD_TEMPERATURE);
}

static void test_holds(void)
{
    g_autoptr(rig) gas = rig_of_elements("C H O N", 0, "CH4:1 O2:2 N2:7.52");
    solve_frozen(gas, EQC_TP, 300, ATMOSPHERE, &other);
    solve_certified(gas, EQC_HOLD_HP, 300, ATMOSPHERE, &at);
    assert_close(at.h, other.h, 1e-13);
    assert_within(at.t, 2225, 2);
    solve_certified(gas, EQC_HOLD_UV, 300, ATMOSPHERE, &at);
    assert_close(at.u, other.u, 1e-13);
    assert_close(at.rho, other.rho, 1e-13);
}

static void test_own_reactant(void)
{
    const eqc_species_definition definition = {.size = sizeof definition,
                                               .name = "binder",
                                               .formula =
                                                   (eqc_atoms[]){{"c", 7.3165}, {"H", 10.336}},
                                               .formula_count = 2,
                                               .enthalpy = -58000};
    g_autoptr(eqc_catalog) catalog = NULL;
    assert_ok(eqc_catalog_create(&catalog));
    assert_ok(eqc_catalog_add(catalog, &definition, 1, NULL));
    g_autoptr(rig) engine = rig_of_elements("C H O", EQC_TRAIT_CONDENSED, "RP-1:1 O2(L):3");
    assert_ok(eqc_catalog_find(catalog, "binder", &engine->reactants[0], NULL));
    solve_certified(engine, EQC_HOLD_HP, 298.15, 1e6, &at);
    const double mass = 7.3165 * 12.0107e-3 + 10.336 * 1.00794e-3 + 3 * 31.9988e-3;
    assert_close(at.h, (-58000 - 3 * 12979) / mass, 1e-13);
    g_assert_cmpfloat(fraction(engine, &at, "C(gr)"), >, 0.01);
}

static void test_foreign_element(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR " Ar:0");
    solve_certified(air, EQC_TP, 3000, 1e5, &at);
    air->amounts[2] = 1e-200;
    assert_status(rig_solve(air, EQC_TP, 3000, 1e5, &at), EQC_ERR_INFEASIBLE_FEED);
}

static void test_frozen(void)
{
    g_autoptr(rig) gas = rig_new("H2 O2 H2O", "H2:3 O2:1");
    solve_frozen(gas, EQC_TP, 2500, 1e5, &at);
    g_assert_cmpfloat(at.x[0], ==, 0.75);
    g_assert_cmpfloat(at.cp, ==, at.frozen_cp);
    for (eqc_pair pair = EQC_T_RHO; pair <= EQC_S_RHO; pair++) {
        solve_frozen(gas, pair, *first_of(&at, pair), *second_of(&at, pair), &other);
        assert_same_state(gas, &other, &at);
    }
}

static void test_frozen_scale(void)
{
    g_autoptr(rig) gas = rig_new("H2 O2 H2O N2 OH H O Ar NO", "H2:3 O2:1 Ar:0.5 NO:1e-9");
    const double scales[] = {0x1p-900, 0x1p-60, 0x1p90, 0x1p1021};
    FOR_EACH_ISA (gas) {
        solve_frozen(gas, EQC_SP, 14000, 1e5, &at);
        for (size_t i = 0; i < G_N_ELEMENTS(scales); i++) {
            for (size_t s = 0; s < gas->count; s++)
                gas->amounts[s] *= scales[i];
            solve_frozen(gas, EQC_SP, 14000, 1e5, &other);
            assert_same_state(gas, &other, &at);
            assert_close(other.h, at.h, 1e-13);
            for (size_t s = 0; s < gas->count; s++)
                gas->amounts[s] /= scales[i];
        }
    }
}

static void test_blends(void)
{
    const eqc_feed fuel = {.size = sizeof fuel,
                           .amounts = {(double[]){1}, 0, 0},
                           .species = (const eqc_species *[]){builtin("CH4")},
                           .count = 1};
    const eqc_feed air = {.size = sizeof air,
                          .amounts = {(double[]){1, 3.76}, 0, 0},
                          .species = (const eqc_species *[]){builtin("O2"), builtin("N2")},
                          .count = 2};
    double moles[3];
    assert_ok(eqc_feed_blend(&fuel, &air, EQC_EQUIVALENCE, 1, moles));
    g_assert_cmpfloat(moles[1], ==, 2 * moles[0]);
    assert_close(moles[2], 7.52 * moles[0], 1e-15);
    assert_ok(eqc_feed_blend(&fuel, &air, EQC_EQUIVALENCE, 0.5, moles));
    g_assert_cmpfloat(moles[1], ==, 4 * moles[0]);
    assert_ok(eqc_feed_blend(&fuel, &air, EQC_OXIDISER_TO_FUEL, 17, moles));
    assert_close((moles[1] * 31.9988 + moles[2] * 28.0134) / (moles[0] * 16.04246), 17, 1e-14);

    assert_status(eqc_feed_blend(&air, &fuel, EQC_EQUIVALENCE, 1, moles), EQC_ERR_BAD_RATIO);
    assert_status(eqc_feed_blend(&fuel, &air, EQC_OXIDISER_TO_FUEL, -1, moles), EQC_ERR_BAD_RATIO);
    assert_status(eqc_feed_blend(&fuel, &air, EQC_EQUIVALENCE, NAN, moles), EQC_ERR_NOT_FINITE);
    assert_status(eqc_feed_blend(&fuel, NULL, EQC_EQUIVALENCE, 1, moles), EQC_ERR_BAD_ARGUMENT);
}

/* NASA lists ADN, H4 N4 O4, at 630 g/mol. */
static void test_contradictory_reactant(void)
{
    g_autoptr(rig) gas = rig_of_elements("H N O", 0, "ADN");
    assert_status(rig_solve(gas, EQC_HOLD_HP, 300, 1e6, &at), EQC_ERR_BAD_DATA);
    double moles[2];
    assert_status(eqc_feed_blend(&gas->feed, &gas->feed, EQC_OXIDISER_TO_FUEL, 1, moles),
                  EQC_ERR_BAD_DATA);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reactants/masses-and-moles", test_masses_and_moles);
    g_test_add_func("/reactants/exact-ratio-by-mass", test_exact_ratio_by_mass);
    g_test_add_func("/reactants/air", test_reactant_air);
    g_test_add_func("/reactants/assigned-enthalpy", test_assigned_enthalpy);
    g_test_add_func("/reactants/own-temperatures", test_own_temperatures);
    g_test_add_func("/reactants/holds", test_holds);
    g_test_add_func("/reactants/own-reactant", test_own_reactant);
    g_test_add_func("/reactants/foreign-element", test_foreign_element);
    g_test_add_func("/reactants/frozen", test_frozen);
    g_test_add_func("/reactants/frozen-scale", test_frozen_scale);
    g_test_add_func("/reactants/blends", test_blends);
    g_test_add_func("/reactants/contradictory", test_contradictory_reactant);
    return g_test_run();
}
