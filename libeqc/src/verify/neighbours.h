/* Conditions on a station that only the states around it can show, such as the greatest flux. Those
 * states come from the solvers of single states, at densities that are fixed beforehand. Each
 * function returns a miss, which is 0 or less if the condition holds. */
#ifndef EQC_NEIGHBOURS_H
#define EQC_NEIGHBOURS_H

#include "station_state.h"

/* A plane wave into the gas `ahead`, with the speeds normal to it and in its frame. */
typedef struct {
    const station_state *ahead, *behind;
    double speed_in, speed_out;
} wave;

/* The most by which another state of the isentrope has a greater mass flux. */
double eqc_miss_greatest_flux(const flow_audit *flow, const station_state *reservoir,
                              const station_state *throat);

/* Whether the gas leaves the wave subsonically, as it does a shock and no other solution of the
 * same laws. */
double eqc_miss_subsonic_outflow(const flow_audit *flow, const wave *shock);

/* Whether no slower wave can reach a burnt state. */
double eqc_miss_least_speed(const flow_audit *flow, const wave *detonation);

/* Whether the deflection rises with the wave angle, as for the weak shock, or falls. */
double eqc_miss_branch(const flow_audit *flow, const wave *shock, double wave_angle, bool strong);

/* Judges the entropy of a pitot state: that behind a normal shock if the flow ahead is supersonic,
 * and otherwise that of the flow once it has reacted at its h and p. */
void eqc_check_probe_entropy(const flow_audit *flow, const station_state *ahead,
                             const station_state *pitot, eqc_verdict *verdict);

/* Judges the composition and the equation of state of an exit that froze beyond its throat. */
void eqc_check_freezing_point(const flow_audit *flow, const station_state *throat,
                              const station_state *exit, eqc_verdict *verdict);

/* Whether the gas has gained the velocity of an unsteady expansion between the two states. */
double eqc_miss_unsteady_gain(const flow_audit *flow, const station_state *head,
                              const station_state *tail);

#endif
