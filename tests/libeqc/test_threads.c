/* Threads share one system, and get the bits that one thread gets. */
#include "check.h"
#include "workload.h"

#include <pthread.h>

enum {
    MOST_THREADS = 5
};

typedef struct {
    const workload *work;
    size_t row, count;
    state *rows;
    uint64_t flows;
} share;

static void *solve_share(void *data)
{
    share *self = data;
    rig own = *self->work->gas;
    assert_ok(eqc_workspace_create(own.system, &own.workspace));
    eqc_feed feed;
    const eqc_problem problem =
        workload_problem(self->work, EQC_U_RHO, true, self->row, self->count, false, &feed);
    rig_solve_rows(&own, &problem, self->rows + self->row);
    self->flows = workload_flows(&own);
    eqc_workspace_free(own.workspace);
    /* Making systems shares the built-in table. */
    rig_free(rig_new(AIR11, AIR));
    return NULL;
}

static void test_shared_system(void)
{
    static state alone[WORKLOAD_ROWS], together[WORKLOAD_ROWS];
    for (int kind = 0; kind < WORKLOAD_KINDS; kind++) {
        workload *work = workload_new(kind);
        share all = {work, 0, WORKLOAD_ROWS, alone, 0};
        solve_share(&all);
        for (size_t count = 2; count <= MOST_THREADS; count += 3) {
            pthread_t threads[MOST_THREADS]; /* ThreadSanitizer cannot see into GLib's locks */
            share shares[MOST_THREADS];
            for (size_t i = 0; i < count; i++) {
                shares[i] =
                    (share){work, i * WORKLOAD_ROWS / count, WORKLOAD_ROWS / count, together, 0};
                g_assert_cmpint(pthread_create(&threads[i], NULL, solve_share, &shares[i]), ==, 0);
            }
            for (size_t i = 0; i < count; i++) {
                g_assert_cmpint(pthread_join(threads[i], NULL), ==, 0);
                g_assert_cmphex(shares[i].flows, ==, all.flows);
            }
            for (size_t row = 0; row < WORKLOAD_ROWS; row++) {
                g_assert_true(is_identical(work->gas, &alone[row], &together[row]));
                together[row].t = 0;
            }
        }
        workload_free(work);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/threads/shared-system", test_shared_system);
    return g_test_run();
}
