#include "row.h"

#include "columns.h"
#include "number.h"

static gboolean read_value(const Layout *layout, const Input *input, Span text, double *value,
                           GError **error)
{
    NumberReading result = regional_number_read(text, layout->marks, value);
    if (result == NUMBER_OK) {
        *value = unit_to_si(input->unit, *value);
        return TRUE;
    }
    if (span_length(span_trim(text)) == 0)
        return fail(error, "the cell is empty");
    g_autofree char *excerpt = span_excerpt(text);
    if (result == NUMBER_AMBIGUOUS)
        return fail(error,
                    "\"%s\" may have decimals or thousands: give --decimal point or "
                    "--decimal comma",
                    excerpt);
    if (!input->unit && layout->marks[MARK_POINT] == MEANS_DECIMAL &&
        measurement_read(text, input->dimension, value, NULL))
        return TRUE;
    double number;
    const char *end = number_read(text.start, text.end, &number);
    if (end && !input->unit && g_ascii_isalpha(text.end[-1]) &&
        (*end == ' ' || g_ascii_isalpha(*end)) &&
        !unit_find(span_trim((Span){end, text.end}), input->dimension, error))
        return FALSE;
    return fail(error, "\"%s\" is not a number", excerpt);
}

gboolean row_read(const Layout *layout, Span record, Cells *cells, double *values, GError **error)
{
    size_t expected = layout->headings.count;
    row_split(cells, record, layout->separator, expected);
    if (cells->unclosed_quote)
        return fail(error, "a quote is never closed");
    if (cells->too_many)
        return fail(error, "more cells than the limit of %d", TABLE_MAX_COLUMNS);
    if (cells->count < expected || cells_filled(cells) > expected)
        return fail(error, "%zu cell%s, but the header has %zu", cells->count,
                    cells->count == 1 ? "" : "s", expected);
    for (guint i = 0; i < layout->inputs->len; i++) {
        const Input *input = &g_array_index(layout->inputs, Input, i);
        if (!read_value(layout, input, cells->items[input->column].text, &values[i], error))
            return blame_column(layout, input->column, error);
    }
    return TRUE;
}

void row_pass_through(const Layout *layout, const Cells *cells, GString *csv)
{
    for (guint i = 0; i < layout->passed->len; i++) {
        size_t column = g_array_index(layout->passed, size_t, i);
        if (column < cells->count)
            cell_write(&cells->items[column], csv);
        g_string_append_c(csv, ',');
    }
}
