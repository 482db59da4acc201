/* The memory of a batch's columns. */
#ifndef EQC_BATCH_MEMORY_H
#define EQC_BATCH_MEMORY_H

#include "../error.h"

/* Uninitialised room for `rows` times `width` doubles. Too much is an error, not an abort. */
GBytes *eqc_allocate_columns(gsize rows, gsize width, double **data, GError **error);

static inline const double *values_in_row(eqc_column column, gsize row)
{
    return column.data + (ptrdiff_t)row * (column.stride / (ptrdiff_t)sizeof(double));
}

/* A column that is not given stays so. */
static inline eqc_column column_from_row(eqc_column column, gsize row)
{
    if (column.data)
        column.data = values_in_row(column, row);
    return column;
}

#endif
