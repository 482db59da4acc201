/* When a lane's sleeping ions and dormant gases join its iteration. */
#ifndef EQC_WAKING_H
#define EQC_WAKING_H

#include "first_guess.h"
#include "fits.h"

/* After a step this small the next is likely to be the last. Steps to a sonic point shrink more
 * slowly. */
#define WAKING_STEP 0.025
#define WAKING_SONIC_STEP 3e-5
/* Iterations after which a lane may be failing for want of its dormant gases. */
#define LONGEST_DORMANCY 8
/* Moles of gas, from one of atoms, from which Newton's method does not find its way back. */
#define SWAMPED 100.0

/* After a step, stops the lanes in which something is due to wake. */
INLINE void wait_to_wake(const kernel_job *job, group *self)
{
    const flow_path *path = job->request->path;
    const mask near = at_most(
        self->step_size, splat(path && is_sonic(path->kind) ? WAKING_SONIC_STEP : WAKING_STEP));
    const mask hot = less(splat(job->tables->t_ionised), self->now.temperature),
               slow = at_most(splat(LONGEST_DORMANCY), iterations_waited(self));
    self->ions_due |= self->running & ions_are_asleep(self) & (near | hot);
    self->gases_due |= self->running & self->dormant & (near | slow);
    self->running &= ~waiting_lanes(self);
}

/* Lanes wait for the others that are still running, unless the group already pays for what is due.
 */
INLINE bool is_time_to_wake(const vector_tables *tables, const group *self)
{
    if (!any(waiting_lanes(self)))
        return false;
    return !any(self->running) || ((self->with_ions || !any(self->ions_due)) &&
                                   (self->run_ends == WHOLE_RUNS(tables) || !any(self->gases_due)));
}

/* Makes room for what is due. Returns the first gas whose fits are then wanted, or else the count
 * of gases. */
INLINE int prepare_to_wake(const vector_tables *tables, group *self)
{
    const bool lacks_ions = any(self->ions_due) && !self->with_ions;
    self->with_ions |= lacks_ions;
    if (!any(self->gases_due))
        return lacks_ions ? tables->kind_starts[ANIONS] : tables->gas_count;
    wake_gases(tables, self, self->gases_due);
    return 0;
}

INLINE void wake(const vector_tables *tables, group *self)
{
    if (any(self->ions_due))
        wake_ions(tables, self, self->ions_due);
    self->running |= waiting_lanes(self);
    self->ions_due = self->gases_due = no_lanes();
}

/* A large molecule can wake far too abundant. Its lane then starts afresh, in place of a step. */
OUT_OF_LINE void restart_swamped(const vector_tables *tables, group *self)
{
    const mask lanes =
        self->running & ~self->dormant & ~self->has_phases & less(splat(SWAMPED), self->gas_moles);
    if (!any(lanes))
        return;
    start_cold(tables, self, lanes);
    self->share = choose(lanes, splat(0), self->share);
}

#endif
