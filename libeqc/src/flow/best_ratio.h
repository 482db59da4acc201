/* The mixture ratio of greatest specific impulse (docs/rockets.md, "Methods"). */
#ifndef EQC_BEST_RATIO_H
#define EQC_BEST_RATIO_H

#include "solve/workspace.h"

#include <eqc/flow.h>

/* Does eqc_find_best_ratio() for a block of valid conditions, whose feed is bound. */
void eqc_search_ratios(eqc_workspace *workspace, const eqc_conditions *conditions, size_t first_row,
                       size_t fuel_count, double *ratios, double *amounts);

#endif
