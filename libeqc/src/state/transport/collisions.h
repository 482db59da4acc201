/* What each pair of carriers adds to the sums of both (NASA RP-1311,
 * part I, chapter 5). Its formulas are restated in sections, with VISCOSITY_SCALE sqrt(T) taken
 * out.
 */
#ifndef EQC_COLLISIONS_H
#define EQC_COLLISIONS_H

#include "coulomb.h"
#include "curve_lanes.h"

/* The viscous section over the diffusive one, unless both are known. */
#define USUAL_RATIO 1.1

typedef struct {
    vec viscous, diffusive;
} sections;

/* Of pairs that have no data. */
typedef struct {
    sections two_ions;
    vec ion_with_neutral;
} charged_sections;

INLINE charged_sections charged_sections_of(const gas_mixture *mixture, const screening *screen)
{
    charged_sections self = {
        .ion_with_neutral = curve_at(&mixture->model->charged_with_neutral, &mixture->at).value};
    if (mixture->model->like_cea) {
        const vec viscous = coulomb_section_of_cea(mixture);
        self.two_ions = (sections){viscous, viscous * (1 / USUAL_RATIO)};
    } else {
        self.two_ions = (sections){coulomb_section(screen, REPULSIVE_VISCOUS),
                                   coulomb_section(screen, REPULSIVE_DIFFUSIVE)};
    }
    return self;
}

INLINE double squared(double x)
{
    return x * x;
}

INLINE vec own_section(const gas_mixture *mixture, const charged_sections *charged,
                       const transport_gas *gas)
{
    if (curve_exists(&gas->viscous))
        return curve_at(&gas->viscous, &mixture->at).value;
    if (gas->charge != 0)
        return charged->two_ions.viscous * squared(squared(gas->charge));
    /* ln(50 mass^4.6 / T^1.4) */
    return vec_max(3.912023005428146 + 4.6 * vec_log(splat(gas->mass)) - 1.4 * mixture->at.log_t,
                   splat(1));
}

/* Fills in what a carrier has as a pure gas. */
INLINE void describe_carrier(carrier *self, const gas_mixture *mixture,
                             const charged_sections *charged, vec per_scale)
{
    const transport_gas *gas = self->gas;
    const lane_thermo thermo = thermo_of_gas(mixture, gas);
    const vec section = own_section(mixture, charged, gas);
    const vec fluidity = section * gas->per_root_mass;
    self->enthalpy = thermo.h;
    self->radius = 0.5 * vec_sqrt(section);
    self->drag[MOMENTUM] = self->drag[HEAT] = self->x * fluidity;
    self->ties[MOMENTUM] = self->ties[HEAT] = self->friction = splat(0);
    if (curve_exists(&gas->conductivity))
        self->eucken = curve_at(&gas->conductivity, &mixture->at).value * fluidity * per_scale;
    else if (gas == mixture->model->electron)
        self->eucken = splat(0); /* electrons.h has their share */
    else
        self->eucken = (3.75 + 1.32 * (thermo.cp - 2.5)) * (1e3 * EQC_GAS_CONSTANT / gas->mass);
}

/* `a` comes after `b` in the system. */
INLINE sections sections_of_pair(const gas_mixture *mixture, const charged_sections *charged,
                                 const carrier *a, const carrier *b)
{
    const transport_model *model = mixture->model;
    const transport_pair *pair = &model->pairs[model->pair_places[triangle_place(
        a->gas - model->gases, b->gas - model->gases)]];
    vec viscous;
    if (curve_exists(&pair->viscous)) {
        viscous = curve_at(&pair->viscous, &mixture->at).value;
    } else if (a->gas->charge == 0 && b->gas->charge == 0) {
        viscous = (a->radius + b->radius) * (a->radius + b->radius);
    } else if (a->gas->charge == 0 || b->gas->charge == 0) {
        viscous = charged->ion_with_neutral;
    } else {
        const bool has_electron = a->gas == model->electron || b->gas == model->electron;
        const double factor = squared(a->gas->charge * b->gas->charge) *
                              (model->like_cea && has_electron ? 1.29 / 1.36 : 1);
        return (sections){charged->two_ions.viscous * factor, charged->two_ions.diffusive * factor};
    }
    return (sections){viscous, curve_exists(&pair->diffusive)
                                   ? curve_at(&pair->diffusive, &mixture->at).value
                                   : viscous * (1 / USUAL_RATIO)};
}

