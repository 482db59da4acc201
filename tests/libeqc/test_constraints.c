/* Linear constraints on the amounts. */
#include "check.h"

static state at, other;

/* On the scale of the feed. */
static double moles(const rig *gas, const state *of, size_t species)
{
    double mass = 0;
    for (size_t s = 0; s < gas->count; s++)
        mass += gas->amounts[s] * eqc_species_molar_mass(eqc_system_species(gas->system, s));
    return of->x[species] * mass / of->molar_mass;
}

static eqc_status solve_with_total(const rig *gas, eqc_pair pair, double first, double total)
{
    const double pressure = 1e5;
    eqc_problem problem = rig_problem(gas, pair, &first, &pressure);
    problem.constraint_totals.data = &total;
    const eqc_status status = rig_solve_rows(gas, &problem, &at);
    g_assert_true(status != EQC_OK || rig_certify(gas, &problem, &at).passed);
    return status;
}

static void test_held_species(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR " NO:0.01");
    rig_constrain(air, "NO");
    g_assert_cmpuint(eqc_system_constraint_count(air->system), ==, 1);
    for (int t = 300; t < 20000; t *= 2) {
        solve_certified(air, EQC_TP, t, 1e5, &at);
        assert_close(moles(air, &at, rig_index(air, "NO")), 0.01, 1e-11);
        assert_round_trips(air, &at);
    }
}

static void test_holding_at_zero_omits(void)
{
    g_autoptr(rig) without = rig_new("N2 O2 N O", AIR);
    g_autoptr(rig) held = rig_new(AIR5, AIR);
    rig_constrain(held, "NO");
    solve_certified(without, EQC_TP, 4000, 1e5, &other);
    solve_certified(held, EQC_TP, 4000, 1e5, &at);
    assert_same_state(without, &at, &other);
    assert_close(at.cp, other.cp, 1e-9);
    g_assert_cmpfloat(fraction(held, &at, "NO"), ==, 0);
}

static void test_holding_all_freezes(void)
{
    static const char *const NAMES[] = {"N2", "O2", "N", "O", "NO"};
    g_autoptr(rig) air = rig_new(AIR5, AIR " O:0.1 NO:1e-20");
    for (size_t s = 0; s < G_N_ELEMENTS(NAMES); s++)
        rig_constrain(air, NAMES[s]);
    solve_frozen(air, EQC_TP, 5000, 1e5, &other);
    solve_certified(air, EQC_HP, other.h, 1e5, &at);
    assert_same_state(air, &at, &other);
    assert_close(at.cp, other.frozen_cp, 1e-10);
}

static void test_held_phase(void)
{
    g_autoptr(rig) gas = rig_of_elements("C O", EQC_TRAIT_CONDENSED, "C(gr):0.5 O2:1");
    rig_constrain(gas, "C(gr)");
    solve_certified(gas, EQC_HOLD_HP, 900, 1e5, &at);
    assert_close(fraction(gas, &at, "C(gr)"), 1.0 / 3, 1e-6);
}

static void test_given_totals(void)
{
    g_autoptr(rig) air = rig_new(AIR5, "N2:79 O2:21");
    rig_constrain(air, "N:0.5 O:0.25");
    assert_ok(solve_with_total(air, EQC_TP, 3000, 0.1));
    assert_close(0.5 * moles(air, &at, 2) + 0.25 * moles(air, &at, 3), 10, 1e-11);
    assert_ok(solve_with_total(air, EQC_TP, 3000, NAN));
    g_assert_cmpfloat(at.x[2] + at.x[3], ==, 0);
    /* The most that the atoms allow, which is not exact in binary. */
    assert_ok(solve_with_total(air, EQC_TP, 3000, 0.895));
    assert_close(at.x[2], 0.79, 1e-12);
}

