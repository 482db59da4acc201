/* Every quantity with one value a row, from a block's sums (docs/theory.md, "Properties"). */
#ifndef EQC_PROPERTIES_H
#define EQC_PROPERTIES_H

#include "base/lanes/lane_math.h"
#include "block_lanes.h"

#define SUM(name) load_rows(block->name, rows)
#define MOTION(name) load_rows(block->motion.name, rows)

/* Condensed phases alone take no volume, so nothing compresses them. */
INLINE mask has_no_gas(const state_block *block, const lane_rows *rows)
{
    return at_most(splat(INFINITY), SUM(density));
}

INLINE vec unless_pinned(const state_block *block, const lane_rows *rows, vec value,
                         const double *pinned)
{
    return choose(at_most(splat(INFINITY), SUM(cv)), load_rows(pinned, rows), value);
}

/* J/(kg K): what turns a sum over R into a property. */
INLINE vec gas_constant(const state_block *block, const lane_rows *rows)
{
    return EQC_GAS_CONSTANT / SUM(mass);
}

INLINE vec expansion_work(const state_block *block, const lane_rows *rows)
{
    return SUM(gas_moles) * SUM(expansion) * SUM(expansion);
}

INLINE vec equilibrium_gamma(const state_block *block, const lane_rows *rows)
{
    return SUM(stiffness) + expansion_work(block, rows) / SUM(cv);
}

INLINE vec frozen_gamma(const state_block *block, const lane_rows *rows)
{
    return SUM(frozen_cp) / (SUM(frozen_cp) - SUM(gas_moles));
}

INLINE vec pressure_over_density(const state_block *block, const lane_rows *rows)
{
    return SUM(gas_moles) * gas_constant(block, rows) * SUM(temperature);
}

INLINE vec sound_speed(const state_block *block, const lane_rows *rows, vec gamma)
{
    return choose(has_no_gas(block, rows), splat(INFINITY),
                  vec_sqrt(gamma * pressure_over_density(block, rows)));
}

INLINE vec condensed_fraction(const state_block *block, const lane_rows *rows)
{
    const species_lanes amounts = species_lanes_of(&block->amounts, rows);
    vec condensed = splat(0), all = splat(0);
    for (int s = 0; s < block->system->species_count; s++) {
        const vec mass = load_species(&amounts, s) * block->system->members[s].molar_mass;
        all += mass;
        if (block->system->members[s].condensed)
            condensed += mass;
    }
    return condensed /
           choose(less(all, 0.99 * SUM(mass)), SUM(mass), all); /* as the mass fractions */
}

/* NaN outside a nozzle. */
INLINE vec specific_impulse(const state_block *block, const lane_rows *rows, vec ambient_pressure)
{
    const vec velocity = MOTION(velocity);
    return choose(less(splat(0), MOTION(throat_flux)),
                  velocity + (SUM(pressure) - ambient_pressure) / (SUM(density) * velocity),
                  splat(NAN));
}

/* Schmucker's criterion: the flow leaves the wall below (1.88 M - 1)^-0.64 of the ambient pressure.
 * Near Mach 1 that share is held at 1. */
INLINE vec separation(const state_block *block, const lane_rows *rows)
{
    const vec mach = MOTION(velocity) / sound_speed(block, rows, equilibrium_gamma(block, rows));
    const vec base = choose(within(mach, 2 / 1.88, 1e100), 1.88 * mach - 1, splat(1));
    const vec ambient = MOTION(ambient_pressure);
    const vec separates =
        choose(less(SUM(pressure), ambient * vec_exp(-0.64 * vec_log(base))), splat(1), splat(0));
    return choose(less(splat(0), MOTION(throat_flux)),
                  choose(at_most(splat(0), ambient), separates, splat(NAN)), splat(NAN));
}

