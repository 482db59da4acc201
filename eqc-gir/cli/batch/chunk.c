#include "chunk.h"

#include "../parse/row.h"
#include "../write/csv.h"

#include <math.h>
#include <string.h>

#define UNREADABLE_STATUS "bad-row"

enum {
    MOST_BYTES = 1 << 18,
    MOST_VALUES = 1 << 17,
};

/* A chunk's rows, as read. */
typedef struct {
    size_t count, feed_width;
    double *pair[2], *feed; /* NaN in a row that cannot be read */
    char **problems;        /* why not; NULL for the others */
    GString *passed;        /* the cells that pass through, as CSV */
    size_t *passed_ends;
} Rows;

static void rows_clear(Rows *rows)
{
    for (size_t i = 0; i < rows->count; i++)
        g_free(rows->problems[i]);
    g_free(rows->problems);
    g_free(rows->pair[0]);
    g_free(rows->pair[1]);
    g_free(rows->feed);
    g_string_free(rows->passed, TRUE);
    g_free(rows->passed_ends);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rows, rows_clear)

void chunk_init(Chunk *chunk)
{
    *chunk = (Chunk){
        .input = g_string_new(NULL),
        .lines = g_array_new(FALSE, FALSE, sizeof(guint64)),
        .csv = g_string_new(NULL),
        .messages = g_ptr_array_new_with_free_func(g_free),
    };
}

TableStep chunk_fill(Chunk *chunk, Table *table, size_t most_rows, GError **error)
{
    g_string_truncate(chunk->input, 0);
    g_array_set_size(chunk->lines, 0);
    /* A short row under a wide header still takes room for every column. */
    most_rows = MIN(most_rows, MOST_VALUES / table->layout.headings.count);
    TableStep step = TABLE_RECORD;
    Line record;
    while (chunk->lines->len < most_rows && chunk->input->len < MOST_BYTES &&
           (step = table_next(table, &record, error)) == TABLE_RECORD) {
        g_string_append_len(chunk->input, record.text.start, (gssize)span_length(record.text));
        g_string_append_c(chunk->input, '\0');
        g_array_append_val(chunk->lines, record.number);
    }
    chunk->bytes_done = table_bytes_done(table);
    return step;
}

static Rows read_rows(const Chunk *chunk, const Layout *layout)
{
    size_t count = chunk->lines->len, feed_width = layout->species->len;
    Rows rows = {
        .count = count,
        .feed_width = feed_width,
        .pair = {g_new(double, count), g_new(double, count)},
        .feed = g_new(double, count *feed_width),
        .problems = g_new0(char *, count),
        .passed = g_string_new(NULL),
        .passed_ends = g_new(size_t, count),
    };
    g_auto(Cells) cells = {0};
    g_autofree double *values = g_new0(double, 2 + feed_width);
    const char *next = chunk->input->str;
    for (size_t row = 0; row < count; row++) {
        Span record = span_of(next);
        next = record.end + 1;
        g_autoptr(GError) problem = NULL;
        if (!row_read(layout, record, &cells, values, &problem)) {
            rows.problems[row] = g_strdup(problem->message);
            for (size_t i = 0; i < 2 + feed_width; i++)
                values[i] = NAN;
        }
        rows.pair[0][row] = values[0];
        rows.pair[1][row] = values[1];
        for (size_t i = 0; i < feed_width; i++)
            rows.feed[row * feed_width + i] = values[2 + i];
        row_pass_through(layout, &cells, rows.passed);
        rows.passed_ends[row] = rows.passed->len;
    }
    return rows;
}

