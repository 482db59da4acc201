/* Viscosity and frozen conductivity of the heavy particles, from what collisions have summed.
 *
 * NASA RP-1311's rule is Chapman and Enskog's first approximation without the terms that couple one
 * species' flux to another's. Those nearly cancel between neutral gases. Between an ion and a
 * neutral gas they do not, since other ions hold the ion back and charge exchange ties the two
 * together, so they are restored for such pairs. */
#ifndef EQC_MIXING_H
#define EQC_MIXING_H

#include "mixture.h"

/* These leave at most 0.2 % of the viscosity at 10 bar, and 1 % at 100 bar. */
enum {
    SWEEPS = 3
};

/* Sets the fluxes at one end of the couplings from those at the other. */
INLINE void relax(const gas_mixture *mixture, int side)
{
    carrier *const end = mixture->carriers + mixture->carrier_count;
    for (carrier *own = mixture->carriers; own < end; own++)
        if ((own->gas->charge != 0) == (side == ION_END))
            for (int kind = 0; kind < FLUX_KINDS; kind++)
                own->flux[kind] = own->response[kind];
    for (const coupling *tie = mixture->couplings; tie < mixture->couplings_end; tie++) {
        carrier *own = tie->ends[side];
        const carrier *other = tie->ends[1 - side];
        for (int kind = 0; kind < FLUX_KINDS; kind++)
            own->flux[kind] += tie->strength[kind] * own->response[kind] * other->flux[kind];
    }
}

/* The viscosity and the conductivity, over VISCOSITY_SCALE sqrt(T). */
OUT_OF_LINE void mix(const gas_mixture *mixture, vec sums[FLUX_KINDS])
{
    carrier *const end = mixture->carriers + mixture->carrier_count;
    for (carrier *own = mixture->carriers; own < end; own++)
        for (int kind = 0; kind < FLUX_KINDS; kind++) {
            const vec load = kind == HEAT ? own->eucken : splat(1);
            own->flux[kind] = own->response[kind] =
                own->x * load / (own->drag[kind] + load * own->ties[kind]);
        }
    for (int sweep = 0; sweep < SWEEPS && mixture->couplings < mixture->couplings_end; sweep++) {
        relax(mixture, ION_END);
        relax(mixture, NEUTRAL_END);
    }
    for (int kind = 0; kind < FLUX_KINDS; kind++) {
        sums[kind] = splat(0);
        for (const carrier *own = mixture->carriers; own < end; own++)
            sums[kind] += own->flux[kind];
    }
}

#endif
