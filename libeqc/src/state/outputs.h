/* Writing one row of the caller's outputs. */
#ifndef EQC_OUTPUTS_H
#define EQC_OUTPUTS_H

#include "model/system.h"
#include "solution.h"

typedef struct {
    eqc_output items[EQC_MAX_OUTPUTS]; /* with their default strides filled in */
    size_t count;
} output_list;

eqc_status eqc_resolve_outputs(const eqc_system *system, const eqc_output *outputs, size_t count,
                               output_list *list);

void eqc_write_solution(const eqc_system *system, const target *goal, const solution *result,
                        const output_list *outputs, size_t row);

/* Fills a row with NaN. */
void eqc_write_failure(const eqc_system *system, const output_list *outputs, size_t row);

#endif
