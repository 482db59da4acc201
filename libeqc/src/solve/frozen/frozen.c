/* Compiled for each instruction set. T is found by Newton's method inside a bracket. */
#include "composition.h"
#include "model/pairs.h"
#include "solve/row.h"

enum {
    NEWTON_STEPS = 10, /* after which every other step halves the bracket */
    MOST_STEPS = 150,
};

/* Relative. The square of a step this small is lost in rounding. */
#define LAST_STEP 3e-8
/* A bracket this narrow holds a jump of the fits. */
#define CLOSED 1e-14

typedef struct {
    composition mixture;
    lane_temperatures at;
    vec first, second;
    vec mixing;    /* entropy, over R */
    vec low, high; /* K */
    mask running, too_cold, too_hot;
    lane_rows rows;
} group;

/* ln(p / p_ref), or 0 where there is no gas. */
INLINE vec log_pressure(const group *self, vec pressure)
{
    return choose(less(splat(0), self->mixture.gas_moles),
                  vec_log(pressure * (1 / REFERENCE_PRESSURE)), splat(0));
}

INLINE vec pressure_over_density(const group *self)
{
    return self->mixture.gas_moles * EQC_GAS_CONSTANT * self->at.t / self->mixture.mass;
}

INLINE vec pressure_of(const group *self, eqc_pair pair)
{
    return gives_pressure(pair) ? self->second : self->second * pressure_over_density(self);
}

INLINE vec entropy_of(const group *self, eqc_pair pair, const lane_thermo *sums)
{
    return sums->s + self->mixing -
           self->mixture.gas_moles * log_pressure(self, pressure_of(self, pair));
}

INLINE void set_temperature(group *self, vec temperature)
{
    self->at = temperatures_of(temperature);
    renew_fit(&self->mixture, temperature);
}

INLINE void start(group *self, const block_request *request, const state_block *block)
{
    composition *mixture = &self->mixture;
    if (mixture->feed)
        load_reactants(mixture, &request->amounts, &self->rows);
    else
        load_products(mixture, block, &self->rows);
    self->first = load_column(&request->first, 0, &self->rows);
    self->second = load_column(&request->second, 0, &self->rows);
    mixture->valid &= within(self->second, SMALLEST_GIVEN, LARGEST_GIVEN) &
                      within(self->first, -LARGEST_GIVEN, LARGEST_GIVEN);

    const bool finds_t = !gives_temperature(request->pair);
    vec temperature = self->first;
    if (finds_t)
        temperature = request->guess_temperature.data
                          ? load_column(&request->guess_temperature, 0, &self->rows)
                          : splat(NAN);
    const mask in_range = within(temperature, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE);
    if (!finds_t)
        mixture->valid &= in_range;
    mixture->t_min = mixture->t_max = splat(0);
    set_temperature(self, choose(in_range, temperature, splat(START_TEMPERATURE)));

    const bool needs_entropy = gives_entropy(request->pair) || request->detail >= DETAIL_PROPERTIES;
    self->mixing = needs_entropy ? entropy_of_mixing(mixture) : splat(0);
    self->low = splat(0);
    self->high = splat(INFINITY);
    self->too_cold = self->too_hot = no_lanes();
    self->running = finds_t ? mixture->valid : no_lanes();
}

/* Newton's step in ln T, to first order: minus the miss over the heat capacity. */
OUT_OF_LINE vec newton_step(const group *self, eqc_pair pair, mask *above_target)
{
    const composition *mixture = &self->mixture;
    const lane_thermo sums = thermo_of_coefficients(mixture->fit, &self->at);
    const vec work = gives_pressure(pair) ? splat(0) : mixture->gas_moles;
    const vec given = self->first * mixture->mass * (1 / EQC_GAS_CONSTANT);
    const vec miss = gives_entropy(pair) ? entropy_of(self, pair, &sums) - given
                                         : sums.h - work - given * self->at.inverse;
    *above_target = less(splat(0), miss);
    return -miss / vec_max(sums.cp - work, splat(DBL_MIN));
}

INLINE void advance(group *self, eqc_pair pair, bool halves)
{
    mask hot;
    const vec t = self->at.t, step = newton_step(self, pair, &hot), size = vec_abs(step);
    self->high = choose(hot, t, self->high);
    self->low = choose(hot, self->low, t);

    /* h and u are nearly linear in T, and s in ln T. */
    const vec factor = gives_entropy(pair) ? vec_exp(vec_clamp(step, splat(-3), splat(3)))
                                           : vec_clamp(1 + step, splat(0.1), splat(10));
    const vec newton =
        vec_clamp(t * factor, splat(EQC_MIN_TEMPERATURE), splat(EQC_MAX_TEMPERATURE));
    const mask last = at_most(size, splat(LAST_STEP)) & less(self->mixture.t_min, newton) &
                      at_most(newton, self->mixture.t_max);
    const mask at_limit = (hot & at_most(t, splat(EQC_MIN_TEMPERATURE))) |
                          (~hot & at_most(splat(EQC_MAX_TEMPERATURE), t));
    const mask unreachable = self->running & at_limit & ~at_most(size, splat(1e-10));
    self->too_cold |= unreachable & hot;
    self->too_hot |= unreachable & ~hot;

    const vec middle = vec_sqrt(self->low * self->high);
    const mask inside = halves ? no_lanes() : less(self->low, newton) & less(newton, self->high);
    const mask bisects = within(middle, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE) & ~inside & ~last;
    self->running &=
        ~at_limit & less(splat(CLOSED), size) & less(self->low * (1 + CLOSED), self->high);
    set_temperature(self, choose(self->running, choose(bisects, middle, newton), t));
    self->running &= ~last;
}

