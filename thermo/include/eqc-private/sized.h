/* Callers' structs that start with their size, and so can grow. Not installed. */
#ifndef EQC_PRIVATE_SIZED_H
#define EQC_PRIVATE_SIZED_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/* The size that a struct had when `last` was its last member, without any padding after that. */
#define SIZE_UP_TO(type, last) (offsetof(type, last) + sizeof(((type *)0)->last))

static inline size_t stated_size(const void *sized)
{
    return *(const size_t *)sized;
}

/* Copies a caller's struct into one of today's, in which the members that the caller does not know
 * are zero. False if it is NULL, or smaller than in the first release that had it. */
static inline bool upgrade_struct(void *ours, size_t our_size, const void *theirs,
                                  size_t first_size)
{
    if (!theirs || stated_size(theirs) < first_size)
        return false;
    if (stated_size(theirs) >= our_size) {
        memcpy(ours, theirs, our_size);
    } else {
        memset(ours, 0, our_size);
        memcpy(ours, theirs, stated_size(theirs));
    }
    if (stated_size(theirs) != our_size)
        memcpy(ours, &our_size, sizeof our_size);
    return true;
}

#endif
