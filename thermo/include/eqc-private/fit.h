/* Evaluating many fits at one temperature (NASA TP-2002-211556, equations 1 to 3). Not installed.
 */
#ifndef EQC_PRIVATE_FIT_H
#define EQC_PRIVATE_FIT_H

#include <eqc/species.h>

enum {
    FIT_TERMS = 7
};

/* What each coefficient is multiplied by. */
typedef struct {
    eqc_thermo terms[FIT_TERMS];
    double inverse; /* 1/T */
} fit_powers;

static inline fit_powers fit_powers_at(double t, double log_t)
{
    const double inverse = 1 / t, inverse2 = inverse * inverse;
    const double t2 = t * t, t3 = t2 * t, t4 = t2 * t2;
    return (fit_powers){{{inverse2, -inverse2, -inverse2 / 2},
                         {inverse, log_t * inverse, -inverse},
                         {1, 1, log_t},
                         {t, t / 2, t},
                         {t2, t2 / 3, t2 / 2},
                         {t3, t3 / 4, t3 / 3},
                         {t4, t4 / 5, t4 / 4}},
                        inverse};
}

static inline eqc_thermo fit_evaluate(const eqc_fit *fit, const fit_powers *powers)
{
    eqc_thermo sum = {0, fit->a[7] * powers->inverse, fit->a[8]};
    for (int k = 0; k < FIT_TERMS; k++) {
        sum.cp += fit->a[k] * powers->terms[k].cp;
        sum.h += fit->a[k] * powers->terms[k].h;
        sum.s += fit->a[k] * powers->terms[k].s;
    }
    return sum;
}

#endif
