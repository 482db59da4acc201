#include <immintrin.h>

#define PICK_WINDOW 4

typedef vec_bits mask;
typedef __m256i picker;

INLINE mask less(vec a, vec b)
{
    return (mask)_mm256_cmp_pd(a, b, _CMP_LT_OQ);
}

INLINE mask at_most(vec a, vec b)
{
    return (mask)_mm256_cmp_pd(a, b, _CMP_LE_OQ);
}

INLINE vec choose(mask lanes, vec yes, vec no)
{
    return _mm256_blendv_pd(no, yes, (vec)lanes);
}

INLINE vec count_up(vec counts, mask lanes)
{
    return counts + (vec)(lanes & (mask)splat(1));
}

INLINE unsigned lane_bits(mask lanes)
{
    return (unsigned)_mm256_movemask_pd((vec)lanes);
}

INLINE vec vec_max(vec a, vec b)
{
    return _mm256_max_pd(a, b);
}

INLINE vec vec_min(vec a, vec b)
{
    return _mm256_min_pd(a, b);
}

INLINE double lowest_lane(vec x)
{
    const vec lanes = vec_min(x, splat(INFINITY));
    const __m128d half = _mm_min_pd(_mm256_castpd256_pd128(lanes), _mm256_extractf128_pd(lanes, 1));
    return _mm_min_sd(half, _mm_unpackhi_pd(half, half))[0];
}

INLINE vec splat_at(const double *place)
{
    return _mm256_broadcast_sd(place);
}

INLINE vec multiply_add(vec a, vec b, vec c)
{
    return _mm256_fmadd_pd(a, b, c);
}

INLINE vec vec_sqrt(vec x)
{
    return _mm256_sqrt_pd(x);
}

/* AVX2 permutes floats only, so a double is the pair of floats at 2 place and 2 place + 1. */
INLINE picker make_picker(vec place)
{
    const vec_bits first = ((vec_bits)(place + 0x1p52) & 3) << 1;
    return (picker)(first | (first + 1) << 32);
}

INLINE vec pick(const double *window, picker places)
{
    return (vec)_mm256_permutevar8x32_ps((__m256)_mm256_loadu_pd(window), places);
}

INLINE void transpose(vec *rows)
{
    const vec even01 = _mm256_unpacklo_pd(rows[0], rows[1]),
              odd01 = _mm256_unpackhi_pd(rows[0], rows[1]);
    const vec even23 = _mm256_unpacklo_pd(rows[2], rows[3]),
              odd23 = _mm256_unpackhi_pd(rows[2], rows[3]);
    rows[0] = _mm256_permute2f128_pd(even01, even23, 0x20);
    rows[1] = _mm256_permute2f128_pd(odd01, odd23, 0x20);
    rows[2] = _mm256_permute2f128_pd(even01, even23, 0x31);
    rows[3] = _mm256_permute2f128_pd(odd01, odd23, 0x31);
}
