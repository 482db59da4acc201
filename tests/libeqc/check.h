/* Assertions on numbers and states, for the tests that use GLib. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include "random.h"
#include "rig.h"

#include <glib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rig, rig_free)

static inline void check_within(double value, double right, double margin, const char *file,
                                int line, const char *text)
{
    if (!(fabs(value - right) <= margin || value == right))
        g_error("%s:%d: %s is %.15g, and should be %.15g within %.2g", file, line, text, value,
                right, margin);
}

#define assert_within(value, right, margin)                                                        \
    check_within(value, right, margin, __FILE__, __LINE__, #value)

/* The tolerance is relative. */
#define assert_close(value, right, tolerance)                                                      \
    assert_within(value, right, (tolerance)*fabs((double)(right)))

#define assert_status(status, right)                                                               \
    g_assert_cmpstr(eqc_status_name(status), ==, eqc_status_name(right))
#define assert_ok(status) assert_status(status, EQC_OK)

/* Solves a state that must exist, and certifies it. */
static inline void solve_certified(const rig *gas, eqc_pair pair, double first, double second,
                                   state *result)
{
    const eqc_problem problem = rig_problem(gas, pair, &first, &second);
    const eqc_status status = rig_solve_rows(gas, &problem, result);
    if (status != EQC_OK || !rig_certify(gas, &problem, result).passed)
        g_error("pair %d (%.17g, %.17g): %s", pair, first, second,
                status == EQC_OK ? "the certificate fails" : eqc_status_name(status));
}

static inline void assert_same_state(const rig *gas, const state *a, const state *b)
{
    assert_close(a->t, b->t, 1e-9);
    assert_close(a->p, b->p, 1e-8);
    assert_close(a->rho, b->rho, 1e-8);
    for (size_t s = 0; s < gas->count; s++)
        assert_within(a->x[s], b->x[s], 1e-6 * fmax(b->x[s], 1e-250));
}

#endif
