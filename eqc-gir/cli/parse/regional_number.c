#include "regional_number.h"

#include "number.h"

#include <eqc-private/fortran_number.h>
#include <string.h>

enum {
    LONGEST = 128
};

static const char mark_signs[MARK_COUNT] = {'.', ','};

/* Not Unicode's own folding, which would turn a superscript exponent into more digits. */
static gunichar fold(gunichar character)
{
    if (character >= 0xFF01 && character <= 0xFF5E) /* full-width forms */
        return character - (0xFF01 - '!');
    if (character == 0x2212) /* minus sign */
        return '-';
    return character == '\'' || (character >= 0x80 && g_unichar_isspace(character)) ? ' '
                                                                                    : character;
}

static gboolean fold_to_ascii(Span text, char ascii[LONGEST])
{
    size_t length = 0;
    const size_t most = MIN(span_length(text), LONGEST - 1);
    for (; length < most && (guchar)text.start[length] < 0x80 && text.start[length] != '\'';
         length++)
        ascii[length] = text.start[length];
    for (const char *at = text.start + length; at < text.end; at = g_utf8_next_char(at)) {
        const gunichar character = fold(g_utf8_get_char(at));
        if (character >= 0x80 || length == LONGEST - 1)
            return FALSE;
        ascii[length++] = (char)character;
    }
    ascii[length] = '\0';
    return TRUE;
}

static const char *skip_digits(const char *text)
{
    while (*text >= '0' && *text <= '9')
        text++;
    return text;
}

/* Copies `text` without the marks between its thousands. False unless it has such groups. */
static gboolean ungroup(const char *text, char thousands, char plain[LONGEST])
{
    const char *first = text + (*text == '+' || *text == '-'), *at = skip_digits(first);
    const char mark = *at;
    if ((mark != ' ' && mark != thousands) || *first == '0' || at == first || at - first > 3)
        return FALSE;
    char *to = (char *)memcpy(plain, text, (size_t)(at - text)) + (at - text);
    for (; *at == mark; at += 4, to += 3) {
        if (skip_digits(at + 1) != at + 4)
            return FALSE;
        memcpy(to, at + 1, 3);
    }
    memcpy(to, at, strlen(at) + 1);
    return TRUE;
}

/* Fortran drops the letter only from an exponent of three digits: 1.5-2 is rather a range. */
static gboolean has_likely_exponent(const fortran_number *number, gboolean grouped)
{
    if (number->exponent_digits == 0)
        return TRUE;
    return !grouped && !number->has_blank &&
           (number->has_letter || (number->has_point && number->exponent_digits == 3));
}

/* Reads `text` with this decimal mark, and the other mark or spaces between thousands. */
static gboolean read_with(const char *text, Mark decimal, double *value)
{
    char plain[LONGEST];
    const gboolean grouped = ungroup(text, mark_signs[!decimal], plain);
    if (grouped)
        text = plain;
    fortran_number number;
    return fortran_number_scan(text, text + strlen(text), mark_signs[decimal], &number) &&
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
