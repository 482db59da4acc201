#include "decode.h"

#include "../../text/encoding.h"

#include <errno.h>
#include <string.h>

enum {
    DOS_END_OF_FILE = 0x1a,
    TYPOGRAPHIC_MINUS = 0x2212,
    BYTE_ORDER_MARK = 0xfeff,
    LAST_CHARACTER = 0x10ffff
};

static const guchar REPLACEMENT_CHARACTER[] = {0xef, 0xbf, 0xbd};

/* Files joined with `cat` have marks in the middle too. Web pages and PDFs hand over no-break
 * spaces and typographic minus signs. */
static void tidy(const char *in, const char *end, char *out)
{
    while (in < end) {
        if ((guchar)*in < 0x80 && *in != DOS_END_OF_FILE) {
            *out++ = *in++;
            continue;
        }
        const gunichar character = g_utf8_get_char_validated(in, end - in);
        if (character > LAST_CHARACTER) {
            out = (char *)memcpy(out, REPLACEMENT_CHARACTER, sizeof REPLACEMENT_CHARACTER) +
                  sizeof REPLACEMENT_CHARACTER;
            in++;
            continue;
        }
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

/* Two bytes of UTF-16 become three at most. */
static gboolean to_utf8(const char *encoding, const char *data, size_t *size, char **converted,
                        file_fault *fault)
{
    gsize left = *size, room = *size / 2 * 3 + 4;
    char *from = (char *)data, *to = *converted = g_try_malloc(room);
    if (!to)
        return NO_MEMORY(fault);
    GIConv converter = g_iconv_open("UTF-8", encoding);
    if (converter == (GIConv)-1)
        return FAULT(fault, EQC_ERR_BAD_DATA, 0, "this system cannot read %s", encoding);
    const gboolean valid = g_iconv(converter, &from, &left, &to, &room) != (gsize)-1;
    g_iconv_close(converter);
    *size = (size_t)(to - *converted);
    return valid || FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file starts as %s, but is not valid %s",
                          encoding, encoding);
}

gboolean eqc_decode_text(const char *data, size_t size, char **text, file_fault *fault)
{
    if (size > MAX_FILE_SIZE)
        return FAULT(fault, EQC_ERR_LIMIT, 0, "the file is larger than the limit of %d MiB",
                     MAX_FILE_MIB);
    if (size == 0)
        return FAULT(fault, EQC_ERR_BAD_DATA, 0, "the file is empty");

    g_autofree char *converted = NULL;
    const char *encoding = eqc_detect_encoding(data, size).name;
    if (encoding && !to_utf8(encoding, data, &size, &converted, fault))
        return FALSE;
    if (encoding)
        data = converted;
    const char *zero = memchr(data, '\0', size);
    if (zero)
        return FAULT(fault, EQC_ERR_BAD_DATA, eqc_line_at(data, (size_t)(zero - data)),
                     "a zero byte, so this is not text: is the file compressed, or compiled like "
                     "CEA's thermo.lib?");
    size_t beyond_ascii = 0; /* each may become the three bytes of U+FFFD */
    for (size_t i = 0; i < size; i++)
        beyond_ascii += (guchar)data[i] >= 0x80;
    *text = g_try_malloc(size + 2 * beyond_ascii + 1);
    if (!*text)
        return NO_MEMORY(fault);
    tidy(data, data + size, *text);
    return TRUE;
}

static gboolean cannot_read(file_fault *fault)
{
    return FAULT(fault, EQC_ERR_BAD_ARGUMENT, 0, "cannot read the file: %s", g_strerror(errno));
}

/* Stops just past the limit, since a pipe or a device may never end. */
static gboolean read_all(FILE *file, char **data, size_t *size, file_fault *fault)
{
    for (size_t room = 0; *size == room && *size <= MAX_FILE_SIZE;) {
        room = MIN(2 * room + 65536, MAX_FILE_SIZE + 1);
        char *larger = g_try_realloc(*data, room);
        if (!larger)
            return NO_MEMORY(fault);
        *data = larger;
        *size += fread(*data + *size, 1, room - *size, file);
    }
    return !ferror(file) || cannot_read(fault);
}

gboolean eqc_load_text(FILE *file, char **text, file_fault *fault)
{
    if (!file)
        return cannot_read(fault);
    g_autofree char *data = NULL;
    size_t size = 0;
    const gboolean read = read_all(file, &data, &size, fault);
    fclose(file);
    return read && eqc_decode_text(data, size, text, fault);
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
