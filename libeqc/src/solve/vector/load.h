/* The totals of a group's feed. */
#ifndef EQC_LOAD_H
#define EQC_LOAD_H

#include "group.h"
#include "solve/feed_lanes.h"

/* Puts any totals that the caller gives in place of the feed's own, and shifts them as the
 * constraints' coefficients are. `atoms` is in the system's counts. */
OUT_OF_LINE void load_constraints(const kernel_job *job, group *self, vec moles, vec atoms,
                                  vec *totals)
{
    const eqc_column *given = &job->request->constraint_totals;
    FOR_RANGE (j, 0, ELEMENTS(job->tables)) {
        const kernel_element *element = &job->tables->elements[j];
        if (!element->is_constraint)
            continue;
        if (given->data) {
            const vec total = load_column(
                given, (size_t)(element->balance - job->feed->system->element_count), &self->rows);
            totals[j] =
                choose(at_most(total, splat(INFINITY)), total * element->scale * moles, totals[j]);
        }
        totals[j] += element->shift * atoms;
        self->valid_feed &= within(totals[j], 0, LARGEST_GIVEN);
    }
}

/* Scales the totals to one mole of atoms. */
INLINE void scale_feed(const kernel_job *job, group *self, vec moles, vec *totals)
{
    const vector_tables *tables = job->tables;
    lane_feed *feed = &self->feed;
    vec atoms = splat(0), counts = splat(0), fuel = splat(0);
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        const kernel_element *element = &tables->elements[j];
        if (element->is_constraint)
            continue;
        counts += totals[j];
        if (element->divisor != 1)
            totals[j] /= element->divisor;
        atoms += totals[j];
        fuel += totals[j] * element->valence;
    }
    if (tables->has_constraints)
        load_constraints(job, self, moles, counts, totals);
    const vec scale = feed->scale = 1 / atoms;
    mask valid = self->valid_feed & less(splat(0), atoms);
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        const mask absent = at_most(totals[j], splat(0));
        feed->totals[j] = totals[j] * scale;
        feed->absent[j] = choose(absent, splat(1), splat(0));
        /* NOWHERE times a small fraction of an atom would not remove a species. */
        valid &= (tables->has_fractions ? no_lanes() : absent) |
                 less(splat(KERNEL_SMALLEST), feed->totals[j]);
    }
    feed->fuel = tables->burns ? fuel * scale : splat(0);
    feed->mass *= scale;
    feed->electrons *= scale;
    feed->gross_charge *= scale;
    self->valid_feed = valid;
}

INLINE void load_feed(const kernel_job *job, group *self)
{
    const vector_tables *tables = job->tables;
    const bound_feed *feed = job->feed;

    const int n = ELEMENTS(tables);
    vec totals[CAPACITY], all_moles = splat(0), mass = splat(0), electrons = splat(0),
                          gross_charge = splat(0);
    FOR_RANGE (j, 0, n)
        totals[j] = splat(0);
    mask valid = ~no_lanes();
    feed_square square;
    FOR_REACTANTS (i, square, feed, &job->request->amounts, &self->rows) {
        const reactant *entry = &feed->reactants[i];
        const vec amount = amount_in(&square, i);
        const mask nothing = is_zero(amount);

        valid &= entry->foreign ? nothing
                                : nothing | within(amount, KERNEL_SMALLEST, 1 / KERNEL_SMALLEST);
        const vec moles = moles_of(feed, i, amount);
        all_moles += moles;
        mass += moles * entry->molar_mass;
        FOR_RANGE (j, 0, n)
            totals[j] += moles * entry->formula[tables->elements[j].balance];
        if (tables->has_ions) {
            const double count = entry->formula[tables->elements[n].balance];
            electrons += moles * count;
            gross_charge += moles * fabs(count);
        }
    }
    self->feed.mass = mass;
    self->feed.electrons = electrons;
    self->feed.gross_charge = gross_charge;
    self->valid_feed = valid;
    scale_feed(job, self, all_moles, totals);
}

#endif
