/* The vector kernel: one state a lane. kernel.c is compiled for each instruction set: for each
 * small number of elements, so that the Newton system stays in registers, and once for any number.
 */
#ifndef EQC_KERNEL_H
#define EQC_KERNEL_H

#include "model/feed.h"
#include "solve/request.h"
#include "solve/tracer.h"
#include "tables.h"

enum {
    KERNEL_MAX_GROUPS = 8, /* vectors whose iterations are interleaved, to hide their latency */
    KERNEL_GAS_VECTORS = 5,
    KERNEL_RUN_VECTORS = 2,
    MOST_REBASED = 16, /* elements; with more, a basis would be too much for a small stack */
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

/* As many groups as leave their arrays in the first-level cache. */
static inline int kernel_group_count(const vector_tables *tables)
{
    const int size = tables->gas_count +
                     (tables->element_count > KERNEL_FIXED_SIZES ? 2 * tables->element_count : 0);
    return size <= 25 ? KERNEL_MAX_GROUPS : size <= 48 ? 4 : 1;
}

/* Bounds, in vectors, on the Newton system, on a group and on its phases' state. `fixed` is the
 * kernel's number of elements, or 0, and `capacity` the most that it takes. */
#define KERNEL_MATRIX_VECTORS(elements) (((elements) + 2) * ((elements) + 3))
#define KERNEL_GROUP_VECTORS(fixed, capacity) (KERNEL_MATRIX_VECTORS(fixed) + 7 * (capacity) + 54)
#define KERNEL_PHASE_SET_VECTORS(capacity) (3 * (capacity) * ((capacity) + 9) + 24)

#define KERNEL_BASIS_VECTORS(elements) ((size_t)((elements) + 2) * ((elements) + 4))

/* In either kind of kernel. */
static inline int run_room(const vector_tables *tables)
{
    return tables->has_many_gases ? tables->run_count + KERNEL_FIXED_SIZES : 0;
}

/* What one group takes in all. */
static inline size_t kernel_group_vectors(const vector_tables *tables, int fixed)
{
    const int capacity = fixed ? fixed : KERNEL_MAX_ELEMENTS;
    int vectors = KERNEL_GROUP_VECTORS(fixed, capacity) + KERNEL_GAS_VECTORS * tables->gas_count;
    vectors += KERNEL_RUN_VECTORS * run_room(tables);
    if (!fixed)
        vectors += KERNEL_MATRIX_VECTORS(tables->element_count);
    if (tables->phase_count)
        vectors += KERNEL_PHASE_SET_VECTORS(capacity);
    return (size_t)vectors + KERNEL_BASIS_VECTORS(fixed ? fixed : MOST_REBASED);
}

size_t eqc_kernel_memory_size(const vector_tables *tables);
kernel_function *eqc_kernel_choose(const vector_tables *tables, eqc_isa isa);

#endif
