#include "cells.h"

#include "regional_number.h"

#include <string.h>

static const char *skip_padding(const char *at, const char *end, char separator)
{
    while (at < end && (*at == ' ' || (*at == '\t' && separator != '\t')))
        at++;
    return at;
}

static gboolean ends_cell(const char *at, const char *end, char separator)
{
    if (at == end || is_line_end(*at))
        return TRUE;
    if (!is_aligned(separator))
        return *at == separator;
    if (*at != ' ')
        return *at == '\t';
    return separator == SEPARATOR_SPACE || at + 1 == end || g_ascii_isspace(at[1]);
}

static const char *closing_quote(const char *opening, const char *end)
{
    for (const char *at = opening + 1; (at = memchr(at, '"', (size_t)(end - at))); at += 2)
        if (at + 1 == end || at[1] != '"')
            return at;
    return NULL;
}

/* Returns the end of the quoted cell at `opening`, or NULL if its quote is just a character. */
static const char *read_quoted(Cells *cells, Cell *cell, Span text, char separator)
{
    const char *closing = closing_quote(text.start, text.end);
    if (closing) {
        const char *after =
            is_aligned(separator) ? closing + 1 : skip_padding(closing + 1, text.end, separator);
        if (ends_cell(after, text.end, separator_after_quote(separator))) {
            cell->text = (Span){text.start + 1, closing};
            cell->quoted = TRUE;
            return after;
        }
    }
    const char *at = text.start;
    while (closing && at < closing && !is_line_end(*at))
        at++;
    cells->unclosed_quote |= at != closing;
    return NULL;
}

static const char *read_bare(Cell *cell, Span text, char separator)
{
    const char *at = text.start;
    while (!ends_cell(at, text.end, separator))
        at++;
    cell->text = span_trim((Span){text.start, at});
    cell->padded |= cell->text.start != text.start;
    return at;
}

static void add(Cells *cells, Cell cell)
{
    if (cells->count == TABLE_MAX_COLUMNS) {
        cells->too_many = TRUE;
        return;
    }
    if (cells->count == cells->capacity) {
        cells->capacity = MAX(16, 2 * cells->capacity);
        cells->items = g_renew(Cell, cells->items, cells->capacity);
    }
    cells->items[cells->count++] = cell;
}

const char *cells_split(Cells *cells, Span text, char separator)
{
    cells->count = 0;
    cells->too_many = cells->unclosed_quote = FALSE;
    const gboolean separator_pads = separator == '|' || is_aligned(separator);
    for (const char *at = text.start;; at += !is_aligned(separator)) {
        Span rest = {skip_padding(at, text.end, separator), text.end};
        gboolean at_end = rest.start == text.end || is_line_end(*rest.start);
        if (at_end && is_aligned(separator))
            return rest.start;
        Cell cell = {.padded = rest.start != at || separator_pads};
        at = !at_end && *rest.start == '"' ? read_quoted(cells, &cell, rest, separator) : NULL;
        if (!at)
            at = read_bare(&cell, rest, separator);
        add(cells, cell);
        if (at == text.end || is_line_end(*at))
            return at;
    }
}

size_t cells_filled(const Cells *cells)
{
    size_t count = cells->count;
    while (count > 0 && span_length(cells->items[count - 1].text) == 0)
        count--;
    return count;
}

void cells_clear(Cells *cells)
{
    g_free(cells->items);
    *cells = (Cells){0};
}

static gboolean looks_like_formula(Span text)
{
    return span_length(text) > 1 && strchr("=+-@", *text.start) && !is_regional_number(text);
}

/* Semicolons and tabs too: a spreadsheet may split there, and find a formula behind them. */
static gboolean needs_quotes(Span text)
{
    for (const char *at = text.start; at < text.end; at++)
        if (*at == ',' || *at == '"' || *at == ';' || (guchar)*at < ' ')
            return TRUE;
    return span_length(text) > 0 && (strchr(" #%!/", *text.start) || text.end[-1] == ' ');
}

void cell_write(const Cell *cell, GString *csv)
{
    Span text = cell->text;
    /* What kept such a cell from being a formula was its quotes or its padding, so they stay. */
    gboolean guarded = (cell->quoted || cell->padded) && looks_like_formula(text);
    if (!guarded && !needs_quotes(text)) {
        g_string_append_len(csv, text.start, (gssize)span_length(text));
        return;
    }
    g_string_append(csv, guarded && cell->padded ? "\" " : "\"");
    for (const char *at = text.start; at < text.end; at++) {
        if (*at == '"' && !cell->quoted)
            g_string_append_c(csv, '"');
        g_string_append_c(csv, *at);
    }
    g_string_append_c(csv, '"');
}
