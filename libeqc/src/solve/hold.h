/* Turning a hold into the pair that it keeps, one row in each lane of a vector. */
#ifndef EQC_HOLD_H
#define EQC_HOLD_H

#include "base/isa.h"
#include "model/feed.h"
#include "request.h"

typedef struct {
    block_column first, second;
} held_values;

/* As eqc_read_row(), which the rows that it returns need instead: their inputs are invalid, or
 * extreme. */
typedef row_set hold_function(const bound_feed *feed, const block_request *request, row_set rows,
                              held_values *held);
DECLARE_FOR_EACH_ISA(hold_function, eqc_resolve_holds);

#endif
