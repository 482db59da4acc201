/* Whether the data of a feed's reactants cover the temperatures that they are given. */
#include "base/columns.h"
#include "model/feed.h"
#include "model/watch.h"

#include <eqc-private/sized.h>
#include <eqc/review.h>
#include <math.h>

#define ROOM_TEMPERATURE 298.15 /* K, as is the next */
#define SAME_TEMPERATURE 3.0

/* The temperature nearest to a given one that a species' data cover. */
static double nearest_covered(const eqc_species *species, double temperature)
{
    size_t count;
    const eqc_fit *fits = eqc_species_fits(species, &count);
    if (count > 0)
        return fmin(fmax(temperature, fits[0].t_min), fits[count - 1].t_max);
    const double assigned = eqc_species_enthalpy_temperature(species);
    return assigned > 0 ? assigned : ROOM_TEMPERATURE;
}

static bool has_fits(const eqc_species *species)
{
    size_t count;
    eqc_species_fits(species, &count);
    return count > 0;
}

static const eqc_species *reactant_at(const eqc_system *system, const eqc_feed *feed, size_t i)
{
    return feed->species ? feed->species[i] : system->members[i].species;
}

static double own_temperature(const eqc_feed *feed, size_t i)
{
    return feed->temperatures ? feed->temperatures[i] : 0;
}

size_t eqc_review_feed(const eqc_system *system, const eqc_feed *given, size_t row,
                       double temperature, eqc_finding *findings, size_t room)
{
    eqc_feed feed;
    if (!system || !findings ||
        !upgrade_struct(&feed, sizeof feed, given, SIZE_UP_TO(eqc_feed, temperatures)) ||
        !feed.amounts.data)
        return 0;
    feed.temperatures = temperatures_in_row(&feed, row);
    const size_t reactants = feed.species ? feed.count : (size_t)system->species_count;
    /* The row's temperature is for the reactants that can take one, unless there are none. */
    bool is_spoken_for = fabs(temperature - ROOM_TEMPERATURE) <= SAME_TEMPERATURE;
    double total = 0;
    for (size_t i = 0; i < reactants; i++) {
        const double amount = *column_at(&feed.amounts, row, i);
        const eqc_species *species = reactant_at(system, &feed, i);
        total += amount;
        if (amount > 0 && own_temperature(&feed, i) == 0)
            is_spoken_for |= has_fits(species) || fabs(nearest_covered(species, temperature) -
                                                       temperature) <= SAME_TEMPERATURE;
    }
    size_t count = 0;
    for (size_t i = 0; i < reactants && count < room; i++) {
        const eqc_species *species = reactant_at(system, &feed, i);
        const double own = own_temperature(&feed, i), at = own > 0 ? own : temperature;
        if (!(*column_at(&feed.amounts, row, i) > MAIN_FRACTION * total))
            continue;
        const double limit = nearest_covered(species, at);
        const bool is_uncovered =
            has_fits(species) ? at < COLD_MARGIN * limit || at > HOT_MARGIN * limit
                              : fabs(at - limit) > SAME_TEMPERATURE && (own > 0 || !is_spoken_for);
        const bool is_fitted_gas =
            has_fits(species) && !(eqc_species_traits(species) & EQC_TRAIT_CONDENSED);
        if (is_uncovered)
            findings[count++] =
                (eqc_finding){is_fitted_gas ? EQC_NOTE_EXTRAPOLATED : EQC_NOTE_REACTANT_TEMPERATURE,
                              species,
                              NULL,
                              NAN,
                              at,
                              limit,
                              0};
    }
    return count;
}
