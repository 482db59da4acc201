/* A solve: blocks of rows go to the vector kernel, and what it declines to the safeguarded path. */
#include "base/columns.h"
#include "base/fp_guard.h"
#include "solve/frozen/frozen.h"
#include "solve/row.h"
#include "solve/workspace.h"
#include "state/outputs.h"

#include <eqc-private/error.h>

static eqc_status solve_safeguarded(eqc_workspace *workspace, const eqc_problem *problem,
                                    size_t row, target *goal)
{
    bound_feed *feed = &workspace->feed;
    state_search *search = &workspace->search;
    EQC_TRY(eqc_problem_read(feed, problem, row, goal));
    if (problem->frozen)
        return eqc_solve_frozen(feed, goal, &search->current.state);
    EQC_TRY(
        eqc_feed_totals(feed, &problem->constraint_totals, row, search->reactor.basis.feed_totals));
    search->reactor.mass = feed->mass;
    search->reactor.feed_moles = feed->total_moles;
    return eqc_search_solve(search, goal);
}

static eqc_report finish_row(eqc_workspace *workspace, const eqc_problem *problem,
                             const output_list *outputs, size_t row, unsigned iterations)
{
    const solution *result = &workspace->search.current.state;
    target goal;
    workspace->tracer.row = row;
    workspace->tracer.iterations = iterations;
    const eqc_status status = solve_safeguarded(workspace, problem, row, &goal);
    eqc_report report = {(uint16_t)status, EQC_ROW_SAFEGUARDED, workspace->tracer.iterations};
    if (status != EQC_OK) {
        eqc_write_failure(workspace->system, outputs, row);
        return report;
    }
    eqc_write_solution(workspace->system, &goal, result, outputs, row);
    if (eqc_solution_is_extrapolated(workspace->system, result))
        report.flags |= EQC_ROW_EXTRAPOLATED;
    return report;
}

/* Runs the kernel on a block, and returns a bit for each row that it declined. */
static uint64_t run_kernel(eqc_workspace *workspace, kernel_job *job, eqc_report *reports)
{
    const eqc_problem *problem = job->problem;
    if (!is_hold(problem->pair)) {
        job->first = column_from(problem->first, job->first_row);
        job->second = column_from(problem->second, job->first_row);
        return workspace->kernel(job, reports);
    }
    target goals[KERNEL_BLOCK];
    for (size_t i = 0; i < job->row_count; i++)
        if (eqc_problem_read(&workspace->feed, problem, job->first_row + i, &goals[i]) != EQC_OK)
            goals[i].second = NAN;
    job->first = (eqc_column){&goals->first, sizeof *goals, 0};
    job->second = (eqc_column){&goals->second, sizeof *goals, 0};
    return workspace->kernel(job, reports);
}

static eqc_status solve_rows(eqc_workspace *workspace, const eqc_problem *problem,
                             const output_list *outputs, eqc_report *reports)
{
    kernel_job job = {
        .tables = workspace->system->tables,
        .problem = problem,
        .pair = held_pair(problem->pair),
        .feed = &workspace->feed,
        .outputs = outputs,
        .tracer = &workspace->tracer,
        .memory = workspace->kernel_memory,
    };
    const bool vectorised = workspace->kernel && !problem->frozen;
    eqc_status status = EQC_OK;
    for (; job.first_row < problem->count; job.first_row += KERNEL_BLOCK) {
        eqc_report unwanted[KERNEL_BLOCK], *block = reports ? reports + job.first_row : unwanted;
        const size_t remaining = problem->count - job.first_row;
        job.row_count = remaining < KERNEL_BLOCK ? remaining : KERNEL_BLOCK;
        uint64_t declined = vectorised ? run_kernel(workspace, &job, block)
                                       : UINT64_MAX >> (KERNEL_BLOCK - job.row_count);
        for (; declined; declined &= declined - 1) {
            const int i = __builtin_ctzll(declined);
            block[i] = finish_row(workspace, problem, outputs, job.first_row + (size_t)i,
                                  vectorised ? block[i].iterations : 0);
            if (status == EQC_OK)
                status = block[i].status;
        }
    }
    return status;
}

eqc_status eqc_solve(eqc_workspace *workspace, const eqc_problem *problem,
                     const eqc_output *outputs, size_t output_count, eqc_report *reports)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    output_list resolved;
    EQC_TRY(eqc_resolve_outputs(workspace->system, outputs, output_count, &resolved));
    const fp_guard guard = fp_guard_enter();
    eqc_status status = eqc_problem_bind(&workspace->feed, problem);
    if (status == EQC_OK)
        status = solve_rows(workspace, problem, &resolved, reports);
    fp_guard_leave(&guard);
    return status;
}
