/* Collisions between charged particles. */
#ifndef EQC_COULOMB_H
#define EQC_COULOMB_H

#include "mixture.h"

#define BOLTZMANN (EQC_GAS_CONSTANT / EQC_AVOGADRO)
/* Over T, the distance in angstroms at which two unit charges have the energy kT. */
#define LANDAU_LENGTH 167100.95

/* The screened potential's integrals depend on T*, the Debye length over the Landau length. */
typedef struct {
    vec area;    /* the square of the Landau length, times ln(1 + 2 T*) */
    vec nearing; /* 1 / (1 + that logarithm) */
} screening;

/* A section over `area`, as a cubic in `nearing`. The first coefficient is the unscreened limit.
 * The others are fitted, to 3 % for T* from 1 to 10,000, to the tables of Mason, Munn and Smith,
 * Physics of Fluids 10, 1827 (1967), and Devoto, Physics of Fluids 16, 616 (1973), as Mutation++
 * has them. */
typedef double coulomb_fit[4];

static const coulomb_fit REPULSIVE_DIFFUSIVE = {0.5, -0.4, -1.712, 2.83};
static const coulomb_fit REPULSIVE_VISCOUS = {0.5, -0.075, -1.68, 2.019};

/* Both electrons and ions screen. */
INLINE screening screening_of(const gas_mixture *mixture, vec pressure)
{
    const vec length = LANDAU_LENGTH * mixture->at.inverse;
    const vec charges = (mixture->electrons + mixture->ions + 1e-30) * pressure *
                        mixture->at.inverse * (1e-30 / BOLTZMANN); /* in a cubic angstrom */
    /* T* stays above 0.1, where the tables end and the plasma is far from ideal. */
    const vec reduced = vec_sqrt((1 / (4 * PI)) / (charges * length * length * length) + 0.01);
    const vec logarithm = vec_log(1 + 2 * reduced);
    return (screening){length * length * logarithm, 1 / (1 + logarithm)};
}

/* For unit charges. */
INLINE vec coulomb_section(const screening *self, const coulomb_fit fit)
{
    const vec w = self->nearing;
    return self->area * (fit[0] + w * (fit[1] + w * (fit[2] + w * fit[3])));
}

/* CEA2's viscous section of two ions. Its shielding ignores the pressure. */
INLINE vec coulomb_section_of_cea(const gas_mixture *mixture)
{
    const vec length = 167099.5 * mixture->at.inverse, tenth = 0.1 * length;
    const vec volume = 138.0658 * mixture->at.t / vec_max(mixture->electrons, splat(1e-12));
    const vec debye = (22.5 / PI) * volume / (tenth * tenth * tenth);
    const vec ionic = vec_exp((2.0 / 3) * vec_log((810 / (4 * PI)) * volume)) / (tenth * tenth);
    return (1.36 / PI) * length * length * vec_max(0.5 * vec_log(debye + ionic), splat(1));
}

#endif
