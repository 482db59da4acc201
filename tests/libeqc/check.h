/* Assertions on numbers and states, for the tests that use GLib. */
#ifndef TESTS_CHECK_H
#define TESTS_CHECK_H

#include "random.h"
#include "rig.h"

#include <glib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(rig, rig_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(eqc_catalog, eqc_catalog_free)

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

/* Solves the same state again from each of the six pairs. */
static inline void assert_round_trips(const rig *gas, const state *origin)
{
    static state again;
    for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++) {
        solve_certified(gas, pair, *first_of(origin, pair), *second_of(origin, pair), &again);
        assert_same_state(gas, &again, origin);
    }
}

static inline double fraction(const rig *gas, const state *of, const char *name)
{
    return of->x[rig_index(gas, name)];
}

static inline eqc_thermo thermo_of(const rig *gas, const char *name, double t)
{
    const eqc_fit fit =
        eqc_species_fit_at(eqc_system_species(gas->system, rig_index(gas, name)), t);
    return eqc_fit_evaluate(&fit, t, log(t));
}

/* The state of the feed as it is. */
static inline void solve_frozen(const rig *gas, eqc_pair pair, double first, double second,
                                state *result)
{
    eqc_problem problem = rig_problem(gas, pair, &first, &second);
    problem.frozen = 1;
    assert_ok(rig_solve_rows(gas, &problem, result));
}

/* Certifies the 19,900 feeds of 200 atoms with C >= 0, H >= 1 and O >= 1, at 1 atm. Returns how
 * many hold the species `watched`. */
static inline int solve_composition_space(rig *gas, double t, const char *watched)
{
    static state at;
    const size_t c = rig_index(gas, "C"), h = rig_index(gas, "H"), o = rig_index(gas, "O");
    int holding = 0;
    for (int carbon = 0; carbon <= 198; carbon++) {
        for (int hydrogen = 1; carbon + hydrogen < 200; hydrogen++) {
            gas->amounts[c] = carbon;
            gas->amounts[h] = hydrogen;
            gas->amounts[o] = 200 - carbon - hydrogen;
            solve_certified(gas, EQC_TP, t, ATMOSPHERE, &at);
            holding += fraction(gas, &at, watched) > 0;
        }
    }
    return holding;
}

/* Selects the first instruction set from `isa` on that is available. EQC_ISA_BEST ends the list. */
static inline eqc_isa select_isa(const rig *gas, int isa)
{
    for (; isa <= EQC_ISA_AVX512; isa++)
        if (eqc_workspace_set_isa(gas->workspace, (eqc_isa)isa) == EQC_OK)
            return (eqc_isa)isa;
    return EQC_ISA_BEST;
}

#define FOR_EACH_ISA(gas)                                                                          \
    for (eqc_isa isa = select_isa(gas, EQC_ISA_PORTABLE); isa; isa = select_isa(gas, (int)isa + 1))

#endif
