/* Addresses within the caller's strided inputs and outputs. */
#ifndef EQC_COLUMNS_H
#define EQC_COLUMNS_H

#include <eqc/solve.h>
#include <stdbool.h>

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

static inline bool gives_temperature(eqc_pair pair)
{
    return pair == EQC_TP || pair == EQC_T_RHO;
}

static inline bool gives_entropy(eqc_pair pair)
{
    return pair == EQC_SP || pair == EQC_S_RHO;
}

static inline bool gives_pressure(eqc_pair pair)
{
    return pair == EQC_TP || pair == EQC_HP || pair == EQC_SP;
}

static inline bool is_hold(eqc_pair pair)
{
    return pair == EQC_HOLD_HP || pair == EQC_HOLD_UV;
}

/* The pair that a solve meets once the feed's own state is known. */
static inline eqc_pair held_pair(eqc_pair pair)
{
    return pair == EQC_HOLD_HP ? EQC_HP : pair == EQC_HOLD_UV ? EQC_U_RHO : pair;
}

/* The quantity that a pair gives first, which is returned exactly as it was given. */
static inline eqc_quantity first_quantity(eqc_pair pair)
{
    switch (pair) {
    case EQC_HP: return EQC_OUT_ENTHALPY;
    case EQC_U_RHO: return EQC_OUT_ENERGY;
    case EQC_SP:
    case EQC_S_RHO: return EQC_OUT_ENTROPY;
    default: return EQC_OUT_TEMPERATURE;
    }
}

#endif
