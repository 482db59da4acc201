/* What the columns of a table hold. It does not change once read, so threads can share it. */
#ifndef CLI_LAYOUT_H
#define CLI_LAYOUT_H

#include "header_row.h"
#include "inputs.h"
#include "regional_number.h"

/* What the user has said about the table. */
typedef struct {
    const char *encoding; /* NULL to detect it */
    Mark decimal;         /* MARK_COUNT to detect it */
    EqcMode pair;         /* NO_PAIR to take it from the header */
    gboolean has_feed;    /* there is one without the table */
    /* Returns the proper spelling of a species' name, or NULL. */
    char *(*find_species)(const char *name, gpointer data, GError **error);
    gpointer data;
} TableHints;

typedef struct {
    size_t column;
    Dimension dimension;
    const Unit *unit; /* NULL if the table gives none */
} Input;

typedef struct {
    char *header_text;
    Cells headings; /* one a column, within header_text */
    char separator;
    MarkMeaning marks[MARK_COUNT];
    EqcMode pair;
    char basis;         /* 'X' or 'Y' if there are feed columns, otherwise 0 */
    GPtrArray *species; /* of the feed columns */
    GArray *inputs;     /* Input: the pair, then the feed */
    GArray *passed;     /* size_t: the other columns */
} Layout;

/* Reads the start of a table, which ends in a NUL, and finds the line after its header. */
gboolean layout_read(Layout *layout, const char *text, const TableHints *hints, Line *body,
                     GError **error);

void layout_clear(Layout *layout);

#endif
