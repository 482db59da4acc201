/* Moving rows of a block into the lanes of a vector, and back. */
#ifndef EQC_LANE_ROWS_H
#define EQC_LANE_ROWS_H

#include "base/columns.h"
#include "base/rows.h"
#include "lanes.h"

/* The rows in a vector's lanes. Lanes beyond the last repeat it. */
typedef struct {
    int16_t of_lane[LANES];
    int count;
    bool adjacent; /* they fill the vector, in order, from a multiple of LANES */
} lane_rows;

/* That of a call for one state. Code that is given this constant sheds all its other cases. */
static const lane_rows LONE_ROW = {.count = 1};

INLINE lane_rows adjacent_rows(int first)
{
    lane_rows rows = {.count = LANES, .adjacent = true};
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        rows.of_lane[lane] = (int16_t)(first + lane);
    return rows;
}

/* Takes a vector's worth of rows out of a set that is not empty: adjacent ones while there are any.
 */
INLINE lane_rows take_rows(row_set *rows)
{
    row_set starts = *rows;
    if (!(starts & (starts - 1))) {
        lane_rows one = {.count = 1};
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            one.of_lane[lane] = (int16_t)__builtin_ctzll(starts);
        *rows = 0;
        return one;
    }
    UNROLLED
    for (int width = 1; width < LANES; width *= 2)
        starts &= starts >> width;
    starts &= UINT64_MAX / first_lanes(LANES); /* a bit at each multiple of LANES */

    if (starts) {
        const int first = __builtin_ctzll(starts);
        *rows &= ~((row_set)first_lanes(LANES) << first);
        return adjacent_rows(first);
    }
    lane_rows taken = {0};
    for (; *rows && taken.count < LANES; *rows &= *rows - 1)
        taken.of_lane[taken.count++] = (int16_t)__builtin_ctzll(*rows);
    for (int lane = taken.count; lane < LANES; lane++)
        taken.of_lane[lane] = taken.of_lane[lane - 1];
    return taken;
}

/* The rows of some of the lanes, which are given as bits. */
INLINE row_set rows_of_lanes(const lane_rows *rows, unsigned lanes)
{
    if (rows->adjacent)
        return (row_set)lanes << rows->of_lane[0];
    row_set set = 0;
    for (lanes &= first_lanes(rows->count); lanes; lanes &= lanes - 1)
        set |= row_bit(rows->of_lane[__builtin_ctz(lanes)]);
    return set;
}

/* Unlike memcpy(), this tells the compiler that only doubles change. */
typedef double unaligned_vec __attribute__((vector_size(sizeof(vec)), aligned(1)));

INLINE vec load_vec(const void *place)
{
    return *(const unaligned_vec *)place;
}

INLINE void store_vec(void *place, vec values)
{
    *(unaligned_vec *)place = values;
}

/* One item of a caller's column, which starts at the block's first row. */
INLINE vec load_column(const eqc_column *column, size_t item, const lane_rows *rows)
{
    const char *start = (const char *)column_at(column, 0, item);
    const ptrdiff_t stride = column->stride;
    if (stride == 0 || rows->count == 1)
        return splat(*(const double *)(start + rows->of_lane[0] * stride));
    if (stride == sizeof(double) && rows->adjacent)
        return load_vec(start + rows->of_lane[0] * stride);
    vec values = splat(0);
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        values[lane] = *(const double *)(start + rows->of_lane[lane] * stride);
    return values;
}

/* From and to an array with one value for each row of the block. */
INLINE vec load_rows(const double *values, const lane_rows *rows)
{
    return rows->adjacent ? load_vec(values + rows->of_lane[0])
                          : load_column(&(eqc_column){values, sizeof(double), 0}, 0, rows);
}

INLINE void store_rows(double *values, const lane_rows *rows, vec lanes)
{
    if (rows->adjacent)
        store_vec(values + rows->of_lane[0], lanes);
    else if (rows->count == 1)
        values[rows->of_lane[0]] = lanes[0];
    else {
        UNROLLED
        for (int lane = LANES - 1; lane >= 0; lane--)
            values[rows->of_lane[lane]] = lanes[lane];
    }
}

#endif
