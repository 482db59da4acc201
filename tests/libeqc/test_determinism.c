/* An answer depends on its inputs alone, to the last bit. */
#define _GNU_SOURCE /* feenableexcept() */
#include "check.h"
#include "workload.h"

#include <fenv.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(workload, workload_free)

static state whole[WORKLOAD_ROWS], part[WORKLOAD_ROWS];

static void solve_rows(const workload *work, eqc_pair pair, bool warm, size_t row, size_t count,
                       bool backwards, state *rows)
{
    eqc_feed feed;
    const eqc_problem problem = workload_problem(work, pair, warm, row, count, backwards, &feed);
    rig_solve_rows(work->gas, &problem, rows);
}

static void assert_identical(const workload *work, const state *a, const state *b)
{
    g_assert_true(is_identical(work->gas, a, b));
    g_assert_cmpuint(a->report.flags, ==, b->report.flags);
    g_assert_cmpuint(a->report.iterations, ==, b->report.iterations);
}

/* Each call also follows a different one, on the same workspace. */
static void test_place_in_the_batch(gconstpointer kind)
{
    g_autoptr(workload) work = workload_new(*(const int *)kind);
    FOR_EACH_ISA (work->gas) {
        for (int i = 0; i < 2 * PAIRS; i++) {
            const eqc_pair pair = (eqc_pair)(i / 2);
            solve_rows(work, pair, i % 2, 0, WORKLOAD_ROWS, false, whole);
            solve_rows(work, pair, i % 2, WORKLOAD_ROWS - 1, WORKLOAD_ROWS, true, part);
            for (size_t row = 0; row < WORKLOAD_ROWS; row++)
                assert_identical(work, &whole[row], &part[WORKLOAD_ROWS - 1 - row]);
            for (size_t row = 0; row < WORKLOAD_ROWS; row++) {
                const size_t count = row + 11 < WORKLOAD_ROWS && row % 7 == 0 ? 2 + row % 10 : 1;
                solve_rows(work, pair, i % 2, row, count, false, part);
                for (size_t k = 0; k < count; k++)
                    assert_identical(work, &whole[row + k], &part[k]);
            }
        }
    }
}

static void test_outputs_asked_for(gconstpointer kind)
{
    g_autoptr(workload) work = workload_new(*(const int *)kind);
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        double values[WORKLOAD_ROWS];
        eqc_feed feed;
        const eqc_problem problem =
            workload_problem(work, pair, false, 0, WORKLOAD_ROWS, false, &feed);
        const eqc_output output = {pair % 2 ? EQC_OUT_PRESSURE : EQC_OUT_DENSITY, values, 0, 0};
        rig_solve_rows(work->gas, &problem, whole);
        eqc_solve(work->gas->workspace, &problem, &output, 1, NULL);
        for (size_t row = 0; row < WORKLOAD_ROWS; row++)
            g_assert_cmpmem(&values[row], sizeof(double), second_of(&whole[row], pair ^ 1),
                            sizeof(double));
    }
}

static void test_flows(gconstpointer kind)
{
    g_autoptr(workload) work = workload_new(*(const int *)kind);
    const uint64_t first = workload_flows(work->gas);
    solve_rows(work, EQC_HP, false, 0, WORKLOAD_ROWS, false, whole);
    g_assert_cmphex(workload_flows(work->gas), ==, first);
    solve_rows(work, EQC_HP, false, 0, WORKLOAD_ROWS, false, part);
    for (size_t row = 0; row < WORKLOAD_ROWS; row++)
        assert_identical(work, &whole[row], &part[row]);
}

static void test_warm_start_changes_little(gconstpointer kind)
{
    g_autoptr(workload) work = workload_new(*(const int *)kind);
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        solve_rows(work, pair, false, 0, WORKLOAD_ROWS, false, whole);
        solve_rows(work, pair, true, 0, WORKLOAD_ROWS, false, part);
        for (size_t row = 0; row < WORKLOAD_ROWS; row++) {
            assert_status(part[row].report.status, whole[row].report.status);
            if (whole[row].report.status == EQC_OK)
                assert_same_state(work->gas, &part[row], &whole[row]);
        }
    }
}

/* CFD codes run with traps on, and some change the rounding. A trap ends this test. */
static void test_floating_point_environment(gconstpointer kind)
{
    const int traps = FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO;
    g_autoptr(workload) work = workload_new(*(const int *)kind);
    FOR_EACH_ISA (work->gas) {
        const uint64_t flows = workload_flows(work->gas);
        for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
            solve_rows(work, pair, pair % 2, 0, WORKLOAD_ROWS, false, whole);
            feclearexcept(FE_ALL_EXCEPT);
            fesetround(FE_UPWARD);
#ifdef __GLIBC__
            feenableexcept(traps);
#endif
            solve_rows(work, pair, pair % 2, 0, WORKLOAD_ROWS, false, part);
            g_assert_true(pair != EQC_TP || workload_flows(work->gas) == flows);
            g_assert_cmpint(fetestexcept(traps), ==, 0);
            g_assert_cmpint(fegetround(), ==, FE_UPWARD);
            fesetenv(FE_DFL_ENV);
            for (size_t row = 0; row < WORKLOAD_ROWS; row++)
                assert_identical(work, &whole[row], &part[row]);
        }
    }
}

static void test_set_up_raises_nothing(void)
{
    feclearexcept(FE_ALL_EXCEPT);
    g_autoptr(rig) gas = rig_of_elements("Fe C H O", EQC_TRAIT_CONDENSED | EQC_TRAIT_ION, NULL);
    rig_constrain(gas, "CO:0.3");
    rig_feed(gas, "RP-1:1 O2(L):1");
    const double t = 300, p = 1e5;
    const eqc_problem problem = rig_problem(gas, EQC_HOLD_HP, &t, &p);
    assert_ok(rig_solve_rows(gas, &problem, whole));
    g_assert_true(rig_certify(gas, &problem, whole).passed);
    const eqc_answer answer = {sizeof answer, whole->t, p, whole->x, 0, whole->potentials};
    assert_ok(eqc_lagrangian_gradient(gas->system, &answer, part->x));
    g_assert_cmpint(fetestexcept(FE_INVALID | FE_OVERFLOW | FE_DIVBYZERO), ==, 0);
}

static void add_for_each_kind(const char *name, GTestDataFunc test)
{
    static int kinds[WORKLOAD_KINDS];
    for (int kind = 0; kind < WORKLOAD_KINDS; kind++) {
        g_autofree char *path = g_strdup_printf("/determinism/%s/%d", name, kind);
        kinds[kind] = kind;
        g_test_add_data_func(path, &kinds[kind], test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_for_each_kind("place-in-the-batch", test_place_in_the_batch);
    add_for_each_kind("outputs-asked-for", test_outputs_asked_for);
    add_for_each_kind("flows", test_flows);
    add_for_each_kind("warm-start", test_warm_start_changes_little);
    add_for_each_kind("floating-point-environment", test_floating_point_environment);
    g_test_add_func("/determinism/set-up-raises-nothing", test_set_up_raises_nothing);
    return g_test_run();
}
