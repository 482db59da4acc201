/* Pure condensed phases. */
#include "check.h"

static state at, cold, warm;

static void test_graphite_comes_and_goes(void)
{
    g_autoptr(rig) gas = rig_of_elements("C H O", EQC_TRAIT_CONDENSED, NULL);
    for (int t = 600; t <= 923; t += 323) {
        const int sooty = solve_composition_space(gas, t, "C(gr)");
        g_assert_cmpint(sooty, >, 10000);
        g_assert_cmpint(sooty, <, 15000);
    }
}

static void test_competing_solids(void)
{
    g_autoptr(rig) rust = rig_of_elements("Fe O", EQC_TRAIT_CONDENSED, "Fe:20 O2:50");
    for (int t = 300; t <= 999; t++) {
        solve_certified(rust, EQC_TP, t, 5 * ATMOSPHERE, &at);
        assert_close(fraction(rust, &at, "Fe2O3(cr)"), 10.0 / 45, 1e-9);
        assert_close(fraction(rust, &at, "O2"), 35.0 / 45, 1e-9);
    }
}

/* Metals with many oxides, through every ratio, exact ones too, with and without a gas. */
static void test_oxide_ladders(void)
{
    static const char *const METALS[] = {"Fe", "Ti", "V", "U", "Cu", "Pb"};
    for (size_t i = 0; i < G_N_ELEMENTS(METALS); i++) {
        g_autofree char *elements = g_strconcat(METALS[i], " O Ar", NULL);
        g_autoptr(rig) oven = rig_of_elements(elements, EQC_TRAIT_CONDENSED, NULL);
        oven->amounts[rig_index(oven, METALS[i])] = 12;
        for (int oxygen = 0; oxygen <= 36; oxygen++) {
            oven->amounts[rig_index(oven, "O")] = oxygen;
            for (int t = 300; t <= 3600; t += 300) {
                oven->amounts[rig_index(oven, "Ar")] = t % 600 ? 1 : 0;
                solve_certified(oven, EQC_TP, t, ATMOSPHERE, &cold);
                /* The data of some of these oxides end while they are still stable. */
                const double enthalpy = cold.h + 1e5;
                const eqc_problem heated = rig_problem(oven, EQC_HP, &enthalpy, &cold.p);
                assert_ok(rig_solve_rows(oven, &heated, &at));
                g_assert_cmpint(rig_certify(oven, &heated, &at).passed, ==,
                                !(at.report.flags & EQC_ROW_PHASE_RANGE));
                g_assert_cmpfloat(at.t, >=, t);
            }
        }
    }
}

static void test_on_a_melting_point(void)
{
    g_autoptr(rig) pot =
        rig_of_elements("H O Ar", EQC_TRAIT_CONDENSED, "H2O(cr):4 H2:0.04 O2:0.02 Ar:0.94");
    solve_certified(pot, EQC_HOLD_HP, 270, ATMOSPHERE, &at);
    g_assert_cmpfloat(at.t, ==, 273.15);
    g_assert_cmpfloat(fraction(pot, &at, "H2O(cr)"), >, 0.1);
    g_assert_cmpfloat(fraction(pot, &at, "H2O(L)"), >, 0.1);
    g_assert_true(isinf(at.cp));
}

/* Across a transition, the phases follow the lever rule in every mode that finds T. */
static void test_transitions(void)
{
    static const struct {
        const char *elements, *feed, *below, *above;
        double t;
    } KIND[] = {{"H O Ar", "H2O:1 Ar:0.1", "H2O(cr)", "H2O(L)", 273.15},
                {"Al O", "AL:2 O:4", "AL2O3(a)", "AL2O3(L)", 2327},
                {"Fe Ar", "Fe:1 Ar:1", "Fe(a)", "Fe(c)", 1184},
                {"Na Cl N", "NaCL:1 N2:1", "NaCL(cr)", "NaCL(L)", 1074}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) pot = rig_of_elements(KIND[i].elements, EQC_TRAIT_CONDENSED, KIND[i].feed);
        for (eqc_pair pair = EQC_HP; pair <= EQC_S_RHO; pair++) {
            const double second = pair % 2 ? 1 : 1e5;
            solve_certified(pot, pair % 2, KIND[i].t * (1 - 1e-12), second, &cold);
            solve_certified(pot, pair % 2, KIND[i].t * (1 + 1e-12), second, &warm);
            const double low = *first_of(&cold, pair), high = *first_of(&warm, pair);
            for (int tenths = 1; tenths < 10; tenths += 2) {
                solve_certified(pot, pair, low + 0.1 * tenths * (high - low), second, &at);
                assert_close(at.t, KIND[i].t, 1e-12);
                const double above = fraction(pot, &at, KIND[i].above);
                assert_within(above / (above + fraction(pot, &at, KIND[i].below)), 0.1 * tenths,
                              1e-3);
            }
        }
    }
}

