#include "text.h"

#include <string.h>

enum {
    EXCERPT_BYTES = 60,
    DOS_END_OF_FILE = 0x1A,
    BYTE_ORDER_MARK = 0xFEFF
};

Span span_of(const char *text)
{
    return (Span){text, text + strlen(text)};
}

static gboolean starts_blank(const char *text)
{
    if ((guchar)*text < 0x80)
        return g_ascii_isspace(*text) || *text == DOS_END_OF_FILE;
    gunichar character = g_utf8_get_char(text);
    return g_unichar_isspace(character) || character == BYTE_ORDER_MARK;
}

Span span_trim(Span span)
{
    while (span.start < span.end && starts_blank(span.start))
        span.start = g_utf8_next_char(span.start);
    while (span.start < span.end && !g_ascii_isgraph(span.end[-1])) {
        const char *last = g_utf8_prev_char(span.end);
        if (!starts_blank(last))
            break;
        span.end = last;
    }
    return span;
}

char *span_copy(Span span)
{
    return g_strndup(span.start, span_length(span));
}

char *span_excerpt(Span span)
{
    if (span_length(span) <= EXCERPT_BYTES)
        return span_copy(span);
    const char *cut = g_utf8_prev_char(span.start + EXCERPT_BYTES);
    return g_strdup_printf("%.*s...", (int)(cut - span.start), span.start);
}

gboolean is_one_of(const char *word, const char *words)
{
    size_t length = strlen(word);
    for (;; words++) {
        size_t other = strcspn(words, "|");
        if (other == length && g_ascii_strncasecmp(word, words, length) == 0)
            return TRUE;
        words += other;
        if (!*words)
            return FALSE;
    }
}

gboolean fail(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, arguments));
    va_end(arguments);
    return FALSE;
}
