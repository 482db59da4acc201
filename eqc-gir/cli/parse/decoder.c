#include "decoder.h"

#include "../../text/encoding.h"
#include "text.h"

#include <errno.h>
#include <string.h>

#define REPLACEMENT_CHARACTER "\xEF\xBF\xBD"

enum {
    LONGEST_CHARACTER = 4
};

static const struct {
    const char *signature, *description;
} binary_formats[] = {
    {"PK\3\4", "a workbook or a zip archive: save the sheet as CSV"},
    {"\xD0\xCF\x11\xE0", "an Excel workbook: save the sheet as CSV"},
    {"\x1F\x8B", "compressed: pipe it through zcat"},
    {"\x93NUMPY", "a NumPy array: write it with numpy.savetxt"},
};

Decoder *decoder_new(FILE *file, const char *encoding)
{
    Decoder *decoder = g_new0(Decoder, 1);
    decoder->file = file;
    decoder->encoding = g_strdup(encoding);
    decoder->first_doubt = G_MAXUINT64;
    return decoder;
}

static gboolean choose_encoding(Decoder *decoder, Span *bytes, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(binary_formats); i++) {
        const char *signature = binary_formats[i].signature;
        if (span_length(*bytes) >= strlen(signature) &&
            memcmp(bytes->start, signature, strlen(signature)) == 0)
            return fail(error, "this is not text but %s", binary_formats[i].description);
    }
    const text_encoding detected = eqc_detect_encoding(bytes->start, span_length(*bytes));
    if (detected.mark_length || !decoder->encoding) {
        g_free(decoder->encoding);
        decoder->encoding = g_strdup(detected.name);
    }
    bytes->start += detected.mark_length;
    if (!decoder->encoding)
        return TRUE;
    GIConv converter = g_iconv_open("UTF-8", decoder->encoding);
    if ((gintptr)converter == -1)
        return fail(error, "unknown encoding \"%s\": iconv --list names them", decoder->encoding);
    decoder->converter = converter;
    return TRUE;
}

static void append(Decoder *decoder, GString *text, Span piece)
{
    g_string_append_len(text, piece.start, (gssize)span_length(piece));
    decoder->bytes_decoded += span_length(piece);
}

static void append_doubtful(Decoder *decoder, GString *text, const char *character)
{
    decoder->first_doubt = MIN(decoder->first_doubt, decoder->bytes_decoded);
    append(decoder, text, span_of(character ? character : REPLACEMENT_CHARACTER));
}

static const char *from_windows_1252(Decoder *decoder, char byte)
{
    char **known = &decoder->windows_1252[(guchar)byte - 0x80];
    if (!*known)
        *known = g_convert(&byte, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    if (!*known)
        *known = g_strdup(REPLACEMENT_CHARACTER);
    return *known;
}

/* This and convert() return the start of what has to wait for the next block. */
static const char *validate(Decoder *decoder, Span bytes, gboolean complete, GString *text)
{
    while (bytes.start < bytes.end) {
        const char *stop;
        g_utf8_validate_len(bytes.start, span_length(bytes), &stop);
        append(decoder, text, (Span){bytes.start, stop});
        if (stop == bytes.end || (!complete && bytes.end - stop < LONGEST_CHARACTER))
            return stop;
        if (*stop)
            append_doubtful(decoder, text, from_windows_1252(decoder, *stop));
        else
            append(decoder, text, span_of(" ")); /* NULs pad fixed-width exports */
        bytes.start = stop + 1;
    }
    return bytes.end;
}

static const char *convert(Decoder *decoder, Span bytes, GString *text)
{
    char *from = (char *)bytes.start;
    gsize left = span_length(bytes);
    gsize code_unit = g_str_has_prefix(decoder->encoding, "UTF-16")   ? 2
                      : g_str_has_prefix(decoder->encoding, "UTF-32") ? 4
                                                                      : 1;
    while (left > 0) {
        char converted[4096], *to = converted;
        gsize room = sizeof converted;
        int problem =
            g_iconv(decoder->converter, &from, &left, &to, &room) == (gsize)-1 ? errno : 0;
        validate(decoder, (Span){converted, to}, TRUE, text);
        if (problem == EINVAL && !decoder->ended && left < DECODER_BLOCK / 2)
            break;
        if (problem && problem != E2BIG && left > 0) {
            append_doubtful(decoder, text, NULL);
            from += MIN(left, code_unit);
            left -= MIN(left, code_unit);
        }
    }
    return from;
}

gboolean decoder_read(Decoder *decoder, GString *text, GError **error)
{
    size_t wanted = DECODER_BLOCK - decoder->pending;
    size_t count = fread(decoder->block + decoder->pending, 1, wanted, decoder->file);
    if (ferror(decoder->file))
        return fail(error, "cannot read: %s", g_strerror(errno));
    Span bytes = {decoder->block, decoder->block + decoder->pending + count};
    if (decoder->bytes_read == 0 && !choose_encoding(decoder, &bytes, error))
        return FALSE;
    decoder->bytes_read += count;
    decoder->ended = count < wanted;
    bytes.start = decoder->converter ? convert(decoder, bytes, text)
                                     : validate(decoder, bytes, decoder->ended, text);
    decoder->pending = span_length(bytes);
    memmove(decoder->block, bytes.start, decoder->pending);
    return TRUE;
}

void decoder_free(Decoder *decoder)
{
    if (decoder->converter)
        g_iconv_close(decoder->converter);
    for (size_t i = 0; i < G_N_ELEMENTS(decoder->windows_1252); i++)
        g_free(decoder->windows_1252[i]);
    g_free(decoder->encoding);
    g_free(decoder);
}
