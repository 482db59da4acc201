/* Many arrays in one allocation. Run the layout once to measure it, and again to place it. */
#ifndef EQC_ARENA_H
#define EQC_ARENA_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

enum {
    ARENA_ALIGNMENT = 64
}; /* a cache line, and the widest vector */

typedef struct {
    char *base; /* NULL while measuring */
    size_t used;
} arena;

static inline void *arena_take(arena *memory, size_t count, size_t size)
{
    void *start = memory->base ? memory->base + memory->used : NULL;
    memory->used += (count * size + ARENA_ALIGNMENT - 1) / ARENA_ALIGNMENT * ARENA_ALIGNMENT;
    return start;
}

#define ARENA_TAKE(memory, count, type) ((type *)arena_take(memory, count, sizeof(type)))

/* Allocates what was measured. Returns the block to free, or NULL. */
static inline void *arena_allocate(arena *memory, bool zeroed)
{
    const size_t size = memory->used + ARENA_ALIGNMENT;
    char *block = zeroed ? calloc(1, size) : malloc(size);
    if (block)
        *memory = (arena){block + (-(uintptr_t)block & (ARENA_ALIGNMENT - 1)), 0};
    return block;
}

#endif
