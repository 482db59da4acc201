/* The kernel's loop. The build defines KERNEL_NAME, KERNEL_ELEMENTS and the instruction set. */
#include "finish.h"

#include "queue.h"
#include "start.h"
#include "step.h"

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

INLINE bool has_second_round(const vector_tables *tables, const group_list *groups)
{
    return !groups->rebased && !tables->has_fractions && ELEMENTS(tables) <= MOST_REBASED;
}

/* Takes a step, and drops the groups that have no lane left to run. */
INLINE void advance(const kernel_job *job, group_list *groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    const eqc_pair pair = job->request->pair;
    const bool can_rebase = has_second_round(tables, groups);
    FOR_GROUPS (self, groups) {
        prefetch_some(job->request->upcoming);
        solve_state(tables, self, pair, finds_t);
    }
    if (job->request->path)
        FOR_GROUPS (self, groups)
            follow_path(job, self);
    int kept = 0;
    FOR_GROUPS (self, groups) {
        complete_step(tables, self, finds_t);
        stop_lanes(job, self, finds_t, groups->rebased);
        if (can_rebase)
            set_aside_crawling(self, job->request->guess_temperature.data);
        groups->members[kept] = self;
        kept += any(self->running | waiting_lanes(self));
    }
    groups->count = kept;
    FOR_GROUPS (self, groups)
        damp_step(tables, self, finds_t);
    FOR_GROUPS (self, groups)
        take_step(job, self, finds_t);
}

/* Brings a group's species' data, and the potentials that follow from them, up to its iterate. */
INLINE void update_species(const vector_tables *tables, group *self, bool t_is_new, bool finds_t)
{
    const bool wakes = is_time_to_wake(tables, self);
    const int first_new = wakes ? prepare_to_wake(tables, self) : tables->gas_count;
    if (t_is_new || first_new < tables->gas_count)
        evaluate_fits(tables, self, t_is_new ? 0 : first_new, finds_t);
    if (self->with_phases) {
        renew_pivots(tables, self);
        pin_potentials(tables, self);
    }
    if (wakes)
        wake(tables, self);
}

INLINE void iterate(const kernel_job *job, group_list groups, bool finds_t)
{
    const vector_tables *tables = job->tables;
    for (int iteration = 0; groups.count; iteration++) {
        const bool t_is_new = iteration == 0 ? groups.rebased : finds_t;
        if (t_is_new || tables->has_ions || tables->phase_count || tables->has_many_gases)
            FOR_GROUPS (self, &groups)
                update_species(tables, self, t_is_new, finds_t);
        apply_mass_action(tables, &groups);
        linearise(job, &groups, finds_t);
        if (job->tracer->function)
            FOR_GROUPS (self, &groups)
                trace(job, self);
        /* The constant lets the compiler drop what the other case needs. */
        if (finds_t)
            advance(job, &groups, true);
        else
            advance(job, &groups, false);
    }
}

/* Gives groups, and their memory, to as many of the rows as possible. */
INLINE void form_groups(const kernel_job *job, row_queue *queue, group_list *groups)
{
    const vector_tables *tables = job->tables;
    const int most = kernel_group_count(tables);
    const size_t vectors = kernel_group_vectors(tables, KERNEL_ELEMENTS);
    groups->count = 0;
    groups->rebased = false;
    for (vec *memory = job->memory; groups->count < most && !is_empty(queue); memory += vectors) {
        group *self = groups->members[groups->count++] = (group *)memory;
        self->rows = take_from_queue(queue);
        self->gases = (lane_gas *)(memory + KERNEL_GROUP_VECTORS(KERNEL_ELEMENTS, CAPACITY));
        self->basis = (lane_basis *)(self->gases + tables->gas_count);
        vec *rest = (vec *)self->basis + KERNEL_BASIS_VECTORS(BALANCES - 1);
#if !KERNEL_ELEMENTS
        self->matrix = rest;
        self->row_length = tables->element_count + 3;
        rest += KERNEL_MATRIX_VECTORS((ptrdiff_t)tables->element_count);
#endif
        self->lane_ends = rest;
        self->own_ends = (int *)(rest + run_room(tables));
        self->phases = (lane_phases *)(rest + KERNEL_RUN_VECTORS * (ptrdiff_t)run_room(tables));
    }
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
    MOVE(feed.fuel);
    MOVE(goal.first), MOVE(goal.second), MOVE(goal.target), MOVE(goal.log_second);
    MOVE(now.temperature), MOVE(now.inverse_temperature), MOVE(now.log_temperature);
    MOVE(now.log_capacity), MOVE(now.electron_potential), MOVE(now.last_heating);
    MOVE(now.ion_shift), MOVE(now.iterations), MOVE(rows.of_lane);
#undef MOVE
}

/* Packs the lanes that need a second round, if they can have one, into as few groups as possible.
 * Returns whether there are any. */
OUT_OF_LINE bool resume_unsettled(const vector_tables *tables, group_list *groups)
{
    int packed = 0;
    if (has_second_round(tables, groups))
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
        self->with_ions = tables->has_ions;

        reset_group(tables, self);
        packed -= LANES;
    }
    return groups->count > 0;
}

kernel_function KERNEL_NAME;

row_set KERNEL_NAME(const kernel_job *job, row_set rows)
{
    const bool finds_t = !gives_temperature(job->request->pair);
    row_set declined = rows;
    row_queue queue;
    fill_queue(&queue, job, rows);
    while (!is_empty(&queue)) {
        group_list groups;
        form_groups(job, &queue, &groups);
        start_groups(job, &groups, finds_t);
        do {
            iterate(job, groups, finds_t);
            declined &= ~finish_groups(job, &groups, finds_t);
        } while (declined && resume_unsettled(job->tables, &groups));
    }
    return declined;
}
