/* Reading a caller's feed into lanes. */
#ifndef EQC_FEED_LANES_H
#define EQC_FEED_LANES_H

#include "base/lanes/lane_rows.h"
#include "model/feed.h"

/* The amounts of up to LANES adjacent reactants. */
typedef struct {
    vec amounts[LANES];
    int first;       /* reactant */
    unsigned in_use; /* a bit for each that some lane has */
} feed_square;

/* Reads along the rows, and turns the square only if it is not all zeros, as most of a long feed
 * is. The last square overlaps the one before. */
INLINE void read_along_rows(feed_square *square, const bound_feed *feed, const eqc_column *amounts,
                            const lane_rows *rows, int first)
{
    square->first = first + LANES <= feed->count ? first : feed->count - LANES;
    const char *start = (const char *)(amounts->data + square->first);
    vec read[LANES];
    vec_bits seen = {0};
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        seen |= (vec_bits)(read[lane] = load_vec(start + rows->of_lane[lane] * amounts->stride));
    square->in_use = lane_bits(~is_zero((vec)seen)) & ~first_lanes(first - square->first);
    if (!square->in_use)
        return;
    transpose(read);
    UNROLLED
    for (int i = 0; i < LANES; i++)
        square->amounts[i] = read[i];
}

INLINE bool read_square(feed_square *square, const bound_feed *feed, const eqc_column *amounts,
                        const lane_rows *rows, int first)
{
    if (first >= feed->count)
        return false;
    if (feed->count >= LANES && item_bytes(amounts->item_stride) == sizeof(double)) {
        read_along_rows(square, feed, amounts, rows, first);
        return true;
    }
    square->first = first;
    square->in_use = 0;
    for (int i = 0; i < LANES && first + i < feed->count; i++) {
        square->amounts[i] = load_column(amounts, (size_t)first + (size_t)i, rows);
        square->in_use |= (unsigned)any(~is_zero(square->amounts[i])) << i;
    }
    return true;
}

/* Visits each reactant `i` that some lane has. `square` is the caller's feed_square. */
#define FOR_REACTANTS(i, square, feed, amounts, rows)                                              \
    for (int first_ = 0; read_square(&(square), feed, amounts, rows, first_); first_ += LANES)     \
        for (int left_ = (int)(square).in_use, (i);                                                \
             left_ && ((i) = (square).first + __builtin_ctz((unsigned)left_), true);               \
             left_ &= left_ - 1)

INLINE vec amount_in(const feed_square *square, int index)
{
    return square->amounts[index - square->first];
}

INLINE vec moles_of(const bound_feed *feed, int index, vec amount)
{
    return feed->source.unit == EQC_MASSES ? amount / feed->reactants[index].molar_mass : amount;
}

#endif
