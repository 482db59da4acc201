/* Compiled for each instruction set. */
#include "transport.h"

#include "electrons.h"
#include "mixing.h"
#include "reaction.h"
#include "state/properties.h"

/* The parts of the work. */
enum {
    HEAVY_PARTICLES = 1 << 0,
    ELECTRON_HEAT = 1 << 1,
    REACTIONS = 1 << 2,
    HEAT_CAPACITIES = 1 << 3,
    CURRENT = 1 << 4,
};

static unsigned work_for(eqc_quantity quantity)
{
    switch (quantity) {
    case EQC_OUT_VISCOSITY:
    case EQC_OUT_UNIT_REYNOLDS: return HEAVY_PARTICLES;
    case EQC_OUT_FROZEN_CONDUCTIVITY: return HEAVY_PARTICLES | ELECTRON_HEAT;
    case EQC_OUT_CONDUCTIVITY: return HEAVY_PARTICLES | ELECTRON_HEAT | REACTIONS;
    case EQC_OUT_FROZEN_PRANDTL: return HEAVY_PARTICLES | ELECTRON_HEAT | HEAT_CAPACITIES;
    case EQC_OUT_PRANDTL: return HEAVY_PARTICLES | ELECTRON_HEAT | REACTIONS | HEAT_CAPACITIES;
    case EQC_OUT_ELECTRICAL_CONDUCTIVITY: return CURRENT;
    default: return 0;
    }
}

typedef struct {
    vec viscosity, frozen_conductivity, reaction_conductivity, electrical_conductivity;
} coefficients;

OUT_OF_LINE void add_electrons(coefficients *sum, const gas_mixture *mixture,
                               const screening *screen, unsigned work)
{
    const electron_matrix matrix = electron_matrix_of(mixture, screen);
    if (work & ELECTRON_HEAT)
        sum->frozen_conductivity += electron_conductivity(mixture, &matrix);
    if (work & CURRENT)
        sum->electrical_conductivity += electrical_conductivity(mixture, screen, &matrix);
}

INLINE coefficients coefficients_of(gas_mixture *mixture, vec pressure, mask reacting,
                                    unsigned work)
{
    const transport_model *model = mixture->model;
    const vec scale = VISCOSITY_SCALE * vec_sqrt(mixture->at.t);
    const screening screen =
        model->system->has_ions ? screening_of(mixture, pressure) : (screening){0};
    coefficients sum = {0};
    if (work & HEAVY_PARTICLES) {
        vec mixed[FLUX_KINDS];
        collide_all(mixture, &screen, scale);
        mix(mixture, mixed);
        sum.viscosity = scale * mixed[MOMENTUM];
        sum.frozen_conductivity = scale * mixed[HEAT];
    }
    const unsigned of_electrons = work & (model->like_cea ? CURRENT : CURRENT | ELECTRON_HEAT);
    if (model->system->has_ions && of_electrons)
        add_electrons(&sum, mixture, &screen, of_electrons);
    if ((work & REACTIONS) && any(reacting))
        sum.reaction_conductivity =
            choose(reacting, scale * reaction_conductivity(mixture), splat(0));
    return sum;
}

INLINE void fill_rows(const state_block *block, const lane_rows *rows, unsigned work)
{
    gas_mixture mixture;
    read_mixture(&mixture, block, rows);
    const mask reacting = at_most(SUM(potentials[0]), splat(INFINITY)); /* or else they are NaN */
    const coefficients sum = coefficients_of(&mixture, SUM(pressure), reacting, work);

    /* There may be no gas, or a frozen feed's may not be among the system's species. */
    const vec known =
        choose(less((1 - 1e-6) * SUM(gas_moles), mixture.moles), splat(1), splat(NAN));
    const vec viscosity = known * sum.viscosity, frozen = known * sum.frozen_conductivity;
    const vec conductivity = frozen + sum.reaction_conductivity;
    transport_columns *to = &block->transport->columns;
    store_rows(to->viscosity, rows, viscosity);
    store_rows(to->frozen_conductivity, rows, frozen);
    store_rows(to->conductivity, rows, conductivity);
    store_rows(to->electrical_conductivity, rows, known * sum.electrical_conductivity);
    if (!(work & HEAT_CAPACITIES))
        return;

    vec cp = property(block, rows, EQC_OUT_CP, false);
    vec frozen_cp = property(block, rows, EQC_OUT_FROZEN_CP, false);
    const mask has_phases = less(SUM(gas_moles), SUM(moles));
    if (any(has_phases) && mixture.model->gas_count > 0) {
        const heat_capacities gas = gas_heat_capacities(&mixture);
        cp = choose(has_phases, gas.frozen + choose(reacting, gas.reaction, splat(0)), cp);
        frozen_cp = choose(has_phases, gas.frozen, frozen_cp);
    }
    store_rows(to->prandtl, rows, viscosity * cp / conductivity);
    store_rows(to->frozen_prandtl, rows, viscosity * frozen_cp / frozen);
}

void FOR_THIS_ISA(eqc_fill_transport)(const state_block *block, const eqc_output *outputs,
                                      size_t count, row_set rows)
{
    unsigned work = 0;
    for (size_t i = 0; i < count; i++)
        work |= work_for(outputs[i].quantity);
    while (work && rows) {
        const lane_rows vector = take_rows(&rows);
        fill_rows(block, &vector, work);
    }
}
