/* Asking early for the caller's memory, so that it arrives while an iteration runs. The processor
 * can wait for only so many lines at once, so they are asked for a few at a time. */
#ifndef EQC_PREFETCH_H
#define EQC_PREFETCH_H

#include <stddef.h>

enum {
    PREFETCH_SPANS = 16
};

typedef struct {
    const char *start, *end;
} prefetch_span;

/* What is still to be asked for. The last span comes first. */
typedef struct {
    prefetch_span spans[PREFETCH_SPANS];
    int count;
} prefetch_plan;

static inline void plan_rows(prefetch_plan *plan, const void *data, ptrdiff_t stride, size_t row,
                             size_t count)
{
    enum {
        WIDEST_ROW =
            256 /* bytes; a wider row takes so long to solve that its memory is no matter */
    };
    if (!data || stride <= 0 || stride > WIDEST_ROW || plan->count == PREFETCH_SPANS)
        return;
    const char *start = (const char *)data + (ptrdiff_t)row * stride;
    plan->spans[plan->count++] = (prefetch_span){start, start + (ptrdiff_t)count * stride};
}

/* The plan may be NULL. A block's span is a whole number of these helpings. */
static inline void prefetch_some(prefetch_plan *plan)
{
    enum {
        CACHE_LINE = 64,
        LINES = 8,
        TO_SECOND_LEVEL = 2, /* the first level is the iteration's */
    };
    if (!plan || !plan->count)
        return;
    prefetch_span *span = &plan->spans[plan->count - 1];
    for (int line = 0; line < LINES; line++, span->start += CACHE_LINE)
        __builtin_prefetch(span->start, 0, TO_SECOND_LEVEL);
    plan->count -= span->start >= span->end;
}

#endif
