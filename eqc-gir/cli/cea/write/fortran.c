#include "fortran.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SMALLEST_SHOWN 1e-99

void put_text(GString *text, const char *words, guint width)
{
    const guint length = MIN((guint)g_utf8_strlen(words, -1), width);
    g_string_append_len(text, words, g_utf8_offset_to_pointer(words, length) - words);
    g_string_append_printf(text, "%*s", (int)(width - length), "");
}

void put_fixed(GString *text, double value, int width, int decimals)
{
    const double shown = isfinite(value) && value != 0 ? value : 0;
    char digits[32];
    for (; decimals >= 0; decimals--)
        if (snprintf(digits, sizeof digits, "%#*.*f", width, decimals, shown) <= width) {
            g_string_append(text, digits);
            return;
        }
    g_string_append_printf(text, "%*.*E", width, MAX(width - 8, 0), shown);
}

/* Rounds to `decimals` places, and returns the exponent. */
static int split(double value, int decimals, char mantissa[static 32])
{
    snprintf(mantissa, 32, "%.*E", decimals, value);
    char *mark = strchr(mantissa, 'E');
    *mark = '\0';
    return (int)strtol(mark + 1, NULL, 10);
}

void put_normalised(GString *text, double value, int width, int digits)
{
    char mantissa[32];
    const int exponent = split(isfinite(value) ? fabs(value) : 0, digits - 1, mantissa);
    g_autofree char *whole = g_strdup_printf("%s0.%c%sE%+03d", value < 0 ? "-" : "", mantissa[0],
                                             mantissa + 2, mantissa[0] == '0' ? 0 : exponent + 1);
    g_string_append_printf(text, "%*s", width, whole);
}

int decimals_for(double value)
{
    static const double thresholds[] = {1, 10, 100, 1e4, 1e6};
    int decimals = G_N_ELEMENTS(thresholds);
    for (size_t i = 0; i < G_N_ELEMENTS(thresholds); i++)
        decimals -= fabs(value) >= thresholds[i];
    return decimals;
}

static double showable(double value)
{
    return value >= SMALLEST_SHOWN && value < 0.9 / SMALLEST_SHOWN ? value : 0;
}

void put_exponents(GString *text, const double *values, guint count)
{
    char mantissa[32];
    int decimals = 4;
    for (guint i = 0; i < count; i++)
        if (abs(split(showable(values[i]), 4, mantissa)) >= 10)
            decimals = 3;
    for (guint i = 0; i < count; i++) {
        const int exponent = split(showable(values[i]), decimals, mantissa);
        g_string_append_printf(text, " %s%*d", mantissa, 6 - decimals, exponent);
    }
}

void put_line(GString *text, int indent, const char *words)
{
    g_string_append_printf(text, "%*s%s\n", indent, "", words);
}

void put_blank_lines(GString *text, int count)
{
    for (; count > 0; count--)
        g_string_append_c(text, '\n');
}
