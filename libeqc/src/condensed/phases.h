/* Pure condensed phases in a vessel (docs/theory.md, "Condensed phases").
 *
 * A phase that is present leads a balance whose potential it fixes, so the gas solver has one
 * balance fewer to meet, and the phase takes up what that balance leaves over. */
#ifndef EQC_PHASES_H
#define EQC_PHASES_H

#include "../safeguarded/vessel.h"

/* Says which phases may be present at the vessel's temperature, and restarts it if that changed. */
void eqc_phases_apply_ranges(vessel *self);

/* The next temperature at which a phase begins with no colder one in the system; or infinity. */
double eqc_phases_next_orphan(const eqc_system *system, double temperature);

/* Whether a phase would form in this state, but that its range ends at a lower temperature. */
bool eqc_phases_is_cut_short(const eqc_system *system, int phase, const solution *state);

/* Takes the phases that lead a first basis to be present. */
void eqc_phases_start(vessel *self);

/* Finds the phases and the gas at equilibrium. */
eqc_status eqc_phases_settle(vessel *self);

/* Whether the gas would shrink to nothing, at constant pressure, if the vessel did. */
bool eqc_phases_can_take_all(const vessel *self);

/* Add the phases to the sums, and to the species, of the gas. */
void eqc_phases_add_sums(const vessel *self, state_sums *sums);
void eqc_phases_describe(const vessel *self, solution *result);

/* Turns a description into that of the same phases once they have taken all. */
void eqc_phases_describe_without_gas(const vessel *self, solution *result);

#endif
