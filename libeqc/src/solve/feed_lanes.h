/* Reading a caller's feed into lanes. */
#ifndef EQC_FEED_LANES_H
#define EQC_FEED_LANES_H

#include "base/lanes/lane_rows.h"
#include "model/feed.h"

/* A bit for each of the LANES reactants from `first` that these rows may hold. Most of a long feed
 * is zeros, which are quicker to find along the rows than across them. */
INLINE unsigned reactants_in_use(const bound_feed *feed, const eqc_column *amounts,
                                 const lane_rows *rows, int first)
{
    if (feed->count < LANES || item_bytes(amounts->item_stride) != sizeof(double))
        return first_lanes(feed->count - first);
    const int start = first + LANES <= feed->count ? first : feed->count - LANES;
    vec_bits seen = {0};
    for (int lane = 0; lane < rows->count; lane++)
        seen |= (vec_bits)load_vec(column_at(amounts, rows->of_lane[lane], (size_t)start));
    return lane_bits(~is_zero((vec)seen)) >> (first - start);
}

#define FOR_REACTANTS(i, feed, amounts, rows)                                                      \
    for (int first_ = 0; first_ < (feed)->count; first_ += LANES)                                  \
        for (int left_ = (int)reactants_in_use(feed, amounts, rows, first_), (i);                  \
             left_ && ((i) = first_ + __builtin_ctz((unsigned)left_), true); left_ &= left_ - 1)

INLINE vec moles_of(const bound_feed *feed, int index, vec amount)
{
    return feed->source.unit == EQC_MASSES ? amount / feed->reactants[index].molar_mass : amount;
}

#endif
