/* Asking early for the caller's memory, so that it arrives while an iteration runs. */
#ifndef EQC_PREFETCH_H
#define EQC_PREFETCH_H

#include <stddef.h>

enum {
    PREFETCH_SPANS = 8,
    PREFETCH_TURNS = 2, /* the processor can wait for only so many lines at once */
};

typedef struct {
    const char *start, *end;
} prefetch_span;

typedef struct {
    prefetch_span spans[PREFETCH_TURNS][PREFETCH_SPANS];
    int counts[PREFETCH_TURNS];
} prefetch_plan;

static inline void plan_rows(prefetch_plan *plan, int turn, const void *data, ptrdiff_t stride,
                             size_t row, size_t count)
{
    enum {
        WIDEST_ROW =
            256 /* bytes; a wider row takes so long to solve that its memory is no matter */
    };
    if (!data || stride <= 0 || stride > WIDEST_ROW || plan->counts[turn] == PREFETCH_SPANS)
        return;
    const char *start = (const char *)data + (ptrdiff_t)row * stride;
    plan->spans[turn][plan->counts[turn]++] =
        (prefetch_span){start, start + (ptrdiff_t)count * stride};
}

static inline void prefetch_turn(const prefetch_plan *plan, int turn)
{
    enum {
        CACHE_LINE = 64,
        TO_SECOND_LEVEL = 2, /* the first level is the iteration's */
    };
    for (int i = 0; i < plan->counts[turn]; i++)
        for (const char *at = plan->spans[turn][i].start; at < plan->spans[turn][i].end;
             at += CACHE_LINE)
            __builtin_prefetch(at, 0, TO_SECOND_LEVEL);
}

#endif