static void test_gas_vanishes(void)
{
    g_autoptr(rig) water = rig_of_elements("H O", EQC_TRAIT_CONDENSED, "H2:2 O2:1");
    solve_certified(water, EQC_TP, 300, 1e5, &cold);
    g_assert_cmpfloat(fraction(water, &cold, "H2O(L)"), ==, 1);
    g_assert_true(isinf(cold.rho));
    assert_within(cold.cp, 4181, 5);
    for (eqc_pair pair = EQC_HP; pair <= EQC_SP; pair += 2) {
        solve_certified(water, pair, *first_of(&cold, pair), 1e5, &at);
        assert_close(at.t, 300, 1e-10);
    }
    /* In a given volume some always evaporates. Water's vapour pressure at 300 K is 3537 Pa. */
    solve_certified(water, EQC_T_RHO, 300, 10, &at);
    assert_close(at.p, 3537, 2e-3);
}

static void test_boiling(void)
{
    static const struct {
        const char *elements, *vapour;
        double t; /* K: the measured normal boiling point */
    } KIND[] = {{"H O", "H2O", 373.12}, {"Hg", "Hg", 629.8}, {"Zn", "Zn", 1180}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) pot = rig_of_elements(KIND[i].elements, EQC_TRAIT_CONDENSED, KIND[i].vapour);
        solve_certified(pot, EQC_TP, KIND[i].t - 2, ATMOSPHERE, &cold);
        solve_certified(pot, EQC_TP, KIND[i].t + 2, ATMOSPHERE, &warm);
        for (eqc_pair pair = EQC_HP; pair <= EQC_SP; pair += 2) {
            const double low = *first_of(&cold, pair), high = *first_of(&warm, pair);
            for (int tenths = 1; tenths < 10; tenths++) {
                solve_certified(pot, pair, low + 0.1 * tenths * (high - low), ATMOSPHERE, &at);
                assert_within(at.t, KIND[i].t, 1);
                assert_within(fraction(pot, &at, KIND[i].vapour), 0.1 * tenths, 0.01);
            }
        }
    }
}

static void test_ranges(void)
{
    /* Graphite's fit starts at 300 K in some editions, and ice's at 200 K: both extend down. */
    g_autoptr(rig) cell = rig_of_elements("C H O Ar", EQC_TRAIT_CONDENSED, "C:1 Ar:1");
    solve_certified(cell, EQC_TP, 100, 1e5, &at);
    assert_close(fraction(cell, &at, "C(gr)"), 0.5, 1e-12);
    g_assert_true(at.report.flags & EQC_ROW_EXTRAPOLATED);
    rig_feed(cell, "H2O:1 Ar:1");
    solve_certified(cell, EQC_TP, 100, 1e5, &at);
    assert_close(fraction(cell, &at, "H2O(cr)"), 0.5, 1e-9);

    /* A warmer phase does not, and none extends up. */
    g_autoptr(rig) wet = rig_new("H2O Ar H2O(L)", "H2O:1 Ar:1");
    solve_certified(wet, EQC_TP, 270, 1e5, &at);
    g_assert_cmpfloat(at.x[2], ==, 0);
    solve_certified(wet, EQC_TP, 599, 1e9, &at);
    g_assert_cmpfloat(at.x[2], >, 0.4);
    solve_certified(wet, EQC_TP, 601, 1e9, &at);
    g_assert_cmpfloat(at.x[2], ==, 0);

    g_autoptr(rig) ice = rig_new("Ar H2O(cr)", "H2O(cr):1 Ar:1");
    assert_status(rig_solve(ice, EQC_TP, 300, 1e5, &at), EQC_ERR_INFEASIBLE_FEED);
}

