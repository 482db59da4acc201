#include "words.h"

#include <math.h>
#include <string.h>

#define BLANKS " \t"
#define DIGITS "0123456789"

/* Fortran also writes 1e-5 as 1d-5 and as 1-5. */
static double fortran_number(const char *text)
{
    size_t length = *text == '+' || *text == '-';
    length += strspn(text + length, DIGITS ".");
    const char *exponent = text + length;
    if (*exponent && strchr("eEdDqQ", *exponent) && exponent[1])
        exponent++;
    g_autofree char *plain =
        g_strdup_printf("%.*s%s%s", (int)length, text, *exponent ? "e" : "", exponent);
    char *end;
    const double value = g_ascii_strtod(plain, &end);
    return *end || !isfinite(value) ? NAN : value;
}

void split_words(const char *line, guint number, gboolean fold_case, GStringChunk *texts,
                 GArray *words)
{
    for (const char *at = line; *(at += strspn(at, BLANKS ",="));) {
        if ((*at == '#' || *at == '!') && (at == line || at[-1] != '='))
            return;
        Word word = {.line = number, .is_numeric = strchr(DIGITS "+-.", *at) != NULL};
        /* A comma ends a number, but is part of `p,bar` and of `C2H2,acetylene`. */
        const gssize length = (gssize)strcspn(at, word.is_numeric ? BLANKS ",=" : BLANKS "=");
        word.text = word.key = g_string_chunk_insert_len(texts, at, length);
        if (fold_case) {
            g_autofree char *folded = g_ascii_strdown(at, length);
            word.key = g_string_chunk_insert(texts, folded);
        }
        word.value = word.is_numeric ? fortran_number(word.text) : NAN;
        g_array_append_val(words, word);
        at += length;
    }
}

gboolean starts_with_any(const char *text, const char *prefixes)
{
    for (;;) {
        const size_t length = strcspn(prefixes, "|");
        if (strncmp(text, prefixes, length) == 0)
            return TRUE;
        if (!prefixes[length])
            return FALSE;
        prefixes += length + 1;
    }
}

Cursor cursor_over(const GArray *words)
{
    const Word *first = &g_array_index(words, Word, 0);
    return (Cursor){first, first + words->len};
}

const Word *take_word(Cursor *cursor)
{
    return cursor->next < cursor->end ? cursor->next++ : NULL;
}

guint take_numbers(Cursor *cursor, Messages *messages)
{
    guint count = 0;
    for (; cursor->next < cursor->end && cursor->next->is_numeric; cursor->next++, count++)
        if (messages && isnan(cursor->next->value))
            refuse(messages, cursor->next, "expected a number, such as 300, 0.5 or 1.e-5");
    return count;
}

double take_number(Cursor *cursor, const Word *word, Messages *messages)
{
    const Word *first = cursor->next;
    const guint count = take_numbers(cursor, messages);
    if (count == 0)
        refuse(messages, word, "expected a number after it");
    if (count > 1)
        add_note(messages, NOTE_IGNORED, first + 1, "ignored: only one number is expected here");
    return count ? first->value : NAN;
}

void note_unknown(Messages *messages, const Word *word, const char *expected)
{
    add_note(messages, NOTE_IGNORED, word, "ignored: expected %s%s", expected,
             g_ascii_isupper(*word->key) ? "; keywords are lower-case" : "");
}

char *bare_name(const Word *word)
{
    size_t length = strlen(word->text);
    while (length > 1 && word->text[length - 1] == ',')
        length--;
    return g_strndup(word->text, length);
}
