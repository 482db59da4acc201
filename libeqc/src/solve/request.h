/* What the solvers are asked to put in a block. */
#ifndef EQC_REQUEST_H
#define EQC_REQUEST_H

#include "base/columns.h"
#include "base/prefetch.h"
#include "state/block.h"

typedef enum {
    REACTING,
    FROZEN_FEED,
    FROZEN_PRODUCTS, /* each row keeps the amounts and the mass that it has in the block */
} chemistry;

/* The columns start at the block's first row, and may lie in the block itself. */
typedef struct {
    eqc_pair pair;
    chemistry chemistry;
    state_detail detail;
    size_t first_row; /* among the caller's, for the trace */
    eqc_column first, second;
    eqc_column amounts, constraint_totals;
    eqc_column guess_temperature, guess_density, guess_potentials; /* all three, or none */
    const prefetch_plan *upcoming;                                 /* optional */
} block_request;

static inline block_request request_of_problem(const eqc_problem *problem, size_t first_row)
{
    return (block_request){
        .pair = problem->pair,
        .chemistry = problem->frozen ? FROZEN_FEED : REACTING,
        .first_row = first_row,
        .first = column_from(problem->first, first_row),
        .second = column_from(problem->second, first_row),
        .amounts = column_from(problem->feed->amounts, first_row),
        .constraint_totals = column_from(problem->constraint_totals, first_row),
        .guess_temperature = column_from(problem->guess_temperature, first_row),
        .guess_density = column_from(problem->guess_density, first_row),
        .guess_potentials = column_from(problem->guess_potentials, first_row),
    };
}

#endif
