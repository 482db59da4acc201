/* The finite-difference check of Gibbons (2024). */
#include "verify.h"

#include <math.h>

/* The central difference of x ln x, arranged so that a tiny step is not lost to rounding. */
static double mixing_difference(double x, double step)
{
    const double up = log1p(step / x), down = log1p(-step / x);
    return log(x) + 0.5 * (up + down) + 0.5 * (up - down) * (x / step);
}

eqc_status eqc_verify_lagrangian(const eqc_system *system, const eqc_answer *answer,
                                 double *gradient)
{
    const double t = answer->temperature;
    if (!isfinite(t) || t < EQC_MIN_TEMPERATURE || t > EQC_MAX_TEMPERATURE)
        return EQC_ERR_BAD_TEMPERATURE;
    double gas = 0;
    for (int s = 0; s < system->species_count; s++)
        gas += system->members[s].condensed ? 0 : answer->mole_fractions[s];

    /* L/RT = sum(n (g + ln(n p / (N p_ref)))) - sum(potential * (a n - b)). Terms without n_s
     * cancel. */
    for (int s = 0; s < system->species_count; s++) {
        const double moles = answer->mole_fractions[s];
        gradient[s] = 0;
        if (moles <= FLOOR)
            continue;
        const eqc_thermo thermo = eqc_fit_evaluate(member_fit(&system->members[s], t), t, log(t));
        double slope = thermo.h - thermo.s - potential_of_elements(system, answer->potentials, s);
        if (!system->members[s].condensed)
            slope += mixing_difference(moles, 1e-5 * moles) - mixing_difference(gas, 1e-5 * moles) +
                     log(answer->pressure / REFERENCE_PRESSURE);
        gradient[s] = slope * EQC_GAS_CONSTANT * t;
    }
    return EQC_OK;
}
