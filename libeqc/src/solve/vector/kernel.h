/* The vector kernel: one state a lane. kernel.c is compiled for each instruction set, and for each
 * small number of elements so that the Newton system stays in registers. */
#ifndef EQC_KERNEL_H
#define EQC_KERNEL_H

#include "model/feed.h"
#include "solve/request.h"
#include "solve/tracer.h"
#include "tables.h"

enum {
    KERNEL_FIXED_SIZES = 5, /* element counts with a kernel of their own */
    KERNEL_SPECIES_VECTORS = 5,
    KERNEL_MAX_GROUPS = 8, /* vectors whose iterations are interleaved, to hide their latency */
};

typedef struct {
    const vector_tables *tables;
    const block_request *request; /* with no hold */
    const bound_feed *feed;
    const tracer *tracer;
    state_block *block;
    void *memory;
} kernel_job;

/* Fills in the rows that it can vouch for, and counts every row's iterations. Returns the others.
 */
typedef row_set kernel_function(const kernel_job *job, row_set rows);

/* As many groups as leave the species' arrays in the first-level cache. */
static inline int kernel_group_count(const vector_tables *tables)
{
    return tables->species_count <= 24 ? KERNEL_MAX_GROUPS : tables->species_count <= 48 ? 2 : 1;
}

/* A bound on the size of a group, in vectors, without its species. */
#define KERNEL_GROUP_VECTORS(elements) (((elements) + 2) * ((elements) + 3) + 7 * (elements) + 52)

size_t eqc_kernel_memory_size(const vector_tables *tables);

kernel_function *eqc_kernel_choose(const vector_tables *tables, eqc_isa isa);

#endif
