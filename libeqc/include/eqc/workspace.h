/* A workspace: all the memory that solving takes. Use one a thread. */
#ifndef EQC_WORKSPACE_H
#define EQC_WORKSPACE_H

#include <eqc/system.h>

EQC_BEGIN_DECLS

typedef struct eqc_workspace eqc_workspace;

typedef enum {
    EQC_ISA_BEST,
    EQC_ISA_PORTABLE,
    EQC_ISA_AVX2,
    EQC_ISA_AVX512,
} eqc_isa;

/* One Newton iteration. Later releases may add members at the end. */
typedef struct {
    size_t row;
    unsigned iteration; /* from 1 */
    int safeguarded;    /* 0 on the vector path */
    double temperature; /* K */
    double residual;    /* the largest |ln(one side of a balance / the other)| */
} eqc_iteration;

typedef void eqc_trace_function(const eqc_iteration *iteration, void *data);

/* Sets `*workspace`, for the best instruction set; the system must outlive it. EQC_ERR_NO_MEMORY if
 * memory is short, and EQC_ERR_BAD_ARGUMENT if an argument is NULL. */
EQC_API eqc_status eqc_workspace_create(const eqc_system *system, eqc_workspace **workspace);

/* Forces an instruction set. EQC_ERR_UNSUPPORTED if the processor or the build lacks it. */
EQC_API eqc_status eqc_workspace_set_isa(eqc_workspace *workspace, eqc_isa isa);

/* The instruction set in use, never EQC_ISA_BEST. */
EQC_API eqc_isa eqc_workspace_isa(const eqc_workspace *workspace);

/* Calls `function`, unless it is NULL, at every iteration. It must not use the workspace. */
EQC_API void eqc_workspace_set_trace(eqc_workspace *workspace, eqc_trace_function *function,
                                     void *data);

/* Why the last call that solved or certified with this workspace refused its arguments, as a
 * constant sentence that names the cause; NULL if it took them. Since: 1.1 */
EQC_API const char *eqc_workspace_refusal(const eqc_workspace *workspace);

/* Takes NULL too. */
EQC_API void eqc_workspace_free(eqc_workspace *workspace);

EQC_END_DECLS

#endif
