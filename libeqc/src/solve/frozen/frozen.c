/* Compiled for each instruction set. T is found by Halley's method inside a bracket. */
#include "follow.h"
#include "solve/row.h"

enum {
    FREE_STEPS = 10, /* after which every other step halves the bracket */
    MOST_STEPS = 150,
    STEPS_TO_PATH = 1, /* on the pair, before a path takes over */
};

/* Relative. The cube of a step this small is lost in rounding. */
#define LAST_STEP 3e-6
/* A bracket this narrow holds a jump of the fits. */
#define CLOSED 1e-14

INLINE void start(group *self, const bound_feed *feed, const block_request *request,
                  const state_block *block)
{
    composition *mixture = &self->mixture;
    if (request->chemistry == FROZEN_FEED)
        load_reactants(mixture, feed, &request->amounts, &self->rows);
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

/* Halley's step: in ln T for s, and relative for h and u, which are nearly linear in T. It is kept
 * within a factor of two of Newton's. */
INLINE vec halley_step(const group *self, eqc_pair pair)
{
    const lane_thermo sums = thermo_of_coefficients(self->mixture.fit, &self->at);
    const vec miss = miss_on_pair(self, pair, &sums);
    const vec capacity = vec_max(
        sums.cp - (gives_pressure(pair) ? splat(0) : self->mixture.gas_moles), splat(1e-150));
    const vec square = capacity * capacity;
    return -miss * capacity /
           vec_clamp(square - miss * half_slope_of_cp(self), 0.5 * square, 2 * square);
}

/* For the lanes whose `next` T is not inside their bracket: halves it, or stops them if it has
 * closed or the target is out of reach. Returns every lane's next T. */
OUT_OF_LINE vec safeguard(group *self, mask lanes, vec step, vec next)
{
    const vec t = self->at.t, middle = vec_sqrt(self->low * self->high);
    const mask hot = less(step, splat(0));
    const mask at_limit = (hot & at_most(t, splat(EQC_MIN_TEMPERATURE))) |
                          (~hot & at_most(splat(EQC_MAX_TEMPERATURE), t));
    const mask unreachable = lanes & at_limit & ~at_most(vec_abs(step), splat(1e-10));
    self->too_cold |= unreachable & hot;
    self->too_hot |= unreachable & ~hot;
    self->running &= ~(lanes & (at_limit | at_most(self->high, self->low * (1 + CLOSED))));
    return choose(lanes & within(middle, EQC_MIN_TEMPERATURE, EQC_MAX_TEMPERATURE), middle, next);
}

/* Leaves the next T in `at`, for set_temperature(). */
INLINE void take_step(group *self, eqc_pair pair, bool halves)
{
    const vec t = self->at.t, step = self->step, size = vec_abs(step);
    const mask hot = less(step, splat(0));
    self->high = choose(hot, t, self->high);
    self->low = choose(hot, self->low, t);
    self->running &= less(splat(CLOSED), size);

    const vec factor = gives_entropy(pair) ? vec_exp(vec_clamp(step, splat(-3), splat(3)))
                                           : vec_clamp(1 + step, splat(0.1), splat(10));
    const vec wanted = t * factor;
    vec next = vec_clamp(wanted, splat(EQC_MIN_TEMPERATURE), splat(EQC_MAX_TEMPERATURE));
    const mask last = at_most(size, splat(LAST_STEP)) & is_zero(next - wanted) &
                      less(self->mixture.t_min, next) & at_most(next, self->mixture.t_max);
    const mask inside = halves ? no_lanes() : less(self->low, next) & less(next, self->high);
    const mask outside = self->running & ~inside & ~last;
    if (any(outside))
        next = safeguard(self, outside, step, next);
    self->at.t = choose(self->running, next, t);
    self->running &= ~last;
}

/* Each stage is a short chain of dependent instructions, which the processor overlaps with the next
 * group's. */
INLINE void search(group *groups, int count, const block_request *request)
{
    const eqc_pair pair = request->pair;
    const int most_steps = request->path ? STEPS_TO_PATH : MOST_STEPS;
    group *running[FROZEN_MAX_GROUPS];
    int left = 0;
    for (int i = 0; i < count; i++) {
        running[left] = &groups[i];
        left += any(groups[i].running);
    }
    for (int steps = 0; left && steps < most_steps; steps++) {
        for (int i = 0; i < left; i++) {
            prefetch_some(request->upcoming);
            running[i]->step = halley_step(running[i], pair);
        }
        for (int i = 0; i < left; i++)
            take_step(running[i], pair, steps >= FREE_STEPS && steps % 2);
        int kept = 0;
        for (int i = 0; i < left; i++) {
            group *self = running[kept] = running[i];
            set_temperature(self, self->at.t);
            kept += any(self->running);
        }
        left = kept;
    }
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
    if (request->chemistry == FROZEN_FEED)
        store_reactants(mixture, block, rows);
    if (request->detail == DETAIL_COMPOSITION)
        return;

    const lane_thermo sums = thermo_of_coefficients(mixture->fit, &self->at);
    store_rows(block->enthalpy, rows, sums.h);
    if (request->detail >= DETAIL_PROPERTIES)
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
    vec misses[2], enthalpies[2], entropies[2], edge = t;
    for (int above = 0; above < 2; above++) {
        set_temperature(self, choose(closed, above ? self->high : self->low, t));
        const lane_thermo sums = thermo_of_coefficients(self->mixture.fit, &self->at);
        misses[above] = miss_on_pair(self, pair, &sums);
        enthalpies[above] = sums.h;
        entropies[above] = entropy_of(self, pair, &sums);
        closed &= less(1e-10 * sums.cp, above ? misses[above] : -misses[above]);
        edge = above ? edge : self->mixture.t_max;
    }
    const vec share = misses[0] / (misses[0] - misses[1]);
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

            self->mixture.system = block->system;
            self->mixture.amounts = (vec *)memory + count * room;
            self->mixture.places = (int *)((vec *)memory + most * room) + count * room;
            prefetch_some(request->upcoming);
            start(self, feed, request, block);
        }
        search(groups, count, request);
        if (request->path)
            follow_path(groups, count, request);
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
