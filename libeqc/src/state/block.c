#include "block.h"

static species_table take_table(const eqc_system *system, arena *memory)
{
    const size_t species = (size_t)system->species_count;
    return (species_table){ARENA_TAKE(memory, species * BLOCK_ROWS, double),
                           (ptrdiff_t)species * TILE_ROWS};
}

state_block *eqc_block_lay_out(const eqc_system *system, arena *memory)
{
    state_block *self = ARENA_TAKE(memory, 1, state_block);
    block_column *potentials = ARENA_TAKE(memory, (size_t)system->balance_count, block_column);
    const species_table amounts = take_table(system, memory), by_log_t = take_table(system, memory),
                        by_log_v = take_table(system, memory);
    if (self) {
        self->system = system;
        self->transport = NULL;
        self->potentials = potentials;
        self->amounts = amounts;
        self->moles_by_log_t = by_log_t;
        self->moles_by_log_v = by_log_v;
    }
    return self;
}

static void set_species(const species_table *table, int row, const double *values, int count)
{
    for (int s = 0; s < count; s++)
        *species_cell(table, row, s) = values[s];
}

void eqc_block_set_row(state_block *self, int row, const solution *state, state_detail detail)
{
#define COPY_SUM(name) self->name[row] = state->sums.name;
    FOR_EACH_SUM(COPY_SUM)
#undef COPY_SUM
    block_set_pinned(self, row, state->pinned);
    const int species = self->system->species_count;
    for (int j = 0; j < self->system->balance_count; j++)
        self->potentials[j][row] = state->potentials[j];
    set_species(&self->amounts, row, state->moles, species);
    self->phases[row] = 0;
    for (int s = 0; s < species; s++)
        if (self->system->members[s].condensed && state->moles[s] > 0)
            self->phases[row] += phase_signature(s);
    if (detail == DETAIL_SLOPES) {
        set_species(&self->moles_by_log_t, row, state->moles_by_log_t, species);
        set_species(&self->moles_by_log_v, row, state->moles_by_log_v, species);
    }
}
