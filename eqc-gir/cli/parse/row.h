/* One row of a table. */
#ifndef CLI_ROW_H
#define CLI_ROW_H

#include "layout.h"

/* Splits `record` into `cells`, and reads one value in SI for each of the layout's inputs. */
gboolean row_read(const Layout *layout, Span record, Cells *cells, double *values, GError **error);

/* Appends the cells that pass through as CSV, each with a comma after it. */
void row_pass_through(const Layout *layout, const Cells *cells, GString *csv);

#endif
