/* The cells of one record of a table: splitting them, and writing them again as CSV. */
#ifndef CLI_CELLS_H
#define CLI_CELLS_H

#include "text.h"

#define TABLE_MAX_COLUMNS 16384

/* Separators are their own character, or one of these for aligned columns. */
enum {
    SEPARATOR_SPACE = ' ', /* any run of blanks */
    SEPARATOR_GAP = '_',   /* two blanks or more, or a tab, so that a cell may hold a space */
};

typedef struct {
    Span text; /* trimmed; or what is between the quotes, with inner ones still doubled */
    gboolean quoted;
    gboolean padded; /* by blanks, or by a separator at which no spreadsheet splits */
} Cell;

typedef struct {
    Cell *items;
    size_t count, capacity;
    gboolean too_many, unclosed_quote;
} Cells;

static inline gboolean is_aligned(char separator)
{
    return separator == SEPARATOR_SPACE || separator == SEPARATOR_GAP;
}

/* A quoted cell in aligned columns ends at any blank, however wide the gaps are. */
static inline char separator_after_quote(char separator)
{
    if (is_aligned(separator))
        return SEPARATOR_SPACE;
    return separator;
}

static inline gboolean is_line_end(char character)
{
    return character == '\n' || character == '\r';
}

/* Splits the first record of `text`, and returns its end: the first line end outside quotes. */
const char *cells_split(Cells *cells, Span text, char separator);

/* The count without the empty cells at the end. */
size_t cells_filled(const Cells *cells);

void cells_clear(Cells *cells);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cells, cells_clear)

/* Appends the cell as CSV, so that a spreadsheet shows the text that it showed before. */
void cell_write(const Cell *cell, GString *csv);

#endif
