/* Checking a caller's structs, and copying them into today's, since they may be an earlier
 * release's. A refusal leaves its cause in the workspace. */
#ifndef EQC_ARGUMENTS_H
#define EQC_ARGUMENTS_H

#include "solve/workspace.h"
#include "state/outputs.h"

#include <eqc/flow.h>

/* EQC_OK if `cause` is NULL, and otherwise EQC_ERR_BAD_ARGUMENT. */
eqc_status eqc_refuse_for(eqc_workspace *workspace, const char *cause);

/* These two also bind the feed. */
eqc_status eqc_accept_problem(eqc_workspace *workspace, const eqc_problem *given,
                              eqc_problem *accepted);
eqc_status eqc_accept_conditions(eqc_workspace *workspace, const eqc_conditions *given,
                                 eqc_conditions *accepted);

eqc_status eqc_accept_outputs(eqc_workspace *workspace, const eqc_output *given, size_t count,
                              output_list *accepted);

#endif
