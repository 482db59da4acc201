/* The kernel's loop. The build defines KERNEL_NAME, KERNEL_ELEMENTS and the instruction set. */
#include "finish.h"
#include "prefetch.h"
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
        const eqc_iteration event = {job->first_row + self->offset + (size_t)place_of(self, lane),
                                     (unsigned)self->iterations[lane] + 1, 0,
                                     self->temperature[lane], self->residual[lane]};
        job->tracer->function(&event, job->tracer->data);
    }
}

INLINE void drop_stopped(group_list *groups)
{
    int kept = 0;
    FOR_GROUPS (self, groups) {
        groups->members[kept] = self;
        kept += any(self->running);
    }
    groups->count = kept;
}

/* Takes a step, and drops the groups that have no lane left running. */
INLINE void advance(const kernel_job *job, group_list *groups, int iteration, bool finds_t)
{
    const vector_tables *tables = job->tables;
    FOR_GROUPS (self, groups)
        solve_state(self, ELEMENTS(tables), job->pair, finds_t);
    FOR_GROUPS (self, groups)
        complete_step(tables, self, finds_t);
    const bool near = iteration >= 2 || job->problem->guess_temperature.data;
    if (near && !groups->rebased && !tables->has_fractions)
        FOR_GROUPS (self, groups)
            set_aside_crawling(self);
    drop_stopped(groups);
    FOR_GROUPS (self, groups)
        damp_step(tables, self, finds_t);
    FOR_GROUPS (self, groups)
        take_step(tables, self, finds_t);
}

INLINE void iterate(const kernel_job *job, group_list groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    for (int iteration = 0; groups.count && iteration < MAX_ITERATIONS; iteration++) {
        if (iteration == 0 ? groups.rebased : finds_t)
            evaluate_fits(tables, &groups, finds_t);
        prefetch(job, &groups, iteration);
        apply_mass_action(tables, &groups);
        linearise(job, &groups, finds_t);
        if (job->tracer->function)
            FOR_GROUPS (self, &groups)
                trace(job, self);
        /* The constant lets the compiler drop what the other case needs. */
        if (finds_t)
            advance(job, &groups, iteration, true);
        else
            advance(job, &groups, iteration, false);
    }
}

/* Gives groups, and their memory, to as many as possible of the block's rows from `offset`. */
INLINE group_list form_groups(const kernel_job *job, size_t offset)
{
    const int most = kernel_group_count(job->tables);
    group *self = job->memory;
    lane_species *species = (lane_species *)(self + most);
    group_list groups = {0};
    for (; groups.count < most && offset < job->row_count; offset += LANES, self++) {
        self->offset = offset;
        self->count = job->row_count - offset < LANES ? (int)(job->row_count - offset) : LANES;
        self->scattered = false;
        self->species = species;
        species += job->tables->species_count;
        groups.members[groups.count++] = self;
    }
    return groups;
}

INLINE void move_lane(group *to, int to_lane, const group *from, int from_lane)
{
    for (size_t i = 0; i < offsetof(group, matrix) / sizeof(vec); i++)
        ((vec *)to)[i][to_lane] = ((const vec *)from)[i][from_lane];
    to->places[to_lane] = (uint8_t)(from->offset + (size_t)from_lane);
}

/* Packs the lanes that need a second round, if they can have one, into as few groups as possible.
 */
INLINE void resume_unsettled(const vector_tables *tables, group_list *groups)
{
    int packed = 0;
    if (!groups->rebased && !tables->has_fractions)
        FOR_GROUPS (self, groups)
            for (unsigned left = lane_bits(self->unsettled) & first_lanes(self->count); left;
                 left &= left - 1, packed++)
                move_lane(groups->members[packed / LANES], packed % LANES, self,
                          __builtin_ctz(left));
    groups->count = (packed + LANES - 1) / LANES;
    groups->rebased = true;
    FOR_GROUPS (self, groups) {
        self->offset = 0;
        self->count = packed < LANES ? packed : LANES;
        self->scattered = true;
        self->running = less(lane_numbers(), splat(self->count));
        self->converged = no_lanes();
        packed -= LANES;
    }
}

kernel_function KERNEL_NAME;

uint64_t KERNEL_NAME(const kernel_job *job, eqc_report *reports)
{
    const bool finds_t = !gives_temperature(job->pair);
    uint64_t declined = UINT64_MAX >> (KERNEL_BLOCK - job->row_count);
    for (size_t offset = 0; offset < job->row_count;) {
        group_list groups = form_groups(job, offset);
        offset += (size_t)groups.count * LANES;
        start_groups(job, &groups, finds_t);
        for (; groups.count; resume_unsettled(job->tables, &groups)) {
            iterate(job, groups, finds_t);
            declined &= ~finish_groups(job, &groups, finds_t, reports);
        }
    }
    return declined;
}
