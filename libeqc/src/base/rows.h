/* Sets of the rows of a block. */
#ifndef EQC_ROWS_H
#define EQC_ROWS_H

#include <stddef.h>
#include <stdint.h>

enum {
    BLOCK_ROWS = 64
};

/* Bit i stands for row i. */
typedef uint64_t row_set;

static inline row_set row_bit(int row)
{
    return (row_set)1 << row;
}

/* The first `count` rows, or all of them. */
static inline row_set first_rows(size_t count)
{
    return count < BLOCK_ROWS ? row_bit((int)count) - 1 : UINT64_MAX;
}

/* Visits the rows that are in the set when the loop starts. */
#define FOR_ROWS(row, rows)                                                                        \
    for (row_set left_##row = (rows), once_##row = 1; once_##row; once_##row = 0)                  \
        for (int(row); left_##row && ((row) = __builtin_ctzll(left_##row), 1);                     \
             left_##row &= left_##row - 1)

#endif
