/* Batches: strided columns, reports, warm starts and the trace. */
#include "check.h"

enum {
    ROWS = 150,
    SPECIES = 5
};

static state at;

typedef struct {
    double rho, u, t, y[SPECIES], potentials[2];
} cell;

static void fill_cells(const rig *air, cell cells[ROWS])
{
    for (int i = 0; i < ROWS; i++) {
        solve_certified(air, EQC_TP, 15 + 50 * i, 1e4, &at);
        cells[i] = (cell){.rho = at.rho, .u = at.u, .t = NAN};
        eqc_system_mass_fractions(air->system, 1, air->amounts, cells[i].y);
    }
}

/* As a CFD code does: the feed and the guess are overwritten by the answer. */
static void test_cells_in_place(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    cell cells[ROWS];
    const eqc_feed feed = {
        .size = sizeof feed, .amounts = {cells->y, sizeof *cells, 0}, .unit = EQC_MASSES};
    const eqc_problem problem = {.size = sizeof problem,
                                 .count = ROWS,
                                 .pair = EQC_U_RHO,
                                 .first = {&cells->u, sizeof *cells, 0},
                                 .second = {&cells->rho, sizeof *cells, 0},
                                 .feed = &feed,
                                 .guess_temperature = {&cells->t, sizeof *cells, 0},
                                 .guess_density = {&cells->rho, sizeof *cells, 0},
                                 .guess_potentials = {cells->potentials, sizeof *cells, 0}};
    const eqc_output outputs[] = {{EQC_OUT_MASS_FRACTIONS, cells->y, sizeof *cells, 0},
                                  {EQC_OUT_POTENTIALS, cells->potentials, sizeof *cells, 0},
                                  {EQC_OUT_ENERGY, &cells->u, sizeof *cells, 0},
                                  {EQC_OUT_TEMPERATURE, &cells->t, sizeof *cells, 0}};
    FOR_EACH_ISA (air) {
        unsigned iterations[2] = {0, 0};
        fill_cells(air, cells);
        for (int pass = 0; pass < 2; pass++) {
            eqc_report reports[ROWS];
            assert_ok(eqc_solve(air->workspace, &problem, outputs, 4, reports));
            for (int i = 0; i < ROWS; i++) {
                solve_certified(air, EQC_TP, 15 + 50 * i, 1e4, &at);
                assert_close(cells[i].t, at.t, 1e-9);
                assert_close(cells[i].y[3], at.y[3], 1e-6);
                iterations[pass] += reports[i].iterations;
            }
        }
        g_assert_cmpuint(iterations[1], <, iterations[0] / 2);
    }
}

/* One array a species, as Fortran codes keep them. */
static void test_species_apart(void)
{
    g_autoptr(rig) air = rig_new(AIR5, NULL);
    double t[ROWS], moles[SPECIES][ROWS] = {{0}}, apart[SPECIES][ROWS], packed[ROWS][SPECIES];
    for (int i = 0; i < ROWS; i++) {
        t[i] = 15 + 50 * i;
        moles[0][i] = i;
        moles[1][i] = ROWS - i;
    }
    const eqc_feed feed = {.size = sizeof feed, .amounts = {*moles, sizeof(double), sizeof *moles}};
    const eqc_problem problem = {.size = sizeof problem,
                                 .count = ROWS,
                                 .first = {t, sizeof *t, 0},
                                 .second = GIVEN(1e5),
                                 .feed = &feed};
    const eqc_output outputs[] = {{EQC_OUT_MOLE_FRACTIONS, *apart, 0, sizeof *apart},
                                  {EQC_OUT_MOLE_FRACTIONS, *packed, 0, 0}};
    assert_ok(eqc_solve(air->workspace, &problem, outputs, 2, NULL));
    for (int i = 0; i < ROWS; i++) {
        air->amounts[0] = moles[0][i];
        air->amounts[1] = moles[1][i];
        solve_certified(air, EQC_TP, t[i], 1e5, &at);
        for (int s = 0; s < SPECIES; s++)
            g_assert_true(apart[s][i] == at.x[s] && packed[i][s] == at.x[s]);
    }
}

