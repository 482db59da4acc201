/* The outputs that a caller has asked for. */
#ifndef EQC_OUTPUTS_H
#define EQC_OUTPUTS_H

#include "block.h"

typedef struct {
    eqc_output items[EQC_MAX_OUTPUTS]; /* with their default strides filled in */
    size_t count;
    state_detail needs; /* the most that any does */
    bool needs_transport;
} output_list;

eqc_status eqc_resolve_outputs(const eqc_system *system, const eqc_output *outputs, size_t count,
                               output_list *list);

/* What a block must hold for the writer to give these outputs of states solved from this pair. */
state_detail eqc_outputs_detail(const output_list *outputs, eqc_pair pair);

/* Fills a row with NaN. */
void eqc_write_failure(const eqc_system *system, const output_list *outputs, size_t row);

#endif
