#include "exact_sum.h"

static void add(exact_sum *sum, double x)
{
    if (x == 0)
        return;
    int kept = 0;
    for (int i = 0; i < sum->count; i++) {
        const double part = sum->parts[i], total = x + part;
        const double from_part = total - x;
        const double lost = (x - (total - from_part)) + (part - from_part);
        if (lost != 0 && kept < EXACT_SUM_PARTS - 1)
            sum->parts[kept++] = lost;
        x = total;
    }
    if (x != 0)
        sum->parts[kept++] = x;
    sum->count = kept;
}

/* The leading 26 bits (Dekker, 1971). fma() is slow or inexact on some of our platforms. */
static double high_half(double x)
{
    const double scaled = x * (0x1p27 + 1);
    return scaled - (scaled - x);
}

void eqc_exact_add_product(exact_sum *sum, double a, double b)
{
    const double product = a * b;
    const double a_high = high_half(a), a_low = a - a_high;
    const double b_high = high_half(b), b_low = b - b_high;
    add(sum, ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low);
    add(sum, product);
}

double eqc_exact_value(const exact_sum *sum)
{
    double value = 0;
    for (int i = 0; i < sum->count; i++)
        value += sum->parts[i];
    return value;
}
