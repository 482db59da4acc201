/* Text and numbers in the fixed columns of CEA2's Fortran formats. */
#ifndef CEA_FORTRAN_H
#define CEA_FORTRAN_H

#include <glib.h>

/* Cut or padded to `width` characters. */
void put_text(GString *text, const char *words, guint width);

/* Fw.d. A value that is not finite is 0, as in CEA2. One too wide loses decimals, or in the end
 * gets an exponent, where Fortran would print stars. */
void put_fixed(GString *text, double value, int width, int decimals);

/* Ew.d with no scale factor, as in 0.12345E+03. */
void put_normalised(GString *text, double value, int width, int digits);

/* The decimals that a table gives a value of this size. */
int decimals_for(double value);

/* A row in CEA2's own notation, nine characters a value: 1.2345-3 or, if any needs it, 1.234-13. */
void put_exponents(GString *text, const double *values, guint count);

/* `indent` blanks, the words and a line feed. */
void put_line(GString *text, int indent, const char *words);

void put_blank_lines(GString *text, int count);

#endif