static gboolean solve_rows(const Rows *rows, const Layout *layout, const Problem *problem,
                           Results *results, GError **error)
{
    g_autoptr(EqcBatch) batch = problem_new_batch(problem, rows->count, error);
    if (!batch)
        return FALSE;
    for (size_t i = 0; i < 2; i++)
        if (!eqc_batch_set_values(batch, pair_input(layout->pair, i), rows->pair[i], rows->count,
                                  error))
            return FALSE;
    if (layout->basis &&
        !eqc_batch_set_values(batch, layout->basis == 'X' ? EQC_INPUT_MOLES : EQC_INPUT_MASSES,
                              rows->feed, rows->count * rows->feed_width, error))
        return FALSE;
    return results_solve(results, problem, batch, error);
}

void chunk_solve(Chunk *chunk, const Layout *layout, const Problem *problem)
{
    g_auto(Rows) rows = read_rows(chunk, layout);
    g_auto(Results) results = {0};
    if (!solve_rows(&rows, layout, problem, &results, &chunk->error))
        return;
    g_clear_pointer(&chunk->notes, g_ptr_array_unref);
    chunk->notes = g_ptr_array_ref(results.notes);
    for (size_t row = 0, start = 0; row < rows.count; start = rows.passed_ends[row++]) {
        g_string_append_len(chunk->csv, rows.passed->str + start,
                            (gssize)(rows.passed_ends[row] - start));
        for (size_t i = 0; i < 2 && problem_holds(problem); i++)
            csv_number(chunk->csv, rows.pair[i][row]);
        const char *unreadable = rows.problems[row];
        csv_results(chunk->csv, problem, &results, row, unreadable ? UNREADABLE_STATUS : NULL);
        g_autoptr(GError) failure = NULL;
        if (unreadable || !results_check(&results, row, &failure))
            g_ptr_array_add(chunk->messages,
                            g_strdup_printf("line %" G_GUINT64_FORMAT ": %s",
                                            g_array_index(chunk->lines, guint64, row),
                                            unreadable ? unreadable : failure->message));
    }
    if (problem->keeps_results) {
        results_clear(&chunk->results);
        chunk->results = results;
        results = (Results){0};
        for (size_t i = 0; i < 2; i++) {
            g_free(chunk->pair[i]);
            chunk->pair[i] = g_steal_pointer(&rows.pair[i]);
        }
    }
}

void write_batch_header(GString *csv, const Layout *layout, const Problem *problem)
{
    g_autoptr(GPtrArray) names = csv_result_names(problem);
    if (problem_holds(problem)) {
        g_ptr_array_insert(names, 0, g_strdup(GIVEN_PREFIX "T"));
        g_ptr_array_insert(
            names, 1,
            g_strconcat(GIVEN_PREFIX, eqc_input_get_name(pair_input(layout->pair, 1)), NULL));
    }
    g_autoptr(GHashTable) ours = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) theirs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < names->len; i++)
        g_hash_table_add(ours, names->pdata[i]);
    for (size_t column = 0; column < layout->headings.count; column++)
        g_hash_table_add(theirs, span_copy(layout->headings.items[column].text));

    for (guint i = 0; i < layout->passed->len; i++) {
        Cell cell = layout->headings.items[g_array_index(layout->passed, size_t, i)];
        g_autoptr(GString) name = g_string_new_len(cell.text.start, (gssize)span_length(cell.text));
        for (gboolean taken = g_hash_table_contains(ours, name->str); taken;
             taken = g_hash_table_contains(ours, name->str) ||
                     g_hash_table_contains(theirs, name->str))
            g_string_prepend(name, GIVEN_PREFIX);
        cell.text = span_of(name->str);
        cell_write(&cell, csv);
        g_string_append_c(csv, ',');
    }
    csv_names(csv, names);
}

void chunk_clear(Chunk *chunk)
{
    g_string_free(chunk->input, TRUE);
    results_clear(&chunk->results);
    g_free(chunk->pair[0]);
    g_free(chunk->pair[1]);
    g_array_unref(chunk->lines);
    g_string_free(chunk->csv, TRUE);
    g_ptr_array_unref(chunk->messages);
    g_clear_pointer(&chunk->notes, g_ptr_array_unref);
    g_clear_error(&chunk->error);
}
