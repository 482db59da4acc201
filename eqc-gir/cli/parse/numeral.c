#include "numeral.h"

#include "number.h"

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
    gboolean has_fraction = *text == mark_signs[decimal];
    if (has_fraction) {
        text++;
        *to++ = '.';
        copy_digits(&text, &to);
    }
    /* Fortran drops the letter from an exponent of three digits. */
    gboolean bare_exponent = has_fraction && (*text == '+' || *text == '-') && strlen(text) == 4;
    if (!grouped && *text && (bare_exponent || strchr("eEdD", *text))) {
        text += !bare_exponent;
        *to++ = 'e';
        if (*text == '+' || *text == '-')
            *to++ = *text++;
        copy_digits(&text, &to);
    }
    return !*text && number_read(plain, to, value) == to;
}

NumeralResult numeral_read(Span text, const Meaning marks[MARK_COUNT], double *value)
{
    if (marks[MARK_POINT] == MEANS_DECIMAL && number_read(text.start, text.end, value) == text.end)
        return NUMERAL_OK;
    char ascii[LONGEST] = {0};
    if (!fold_to_ascii(span_trim(text), ascii))
        return NUMERAL_INVALID;
    Mark mark = strchr(ascii, ',') ? MARK_COMMA : MARK_POINT;
    gboolean as_decimal = read_with(ascii, mark, value);
    if (as_decimal && marks[mark] == MEANS_DECIMAL)
        return NUMERAL_OK;
    double whole;
    if (!read_with(ascii, !mark, &whole))
        return as_decimal ? NUMERAL_OK : NUMERAL_INVALID;
    if (as_decimal && *value != whole && marks[mark] == MEANS_EITHER)
        return NUMERAL_AMBIGUOUS;
    *value = whole;
    return NUMERAL_OK;
}

gboolean is_numeral(Span text)
{
    static const Meaning lenient[MARK_COUNT] = {MEANS_DECIMAL, MEANS_DECIMAL};
    double value;
    return numeral_read(text, lenient, &value) == NUMERAL_OK;
}

void numeral_observe(Span text, Meaning seen[MARK_COUNT])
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
