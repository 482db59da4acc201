/* Two lanes, which the compiler maps to SSE2 or NEON. */

#define PICK_WINDOW 8

typedef vec_bits mask;
typedef struct {
    int first, second;
} picker;

INLINE mask less(vec a, vec b)
{
    return (mask)(a < b);
}

INLINE mask at_most(vec a, vec b)
{
    return (mask)(a <= b);
}

INLINE vec choose(mask lanes, vec yes, vec no)
{
    return (vec)((lanes & (mask)yes) | (~lanes & (mask)no));
}

INLINE vec count_up(vec counts, mask lanes)
{
    return counts + (vec)(lanes & (mask)splat(1));
}

INLINE unsigned lane_bits(mask lanes)
{
    return (unsigned)((lanes[0] & 1) | (lanes[1] & 2));
}

INLINE vec vec_max(vec a, vec b)
{
    return choose(less(b, a), a, b);
}

INLINE vec vec_min(vec a, vec b)
{
    return choose(less(a, b), a, b);
}

INLINE double lowest_lane(vec x)
{
    const vec lanes = vec_min(x, splat(INFINITY));
    return lanes[0] < lanes[1] ? lanes[0] : lanes[1];
}

INLINE vec splat_at(const double *place)
{
    return splat(*place);
}

INLINE vec multiply_add(vec a, vec b, vec c)
{
    return a * b + c;
}

INLINE vec vec_sqrt(vec x)
{
    return (vec){sqrt(x[0]), sqrt(x[1])};
}

INLINE picker make_picker(vec place)
{
    return (picker){(int)place[0], (int)place[1]};
}

INLINE vec pick(const double *window, picker places)
{
    return (vec){window[places.first], window[places.second]};
}

INLINE void transpose(vec *rows)
{
    const vec first = rows[0], second = rows[1];
    rows[0] = (vec){first[0], second[0]};
    rows[1] = (vec){first[1], second[1]};
}
