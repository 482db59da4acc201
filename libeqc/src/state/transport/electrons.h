/* What electrons carry, in the third approximation of Chapman and Enskog (Devoto's, for a gas of
 * light particles among heavy ones). */
#ifndef EQC_ELECTRONS_H
#define EQC_ELECTRONS_H

#include "collisions.h"

#define ELEMENTARY_CHARGE 1.602176634e-19 /* C */
#define ELECTRON_MASS 5.48579909e-4

/* A symmetric matrix of sections weighted by mole fraction, with a row for each of the first three
 * Sonine polynomials. */
typedef struct {
    vec q00, q01, q02, q11, q12, q22;
} electron_matrix;

INLINE electron_matrix collisions_with_charges(const gas_mixture *mixture, const screening *screen)
{
    static const coulomb_fit IONS[] = {
        {0.5, -0.719, 1.423, -0.623},     {0.75, -1.711, 2.766, -1.632},
        {0.9375, -2.639, 4.178, -2.672},  {1.625, -3.631, 6.237, -3.416},
        {2.15625, -5.912, 9.463, -5.638}, {3.3828125, -9.171, 14.737, -7.813},
    };
    static const coulomb_fit ELECTRONS_12 = {0.375, -0.296, -1.888, 2.783};
    static const coulomb_fit ELECTRONS_22 = {1.40625, -0.504, -5.101, 6.954};
    const vec ions = mixture->ions, own = 1.4142135623730951 * mixture->electrons;
    return (electron_matrix){
        ions * coulomb_section(screen, IONS[0]),
        ions * coulomb_section(screen, IONS[1]),
        ions * coulomb_section(screen, IONS[2]),
        ions * coulomb_section(screen, IONS[3]) + own * coulomb_section(screen, REPULSIVE_VISCOUS),
        ions * coulomb_section(screen, IONS[4]) + own * coulomb_section(screen, ELECTRONS_12),
        ions * coulomb_section(screen, IONS[5]) + own * coulomb_section(screen, ELECTRONS_22),
    };
}

/* The higher integrals are those of a cross-section that is the same power of the energy as the
 * diffusive section is of T. */
INLINE void add_neutral(electron_matrix *sum, vec x, curve_point section)
{
    const vec n = vec_clamp(section.exponent, splat(-2), splat(2));
    const vec s1 = x * section.value, s2 = s1 * (1 + n * (1.0 / 3)), s3 = s2 * (1 + n * 0.25),
              s4 = s3 * (1 + n * 0.2), s5 = s4 * (1 + n * (1.0 / 6));
    sum->q00 += s1;
    sum->q01 += 2.5 * s1 - 3 * s2;
    sum->q02 += 4.375 * s1 - 10.5 * s2 + 6 * s3;
    sum->q11 += 6.25 * s1 - 15 * s2 + 12 * s3;
    sum->q12 += 10.9375 * s1 - 39.375 * s2 + 57 * s3 - 30 * s4;
    sum->q22 += 19.140625 * s1 - 91.875 * s2 + 199.5 * s3 - 210 * s4 + 90 * s5;
}

INLINE electron_matrix electron_matrix_of(const gas_mixture *mixture, const screening *screen)
{
    electron_matrix sum = collisions_with_charges(mixture, screen);
    for (int i = 0; i < mixture->carrier_count; i++) {
        const carrier *other = &mixture->carriers[i];
        if (other->gas->charge == 0)
            add_neutral(&sum, other->x, curve_at(&other->gas->with_electrons, &mixture->at));
    }
    return sum;
}

/* sqrt(2 pi k T / m) for a mass of 1 g/mol, over the area in m2 of a unit section. */
INLINE vec speed_over_area(const gas_mixture *mixture)
{
    return vec_sqrt((2e3 * PI * EQC_GAS_CONSTANT) * mixture->at.t) * (1e20 / PI);
}

/* W/(m K) */
INLINE vec electron_conductivity(const gas_mixture *mixture, const electron_matrix *m)
{
    return (75.0 / 64 * BOLTZMANN / sqrt(ELECTRON_MASS)) * speed_over_area(mixture) *
           mixture->electrons * m->q22 / (m->q11 * m->q22 - m->q12 * m->q12);
}

/* S/m. Ions matter only where they far outnumber electrons, so they get the estimated sections. */
INLINE vec electrical_conductivity(const gas_mixture *mixture, const screening *screen,
                                   const electron_matrix *m)
{
    const transport_model *model = mixture->model;
    const vec heat_part = m->q11 * m->q22 - m->q12 * m->q12;
    const vec section = m->q00 - (m->q01 * (m->q01 * m->q22 - m->q02 * m->q12) +
                                  m->q02 * (m->q02 * m->q11 - m->q01 * m->q12)) /
                                     heat_part;
    const vec per_mass = 1 / mixture->mass;
    vec ions = splat(0);
    for (const transport_gas *gas = model->gases; gas < model->gases + model->gas_count; gas++)
        if (gas->charge != 0 && gas != model->electron)
            ions += fraction_of(mixture, gas) * squared(gas->charge) *
                    vec_sqrt(1 / gas->mass + per_mass);
    const vec ion_section = curve_at(&model->charged_with_neutral, &mixture->at).value +
                            mixture->ions * coulomb_section(screen, REPULSIVE_DIFFUSIVE);
    return (3.0 / 16 * ELEMENTARY_CHARGE * ELEMENTARY_CHARGE / BOLTZMANN) * mixture->at.inverse *
           speed_over_area(mixture) *
           (mixture->electrons / (sqrt(ELECTRON_MASS) * section) + ions / ion_section);
}

#endif
