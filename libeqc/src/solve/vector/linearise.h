/* From an iterate's amounts to its Newton system. */
#ifndef EQC_LINEARISE_H
#define EQC_LINEARISE_H

#include "pinned.h"
#include "rebase.h"
#include "reduce.h"
#include "sums.h"

INLINE void eliminate_elements(const vector_tables *tables, const group_list *groups, bool finds_t)
{
    FOR_GROUPS (self, groups) {
        if (self->with_phases)
            measure_pinned_balances(self, ELEMENTS(tables), finds_t);
        else
            measure_balances(self, ELEMENTS(tables), finds_t);
    }
    if (tables->has_ions)
        FOR_GROUPS (self, groups)
            if (self->with_ions)
                solve_charge(tables, self, finds_t);
    if (tables->phase_count)
        FOR_GROUPS (self, groups)
            if (self->with_phases)
                pin_balances(tables, self, finds_t);
    FOR_GROUPS (self, groups)
        reduce(tables, self, finds_t);
}

/* Leaves each group's Newton system reduced, in the basis that its round calls for. */
OUT_OF_LINE void linearise(const kernel_job *job, const group_list *groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    FOR_GROUPS (self, groups)
        sum_moles(tables, self);
    if (finds_t)
        FOR_GROUPS (self, groups)
            sum_energies(tables, self);
    if (groups->rebased)
        FOR_GROUPS (self, groups)
            rebase(job, self, finds_t);
    else if (finds_t)
        eliminate_elements(tables, groups, true);
    else
        eliminate_elements(tables, groups, false);
}

#endif
