/* A frozen composition in lanes. Between two breakpoints it has one fit, as a species does: the sum
 * of its species' fits, each times its moles. */
#ifndef EQC_FROZEN_COMPOSITION_H
#define EQC_FROZEN_COMPOSITION_H

#include "frozen.h"
#include "solve/feed_lanes.h"
#include "state/block_lanes.h"
#include "state/lane_fits.h"

#include <float.h>

typedef struct {
    vec mass, moles, gas_moles;
    vec fit[FIT_COEFFICIENTS], t_min, t_max; /* it holds above t_min, and up to t_max */
    mask valid;
    const bound_feed *feed; /* NULL for a block's products */
    const eqc_system *system;
    /* The reactants, or the system's species, that some lane has. */
    int count, *places;
    vec *amounts;
} composition;

INLINE bool is_condensed(const composition *self, int k)
{
    return self->feed ? self->feed->reactants[self->places[k]].condensed
                      : self->system->members[self->places[k]].condensed;
}

INLINE reactant_fits fits_of(const composition *self, int k)
{
    return self->feed && self->feed->source.species
               ? eqc_feed_fits(self->feed, self->places[k])
               : fits_of_member(&self->system->members[self->places[k]]);
}

INLINE void count_moles(composition *self)
{
    vec moles = splat(0), gas_moles = splat(0);
    for (int k = 0; k < self->count; k++) {
        moles += self->amounts[k];
        if (!is_condensed(self, k))
            gas_moles += self->amounts[k];
    }
    self->moles = moles;
    self->gas_moles = gas_moles;
}

/* Amounts are scaled by a power of two so that the largest is near 1. */
INLINE void load_reactants(composition *self, const eqc_column *amounts, const lane_rows *rows)
{
    const bound_feed *feed = self->feed;
    vec largest = splat(0), mass = splat(0);
    mask valid = ~no_lanes();
    int count = 0;
    FOR_REACTANTS (i, feed, amounts, rows) {
        const vec amount = load_column(amounts, (size_t)i, rows);
        if (!any(~is_zero(amount)))
            continue;
        valid &= feed->reactants[i].unsound ? is_zero(amount) : within(amount, 0, DBL_MAX);
        largest = vec_max(amount, largest);
        self->places[count] = i;
        self->amounts[count++] = amount;
    }
    const vec scale = 1 / power_of_two_below(vec_max(largest, splat(DBL_MIN)));
    const bool by_mass = feed->source.unit == EQC_MASSES;
    for (int k = 0; k < count; k++) {
        const double molar_mass = feed->reactants[self->places[k]].molar_mass;
        self->amounts[k] = self->amounts[k] * scale * (by_mass ? 1 / molar_mass : 1);
        mass += self->amounts[k] * molar_mass;
    }
    self->count = count;
    self->mass = mass;
    self->valid = valid & less(splat(0), largest);
    count_moles(self);
}

INLINE void load_products(composition *self, const state_block *block, const lane_rows *rows)
{
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    int count = 0;
    for (int s = 0; s < self->system->species_count; s++) {
        self->places[count] = s;
        self->amounts[count] = load_species(&amounts, s);
        count += any(less(splat(0), self->amounts[count]));
    }
    self->count = count;
    self->mass = load_rows(block->mass, rows);
    self->valid = ~no_lanes();
    count_moles(self);
}

/* The fit that holds at a temperature, and the temperature above which it does. */
INLINE const eqc_fit *fit_at(const reactant_fits *fits, double t, double *from)
{
    const eqc_fit *fit = fits->below;
    *from = 0;
    for (size_t i = 0; t > fit->t_max; i++) {
        *from = fit->t_max;
        fit = i < fits->count ? &fits->own[i] : fits->above;
    }
    return fit;
}

/* Sums the fits that hold at `t`, for those of the lanes whose own temperatures they hold at too,
 * and returns these. Adding a zero changes no bit, so no lane's sum depends on another's. A
 * reactant with no fits makes its lanes invalid. */
OUT_OF_LINE mask sum_fits_at(composition *self, double t, vec temperatures, mask lanes)
{
    vec sums[FIT_COEFFICIENTS], t_min = splat(0), t_max = splat(INFINITY);
    UNROLLED
    for (int c = 0; c < FIT_COEFFICIENTS; c++)
        sums[c] = splat(0);
    for (int k = 0; k < self->count; k++) {
        const reactant_fits fits = fits_of(self, k);
        const vec moles = self->amounts[k];
        const mask present = less(splat(0), moles);
        if (fits.count == 0) {
            self->valid &= ~present;
            continue;
        }
        double from;
        const eqc_fit *fit = fit_at(&fits, t, &from);
        UNROLLED
        for (int c = 0; c < FIT_COEFFICIENTS - 1; c++)
            sums[c] += moles * fit->a[c];
        sums[8] += moles * (fit->a[8] + fits.entropy_shift);
        t_min = choose(present, vec_max(t_min, splat(from)), t_min);
        t_max = choose(present, vec_min(t_max, splat(fit->t_max)), t_max);
    }
    lanes &= less(t_min, temperatures) & at_most(temperatures, t_max);
    UNROLLED
    for (int c = 0; c < FIT_COEFFICIENTS; c++)
        self->fit[c] = choose(lanes, sums[c], self->fit[c]);
    self->t_min = choose(lanes, t_min, self->t_min);
    self->t_max = choose(lanes, t_max, self->t_max);
    return lanes;
}

/* Brings the mixture's fit up to date. The temperatures are positive, or NaN. */
INLINE void renew_fit(composition *self, vec temperatures)
{
    mask stale = at_most(temperatures, self->t_min) | less(self->t_max, temperatures);
    while (any(stale))
        stale &=
            ~sum_fits_at(self, temperatures[__builtin_ctz(lane_bits(stale))], temperatures, stale);
}

/* Over R. */
INLINE vec entropy_of_mixing(const composition *self)
{
    vec entropy = self->gas_moles * vec_log(vec_max(self->gas_moles, splat(DBL_MIN)));
    for (int k = 0; k < self->count; k++)
        if (!is_condensed(self, k))
            entropy -= self->amounts[k] * vec_log(vec_max(self->amounts[k], splat(DBL_MIN)));
    return entropy;
}

/* A reactant that is not among the system's species has no amount in the block. */
INLINE void store_reactants(const composition *self, state_block *block, const lane_rows *rows)
{
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    for (int s = 0; s < self->system->species_count; s++)
        store_species(&amounts, s, splat(0));
    for (int k = 0; k < self->count; k++) {
        const int s = self->feed->reactants[self->places[k]].member;
        if (s >= 0)
            store_species(&amounts, s, load_species(&amounts, s) + self->amounts[k]);
    }
}

#endif
