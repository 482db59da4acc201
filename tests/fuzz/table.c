/* Tables of states, as eqc batch reads them. */
#define _POSIX_C_SOURCE 200809L /* for fmemopen() */

#include "parse/table.h"
#include "fuzz.h"
#include "parse/row.h"

#include <string.h>

static char *find_species(const char *name, G_GNUC_UNUSED gpointer data, GError **error)
{
    if (is_one_of(name, "N2|O2|NO|H2O(L)|C2H2,acetylene"))
        return g_ascii_strup(name, -1);
    fail(error, "unknown species %s", name);
    return NULL;
}

static void check_refusal(const GError *error)
{
    g_assert_true(error && *error->message && g_utf8_validate(error->message, -1, NULL));
}

/* What passes through must be one record of CSV, with one cell a column. */
static void check_passed(const Layout *layout, const Cells *cells)
{
    g_autoptr(GString) csv = g_string_new(NULL);
    row_pass_through(layout, cells, csv);
    g_assert_true(g_utf8_validate_len(csv->str, csv->len, NULL));
    g_auto(Cells) again = {0};
    g_assert_true(cells_split(&again, span_of(csv->str), ',') == csv->str + csv->len);
    g_assert_true(again.count == layout->passed->len + 1 && !again.unclosed_quote);
}

static void read_rows(Table *table)
{
    g_autofree double *values = g_new(double, table->layout.inputs->len);
    g_auto(Cells) cells = {0};
    g_autoptr(GError) error = NULL;
    guint64 last_line = 0;
    Line record;
    TableStep step;
    while ((step = table_next(table, &record, &error)) == TABLE_RECORD) {
        g_assert_true(record.number > last_line);
        last_line = record.number;
        g_autofree char *text = span_copy(record.text);
        g_assert_true(strlen(text) == span_length(record.text));
        g_autoptr(GError) problem = NULL;
        if (row_read(&table->layout, span_of(text), &cells, values, &problem))
            g_assert_no_error(problem);
        else
            check_refusal(problem);
        check_passed(&table->layout, &cells);
    }
    if (step == TABLE_ERROR)
        check_refusal(error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return FUZZ_IGNORE;
    /* Most inputs get no hints, as most users give none. */
    const TableHints hints = {
        .encoding = size % 11 == 0 ? "SHIFT_JIS" : NULL,
        .decimal = MIN(size % 7, MARK_COUNT),
        .pair = pair_of_set(pair_set(size % 29)),
        .has_feed = size % 2 == 0,
        .find_species = find_species,
    };
    FILE *file = fmemopen((void *)data, size, "rb");
    g_autoptr(GError) error = NULL;
    g_autoptr(Table) table = table_open(file, &hints, &error);
    if (table)
        read_rows(table);
    else
        check_refusal(error);
    fclose(file);
    return 0;
}