/* How much more a gas of mass `other` hinders the heat of one of mass `own` than its momentum. */
INLINE double heat_factor(double own, double other, double per_total)
{
    return 1 + 2.41 * (own - other) * (own - 0.142 * other) * (per_total * per_total);
}

/* For `weighted` sections. The heat's strength takes the usual B* = 1.2. */
INLINE void couple(gas_mixture *mixture, carrier *ion, carrier *neutral, sections weighted,
                   double reduced_mass)
{
    const vec momentum = vec_max((5.0 / 3) * weighted.diffusive - weighted.viscous, splat(0));
    const vec heat = vec_max(10.15 * weighted.diffusive - 4 * weighted.viscous, splat(0));
    coupling *tie = mixture->couplings_end++;
    *tie = (coupling){{momentum * reduced_mass,
                       heat * (squared(reduced_mass) * (1 / (7.5e3 * EQC_GAS_CONSTANT)))},
                      {[ION_END] = ion, [NEUTRAL_END] = neutral}};
    for (int kind = 0; kind < FLUX_KINDS; kind++) {
        ion->ties[kind] += tie->strength[kind] * neutral->x;
        neutral->ties[kind] += tie->strength[kind] * ion->x;
    }
}

/* Returns the friction between the two. */
INLINE vec collide(gas_mixture *mixture, carrier *a, carrier *b, sections pair)
{
    const double mass_a = a->gas->mass, mass_b = b->gas->mass, per_total = 1 / (mass_a + mass_b);
    const double weight =
        sqrt(2 * (mass_a + mass_b)) * (per_total * (a->gas->per_root_mass * b->gas->per_root_mass));
    const sections weighted = {pair.viscous * weight, pair.diffusive * weight};
    const vec on_a = weighted.viscous * mass_b * b->x, on_b = weighted.viscous * mass_a * a->x;
    const vec friction = weighted.diffusive * (mass_a * mass_b);
    a->drag[MOMENTUM] += on_a;
    b->drag[MOMENTUM] += on_b;
    a->drag[HEAT] += on_a * heat_factor(mass_a, mass_b, per_total);
    b->drag[HEAT] += on_b * heat_factor(mass_b, mass_a, per_total);
    a->friction += friction * b->x;
    b->friction += friction * a->x;

    carrier *ion = a->gas->charge != 0 ? a : b, *other = ion == a ? b : a;
    if (ion->gas->charge != 0 && other->gas->charge == 0 && ion->gas != mixture->model->electron &&
        !mixture->model->like_cea)
        couple(mixture, ion, other, weighted, mass_a * mass_b * per_total);
    return friction;
}

/* Fills in the carriers and the couplings, and leaves each pair's friction in the model's triangle.
 */
OUT_OF_LINE void collide_all(gas_mixture *mixture, const screening *screen, vec scale)
{
    const charged_sections charged = mixture->model->system->has_ions
                                         ? charged_sections_of(mixture, screen)
                                         : (charged_sections){0};
    const vec per_scale = 1 / scale;
    for (int i = 0; i < mixture->carrier_count; i++)
        describe_carrier(&mixture->carriers[i], mixture, &charged, per_scale);
    for (int i = 0; i < mixture->carrier_count; i++) {
        carrier *own = &mixture->carriers[i];
        vec *frictions = (vec *)mixture->model->triangle + triangle_place(i, 0);
        for (int j = 0; j < i; j++) {
            carrier *other = &mixture->carriers[j];
            frictions[j] =
                collide(mixture, own, other, sections_of_pair(mixture, &charged, own, other));
        }
    }
}

#endif
