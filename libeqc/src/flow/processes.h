/* Each process as a sequence of stations. */
#ifndef EQC_PROCESSES_H
#define EQC_PROCESSES_H

#include "solve/workspace.h"
#include "state/outputs.h"

#include <eqc/flow.h>

/* Solves and writes some rows of a block of valid conditions, from `first_row` on, whose feed is
 * bound. Returns the status of the first that fails. */
eqc_status eqc_run_process(eqc_workspace *workspace, const eqc_conditions *conditions,
                           size_t first_row, row_set rows, const output_list *outputs,
                           eqc_report *reports);

#endif
