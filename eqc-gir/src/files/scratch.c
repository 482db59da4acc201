#include "scratch.h"

#include <string.h>

enum {
    BLOCK_SIZE = 1 << 16,
    ALIGNMENT = 8
};

struct scratch_block {
    struct scratch_block *next;
    double bytes[];
};

void *eqc_scratch_take(scratch *self, size_t size)
{
    size = (MAX(size, 1) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > self->left) {
        const gboolean is_large = size > BLOCK_SIZE / 8; /* and so gets a block of its own */
        struct scratch_block *block = g_try_malloc0(sizeof *block + (is_large ? size : BLOCK_SIZE));
        if (!block)
            return NULL;
        block->next = self->blocks;
        self->blocks = block;
        if (is_large)
            return block->bytes;
        self->next = (char *)block->bytes;
        self->left = BLOCK_SIZE;
    }
    self->next += size;
    self->left -= size;
    return self->next - size;
}

char *eqc_scratch_copy(scratch *self, const char *text)
{
    char *copy = eqc_scratch_take(self, strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

void eqc_scratch_clear(scratch *self)
{
    while (self->blocks) {
        struct scratch_block *next = self->blocks->next;
        g_free(self->blocks);
        self->blocks = next;
    }
    *self = (scratch){0};
}

gboolean eqc_try_append(try_array *self, const void *item, size_t size)
{
    if (self->count == self->capacity) {
        const size_t capacity = self->capacity + self->capacity / 2 + 16;
        void *items = g_try_realloc_n(self->items, capacity, size);
        if (!items)
            return FALSE;
        self->items = items;
        self->capacity = capacity;
    }
    memcpy((char *)self->items + size * self->count++, item, size);
    return TRUE;
}
