/* What one cell of a header says about its column. */
#ifndef CLI_COLUMN_HEADING_H
#define CLI_COLUMN_HEADING_H

#include "inputs.h"

/* How surely a heading means its input. Of two columns, the surer one is taken. */
typedef enum {
    MATCH_NONE,
    MATCH_OTHER_UNIT, /* "u [m/s]" */
    MATCH_OTHER_CASE, /* "t", which may be the time */
    MATCH_LOOSE,      /* "T_C", "x_co" */
    MATCH_SURE,
} Match;

typedef struct {
    Match match;
    EqcInput input; /* unless it is a feed column */
    char basis;     /* 'X' or 'Y' for a feed column, otherwise 0 */
    Span species;
    Span unit; /* empty if there is none */
} ColumnHeading;

ColumnHeading column_heading_read(Span text);

Dimension column_heading_dimension(const ColumnHeading *heading);

#endif
