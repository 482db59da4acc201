/* A workspace: the block, and all that the solvers need to fill it. */
#ifndef EQC_WORKSPACE_INTERNAL_H
#define EQC_WORKSPACE_INTERNAL_H

#include "safeguarded/search.h"
#include "vector/kernel.h"

struct eqc_workspace {
    const eqc_system *system;
    eqc_isa isa;
    kernel_function *kernel;           /* NULL if the system has no vector path */
    state_block *block, *second_block; /* the latter is for a tube's other gas */
    void *lane_memory; /* for whichever of the kernel and the frozen solver is running */
    tracer tracer;
    bound_feed feed;
    eqc_feed other_feeds[2]; /* a tube's, as they were accepted */
    state_search search;
    const char *refusal; /* why the last call's arguments were refused, or NULL */
    void *memory, *unzeroed_memory;
};

#endif
