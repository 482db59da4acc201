/* The entry points of flows: the conditions go through their process a block at a time. */
#include "arguments.h"
#include "base/fp_guard.h"
#include "flow/best_ratio.h"
#include "flow/processes.h"

#include <eqc-private/error.h>
#include <eqc/tables.h>

eqc_status eqc_solve_flow(eqc_workspace *workspace, const eqc_conditions *conditions,
                          const eqc_output *outputs, size_t output_count, eqc_report *reports)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    output_list accepted_outputs;
    eqc_conditions accepted;
    const fp_guard guard = fp_guard_enter();
    eqc_status status = eqc_accept_conditions(workspace, conditions, &accepted);
    if (status == EQC_OK)
        status = eqc_accept_outputs(workspace, outputs, output_count, &accepted_outputs);
    const size_t count = status == EQC_OK ? accepted.count : 0;
    for (size_t first = 0; first < count; first += BLOCK_ROWS) {
        const eqc_status own = eqc_run_process(
            workspace, &accepted, first, first_rows(count - first), &accepted_outputs, reports);
        if (status == EQC_OK)
            status = own;
    }
    fp_guard_leave(&guard);
    return status;
}

static const char *fault_of_search(const eqc_conditions *conditions, size_t fuel_count,
                                   const double *ratios, const double *amounts)
{
    const eqc_process_info *process = eqc_describe_process(conditions->process);
    if (!process->burns_feed || !process->exits)
        return "only a rocket has a best mixture ratio";
    if (!conditions->feed->species || fuel_count == 0 || fuel_count >= conditions->feed->count)
        return "the feed must list a fuel's species, and then an oxidiser's";
    return ratios && amounts ? NULL : "there is nowhere to put the ratios or the amounts";
}

eqc_status eqc_find_best_ratio(eqc_workspace *workspace, const eqc_conditions *conditions,
                               size_t fuel_count, double *ratios, double *amounts)
{
    if (!workspace)
        return EQC_ERR_BAD_ARGUMENT;
    eqc_conditions accepted;
    const fp_guard guard = fp_guard_enter();
    eqc_status status = eqc_accept_conditions(workspace, conditions, &accepted);
    if (status == EQC_OK)
        status = eqc_refuse_for(workspace, fault_of_search(&accepted, fuel_count, ratios, amounts));
    for (size_t first = 0; status == EQC_OK && first < accepted.count; first += BLOCK_ROWS)
        eqc_search_ratios(workspace, &accepted, first, fuel_count, ratios, amounts);
    fp_guard_leave(&guard);
    return status;
}
