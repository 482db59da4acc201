/* What the tests of the GObject layer share. */
#ifndef EQC_TEST_GOBJECT_FIXTURE_H
#define EQC_TEST_GOBJECT_FIXTURE_H

#include <eqc-gir.h>

/* The call is false or NULL, and leaves in `error` this code and a message like `pattern`. */
#define assert_fails(call, code, pattern)                                                          \
    G_STMT_START                                                                                   \
    {                                                                                              \
        g_assert_false(call);                                                                      \
        g_assert_error(error, EQC_ERROR, EQC_ERROR_##code);                                        \
        g_test_message("%s", error->message);                                                      \
        g_assert_true(g_pattern_match_simple(pattern, error->message));                            \
        g_clear_error(&error);                                                                     \
    }                                                                                              \
    G_STMT_END

static inline EqcSolver *new_solver(const char *set)
{
    g_autoptr(EqcMixture) mixture = eqc_mixture_new((const char *[]){set, NULL}, NULL);
    return eqc_solver_new(mixture);
}

static inline EqcReactants *new_feed(const char *text)
{
    return eqc_reactants_parse(text, EQC_BASIS_MOLES, NULL, NULL);
}

/* Air at 1 bar, from 1000 to 11000 K. */
static inline EqcBatch *new_sweep(EqcSolver *solver, gsize count)
{
    EqcBatch *batch = eqc_batch_new(eqc_solver_get_mixture(solver), EQC_MODE_TP, count);
    g_autoptr(EqcReactants) air = new_feed("air");
    g_autofree double *temperatures = g_new(double, count);
    for (gsize row = 0; row < count; row++)
        temperatures[row] = 1000 + 10000 * (double)row / (double)count;
    g_assert_true(eqc_batch_set_reactants(batch, air, NULL));
    g_assert_true(eqc_batch_set_values(batch, EQC_INPUT_TEMPERATURE, temperatures, count, NULL));
    g_assert_true(eqc_batch_set_value(batch, EQC_INPUT_PRESSURE, 1e5, NULL));
    return batch;
}

#endif
