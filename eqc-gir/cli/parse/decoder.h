/* Turns a stream of text in any encoding into valid UTF-8 with no NULs, a block at a time. */
#ifndef CLI_DECODER_H
#define CLI_DECODER_H

#include <glib.h>
#include <stdio.h>

#define DECODER_BLOCK 65536

typedef struct {
    FILE *file;
    char *encoding; /* NULL for UTF-8 in which stray bytes are Windows-1252 */
    GIConv converter;
    gboolean ended;
    guint64 bytes_read, bytes_decoded;
    guint64 first_doubt; /* where in the decoded text a byte was first invalid, or the maximum */
    char *windows_1252[128]; /* the upper half, filled as it is met */
    size_t pending;          /* bytes of an incomplete character, at the start of `block` */
    char block[DECODER_BLOCK];
} Decoder;

/* A byte-order mark overrules `encoding`, which may be NULL. The file stays the caller's. */
Decoder *decoder_new(FILE *file, const char *encoding);

/* Appends the next block to `text`. */
gboolean decoder_read(Decoder *decoder, GString *text, GError **error);

void decoder_free(Decoder *decoder);

#endif
