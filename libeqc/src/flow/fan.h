/* An unsteady expansion in a tube (docs/flows.md, "Unsteady expansions"). The gas keeps its
 * entropy, and gains the integral of its sound speed over the depth, ln(first density / density).
 */
#ifndef EQC_FAN_H
#define EQC_FAN_H

#include "stream.h"

typedef struct {
    station *tails; /* how far the gas has come, with its velocity in the tube's frame */
    block_column depths;
    block_column entropies, head_densities;
    block_column speeds;    /* m/s: the scale of the error allowed, which the caller may raise */
    block_column widths;    /* of the next panel of the integral, in depth */
    int panels[BLOCK_ROWS]; /* tried so far */
} fan;

/* Starts from states whose velocity is known, which it will overwrite. */
void eqc_fan_open(fan *self, stream *gas, row_set rows, station *heads);

/* The rows that have stopped short. They have not failed. */
typedef struct {
    row_set at_vacuum; /* somewhere before the depth at which no state is so cold or so thin */
    row_set at_jump;   /* just before the states jump */
} fan_stops;

/* Takes the tails to these depths, forwards or back. */
fan_stops eqc_fan_move(fan *self, stream *gas, row_set rows, const double *depths);

#endif
