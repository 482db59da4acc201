/* The heat flux at the stagnation point of a sphere (docs/flows.md, "Stagnation-point heating"). */
#ifndef EQC_HEATING_H
#define EQC_HEATING_H

#include "stream.h"

typedef struct {
    block_column radii, wall_temperatures;
} sphere;

/* `pitot` must be the station just written, and the workspace must have transport. A row whose wall
 * has no state gets NaN, and does not fail. `walls` is scratch space. */
void eqc_heat_sphere(stream *gas, row_set rows, const sphere *nose, const station *ahead,
                     const station *pitot, station *walls, double *heat_fluxes);

#endif
