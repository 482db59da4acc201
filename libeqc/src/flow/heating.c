/* Fay and Riddell's correlation for an equilibrium boundary layer, with a Lewis number of 1. */
#include "heating.h"

#include "base/numeric.h"
#include "state/writer.h"

typedef struct {
    double viscosity, prandtl;
} coefficients;

/* Of the states in the block. */
static void read_coefficients(const stream *gas, row_set rows, coefficients *to)
{
    const eqc_output outputs[] = {
        {EQC_OUT_VISCOSITY, &to->viscosity, sizeof *to, 0},
        {EQC_OUT_FROZEN_PRANDTL, &to->prandtl, sizeof *to, 0},
    };
    const write_order order = {outputs, sizeof outputs / sizeof *outputs, .row_step = 1,
                               .pair = EQC_TP};
    CHOOSE_FOR_ISA(eqc_write_rows, gas->workspace->isa)(gas->workspace->block, &order, rows);
}

void eqc_heat_sphere(stream *gas, row_set rows, const sphere *nose, const station *ahead,
                     const station *pitot, station *walls, double *heat_fluxes)
{
    coefficients edge[BLOCK_ROWS], wall[BLOCK_ROWS];
    read_coefficients(gas, rows &= ~gas->failed, edge);
    FOR_ROWS (i, rows)
        pose(&walls[i], nose->wall_temperatures[i], pitot[i].pressure);
    read_coefficients(gas, eqc_stream_solve(gas, EQC_TP, rows, walls), wall);

    FOR_ROWS (i, rows) {
        heat_fluxes[i] = NAN;
        if (stream_forgive(gas, i) != EQC_OK)
            continue;
        /* Of the velocity along the surface, from Newtonian pressures. */
        const double gradient =
            sqrt(2 * larger(0, pitot[i].pressure - ahead[i].pressure) / pitot[i].density) /
            nose->radii[i];
        heat_fluxes[i] = 0.76 * pow(wall[i].prandtl, -0.6) *
                         pow(pitot[i].density * edge[i].viscosity, 0.4) *
                         pow(walls[i].density * wall[i].viscosity, 0.1) * sqrt(gradient) *
                         (pitot[i].enthalpy - walls[i].enthalpy);
    }
}
