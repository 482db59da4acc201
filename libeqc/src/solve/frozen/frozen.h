/* States of a composition that does not react, one in each lane of a vector. */
#ifndef EQC_FROZEN_H
#define EQC_FROZEN_H

#include "base/isa.h"
#include "model/feed.h"
#include "solve/request.h"

enum {
    FROZEN_MAX_GROUPS = 8
};

/* Vectors whose searches are interleaved, to hide their latency. */
static inline int frozen_group_count(const eqc_system *system)
{
    return system->species_count <= 32 ? FROZEN_MAX_GROUPS : system->species_count <= 64 ? 4 : 1;
}

/* For each group: a vector and a place for each reactant. */
static inline size_t frozen_memory_size(const eqc_system *system)
{
    return (size_t)frozen_group_count(system) *
           ((size_t)system->species_count + EQC_MAX_EXTRA_REACTANTS) *
           (ARENA_ALIGNMENT + sizeof(int));
}

/* Fills in the rows of a request that has no hold, from a feed that is described, and sets the
 * status of any whose target is out of reach. Returns the rows whose inputs are invalid. */
typedef row_set frozen_function(const bound_feed *feed, const block_request *request,
                                state_block *block, row_set rows, void *memory);
DECLARE_FOR_EACH_ISA(frozen_function, eqc_solve_frozen);

#endif
