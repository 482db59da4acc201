/* Some rows of a table, which one thread reads, solves and writes as CSV. */
#ifndef CLI_CHUNK_H
#define CLI_CHUNK_H

#include "../parse/table.h"
#include "../problem.h"

typedef struct {
    GString *input;      /* the records, each with a NUL after it */
    GArray *lines;       /* guint64: where each starts in the file */
    guint64 bytes_done;  /* of the file, once these are */
    GString *csv;        /* the results */
    GPtrArray *messages; /* one a row that has no answer */
    GPtrArray *notes;    /* EqcNote */
    GError *error;       /* if the whole chunk failed */
    /* If the problem keeps its results. */
    Results results;
    double *pair[2];
} Chunk;

void chunk_init(Chunk *chunk);

/* Replaces the records with the table's next. TABLE_RECORD means that more may follow. */
TableStep chunk_fill(Chunk *chunk, Table *table, size_t most_rows, GError **error);

void chunk_solve(Chunk *chunk, const Layout *layout, const Problem *problem);

/* The line that goes above what chunk_solve() writes. */
void write_batch_header(GString *csv, const Layout *layout, const Problem *problem);

void chunk_clear(Chunk *chunk);

#endif
