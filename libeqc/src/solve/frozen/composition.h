/* A frozen composition in lanes. Between two breakpoints it has one fit, as a species does: the sum
 * of its species' fits, each times its moles. */
#ifndef EQC_FROZEN_COMPOSITION_H
#define EQC_FROZEN_COMPOSITION_H

#include "base/numeric.h"
#include "frozen.h"
#include "solve/feed_lanes.h"
#include "state/block_lanes.h"
#include "state/lane_fits.h"

#include <float.h>

/* A feed whose moles are this far from 1 is scaled. */
#define MOST_MOLES 1e30

typedef struct {
    vec mass, moles, gas_moles;
    vec fit[FIT_COEFFICIENTS], t_min, t_max; /* it holds above t_min, and up to t_max */
    mask valid;
    const eqc_system *system;
    const bound_feed *listed; /* NULL if it is made of the system's own species */
    /* The reactants, or the system's species, that some lane has. */
    int count, *places;
    vec *amounts;
} composition;

INLINE void sum_reactants(composition *self, const bound_feed *feed, const eqc_column *amounts,
                          const lane_rows *rows, vec scale)
{
    vec least = splat(0), mass = splat(0), all_moles = splat(0), gas_moles = splat(0);
    const bool by_mass = feed->source.unit == EQC_MASSES;
    int count = 0, *places = self->places;
    vec *kept = self->amounts;
    feed_square square;
    FOR_REACTANTS (i, square, feed, amounts, rows) {
        const reactant *entry = &feed->reactants[i];
        const vec amount = amount_in(&square, i);
        if (entry->lacks_properties) {
            least = choose(is_zero(amount), least, splat(-1));
            continue;
        }
        const vec moles = by_mass ? amount * scale * entry->per_mass : amount * scale;
        least = vec_min(amount, least);
        mass += moles * entry->molar_mass;
        all_moles += moles;
        if (!entry->condensed)
            gas_moles += moles;
        places[count] = i;
        kept[count++] = moles;
    }
    self->count = count;
    self->mass = mass;
    self->moles = all_moles;
    self->gas_moles = gas_moles;
    self->valid = at_most(splat(0), least) & within(all_moles, 1 / MOST_MOLES, MOST_MOLES);
}

/* Tries the lanes that were not valid again, scaled by a power of two. */
OUT_OF_LINE void rescale_reactants(composition *self, const bound_feed *feed,
                                   const eqc_column *amounts, const lane_rows *rows)
{
    vec largest = splat(DBL_MIN);
    feed_square square;
    FOR_REACTANTS (i, square, feed, amounts, rows)
        largest = vec_max(amount_in(&square, i), largest);
    sum_reactants(self, feed, amounts, rows,
                  choose(self->valid, splat(1), 1 / power_of_two_below(largest)));
}

INLINE void load_reactants(composition *self, const bound_feed *feed, const eqc_column *amounts,
                           const lane_rows *rows)
{
    self->listed = feed->source.species ? feed : NULL;
    self->valid = no_lanes();
    sum_reactants(self, feed, amounts, rows, splat(1));
    if (any(~self->valid))
        rescale_reactants(self, feed, amounts, rows);
}

INLINE void load_products(composition *self, const state_block *block, const lane_rows *rows)
{
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    vec all_moles = splat(0), gas_moles = splat(0);
    int count = 0;
    for (int s = 0; s < self->system->species_count; s++) {
        const vec moles = self->amounts[count] = load_species(&amounts, s);
        self->places[count] = s;
        count += any(less(splat(0), moles));
        all_moles += moles;
        if (!self->system->members[s].condensed)
            gas_moles += moles;
    }
    self->listed = NULL;
    self->count = count;
    self->mass = load_rows(block->mass, rows);
    self->moles = all_moles;
    self->gas_moles = gas_moles;
    self->valid = ~no_lanes();
}

/* Temperatures between which no fit changes, whichever species a lane has. */
typedef struct {
    double above, up_to;
} interval;

