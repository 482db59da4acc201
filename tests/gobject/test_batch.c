/* Batches: their phases, threads, cancellation and progress. */
#include "fixture.h"

#include <math.h>

static void assert_same(EqcBatch *one, EqcBatch *other, EqcVariable variable)
{
    g_autoptr(GBytes) first = eqc_batch_get_bytes(one, variable, NULL);
    g_autoptr(GBytes) second = eqc_batch_get_bytes(other, variable, NULL);
    g_assert_cmpuint(g_bytes_get_size(first), >, 0);
    g_assert_true(g_bytes_equal(first, second));
}

static void test_phases(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcSolver) solver = new_solver("air5");
    g_autoptr(EqcSolver) other = new_solver("air5");
    g_autoptr(EqcBatch) batch = eqc_batch_new(eqc_solver_get_mixture(solver), EQC_MODE_HP, 2);
    assert_fails(eqc_batch_get_state(batch, 0, 0, &error), BAD_ARGUMENT, "*not solved yet*");
    assert_fails(eqc_solver_solve_batch(solver, batch, NULL, &error), BAD_ARGUMENT,
                 "*needs the pressure");
    assert_fails(eqc_batch_set_values(batch, EQC_INPUT_ENTHALPY, (double[3]){0}, 3, &error),
                 BAD_ARGUMENT, "*wrong length*");
    eqc_batch_set_values(batch, EQC_INPUT_ENTHALPY, (double[]){1e6, -1e9}, 2, NULL);
    eqc_batch_set_value(batch, EQC_INPUT_PRESSURE, -1, NULL);
    assert_fails(eqc_solver_solve_batch(solver, batch, NULL, &error), BAD_ARGUMENT, "*no feed");
    eqc_batch_set_values(batch, EQC_INPUT_MASSES, (double[5]){3, 1}, 5, NULL);
    assert_fails(eqc_solver_solve_batch(solver, batch, NULL, &error), BAD_PRESSURE, "*is -1");
    eqc_batch_set_value(batch, EQC_INPUT_PRESSURE, 1e5, NULL);
    assert_fails(eqc_solver_solve_batch(other, batch, NULL, &error), BAD_ARGUMENT, "*different*");

    g_assert_true(eqc_solver_solve_batch(solver, batch, NULL, NULL));
    g_assert_cmpuint(eqc_batch_get_n_failures(batch), ==, 1);
    g_assert_true(eqc_batch_check_row(batch, 0, NULL));
    assert_fails(eqc_batch_check_row(batch, 1, &error), TOO_COLD, "*enthalpy is -1000000000");
    assert_fails(eqc_batch_check_row(batch, 2, &error), BAD_ARGUMENT, "*no row 2*");
    assert_fails(eqc_batch_get_state(batch, 0, 1, &error), BAD_ARGUMENT, "*no station 1*");
    assert_fails(eqc_batch_get_flow(batch, 0, &error), BAD_ARGUMENT, "*not flows");
    assert_fails(eqc_batch_set_value(batch, EQC_INPUT_PRESSURE, 1, &error), BAD_ARGUMENT,
                 "*solved already*");
    assert_fails(eqc_solver_solve_batch(solver, batch, NULL, &error), BAD_ARGUMENT,
                 "*solved already*");
}

static void test_later_variables_are_those_of_the_solve(void)
{
    g_autoptr(EqcSolver) solver = new_solver("air11");
    g_autoptr(EqcBatch) eager = new_sweep(solver, 5000);
    g_autoptr(EqcBatch) lazy = new_sweep(solver, 5000);
    for (EqcVariable variable = 0; variable <= EQC_VARIABLE_EXTRAPOLATED; variable++)
        g_assert_true(eqc_batch_require(eager, variable, NULL, NULL));
    eqc_solver_set_threads(solver, 1);
    g_assert_true(eqc_solver_solve_batch(solver, eager, NULL, NULL));
    eqc_solver_set_threads(solver, 3);
    g_assert_true(eqc_solver_solve_batch(solver, lazy, NULL, NULL));
    for (EqcVariable variable = 0; variable <= EQC_VARIABLE_EXTRAPOLATED; variable++)
        assert_same(eager, lazy, variable);
}

static void test_a_bad_ratio_fails_its_row_alone(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcSolver) solver = new_solver("air5");
    g_autoptr(EqcReactants) fuel = new_feed("N");
    g_autoptr(EqcReactants) air = new_feed("air");
    g_autoptr(EqcReactants) blend =
        eqc_reactants_blend(fuel, air, EQC_BLEND_OXIDISER_TO_FUEL, 1, NULL);
    g_autoptr(EqcBatch) batch = new_sweep(solver, 3);
    eqc_batch_set_reactants(batch, blend, NULL);
    eqc_batch_set_values(batch, EQC_INPUT_MIXTURE_RATIO, (double[]){NAN, 2, -1}, 3, NULL);
    g_assert_true(eqc_solver_solve_batch(solver, batch, NULL, NULL));
    g_assert_cmpuint(eqc_batch_get_n_failures(batch), ==, 2);
    assert_fails(eqc_batch_check_row(batch, 2, &error), BAD_RATIO, "*ratio is -1");
}

