#ifndef EQC_WORKSPACE_INTERNAL_H
#define EQC_WORKSPACE_INTERNAL_H

#include "model/feed.h"
#include "solve/safeguarded/search.h"
#include "solve/vector/kernel.h"

struct eqc_workspace {
    const eqc_system *system;
    eqc_isa isa;
    kernel_function *kernel; /* NULL if the system has no vector path */
    void *kernel_memory;
    tracer tracer;
    bound_feed feed;
    state_search search;
    /* Kept between the solves of one flow. */
    double *flow_potentials, *flow_composition;
    void *memory;
};

#endif
