/* The laws of the stations at which two gases meet in a tube (docs/flows.md, "Verifying a flow").
 */
#ifndef EQC_TUBE_LAWS_H
#define EQC_TUBE_LAWS_H

#include "flow_laws.h"

/* A driver at rest, whose pressure may be the answer; its expansion; and the shock that it drives.
 */
law eqc_law_driver, eqc_law_unsteady_expansion, eqc_law_driven_shock;

/* The shock in the acceleration gas, and the expansion that drives it. */
law eqc_law_secondary_shock, eqc_law_test_gas;

#endif
