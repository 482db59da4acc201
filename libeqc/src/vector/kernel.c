/* The kernel's loop. The build defines KERNEL_NAME, KERNEL_ELEMENTS and the instruction set. */
#include "finish.h"
#include "start.h"
#include "step.h"

enum {
    MAX_ITERATIONS = 40
};

static void trace(const kernel_job *job, const group *self)
{
    for (int lane = 0; lane < self->count; lane++) {
        if (!(lane_bits(self->running) >> lane & 1))
            continue;
        const eqc_iteration event = {job->first_row + self->offset + (size_t)lane,
                                     (unsigned)self->iterations[lane] + 1, 0,
                                     self->temperature[lane], self->residual[lane]};
        job->tracer->function(&event, job->tracer->data);
    }
}

INLINE void drop_stopped(convoy *groups)
{
    int kept = 0;
    FOR_GROUPS (self, groups) {
        groups->members[kept] = self;
        kept += any(self->running);
    }
    groups->count = kept;
}

INLINE void iterate(const kernel_job *job, convoy groups, bool heated)
{
    const vector_tables *tables = job->tables;
    for (int iteration = 0; groups.count && iteration < MAX_ITERATIONS; iteration++) {
        if (iteration == 0 ? groups.rebased : heated)
            evaluate_fits(tables, &groups, heated);
        FOR_GROUPS (self, &groups)
            apply_mass_action(tables, self);
        linearise(tables, &groups, heated);
        if (groups.rebased)
            FOR_GROUPS (self, &groups)
                rebase(job, self, heated);
        if (job->tracer->function)
            FOR_GROUPS (self, &groups)
                trace(job, self);
        FOR_GROUPS (self, &groups)
            solve_state(self, ELEMENTS(tables), job->pair, heated);
        FOR_GROUPS (self, &groups)
            complete_step(tables, self, heated);
        if (iteration >= 2 && !groups.rebased && !tables->has_fractions)
            FOR_GROUPS (self, &groups)
                set_aside_crawling(self);
        drop_stopped(&groups);
        FOR_GROUPS (self, &groups)
            damp_step(tables, self, heated);
        FOR_GROUPS (self, &groups)
            take_step(tables, self, heated);
    }
}

/* Gives groups, and their memory, to as many as possible of the block's rows from `offset`. */
INLINE convoy form_convoy(const kernel_job *job, size_t offset)
{
    const int most = kernel_group_count(job->tables);
    const ptrdiff_t species = job->tables->species_count;
    group *self = job->memory;
    vec *arrays = (vec *)(self + most);
    convoy groups = {0};
    for (; groups.count < most && offset < job->row_count; offset += LANES, self++) {
        self->offset = offset;
        self->count = job->row_count - offset < LANES ? (int)(job->row_count - offset) : LANES;
        self->gibbs = arrays;
        self->moles = self->gibbs + species;
        self->log_moles = self->moles + species;
        self->energies = self->log_moles + species;
        self->heat_capacities = self->energies + species;
        arrays += KERNEL_SPECIES_ARRAYS * species;
        groups.members[groups.count++] = self;
    }
    return groups;
}

/* Keeps the groups that need a second round, if they can have one. */
INLINE void resume_unsettled(const vector_tables *tables, convoy *groups)
{
    const bool possible = !groups->rebased && !tables->has_fractions;
    FOR_GROUPS (self, groups) {
        self->running = possible ? self->unsettled : no_lanes();
        self->converged = no_lanes();
    }
    drop_stopped(groups);
    groups->rebased = true;
}

INLINE uint64_t solve_block(const kernel_job *job, eqc_report *reports, bool heated)
{
    uint64_t declined = UINT64_MAX >> (KERNEL_BLOCK - job->row_count);
    for (size_t offset = 0; offset < job->row_count;) {
        convoy groups = form_convoy(job, offset);
        offset += (size_t)groups.count * LANES;
        start_groups(job, &groups, heated);
        for (; groups.count; resume_unsettled(job->tables, &groups)) {
            iterate(job, groups, heated);
            declined &= ~finish_groups(job, &groups, heated, reports);
        }
    }
    return declined;
}

kernel_function KERNEL_NAME;

uint64_t KERNEL_NAME(const kernel_job *job, eqc_report *reports)
{
    /* "Heated": T is an unknown. The constant lets the compiler drop what the other case needs. */
    return gives_temperature(job->pair) ? solve_block(job, reports, false)
                                        : solve_block(job, reports, true);
}
