/* Allocations, counted and failed through the linker's --wrap. */
#include "check.h"
#include "workload.h"

static struct {
    long calls, live;
    long failing; /* the call that fails, from 1 */
} heap;

void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size), *__wrap_realloc(void *block, size_t size);
void __real_free(void *block), __wrap_free(void *block);

static bool grants(bool new_block)
{
    if (++heap.calls == heap.failing)
        return false;
    heap.live += new_block;
    return true;
}

void *__wrap_malloc(size_t size)
{
    return grants(true) ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return grants(true) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size)
{
    return grants(!block) ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block)
{
    heap.live -= block != NULL;
    __real_free(block);
}

static void test_solving_allocates_nothing(void)
{
    static state rows[WORKLOAD_ROWS];
    for (int kind = 0; kind < WORKLOAD_KINDS; kind++) {
        heap.calls = 0;
        workload *work = workload_new(kind);
        g_assert_cmpint(heap.calls, >, 3);
        heap.calls = 0;
        FOR_EACH_ISA (work->gas) {
            for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
                eqc_feed feed;
                eqc_problem problem =
                    workload_problem(work, pair, pair % 2, 0, WORKLOAD_ROWS, false, &feed);
                rig_solve_rows(work->gas, &problem, rows);
                rig_certify(work->gas, &problem, rows);
                problem.frozen = 1;
                rig_solve_rows(work->gas, &problem, rows);
            }
            workload_flows(work->gas);
        }
        g_assert_cmpint(heap.calls, ==, 0);
        workload_free(work);
    }
}

static void test_transport_allocates_nothing(void)
{
    for (int kind = 0; kind < WORKLOAD_KINDS; kind++) {
        workload *work = workload_new(kind);
        assert_ok(eqc_workspace_set_transport(work->gas->workspace, NULL, EQC_TRANSPORT_DEFAULT));
        eqc_feed feed;
        const eqc_problem problem =
            workload_problem(work, EQC_TP, false, 0, WORKLOAD_ROWS, false, &feed);
        static double prandtl[WORKLOAD_ROWS];
        heap.calls = 0;
        const eqc_status status = eqc_solve(work->gas->workspace, &problem,
                                            &(eqc_output){EQC_OUT_PRANDTL, prandtl, 0, 0}, 1, NULL);
        g_assert_true(status != EQC_ERR_BAD_ARGUMENT && heap.calls == 0);
        workload_free(work);
    }
}

static eqc_status read_file(eqc_catalog *catalog, const char *name, eqc_error *error)
{
    g_autofree char *path = g_build_filename(g_getenv("EQC_TEST_DATA"), name, NULL);
    g_autofree char *text = NULL;
    size_t length;
    g_assert_true(g_file_get_contents(path, &text, &length, NULL));
    const size_t added = eqc_catalog_added_count(catalog);
    const eqc_status status = eqc_catalog_read(catalog, text, length, error);
    g_assert_true(status == EQC_OK || eqc_catalog_added_count(catalog) == added);
    return status;
}

/* Makes one of everything, as far as it gets, and frees it all. */
static eqc_status set_up_everything(void)
{
    static const char *const NAMES[] = {"N2", "O2", "N", "O", "NO", "NO+", "e-"};
    static const char FITS[] = "N V1C0\nV 200 5000 0.5 0 0 2\nend";
    const eqc_species_definition fuel = {
        .size = sizeof fuel, .name = "fuel", .formula = &(eqc_atoms){"N", 4}, .formula_count = 1};
    eqc_catalog *catalog = NULL;
    eqc_system *system = NULL, *constrained = NULL;
    eqc_workspace *workspace = NULL;
    eqc_error error;
    eqc_status status = eqc_catalog_create(&catalog);
    status = status ? status : read_file(catalog, "air-chemkin.inp", &error);
    status = status ? status : read_file(catalog, "air-glenn.inp", &error);
    status = status ? status : eqc_catalog_add(catalog, &fuel, 1, &error);
    status = status ? status : eqc_system_create(catalog, NAMES, 7, &system, &error);
    status = status ? status : eqc_system_constrain(system, (double[7]){1}, &constrained, &error);
    status = status ? status : eqc_workspace_create(system, &workspace);
    status = status ? status : eqc_catalog_read_transport(catalog, FITS, strlen(FITS), &error);
    status = status ? status : eqc_workspace_set_transport(workspace, catalog, EQC_TRANSPORT_CEA);
    eqc_workspace_free(workspace);
    eqc_system_free(constrained);
    eqc_system_free(system);
    eqc_catalog_free(catalog);
    return status;
}

static void test_each_failed_allocation(void)
{
    heap.calls = heap.live = 0;
    assert_ok(set_up_everything());
    const long calls = heap.calls;
    g_assert_cmpint(calls, >, 30);
    for (heap.failing = calls; heap.failing > 0; heap.failing--) {
        heap.calls = 0;
        assert_status(set_up_everything(), EQC_ERR_NO_MEMORY);
        g_assert_cmpint(heap.live, ==, 0);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/memory/solving-allocates-nothing", test_solving_allocates_nothing);
    g_test_add_func("/memory/transport-allocates-nothing", test_transport_allocates_nothing);
    g_test_add_func("/memory/each-failed-allocation", test_each_failed_allocation);
    return g_test_run();
}
