/* The stretches of a tube in which one gas drives a shock into another (docs/flows.md). */
#ifndef EQC_TUBES_H
#define EQC_TUBES_H

#include "run.h"

/* Writes the driver, the expanded driver, the fill and the incident state. Unless it is NULL,
 * `stopping_pressures` gets those to which a shock would bring the expanded driver by stopping it.
 */
void eqc_drive_shock(run *self, double *stopping_pressures);

/* From the incident state, which is the last, writes the acceleration gas before and behind its
 * shock, and the test state. */
void eqc_accelerate(run *self);

#endif
