/* Memory in amounts that a file decides. GLib would abort where these give NULL. */
#ifndef EQC_SCRATCH_H
#define EQC_SCRATCH_H

#include <glib.h>

/* Pieces that are freed together. */
typedef struct {
    struct scratch_block *blocks;
    char *next;
    size_t left;
} scratch;

/* Zeroed, and aligned for pointers and doubles. */
void *eqc_scratch_take(scratch *self, size_t size);
#define SCRATCH_NEW(self, type, count) ((type *)eqc_scratch_take(self, (count) * sizeof(type)))

char *eqc_scratch_copy(scratch *self, const char *text);

void eqc_scratch_clear(scratch *self);

/* A growing array, whose items are for g_free(). */
typedef struct {
    void *items;
    size_t count, capacity;
} try_array;

gboolean eqc_try_append(try_array *self, const void *item, size_t size);
#define TRY_APPEND(self, item) eqc_try_append(self, &(item), sizeof(item))

#endif
