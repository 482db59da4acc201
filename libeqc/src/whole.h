/* Whole coefficients keep the elimination between balances exact. */
#ifndef EQC_WHOLE_H
#define EQC_WHOLE_H

/* Multiplies a row by the least number that makes it whole, and returns that. If none up to a
 * million does, leaves the row and returns 1. */
double eqc_make_whole(double *row, int count);

#endif
