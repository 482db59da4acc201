#include "decode.h"

#include "../../text/encoding.h"

#include <string.h>

enum {
    DOS_END_OF_FILE = 0x1a,
    TYPOGRAPHIC_MINUS = 0x2212,
    BYTE_ORDER_MARK = 0xfeff
};

/* Files joined with `cat` have marks in the middle too. Web pages and PDFs hand over no-break
 * spaces and typographic minus signs. */
static void tidy(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        if ((guchar)*in < 0x80 && *in != DOS_END_OF_FILE) {
            *out++ = *in++;
            continue;
        }
        const gunichar character = g_utf8_get_char(in);
        in = g_utf8_next_char(in);
        if (character == TYPOGRAPHIC_MINUS)
            *out++ = '-';
        else if (g_unichar_isspace(character))
            *out++ = ' ';
        else if (character != BYTE_ORDER_MARK && character != DOS_END_OF_FILE)
            out += g_unichar_to_utf8(character, out);
    }
    *out = '\0';
}

unsigned eqc_line_at(const char *text, size_t offset)
{
    unsigned line = 1;
    for (size_t i = 0; i < offset; i++)
        line += text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n');
    return line;
}

gboolean eqc_decode_text(GBytes *bytes, char **text, file_fault *fault)
{
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file is empty");

    g_autofree char *converted = NULL;
    const char *encoding = eqc_detect_encoding(data, size).name;
    if (encoding) {
        data = converted = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
        if (!converted)
            return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file starts as %s, but is not valid %s",
                         encoding, encoding);
    }
    const char *zero = memchr(data, '\0', size);
    if (zero)
        return FAULT(fault, EQC_ERR_BAD_DATA, eqc_line_at(data, (size_t)(zero - data)),
                     "a zero byte, so this is not text: is the file compressed, or compiled like "
                     "CEA's thermo.lib?");
    *text = g_utf8_make_valid(data, (gssize)size);
    tidy(*text);
    return TRUE;
}

void eqc_narrow_text(char *text)
{
    char *out = text;
    for (const char *in = text; *in;) {
        const char first = *in;
        in = g_utf8_next_char(in);
        *out++ = (char)((guchar)first < 0x80 ? first : '\x7f');
    }
    *out = '\0';
}
