/* The one way to have states solved. */
#ifndef EQC_SOLVE_BLOCK_H
#define EQC_SOLVE_BLOCK_H

#include "request.h"
#include "workspace.h"

/* Fills some rows of the workspace's block, with their reports, for the feed that is bound to it.
 * Other rows stay as they are. Returns those that have no answer. */
row_set eqc_solve_block(eqc_workspace *workspace, const block_request *request, row_set rows);

#endif
