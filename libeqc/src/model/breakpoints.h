/* The temperatures at which a system's data change. */
#ifndef EQC_BREAKPOINTS_H
#define EQC_BREAKPOINTS_H

#include "system.h"

/* Fills `breakpoints`, which has room for one a fit, from the members. */
void eqc_list_breakpoints(eqc_system *system);

#endif