INLINE interval interval_at(const composition *self, double t)
{
    interval found = {0, INFINITY};
    if (self->listed) {
        for (int i = 0; i < self->listed->count; i++) {
            double from;
            const eqc_fit *fit = reactant_fit(&self->listed->listed_fits[i], t, &from);
            found = (interval){larger(found.above, from), smaller(found.up_to, fit->t_max)};
        }
        return found;
    }
    const breakpoint *point = self->system->breakpoints,
                     *end = point + self->system->breakpoint_count;
    for (; point < end && t > point->temperature; point++)
        found.above = point->temperature;
    found.up_to = point < end ? point->temperature : INFINITY;
    return found;
}

/* Adding a zero changes no bit, so no lane's sum depends on what another has. */
INLINE void sum_fits(const composition *self, bool is_listed, double t, vec *sums)
{
    UNROLLED
    for (int c = 0; c < FIT_COEFFICIENTS; c++)
        sums[c] = splat(0);
    for (int k = 0; k < self->count; k++) {
        const int place = self->places[k];
        const eqc_fit *fit = is_listed
                                 ? reactant_fit(&self->listed->listed_fits[place], t, &(double){0})
                                 : member_fit(&self->system->members[place], t);
        UNROLLED
        for (int c = 0; c < FIT_COEFFICIENTS; c++)
            sums[c] += self->amounts[k] * fit->a[c];
    }
}

/* Gives these lanes, whose temperatures are positive, the fits that hold there. */
OUT_OF_LINE void replace_fits(composition *self, vec temperatures, mask stale)
{
    while (any(stale)) {
        const double t = temperatures[__builtin_ctz(lane_bits(stale))];
        const interval range = interval_at(self, t);
        const mask lanes = stale & less(splat(range.above), temperatures) &
                           at_most(temperatures, splat(range.up_to));
        vec sums[FIT_COEFFICIENTS];
        if (self->listed)
            sum_fits(self, true, t, sums);
        else
            sum_fits(self, false, t, sums);
        UNROLLED
        for (int c = 0; c < FIT_COEFFICIENTS; c++)
            self->fit[c] = choose(lanes, sums[c], self->fit[c]);
        self->t_min = choose(lanes, splat(range.above), self->t_min);
        self->t_max = choose(lanes, splat(range.up_to), self->t_max);
        stale &= ~lanes;
    }
}

/* Brings the mixture's fit up to date. The temperatures are positive, or NaN. */
INLINE void renew_fit(composition *self, vec temperatures)
{
    const mask stale = at_most(temperatures, self->t_min) | less(self->t_max, temperatures);
    if (any(stale))
        replace_fits(self, temperatures, stale);
}

/* Over R. It also moves a listed reactant's entropy to the reference pressure. */
OUT_OF_LINE vec entropy_of_mixing(const composition *self)
{
    const vec per_mole = 1 / vec_max(self->gas_moles, splat(DBL_MIN));
    vec entropy = splat(0);
    for (int k = 0; k < self->count; k++) {
        const int place = self->places[k];
        if (self->listed ? self->listed->reactants[place].condensed
                         : self->system->members[place].condensed)
            continue;
        const double shift = self->listed ? self->listed->listed_fits[place].entropy_shift : 0;
        const vec fraction = vec_max(self->amounts[k] * per_mole, splat(DBL_MIN));
        entropy += self->amounts[k] * (shift - vec_log(fraction));
    }
    return entropy;
}

/* A reactant that is not among the system's species has no amount in the block. */
INLINE void store_reactants(const composition *self, state_block *block, const lane_rows *rows)
{
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    const int count = self->count, species_count = self->system->species_count;
    const vec *moles = self->amounts;
    if (!self->listed && count == species_count) {
        for (int s = 0; s < count; s++)
            store_species(&amounts, s, moles[s]);
        return;
    }
    for (int s = 0; s < species_count; s++)
        store_species(&amounts, s, splat(0));
    for (int k = 0; k < count; k++) {
        const int place = self->places[k],
                  s = self->listed ? self->listed->reactants[place].member : place;
        if (s >= 0)
            store_species(&amounts, s, load_species(&amounts, s) + moles[k]);
    }
}

#endif
