/* The C library reads and writes the locale's decimal mark, so it is swapped for the point. */
#include "notation.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_NUMBER = 400,
    LONGEST_MARK = 8,
};

size_t eqc_read_decimal(const char *text, size_t length, double *value)
{
    char local[LONGEST_NUMBER + LONGEST_MARK + 1], *end;
    length = length < LONGEST_NUMBER ? length : LONGEST_NUMBER;
    const char *comma = memchr(text, ',', length);
    length = comma ? (size_t)(comma - text) : length;
    memcpy(local, text, length);
    local[length] = '\0';
    *value = strtod(local, &end);
    const char *point = strchr(local, '.');
    if (!point || end > point)
        return (size_t)(end - local);

    char half[LONGEST_MARK + 3]; /* a 0, the mark and a 5 */
    snprintf(half, sizeof half, "%.1f", 0.5);
    const size_t place = (size_t)(point - local), mark_length = strlen(half) - 2;
    memmove(local + place + mark_length, point + 1, length - place);
    memcpy(local + place, half + 1, mark_length);
    *value = strtod(local, &end);
    const size_t taken = (size_t)(end - local);
    return taken > place ? taken + 1 - mark_length : taken;
}

decimal_text eqc_write_decimal(double value, int digits)
{
    decimal_text number = {"NaN"};
    if (!isnan(value))
        snprintf(number.text, sizeof number.text, "%.*g", digits, value);
    char *mark = number.text + strspn(number.text, "-" DIGITS);
    if (isfinite(value) && *mark && *mark != 'e') {
        const char *decimals = mark + strcspn(mark, DIGITS);
        memmove(mark + 1, decimals, strlen(decimals) + 1);
        *mark = '.';
    }
    return number;
}
