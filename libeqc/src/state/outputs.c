#include "outputs.h"

#include "base/columns.h"
#include "model/pairs.h"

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
    state_detail needs = DETAIL_COMPOSITION;
    bool needs_transport = false;
    for (size_t i = 0; i < count; i++) {
        const quantity_row *quantity = outputs ? row_of_quantity(outputs[i].quantity) : NULL;
        if (!quantity || !outputs[i].data)
            return EQC_ERR_BAD_ARGUMENT;
        eqc_output *output = &list->items[i];
        *output = outputs[i];
        if (!output->stride)
            output->stride =
                (ptrdiff_t)(sizeof(double) *
                            (output->item_stride ? 1 : width_of(system, &quantity->info)));
        output->item_stride = item_bytes(output->item_stride);
        needs = quantity->needs > needs ? quantity->needs : needs;
        needs_transport |= quantity->info.transport != 0;
    }
    list->count = count;
    list->needs = needs;
    list->needs_transport = needs_transport;
    return EQC_OK;
}

state_detail eqc_outputs_detail(const output_list *outputs, eqc_pair pair)
{
    state_detail detail = DETAIL_COMPOSITION;
    for (size_t i = 0; i < outputs->count && detail < outputs->needs; i++) {
        const eqc_quantity quantity = outputs->items[i].quantity;
        if (quantity != first_quantity(pair) && eqc_quantities[quantity].needs > detail)
            detail = eqc_quantities[quantity].needs;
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