/* With no solid listed, a colder state with no phase meets the same target, but is less stable. */
static void test_liquid_without_its_solid(void)
{
    static const struct {
        const char *names, *feed;
        double t;
    } KIND[] = {{"N2 H2O H2O(L)", "N2:1 H2O:0.05", 275}, {"Ar Zn Zn(L)", "Ar:1 Zn:0.05", 700}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) fog = rig_new(KIND[i].names, KIND[i].feed);
        for (int above = 0; above < 30; above += 3) {
            solve_certified(fog, EQC_TP, KIND[i].t + above, 1e5, &warm);
            g_assert_cmpfloat(warm.x[2], >, 0);
            assert_round_trips(fog, &warm);
            eqc_problem problem = rig_problem(fog, EQC_HP, &warm.h, &warm.p);
            solve_certified(fog, EQC_TP, 200, 1e5, &cold);
            guess_from(&problem, &cold);
            assert_ok(rig_solve_rows(fog, &problem, &at));
            assert_same_state(fog, &at, &warm);
        }
    }
}

/* The same holds where a constraint forbids the solid. */
static void test_liquid_whose_solid_is_forbidden(void)
{
    g_autoptr(rig) fog = rig_new("N2 H2O H2O(cr) H2O(L)", "N2:1 H2O:0.05");
    rig_constrain(fog, "H2O(cr)");
    solve_certified(fog, EQC_TP, 280, 1e5, &warm);
    solve_certified(fog, EQC_TP, 200, 1e5, &cold);
    eqc_problem problem = rig_problem(fog, EQC_HP, &warm.h, &warm.p);
    guess_from(&problem, &cold);
    assert_ok(rig_solve_rows(fog, &problem, &at));
    assert_same_state(fog, &at, &warm);
}

/* Squeezed hard enough, the gas above a liquid's range has less entropy than the liquid. */
static void test_below_the_end_of_a_phase(void)
{
    g_autoptr(rig) water = rig_of_elements("H O N", EQC_TRAIT_CONDENSED, "H2O:1 N2:1e-6");
    for (int t = 301; t < 600; t += 20) {
        for (int decade = 0; decade < 3; decade++) {
            solve_certified(water, EQC_TP, t, 1.45e6 * pow(10, decade), &cold);
            solve_certified(water, EQC_S_RHO, cold.s, cold.rho, &at);
            assert_close(at.t, t, 1e-9);
        }
    }
}

static void test_absent_phases_change_nothing(void)
{
    g_autoptr(rig) gases = rig_of_elements("C H O N", 0, "CH4:1 O2:2 N2:7.52");
    g_autoptr(rig) all = rig_of_elements("C H O N", EQC_TRAIT_CONDENSED, "CH4:1 O2:2 N2:7.52");
    solve_certified(gases, EQC_HOLD_HP, 300, ATMOSPHERE, &warm);
    solve_certified(all, EQC_HOLD_HP, 300, ATMOSPHERE, &at);
    assert_same_state(gases, &at, &warm);
    assert_close(at.sound_speed, warm.sound_speed, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/condensed/graphite-comes-and-goes", test_graphite_comes_and_goes);
    g_test_add_func("/condensed/competing-solids", test_competing_solids);
    g_test_add_func("/condensed/oxide-ladders", test_oxide_ladders);
    g_test_add_func("/condensed/on-a-melting-point", test_on_a_melting_point);
    g_test_add_func("/condensed/transitions", test_transitions);
    g_test_add_func("/condensed/gas-vanishes", test_gas_vanishes);
    g_test_add_func("/condensed/boiling", test_boiling);
    g_test_add_func("/condensed/ranges", test_ranges);
    g_test_add_func("/condensed/liquid-without-its-solid", test_liquid_without_its_solid);
    g_test_add_func("/condensed/forbidden-solid", test_liquid_whose_solid_is_forbidden);
    g_test_add_func("/condensed/below-the-end-of-a-phase", test_below_the_end_of_a_phase);
    g_test_add_func("/condensed/absent-phases", test_absent_phases_change_nothing);
    return g_test_run();
}
