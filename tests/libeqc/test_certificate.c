/* The certificate must reject each kind of wrong answer, by the measure that names it. */
#include "check.h"

static state right, wrong;

static eqc_verdict judge(const rig *gas, eqc_pair pair, const state *answer)
{
    const eqc_problem problem =
        rig_problem(gas, pair, first_of(&right, pair), second_of(&right, pair));
    return rig_certify(gas, &problem, answer);
}

#define assert_rejected(verdict, measure)                                                          \
    do {                                                                                           \
        const eqc_verdict given = (verdict);                                                       \
        g_assert_false(given.passed);                                                              \
        g_assert_cmpfloat(given.measure, >, EQC_CERTIFICATE_TOLERANCE);                            \
    } while (0)

static void test_any_one_species(void)
{
    static const double FACTORS[] = {1 + 1e-6, 1 - 1e-6, 0, -1, NAN, INFINITY};
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    for (int t = 500; t < 20000; t *= 3) {
        solve_certified(air, EQC_TP, t, 1e4, &right);
        for (size_t s = 0; s < air->count; s++) {
            for (size_t i = 0; i < G_N_ELEMENTS(FACTORS); i++) {
                wrong = right;
                wrong.x[s] *= FACTORS[i];
                g_assert_false(judge(air, EQC_TP, &wrong).passed);
            }
        }
    }
}

static void test_unconverged_trace(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    solve_certified(air, EQC_TP, 300, 1e5, &right);
    wrong = right;
    wrong.x[rig_index(air, "N")] = 1e-17;
    assert_rejected(judge(air, EQC_TP, &wrong), potential_spread);
    g_assert_cmpfloat(judge(air, EQC_TP, &wrong).element_balance, <, 1e-12);
}

/* These are perfect equilibria, but of another feed. */
static void test_another_feed(void)
{
    g_autoptr(rig) gas = rig_new("H2 O2 H2O OH H O OH- H3O+", "H2:2 O2:1.001");
    solve_certified(gas, EQC_TP, 300, 1e5, &wrong);
    rig_feed(gas, "H2:2 O2:1");
    solve_certified(gas, EQC_TP, 300, 1e5, &right);
    assert_rejected(judge(gas, EQC_TP, &wrong), element_balance);

    rig_feed(gas, "H2O:2 O2:1e-20");
    solve_certified(gas, EQC_TP, 300, 1e5, &wrong);
    rig_feed(gas, "H2O:2");
    assert_rejected(judge(gas, EQC_TP, &wrong), trace_balance);

    rig_feed(gas, "H2O:2 H3O+:1e-40");
    solve_certified(gas, EQC_TP, 300, 1e5, &wrong);
    rig_feed(gas, "H2O:2");
    assert_rejected(judge(gas, EQC_TP, &wrong), charge_balance);
}

static void test_another_state(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    solve_certified(air, EQC_TP, 5000, 1e5, &right);
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        const double first = *first_of(&right, pair), second = *second_of(&right, pair);
        solve_certified(air, pair, first * (1 + 1e-6), second, &wrong);
        assert_rejected(judge(air, pair, &wrong), first_miss);
        solve_certified(air, pair, first, second * (1 + 1e-6), &wrong);
        assert_rejected(judge(air, pair, &wrong), second_miss);
        wrong = right;
        *(pair % 2 ? &wrong.p : &wrong.rho) *= 1 + 1e-6;
        assert_rejected(judge(air, pair, &wrong), second_miss);
    }
}

static void test_missing_phase(void)
{
    g_autoptr(rig) gases = rig_new("CO CO2 O2", "CO:1 CO2:0.01");
    g_autoptr(rig) all = rig_new("CO CO2 O2 C(gr)", "CO:1 CO2:0.01");
    solve_certified(all, EQC_TP, 900, 1e5, &right);
    solve_certified(gases, EQC_TP, 900, 1e5, &wrong);
    wrong.x[3] = 0;
    assert_rejected(judge(all, EQC_TP, &wrong), phase_affinity);
}

static void test_missing_gas(void)
{
    g_autoptr(rig) water = rig_new("H2O H2O(L)", "H2O");
    solve_certified(water, EQC_TP, 400, 1e5, &right);
    solve_certified(water, EQC_TP, 400, 1e6, &wrong);
    wrong.p = 1e5;
    assert_rejected(judge(water, EQC_TP, &wrong), phase_affinity);
}

static void test_phase_out_of_range(void)
{
    g_autoptr(rig) water = rig_new("Ar H2O(cr) H2O(L)", "H2O(L):1 Ar:1");
    solve_certified(water, EQC_TP, 280, 1e5, &right);
    wrong = right;
    wrong.x[1] = right.x[2];
    wrong.x[2] = 0;
    assert_rejected(judge(water, EQC_TP, &wrong), trace_balance);
}

/* An answer from another code has no density or potentials. */
static void test_bare_answer(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    solve_certified(air, EQC_TP, 9000, 1e3, &right);
    eqc_answer answer = {sizeof answer, right.t, right.p, right.x, 0, NULL};
    eqc_verdict verdict = {.size = sizeof verdict};
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        const eqc_problem problem =
            rig_problem(air, pair, first_of(&right, pair), second_of(&right, pair));
        assert_ok(eqc_certify(air->workspace, &problem, 0, &answer, &verdict));
        g_assert_true(verdict.passed);
        assert_status(eqc_certify(air->workspace, &problem, 1, &answer, &verdict),
                      EQC_ERR_BAD_ARGUMENT);
        g_assert_false(verdict.passed);
    }
}

/* The largest derivative of the Lagrangian, over RT. */
static double steepest(const rig *gas, const state *at)
{
    const eqc_answer answer = {sizeof answer, at->t, at->p, at->x, at->rho, at->potentials};
    double gradient[EQC_MAX_SPECIES], largest = 0;
    assert_ok(eqc_lagrangian_gradient(gas->system, &answer, gradient));
    for (size_t s = 0; s < gas->count; s++) {
        g_assert_true(isfinite(gradient[s]));
        largest = fmax(largest, fabs(gradient[s]));
    }
    return largest / (EQC_GAS_CONSTANT * at->t);
}

static void test_lagrangian(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    g_autoptr(rig) soot = rig_of_elements("C H O N", EQC_TRAIT_CONDENSED, "CH4:3 O2:1");
    for (int t = 300; t < 20000; t += t / 2) {
        for (int i = 0; i < 2; i++) {
            solve_certified(i ? soot : air, EQC_TP, t, 1e4, &right);
            g_assert_cmpfloat(steepest(i ? soot : air, &right), <, 1e-8);
        }
    }
    solve_certified(air, EQC_TP, 2500, 1e4, &wrong);
    wrong.x[rig_index(air, "N")] *= 1.01;
    assert_close(steepest(air, &wrong), log(1.01), 1e-4);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/certificate/any-one-species", test_any_one_species);
    g_test_add_func("/certificate/unconverged-trace", test_unconverged_trace);
    g_test_add_func("/certificate/another-feed", test_another_feed);
    g_test_add_func("/certificate/another-state", test_another_state);
    g_test_add_func("/certificate/missing-phase", test_missing_phase);
    g_test_add_func("/certificate/missing-gas", test_missing_gas);
    g_test_add_func("/certificate/phase-out-of-range", test_phase_out_of_range);
    g_test_add_func("/certificate/bare-answer", test_bare_answer);
    g_test_add_func("/certificate/lagrangian", test_lagrangian);
    return g_test_run();
}
