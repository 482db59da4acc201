/* Numbers as Fortran writes them: 1.5, 1.5E+03, 1.5D+03, 1.5E 03 and 1.5+03. Not installed. */
#ifndef EQC_PRIVATE_FORTRAN_NUMBER_H
#define EQC_PRIVATE_FORTRAN_NUMBER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

enum {
    FORTRAN_LONGEST = 128,      /* characters */
    FORTRAN_FAR_EXPONENT = 9000 /* as good as any larger one */
};

typedef struct {
    /* "15e+2" for 1.5D+03: with no point, strtod() reads it alike in every locale. */
    char spelling[FORTRAN_LONGEST + sizeof "e+0000"];
    size_t length;
    bool has_point;
    bool has_letter, has_blank; /* in the exponent */
    size_t exponent_digits;
} fortran_number;

static inline bool fortran_exponent(const char *at, const char *end, fortran_number *number,
                                    int *exponent)
{
    number->has_letter = *at == 'e' || *at == 'E' || *at == 'd' || *at == 'D';
    at += number->has_letter;
    if (at == end)
        return false;
    const int sign = *at == '-' ? -1 : 1;
    number->has_blank = number->has_letter && *at == ' ';
    if (*at == '+' || *at == '-' || number->has_blank)
        at++;
    number->exponent_digits = (size_t)(end - at);
    for (; at < end && *at >= '0' && *at <= '9'; at++) {
        *exponent = 10 * *exponent + *at - '0';
        if (*exponent > FORTRAN_FAR_EXPONENT)
            *exponent = FORTRAN_FAR_EXPONENT;
    }
    *exponent *= sign;
    return at == end && number->exponent_digits > 0;
}

/* False unless all the text from `at` to `end` is one number, with `point` as its decimal mark. */
static inline bool fortran_number_scan(const char *at, const char *end, char point,
                                       fortran_number *number)
{
    if (end - at > FORTRAN_LONGEST)
        return false;
    number->has_point = number->has_letter = number->has_blank = false;
    number->exponent_digits = 0;
    char *to = number->spelling;
    if (at < end && (*at == '-' || *at == '+'))
        *to++ = *at++;
    const char *first_digit = to;
    int decimals = 0, exponent = 0;
    for (; at < end; at++) {
        if (*at >= '0' && *at <= '9') {
            *to++ = *at;
            decimals += number->has_point;
        } else if (*at == point && !number->has_point) {
            number->has_point = true;
        } else {
            break;
        }
    }
    if (to == first_digit || (at < end && !fortran_exponent(at, end, number, &exponent)))
        return false;
    exponent -= decimals;
    *to++ = 'e';
    *to++ = exponent < 0 ? '-' : '+';
    for (int place = abs(exponent) < 10 ? 1 : 1000; place > 0; place /= 10)
        *to++ = (char)('0' + abs(exponent) / place % 10);
    *to = '\0';
    number->length = (size_t)(to - number->spelling);
    return true;
}

#endif
