/* The vector kernel: one state a lane. kernel.c is compiled for each instruction set, and for each
 * small number of elements so that the Newton system stays in registers. */
#ifndef EQC_KERNEL_H
#define EQC_KERNEL_H

#include "model/feed.h"
#include "solve/tracer.h"
#include "state/outputs.h"
#include "tables.h"

enum {
    KERNEL_BLOCK = 64,      /* rows a call */
    KERNEL_FIXED_SIZES = 5, /* element counts with a kernel of their own */
    KERNEL_SPECIES_VECTORS = 5,
    KERNEL_MAX_GROUPS = 8, /* vectors whose iterations are interleaved, to hide their latency */
};

typedef struct {
    const vector_tables *tables;
    const eqc_problem *problem;
    eqc_pair pair;            /* with any hold resolved */
    eqc_column first, second; /* likewise, and starting at first_row */
    const bound_feed *feed;
    const output_list *outputs;
    const tracer *tracer;
    void *memory;
    size_t first_row, row_count;
} kernel_job;

/* Writes the outputs of the rows that it can vouch for, and the block's reports. Returns a bit for
 * each of the other rows. */
typedef uint64_t kernel_function(const kernel_job *job, eqc_report *reports);

/* As many groups as leave the species' arrays in the first-level cache. */
static inline int kernel_group_count(const vector_tables *tables)
{
    return tables->species_count <= 24 ? KERNEL_MAX_GROUPS : tables->species_count <= 48 ? 2 : 1;
}

/* A bound on the size of a group, in vectors, without its species. */
#define KERNEL_GROUP_VECTORS(elements) (((elements) + 2) * ((elements) + 3) + 7 * (elements) + 52)

size_t eqc_kernel_memory_size(const vector_tables *tables);
bool eqc_kernel_is_supported(eqc_isa isa);
kernel_function *eqc_kernel_choose(const vector_tables *tables, eqc_isa isa);

#endif
