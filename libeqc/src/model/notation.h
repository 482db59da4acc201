/* Letters and numbers in typed text, the same in every locale. */
#ifndef EQC_NOTATION_INTERNAL_H
#define EQC_NOTATION_INTERNAL_H

#include <stdbool.h>
#include <stddef.h>

#define BLANKS " \t\n\v\f\r"
#define DIGITS "0123456789"

static inline bool is_capital(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool is_small_letter(char c)
{
    return c >= 'a' && c <= 'z';
}

static inline char to_capital(char c)
{
    return (char)(is_small_letter(c) ? c - 'a' + 'A' : c);
}

static inline char to_small_letter(char c)
{
    return (char)(is_capital(c) ? c - 'A' + 'a' : c);
}

/* Reads the number that the first `length` bytes of `text` start with, as strtod() does in the C
 * locale. Returns how many bytes that took: 0 if there is none. */
size_t eqc_read_decimal(const char *text, size_t length, double *value);

typedef struct {
    char text[32];
} decimal_text;

/* A number for a message, to at most so many significant digits. */
decimal_text eqc_write_decimal(double value, int digits);

#endif
