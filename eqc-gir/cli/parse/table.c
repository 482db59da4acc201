#include "table.h"

#include "row.h"

#include <string.h>

enum {
    LOOKAHEAD = TABLE_MAX_LINE + 2 /* with the line end */
};

static gboolean fill_window(Table *table, GError **error)
{
    if (table->decoder->ended || table->window->len - table->position >= LOOKAHEAD)
        return TRUE;
    g_string_erase(table->window, 0, (gssize)table->position);
    table->position = 0;
    table->last_record = (Line){0};
    while (!table->decoder->ended && table->window->len < (size_t)2 * LOOKAHEAD)
        if (!decoder_read(table->decoder, table->window, error))
            return FALSE;
    return TRUE;
}

static gboolean check_length(Line line, GError **error)
{
    return span_length(line.text) <= TABLE_MAX_LINE ||
           fail(error, "line %" G_GUINT64_FORMAT " is longer than the limit of 1 MiB", line.number);
}

static void note(Table *table, Line line, const char *text)
{
    g_ptr_array_add(table->notes,
                    g_strdup_printf("line %" G_GUINT64_FORMAT ": %s", line.number, text));
}

static void note_doubtful_bytes(Table *table, Line line)
{
    const Decoder *decoder = table->decoder;
    size_t ahead = (size_t)(table->window->str + table->window->len - line.text.end);
    if (table->doubt_noted || decoder->first_doubt >= decoder->bytes_decoded - ahead)
        return;
    table->doubt_noted = TRUE;
    note(table, line,
         decoder->encoding ? "bytes that are invalid in this encoding are replaced"
                           : "the text is not UTF-8, so it is read as Windows-1252; "
                             "name any other encoding with --encoding");
}

static void note_commented_row(Table *table, Line line, const char *comment)
{
    g_autofree double *values = g_new(double, table->layout.inputs->len);
    if (*comment != ' ' && row_read(&table->layout, line.text, &table->cells, values, NULL))
        note(table, line, "skipped as a comment; if it is a row, put its first cell in quotes");
}

/* Spreadsheets often end a table with the sums or the means of its columns. */
static void note_summary_row(Table *table)
{
    const Line record = table->last_record;
    const Layout *layout = &table->layout;
    table->last_record = (Line){0};
    if (!record.number)
        return;
    row_split(&table->cells, record.text, layout->separator, layout->headings.count);
    for (size_t column = 0; column < table->cells.count; column++) {
        g_autofree char *label = span_copy(table->cells.items[column].text);
        if (!is_one_of(g_strstrip(g_strdelimit(label, ":.*", ' ')),
                       "total|totals|grand total|subtotal|sum|mean|average|avg|median"))
            continue;
        g_autofree char *text = g_strdup_printf(
            "the last row is labelled \"%s\", but is taken as a state like the others", label);
        note(table, record, text);
        return;
    }
}

/* Only a quote can carry a record past the end of its line. Returns its last line. */
static Line extend_over_quotes(Table *table, Line line)
{
    if (!memchr(line.text.start, '"', span_length(line.text)))
        return line;
    char separator = table->layout.separator;
    size_t ahead = MIN(table->window->len - table->position, TABLE_MAX_LINE + 1);
    const char *end = cells_split(&table->cells, (Span){line.text.start, line.text.start + ahead},
                                  separator_after_quote(separator));
    while (line.text.end < end)
        line = line_after(line);
    return line;
}

static void move_past(Table *table, Line line)
{
    table->position = (size_t)(next_line_start(line) - table->window->str);
    table->line_number = line.number + 1;
}

Table *table_open(FILE *file, const TableHints *hints, GError **error)
{
    g_autoptr(Table) table = g_new0(Table, 1);
    table->decoder = decoder_new(file, hints->encoding);
    table->window = g_string_new(NULL);
    table->notes = g_ptr_array_new_with_free_func(g_free);
    if (!fill_window(table, error))
        return NULL;
    Line first = line_at(table->window->str, 1), body;
    if (!check_length(first, error) ||
        !layout_read(&table->layout, table->window->str, hints, &body, error))
        return NULL;
    for (Line line = first; line.number < body.number; line = line_after(line)) {
        if (!check_length(line, error))
            return NULL;
        if (!table->decoder->ended && !*next_line_start(line)) {
            fail(error, "the header lies beyond the limit of 2 MiB from the start");
            return NULL;
        }
        note_doubtful_bytes(table, line);
        move_past(table, line);
    }
    return g_steal_pointer(&table);
}

TableStep table_next(Table *table, Line *record, GError **error)
{
    while (fill_window(table, error)) {
        *record = line_at(table->window->str + table->position, table->line_number);
        if (!line_exists(*record)) {
            note_summary_row(table);
            return TABLE_END;
        }
        const char *comment = comment_text(record->text);
        Line last = comment ? *record : extend_over_quotes(table, *record);
        record->text.end = last.text.end;
        if (!check_length(*record, error))
            break;
        note_doubtful_bytes(table, *record);
        move_past(table, last);
        if (comment) {
            note_commented_row(table, *record, comment);
        } else if (!is_decoration(record->text)) {
            table->last_record = *record;
            return TABLE_RECORD;
        }
    }
    return TABLE_ERROR;
}

guint64 table_bytes_done(const Table *table)
{
    const Decoder *decoder = table->decoder;
    double ahead = (double)(table->window->len - table->position) / (double)decoder->bytes_decoded;
    return (guint64)((double)decoder->bytes_read * (1 - ahead));
}

void table_free(Table *table)
{
    decoder_free(table->decoder);
    g_string_free(table->window, TRUE);
    layout_clear(&table->layout);
    cells_clear(&table->cells);
    g_ptr_array_unref(table->notes);
    g_free(table);
}
