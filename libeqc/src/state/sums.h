/* The sums over the species from which every property of a state follows (docs/theory.md,
 * "Properties"). They are for an amount of mixture that the solver chooses. */
#ifndef EQC_SUMS_H
#define EQC_SUMS_H

#define FOR_EACH_SUM(X)                                                                            \
    X(temperature)                                                                                 \
    X(pressure)                                                                                    \
    X(density)                                                                                     \
    X(mass) /* kg */                                                                               \
    X(moles)                                                                                       \
    X(gas_moles)                                                                                   \
    X(enthalpy) /* over RT */                                                                      \
    X(entropy)  /* over R, as are the next two */                                                  \
    X(frozen_cp)                                                                                   \
    X(cv)                                                                                          \
    X(stiffness) /* -dln p/dln V at constant T */                                                  \
    X(expansion) /* dln p/dln T at constant V */

#define DECLARE_SUM(name) double name;
typedef struct {
    FOR_EACH_SUM(DECLARE_SUM)
} state_sums;
#undef DECLARE_SUM

#endif
