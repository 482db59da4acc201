#include "decode.h"

#include <string.h>

static gboolean has_mark(const char *data, gsize size, const char *mark, gsize mark_size)
{
    return size >= mark_size && memcmp(data, mark, mark_size) == 0;
}

/* The name of the encoding, if its characters are wider than a byte. */
static const char *wide_encoding(const char *data, gsize size)
{
    if (has_mark(data, size, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (has_mark(data, size, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (has_mark(data, size, "\xff\xfe", 2))
        return "UTF-16LE";
    if (has_mark(data, size, "\xfe\xff", 2))
        return "UTF-16BE";
    /* With no mark, the first two characters show it: every format starts in ASCII. */
    if (size >= 4 && data[0] && !data[1] && data[2] && !data[3])
        return "UTF-16LE";
    if (size >= 4 && !data[0] && data[1] && !data[2] && data[3])
        return "UTF-16BE";
    return NULL;
}

/* Files joined with `cat` have marks in the middle too, and DOS ends a file with Ctrl-Z. */
static void drop_marks(char *text)
{
    char *out = text;
    for (const char *in = text; *in; in++) {
        if (in[0] == '\xef' && in[1] == '\xbb' && in[2] == '\xbf')
            in += 2;
        else if (*in != '\x1a')
            *out++ = *in;
    }
    *out = '\0';
}

gboolean eqc_decode_text(GBytes *bytes, char **text, file_fault *fault)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file is empty");

    g_autofree char *converted = NULL;
    const char *encoding = wide_encoding(data, size);
    if (encoding) {
        data = converted = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
        if (!converted)
            return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file starts as %s, but is not valid %s",
                         encoding, encoding);
    }
    if (memchr(data, '\0', size))
        return FAULT(fault, EQC_ERR_BAD_DATA, 0,
                     "the file is not text: is it compressed, or compiled like CEA's thermo.lib?");
    *text = g_utf8_make_valid(data, (gssize)size);
    drop_marks(*text);
    return TRUE;
}

static char narrow(gunichar character)
{
    if (character < 0x80)
        return (char)character;
    /* Web pages and PDFs hand over no-break spaces and typographic minus signs. */
    if (g_unichar_isspace(character))
        return ' ';
    return character == 0x2212 ? '-' : '\x7f';
}

void eqc_narrow_text(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        const gunichar character = g_utf8_get_char(in);
        in = g_utf8_next_char(in);
        *out++ = narrow(character);
    }
    *out = '\0';
}
