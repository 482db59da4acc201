/* The bracketed search for T. */
#ifndef EQC_TEMPERATURE_H
#define EQC_TEMPERATURE_H

#include "probe.h"

/* h, u and s rise with T, though not smoothly. Starts from the current probe, and from the low
 * end of the bracket if `bracketed`. */
eqc_status eqc_search_temperature(state_search *self, bool bracketed);

#endif
