/* A block: up to 64 states, in columns. Solvers fill it, flows search over it, and the writer turns
 * it into the caller's outputs. A row that no solver has filled holds anything. */
#ifndef EQC_BLOCK_H
#define EQC_BLOCK_H

#include "base/arena.h"
#include "base/rows.h"
#include "model/quantities.h"
#include "model/system.h"
#include "solution.h"

enum {
    TILE_ROWS = 8 /* a cache line, and the widest vector */
};

/* A value for each species in each row, as [tile][species][row of the tile], so that one state
 * touches little memory. */
typedef struct {
    double *values;
    ptrdiff_t tile_length;
} species_table;

typedef double block_column[BLOCK_ROWS];

/* What a flow adds to a state; NaN where it does not apply. */
typedef struct {
    block_column velocity, wave_speed, wave_angle, deflection;
    block_column throat_flux, reservoir_pressure, ambient_pressure; /* in a nozzle */
} block_motion;

#define DECLARE_SUM(name) block_column name;
typedef struct {
    FOR_EACH_SUM(DECLARE_SUM)
    block_column given; /* the first variable of the row's pair, with any hold resolved */
    block_motion motion;
    struct {
        block_column pressure_by_density, pressure_by_energy, enthalpy_by_density;
    } pinned; /* as pinned_slopes, in the rows whose cv is infinite */
    uint64_t
        phases[BLOCK_ROWS]; /* at equilibrium, the sum of phase_signature() over those present */
    eqc_report reports[BLOCK_ROWS];
    const eqc_system *system;
    struct transport_model *transport;            /* NULL unless the caller has set it up */
    block_column *potentials;                     /* one a balance */
    species_table amounts;                        /* mol */
    species_table moles_by_log_t, moles_by_log_v; /* their derivatives, at constant V and T */
} state_block;
#undef DECLARE_SUM

/* Returns NULL while the arena is measuring. */
state_block *eqc_block_lay_out(const eqc_system *system, arena *memory);

/* Copies a scalar solver's answer into a row. */
void eqc_block_set_row(state_block *self, int row, const solution *state, state_detail detail);

static inline void block_set_pinned(state_block *self, int row, pinned_slopes slopes)
{
    self->pinned.pressure_by_density[row] = slopes.pressure_by_density;
    self->pinned.pressure_by_energy[row] = slopes.pressure_by_energy;
    self->pinned.enthalpy_by_density[row] = slopes.enthalpy_by_density;
}

/* A hash of a species' place, with which sums over different sets differ. */
static inline uint64_t phase_signature(int species)
{
    const uint64_t mixed = ((uint64_t)species + 1) * 0x9e3779b97f4a7c15;
    return (mixed ^ mixed >> 31) * 0xbf58476d1ce4e5b9;
}

/* The first species' value in a row. Each next one's lies TILE_ROWS further on. */
static inline double *species_row(const species_table *table, int row)
{
    return table->values + (size_t)row / TILE_ROWS * table->tile_length + (size_t)row % TILE_ROWS;
}

static inline double *species_cell(const species_table *table, int row, ptrdiff_t species)
{
    return species_row(table, row) + species * TILE_ROWS;
}

#endif
