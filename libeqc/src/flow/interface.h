/* How far a gas expands unsteadily: until it meets what lies beyond its interface (docs/flows.md).
 * Velocities are in the tube's frame. */
#ifndef EQC_INTERFACE_H
#define EQC_INTERFACE_H

#include "stream.h"

/* One of the first three is given. */
typedef struct {
    const double *pressures, *velocities;
    /* A gas at rest, into which the interface drives a shock. It is in `ahead`, whose velocities
     * are overwritten, and the shocked gas goes to `behind`. */
    stream *driven;
    station *ahead, *behind;
    eqc_status unexpanded; /* of a row that is there or beyond before it expands */
} interface;

/* `states` go from the head of the expansion to its tail. `gas` has the turn, before and after. */
void eqc_expand_to_interface(stream *gas, row_set rows, const interface *goal, station *states);

#endif
