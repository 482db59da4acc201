/* Reading the caller's columns into lanes. */
#ifndef EQC_LOAD_H
#define EQC_LOAD_H

#include "group.h"

/* `row` is that of the group's offset. */
INLINE vec load_lanes(const eqc_column *column, size_t row, size_t item, const group *self)
{
    const double *start = column_at(column, row, item);
    const ptrdiff_t stride = self->count > 1 || self->scattered ? column->stride : 0;
    vec values;
    if (stride == 0)
        return splat(*start);
    if (stride == sizeof(double) && is_plain(self)) {
        memcpy(&values, start, sizeof values);
        return values;
    }
    values = splat(0);
    if (is_plain(self)) {
        UNROLLED
        for (int lane = 0; lane < LANES; lane++)
            values[lane] = *(const double *)((const char *)start + lane * stride);
        return values;
    }
    for (int lane = 0; lane < LANES; lane++)
        values[lane] = *(const double *)((const char *)start + place_of(self, lane) * stride);
    return values;
}

/* A bit for each of the LANES reactants from `first` that these rows may hold. Most of a long feed
 * is zeros, which are quicker to find along the rows than across them. */
INLINE unsigned reactants_in_use(const bound_feed *feed, size_t row, const group *self, int first)
{
    const eqc_column *amounts = &feed->source->amounts;
    if (feed->count < LANES || item_bytes(amounts->item_stride) != sizeof(double))
        return first_lanes(feed->count - first);
    const int start = first + LANES <= feed->count ? first : feed->count - LANES;
    vec_bits seen = {0};
    for (int lane = 0; lane < self->count; lane++) {
        vec_bits bits;
        memcpy(&bits, column_at(amounts, row + (size_t)place_of(self, lane), (size_t)start),
               sizeof bits);
        seen |= bits;
    }
    return lane_bits(~is_zero((vec)seen)) >> (first - start);
}

#define FOR_REACTANTS(i, feed, row, self)                                                          \
    for (int first_ = 0; first_ < (feed)->count; first_ += LANES)                                  \
        for (int left_ = (int)reactants_in_use(feed, row, self, first_), (i);                      \
             left_ && ((i) = first_ + __builtin_ctz((unsigned)left_), true); left_ &= left_ - 1)

INLINE vec moles_of(const bound_feed *feed, int index, vec amount)
{
    return feed->source->unit == EQC_MASSES ? amount / feed->reactants[index].molar_mass : amount;
}

INLINE void load_feed(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;
    const size_t row = job->first_row + self->offset;
    const int n = ELEMENTS(tables);
    vec totals[CAPACITY] = {0}, mass = splat(0), electrons = splat(0), gross_charge = splat(0);
    mask valid = ~no_lanes();
    FOR_REACTANTS (i, feed, row, self) {
        const reactant *entry = &feed->reactants[i];
        const vec amount = load_lanes(&feed->source->amounts, row, (size_t)i, self);
        const mask nothing = is_zero(amount);
        if (!any(~nothing))
            continue;
        valid &= entry->foreign ? nothing
                                : nothing | within(amount, KERNEL_SMALLEST, 1 / KERNEL_SMALLEST);
        const vec moles = moles_of(feed, i, amount);
        mass += moles * entry->molar_mass;
        FOR_RANGE (j, 0, n)
            totals[j] += moles * entry->formula[tables->balances[j]];
        if (tables->has_ions) {
            electrons += moles * entry->formula[n];
            gross_charge += moles * fabs(entry->formula[n]);
        }
    }
    vec atoms = splat(0), fuel = splat(0);
    FOR_RANGE (j, 0, n) {
        atoms += totals[j];
        fuel += totals[j] * tables->valences[j];
    }
    lane_feed *result = &self->feed;
    const vec scale = result->scale = 1 / atoms;
    FOR_RANGE (j, 0, n) {
        const mask absent = at_most(totals[j], splat(0));
        result->totals[j] = totals[j] * scale;
        result->absent[j] = choose(absent, splat(1), splat(0));
        /* NOWHERE times a small fraction of an atom would not remove a species. */
        valid &= (tables->has_fractions ? no_lanes() : absent) |
                 less(splat(KERNEL_SMALLEST), result->totals[j]);
    }
    result->fuel = tables->burns ? fuel * scale : splat(0);
    result->mass = mass * scale;
    result->electrons = electrons * scale;
    result->gross_charge = gross_charge * scale;
    self->valid_feed = valid & less(splat(0), atoms);
}

#endif
