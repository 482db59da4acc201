/* Telling the encoding of a text from its first bytes. */
#ifndef EQC_TEXT_ENCODING_H
#define EQC_TEXT_ENCODING_H

#include <stddef.h>

typedef struct {
    const char *name;   /* for iconv; NULL for UTF-8, or a code page that extends ASCII */
    size_t mark_length; /* of the byte-order mark; 0 if the name is a guess */
} text_encoding;

text_encoding eqc_detect_encoding(const char *bytes, size_t length);

#endif
