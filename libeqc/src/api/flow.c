/* eqc_solve_flow(): the conditions go through their process a block at a time. */
#include "arguments.h"
#include "base/fp_guard.h"
#include "flow/processes.h"

#include <eqc-private/error.h>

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
        const eqc_status own =
            eqc_run_process(workspace, &accepted, first, &accepted_outputs, reports);
        if (status == EQC_OK)
            status = own;
    }
    fp_guard_leave(&guard);
    return status;
}
