/* The sonic point of a curve of states: the throat of an isentrope, where the mass flux is
 * greatest, or the Chapman-Jouguet point of a Hugoniot, where it is least (docs/flows.md). */
#ifndef EQC_SONIC_H
#define EQC_SONIC_H

#include "stream.h"

/* The Mach number falls as the place rises. */
typedef void curve_function(stream *gas, row_set rows, const station *origins, const double *places,
                            station *states);

typedef struct {
    stream *gas;
    const station *origins;
    curve_function *states_at;
    double low, high;    /* the open range of places */
    double start, slope; /* a typical sonic place, and d(1 - Mach^2)/d(place) there */
    double spread;       /* the furthest that a change of phase moves the sonic place */
    bool least_flux;
} curve;

void eqc_sonic_point(const curve *path, row_set rows, station *states);

#endif
