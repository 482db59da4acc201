/* The kernel's loop. The build defines KERNEL_NAME, KERNEL_ELEMENTS and the instruction set. */
#include "finish.h"

enum {
    MAX_ITERATIONS = 40
};

static void trace(const kernel_job *job, const group *self, size_t offset)
{
    for (int lane = 0; lane < LANES && offset + (size_t)lane < job->row_count; lane++) {
        if (!(lane_bits(self->running) >> lane & 1))
            continue;
        const eqc_iteration event = {job->first_row + offset + (size_t)lane,
                                     (unsigned)self->iterations[lane] + 1, 0,
                                     self->temperature[lane], self->residual[lane]};
        job->tracer->function(&event, job->tracer->data);
    }
}

/* Each stage runs on all the groups before the next, so that the processor can overlap them. */
INLINE void iterate(const kernel_job *job, group *groups, int group_count, size_t offset,
                    bool heated)
{
    const vector_tables *tables = job->tables;
    group *running[KERNEL_MAX_GROUPS];
    for (int g = 0; g < group_count; g++)
        running[g] = &groups[g];
    for (int iteration = 0; group_count && iteration < MAX_ITERATIONS; iteration++) {
        for (int g = 0; heated && iteration > 0 && g < group_count; g++)
            evaluate_fits(tables, running[g], true);
        for (int g = 0; g < group_count; g++)
            apply_mass_action(tables, running[g]);
        for (int g = 0; g < group_count; g++)
            sum_species(tables, running[g], heated);
        for (int g = 0; g < group_count; g++)
            reduce(tables, running[g], heated);
        for (int g = 0; job->tracer->function && g < group_count; g++)
            trace(job, running[g], offset + (size_t)(running[g] - groups) * LANES);
        for (int g = 0; g < group_count; g++)
            take_step(tables, running[g], job->pair, heated);

        int kept = 0;
        for (int g = 0; g < group_count; g++) {
            running[kept] = running[g];
            kept += any(running[g]->running);
        }
        group_count = kept;
    }
}

INLINE int rows_from(const kernel_job *job, size_t offset)
{
    return job->row_count - offset < LANES ? (int)(job->row_count - offset) : LANES;
}

INLINE uint64_t solve_block(const kernel_job *job, eqc_report *reports, bool heated)
{
    const int most_groups = kernel_group_count(job->tables);
    const ptrdiff_t species = job->tables->species_count;
    group *groups = job->memory;
    uint64_t declined = 0;
    for (size_t first = 0; first < job->row_count; first += (size_t)most_groups * LANES) {
        int count = 0;
        for (size_t offset = first; count < most_groups && offset < job->row_count;
             offset += LANES, count++) {
            group *self = &groups[count];
            self->gibbs =
                (vec *)(groups + most_groups) + (ptrdiff_t)count * KERNEL_SPECIES_ARRAYS * species;
            self->moles = self->gibbs + species;
            self->log_moles = self->moles + species;
            self->energies = self->log_moles + species;
            self->heat_capacities = self->energies + species;
            start_group(job, self, offset, rows_from(job, offset), heated);
        }
        iterate(job, groups, count, first, heated);
        for (int g = 0; g < count; g++) {
            const size_t offset = first + (size_t)g * LANES;
            declined |= (uint64_t)finish_group(job, &groups[g], offset, rows_from(job, offset),
                                               heated, reports)
                        << offset;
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
