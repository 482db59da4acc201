/* A network's concentrations as a table, CSV or JSON. */
#ifndef CLI_NETWORK_WRITE_H
#define CLI_NETWORK_WRITE_H

#include "../write/grid.h"
#include "starts.h"

#include <eqc-gir.h>

typedef struct {
    const char *const *species;
    size_t width;
    const char *unit;
    Starts starts;
    gboolean verify;
    Grid grid;     /* a table, until its last row */
    GString *text; /* not yet written */
} NetworkReport;

typedef struct {
    size_t index;
    const double *start, *concentrations;
    const char *status;
    const EqcCertificate *certificate; /* NULL unless it was asked for, and there is an answer */
} NetworkRow;

/* Each appends one row, and before the first and after the last whatever belongs there. */
typedef void NetworkWriter(NetworkReport *report, const NetworkRow *row);
NetworkWriter write_network_csv, write_network_json, write_network_table, write_network_summary;

#endif
