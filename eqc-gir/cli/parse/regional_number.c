#include "regional_number.h"

#include "number.h"

#include <eqc-private/fortran_number.h>
#include <string.h>

enum {
    LONGEST = 128
};

static const char mark_signs[MARK_COUNT] = {'.', ','};

/* Not Unicode's own folding, which would turn a superscript exponent into more digits. */
static gboolean fold_to_ascii(Span text, char ascii[LONGEST])
{
    size_t length = 0;
    for (const char *at = text.start; at < text.end; at = g_utf8_next_char(at)) {
        gunichar character = (guchar)*at < 0x80 ? (gunichar)*at : g_utf8_get_char(at);
        if (character >= 0xFF01 && character <= 0xFF5E) /* full-width forms */
            character -= 0xFF01 - '!';
        else if (character == 0x2212) /* minus sign */
            character = '-';
        else if (character == '\'' || (character >= 0x80 && g_unichar_isspace(character)))
            character = ' ';
        if (character >= 0x80 || length == LONGEST - 1)
            return FALSE;
        ascii[length++] = (char)character;
    }
    ascii[length] = '\0';
    return TRUE;
}

static size_t copy_digits(const char **from, char **to)
{
    size_t count = 0;
    for (; g_ascii_isdigit(**from); count++)
        *(*to)++ = *(*from)++;
    return count;
}

/* Fortran drops the letter only from an exponent of three digits: 1.5-2 is rather a range. */
static gboolean has_likely_exponent(const fortran_number *number, gboolean grouped)
{
    if (number->exponent_digits == 0)
        return TRUE;
    return !grouped && !number->has_blank &&
           (number->has_letter || (number->has_point && number->exponent_digits == 3));
}

/* Reads `text` with `decimal` as its decimal mark, and the other mark or spaces between thousands.
 */
static gboolean read_with(const char *text, Mark decimal, double *value)
{
    char plain[LONGEST + 1], *to = plain;
    if (*text == '+' || *text == '-')
        *to++ = *text++;
    gboolean may_group = *text != '0';
    size_t digits = copy_digits(&text, &to);
    char group = *text;
    gboolean grouped =
        may_group && digits >= 1 && digits <= 3 && (group == ' ' || group == mark_signs[!decimal]);
    while (grouped && *text == group) {
        text++;
        if (copy_digits(&text, &to) != 3)
            return FALSE;
    }
    if (*text == mark_signs[!decimal])
        return FALSE;
    g_strlcpy(to, text, (size_t)(plain + sizeof plain - to));
    if (*to == mark_signs[decimal])
        *to = '.';
    fortran_number number;
    return fortran_number_scan(plain, to + strlen(to), &number) &&
           has_likely_exponent(&number, grouped) &&
           number_read(number.spelling, number.spelling + number.length, value);
}

NumberReading regional_number_read(Span text, const MarkMeaning marks[MARK_COUNT], double *value)
{
    if (marks[MARK_POINT] == MEANS_DECIMAL && number_read(text.start, text.end, value) == text.end)
        return NUMBER_OK;
    char ascii[LONGEST] = {0};
    if (!fold_to_ascii(span_trim(text), ascii))
        return NUMBER_INVALID;
    Mark mark = strchr(ascii, ',') ? MARK_COMMA : MARK_POINT;
    gboolean as_decimal = read_with(ascii, mark, value);
    if (as_decimal && marks[mark] == MEANS_DECIMAL)
        return NUMBER_OK;
    double whole;
    if (!read_with(ascii, !mark, &whole))
        return as_decimal ? NUMBER_OK : NUMBER_INVALID;
    if (as_decimal && *value != whole && marks[mark] == MEANS_EITHER)
        return NUMBER_AMBIGUOUS;
    *value = whole;
    return NUMBER_OK;
}

gboolean is_regional_number(Span text)
{
    static const MarkMeaning lenient[MARK_COUNT] = {MEANS_DECIMAL, MEANS_DECIMAL};
    double value;
    return regional_number_read(text, lenient, &value) == NUMBER_OK;
}

void regional_number_observe(Span text, MarkMeaning seen[MARK_COUNT])
{
    char ascii[LONGEST] = {0};
    double value;
    if (!fold_to_ascii(span_trim(text), ascii))
        return;
    gboolean with_comma = read_with(ascii, MARK_COMMA, &value);
    if (with_comma == read_with(ascii, MARK_POINT, &value))
        return;
    Mark decimal = with_comma ? MARK_COMMA : MARK_POINT;
    if (strchr(ascii, mark_signs[decimal]))
        seen[decimal] |= MEANS_DECIMAL;
    if (strchr(ascii, mark_signs[!decimal]))
        seen[!decimal] |= MEANS_THOUSANDS;
}
