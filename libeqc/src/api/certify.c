/* The entry points of the checks of an answer. */
#include "arguments.h"
#include "base/fp_guard.h"
#include "verify/verify.h"

#include <eqc-private/error.h>
#include <eqc-private/sized.h>

static const char *fault_of_answer(const eqc_answer *given, eqc_answer *answer)
{
    if (!upgrade_struct(answer, sizeof *answer, given, SIZE_UP_TO(eqc_answer, potentials)))
        return given ? "the answer's size is not set: make it sizeof(eqc_answer)"
                     : "there is no answer";
    return answer->mole_fractions ? NULL : "the answer has no mole fractions";
}

static const char *fault_of_verdict(const eqc_verdict *given)
{
    if (!given)
        return "there is nowhere to put the verdict";
    return given->size < SIZE_UP_TO(eqc_verdict, second_miss)
               ? "the verdict's size is not set: make it sizeof(eqc_verdict)"
               : NULL;
}

static eqc_status certify_row(eqc_workspace *workspace, const eqc_problem *given, size_t row,
                              const eqc_answer *answer, eqc_verdict *verdict)
{
    eqc_problem problem;
    EQC_TRY(eqc_accept_problem(workspace, given, &problem));
    if (row >= problem.count)
        return eqc_refuse_for(workspace, "the problem has no such row");
    if (problem.frozen)
        return eqc_refuse_for(workspace,
                              "a frozen state is no equilibrium, so there is nothing to verify");
    const block_request request = request_of_problem(&problem, row);
    return eqc_verify_state(workspace, &request, answer, verdict);
}

eqc_status eqc_certify(eqc_workspace *workspace, const eqc_problem *problem, size_t row,
                       const eqc_answer *answer, eqc_verdict *verdict)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    eqc_answer accepted;
    EQC_TRY(eqc_refuse_for(workspace, fault_of_answer(answer, &accepted)));
    EQC_TRY(eqc_refuse_for(workspace, fault_of_verdict(verdict)));
    eqc_verdict whole = {.size = verdict->size};
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = certify_row(workspace, problem, row, &accepted, &whole);
    fp_guard_leave(&guard);
    memcpy(verdict, &whole, whole.size < sizeof whole ? whole.size : sizeof whole);
    return status;
}

eqc_status eqc_lagrangian_gradient(const eqc_system *system, const eqc_answer *answer,
                                   double *gradient)
{
    eqc_answer accepted;
    if (!system || fault_of_answer(answer, &accepted) || !accepted.potentials || !gradient)
        return EQC_ERR_BAD_ARGUMENT;
    return eqc_verify_lagrangian(system, &accepted, gradient);
}
