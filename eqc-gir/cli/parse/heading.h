/* What one cell of a header says about its column. */
#ifndef CLI_HEADING_H
#define CLI_HEADING_H

#include "variables.h"

/* How surely a heading means its variable. Of two columns, the surer one is taken. */
typedef enum {
    CLAIM_NONE,
    CLAIM_OTHER_UNIT, /* "u [m/s]" */
    CLAIM_OTHER_CASE, /* "t", which may be the time */
    CLAIM_LOOSE,      /* "T_C", "x_co" */
    CLAIM_SURE,
} Claim;

typedef struct {
    Claim claim;
    StateVariable variable; /* STATE_COUNT for a feed column */
    char basis;             /* 'X' or 'Y' for a feed column, otherwise 0 */
    Span species;
    Span unit; /* empty if there is none */
} Heading;

Heading heading_read(Span text);

Dimension heading_dimension(const Heading *heading);

#endif
