/* Cutting a line into words, and matching them. */
#ifndef CEA_WORDS_H
#define CEA_WORDS_H

#include "cea/messages.h"

/* Appends the words of `line`, up to a comment. With `fold_case`, their keys are lower-case. */
void split_words(const char *line, guint number, gboolean fold_case, GStringChunk *texts,
                 GArray *words);

/* Whether `text` starts with one of the `|`-separated `prefixes`. */
gboolean starts_with_any(const char *text, const char *prefixes);

/* A place among the words of a dataset. */
typedef struct {
    const Word *next, *end;
} Cursor;

Cursor cursor_over(const GArray *words);

/* NULL at the end. */
const Word *take_word(Cursor *cursor);

/* Takes the numbers that come next, and returns how many. With `messages`, it refuses any that is
 * malformed. */
guint take_numbers(Cursor *cursor, Messages *messages);

/* Takes the one number that must follow `word`. NaN if there is none. */
double take_number(Cursor *cursor, const Word *word, Messages *messages);

/* `expected` says what could have stood there. */
void note_unknown(Messages *messages, const Word *word, const char *expected);

/* The word without the commas that often follow a name in a list. */
char *bare_name(const Word *word);

#endif
