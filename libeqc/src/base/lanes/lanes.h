/* The compiler's vector types, and the few operations that differ between instruction sets. */
#ifndef EQC_LANES_H
#define EQC_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define INLINE static inline __attribute__((always_inline))
#define OUT_OF_LINE static __attribute__((noinline))
#if defined(KERNEL_QUICK_BUILD) || defined(__clang__) /* Clang takes minutes over the pragma */
#define UNROLLED
#else
#define UNROLLED _Pragma("GCC unroll 12")
#endif

#if defined(KERNEL_AVX512)
#define LANES 8
#elif defined(KERNEL_AVX2)
#define LANES 4
#else
#define LANES 2
#endif

/* Whether multiply_add() rounds once, wherever it is compiled. */
#define HAS_EXACT_MULTIPLY_ADD (LANES > 2)

typedef double vec __attribute__((vector_size(8 * LANES)));
typedef uint64_t vec_bits __attribute__((vector_size(8 * LANES)));

INLINE vec splat(double x)
{
    return x - (vec){0};
}

/* Each back end has a `mask` that & | and ~ work on, and these operations. A comparison with NaN is
 * false. vec_max and vec_min give their second argument if either is NaN. A `picker` takes, for
 * each lane, one of PICK_WINDOW adjacent numbers. count_up adds 1 in some lanes. splat_at is
 * splat(*place), which the compiler may not turn into slower scalar arithmetic. lowest_lane passes
 * over NaN, and is infinite if all are. */
#if defined(KERNEL_AVX512)
#include "lanes_avx512.h"
#elif defined(KERNEL_AVX2)
#include "lanes_avx2.h"
#else
#include "lanes_portable.h"
#endif

INLINE vec vec_abs(vec x)
{
    return (vec)((vec_bits)x & INT64_MAX);
}

INLINE vec vec_clamp(vec x, vec low, vec high)
{
    return vec_max(low, vec_min(high, x));
}

/* a / b, for many a and one b whose inverse is known. Unlike a * inverse, it gives b / b as 1. */
INLINE vec quotient(vec a, vec b, vec inverse)
{
#if defined(KERNEL_AVX512) || defined(KERNEL_AVX2)
    const vec rough = a * inverse;
    return multiply_add(multiply_add(-rough, b, a), inverse, rough);
#else
    (void)inverse;
    return a / b;
#endif
}

INLINE mask within(vec x, double low, double high)
{
    return at_most(splat(low), x) & at_most(x, splat(high));
}

INLINE mask is_zero(vec x)
{
    return at_most(vec_abs(x), splat(0));
}

/* The bits of as many lanes, or of all. */
INLINE unsigned first_lanes(int count)
{
    return (1U << (count < LANES ? count : LANES)) - 1;
}

INLINE vec lane_numbers(void)
{
    vec numbers = splat(0);
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        numbers[lane] = lane;
    return numbers;
}

INLINE mask no_lanes(void)
{
    return less(splat(0), splat(0));
}

INLINE bool any(mask lanes)
{
    return lane_bits(lanes) != 0;
}

#endif
