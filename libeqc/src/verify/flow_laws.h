/* The ways in which a station comes about, each with the laws that it keeps and what is asked of
 * it (docs/flows.md, "Verifying a flow"). */
#ifndef EQC_FLOW_LAWS_H
#define EQC_FLOW_LAWS_H

#include "station_state.h"

/* Judges the step from one station to another, which it settles. `from` is NULL for the first. */
typedef void law(const flow_audit *flow, const station_state *from, station_state *to,
                 eqc_verdict *verdict);

/* The first station: at the T and p given, or for a chamber at the p. */
law eqc_law_given, eqc_law_given_moving, eqc_law_given_at_rest, eqc_law_chamber;

/* From an injector, along a duct of one area. */
law eqc_law_chamber_end;

/* Waves. The velocities of the second and third are in a tube's frame. */
law eqc_law_normal_shock, eqc_law_incident_shock, eqc_law_reflected_shock, eqc_law_oblique_shock,
    eqc_law_detonation;

/* Steady flow with no wave, but for that before a pitot probe. An exit comes from its throat. */
law eqc_law_stagnation, eqc_law_pitot, eqc_law_supply, eqc_law_throat, eqc_law_exit;

/* Parts of those. The shock runs along a tube, at a speed that need not be given. */
void eqc_check_isentrope(const station_state *from, station_state *to, eqc_verdict *verdict);
void eqc_check_moving_shock(const flow_audit *flow, const station_state *from, station_state *to,
                            const eqc_column *given_speed, eqc_verdict *verdict);

#endif
