/* Finding things by name, as written or in any case. */
#ifndef EQC_NAME_INDEX_H
#define EQC_NAME_INDEX_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_NAMESAKES = 16 /* spellings of one name that are looked at */
};

typedef struct {
    const char *name;
    size_t place; /* in the array that is indexed */
} name_entry;

typedef struct {
    name_entry *entries; /* for free() */
    size_t count;
} name_index;

/* Makes an empty index with room for `count` names. False if memory is short. */
bool eqc_index_reserve(name_index *index, size_t count);

static inline void index_put(name_index *index, const char *name, size_t place)
{
    index->entries[index->count++] = (name_entry){name, place};
}

/* Must come between putting and finding. */
void eqc_index_sort(name_index *index);

/* The entry with exactly this name and the lowest place, or NULL. */
const name_entry *eqc_index_find(const name_index *index, const char *name);

/* The entries with this name in any case: at most MAX_NAMESAKES. */
name_index eqc_index_namesakes(const name_index *index, const char *name);

#endif
