/* eqc_solve(): each block of rows is solved, and then written. */
#include "arguments.h"
#include "base/fp_guard.h"
#include "model/pairs.h"
#include "solve/solve_block.h"
#include "state/row_notes.h"
#include "state/writer.h"

#include <eqc-private/error.h>
#include <string.h>

/* The outputs of this block, and the inputs of the next, which come first. */
static prefetch_plan *plan_ahead(prefetch_plan *plan, const eqc_problem *problem,
                                 const output_list *outputs, size_t first_row)
{
    if (problem->count - first_row < (size_t)2 * BLOCK_ROWS)
        return NULL;
    const eqc_column *inputs[] = {&problem->first,
                                  &problem->second,
                                  &problem->feed->amounts,
                                  &problem->guess_temperature,
                                  &problem->guess_density,
                                  &problem->guess_potentials,
                                  NULL};
    plan->count = 0;
    for (size_t i = 0; i < outputs->count && i < PREFETCH_SPANS / 2; i++)
        plan_rows(plan, outputs->items[i].data, outputs->items[i].stride, first_row, BLOCK_ROWS);
    for (const eqc_column **input = inputs; *input; input++)
        plan_rows(plan, (*input)->data, (*input)->stride, first_row + BLOCK_ROWS, BLOCK_ROWS);
    return plan;
}

/* A copy of unknown length is slow to start. */
static void copy_reports(const state_block *block, size_t rows_left, eqc_report *reports)
{
    if (rows_left >= BLOCK_ROWS)
        memcpy(reports, block->reports, sizeof block->reports);
    else
        FOR_ROWS (row, first_rows(rows_left))
            reports[row] = block->reports[row];
}

static eqc_status solve_rows(eqc_workspace *workspace, const eqc_problem *problem,
                             const output_list *outputs, eqc_report *reports)
{
    state_block *block = workspace->block;
    write_order order = {outputs->items, outputs->count, .row_step = 1,
                         .pair = held_pair(problem->pair)};
    const state_detail detail = eqc_outputs_detail(outputs, order.pair);
    eqc_status first_failure = EQC_OK;
    for (; order.first_row < problem->count; order.first_row += BLOCK_ROWS) {
        const size_t left = problem->count - order.first_row;
        prefetch_plan plan;
        block_request request = request_of_problem(problem, order.first_row);
        request.detail = detail;
        request.upcoming = plan_ahead(&plan, problem, outputs, order.first_row);
        const row_set failed = eqc_solve_block(workspace, &request, first_rows(left)),
                      solved = first_rows(left) & ~failed;
        if (reports) {
            CHOOSE_FOR_ISA(eqc_note_rows, workspace->isa)(block, solved);
            copy_reports(block, left, reports + order.first_row);
        }
        CHOOSE_FOR_ISA(eqc_write_rows, workspace->isa)(block, &order, solved);
        FOR_ROWS (row, failed) {
            eqc_write_failure(workspace->system, outputs, order.first_row + (size_t)row);
            if (first_failure == EQC_OK)
                first_failure = block->reports[row].status;
        }
    }
    return first_failure;
}

eqc_status eqc_solve(eqc_workspace *workspace, const eqc_problem *problem,
                     const eqc_output *outputs, size_t output_count, eqc_report *reports)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    output_list accepted_outputs;
    eqc_problem accepted;
    EQC_TRY(eqc_accept_outputs(workspace, outputs, output_count, &accepted_outputs));
    const fp_guard guard = fp_guard_enter();
    eqc_status status = eqc_accept_problem(workspace, problem, &accepted);
    if (status == EQC_OK)
        status = solve_rows(workspace, &accepted, &accepted_outputs, reports);
    fp_guard_leave(&guard);
    return status;
}
