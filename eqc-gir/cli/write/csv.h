/* Results as CSV. Each cell but the last of a line, the status, has a comma after it. */
#ifndef CLI_CSV_H
#define CLI_CSV_H

#include "../problem.h"

/* What goes before the name of an input if a result has that name too. */
#define GIVEN_PREFIX "given_"

void csv_number(GString *csv, double value);

/* Text of our own making, which must not become a formula. */
void csv_text(GString *csv, const char *text);

/* The names of the results' columns, from the first variable to the status. */
GPtrArray *csv_result_names(const Problem *problem);

/* These end the line. `status` is NULL for the row's own. */
void csv_names(GString *csv, const GPtrArray *names);
void csv_results(GString *csv, const Problem *problem, const Results *results, size_t row,
                 const char *status);

#endif
