/* Sums without rounding error, as non-overlapping parts (Shewchuk, Discrete Comput. Geom. 18,
 * 1997). The build must not contract or reorder this arithmetic. */
#ifndef EQC_EXACT_SUM_H
#define EQC_EXACT_SUM_H

/* Enough for the whole exponent range of a double. */
enum {
    EXACT_SUM_PARTS = 48
};

typedef struct {
    int count;
    double parts[EXACT_SUM_PARTS]; /* smallest first */
} exact_sum;

void eqc_exact_add_product(exact_sum *sum, double a, double b);
double eqc_exact_value(const exact_sum *sum);

#endif
