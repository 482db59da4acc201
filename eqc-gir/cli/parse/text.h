/* Pieces of UTF-8 text, and errors about them. */
#ifndef CLI_TEXT_H
#define CLI_TEXT_H

#include <glib.h>

/* Text that need not end in a NUL. */
typedef struct {
    const char *start, *end;
} Span;

Span span_of(const char *text);

static inline size_t span_length(Span span)
{
    return (size_t)(span.end - span.start);
}

/* Without the blanks at either end, no-break spaces and byte-order marks included. */
Span span_trim(Span span);

char *span_copy(Span span);

/* A copy that is short enough for a message. */
char *span_excerpt(Span span);

/* Whether `word` is among the `|`-separated `words`, in any case. */
gboolean is_one_of(const char *word, const char *words);

/* Sets `error` and returns FALSE. */
gboolean fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
