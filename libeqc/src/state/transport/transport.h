/* Transport properties of a block's states. */
#ifndef EQC_TRANSPORT_KERNEL_H
#define EQC_TRANSPORT_KERNEL_H

#include "base/isa.h"
#include "model.h"

/* Fills as many of the model's columns as these outputs need, in rows that hold DETAIL_PROPERTIES.
 */
typedef void transport_function(const state_block *block, const eqc_output *outputs, size_t count,
                                row_set rows);
DECLARE_FOR_EACH_ISA(transport_function, eqc_fill_transport);

/* The column that holds a quantity, or NULL. */
static inline const double *transport_column(const transport_model *model, eqc_quantity quantity)
{
    switch (quantity) {
    case EQC_OUT_VISCOSITY: return model->columns.viscosity;
    case EQC_OUT_CONDUCTIVITY: return model->columns.conductivity;
    case EQC_OUT_PRANDTL: return model->columns.prandtl;
    case EQC_OUT_FROZEN_CONDUCTIVITY: return model->columns.frozen_conductivity;
    case EQC_OUT_FROZEN_PRANDTL: return model->columns.frozen_prandtl;
    case EQC_OUT_ELECTRICAL_CONDUCTIVITY: return model->columns.electrical_conductivity;
    default: return NULL;
    }
}

#endif