typedef struct {
    GThread *thread;
    GAsyncResult *result;
    double progress;
} observer;

static void on_progress(EqcBatch *batch, G_GNUC_UNUSED GParamSpec *spec, observer *seen)
{
    g_assert_true(g_thread_self() == seen->thread);
    g_assert_null(seen->result);
    g_assert_cmpfloat(eqc_batch_get_progress(batch), >, seen->progress);
    seen->progress = eqc_batch_get_progress(batch);
}

static void on_done(G_GNUC_UNUSED GObject *solver, GAsyncResult *result, gpointer seen)
{
    ((observer *)seen)->result = g_object_ref(result);
}

static gboolean solve_in_background(EqcSolver *solver, EqcBatch *batch, GCancellable *cancellable,
                                    double *progress, GError **error)
{
    observer seen = {.thread = g_thread_self()};
    const gulong handler =
        g_signal_connect(batch, "notify::progress", G_CALLBACK(on_progress), &seen);
    eqc_solver_solve_batch_async(solver, batch, cancellable, on_done, &seen);
    while (!seen.result)
        g_main_context_iteration(NULL, TRUE);
    g_signal_handler_disconnect(batch, handler);
    *progress = seen.progress;
    g_autoptr(GAsyncResult) result = seen.result;
    return eqc_solver_solve_batch_finish(solver, result, error);
}

static void test_a_cancelled_batch_can_be_solved_again(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcSolver) solver = new_solver("air11");
    g_autoptr(EqcBatch) batch = new_sweep(solver, 50000);
    g_autoptr(EqcBatch) expected = new_sweep(solver, 50000);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    double progress;
    g_cancellable_cancel(cancellable);
    g_assert_false(solve_in_background(solver, batch, cancellable, &progress, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_true(solve_in_background(solver, batch, NULL, &progress, NULL));
    g_assert_cmpfloat(progress, ==, 1);
    g_assert_true(eqc_solver_solve_batch(solver, expected, NULL, NULL));
    assert_same(batch, expected, EQC_VARIABLE_MOLE_FRACTIONS);
}

static void test_cancelling_part_way(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(EqcSolver) solver = new_solver("air11");
    g_autoptr(EqcReactants) air = new_feed("air");
    g_autoptr(EqcBatch) batch =
        eqc_batch_new_flows(eqc_solver_get_mixture(solver), EQC_FLOW_KIND_PITOT, 300000);
    eqc_batch_set_reactants(batch, air, NULL);
    eqc_batch_set_value(batch, EQC_INPUT_TEMPERATURE, 300, NULL);
    eqc_batch_set_value(batch, EQC_INPUT_PRESSURE, 100, NULL);
    eqc_batch_set_value(batch, EQC_INPUT_VELOCITY, 7000, NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_signal_connect_swapped(batch, "notify::progress", G_CALLBACK(g_cancellable_cancel),
                             cancellable);
    g_assert_false(eqc_solver_solve_batch(solver, batch, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_assert_cmpfloat(eqc_batch_get_progress(batch), <, 1);
}

static gpointer solve_sweep(gpointer solver)
{
    EqcBatch *batch = new_sweep(solver, 20000);
    g_assert_true(eqc_solver_solve_batch(solver, batch, NULL, NULL));
    return batch;
}

static void test_threads_share_a_solver(void)
{
    g_autoptr(EqcSolver) solver = new_solver("air11");
    g_autoptr(EqcBatch) expected = solve_sweep(solver);
    GThread *threads[4];
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++)
        threads[i] = g_thread_new(NULL, solve_sweep, solver);
    for (gsize i = 0; i < G_N_ELEMENTS(threads); i++) {
        g_autoptr(EqcBatch) batch = g_thread_join(threads[i]);
        assert_same(batch, expected, EQC_VARIABLE_MOLE_FRACTIONS);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/batch/phases", test_phases);
    g_test_add_func("/batch/later-variables", test_later_variables_are_those_of_the_solve);
    g_test_add_func("/batch/bad-ratio", test_a_bad_ratio_fails_its_row_alone);
    g_test_add_func("/batch/solved-again", test_a_cancelled_batch_can_be_solved_again);
    g_test_add_func("/batch/cancelled-part-way", test_cancelling_part_way);
    g_test_add_func("/batch/threads", test_threads_share_a_solver);
    return g_test_run();
}
