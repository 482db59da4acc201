/* The one writer of callers' outputs. */
#ifndef EQC_WRITER_H
#define EQC_WRITER_H

#include "base/isa.h"
#include "block.h"

typedef struct {
    const eqc_output *outputs; /* with explicit strides */
    size_t output_count;
    size_t first_row, row_step; /* row i of the block goes to row first_row + i * row_step */
    eqc_pair pair;              /* that the rows were solved from, with any hold resolved */
    bool are_stations;          /* the block's motion is filled in */
} write_order;

/* Writes some rows, which must be filled in as far as the outputs need. */
typedef void write_function(const state_block *block, const write_order *order, row_set rows);
DECLARE_FOR_EACH_ISA(write_function, eqc_write_rows);

#endif
