/* From a file's bytes to text. */
#ifndef EQC_DECODE_H
#define EQC_DECODE_H

#include "fault.h"

/* Gives UTF-8 with no mark. Nothing says which code page a file is in, and only comments need one,
 * so each byte that is not UTF-8 becomes U+FFFD. */
gboolean eqc_decode_text(GBytes *bytes, char **text, file_fault *fault);

/* The number of the line that holds the byte at `offset`, with any line ends. */
unsigned eqc_line_at(const char *text, size_t offset);

/* Rewrites UTF-8 with one byte a character, so that columns are where an editor shows them. */
void eqc_narrow_text(char *text);

#endif
