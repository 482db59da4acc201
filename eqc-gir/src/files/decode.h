/* From a file's bytes to text. */
#ifndef EQC_DECODE_H
#define EQC_DECODE_H

#include "fault.h"

#include <stdio.h>

enum {
    MAX_FILE_MIB = 64,
    MAX_FILE_SIZE = MAX_FILE_MIB << 20
};

/* Gives UTF-8 with no mark. Nothing says which code page a file is in, and only comments need one,
 * so each byte that is not UTF-8 becomes U+FFFD. */
gboolean eqc_decode_text(const char *data, size_t size, char **text, file_fault *fault);

/* Likewise from the rest of `file`, which it closes. NULL is a file that errno says is not open. */
gboolean eqc_load_text(FILE *file, char **text, file_fault *fault);

/* The number of the line that holds the byte at `offset`, with any line ends. */
unsigned eqc_line_at(const char *text, size_t offset);

/* Rewrites UTF-8 with one byte a character, so that columns are where an editor shows them. */
void eqc_narrow_text(char *text);

#endif
