/* Whole coefficients keep the elimination between balances exact. */
#ifndef EQC_INTEGER_SCALING_H
#define EQC_INTEGER_SCALING_H

/* Multiplies a row by the least number that makes it whole, and returns that. If none up to a
 * million does, leaves the row and returns 1. */
double eqc_scale_to_integers(double *row, int count);

#endif
