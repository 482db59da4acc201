#include <immintrin.h>

#define PICK_WINDOW 8

typedef __mmask8 mask;
typedef __m512i picker;

INLINE mask less(vec a, vec b)
{
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

INLINE mask at_most(vec a, vec b)
{
    return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ);
}

INLINE vec choose(mask lanes, vec yes, vec no)
{
    return _mm512_mask_blend_pd(lanes, no, yes);
}

INLINE vec count_up(vec counts, mask lanes)
{
    return _mm512_mask_add_pd(counts, lanes, counts, splat(1));
}

INLINE unsigned lane_bits(mask lanes)
{
    return lanes;
}

INLINE vec vec_max(vec a, vec b)
{
    return _mm512_max_pd(a, b);
}

INLINE vec vec_min(vec a, vec b)
{
    return _mm512_min_pd(a, b);
}

INLINE double lowest_lane(vec x)
{
    return _mm512_reduce_min_pd(vec_min(x, splat(INFINITY)));
}

INLINE vec splat_at(const double *place)
{
    return _mm512_broadcastsd_pd(_mm_load_sd(place));
}

INLINE vec multiply_add(vec a, vec b, vec c)
{
    return _mm512_fmadd_pd(a, b, c);
}

INLINE vec vec_sqrt(vec x)
{
    return _mm512_sqrt_pd(x);
}

INLINE picker make_picker(vec place)
{
    return _mm512_cvttpd_epi64(place);
}

INLINE vec pick(const double *window, picker places)
{
    return _mm512_permutexvar_pd(places, _mm512_loadu_pd(window));
}

/* Each round deals the even items of two rows to the first half, and the odd ones to the second. */
INLINE void transpose(vec *rows)
{
    const __m512i even = {0, 2, 4, 6, 8, 10, 12, 14}, odd = even + 1;
    UNROLLED
    for (int round = 0; round < 3; round++) {
        vec dealt[LANES];
        UNROLLED
        for (int i = 0; i < LANES; i += 2) {
            dealt[i / 2] = _mm512_permutex2var_pd(rows[i], even, rows[i + 1]);
            dealt[(LANES + i) / 2] = _mm512_permutex2var_pd(rows[i], odd, rows[i + 1]);
        }
        UNROLLED
        for (int i = 0; i < LANES; i++)
            rows[i] = dealt[i];
    }
}
