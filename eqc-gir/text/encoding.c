#include "encoding.h"

#include <string.h>

enum {
    SAMPLE_BYTES = 65536
};

/* Our formats are mostly ASCII, so in UTF-16 every other byte is mostly zero. */
static const char *unmarked_utf16(const char *bytes, size_t length)
{
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > length / 4 && zeros[0] < length / 16 + 1)
        return "UTF-16LE";
    return zeros[0] > length / 4 && zeros[1] < length / 16 + 1 ? "UTF-16BE" : NULL;
}

text_encoding eqc_detect_encoding(const char *bytes, size_t length)
{
    /* UTF-32LE's mark starts with UTF-16LE's, so it comes first. */
    static const struct {
        const char *mark;
        text_encoding encoding;
    } MARKS[] = {{"\xEF\xBB\xBF", {NULL, 3}},
                 {"\xFF\xFE\0\0", {"UTF-32LE", 4}},
                 {"\0\0\xFE\xFF", {"UTF-32BE", 4}},
                 {"\xFF\xFE", {"UTF-16LE", 2}},
                 {"\xFE\xFF", {"UTF-16BE", 2}}};
    for (size_t i = 0; i < sizeof MARKS / sizeof *MARKS; i++) {
        const text_encoding marked = MARKS[i].encoding;
        if (length >= marked.mark_length && memcmp(bytes, MARKS[i].mark, marked.mark_length) == 0)
            return marked;
    }
    return (text_encoding){unmarked_utf16(bytes, length < SAMPLE_BYTES ? length : SAMPLE_BYTES), 0};
}
