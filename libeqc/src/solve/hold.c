/* Compiled for each instruction set. */
#include "hold.h"

#include "feed_lanes.h"
#include "state/lane_fits.h"

typedef struct {
    vec mass, enthalpy, pressure_volume; /* the last two over R */
    mask plain;
} feed_sums;

INLINE mask is_temperature(vec value)
{
    return within(value, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE);
}

/* Over RT, in these lanes. The fit at the coldest also holds in any that are short of its end. */
INLINE vec enthalpy_of(const eqc_species *species, const lane_temperatures *at, mask lanes)
{
    vec enthalpy = splat(0);
    while (any(lanes)) {
        const double coldest = lowest_lane(choose(lanes, at->t, splat(INFINITY)));
        const eqc_fit fit = eqc_species_fit_at(species, coldest);
        enthalpy = choose(lanes, thermo_of_fit(&fit, at).h, enthalpy);
        lanes &= less(splat(coldest), at->t) & at_most(splat(fit.t_max), at->t);
    }
    return enthalpy;
}

INLINE feed_sums sum_feed(const bound_feed *feed, const block_request *request,
                          const lane_rows *rows, vec temperature)
{
    const eqc_column own_temperatures = {temperatures_in_row(&feed->source, request->first_row),
                                         feed->source.temperature_stride, 0};
    lane_temperatures at = temperatures_of(temperature);
    feed_sums sums = {.plain = is_temperature(temperature)};
    feed_square square;
    FOR_REACTANTS (i, square, feed, &request->amounts, rows) {
        const reactant *entry = &feed->reactants[i];
        if (own_temperatures.data) {
            const vec own = load_column(&own_temperatures, (size_t)i, rows);
            at = temperatures_of(choose(is_zero(own), temperature, own));
        }
        const vec moles = moles_of(feed, i, amount_in(&square, i));
        const mask present =
            entry->unsound ? no_lanes()
                           : within(moles, SMALLEST_GIVEN, LARGEST_GIVEN) & is_temperature(at.t);
        sums.plain &= present | is_zero(amount_in(&square, i));
        const vec work = choose(present, moles * at.t, splat(0));
        sums.mass += moles * entry->molar_mass;
        sums.enthalpy += work * enthalpy_of(entry->species, &at, present);
        if (!entry->condensed)
            sums.pressure_volume += work;
    }
    return sums;
}

row_set FOR_THIS_ISA(eqc_resolve_holds)(const bound_feed *feed, const block_request *request,
                                        row_set rows, held_values *held)
{
    row_set left = 0;
    while (rows) {
        const lane_rows taken = take_rows(&rows);
        feed_sums sums = sum_feed(feed, request, &taken, load_column(&request->first, 0, &taken));
        vec second = load_column(&request->second, 0, &taken);
        sums.plain &= less(splat(0), sums.mass) & within(second, SMALLEST_GIVEN, LARGEST_GIVEN);
        const vec gas_constant = EQC_GAS_CONSTANT / sums.mass;
        if (request->pair != EQC_HOLD_HP)
            sums.enthalpy -= sums.pressure_volume;
        if (request->pair == EQC_HOLD_UV) {
            sums.plain &= less(splat(0), sums.pressure_volume);
            second /= sums.pressure_volume * gas_constant;
        }
        store_rows(held->first, &taken, sums.enthalpy * gas_constant);
        store_rows(held->second, &taken, second);
        left |= rows_of_lanes(&taken, lane_bits(~sums.plain));
    }
    return left;
}
