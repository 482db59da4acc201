/* The kernel's loop. The build defines KERNEL_NAME, KERNEL_ELEMENTS and the instruction set. */
#include "finish.h"

#include "start.h"
#include "step.h"

enum {
    MAX_ITERATIONS = 40
};

static void trace(const kernel_job *job, const group *self)
{
    for (int lane = 0; lane < self->rows.count; lane++) {
        if (!(lane_bits(self->running) >> lane & 1))
            continue;
        const eqc_iteration event = {job->request->first_row + self->rows.of_lane[lane],
                                     (unsigned)self->now.iterations[lane] + 1, 0,
                                     self->now.temperature[lane], self->residual[lane]};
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
        solve_state(self, ELEMENTS(tables), job->request->pair, finds_t);
    FOR_GROUPS (self, groups)
        complete_step(tables, self, finds_t);
    const bool near = iteration >= 2 || job->request->guess_temperature.data;
    if (near && !groups->rebased && !tables->has_fractions)
        FOR_GROUPS (self, groups)
            set_aside_crawling(self);
    drop_stopped(groups);
    FOR_GROUPS (self, groups)
        damp_step(tables, self, finds_t);
    FOR_GROUPS (self, groups)
        take_step(tables, self, finds_t);
}

INLINE void iterate(const kernel_job *job, group_list groups, const prefetch_plan *upcoming,
                    bool finds_t)
{
    const vector_tables *tables = job->tables;
    for (int iteration = 0; groups.count && iteration < MAX_ITERATIONS; iteration++) {
        if (iteration == 0 ? groups.rebased : finds_t)
            evaluate_fits(tables, &groups, finds_t);
        if (upcoming && iteration < PREFETCH_TURNS)
            prefetch_turn(upcoming, iteration);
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

/* Gives groups, and their memory, to as many of the rows as possible. */
INLINE group_list form_groups(const kernel_job *job, row_set *rows)
{
    const int most = kernel_group_count(job->tables);
    group *self = job->memory;
    lane_species *species = (lane_species *)(self + most);
    group_list groups = {0};
    for (; groups.count < most && *rows; self++) {
        self->rows = take_rows(rows);
        self->species = species;
        species += job->tables->species_count;
        groups.members[groups.count++] = self;
    }
    return groups;
}

/* Takes a lane's problem and iterate into a second round. */
INLINE void move_lane(const vector_tables *tables, group *to, int to_lane, const group *from,
                      int from_lane)
{
#define MOVE(member) to->member[to_lane] = from->member[from_lane]
    FOR_RANGE (j, 0, ELEMENTS(tables)) {
        MOVE(feed.totals[j]), MOVE(feed.absent[j]), MOVE(now.potentials[j]);
    }
    MOVE(feed.scale), MOVE(feed.mass), MOVE(feed.electrons), MOVE(feed.gross_charge);
    MOVE(goal.first), MOVE(goal.second), MOVE(goal.target), MOVE(goal.log_pressure);
    MOVE(now.temperature), MOVE(now.inverse_temperature), MOVE(now.log_temperature);
    MOVE(now.log_capacity), MOVE(now.electron_potential), MOVE(now.last_heating);
    MOVE(now.iterations), MOVE(rows.of_lane);
#undef MOVE
}

/* Packs the lanes that need a second round, if they can have one, into as few groups as possible.
 */
OUT_OF_LINE void resume_unsettled(const vector_tables *tables, group_list *groups)
{
    int packed = 0;
    if (!groups->rebased && !tables->has_fractions)
        FOR_GROUPS (self, groups)
            for (unsigned left = lane_bits(self->unsettled) & first_lanes(self->rows.count); left;
                 left &= left - 1, packed++)
                move_lane(tables, groups->members[packed / LANES], packed % LANES, self,
                          __builtin_ctz(left));
    groups->count = (packed + LANES - 1) / LANES;
    groups->rebased = true;
    FOR_GROUPS (self, groups) {
        self->rows.count = packed < LANES ? packed : LANES;
        self->rows.adjacent = false;
        for (int lane = self->rows.count; lane < LANES; lane++)
            self->rows.of_lane[lane] = self->rows.of_lane[lane - 1];
        self->running = less(lane_numbers(), splat(self->rows.count));
        self->converged = no_lanes();
        packed -= LANES;
    }
}

kernel_function KERNEL_NAME;

row_set KERNEL_NAME(const kernel_job *job, row_set rows)
{
    const bool finds_t = !gives_temperature(job->request->pair);
    const prefetch_plan *upcoming = job->request->upcoming;
    row_set declined = rows;
    while (rows) {
        group_list groups = form_groups(job, &rows);
        start_groups(job, &groups, finds_t);
        for (; groups.count; resume_unsettled(job->tables, &groups), upcoming = NULL) {
            iterate(job, groups, upcoming, finds_t);
            declined &= ~finish_groups(job, &groups, finds_t);
        }
    }
    return declined;
}
