/* Addresses within the caller's strided inputs and outputs. */
#ifndef EQC_COLUMNS_H
#define EQC_COLUMNS_H

#include <eqc/solve.h>

static inline ptrdiff_t item_bytes(ptrdiff_t item_stride)
{
    return item_stride ? item_stride : (ptrdiff_t)sizeof(double);
}

static inline const double *column_at(const eqc_column *column, size_t row, size_t item)
{
    const ptrdiff_t offset =
        (ptrdiff_t)row * column->stride + (ptrdiff_t)item * item_bytes(column->item_stride);
    return (const double *)((const char *)column->data + offset);
}

/* The same column, starting at `row`. */
static inline eqc_column column_from(eqc_column column, size_t row)
{
    if (column.data)
        column.data = column_at(&column, row, 0);
    return column;
}

/* For an output whose default strides eqc_resolve_outputs() has filled in. */
static inline double *output_at(const eqc_output *output, size_t row, size_t item)
{
    return (double *)((char *)output->data + (ptrdiff_t)row * output->stride +
                      (ptrdiff_t)item * output->item_stride);
}

#endif
