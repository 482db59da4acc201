/* exp and log, inlined: calling a library for them makes the kernel several times slower.
 * The polynomials are Chebyshev fits, highest power first. */
#ifndef EQC_LANE_MATH_H
#define EQC_LANE_MATH_H

#include "lanes.h"

#define LN_2 0.6931471805599453
/* Adding this rounds a double to a whole number, which it leaves in the low bits. */
#define ROUNDER 0x1.8p52

#ifdef KERNEL_AVX512
/* Relative error 2e-14. */
INLINE vec vec_exp(vec x)
{
    /* 2^(i/16) */
    const vec low = {0x1.0000000000000p+0, 0x1.0b5586cf9890fp+0, 0x1.172b83c7d517bp+0,
                     0x1.2387a6e756238p+0, 0x1.306fe0a31b715p+0, 0x1.3dea64c123422p+0,
                     0x1.4bfdad5362a27p+0, 0x1.5ab07dd485429p+0};
    const vec high = {0x1.6a09e667f3bcdp+0, 0x1.7a11473eb0187p+0, 0x1.8ace5422aa0dbp+0,
                      0x1.9c49182a3f090p+0, 0x1.ae89f995ad3adp+0, 0x1.c199bdd85529cp+0,
                      0x1.d5818dcfba487p+0, 0x1.ea4afa2a490dap+0};
    const vec sixteenths = x * (1 / LN_2) + ROUNDER / 16, power = sixteenths - ROUNDER / 16;
    const vec r = x - power * LN_2, square = r * r;
    /* Estrin's scheme: the kernel waits on the longest chain more than on the count. */
    const vec series = (1 + r) + square * ((0.4999999999617807 + r * 0.16666666666120677) +
                                           square * (0.04166731832755018 + r * 0.0083334264275936));
    return series * _mm512_scalef_pd(_mm512_permutex2var_pd(low, (__m512i)sixteenths, high), power);
}
#else
/* Relative error 1e-14. Gives 0 below 2e-308, and is wrong but huge above 1e307. */
INLINE vec vec_exp(vec x)
{
    const vec limited = vec_clamp(x, splat(-709), splat(709));
    const vec biased = multiply_add(limited, splat(1 / LN_2), splat(ROUNDER + 1023));
    const vec r = multiply_add(limited, splat(1 / LN_2), (ROUNDER + 1023) - biased), square = r * r;
    /* 2^r as a ratio, which takes half the steps and constants of a polynomial. */
    const vec even = (square + 375.02158105727983) * square + 7285.732079648878;
    const vec odd = 28.87555955535764 * square + 2525.042324661157;
    return multiply_add(r, odd, even) / multiply_add(-r, odd, even) * (vec)((vec_bits)biased << 52);
}
#endif

/* Relative error 1e-4. */
INLINE vec rough_quotient(vec a, vec b)
{
#ifdef KERNEL_AVX512
    return a * _mm512_rcp14_pd(b);
#else
    return a / b;
#endif
}

/* Splits a positive normal x into 2^exponent (1 + f), with 1 + f within a factor sqrt(2) of 1. */
INLINE vec split_exponent(vec x, vec *exponent)
{
    const uint64_t one = 0x3ff0000000000000, root_half = 0x3fe6a09e667f3bcd;
    const vec_bits shifted = (vec_bits)x + (one - root_half);
    *exponent = (vec)(shifted >> 52 | (vec_bits)splat(0x1p52)) - (0x1p52 + 1023);
    return (vec)((shifted & 0x000fffffffffffff) + root_half) - 1;
}

/* For a positive normal x. */
INLINE vec power_of_two_below(vec x)
{
    return (vec)((vec_bits)x & (vec_bits)splat(INFINITY));
}

/* Absolute error 3e-16, and rounding. */
INLINE vec vec_log(vec x)
{
    vec exponent;
    const vec f = split_exponent(x, &exponent), s = f / (2 + f), z = s * s, z2 = z * z;
    const vec even = 0.6666666666666208 + z2 * (0.2857142413832416 + z2 * 0.18140193802865992);
    const vec odd = 0.40000000011206505 + z2 * (0.22222862280108716 + z2 * 0.16621817152858928);
    return (exponent * LN_2 + 2 * s) + s * z * (even + z * odd);
}

/* Absolute error 1e-3, falling as the cube towards x = 1: enough for a residual. */
INLINE vec rough_log(vec x)
{
    vec exponent;
    const vec f = split_exponent(x, &exponent), square = f * f;
    return (exponent * LN_2 + f) + square * ((0.34444 * f - 0.5) - 0.23634 * square);
}

#endif
