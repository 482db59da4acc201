/* The totals of a group's feed. */
#ifndef EQC_LOAD_H
#define EQC_LOAD_H

#include "group.h"
#include "solve/feed_lanes.h"

INLINE void load_feed(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;
    const int n = ELEMENTS(tables);
    vec totals[CAPACITY] = {0}, mass = splat(0), electrons = splat(0), gross_charge = splat(0);
    mask valid = ~no_lanes();
    FOR_REACTANTS (i, feed, &job->request->amounts, &self->rows) {
        const reactant *entry = &feed->reactants[i];
        const vec amount = load_column(&job->request->amounts, (size_t)i, &self->rows);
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
