/* The properties of a state from its sums over the species (docs/theory.md, "Properties").
 *
 * A template, so that both paths share it. Define REAL, REAL_SQRT and NAMED(name), then include it.
 */
#include <eqc/solve.h>
#include <math.h>

typedef struct {
    REAL temperature, pressure, density;
    REAL mass; /* kg */
    REAL moles, gas_moles;
    REAL enthalpy;               /* over RT */
    REAL entropy, frozen_cp, cv; /* over R */
    REAL stiffness;              /* -dln p/dln V at constant T */
    REAL expansion;              /* dln p/dln T at constant V */
} NAMED(sums);

/* Any quantity with one value a row, up to EQC_OUT_DT_DU. */
static inline REAL NAMED(property)(const NAMED(sums) * sums, eqc_quantity quantity)
{
    const REAL r = EQC_GAS_CONSTANT / sums->mass, t = sums->temperature, n = sums->gas_moles;
    const REAL work = n * sums->expansion * sums->expansion;
    const REAL frozen_cv = sums->frozen_cp - n;
    switch (quantity) {
    case EQC_OUT_TEMPERATURE: return t;
    case EQC_OUT_PRESSURE: return sums->pressure;
    case EQC_OUT_DENSITY: return sums->density;
    case EQC_OUT_MOLAR_MASS: return sums->mass / sums->moles;
    case EQC_OUT_ENTHALPY: return sums->enthalpy * r * t;
    case EQC_OUT_ENERGY: return (sums->enthalpy - n) * r * t;
    case EQC_OUT_ENTROPY: return sums->entropy * r;
    case EQC_OUT_CP: return (sums->cv + work / sums->stiffness) * r;
    case EQC_OUT_CV: return sums->cv * r;
    case EQC_OUT_GAMMA: return sums->stiffness + work / sums->cv;
    case EQC_OUT_SOUND_SPEED: return REAL_SQRT((sums->stiffness + work / sums->cv) * n * r * t);
    case EQC_OUT_FROZEN_CP: return sums->frozen_cp * r;
    case EQC_OUT_FROZEN_CV: return frozen_cv * r;
    case EQC_OUT_FROZEN_GAMMA: return sums->frozen_cp / frozen_cv;
    case EQC_OUT_FROZEN_SOUND_SPEED: return REAL_SQRT(sums->frozen_cp / frozen_cv * n * r * t);
    case EQC_OUT_DP_DRHO:
        return (sums->stiffness + (work - n * sums->expansion) / sums->cv) * n * r * t;
    case EQC_OUT_DP_DU: return sums->density * n * sums->expansion / sums->cv;
    case EQC_OUT_DT_DRHO: return t * n * (sums->expansion - 1) / (sums->density * sums->cv);
    case EQC_OUT_DT_DU: return 1 / (sums->cv * r);
    default: return t * NAN;
    }
}

#undef REAL
#undef REAL_SQRT
#undef NAMED
