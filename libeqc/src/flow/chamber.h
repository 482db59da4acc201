/* A rocket's chamber of finite area (docs/rockets.md, "Methods"). */
#ifndef EQC_CHAMBER_H
#define EQC_CHAMBER_H

#include "stream.h"

typedef struct {
    const double *sizes; /* contraction ratios, or else mass fluxes */
    bool by_area;
    bool freezes; /* at its end */
} finite_chamber;

/* From the injectors, which are in `ends`, finds the chambers' ends, their stagnation states and
 * the throats. */
void eqc_cross_chamber(stream *gas, row_set rows, const finite_chamber *chamber, station *ends,
                       station *reservoirs, station *throats);

#endif
