/* A process under way, and the steps that all processes take. */
#ifndef EQC_RUN_H
#define EQC_RUN_H

#include "stream.h"

/* Its stations take turns in three arrays, which keeps the stack small. */
typedef struct {
    stream gas;
    const eqc_conditions *conditions;
    row_set rows;
    size_t next_station;
    station *last, *next; /* the station last written, and room for the one after it */
    station *spare;
} run;

static inline row_set live_rows(const run *self)
{
    return self->rows & ~self->gas.failed;
}

/* One of the conditions' columns, in `values`; NaN if it is not given. */
static inline const double *given(const run *self, const eqc_column *column, double *values)
{
    FOR_ROWS (i, self->rows)
        values[i] =
            column->data ? *column_at(column, self->gas.request.first_row + (size_t)i, 0) : NAN;
    return values;
}

static inline void swap(station **a, station **b)
{
    station *first = *a;
    *a = *b;
    *b = first;
}

/* Writes `next` as the next station, which makes it the last. */
static inline void pass_station(run *self)
{
    eqc_stream_write(&self->gas, self->next_station++, self->rows, self->next);
    swap(&self->last, &self->next);
}

static inline void set_velocities(const run *self, station *states, const double *velocities)
{
    FOR_ROWS (i, live_rows(self))
        states[i].motion.velocity = velocities ? velocities[i] : 0;
}

static inline void pose_given(const run *self, const eqc_column *first, const eqc_column *second,
                              station *states)
{
    block_column firsts, seconds;
    given(self, first, firsts);
    given(self, second, seconds);
    FOR_ROWS (i, self->rows)
        pose(&states[i], firsts[i], seconds[i]);
}

/* That of the feed's given state. */
static inline eqc_pair first_pair(const run *self)
{
    return self->conditions->density.data ? EQC_T_RHO : EQC_TP;
}

#endif