static void test_bad_rows(void)
{
    g_autoptr(rig) air = rig_new(AIR5, AIR);
    const double t[] = {300, -1, 3000, NAN, 5000}, p = 1e5;
    const eqc_status statuses[] = {EQC_OK, EQC_ERR_BAD_TEMPERATURE, EQC_OK, EQC_ERR_NOT_FINITE,
                                   EQC_OK};
    double densities[6] = {0};
    eqc_report reports[5];
    eqc_problem problem = rig_problem(air, EQC_TP, t, &p);
    problem.first.stride = sizeof *t;
    const eqc_output output = {EQC_OUT_DENSITY, densities, 0, 0};
    problem.count = 0;
    assert_ok(eqc_solve(air->workspace, &problem, &output, 1, reports));
    g_assert_cmpfloat(densities[0], ==, 0);
    problem.count = 5;
    assert_status(eqc_solve(air->workspace, &problem, &output, 1, reports), statuses[1]);
    for (int i = 0; i < 5; i++) {
        assert_status(reports[i].status, statuses[i]);
        g_assert_true(statuses[i] == EQC_OK ? densities[i] > 0 : isnan(densities[i]));
    }
    g_assert_cmpfloat(densities[5], ==, 0);
}

static void test_air_stays_on_the_vector_path(void)
{
    g_autoptr(rig) air = rig_new(AIR11, AIR);
    FOR_EACH_ISA (air) {
        uint64_t random = 1;
        int safeguarded = 0;
        for (int i = 0; i < 2000; i++) {
            assert_ok(rig_solve(air, EQC_TP, uniform(&random, 300, 20000),
                                log_uniform(&random, 1e2, 1e7), &at));
            solve_certified(air, EQC_U_RHO, at.u, at.rho, &at);
            safeguarded += at.report.flags & EQC_ROW_SAFEGUARDED;
        }
        g_assert_cmpint(safeguarded, <=, 20);
    }
}

static void keep_last(const eqc_iteration *iteration, void *data)
{
    eqc_iteration *last = (eqc_iteration *)data + iteration->row;
    g_assert_cmpuint(iteration->iteration, ==, last->iteration + 1);
    g_assert_cmpint(iteration->safeguarded, >=, last->safeguarded);
    *last = *iteration;
}

static void test_trace(void)
{
    static state rows[ROWS];
    for (unsigned traits = 0; traits <= EQC_TRAIT_CONDENSED; traits++) {
        g_autoptr(rig) gas = rig_of_elements("H O", traits, "H2:2 O2:1");
        double h[ROWS];
        for (int i = 0; i < ROWS; i++)
            h[i] = -1.3e7 + 2e5 * i;
        eqc_iteration last[ROWS] = {{0}};
        eqc_problem problem = rig_problem(gas, EQC_HP, h, &(double){1e5});
        problem.count = ROWS;
        problem.first.stride = sizeof *h;
        eqc_workspace_set_trace(gas->workspace, keep_last, last);
        assert_ok(rig_solve_rows(gas, &problem, rows));
        for (int i = 0; i < ROWS; i++) {
            g_assert_cmpuint(last[i].iteration, ==, rows[i].report.iterations);
            g_assert_cmpint(last[i].safeguarded, ==, rows[i].report.flags & EQC_ROW_SAFEGUARDED);
            assert_close(last[i].temperature, rows[i].t, 1e-4);
            g_assert_cmpfloat(last[i].residual, <, 1e-4);
        }
        eqc_workspace_set_trace(gas->workspace, NULL, NULL);
        assert_ok(rig_solve(gas, EQC_HP, h[0], 1e5, &at));
        g_assert_true(is_identical(gas, &at, rows));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/batches/cells-in-place", test_cells_in_place);
    g_test_add_func("/batches/species-apart", test_species_apart);
    g_test_add_func("/batches/bad-rows", test_bad_rows);
    g_test_add_func("/batches/air-stays-on-the-vector-path", test_air_stays_on_the_vector_path);
    g_test_add_func("/batches/trace", test_trace);
    return g_test_run();
}
