/* Finding a table's header and separator among titles and comments. */
#ifndef CLI_HEADER_ROW_H
#define CLI_HEADER_ROW_H

#include "cells.h"
#include "lines.h"

#define TABLE_MAX_TITLE_LINES 10000

typedef struct {
    Line line; /* without any comment sign */
    gboolean commented;
    char separator;
    char row_separator;
    size_t named_count;    /* columns up to the last that has a name */
    size_t variable_count; /* columns that name a state variable */
    size_t variables[8];   /* the first of them */
} HeaderRow;

/* `text` is the start of the table, and ends in a NUL. */
gboolean header_row_find(const char *text, HeaderRow *header, GError **error);

/* As cells_split(), but in aligned columns a bracketed unit stays with the name before it. */
void header_row_split(Cells *cells, Span line, char separator);

/* As cells_split(), but aligned columns are split in whichever way gives `expected` cells. */
void row_split(Cells *cells, Span record, char separator, size_t expected);

#endif
