/* Small numerical helpers. */
#ifndef EQC_NUMERIC_H
#define EQC_NUMERIC_H

#include <math.h>
#include <stdbool.h>

/* Unlike fmax and fmin, these compile to one instruction. */
static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

static inline double clamp(double x, double low, double high)
{
    return larger(low, smaller(x, high));
}

/* ln(exp(a) + exp(b)) */
static inline double log_add(double a, double b)
{
    const double top = larger(a, b);
    return isinf(top) ? top : top + log1p(exp(smaller(a, b) - top));
}

/* For whole numbers below 2^53. */
static inline double greatest_common_divisor(double a, double b)
{
    long long x = (long long)fabs(a), y = (long long)fabs(b);
    while (y) {
        const long long rest = x % y;
        x = y;
        y = rest;
    }
    return (double)x;
}

static inline bool is_whole(double x)
{
    return fabs(x) < 0x1p53 && x == (double)(long long)x;
}

/* Restores a whole number that decimal input has blurred, such as 0.95 * 20. */
static inline double snap_to_whole(double x)
{
    if (is_whole(x))
        return x;
    return fabs(x - round(x)) <= 1e-13 * fabs(x) ? round(x) : x;
}

#endif
