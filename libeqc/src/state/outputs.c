#include "outputs.h"

#include "base/columns.h"

size_t eqc_output_width(const eqc_system *system, eqc_quantity quantity)
{
    switch (quantity) {
    case EQC_OUT_MOLE_FRACTIONS:
    case EQC_OUT_MASS_FRACTIONS:
    case EQC_OUT_NUMBER_DENSITIES:
    case EQC_OUT_DX_DT:
    case EQC_OUT_DX_DP: return (size_t)system->species_count;
    case EQC_OUT_POTENTIALS: return (size_t)system->balance_count;
    default: return 1;
    }
}

eqc_status eqc_resolve_outputs(const eqc_system *system, const eqc_output *outputs, size_t count,
                               output_list *list)
{
    if (count > EQC_MAX_OUTPUTS)
        return EQC_ERR_LIMIT;
    for (size_t i = 0; i < count; i++) {
        if (!outputs || !outputs[i].data || (unsigned)outputs[i].quantity > EQC_OUT_ISP_VACUUM)
            return EQC_ERR_BAD_ARGUMENT;
        eqc_output *output = &list->items[i];
        *output = outputs[i];
        if (!output->stride)
            output->stride =
                (ptrdiff_t)(sizeof(double) *
                            (output->item_stride ? 1 : eqc_output_width(system, output->quantity)));
        output->item_stride = item_bytes(output->item_stride);
    }
    list->count = count;
    return EQC_OK;
}

static void write_scaled(const eqc_output *output, size_t row, const double *values, int count,
                         double factor)
{
    for (int i = 0; i < count; i++)
        *output_at(output, row, (size_t)i) = values[i] * factor;
}

static void write_mass_fractions(const eqc_system *system, const solution *result,
                                 const eqc_output *output, size_t row)
{
    double mass = 0;
    for (int s = 0; s < system->species_count; s++)
        mass += result->moles[s] * system->members[s].molar_mass;
    /* Tabulated molar masses are not quite additive. A larger gap is a frozen feed's non-products.
     */
    if (mass < (1 - 1e-2) * result->sums.mass)
        mass = result->sums.mass;
    for (int s = 0; s < system->species_count; s++)
        *output_at(output, row, (size_t)s) =
            result->moles[s] * system->members[s].molar_mass / mass;
}

/* The change of each mole fraction for these changes of ln T and ln V. */
static void write_fraction_change(const eqc_system *system, const solution *result, double log_t,
                                  double log_v, const eqc_output *output, size_t row)
{
    const double moles = result->sums.moles;
    double total = 0;
    for (int s = 0; s < system->species_count; s++)
        total += result->moles_by_log_t[s] * log_t + result->moles_by_log_v[s] * log_v;
    for (int s = 0; s < system->species_count; s++) {
        const double change = result->moles_by_log_t[s] * log_t + result->moles_by_log_v[s] * log_v;
        *output_at(output, row, (size_t)s) = (change - result->moles[s] / moles * total) / moles;
    }
}

static double scalar_value(const target *goal, const state_sums *sums, eqc_quantity quantity)
{
    if (quantity == first_quantity(goal->pair))
        return goal->first;
    /* Condensed phases alone take no volume, so nothing compresses them. */
    if (isinf(sums->density) &&
        (quantity == EQC_OUT_SOUND_SPEED || quantity == EQC_OUT_FROZEN_SOUND_SPEED))
        return INFINITY;
    if (isinf(sums->density) && quantity == EQC_OUT_DP_DU)
        return 0;
    return state_property(sums, quantity);
}

void eqc_write_solution(const eqc_system *system, const target *goal, const solution *result,
                        const output_list *outputs, size_t row)
{
    const state_sums *sums = &result->sums;
    const int species = system->species_count;
    for (size_t i = 0; i < outputs->count; i++) {
        const eqc_output *output = &outputs->items[i];
        switch (output->quantity) {
        case EQC_OUT_MOLE_FRACTIONS:
            for (int s = 0; s < species; s++)
                *output_at(output, row, (size_t)s) = result->moles[s] / sums->moles;
            break;
        case EQC_OUT_MASS_FRACTIONS: write_mass_fractions(system, result, output, row); break;
        case EQC_OUT_POTENTIALS:
            write_scaled(output, row, result->potentials, system->balance_count, 1);
            break;
        case EQC_OUT_NUMBER_DENSITIES:
            write_scaled(output, row, result->concentrations, species, EQC_AVOGADRO);
            break;
        case EQC_OUT_DX_DT:
            write_fraction_change(system, result, 1 / sums->temperature,
                                  sums->expansion / (sums->stiffness * sums->temperature), output,
                                  row);
            break;
        case EQC_OUT_DX_DP:
            write_fraction_change(system, result, 0, -1 / (sums->stiffness * sums->pressure),
                                  output, row);
            break;
        default: *output_at(output, row, 0) = scalar_value(goal, sums, output->quantity);
        }
    }
}

void eqc_write_failure(const eqc_system *system, const output_list *outputs, size_t row)
{
    for (size_t i = 0; i < outputs->count; i++)
        for (size_t k = 0; k < eqc_output_width(system, outputs->items[i].quantity); k++)
            *output_at(&outputs->items[i], row, k) = NAN;
}
