#include "name_index.h"

#include "text.h"

#include <stdlib.h>

bool eqc_index_reserve(name_index *index, size_t count)
{
    *index = (name_index){malloc((count + 1) * sizeof(name_entry)), 0};
    return index->entries != NULL;
}

static int compare_spellings(const char *a, const char *b)
{
    const int order = eqc_compare_folded(a, b);
    return order ? order : strcmp(a, b);
}

static int compare_entries(const void *a, const void *b)
{
    const name_entry *first = a, *second = b;
    const int order = compare_spellings(first->name, second->name);
    return order ? order : (first->place > second->place) - (first->place < second->place);
}

void eqc_index_sort(name_index *index)
{
    qsort(index->entries, index->count, sizeof(name_entry), compare_entries);
}

static size_t first_not_before(const name_index *index, const char *name,
                               int compare(const char *, const char *))
{
    size_t low = 0, high = index->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (compare(index->entries[middle].name, name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const name_entry *eqc_index_find(const name_index *index, const char *name)
{
    const size_t rank = first_not_before(index, name, compare_spellings);
    const bool found = rank < index->count && strcmp(index->entries[rank].name, name) == 0;
    return found ? &index->entries[rank] : NULL;
}

name_index eqc_index_namesakes(const name_index *index, const char *name)
{
    const size_t first = first_not_before(index, name, eqc_compare_folded);
    size_t count = 0;
    while (first + count < index->count && count < MAX_NAMESAKES &&
           eqc_compare_folded(index->entries[first + count].name, name) == 0)
        count++;
    return (name_index){count ? index->entries + first : NULL, count};
}