INLINE vec station_property(const state_block *block, const lane_rows *rows, eqc_quantity quantity)
{
    const vec velocity = MOTION(velocity), flux = SUM(density) * velocity;
    const vec c_star = MOTION(reservoir_pressure) / MOTION(throat_flux);
    switch (quantity) {
    case EQC_OUT_VELOCITY: return velocity;
    case EQC_OUT_MACH: return velocity / sound_speed(block, rows, equilibrium_gamma(block, rows));
    case EQC_OUT_MASS_FLUX: return flux;
    case EQC_OUT_WAVE_SPEED: return MOTION(wave_speed);
    case EQC_OUT_WAVE_ANGLE: return MOTION(wave_angle);
    case EQC_OUT_DEFLECTION: return MOTION(deflection);
    case EQC_OUT_AREA_RATIO: return MOTION(throat_flux) / flux;
    case EQC_OUT_C_STAR: return c_star;
    case EQC_OUT_THRUST_COEFFICIENT: return velocity / c_star;
    case EQC_OUT_ISP_VACUUM: return specific_impulse(block, rows, splat(0));
    case EQC_OUT_ISP_AMBIENT: return specific_impulse(block, rows, MOTION(ambient_pressure));
    case EQC_OUT_THRUST_COEFFICIENT_AMBIENT:
        return specific_impulse(block, rows, MOTION(ambient_pressure)) / c_star;
    case EQC_OUT_SEPARATED: return separation(block, rows);
    default: return splat(NAN);
    }
}

/* NaN for what only a station has, unless the rows are stations. */
INLINE vec property(const state_block *block, const lane_rows *rows, eqc_quantity quantity,
                    bool are_stations)
{
#define R gas_constant(block, rows)
    switch (quantity) {
    case EQC_OUT_TEMPERATURE: return SUM(temperature);
    case EQC_OUT_PRESSURE: return SUM(pressure);
    case EQC_OUT_DENSITY: return SUM(density);
    case EQC_OUT_MOLAR_MASS: return SUM(mass) / SUM(moles);
    case EQC_OUT_ENTHALPY: return SUM(enthalpy) * R * SUM(temperature);
    case EQC_OUT_ENERGY: return (SUM(enthalpy) - SUM(gas_moles)) * R * SUM(temperature);
    case EQC_OUT_ENTROPY: return SUM(entropy) * R;
    case EQC_OUT_GIBBS_ENERGY: return (SUM(enthalpy) - SUM(entropy)) * R * SUM(temperature);
    case EQC_OUT_GAS_MOLAR_MASS: return SUM(mass) / SUM(gas_moles);
    case EQC_OUT_CONDENSED_FRACTION: return condensed_fraction(block, rows);
    case EQC_OUT_CP: return (SUM(cv) + expansion_work(block, rows) / SUM(stiffness)) * R;
    case EQC_OUT_CV: return SUM(cv) * R;
    case EQC_OUT_GAMMA: return equilibrium_gamma(block, rows);
    case EQC_OUT_SOUND_SPEED: return sound_speed(block, rows, equilibrium_gamma(block, rows));
    case EQC_OUT_FROZEN_CP: return SUM(frozen_cp) * R;
    case EQC_OUT_FROZEN_CV: return (SUM(frozen_cp) - SUM(gas_moles)) * R;
    case EQC_OUT_FROZEN_GAMMA: return frozen_gamma(block, rows);
    case EQC_OUT_FROZEN_SOUND_SPEED: return sound_speed(block, rows, frozen_gamma(block, rows));
    case EQC_OUT_DP_DRHO:
        return unless_pinned(block, rows,
                             equilibrium_gamma(block, rows) -
                                 SUM(gas_moles) * SUM(expansion) / SUM(cv),
                             block->pinned.pressure_by_density) *
               pressure_over_density(block, rows);
    case EQC_OUT_DP_DU:
        return choose(has_no_gas(block, rows), splat(0),
                      SUM(density) * unless_pinned(block, rows,
                                                   SUM(gas_moles) * SUM(expansion) / SUM(cv),
                                                   block->pinned.pressure_by_energy));
    case EQC_OUT_DT_DRHO:
        return SUM(temperature) * SUM(gas_moles) * (SUM(expansion) - 1) / (SUM(density) * SUM(cv));
    case EQC_OUT_DT_DU: return 1 / (SUM(cv) * R);
    default: return are_stations ? station_property(block, rows, quantity) : splat(NAN);
    }
#undef R
}

#undef MOTION

#endif
