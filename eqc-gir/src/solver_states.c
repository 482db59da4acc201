/* One state, as a batch of one. */
#include "batch/inputs.h"
#include "solver.h"
#include "state.h"

static EqcBatch *pose(EqcSolver *self, EqcMode mode, double first, double second)
{
    EqcBatch *batch = eqc_batch_new(eqc_solver_get_mixture(self), mode, 1);
    const eqc_pair_info *pair = eqc_describe_pair(batch->request.pair);
    if (pair) { /* otherwise the solve refuses the mode */
        eqc_request_set_value(&batch->request, pair->first, first);
        eqc_request_set_value(&batch->request, pair->second, second);
    }
    return batch;
}

static EqcState *answer(EqcSolver *self, EqcBatch *batch, GError **error)
{
    return eqc_solver_solve_own(self, batch, error) ? eqc_batch_get_state(batch, 0, 0, error)
                                                    : NULL;
}

/**
 * eqc_solver_solve:
 * @self: a solver
 * @mode: the two variables that are given
 * @first: the first of them, in SI units
 * @second: the second
 * @moles: (array length=n_moles): the feed: one amount for each species of the mixture
 * @n_moles: how many there are
 * @error: where to put an error
 *
 * Finds one equilibrium.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_solver_solve(EqcSolver *self, EqcMode mode, double first, double second,
                           const double *moles, gsize n_moles, GError **error)
{
    return eqc_solver_solve_full(self, mode, first, second, moles, n_moles, EQC_BASIS_MOLES, NULL,
                                 error);
}

/**
 * eqc_solver_solve_full:
 * @self: a solver
 * @mode: the two variables that are given
 * @first: the first of them, in SI units
 * @second: the second
 * @amounts: (array length=n_amounts): the feed: one amount for each species of the mixture
 * @n_amounts: how many there are
 * @basis: what they measure
 * @guess: (nullable): a nearby state, for a warm start
 * @error: where to put an error
 *
 * Like [method@Eqc.Solver.solve], with a feed by mass or a warm start.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_solver_solve_full(EqcSolver *self, EqcMode mode, double first, double second,
                                const double *amounts, gsize n_amounts, EqcBasis basis,
                                EqcState *guess, GError **error)
{
    g_autoptr(EqcBatch) batch = pose(self, mode, first, second);
    if (!eqc_batch_set_values(batch, basis == EQC_BASIS_MASSES ? EQC_INPUT_MASSES : EQC_INPUT_MOLES,
                              amounts, n_amounts, error))
        return NULL;
    if (guess && !(eqc_state_check(guess, error) &&
                   eqc_batch_start_from(batch, guess->batch, guess->result_row, 1, error)))
        return NULL;
    return answer(self, batch, error);
}

/**
 * eqc_solver_solve_reactants:
 * @self: a solver
 * @mode: the two variables that are given
 * @first: the first of them, in SI units
 * @second: the second
 * @reactants: the feed
 * @error: where to put an error
 *
 * Like [method@Eqc.Solver.solve], with a feed by name.
 *
 * Returns: (transfer full): the state
 */
EqcState *eqc_solver_solve_reactants(EqcSolver *self, EqcMode mode, double first, double second,
                                     EqcReactants *reactants, GError **error)
{
    g_autoptr(EqcBatch) batch = pose(self, mode, first, second);
    return eqc_batch_set_reactants(batch, reactants, error) ? answer(self, batch, error) : NULL;
}

/**
 * eqc_solver_solve_text:
 * @self: a solver
 * @mode: the two variables that are given
 * @first: the first of them, in SI units
 * @second: the second
 * @feed: in moles, as for [ctor@Eqc.Reactants.parse]: `air`, or `CH4:1 O2:2`
 * @error: where to put an error
 *
 * Like [method@Eqc.Solver.solve], with a feed as text. Its names are those of the mixture's
 * database.
 *
 * Returns: (transfer full): the state
 *
 * Since: 1.1
 */
EqcState *eqc_solver_solve_text(EqcSolver *self, EqcMode mode, double first, double second,
                                const char *feed, GError **error)
{
    EqcMixture *mixture = eqc_solver_get_mixture(self);
    if (!eqc_mixture_check(mixture, error))
        return NULL;
    g_autoptr(EqcDatabase) database = eqc_mixture_dup_database(mixture);
    g_autoptr(EqcReactants) reactants = eqc_reactants_parse(feed, EQC_BASIS_MOLES, database, error);
    return reactants ? eqc_solver_solve_reactants(self, mode, first, second, reactants, error)
                     : NULL;
}
