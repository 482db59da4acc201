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

bool eqc_next_line(line_reader *reader, span *line)
{
    span *rest = &reader->rest;
    while (rest->length) {
        size_t length = 0;
        while (length < rest->length && rest->start[length] != '\n' && rest->start[length] != '\r')
            length++;
        *line = (span){rest->start, length};
        skip(rest, length);
        if (rest->length)
            skip(rest, rest->length > 1 && memcmp(rest->start, "\r\n", 2) == 0 ? 2 : 1);
        reader->line++;
        if (length == 0 || line->start[0] == '!')
            continue;

        const char *comment = memchr(line->start, '!', length);
        if (comment)
            line->length = (size_t)(comment - line->start);
        const span content = trim(*line);
        if (content.length && content.start[0] != '#')
            return true;
    }
    return false;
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
