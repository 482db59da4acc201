/* Any line that names state variables may be the header, since titles name them too. The header is
 * the one that a row of numbers fits. */
#include "header_row.h"

#include "column_heading.h"
#include "regional_number.h"

#include <string.h>

enum {
    MAX_CANDIDATES = 12
};

static const char separators[] = {'\t', ';', ',', '|', SEPARATOR_GAP, SEPARATOR_SPACE};

static int open_brackets(Span text)
{
    int depth = 0;
    for (const char *at = text.start; at < text.end; at++)
        depth += (*at == '[' || *at == '(') - (*at == ']' || *at == ')');
    return depth;
}

void header_row_split(Cells *cells, Span line, char separator)
{
    cells_split(cells, line, separator);
    if (!is_aligned(separator) || cells->count == 0)
        return;
    Cell *last = cells->items;
    int depth = open_brackets(last->text);
    for (const Cell *cell = last + 1; cell < cells->items + cells->count; cell++) {
        gboolean is_unit = depth > 0 || *cell->text.start == '[' || *cell->text.start == '(';
        if (is_unit && !cell->quoted && !last->quoted) {
            last->text.end = cell->text.end;
        } else {
            *++last = *cell;
            depth = 0;
        }
        depth += open_brackets(cell->text);
    }
    cells->count = (size_t)(last + 1 - cells->items);
}

void row_split(Cells *cells, Span record, char separator, size_t expected)
{
    if (!is_aligned(separator)) {
        cells_split(cells, record, separator);
        return;
    }
    if (cells_split(cells, record, SEPARATOR_GAP) == record.end && cells->count == expected)
        return;
    cells_split(cells, record, SEPARATOR_SPACE);
    if (cells->count > expected && *cells->items[expected].text.start == '#')
        cells->count = expected;
}

static HeaderRow read_candidate(Line line, char separator, Cells *cells)
{
    const char *comment = comment_text(line.text);
    if (comment)
        line.text.start = comment + strspn(comment, " \t");
    HeaderRow header = {line, comment != NULL, separator, separator, 0, 0, {0}};
    header_row_split(cells, line.text, separator);
    header.named_count = cells_filled(cells);
    for (size_t i = 0; i < cells->count && header.variable_count < G_N_ELEMENTS(header.variables);
         i++) {
        ColumnHeading heading = column_heading_read(cells->items[i].text);
        if (heading.match && !heading.basis)
            header.variables[header.variable_count++] = i;
    }
    return header;
}

static gboolean row_fits(const HeaderRow *header, Span line, char separator, Cells *cells)
{
    row_split(cells, line, separator, header->named_count);
    if (cells->count < header->named_count || cells_filled(cells) > header->named_count)
        return FALSE;
    size_t numbers = 0;
    for (size_t i = 0; i < header->variable_count; i++)
        numbers += (size_t)is_regional_number(cells->items[header->variables[i]].text);
    return numbers >= 2;
}

/* NumPy writes a header as it is given, so the rows under it may have another separator. */
static gboolean fit_to_row(HeaderRow *header, Span line, Cells *cells)
{
    if (row_fits(header, line, header->separator, cells))
        return TRUE;
    for (size_t i = 0; header->commented && i < G_N_ELEMENTS(separators); i++) {
        if (row_fits(header, line, separators[i], cells)) {
            header->row_separator = separators[i];
            return TRUE;
        }
    }
    return FALSE;
}

/* Of the candidates that the line fits: one that is no comment, then the latest, then the one with
 * the most variables. */
static gboolean choose_by_row(GArray *candidates, Span line, Cells *cells, HeaderRow *chosen)
{
    const HeaderRow *best = NULL;
    for (guint i = 0; i < candidates->len; i++) {
        HeaderRow *next = &g_array_index(candidates, HeaderRow, i);
        if (!fit_to_row(next, line, cells))
            continue;
        if (!best || next->commented < best->commented ||
            (next->commented == best->commented && (next->line.number > best->line.number ||
                                                    next->variable_count > best->variable_count)))
            best = next;
    }
    if (best)
        *chosen = *best;
    return best != NULL;
}

/* For a table in which no row fits. Prose splits at its spaces, so that counts for least. */
static size_t likelihood(const HeaderRow *header)
{
    if (header->variable_count == 0)
        return 0;
    return 8 * MIN(header->variable_count, 2) + (header->commented ? 0 : 4) +
           (header->separator == SEPARATOR_SPACE ? 0 : 2) + (header->named_count > 1);
}

gboolean header_row_find(const char *text, HeaderRow *header, GError **error)
{
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(HeaderRow));
    g_auto(Cells) cells = {0};
    gboolean blank = TRUE, too_wide = FALSE;
    *header = (HeaderRow){0};
    Line line = line_at(text, 1);
    for (; line_exists(line) && line.number <= TABLE_MAX_TITLE_LINES; line = line_after(line)) {
        if (is_decoration(line.text))
            continue;
        blank = FALSE;
        if (!comment_text(line.text) && choose_by_row(candidates, line.text, &cells, header))
            return TRUE;
        for (size_t i = 0; i < G_N_ELEMENTS(separators); i++) {
            HeaderRow candidate = read_candidate(line, separators[i], &cells);
            too_wide |= cells.too_many;
            if (likelihood(&candidate) > likelihood(header))
                *header = candidate;
            if (candidate.variable_count >= 2)
                g_array_append_val(candidates, candidate);
            if (candidates->len > MAX_CANDIDATES)
                g_array_remove_index(candidates, 0);
        }
    }
    if (too_wide)
        return fail(error, "the table has more than the limit of %d columns", TABLE_MAX_COLUMNS);
    if (header->variable_count > 0)
        return TRUE;
    if (blank && !line_exists(line))
        return fail(error, "the table is empty");
    g_autofree char *pairs = name_pairs();
    return fail(error, "no header: no line%s names the columns of a pair (%s)",
                line_exists(line) ? " of the first " G_STRINGIFY(TABLE_MAX_TITLE_LINES) : "",
                pairs);
}
