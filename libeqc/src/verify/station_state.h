/* A station of a flow that is being judged, with properties worked out afresh from its T, p and X.
 */
#ifndef EQC_STATION_STATE_H
#define EQC_STATION_STATE_H

#include "verify.h"

typedef struct station_state {
    const eqc_station_answer *answer;
    const struct station_state *source; /* the station that it comes from, or NULL */
    const struct station_state *beside; /* the latest of another gas, or NULL */
    chemistry chemistry;
    double molar_mass;                                      /* kg/mol, over all phases */
    double pressure, density, enthalpy, entropy, frozen_cp; /* SI */
    /* At a breakpoint, h and s may be higher by one share, from 0 to 1, of these. */
    double enthalpy_step, entropy_step;
} station_state;

/* One row of some conditions, as one gas has them. */
typedef struct {
    eqc_workspace *workspace;
    const eqc_conditions *conditions;
    size_t row;
    block_request request; /* every row of it has that row's feed */
} flow_audit;

/* Fills in a state that has its answer and its chemistry. All is NaN if it has no temperature. */
void eqc_station_measure(const flow_audit *flow, station_state *state);

/* Takes the share of the steps that brings h, or s, nearest to the value wanted. */
void eqc_station_settle_enthalpy(station_state *state, double wanted);
void eqc_station_settle_entropy(station_state *state, double wanted);

/* Judges a state that has not reacted since its source, or since it was the feed. */
void eqc_station_check_frozen(const flow_audit *flow, const station_state *state,
                              eqc_verdict *verdict);

/* The row's value in one of the conditions' columns; NaN if it is not given. */
static inline double asked(const flow_audit *flow, const eqc_column *column)
{
    return column->data ? *column_at(column, flow->row, 0) : NAN;
}

static inline double relative_miss(double value, double right)
{
    return value == right ? 0 : fabs(value / right - 1);
}

#endif
