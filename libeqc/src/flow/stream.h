/* A block of conditions on their way through a process: their states, and how to get from one to
 * the next. Every array has one item for each row of the block.
 *
 * A row that fails is noted in the stream, and the functions of this folder then pass it over. */
#ifndef EQC_STREAM_H
#define EQC_STREAM_H

#include "solve/solve_block.h"
#include "state/outputs.h"

#include <eqc/flow.h>

/* The relative miss with which a search may end, if what it seeks lies in a gap of the states.
 * Fits that step down at a breakpoint leave such gaps. */
#define WIDEST_GAP 2e-3

/* What a flow adds to a state. All are NaN until it sets them. */
typedef struct {
    double velocity, wave_speed, wave_angle, deflection;
    double throat_flux, reservoir_pressure; /* in a nozzle */
} motion;

typedef struct {
    /* What is given. The caller sets these two before a solve. */
    double first, second;
    /* The rest of that, so that it can be solved again once the block holds another state. */
    eqc_pair pair;
    chemistry chemistry;
    unsigned serial; /* of the solve */
    bool is_pinned;  /* T lies at a jump */

    double temperature, pressure, density, enthalpy, entropy, sound_speed;
    double heat;  /* frozen cp times T, J/kg: the scale of a solver's error in h */
    double dp_du; /* at constant density */
    /* The squares of the speeds at which an isentrope's mass flux, and a Hugoniot's, is stationary.
     * Both are the sound speed's, unless T is pinned out of equilibrium. */
    double choking_square, wave_square;
    uint64_t phases;    /* as in the block */
    double phase_reach; /* as in a path, or 0 if it is not known */
    motion motion;
} station;

typedef struct {
    eqc_workspace *workspace;
    eqc_feed feed;
    block_request request;  /* what all solves share */
    chemistry chemistry;    /* of the states to come */
    row_set keeps_products; /* the rows for which that is FROZEN_PRODUCTS instead */
    row_set failed;
    eqc_status failures[BLOCK_ROWS];
    /* The last state, which is the guess for the next. */
    block_column last_temperature, last_pressure, last_density;
    unsigned serial, serials[BLOCK_ROWS]; /* of the last solve, and of the last for each row */
    unsigned iterations[BLOCK_ROWS];      /* since the last station was written */

    const output_list *outputs;
    eqc_column ambient_pressure;
    eqc_report *reports;
    size_t station_count;
    unsigned written[BLOCK_ROWS]; /* a bit for each station */
} stream;

void eqc_stream_open(stream *self, eqc_workspace *workspace, const eqc_conditions *conditions,
                     size_t first_row, row_set rows, const output_list *outputs,
                     eqc_report *reports);

/* Solves for each state's `first` and `second`. Returns the rows that have not failed. */
row_set eqc_stream_solve(stream *self, eqc_pair pair, row_set rows, station *states);

/* Tries to go straight to the states that meet a path, from their `first` and `second`. Returns the
 * rows in which that found a state, which may be on another branch. No row fails. */
row_set eqc_stream_follow(stream *self, eqc_pair pair, flow_path *path, row_set rows,
                          station *states);

/* As eqc_stream_solve(), for the feed as it is, at T and p or T and rho, before it reacts. */
row_set eqc_stream_solve_feed(stream *self, eqc_pair pair, row_set rows, station *states);

/* Whether the sound speed can be taken to be continuous between two states. */
bool eqc_is_one_regime(const stream *self, const station *a, const station *b);

/* Keeps the composition of `states` from here on, and restates them as frozen. */
void eqc_stream_freeze(stream *self, row_set rows, station *states);

/* Writes a station of the caller's outputs. */
void eqc_stream_write(stream *self, size_t place, row_set rows, const station *states);

/* Whether the caller has asked for a quantity. */
static inline bool stream_wants(const stream *self, eqc_quantity quantity)
{
    for (size_t k = 0; k < self->outputs->count; k++)
        if (self->outputs->items[k].quantity == quantity)
            return true;
    return false;
}

/* Adds to a station that is written a quantity that its state alone does not give. */
void eqc_stream_write_figure(const stream *self, size_t place, row_set rows, eqc_quantity quantity,
                             const double *values);

/* Writes NaN for the stations that failed rows lack, and returns the first one's status. */
eqc_status eqc_stream_close(stream *self);

static inline void stream_fail(stream *self, row_set rows, eqc_status status)
{
    FOR_ROWS (i, rows & ~self->failed)
        self->failures[i] = status;
    self->failed |= rows;
}

static inline eqc_status stream_status(const stream *self, int row)
{
    return self->failed & row_bit(row) ? self->failures[row] : EQC_OK;
}

/* Lets a row go on after a trial that may have failed, and returns how that ended. */
static inline eqc_status stream_forgive(stream *self, int row)
{
    const eqc_status status = stream_status(self, row);
    self->failed &= ~row_bit(row);
    return status;
}

static inline bool stream_has_phases(const stream *self)
{
    return self->workspace->system->has_condensed && self->chemistry == REACTING;
}

/* The rows in which condensed phases may come and go in the states to come. */
static inline row_set stream_changing_phase(const stream *self, row_set rows)
{
    return stream_has_phases(self) ? rows & ~self->keeps_products & ~self->failed : 0;
}

/* The rows in which a path may be followed. */
static inline row_set stream_may_follow(const stream *self, row_set rows)
{
    return self->workspace->kernel ? rows & ~self->failed : 0;
}

static inline void set_path(flow_path *path, int row, const station *from, double enthalpy,
                            double rate)
{
    path->pressure[row] = from->pressure;
    path->volume[row] = 1 / from->density;
    path->enthalpy[row] = enthalpy;
    path->rate[row] = rate;
}

static inline void pose(station *state, double first, double second)
{
    state->first = first;
    state->second = second;
}

static inline double energy_of(const station *state)
{
    return state->enthalpy - state->pressure / state->density;
}

static inline bool has_next_to_no_gas(const station *state)
{
    return state->pressure / state->density < 1e-9 * state->heat;
}

/* The isentropic exponent. */
static inline double gamma_of(const station *state)
{
    return state->choking_square * state->density / state->pressure;
}

static inline double mass_flux(const station *state)
{
    return state->density * state->motion.velocity;
}

#endif