static void test_infeasible(void)
{
    static const double TOTALS[] = {-1e-30, -1, 0.4200001, 5, 1e300, INFINITY, -INFINITY};
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    rig_constrain(air, "NO");
    for (size_t i = 0; i < G_N_ELEMENTS(TOTALS); i++) {
        assert_status(solve_with_total(air, EQC_TP, 3000, TOTALS[i]),
                      EQC_ERR_INFEASIBLE_CONSTRAINTS);
        assert_status(solve_with_total(air, EQC_HP, 3e6, TOTALS[i]),
                      EQC_ERR_INFEASIBLE_CONSTRAINTS);
    }
    /* It repeats the nitrogen balance. */
    g_autoptr(rig) doubled = rig_new(AIR5, AIR);
    rig_constrain(doubled, "N2:2 N:1 NO:1");
    assert_ok(solve_with_total(doubled, EQC_TP, 3000, 1.58));
    assert_status(solve_with_total(doubled, EQC_TP, 3000, 1.5), EQC_ERR_INFEASIBLE_CONSTRAINTS);
    /* Here the elements are at fault. */
    rig_feed(air, "N2:1 Ar:1");
    assert_status(solve_with_total(air, EQC_TP, 3000, 0), EQC_ERR_INFEASIBLE_FEED);
}

static void test_bad_coefficients(void)
{
    static const double BAD[] = {0, NAN, INFINITY, 1e13, -1e-13};
    g_autoptr(rig) gas = rig_new("O2 O", NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(BAD); i++) {
        eqc_system *system;
        eqc_error error;
        assert_status(eqc_system_constrain(gas->system, (double[]){0, BAD[i]}, &system, &error),
                      EQC_ERR_BAD_ARGUMENT);
        g_assert_null(system);
        g_assert_nonnull(strstr(error.message, "coefficient"));
    }
}

/* Whole, decimal or irrational coefficients, of either sign, on a few species or on many. */
static void constrain_at_random(rig *gas, uint64_t *random)
{
    double row[EQC_MAX_SPECIES] = {0};
    const size_t kind = below(random, 4), terms = 1 + below(random, chance(random, 0.3) ? 30 : 3);
    for (size_t i = 0; i < terms; i++) {
        const double size = kind == 0   ? 1
                            : kind == 1 ? (double)(1 + below(random, 4))
                            : kind == 2 ? (double)(1 + below(random, 99)) / 10
                                        : log_uniform(random, 0.1, 10);
        row[below(random, gas->count)] = kind > 0 && chance(random, 0.3) ? -size : size;
    }
    rig_constrain_row(gas, row);
}

/* The feed meets its own totals, so every one of these has an answer. */
static void test_random(void)
{
    static const char *const ELEMENTS[] = {"H O", "N O", "C O", "H O N", "C H O"};
    for (uint64_t seed = 0; seed < (g_test_thorough() ? 100000 : 1000); seed++) {
        uint64_t random = seed;
        g_autoptr(rig) gas = rig_of_elements(ELEMENTS[seed % G_N_ELEMENTS(ELEMENTS)],
                                             chance(&random, 0.3) ? EQC_TRAIT_ION : 0, NULL);
        for (size_t i = below(&random, 3); i < 3; i++)
            constrain_at_random(gas, &random);
        for (size_t i = below(&random, 6); i < 6; i++)
            gas->amounts[below(&random, gas->count)] =
                chance(&random, 0.7) ? uniform(&random, 0.1, 1) : log_uniform(&random, 1e-20, 1);
        solve_certified(gas, EQC_TP, log_uniform(&random, 200, 20000), log_uniform(&random, 1, 1e8),
                        &at);
        const eqc_pair pair = (eqc_pair)below(&random, PAIRS);
        solve_certified(gas, pair, *first_of(&at, pair), *second_of(&at, pair), &other);
        assert_close(other.t, at.t, 1e-5); /* it may cross a jump of the fits */
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/constraints/held-species", test_held_species);
    g_test_add_func("/constraints/holding-at-zero-omits", test_holding_at_zero_omits);
    g_test_add_func("/constraints/holding-all-freezes", test_holding_all_freezes);
    g_test_add_func("/constraints/held-phase", test_held_phase);
    g_test_add_func("/constraints/given-totals", test_given_totals);
    g_test_add_func("/constraints/infeasible", test_infeasible);
    g_test_add_func("/constraints/bad-coefficients", test_bad_coefficients);
    g_test_add_func("/constraints/random", test_random);
    return g_test_run();
}
