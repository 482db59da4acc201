/* A gas on its way through a flow: its states, and how to get from one to the next. */
#ifndef EQC_STREAM_H
#define EQC_STREAM_H

#include "state/outputs.h"

#include <eqc-private/error.h>
#include <eqc/flow.h>

typedef struct {
    /* What was given, so that the state can be solved again for the caller's outputs. */
    eqc_pair pair;
    double first, second;
    const eqc_feed *frozen_feed; /* NULL at equilibrium */

    double temperature, pressure, density, enthalpy, entropy, sound_speed;
    double dp_du;    /* at constant density */
    uint64_t phases; /* a hash of the condensed phases present at equilibrium */
    /* Set by the flow; NaN until then. */
    double velocity, wave_speed, wave_angle, deflection;
    double throat_flux, reservoir_pressure; /* in a nozzle */
} station;

typedef struct {
    eqc_workspace *workspace;
    eqc_feed feed; /* of this condition */
    eqc_column constraint_totals;
    const eqc_feed *frozen_feed; /* the composition of the states to come, or NULL */
    eqc_feed frozen_products;
    double frozen_molar_mass; /* of those products; 0 until they are frozen */
    double last_temperature, last_pressure, last_density; /* the guess for the next state */
    bool fills_reactor; /* the safeguarded path has met this feed */
    unsigned iterations;

    const output_list *outputs;
    eqc_report *reports;
    size_t row; /* of the next station to be written */
} stream;

eqc_status eqc_stream_state(stream *self, eqc_pair pair, double first, double second,
                            station *state);

/* Whether condensed phases may come and go in the states to come. */
bool eqc_stream_may_change_phase(const stream *self);

/* The feed as it is, before it reacts. */
eqc_status eqc_stream_feed(stream *self, double temperature, double pressure, station *state);

/* Keeps the composition of `state` from here on, and restates it as frozen. */
eqc_status eqc_stream_freeze(stream *self, station *state);

/* Writes the next station of the caller's outputs. */
eqc_status eqc_stream_emit(stream *self, const station *state);

static inline double mass_flux(const station *state)
{
    return state->density * state->velocity;
}

#endif
