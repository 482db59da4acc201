#include "outputs.h"

#include "base/columns.h"
#include "model/pairs.h"

#include <eqc/tables.h>
#include <math.h>

static size_t width_of(const eqc_system *system, const eqc_quantity_info *quantity)
{
    switch (quantity ? quantity->extent : EQC_ONE_VALUE) {
    case EQC_PER_SPECIES: return (size_t)system->species_count;
    case EQC_PER_BALANCE: return (size_t)system->balance_count;
    default: return 1;
    }
}

size_t eqc_output_width(const eqc_system *system, eqc_quantity quantity)
{
    return width_of(system, eqc_describe_quantity(quantity));
}

eqc_status eqc_resolve_outputs(const eqc_system *system, const eqc_output *outputs, size_t count,
                               output_list *list)
{
    if (count > EQC_MAX_OUTPUTS)
        return EQC_ERR_LIMIT;
    for (size_t i = 0; i < count; i++) {
        const eqc_quantity_info *quantity =
            outputs ? eqc_describe_quantity(outputs[i].quantity) : NULL;
        if (!quantity || !outputs[i].data)
            return EQC_ERR_BAD_ARGUMENT;
        eqc_output *output = &list->items[i];
        *output = outputs[i];
        if (!output->stride)
            output->stride = (ptrdiff_t)(sizeof(double) *
                                         (output->item_stride ? 1 : width_of(system, quantity)));
        output->item_stride = item_bytes(output->item_stride);
    }
    list->count = count;
    return EQC_OK;
}

state_detail eqc_outputs_detail(const output_list *outputs, eqc_pair pair)
{
    state_detail detail = DETAIL_COMPOSITION;
    for (size_t i = 0; i < outputs->count; i++) {
        switch (outputs->items[i].quantity) {
        case EQC_OUT_TEMPERATURE:
        case EQC_OUT_PRESSURE:
        case EQC_OUT_DENSITY:
        case EQC_OUT_MOLE_FRACTIONS:
        case EQC_OUT_MASS_FRACTIONS:
        case EQC_OUT_POTENTIALS:
        case EQC_OUT_NUMBER_DENSITIES:
        case EQC_OUT_MOLAR_MASS: break;
        case EQC_OUT_ENTHALPY:
        case EQC_OUT_ENERGY:
        case EQC_OUT_CP:
        case EQC_OUT_CV:
        case EQC_OUT_GAMMA:
        case EQC_OUT_SOUND_SPEED:
        case EQC_OUT_FROZEN_CP:
        case EQC_OUT_FROZEN_CV:
        case EQC_OUT_FROZEN_GAMMA:
        case EQC_OUT_FROZEN_SOUND_SPEED:
        case EQC_OUT_DP_DRHO:
        case EQC_OUT_DP_DU:
        case EQC_OUT_DT_DRHO:
        case EQC_OUT_DT_DU:
            if (outputs->items[i].quantity != first_quantity(pair) && detail < DETAIL_HEAT)
                detail = DETAIL_HEAT;
            break;
        case EQC_OUT_DX_DT:
        case EQC_OUT_DX_DP: return DETAIL_SLOPES;
        default:
            if (outputs->items[i].quantity != first_quantity(pair))
                detail = DETAIL_PROPERTIES;
        }
    }
    return detail;
}

void eqc_write_failure(const eqc_system *system, const output_list *outputs, size_t row)
{
    for (const eqc_output *output = outputs->items; output < outputs->items + outputs->count;
         output++)
        for (size_t k = 0, width = eqc_output_width(system, output->quantity); k < width; k++)
            *output_at(output, row, k) = NAN;
}
