/* The sonic point of a curve of states: the throat of an isentrope, where the mass flux is
 * greatest, or the Chapman-Jouguet point of a Hugoniot, where it is least (docs/flows.md). */
#ifndef EQC_SONIC_H
#define EQC_SONIC_H

#include "stream.h"

/* The states at some places. A place is ln(density over the origin's). */
typedef void curve_function(stream *gas, row_set rows, const station *origins, const double *places,
                            station *states);

/* A mass flux that no state between two others betters. `high` may be NULL, for the curve's end. */
typedef double flux_bound(const station *origin, const station *low, const station *high);

typedef struct {
    stream *gas;
    const station *origins;
    curve_function *states_at;
    flux_bound *best_between;
    double low, high;    /* the open range of places; an isentrope ends at its origin */
    double start, slope; /* a typical sonic place, and d(1 - Mach^2)/d(place) there */
    bool is_hugoniot;
} curve;

/* In the rows that are `near`, the state is one of the curve that may be the sonic one already. */
void eqc_sonic_point(const curve *path, row_set rows, row_set near, station *states);

#endif
