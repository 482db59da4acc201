/* The reference states in all six modes, singly and in batches, on every instruction set.
 * It writes TAP without GLib, so that it cross-builds. */
#include "reference.h"
#include "rig.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    BATCH = 19 /* fills two vectors of eight and leaves a remainder */
};

static bool is_close(double value, double right, double tolerance)
{
    return fabs(value - right) <= tolerance * fmax(fabs(right), 1e-250);
}

/* The name of the first output that is wrong, or NULL. */
static const char *fault(const reference *right, eqc_pair pair, const state *found)
{
    if (found->report.status != EQC_OK)
        return eqc_status_name(found->report.status);
    if (!is_close(found->t, right->t, 1e-9))
        return "T";
    if (!is_close(found->p, right->p, 1e-6) || !is_close(found->rho, right->rho, 1e-6))
        return "p or rho";
    if (!is_close(found->cp, right->cp, 1e-6))
        return "cp";
    if (!is_close(found->sound_speed, right->sound_speed, 1e-6))
        return "sound speed";
    for (size_t s = 0; s < right->count; s++)
        if (!is_close(found->x[s], right->x[s], pair <= EQC_T_RHO ? 1e-6 : 1e-5))
            return right->species[s];
    return NULL;
}

static bool is_right(const rig *gas, const reference *right, eqc_pair pair, size_t count)
{
    static state rows[BATCH];
    const double firsts[PAIRS] = {right->t, right->t, right->h, right->u, right->s, right->s};
    eqc_problem problem = rig_problem(gas, pair, &firsts[pair], pair % 2 ? &right->rho : &right->p);
    problem.count = count;
    rig_solve_rows(gas, &problem, rows);
    for (size_t row = 0; row < count; row++) {
        const char *wrong = fault(right, pair, &rows[row]);
        if (wrong) {
            printf("# state %d (%s), pair %d, row %d of %d: %s\n", (int)(right - REFERENCES),
                   right->family, pair, (int)row, (int)count, wrong);
            return false;
        }
    }
    return true;
}

/* How many states are right, or -1 if the instruction set is not available. */
static int count_right(eqc_isa isa)
{
    int count = 0;
    for (const reference *right = REFERENCES; right < REFERENCES + REFERENCE_COUNT; right++) {
        rig *gas = rig_of_names(NULL, right->species, right->count);
        if (eqc_workspace_set_isa(gas->workspace, isa) != EQC_OK) {
            rig_free(gas);
            return -1;
        }
        memcpy(gas->amounts, right->feed, right->count * sizeof(double));
        bool all = true;
        for (eqc_pair pair = EQC_TP; pair <= EQC_S_RHO; pair++)
            all = all && is_right(gas, right, pair, 1) && is_right(gas, right, pair, BATCH);
        count += all;
        rig_free(gas);
    }
    return count;
}

int main(void)
{
    static const char *const NAMES[] = {
        [EQC_ISA_PORTABLE] = "portable", [EQC_ISA_AVX2] = "avx2", [EQC_ISA_AVX512] = "avx512"};
    bool passed = true;
    printf("1..%d\n", EQC_ISA_AVX512);
    for (eqc_isa isa = EQC_ISA_PORTABLE; isa <= EQC_ISA_AVX512; isa++) {
        const int right = count_right(isa), all = (int)REFERENCE_COUNT;
        if (right < 0 && isa != EQC_ISA_PORTABLE) {
            printf("ok %d %s # SKIP not on this processor\n", isa, NAMES[isa]);
            continue;
        }
        printf("%s %d %s: %d of %d states\n", right == all ? "ok" : "not ok", isa, NAMES[isa],
               right, all);
        passed = passed && right == all;
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
