#include "text.h"

#include <eqc-private/fortran_number.h>
#include <math.h>
#include <stdlib.h>

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\x1a';
}

static void skip(span *text, size_t count)
{
    text->start += count;
    text->length -= count;
}

static span trim(span text)
{
    while (text.length && is_blank(text.start[0]))
        skip(&text, 1);
    while (text.length && is_blank(text.start[text.length - 1]))
        text.length--;
    return text;
}

int eqc_compare_folded(const char *a, const char *b)
{
    for (; *a && eqc_lower(*a) == eqc_lower(*b); a++, b++) {
    }
    return (unsigned char)eqc_lower(*a) - (unsigned char)eqc_lower(*b);
}

/* Whether a line ends at `at`. In CR LF, that is at the LF. */
static bool ends_line(const char *at, const char *end)
{
    return *at == '\n' || (*at == '\r' && (at + 1 == end || at[1] != '\n'));
}

static const char *find_line_end(const char *at, const char *end)
{
    while (at < end && *at != '\n' && *at != '\r')
        at++;
    return at;
}

bool eqc_next_line(line_reader *reader, span *line)
{
    const char *at = reader->rest.start, *end = at + reader->rest.length, *start = at;
    unsigned passed = 0;
    while (at < end) {
        if (ends_line(at, end)) {
            passed++;
            start = ++at;
        } else if (is_blank(*at) || *at == '\r') {
            at++;
        } else if (*at == '!' || *at == '#') {
            at = find_line_end(at, end);
        } else {
            break;
        }
    }
    const bool found = at < end;
    reader->line += passed + (start < end);
    if (found) {
        at = find_line_end(at, end);
        const char *comment = memchr(start, '!', (size_t)(at - start));
        *line = (span){start, (size_t)((comment ? comment : at) - start)};
    }
    if (at < end)
        at += ends_line(at, end) ? 1 : 2;
    reader->rest = (span){at, (size_t)(end - at)};
    return found;
}

span eqc_columns(span line, size_t first, size_t last)
{
    if (line.length > last)
        line.length = last;
    skip(&line, first - 1 < line.length ? first - 1 : line.length);
    return trim(line);
}

span eqc_next_word(span *text)
{
    *text = trim(*text);
    span word = {text->start, 0};
    while (word.length < text->length && !is_blank(word.start[word.length]))
        word.length++;
    skip(text, word.length);
    return word;
}

bool eqc_starts_with(span word, const char *keyword)
{
    for (size_t i = 0; keyword[i]; i++)
        if (i == word.length || eqc_lower(word.start[i]) != eqc_lower(keyword[i]))
            return false;
    return true;
}

bool eqc_is_keyword(span word, const char *keyword)
{
    return word.length == strlen(keyword) && eqc_starts_with(word, keyword);
}

bool eqc_abbreviates(span word, const char *keyword)
{
    for (size_t i = 0; i < word.length; i++)
        if (!keyword[i] || eqc_lower(word.start[i]) != eqc_lower(keyword[i]))
            return false;
    return word.length >= 4;
}

bool eqc_copy_span(span text, char *buffer, size_t size)
{
    bool faithful = text.length < size;
    const size_t length = faithful ? text.length : size - 1;
    for (size_t i = 0; i < length; i++) {
        const bool printable = text.start[i] >= ' ' && text.start[i] <= '~';
        buffer[i] = (char)(printable ? text.start[i] : '?');
        faithful = faithful && printable;
    }
    buffer[length] = '\0';
    return faithful;
}

/* A longer exponent is a number that has run into the next field. */
static bool scan_number(span text, fortran_number *number)
{
    return fortran_number_scan(text.start, text.start + text.length, '.', number) &&
           number->exponent_digits <= 3;
}

bool eqc_is_number(span text)
{
    fortran_number number;
    return scan_number(text, &number);
}

bool eqc_parse_number(span text, double *value)
{
    fortran_number number;
    if (!scan_number(text, &number))
        return false;
    *value = strtod(number.spelling, NULL);
    return isfinite(*value);
}
