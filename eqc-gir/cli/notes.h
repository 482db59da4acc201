/* The library's notes, gathered over the chunks of a run and put in the command's words. */
#ifndef CLI_NOTES_H
#define CLI_NOTES_H

#include "../text/runs.h"

#include <eqc-gir.h>

/* The library's text, with our options in place of its flags. */
char *in_our_words(const char *text);

/* The kinds of those notes that are about a row, with spaces between. */
char *kinds_in_row(const GPtrArray *notes, size_t row);

/* A note, and all the places where it, or one that says no more, came up. */
typedef struct {
    EqcNote *note;
    number_runs places; /* none if it is about the species data */
} Tally;

/* An array of Tally. */
GArray *tallies_new(void);

/* A row's place is `lines[row]` or, with no lines, `first + row`. */
void tallies_add(GArray *tallies, const GPtrArray *notes, const guint64 *lines, guint64 first);

/* Writes the note on standard error, after `where`, which may be empty. */
void tell_note(const Tally *tally, const char *where);

#endif
