/* Reads a table of states from a stream, in constant memory, and cuts it into records. */
#ifndef CLI_TABLE_H
#define CLI_TABLE_H

#include "decoder.h"
#include "layout.h"

#define TABLE_MAX_LINE (1 << 20) /* bytes */

typedef struct {
    Decoder *decoder;
    GString *window; /* holds more than the longest line beyond `position`, until the end */
    size_t position;
    guint64 line_number;
    Line last_record; /* while it is in the window */
    Layout layout;
    Cells cells;
    GPtrArray *notes; /* for the user; the caller takes them as they come */
    gboolean doubt_noted;
} Table;

typedef enum {
    TABLE_RECORD,
    TABLE_END,
    TABLE_ERROR
} TableStep;

/* Reads up to the end of the header. The file stays the caller's. */
Table *table_open(FILE *file, const TableHints *hints, GError **error);

/* Finds the next row, which may span lines. It lasts until the next call. */
TableStep table_next(Table *table, Line *record, GError **error);

/* How much of the file has been passed. */
guint64 table_bytes_done(const Table *table);

void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

#endif
