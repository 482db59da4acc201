/* Viscosity, conductivity and Prandtl number: the outputs whose eqc_quantity_info has `transport`.
 *
 * They are those of the gas, without any condensed phases, and NaN where there is no gas. */
#ifndef EQC_TRANSPORT_H
#define EQC_TRANSPORT_H

#include <eqc/workspace.h>

EQC_BEGIN_DECLS

/* Both methods follow NASA RP-1311 for neutral gases. */
typedef enum {
    EQC_TRANSPORT_NONE,    /* as a new workspace has it: it refuses transport outputs */
    EQC_TRANSPORT_DEFAULT, /* screened Coulomb collisions, charge exchange and electrons' own heat
                            */
    EQC_TRANSPORT_CEA,     /* CEA2's estimates for ions, and NASA's fits with their small steps */
} eqc_transport_method;

/* Lets a workspace give transport outputs. This takes the memory for them, so that a solve need
 * not. It copies the built-in fits of the system's gases, and any that `catalog` has read; that may
 * be NULL, or be freed afterwards. On EQC_ERR_BAD_ARGUMENT or EQC_ERR_NO_MEMORY the workspace is as
 * it was. Since: 1.1 */
EQC_API eqc_status eqc_workspace_set_transport(eqc_workspace *workspace, const eqc_catalog *catalog,
                                               eqc_transport_method method);

/* The method that was last set. Since: 1.1 */
EQC_API eqc_transport_method eqc_workspace_transport(const eqc_workspace *workspace);

EQC_END_DECLS

#endif
