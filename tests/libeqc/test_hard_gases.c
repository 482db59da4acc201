/* Kinds of gas problem on which equilibrium codes have failed their users. */
#include "check.h"

static state at, other;

static void test_fewer_majors_than_elements(void)
{
    g_autoptr(rig) wet = rig_of_elements("H O N", 0, "H2O:2 N2:0.7");
    solve_certified(wet, EQC_TP, 550, 2 * ATMOSPHERE, &at);
    assert_within(fraction(wet, &at, "H2O"), 0.740741, 5e-7);
    assert_within(fraction(wet, &at, "N2"), 0.259259, 5e-7);

    static const char *const KIND[][2] = {
        {"H O N", "H2O:2 N2:0.7"},    {"C H O", "CO2:1 H2O:3"}, {"C O", "CO2"},
        {"H Cl Ar", "HCL:0.1 Ar:1"},  {"S F", "SF6"},           {"Si F H O", "SiF4:1 H2O:1e-9"},
        {"C H O N", "CO2:1e-20 N2:1"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_of_elements(KIND[i][0], i % 2 ? EQC_TRAIT_ION : 0, KIND[i][1]);
        for (int t = 150; t < 1500; t += 100) {
            solve_certified(gas, EQC_TP, t, 2 * ATMOSPHERE, &at);
            assert_round_trips(gas, &at);
        }
    }
}

static void test_exact_stoichiometry(void)
{
    static const struct {
        const char *fuel;
        double moles;
    } FUELS[] = {{"CH4", 0.105}, {"H2", 0.42}, {"C3H8", 0.042}, {"CO", 0.42}};
    g_autoptr(rig) gas = rig_of_elements("C H O N", 0, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(FUELS); i++) {
        for (eqc_pair hold = EQC_HOLD_HP; hold <= EQC_HOLD_UV; hold++) {
            rig_feed(gas, AIR);
            double *fuel = &gas->amounts[rig_index(gas, FUELS[i].fuel)];
            *fuel = FUELS[i].moles;
            solve_certified(gas, hold, 300, 1e5, &at);
            g_assert_cmpfloat(at.t, >, 2200);
            for (int digits = 3; digits <= 16; digits++) {
                const double shift = pow(-0.1, digits);
                *fuel = FUELS[i].moles * (1 + shift);
                solve_certified(gas, hold, 300, 1e5, &other);
                assert_close(other.t, at.t, fabs(shift) + 1e-11);
            }
        }
    }
}

static void test_fewer_species_than_elements(void)
{
    static const char *const KIND[][2] = {{"O2 CH4", "O2"},
                                          {"O2 CH4", "O2:0.25 CH4:0.75"},
                                          {"HCN H2O", "HCN:0.5 H2O:0.5"},
                                          {"NO+ CH4", "NO+:0.125 CH4:0.875"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_new(KIND[i][0], KIND[i][1]);
        solve_certified(gas, EQC_TP, 298, 1e5, &at);
        for (size_t s = 0; s < gas->count; s++)
            assert_close(at.x[s], gas->amounts[s], 1e-13);
        assert_round_trips(gas, &at);
    }
}

static void test_one_species(void)
{
    static const char *const NAMES[] = {"e-", "He", "O2", "NO+", "C2H5OH", "Air", "NH3"};
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_autoptr(rig) gas = rig_new(NAMES[i], NAMES[i]);
        solve_certified(gas, EQC_TP, 1548, 1106507.8, &at);
        assert_close(at.x[0], 1, 1e-15);
        assert_close(at.cp, at.frozen_cp, 1e-12);
        assert_round_trips(gas, &at);
    }
    assert_within(at.rho, 1.46412, 5e-6);
}

static void test_composition_space(void)
{
    g_autoptr(rig) gas = rig_of_elements("C H O", 0, NULL);
    const int with_carbon = 19900 - 199;
    g_assert_cmpint(solve_composition_space(gas, 600, "CO"), ==, with_carbon);
    g_assert_cmpint(solve_composition_space(gas, 923, "CO"), ==, with_carbon);
}

/* The molecules' fits end at 6000 K. The enthalpy must rise as the heat capacity says. */
static void test_plasma_beyond_the_fits(void)
{
    static const char *const KIND[][2] = {
        {"Ar N H", "Ar:0.75 N2:0.10 H2:0.15"}, {"C O N", "CO2:0.96 N2:0.04"}, {"S F", "SF6"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_of_elements(KIND[i][0], EQC_TRAIT_ION, KIND[i][1]);
        solve_certified(gas, EQC_TP, 5950, ATMOSPHERE, &other);
        for (int t = 6000; t <= 21000; t += 50) {
            solve_certified(gas, EQC_TP, t, ATMOSPHERE, &at);
            assert_close(at.h - other.h, 25 * (at.cp + other.cp), 2e-3);
            other = at;
        }
        assert_round_trips(gas, &at);
    }
}

static void test_extrapolation_is_reported(void)
{
    static const struct {
        double t;
        bool reported;
    } CASES[] = {{150, true}, {250, false}, {5000, false}, {19999, false}, {20001, true}};
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        solve_certified(air, EQC_TP, CASES[i].t, 1e5, &at);
        g_assert_cmpint(!!(at.report.flags & EQC_ROW_EXTRAPOLATED), ==, CASES[i].reported);
    }
}

static void test_target_through_zero(void)
{
    static const double TARGETS[] = {0.07, 0, -0.0, -0.07, 1e-300, -1e-12};
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    for (size_t i = 0; i < G_N_ELEMENTS(TARGETS); i++) {
        solve_certified(air, EQC_U_RHO, TARGETS[i], 0.0343909, &at);
        assert_within(at.t, 416, 1);
        solve_certified(air, EQC_HP, TARGETS[i], 1e5, &at);
        assert_within(at.t, 298.15, 1e-3);
        solve_certified(air, EQC_SP, TARGETS[i], 1e18, &at);
        assert_round_trips(air, &at);
    }
}

/* Where the fits step up, no temperature meets the target; where they step down, two do. */
static void assert_inside_jump(const rig *gas, double breakpoint, eqc_pair pair, double second)
{
    const eqc_pair by_temperature = pair % 2 ? EQC_T_RHO : EQC_TP;
    solve_certified(gas, by_temperature, breakpoint, second, &at);
    solve_certified(gas, by_temperature, nextafter(breakpoint, INFINITY), second, &other);
    const double lower = *first_of(&at, pair), upper = *first_of(&other, pair);
    const double capacity = (pair % 2 ? at.cv : at.cp) * (pair >= EQC_SP ? 1 : breakpoint);
    for (int tenths = 1; tenths < 10; tenths += 4) {
        const double step = 0.1 * tenths * (upper - lower);
        solve_certified(gas, pair, lower + step, second, &at);
        assert_close(at.t, breakpoint * (1 + fmin(step, 0) / capacity),
                     2e-12 + 0.01 * fabs(fmin(step, 0)) / capacity);
    }
}

static void test_target_inside_a_jump(void)
{
    static const char *const KIND[][2] = {{AIR5, AIR},
                                          {AIR11, AIR},
                                          {"CO2 CO O2 O C", "CO2"},
                                          {"H2 H He", "H2:0.9 He:0.1"},
                                          {"ALOCL", "ALOCL"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_new(KIND[i][0], KIND[i][1]);
        FOR_EACH_ISA (gas) {
            for (eqc_pair pair = EQC_HP; pair <= EQC_S_RHO; pair++) {
                assert_inside_jump(gas, 1000, pair, pair % 2 ? 0.3 : 1e5);
                assert_inside_jump(gas, 6000, pair, pair % 2 ? 0.3 : 1e5);
            }
        }
    }
}

static void test_feed_far_from_equilibrium(void)
{
    static const char *const KIND[][3] = {{"C H O", "CO2:1 H2O:2", "C:1 H:4 O:4"},
                                          {"N O", "N2:4 O2:1", "N+:8 O:2 e-:8"},
                                          {"H F", "H2:1 F2:1", "H:1 F:1"}};
    for (size_t i = 0; i < G_N_ELEMENTS(KIND); i++) {
        g_autoptr(rig) gas = rig_of_elements(KIND[i][0], i ? EQC_TRAIT_ION : 0, KIND[i][1]);
        solve_certified(gas, EQC_TP, 300, ATMOSPHERE, &other);
        rig_feed(gas, KIND[i][2]);
        solve_certified(gas, EQC_HP, other.h, ATMOSPHERE, &at);
        assert_within(at.t, 300, 1e-3);
    }
}

static void test_ends_of_the_range(void)
{
    static const double TEMPERATURES[] = {EQC_MIN_TEMPERATURE, 11, 25, 3e5, EQC_MAX_TEMPERATURE};
    static const double PRESSURES[] = {1e-90, 1e-20, 1e5, 1e20, 1e90};
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    g_autoptr(rig) flame = rig_of_elements("C H O N", EQC_TRAIT_ION, "CH4:1 O2:2 N2:7.52");
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(TEMPERATURES); i++) {
        for (size_t k = 0; k < G_N_ELEMENTS(PRESSURES); k++) {
            solve_certified(i % 2 ? air : flame, EQC_TP, TEMPERATURES[i / 2], PRESSURES[k], &at);
            assert_round_trips(i % 2 ? air : flame, &at);
        }
    }
}

static void test_feed_of_any_scale(void)
{
    static const double SCALES[] = {1e-310, 1e-200, 1e-30, 3, 6.02e23, 1e200, 4e307};
    g_autoptr(rig) air = rig_new(AIR11, "N2:4 O2:1");
    for (eqc_unit unit = EQC_MOLES; unit <= EQC_MASSES; unit++) {
        rig_feed(air, "N2:4 O2:1");
        air->feed.unit = unit;
        solve_certified(air, EQC_TP, 7000, 1e5, &at);
        for (size_t i = 0; i < G_N_ELEMENTS(SCALES); i++) {
            air->amounts[0] = 4 * SCALES[i];
            air->amounts[1] = SCALES[i];
            assert_round_trips(air, &at);
        }
    }
}

/* So few species hold the feed that the potentials drift far, which must not bring fluorine in. */
static void test_absent_element_stays_absent(void)
{
    g_autoptr(rig) gas =
        rig_new("F C2H4 C3H4,propyne C5H12,n-pentane H6F6", "C2H4:1 C3H4,propyne:1");
    FOR_EACH_ISA (gas) {
        for (int t = 8000; t < 20000; t += 250) {
            for (int decade = 0; decade <= 8; decade++) {
                solve_certified(gas, EQC_TP, t, pow(10, decade), &at);
                solve_certified(gas, EQC_S_RHO, at.s, at.rho, &other);
                g_assert_cmpfloat(fraction(gas, &other, "F"), ==, 0);
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/gases/fewer-majors-than-elements", test_fewer_majors_than_elements);
    g_test_add_func("/gases/exact-stoichiometry", test_exact_stoichiometry);
    g_test_add_func("/gases/fewer-species-than-elements", test_fewer_species_than_elements);
    g_test_add_func("/gases/one-species", test_one_species);
    g_test_add_func("/gases/composition-space", test_composition_space);
    g_test_add_func("/gases/plasma-beyond-the-fits", test_plasma_beyond_the_fits);
    g_test_add_func("/gases/extrapolation-is-reported", test_extrapolation_is_reported);
    g_test_add_func("/gases/target-through-zero", test_target_through_zero);
    g_test_add_func("/gases/target-inside-a-jump", test_target_inside_a_jump);
    g_test_add_func("/gases/feed-far-from-equilibrium", test_feed_far_from_equilibrium);
    g_test_add_func("/gases/absent-element", test_absent_element_stays_absent);
    g_test_add_func("/gases/ends-of-the-range", test_ends_of_the_range);
    g_test_add_func("/gases/feed-of-any-scale", test_feed_of_any_scale);
    return g_test_run();
}
