/* A nozzle's exit, with any freezing on the way there (docs/flows.md). */
#ifndef EQC_EXIT_H
#define EQC_EXIT_H

#include "stream.h"

/* One value a row; NaN where it is not given. */
typedef struct {
    bool by_area, subsonic;
    block_column place;          /* an area ratio or else a pressure; NaN for the throat */
    block_column freezing_ratio; /* the area ratio beyond which the gas is frozen */
    block_column inlet_pressure; /* static, where the nozzle starts */
} exit_order;

/* Overwrites the reservoirs and the throats of the rows that freeze. */
void eqc_find_exit(stream *gas, row_set rows, exit_order *order, station *reservoirs,
                   station *throats, station *exits);

#endif
