#include "layout.h"

#include "columns.h"

/* The rows that decide the decimal mark, and whether a column with no name holds anything. */
enum {
    SAMPLE_LINES = 1000
};

static gboolean is_row(Line line)
{
    return !is_decoration(line.text) && !comment_text(line.text);
}

static void read_headings(Layout *layout, const HeaderRow *header)
{
    layout->header_text = span_copy(header->line.text);
    layout->separator = header->row_separator;
    header_row_split(&layout->headings, span_of(layout->header_text), header->separator);
    layout->headings.items[0].padded |= header->commented;

    g_auto(Cells) cells = {0};
    size_t widest = header->named_count;
    Line line = line_after(header->line);
    for (int i = 0; i < SAMPLE_LINES && widest < layout->headings.count; i++) {
        cells_split(&cells, line.text, layout->separator);
        if (is_row(line))
            widest = MAX(widest, cells_filled(&cells));
        line = line_after(line);
    }
    layout->headings.count = MIN(layout->headings.count, widest);
}

static gboolean is_blank_or_dash(Span text)
{
    return span_length(text) == 0 || (span_length(text) == 1 && *text.start == '-');
}

static gboolean has_only_dashes(const Cells *cells)
{
    for (size_t column = 0; column < cells->count; column++)
        if (!is_blank_or_dash(cells->items[column].text))
            return FALSE;
    return cells_filled(cells) > 0;
}

static gboolean names_a_unit(const Layout *layout, const Cells *cells)
{
    gboolean complete = cells->count >= layout->headings.count, found = FALSE;
    for (size_t i = 0; i < 2; i++) {
        const Input *input = &g_array_index(layout->inputs, Input, i);
        for (size_t column = 0; column < cells->count; column++) {
            Span text = cells->items[column].text;
            if ((complete && column != input->column) || span_length(text) == 0)
                continue;
            if (g_ascii_isdigit(*text.start) || is_regional_number(text))
                return FALSE;
            found |= *text.start == '[' || unit_find(text, input->dimension, NULL);
        }
    }
    return found || (complete && has_only_dashes(cells));
}

static gboolean is_same_unit(const Unit *a, const Unit *b)
{
    return a->scale == b->scale && a->offset == b->offset;
}

static gboolean take_units(Layout *layout, const Cells *cells, GError **error)
{
    if (cells->count < layout->headings.count)
        return fail(error, "this row of units needs a cell for each column: write - for none");
    for (guint i = 0; i < layout->inputs->len; i++) {
        Input *input = &g_array_index(layout->inputs, Input, i);
        Span text = cells->items[input->column].text;
        if (is_blank_or_dash(text))
            continue;
        const Unit *unit = unit_find(text, input->dimension, error);
        if (unit && input->unit && !is_same_unit(unit, input->unit))
            fail(error, "the row of units contradicts the header");
        else if (unit)
            input->unit = unit;
        if (!unit || unit != input->unit)
            return blame_column(layout, input->column, error);
    }
    return TRUE;
}

/* Takes the units from the row under the header, if it has them, and steps `body` past it. */
static gboolean read_units_row(Layout *layout, const HeaderRow *header, Line *body, GError **error)
{
    Line line = *body;
    while (line_exists(line) && is_decoration(line.text))
        line = line_after(line);
    const char *comment = comment_text(line.text);
    Span text = {comment ? comment : line.text.start, line.text.end};
    g_auto(Cells) cells = {0};
    row_split(&cells, text, header->separator, layout->headings.count);
    if ((comment && cells.count != layout->headings.count) || !names_a_unit(layout, &cells))
        return TRUE;
    *body = line_after(line);
    if (take_units(layout, &cells, error))
        return TRUE;
    g_prefix_error(error, "line %" G_GUINT64_FORMAT ": ", line.number);
    return FALSE;
}

static void observe_marks(const Layout *layout, Line line, MarkMeaning seen[MARK_COUNT])
{
    g_auto(Cells) cells = {0};
    for (int i = 0; i < SAMPLE_LINES && line_exists(line); i++, line = line_after(line)) {
        row_split(&cells, line.text, layout->separator, layout->headings.count);
        if (!is_row(line) || cells.count < layout->headings.count ||
            cells_filled(&cells) > layout->headings.count)
            continue;
        for (guint k = 0; k < layout->inputs->len; k++)
            regional_number_observe(
                cells.items[g_array_index(layout->inputs, Input, k).column].text, seen);
    }
}

/* A mark that no number explains is decimal if it is the usual one with this separator. */
static void choose_marks(Layout *layout, Line body, Mark given)
{
    MarkMeaning seen[MARK_COUNT] = {0};
    observe_marks(layout, body, seen);
    Mark usual = layout->separator == ';' ? MARK_COMMA : MARK_POINT;
    for (Mark mark = 0; mark < MARK_COUNT; mark++) {
        if (given < MARK_COUNT)
            layout->marks[mark] = mark == given ? MEANS_DECIMAL : MEANS_THOUSANDS;
        else if (seen[mark])
            layout->marks[mark] = seen[mark];
        else if (mark == usual && !(seen[!mark] & MEANS_DECIMAL))
            layout->marks[mark] = MEANS_DECIMAL;
        else
            layout->marks[mark] = MEANS_EITHER;
    }
}

gboolean layout_read(Layout *layout, const char *text, const TableHints *hints, Line *body,
                     GError **error)
{
    *layout = (Layout){
        .species = g_ptr_array_new_with_free_func(g_free),
        .inputs = g_array_new(FALSE, FALSE, sizeof(Input)),
        .passed = g_array_new(FALSE, FALSE, sizeof(size_t)),
    };
    HeaderRow header;
    if (!header_row_find(text, &header, error))
        return FALSE;
    read_headings(layout, &header);
    if (!columns_choose(layout, hints, error)) {
        g_prefix_error(error, "line %" G_GUINT64_FORMAT ": ", header.line.number);
        return FALSE;
    }
    *body = line_after(header.line);
    if (!read_units_row(layout, &header, body, error))
        return FALSE;
    choose_marks(layout, *body, hints->decimal);
    return TRUE;
}

void layout_clear(Layout *layout)
{
    g_free(layout->header_text);
    cells_clear(&layout->headings);
    g_clear_pointer(&layout->species, g_ptr_array_unref);
    g_clear_pointer(&layout->inputs, g_array_unref);
    g_clear_pointer(&layout->passed, g_array_unref);
}
