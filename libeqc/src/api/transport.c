/* Giving a workspace what it needs for transport. */
#include "base/fp_guard.h"
#include "solve/workspace.h"
#include "state/transport/model.h"

#include <eqc/transport.h>

eqc_status eqc_workspace_set_transport(eqc_workspace *workspace, const eqc_catalog *catalog,
                                       eqc_transport_method method)
{
    if (!workspace || (unsigned)method > EQC_TRANSPORT_CEA)
        return EQC_ERR_BAD_ARGUMENT;
    transport_model *model = NULL;
    if (method != EQC_TRANSPORT_NONE) {
        const fp_guard guard = fp_guard_enter();
        model = eqc_transport_create(workspace->system, catalog, method == EQC_TRANSPORT_CEA);
        fp_guard_leave(&guard);
        if (!model)
            return EQC_ERR_NO_MEMORY;
    }
    eqc_transport_free(workspace->block->transport);
    workspace->block->transport = model;
    return EQC_OK;
}

eqc_transport_method eqc_workspace_transport(const eqc_workspace *workspace)
{
    const transport_model *model = workspace ? workspace->block->transport : NULL;
    if (!model)
        return EQC_TRANSPORT_NONE;
    return model->like_cea ? EQC_TRANSPORT_CEA : EQC_TRANSPORT_DEFAULT;
}
