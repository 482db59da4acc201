/* The temperatures at which a system's data change. */
#ifndef EQC_BREAKPOINTS_H
#define EQC_BREAKPOINTS_H

#include "system.h"

/* Over RT. A step between two fits that is larger than any gas has is a latent heat. */
#define LATENT_STEP 2e-3

/* The end of one of a member's fits, which is infinite for the last. */
breakpoint eqc_breakpoint_after(const member *species, const eqc_fit *fit);

/* Fills `points`, which has room for one a fit, in rising order, and returns how many there are. */
int eqc_list_breakpoints(const eqc_system *system, bool gases_only, breakpoint *points);

#endif