INLINE void store_constant(const species_table *table, const group *self, double value)
{
    const species_lanes lanes = species_lanes_of(table, &self->rows);
    for (int s = 0; s < self->mixture.system->species_count; s++)
        store_species(&lanes, s, splat(value));
}

INLINE void store(const group *self, const block_request *request, state_block *block)
{
    const composition *mixture = &self->mixture;
    const lane_rows *rows = &self->rows;
    const eqc_pair pair = request->pair;
    store_rows(block->given, rows, self->first);
    store_rows(block->temperature, rows, self->at.t);
    store_rows(block->pressure, rows, pressure_of(self, pair));
    store_rows(block->density, rows,
               gives_pressure(pair) ? self->second / pressure_over_density(self) : self->second);
    store_rows(block->mass, rows, mixture->mass);
    store_rows(block->moles, rows, mixture->moles);
    store_rows(block->gas_moles, rows, mixture->gas_moles);
    for (int j = 0; j < block->system->balance_count; j++)
        store_rows(block->potentials[j], rows, splat(NAN));
    if (mixture->feed)
        store_reactants(mixture, block, rows);
    if (request->detail == DETAIL_COMPOSITION)
        return;

    const lane_thermo sums = thermo_of_coefficients(mixture->fit, &self->at);
    store_rows(block->enthalpy, rows, sums.h);
    store_rows(block->entropy, rows, entropy_of(self, pair, &sums));
    store_rows(block->frozen_cp, rows, sums.cp);
    store_rows(block->cv, rows, sums.cp - mixture->gas_moles);
    store_rows(block->stiffness, rows, splat(1));
    store_rows(block->expansion, rows, splat(1));
    if (request->detail == DETAIL_SLOPES) {
        store_constant(&block->moles_by_log_t, self, 0);
        store_constant(&block->moles_by_log_v, self, 0);
    }
}

/* A bracket that has closed holds a jump of the fits, such as a latent heat. A target inside that
 * pins T at the breakpoint, with h and s between those of the two fits. */
OUT_OF_LINE void store_inside_jumps(group *self, eqc_pair pair, mask closed, state_block *block)
{
    const vec t = self->at.t;
    vec steps[2], enthalpies[2], entropies[2], edge = t;
    for (int above = 0; above < 2; above++) {
        mask hot;
        set_temperature(self, choose(closed, above ? self->high : self->low, t));
        const lane_thermo sums = thermo_of_coefficients(self->mixture.fit, &self->at);
        steps[above] = newton_step(self, pair, &hot);
        steps[above] *= sums.cp - (gives_pressure(pair) ? splat(0) : self->mixture.gas_moles);
        enthalpies[above] = sums.h;
        entropies[above] = entropy_of(self, pair, &sums);
        closed &= less(1e-10 * sums.cp, above ? -steps[above] : steps[above]);
        edge = above ? edge : self->mixture.t_max;
    }
    const vec share = steps[0] / (steps[0] - steps[1]);
    const vec enthalpy = enthalpies[0] + share * (enthalpies[1] - enthalpies[0]),
              entropy = entropies[0] + share * (entropies[1] - entropies[0]);
    FOR_ROWS (lane, lane_bits(closed & at_most(edge, self->high)) & first_lanes(self->rows.count)) {
        const int row = (int)self->rows.of_lane[lane];
        block->temperature[row] = edge[lane];
        block->enthalpy[row] = enthalpy[lane];
        block->entropy[row] = entropy[lane];
        block->cv[row] = INFINITY;
        block_set_pinned(block, row, slopes_at_transition(1));
    }
}

INLINE void report(const group *self, mask lanes, eqc_status status, state_block *block)
{
    FOR_ROWS (row, rows_of_lanes(&self->rows, lane_bits(lanes)))
        block->reports[row].status = (uint16_t)status;
}

row_set FOR_THIS_ISA(eqc_solve_frozen)(const bound_feed *feed, const block_request *request,
                                       state_block *block, row_set rows, void *memory)
{
    const int most = frozen_group_count(block->system);
    const ptrdiff_t room = block->system->species_count + EQC_MAX_EXTRA_REACTANTS;
    row_set invalid = 0;
    while (rows) {
        group groups[FROZEN_MAX_GROUPS];
        int count = 0;
        for (; rows && count < most; count++) {
            group *self = &groups[count];
            self->rows = take_rows(&rows);
            self->mixture.feed = request->chemistry == FROZEN_FEED ? feed : NULL;
            self->mixture.system = block->system;
            self->mixture.amounts = (vec *)memory + count * room;
            self->mixture.places = (int *)((vec *)memory + most * room) + count * room;
            start(self, request, block);
        }
        for (int step = 0, running = 1; running && step < MOST_STEPS; step++) {
            running = 0;
            for (group *self = groups; self < groups + count; self++) {
                if (any(self->running))
                    advance(self, request->pair, step >= NEWTON_STEPS && step % 2);
                running |= any(self->running);
            }
        }
        for (group *self = groups; self < groups + count; self++) {
            store(self, request, block);
            const mask closed = at_most(self->high, self->low * (1 + CLOSED));
            if (any(closed))
                store_inside_jumps(self, request->pair, closed, block);
            report(self, self->running, EQC_ERR_NOT_CONVERGED, block);
            report(self, self->too_cold, EQC_ERR_TOO_COLD, block);
            report(self, self->too_hot, EQC_ERR_TOO_HOT, block);
            invalid |= rows_of_lanes(&self->rows, lane_bits(~self->mixture.valid));
        }
    }
    return invalid;
}
