/* Rows go to the vector kernel, and those that it declines to the safeguarded path. */
#include "solve_block.h"

#include "frozen/frozen.h"
#include "hold.h"
#include "model/pairs.h"
#include "row.h"

#include <eqc-private/error.h>
#include <string.h>

static const nearby_state *read_guess(const eqc_system *system, const block_request *request,
                                      int row, nearby_state *guess)
{
    if (!request->guess_potentials.data)
        return NULL;
    guess->density = *column_at(&request->guess_density, (size_t)row, 0);
    for (int j = 0; j < system->balance_count; j++)
        guess->potentials[j] = *column_at(&request->guess_potentials, (size_t)row, (size_t)j);
    return guess;
}

static eqc_status solve_safeguarded(eqc_workspace *workspace, const block_request *request, int row)
{
    bound_feed *feed = &workspace->feed;
    state_search *search = &workspace->search;
    target goal;
    EQC_TRY(eqc_read_row(feed, request, row, &goal));
    EQC_TRY(eqc_feed_totals(feed, &request->constraint_totals, (size_t)row,
                            search->reactor.basis.feed_totals));
    search->reactor.mass = feed->mass;
    search->reactor.feed_moles = feed->total_moles;
    nearby_state guess;
    EQC_TRY(eqc_search_solve(search, &goal, read_guess(workspace->system, request, row, &guess)));
    eqc_block_set_row(workspace->block, row, &search->current.state, request->detail);
    workspace->block->given[row] = goal.first;
    if (search->current.overstays)
        workspace->block->reports[row].flags |= EQC_ROW_PHASE_RANGE;
    return EQC_OK;
}

/* `resolved` is the request with any hold turned into the pair that it keeps. */
static row_set react(eqc_workspace *workspace, const block_request *request,
                     const block_request *resolved, row_set rows)
{
    state_block *block = workspace->block;
    if (workspace->kernel) {
        const kernel_job job = {workspace->system->tables, resolved, &workspace->feed,
                                &workspace->tracer,        block,    workspace->lane_memory};
        rows = workspace->kernel(&job, rows);
    }
    if (request->path)
        return rows;
    FOR_ROWS (row, rows) {
        eqc_report *report = &block->reports[row];
        workspace->tracer.row = request->first_row + (size_t)row;
        workspace->tracer.iterations = report->iterations;
        report->status = (uint16_t)solve_safeguarded(workspace, request, row);
        report->flags |= EQC_ROW_SAFEGUARDED;
        report->iterations = workspace->tracer.iterations;
        if (report->status == EQC_OK)
            rows &= ~row_bit(row);
    }
    return rows;
}

static row_set freeze(eqc_workspace *workspace, const block_request *request,
                      const block_request *resolved, row_set rows)
{
    state_block *block = workspace->block;
    eqc_feed_describe(&workspace->feed);
    const row_set invalid = CHOOSE_FOR_ISA(eqc_solve_frozen, workspace->isa)(
        &workspace->feed, resolved, block, rows, workspace->lane_memory);
    FOR_ROWS (row, invalid) {
        target goal;
        const eqc_status status = eqc_read_row(&workspace->feed, request, row, &goal);
        block->reports[row].status =
            (uint16_t)(status == EQC_OK ? EQC_ERR_NO_HEAT_CAPACITY : status);
    }
    FOR_ROWS (row, rows)
        if (block->reports[row].status == EQC_OK)
            rows &= ~row_bit(row);
    return rows;
}

static void clear_reports(state_block *block, row_set rows)
{
    if (rows == first_rows(BLOCK_ROWS))
        memset(block->reports, 0, sizeof block->reports);
    else
        FOR_ROWS (row, rows)
            block->reports[row] = (eqc_report){0};
}

/* A row whose hold is invalid gets NaN, which no solver takes. */
static void resolve_holds(eqc_workspace *workspace, const block_request *request, row_set rows,
                          held_values *held)
{
    FOR_ROWS (row, CHOOSE_FOR_ISA(eqc_resolve_holds, workspace->isa)(&workspace->feed, request,
                                                                     rows, held)) {
        target goal;
        const bool is_valid = eqc_read_row(&workspace->feed, request, row, &goal) == EQC_OK;
        held->first[row] = goal.first;
        held->second[row] = is_valid ? goal.second : NAN;
    }
}

row_set eqc_solve_block(eqc_workspace *workspace, const block_request *request, row_set rows)
{
    clear_reports(workspace->block, rows);
    const block_request *resolved = request;
    block_request held;
    held_values values;
    if (is_hold(request->pair)) {
        resolve_holds(workspace, request, rows, &values);
        held = *request;
        held.pair = held_pair(request->pair);
        held.first = (eqc_column){values.first, sizeof(double), 0};
        held.second = (eqc_column){values.second, sizeof(double), 0};
        resolved = &held;
    }
    return (request->chemistry == REACTING ? react : freeze)(workspace, request, resolved, rows);
}
