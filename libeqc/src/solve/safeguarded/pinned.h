/* The derivatives of a state inside a jump, where T cannot move (docs/theory.md, "Where T is
 * pinned"). */
#ifndef EQC_PINNED_H
#define EQC_PINNED_H

#include "probe.h"

/* For the reactor's own state, whose blend takes the place of T. It has to start afresh afterwards.
 */
void eqc_pinned_by_blend(reactor *contents, probe *found);

/* For a mixture of two sets of phases under one gas, which differ by this H/RT and S/R. */
void eqc_pinned_by_phases(const reactor *contents, double latent_heat, double latent_entropy,
                          probe *found);

#endif
