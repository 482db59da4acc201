/* What a workspace needs for transport: the collision data of its gases, and room to work
 * (docs/transport.md).
 *
 * In this folder masses are in g/mol. A "section" is a collision integral, sigma^2 Omega(l,s)*, in
 * square angstroms: Omega(2,2) is the viscous one, and Omega(1,1) the diffusive one. */
#ifndef EQC_TRANSPORT_MODEL_H
#define EQC_TRANSPORT_MODEL_H

#include "curve.h"
#include "state/block.h"

#define PI 3.141592653589793
/* Pa s. Times sqrt(mass T) over the viscous section, it is the viscosity of a gas. */
#define VISCOSITY_SCALE 26.69570e-7

/* A curve that does not exist is estimated. */
typedef struct {
    int species; /* its place in the system */
    double mass, per_root_mass;
    double charge;
    curve viscous;        /* with its own kind */
    curve conductivity;   /* W/(m K) */
    curve with_electrons; /* the diffusive section, which every neutral gas has */
} transport_gas;

typedef struct {
    curve viscous, diffusive;
} transport_pair;

/* For the rows of the block that were last asked for, in SI units. */
typedef struct {
    block_column viscosity, conductivity, prandtl, frozen_conductivity, frozen_prandtl,
        electrical_conductivity;
} transport_columns;

/* The room that the kernel has for each gas, and for each pair of an ion and a neutral gas. */
enum {
    CARRIER_VECTORS = 15,
    COUPLING_VECTORS = 3,
};

typedef struct transport_model {
    transport_columns columns;
    const eqc_system *system;
    bool like_cea;
    int gas_count, charged_count;
    transport_gas *gases;
    const transport_gas *electron; /* or NULL */
    curve charged_with_neutral;    /* the viscous section of any such pair that has no data */
    transport_pair *pairs;         /* the first has no curves */
    int pair_count;
    uint16_t *pair_places; /* by triangle_place() of the gases */
    void *carriers, *couplings;
    void *triangle, *table; /* a vector for each two gases, and for each gas and balance */
    void *memory, *unzeroed_memory;
} transport_model;

/* Where row i and column j <= i lie in a packed triangle. */
static inline ptrdiff_t triangle_place(ptrdiff_t i, ptrdiff_t j)
{
    return i * (i + 1) / 2 + j;
}

/* Returns NULL if memory is short. The catalog may be NULL, and is not kept. */
transport_model *eqc_transport_create(const eqc_system *system, const eqc_catalog *catalog,
                                      bool like_cea);
void eqc_transport_free(transport_model *self);

#endif
