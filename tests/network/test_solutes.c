/* The core's interface to dilute solutions. The Python tests beside this one judge the numbers. */
#include <eqc/eqc.h>
#include <glib.h>
#include <math.h>
#include <string.h>

static const char ACID[] = "HA <=> H+ + A- ; 1e-5\n<=> H+ + OH- ; 1e-14\n<=> G ; 0.25 and no more";

static void test_rows_in_place(void)
{
    enum {
        ROWS = 300,
        WIDTH = 5,
        BAD_ROW = 200
    };
    eqc_solutes *solutes;
    eqc_solutes_workspace *workspace;
    g_assert_cmpint(eqc_solutes_read(ACID, strlen(ACID) - strlen(" and no more"), &solutes, NULL),
                    ==, EQC_OK);
    g_assert_cmpuint(eqc_solutes_count(solutes), ==, WIDTH);
    g_assert_cmpint(eqc_solutes_workspace_create(solutes, &workspace), ==, EQC_OK);
    double values[ROWS][WIDTH] = {{0}};
    eqc_report reports[ROWS];
    for (int row = 0; row < ROWS; row++)
        values[row][0] = row == BAD_ROW ? -1 : row;
    g_assert_cmpint(eqc_solutes_solve(workspace, ROWS, *values, 1e-3, *values, reports), ==,
                    EQC_ERR_BAD_FEED);
    for (int row = 0; row < ROWS; row++) {
        const double start[WIDTH] = {row}, *c = values[row];
        g_assert_cmpint(reports[row].status, ==, row == BAD_ROW ? EQC_ERR_BAD_FEED : EQC_OK);
        eqc_verdict verdict = {.size = sizeof verdict};
        g_assert_cmpint(eqc_solutes_certify(workspace, start, 1e-3, c, &verdict) == EQC_OK &&
                            verdict.passed,
                        ==, row != BAD_ROW);
        if (row == BAD_ROW) {
            g_assert_true(isnan(c[0]) && isnan(c[WIDTH - 1]));
            continue;
        }
        g_assert_cmpfloat_with_epsilon(c[0] + c[2], row, 1e-7);
        g_assert_cmpfloat_with_epsilon(c[1] * c[3] / 1e-8, 1, 1e-8);
        g_assert_cmpfloat_with_epsilon(c[4], 250, 1e-10);
    }
    g_assert_cmpint(eqc_solutes_solve(workspace, 1, *values, 0, *values, NULL), ==,
                    EQC_ERR_BAD_ARGUMENT);
    eqc_solutes_workspace_free(workspace);
    eqc_solutes_free(solutes);
}

static void test_matrices(void)
{
    const char *const names[] = {"A", "B", "AB2"};
    eqc_solutes *solutes;
    g_assert_cmpint(eqc_solutes_from_reactions(names, 3, (double[]){-0.5, -1, 0.5}, (double[]){3},
                                               1, &solutes, NULL),
                    ==, EQC_OK);
    size_t count;
    const double *sums = eqc_solutes_sums(solutes, &count), expected[] = {1, 0, 1, 0, 1, 2};
    g_assert_cmpmem(sums, 3 * count * sizeof *sums, expected, sizeof expected);
    g_assert_cmpfloat(eqc_solutes_energies(solutes)[2], ==, -6);
    g_assert_cmpstrv(eqc_solutes_names(solutes), ((const char *const[]){"A", "B", "AB2", NULL}));
    eqc_solutes_free(solutes);
    g_assert_cmpint(eqc_solutes_from_sums(names, 3, NULL, 0, (double[]){1, 2, 3}, &solutes, NULL),
                    ==, EQC_OK);
    eqc_solutes_free(solutes);
}

static void test_refusals(void)
{
    eqc_solutes *solutes;
    eqc_error error;
    g_assert_cmpint(eqc_solutes_read(ACID, strlen(ACID), &solutes, &error), ==, EQC_ERR_BAD_DATA);
    g_assert_cmpuint(error.line, ==, 3);
    g_assert_null(solutes);
    g_assert_cmpint(eqc_solutes_read(ACID, strlen(ACID), &solutes, NULL), ==, EQC_ERR_BAD_DATA);
    g_assert_cmpint(eqc_solutes_read("A\0 <=> B ; 1", 12, &solutes, NULL), ==, EQC_ERR_BAD_DATA);
    g_assert_cmpint(eqc_solutes_read(NULL, 0, &solutes, NULL), ==, EQC_ERR_BAD_ARGUMENT);
    g_assert_cmpint(eqc_solutes_from_sums((const char *[]){"A"}, 1, NULL, 1, NULL, &solutes, NULL),
                    ==, EQC_ERR_BAD_ARGUMENT);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/solutes/rows-in-place", test_rows_in_place);
    g_test_add_func("/solutes/matrices", test_matrices);
    g_test_add_func("/solutes/refusals", test_refusals);
    return g_test_run();
}
