/* Compiled for each instruction set. Each test may flag a row needlessly, but misses none. */
#include "row_notes.h"

#include "block_lanes.h"
#include "lane_fits.h"
#include "model/watch.h"

/* Keeps a sum of exponentials, and the product of two such, finite and above zero. */
#define LARGEST_EXPONENT 300

/* The rows of one vector. */
typedef struct {
    state_block *block;
    lane_rows rows;
    species_lanes amounts;
    vec moles;
} lane_states;

/* What the affinity of any species takes. */
typedef struct {
    lane_temperatures at;
    vec factors[FIT_COEFFICIENTS]; /* of a fit's coefficients in s/R - h/RT */
    vec potentials[EQC_MAX_BALANCES];
} lane_conditions;

INLINE void flag(const lane_states *states, mask lanes, unsigned bit)
{
    FOR_ROWS (row, rows_of_lanes(&states->rows, lane_bits(lanes)))
        states->block->reports[row].flags |= bit;
}

INLINE void flag_extrapolated(const lane_states *states, vec temperature)
{
    const eqc_system *system = states->block->system;
    const double lowest = lowest_lane(temperature), highest = -lowest_lane(-temperature);
    mask outside = no_lanes(), far_outside = no_lanes();
    for (int s = 0; s < system->species_count; s++) {
        const member *species = &system->members[s];
        if (species->t_min <= lowest && highest <= species->t_max)
            continue;
        const vec amount = load_species(&states->amounts, s);
        outside |= less(SIGNIFICANT_FRACTION * states->moles, amount) &
                   ~within(temperature, species->t_min, species->t_max);
        far_outside |= less(MAIN_FRACTION * states->moles, amount) &
                       ~within(temperature, coldest_trusted(species), HOT_MARGIN * species->t_max);
    }
    flag(states, outside, EQC_ROW_EXTRAPOLATED);
    flag(states, far_outside, EQC_ROW_FAR_EXTRAPOLATED);
}

INLINE void set_conditions(lane_conditions *in, const lane_states *states, vec t)
{
    in->at = temperatures_of(t);
    const vec inverse = in->at.inverse, log_t = in->at.log_t, square = t * t;
    const vec factors[] = {
        0.5 * inverse * inverse, -(1 + log_t) * inverse, log_t - 1, 0.5 * t, square * (1.0 / 6),
        square * t * (1.0 / 12), square * square * 0.05, -inverse,  splat(1)};
    memcpy(in->factors, factors, sizeof in->factors);
    for (int j = 0; j < states->block->system->balance_count; j++)
        in->potentials[j] = load_rows(states->block->potentials[j], &states->rows);
}

/* Over RT. Each lane takes the last fit that starts below its temperature. */
INLINE vec minus_gibbs_energy(const eqc_fit *fit, const lane_conditions *in)
{
    while (in->at.lowest > fit->t_max)
        fit++;
    vec found = splat(0);
    for (mask lanes = ~no_lanes();; lanes = less(splat(fit++->t_max), in->at.t)) {
        vec sum = splat(0);
        UNROLLED
        for (int c = 0; c < FIT_COEFFICIENTS; c++)
            sum += fit->a[c] * in->factors[c];
        found = choose(lanes, sum, found);
        if (!(in->at.highest > fit->t_max))
            return found;
    }
}

/* As eqc_watched_affinity(). For a gas it is ln of its partial pressure, without the electrons'
 * potential. */
INLINE vec affinity_of(const watched_species *species, const lane_conditions *in)
{
    vec affinity = minus_gibbs_energy(species->data.fits, in);
    for (int k = 0; k < species->term_count; k++)
        affinity += species->terms[k].count * in->potentials[species->terms[k].balance];
    return affinity;
}

/* Those of `lanes` that have enough of each element for the phase to matter. */
OUT_OF_LINE mask supplied_lanes(const lane_states *states, const watched_species *phase, mask lanes)
{
    const eqc_system *system = states->block->system;
    for (const formula_term *term = phase->terms; term < phase->terms + phase->term_count; term++) {
        if (term->balance >= system->element_count)
            continue;
        const double *counts = formula_row(system, term->balance);
        /* Half, since other atoms may condense with these and leave fewer moles in all. */
        vec lacking =
            states->moles * (OMITTED_FRACTION / 2 * term->count * system->scales[term->balance]);
        for (int s = 0; s < system->species_count && any(lanes & less(splat(0), lacking)); s++)
            if (counts[s] != 0)
                lacking -= counts[s] * load_species(&states->amounts, s);
        lanes &= at_most(lacking, splat(0));
    }
    return lanes;
}

