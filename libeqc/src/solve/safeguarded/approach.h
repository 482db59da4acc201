/* A short cut to the neighbourhood of a target, after which the bracketed search has little to do.
 * It moves the potentials, T and V together, as one Newton iteration, and promises nothing. */
#ifndef EQC_APPROACH_H
#define EQC_APPROACH_H

#include "reactor.h"

/* The ln V at which the reactor should have this temperature and pressure. */
double eqc_approach_volume(const reactor *contents, double temperature, double pressure);

/* Starts at `temperature`, and returns the one to try next. */
double eqc_approach(reactor *contents, const target *goal, double temperature);

#endif
