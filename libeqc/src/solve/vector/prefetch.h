/* Asking early for the caller's memory, so that it arrives while the iteration runs. */
#ifndef EQC_PREFETCH_H
#define EQC_PREFETCH_H

#include "group.h"

enum {
    CACHE_LINE = 64,
    TO_SECOND_LEVEL = 2,  /* the first level is the iteration's */
    SPARSEST_ROWS = 4096, /* bytes; wider rows are mostly someone else's data */
};

INLINE void prefetch_rows(const double *data, ptrdiff_t stride, size_t row, size_t count)
{
    if (!data || stride <= 0 || stride > SPARSEST_ROWS)
        return;
    const char *place = (const char *)data + (ptrdiff_t)row * stride;
    for (ptrdiff_t left = (ptrdiff_t)count * stride; left > 0;
         left -= CACHE_LINE, place += CACHE_LINE)
        __builtin_prefetch(place, 0, TO_SECOND_LEVEL);
}

/* The inputs of the groups after these. */
INLINE void prefetch_inputs(const kernel_job *job, const group_list *groups)
{
    const eqc_problem *problem = job->problem;
    const size_t count = (size_t)groups->count * LANES,
                 row = job->first_row + groups->members[0]->offset + count;
    if (row + count > problem->count)
        return;
    const eqc_column *columns[] = {&problem->first,
                                   &problem->second,
                                   &problem->feed->amounts,
                                   &problem->guess_temperature,
                                   &problem->guess_density,
                                   &problem->guess_potentials,
                                   NULL};
    for (const eqc_column **column = columns; *column; column++)
        prefetch_rows((*column)->data, (*column)->stride, row, count);
}

INLINE void prefetch_outputs(const kernel_job *job, const group_list *groups)
{
    const size_t count = (size_t)groups->count * LANES,
                 row = job->first_row + groups->members[0]->offset;
    for (size_t i = 0; i < job->outputs->count && row + count <= job->problem->count; i++)
        prefetch_rows(job->outputs->items[i].data, job->outputs->items[i].stride, row, count);
}

/* Inputs and outputs take turns, because the processor can wait for only so many lines at once. */
INLINE void prefetch(const kernel_job *job, const group_list *groups, int iteration)
{
    if (job->row_count < KERNEL_BLOCK || groups->rebased)
        return;
    if (iteration == 0)
        prefetch_inputs(job, groups);
    if (iteration == 1)
        prefetch_outputs(job, groups);
}

#endif
