/* Lines, columns and numbers of Fortran-style text, the same in every locale. */
#ifndef EQC_TEXT_H
#define EQC_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

/* Part of a longer text, with no terminator. */
typedef struct {
    const char *start;
    size_t length;
} span;

typedef struct {
    span rest;
    unsigned line; /* the number of the line last read */
} line_reader;

static inline span span_of(const char *text)
{
    return (span){text, strlen(text)};
}

static inline char eqc_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char eqc_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool eqc_is_letter(char c)
{
    return eqc_lower(c) != eqc_upper(c);
}

/* strcmp that ignores case. */
int eqc_compare_folded(const char *a, const char *b);

/* Reads the next line that is neither blank nor a comment, up to any '!'. Any line ends will do. */
bool eqc_next_line(line_reader *reader, span *line);

/* Columns `first` to `last`, counted from 1, without their outer blanks. */
span eqc_columns(span line, size_t first, size_t last);

/* Takes the next blank-separated word off `text`. It is empty at the end. */
span eqc_next_word(span *text);

/* Whether `word` starts with `keyword`, in any case. */
bool eqc_starts_with(span word, const char *keyword);
bool eqc_is_keyword(span word, const char *keyword);

/* CHEMKIN's keywords may be cut down to four letters. */
bool eqc_abbreviates(span word, const char *keyword);

/* Copies as much as fits, with '?' for what is not printable ASCII. False if anything changed. */
bool eqc_copy_span(span text, char *buffer, size_t size);

/* Whether `text` has the form of a number, which is quicker to tell than its value. */
bool eqc_is_number(span text);

/* Reads a finite number as Fortran writes it. */
bool eqc_parse_number(span text, double *value);

#endif
