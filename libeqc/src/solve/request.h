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

/* A condition of a flow, with p, v and h a kg of the state that the gas comes from. */
typedef enum {
    /* From the pair h p, on that state's Hugoniot. */
    PATH_SHOCK,      /* the rate is the mass flux */
    PATH_PISTON,     /* the rate is the change of the gas's velocity */
    PATH_DEFLECTION, /* the rate is the speed of the stream that an oblique shock turns */
    PATH_DETONATION, /* the gas leaves at its sound speed */
    /* From the pair s p, on the isentrope; h is that at rest. */
    PATH_THROAT, /* the gas moves at its sound speed */
    PATH_FLUX,   /* the rate is the mass flux, which is 0 at rest */
} path_kind;

typedef struct {
    path_kind kind;
    block_column pressure, volume, enthalpy, rate;
    block_column turning; /* the tangent of a deflection */
    /* Set at a sonic point in a system with phases: roughly how far ln(density) can change along
     * the isentrope with the same phases and no latent heat. */
    block_column phase_reach;
} flow_path;

static inline bool is_sonic(path_kind kind)
{
    return kind == PATH_THROAT || kind == PATH_DETONATION;
}

/* The columns start at the block's first row, and may lie in the block itself. */
typedef struct {
    eqc_pair pair;
    chemistry chemistry;
    state_detail detail;
    size_t first_row; /* among the caller's, for the trace and the reactants' temperatures */
    eqc_column first, second;
    eqc_column amounts, constraint_totals;
    eqc_column guess_temperature, guess_density, guess_potentials; /* all three, or none */
    prefetch_plan *upcoming;                                       /* optional */
    /* Optional. The pair is then only where a lane starts, and the rows that it declines
     * have no answer. Which of the states that meet the path it finds is for the caller to check.
     */
    flow_path *path;
} block_request;

static inline block_request request_of_problem(const eqc_problem *problem, size_t first_row)
{
    return (block_request){
        .pair = problem->pair,
        .chemistry = problem->frozen ? FROZEN_FEED : REACTING,
        .detail = DETAIL_COMPOSITION,
        .first_row = first_row,
        .first = column_from(problem->first, first_row),
        .second = column_from(problem->second, first_row),
        .amounts = column_from(problem->feed->amounts, first_row),
        .constraint_totals = column_from(problem->constraint_totals, first_row),
        .guess_temperature = column_from(problem->guess_temperature, first_row),
        .guess_density = column_from(problem->guess_density, first_row),
        .guess_potentials = column_from(problem->guess_potentials, first_row),
        .upcoming = NULL,
        .path = NULL,
    };
}

#endif