INLINE mask supersaturated_lanes(const lane_states *states, const watched_list *phases,
                                 const lane_conditions *in)
{
    mask found = no_lanes();
    for (const watched_species *phase = phases->items; phase < phases->items + phases->count;
         phase++) {
        if (in->at.highest < phase->data.t_first || in->at.lowest > phase->data.t_last)
            continue;
        const mask lanes = ~found & within(in->at.t, phase->data.t_first, phase->data.t_last) &
                           less(splat(0), affinity_of(phase, in));
        if (any(lanes))
            found |= supplied_lanes(states, phase, lanes);
    }
    return found;
}

/* The electrons' potential multiplies the negative ions by the factor by which it divides the
 * positive ones. So in a neutral gas each sum is the geometric mean of the two without it. */
INLINE mask ionised_lanes(const lane_states *states, const watched_list *ions,
                          const lane_conditions *in)
{
    const vec least = load_rows(states->block->pressure, &states->rows) *
                      (0.99 * OMITTED_FRACTION / REFERENCE_PRESSURE);
    vec positive = splat(0), negative = splat(0);
    for (const watched_species *ion = ions->items; ion < ions->items + ions->count; ion++) {
        const vec exponent =
            vec_clamp(affinity_of(ion, in), splat(-LARGEST_EXPONENT), splat(LARGEST_EXPONENT));
        if (ion->electrons < 0)
            positive += vec_exp(exponent);
        else
            negative += vec_exp(exponent);
        if (!any(at_most(positive * negative, least * least)))
            break;
    }
    return less(least * least, positive * negative);
}

/* By Saha's equation with equal statistical weights, X(2+)/X(+) = exp(-energy/T - potential). */
OUT_OF_LINE mask doubly_ionised_lanes(const lane_states *states, vec temperature, vec potential)
{
    const struct watch_list *watch = states->block->system->watch;
    const vec least = MAIN_FRACTION * states->moles;
    mask lanes = no_lanes();
    for (const ionisable *ion = watch->cations; ion < watch->cations + watch->cation_count; ion++) {
        const vec exponent =
            vec_clamp(-ion->energy / temperature - potential, splat(-LARGEST_EXPONENT), splat(0));
        lanes |= less(least, load_species(&states->amounts, ion->species) * vec_exp(exponent));
    }
    return lanes & less(least, load_species(&states->amounts, watch->electron));
}

/* Each phase is taken alone, since only those whose affinity is fixed count. */
INLINE void flag_ended(const lane_states *states, const watched_list *phases,
                       const lane_conditions *in)
{
    state_block *block = states->block;
    for (int i = 0; i < phases->count; i++) {
        const mask lanes = supersaturated_lanes(states, &(watched_list){&phases->items[i], 1}, in);
        FOR_ROWS (row, rows_of_lanes(&states->rows, lane_bits(lanes)))
            if (eqc_affinity_is_fixed(block->system, &phases->items[i],
                                      species_row(&block->amounts, row), TILE_ROWS))
                block->reports[row].flags |= EQC_ROW_PHASE_RANGE;
    }
}

OUT_OF_LINE void flag_watched(const lane_states *states, vec temperature)
{
    const struct watch_list *watch = states->block->system->watch;
    lane_conditions in;
    set_conditions(&in, states, temperature);
    flag(states, supersaturated_lanes(states, &watch->phases, &in), EQC_ROW_OMITTED_PHASE);
    flag_ended(states, &watch->ended, &in);
    if (watch->ions.count > 0)
        flag(states, ionised_lanes(states, &watch->ions, &in), EQC_ROW_OMITTED_IONS);
}

void FOR_THIS_ISA(eqc_note_rows)(state_block *block, row_set rows)
{
    const eqc_system *system = block->system;
    const struct watch_list *watch = system->watch;
    const bool watches_species = watch && (watch->omitted_count > 0 || watch->ended.count > 0);
    while (rows) {
        const lane_rows taken = take_rows(&rows);
        const vec temperature = load_rows(block->temperature, &taken);
        const bool extrapolates = any(~within(temperature, system->t_min, system->t_max));
        bool may_ionise_twice = false;
        vec electron_potential = splat(0);
        if (watch && watch->cation_count > 0) {
            electron_potential = load_rows(block->potentials[system->element_count - 1], &taken);
            may_ionise_twice = any(
                less(electron_potential + log(MAIN_FRACTION), -watch->least_energy / temperature));
        }
        if (!extrapolates && !watches_species && !may_ionise_twice)
            continue;
        const lane_states states = {block, taken, species_lanes_of(&block->amounts, &taken),
                                    load_rows(block->moles, &taken)};
        if (extrapolates)
            flag_extrapolated(&states, temperature);
        if (watches_species)
            flag_watched(&states, temperature);
        if (may_ionise_twice)
            flag(&states, doubly_ionised_lanes(&states, temperature, electron_potential),
                 EQC_ROW_HIGHER_IONS);
    }
}
