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

/* Writes as much of it as the caller knows. */
static void return_verdict(eqc_verdict *theirs, eqc_verdict whole)
{
    whole.size = theirs->size;
    memcpy(theirs, &whole, whole.size < sizeof whole ? whole.size : sizeof whole);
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
    eqc_verdict whole = {0};
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = certify_row(workspace, problem, row, &accepted, &whole);
    fp_guard_leave(&guard);
    return_verdict(verdict, whole);
    return status;
}

/* A caller's array is spaced by the size that its items had when the caller was compiled. */
static size_t offset_of_item(const void *array, size_t index)
{
    return index * stated_size(array);
}

static const char *fault_of_stations(const eqc_station_answer *given, const eqc_verdict *verdicts,
                                     size_t count, eqc_station_answer *stations)
{
    if (!given || !verdicts)
        return given ? fault_of_verdict(verdicts) : "there are no stations";
    for (size_t i = 0; i < count; i++) {
        const void *station = (const char *)given + offset_of_item(given, i),
                   *verdict = (const char *)verdicts + offset_of_item(verdicts, i);
        if (stated_size(station) != given->size ||
            !upgrade_struct(&stations[i], sizeof *stations, station,
                            SIZE_UP_TO(eqc_station_answer, deflection)))
            return "a station's size is not set: make it sizeof(eqc_station_answer)";
        if (!stations[i].mole_fractions)
            return "a station has no mole fractions";
        if (stated_size(verdict) != verdicts->size || fault_of_verdict(verdict))
            return "a verdict's size is not set: make it sizeof(eqc_verdict)";
    }
    return NULL;
}

static eqc_status certify_stations(eqc_workspace *workspace, const eqc_conditions *given,
                                   size_t row, const eqc_station_answer *stations,
                                   eqc_verdict *verdicts)
{
    eqc_conditions conditions;
    EQC_TRY(eqc_accept_conditions(workspace, given, &conditions));
    if (row >= conditions.count)
        return eqc_refuse_for(workspace, "the conditions have no such row");
    const size_t count = eqc_station_count(conditions.process);
    eqc_station_answer accepted[MOST_VERIFIED_STATIONS];
    EQC_TRY(eqc_refuse_for(workspace, fault_of_stations(stations, verdicts, count, accepted)));
    eqc_verdict whole[MOST_VERIFIED_STATIONS] = {{0}};
    const eqc_status status = eqc_verify_flow(workspace, &conditions, row, accepted, whole);
    for (size_t i = 0; i < count; i++)
        return_verdict((void *)((char *)verdicts + offset_of_item(verdicts, i)), whole[i]);
    return status;
}

eqc_status eqc_certify_flow(eqc_workspace *workspace, const eqc_conditions *conditions, size_t row,
                            const eqc_station_answer *stations, eqc_verdict *verdicts)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    const fp_guard guard = fp_guard_enter();
    const eqc_status status = certify_stations(workspace, conditions, row, stations, verdicts);
    fp_guard_leave(&guard);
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
