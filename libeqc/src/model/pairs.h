/* What each pair gives. These are tests on constants, which the kernel's inner loops can afford. */
#ifndef EQC_PAIRS_H
#define EQC_PAIRS_H

#include <eqc/solve.h>
#include <stdbool.h>

static inline bool gives_temperature(eqc_pair pair)
{
    return pair == EQC_TP || pair == EQC_T_RHO;
}

static inline bool gives_entropy(eqc_pair pair)
{
    return pair == EQC_SP || pair == EQC_S_RHO;
}

static inline bool gives_pressure(eqc_pair pair)
{
    return pair == EQC_TP || pair == EQC_HP || pair == EQC_SP;
}

static inline bool is_hold(eqc_pair pair)
{
    return pair == EQC_HOLD_HP || pair == EQC_HOLD_UV || pair == EQC_HOLD_U_RHO;
}

/* The pair that a solve meets once the feed's own state is known. */
static inline eqc_pair held_pair(eqc_pair pair)
{
    return pair == EQC_HOLD_HP ? EQC_HP : is_hold(pair) ? EQC_U_RHO : pair;
}

/* The quantity that a pair gives first, which is returned exactly as it was given. */
static inline eqc_quantity first_quantity(eqc_pair pair)
{
    switch (pair) {
    case EQC_HP: return EQC_OUT_ENTHALPY;
    case EQC_U_RHO: return EQC_OUT_ENERGY;
    case EQC_SP:
    case EQC_S_RHO: return EQC_OUT_ENTROPY;
    default: return EQC_OUT_TEMPERATURE;
    }
}

#endif
