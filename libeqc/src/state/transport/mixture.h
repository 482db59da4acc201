/* The gas of a vector's rows, and the species in it that are abundant enough to carry anything.
 *
 * A species is a carrier if any lane needs it. In the others its fraction is exactly 0 and every
 * sum runs in the system's order, so no lane's result depends on another's. */
#ifndef EQC_TRANSPORT_MIXTURE_H
#define EQC_TRANSPORT_MIXTURE_H

#include "model.h"
#include "state/block_lanes.h"
#include "state/lane_fits.h"

/* Between these mole fractions a species fades in, with two continuous derivatives. */
#define FADE_START 1e-8
#define FADE_END 1e-7

typedef enum {
    MOMENTUM,
    HEAT,
    FLUX_KINDS,
} flux_kind;

typedef struct {
    vec x;
    vec enthalpy; /* over RT */
    vec radius;   /* half the root of its viscous section */
    vec eucken;   /* its conductivity over its viscosity, in J/(kg K) */
    /* Sums over its collisions: what they take from its fluxes, how they tie those to others', and
     * what they take from its drift. */
    vec drag[FLUX_KINDS], ties[FLUX_KINDS], friction;
    vec response[FLUX_KINDS], flux[FLUX_KINDS]; /* its share, alone and as it is coupled */
    vec root_x;                                 /* for reaction.h */
    const transport_gas *gas;
} carrier;
_Static_assert(sizeof(carrier) <= CARRIER_VECTORS * sizeof(vec), "the model leaves room for it");

enum {
    ION_END,
    NEUTRAL_END,
};

typedef struct {
    vec strength[FLUX_KINDS];
    carrier *ends[2];
} coupling;
_Static_assert(sizeof(coupling) <= COUPLING_VECTORS * sizeof(vec), "and for this");

typedef struct {
    lane_temperatures at;
    vec moles, per_mole; /* of the system's gases */
    vec mass;            /* the mean */
    vec electrons;       /* their mole fraction */
    vec ions;            /* the sum of mole fraction times squared charge, without electrons */
    species_lanes amounts;
    const transport_model *model;
    carrier *carriers;
    int carrier_count;
    coupling *couplings, *couplings_end;
} gas_mixture;

INLINE vec fraction_of(const gas_mixture *self, const transport_gas *gas)
{
    return load_species(&self->amounts, gas->species) * self->per_mole;
}

INLINE lane_thermo thermo_of_gas(const gas_mixture *self, const transport_gas *gas)
{
    return thermo_of_fits(self->model->system->members[gas->species].fits, &self->at);
}

INLINE vec faded(vec x)
{
    const vec s = vec_max((x - FADE_START) * (1 / (FADE_END - FADE_START)), splat(0));
    return choose(less(s, splat(1)), x * (s * s * s) * (10 + s * (6 * s - 15)), x);
}

INLINE void read_mixture(gas_mixture *self, const state_block *block, const lane_rows *rows)
{
    const transport_model *model = self->model = block->transport;
    const transport_gas *const end = model->gases + model->gas_count;
    self->at = temperatures_of(load_rows(block->temperature, rows));
    self->amounts = species_lanes_of(&block->amounts, rows);
    vec moles = splat(0), mass = splat(0), ions = splat(0);
    for (const transport_gas *gas = model->gases; gas < end; gas++) {
        const vec amount = load_species(&self->amounts, gas->species);
        moles += amount;
        mass += amount * gas->mass;
        if (gas->charge != 0 && gas != model->electron)
            ions += amount * (gas->charge * gas->charge);
    }
    self->moles = moles;
    self->per_mole = 1 / moles;
    self->mass = mass * self->per_mole;
    self->ions = ions * self->per_mole;
    self->electrons = model->electron ? fraction_of(self, model->electron) : splat(0);

    self->couplings = self->couplings_end = model->couplings;
    carrier *next = self->carriers = model->carriers;
    for (const transport_gas *gas = model->gases; gas < end; gas++) {
        const vec x = fraction_of(self, gas);
        if (any(less(splat(FADE_START), x))) {
            next->x = faded(x);
            next++->gas = gas;
        }
    }
    self->carrier_count = (int)(next - self->carriers);
}

#endif
