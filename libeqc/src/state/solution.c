#include "solution.h"

#include "model/system.h"

#include <string.h>

void eqc_solution_lay_out(solution *self, const eqc_system *system, arena *memory)
{
    const size_t species = (size_t)system->species_count;
    self->moles = ARENA_TAKE(memory, species, double);
    self->moles_by_log_t = ARENA_TAKE(memory, species, double);
    self->moles_by_log_v = ARENA_TAKE(memory, species, double);
    self->potentials = ARENA_TAKE(memory, (size_t)system->balance_count, double);
}

void eqc_solution_clear(const eqc_system *system, solution *self)
{
    const size_t size = (size_t)system->species_count * sizeof(double);
    memset(self->moles, 0, size);
    memset(self->moles_by_log_t, 0, size);
    memset(self->moles_by_log_v, 0, size);
}
