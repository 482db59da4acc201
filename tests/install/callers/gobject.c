/* A caller of the GObject library. */
#include <eqc-gir.h>

int main(void)
{
    const char *names[] = {"air5", NULL};
    const double moles[] = {0.767, 0.233, 0, 0, 0};
    g_autoptr(EqcMixture) mixture = eqc_mixture_new(names, NULL);
    g_autoptr(EqcSolver) solver = eqc_solver_new(mixture);
    g_autoptr(EqcState) state = eqc_solver_solve(solver, EQC_MODE_TP, 2500, 10135, moles, 5, NULL);
    g_print("%.9f\n", eqc_state_get_mole_fraction(state, "NO", NULL));
    return 0;
}
