/* Pure condensed phases in a reactor (docs/theory.md, "Condensed phases").
 *
 * A phase that is present leads a balance whose potential it fixes, so the gas solver has one
 * balance fewer to meet, and the phase takes up what that balance leaves over. */
#ifndef EQC_PHASES_H
#define EQC_PHASES_H

#include "reactor.h"

/* Says which phases may be present at the reactor's temperature, and restarts it if that changed.
 */
void eqc_phases_apply_ranges(reactor *self);

/* Over RT: the derivative by the blend of what is added to a phase's Gibbs energy at its end. */
double eqc_phases_price_slope(const reactor *self, int phase);

/* Over RT: how far the Gibbs energy of the phase that takes over from this one, at the reactor's
 * temperature, lies above its own. That is an error of the fits. It is 0 if none takes over. */
double eqc_phases_handover_gap(const reactor *self, int phase);

/* Whether the state holds a phase that has been priced beyond that gap. */
bool eqc_phases_overstay(const reactor *self, const solution *state);

/* The next temperature at which a phase begins with no colder one in the system; or infinity. */
double eqc_phases_next_isolated_start(const reactor *self, double temperature);

/* Whether a phase may form in this state, but that its range ends at a lower temperature. Where the
 * state's potentials are loose, they cannot rule that out. */
bool eqc_phases_is_cut_short(const reactor *self, int phase, const solution *state, bool is_loose);

/* Takes the phases that lead a first basis to be present. */
void eqc_phases_start(reactor *self);

/* Finds the phases and the gas at equilibrium. */
eqc_status eqc_phases_settle(reactor *self);

/* Whether the gas would shrink to nothing, at constant pressure, if the reactor did. */
bool eqc_phases_can_take_all(const reactor *self);

/* Add the phases to the sums, and to the species, of the gas. */
void eqc_phases_add_sums(const reactor *self, state_sums *sums);
void eqc_phases_describe(const reactor *self, solution *result);

/* Turns a description into that of the same phases once they have taken all. */
void eqc_phases_describe_without_gas(const reactor *self, solution *result);

#endif
