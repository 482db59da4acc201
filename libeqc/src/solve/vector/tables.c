#include "base/arena.h"
#include "model/breakpoints.h"
#include "table_parts.h"

typedef struct {
    element_set *formulas;
    double *run_atoms;
} room;

static room lay_out(vector_tables *tables, const eqc_system *system, arena *memory)
{
    const size_t gases = (size_t)tables->gas_count, n = (size_t)tables->element_count;
    tables->elements = ARENA_TAKE(memory, n + 1, kernel_element);
    tables->most_atoms = ARENA_TAKE(memory, n + 1, double);
    tables->ground = ARENA_TAKE(memory, n + 1, double);
    tables->gases = ARENA_TAKE(memory, gases, kernel_gas);
    tables->atoms = ARENA_TAKE(memory, gases * n, double);
    tables->phases = ARENA_TAKE(memory, (size_t)tables->phase_count, kernel_phase);
    tables->runs = ARENA_TAKE(memory, gases, sparse_run);
    tables->run_starts = ARENA_TAKE(memory, gases + 1, int);
    tables->by_width = ARENA_TAKE(memory, gases, const sparse_run *);
    size_t fits = 0;
    for (int s = 0; s < system->species_count && system->has_condensed; s++)
        fits += system->members[s].fit_count + 1;
    tables->breakpoints =
        system->has_condensed ? ARENA_TAKE(memory, fits, breakpoint) : system->breakpoints;
    element_set *formulas = ARENA_TAKE(memory, (size_t)system->species_count, element_set);
    return (room){formulas, ARENA_TAKE(memory, gases * WIDEST_RUN, double)};
}

/* False if memory is short. Leaves `fits` NULL if the kernel cannot take the system. */
static bool fill(vector_tables *tables, const eqc_system *system)
{
    arena memory = {0};
    lay_out(tables, system, &memory);
    tables->memory = arena_allocate(&memory, true);
    if (!tables->memory)
        return false;
    const room spare = lay_out(tables, system, &memory);
    tables->breakpoint_count = system->has_condensed
                                   ? eqc_list_breakpoints(system, true, tables->breakpoints)
                                   : system->breakpoint_count;
    return !eqc_tables_arrange(tables, system, spare.formulas, spare.run_atoms) ||
           eqc_tables_add_fits(tables, system);
}

bool eqc_vector_tables_create(const eqc_system *system, vector_tables **result)
{
    const int element_count = system->balance_count - system->has_ions;
    *result = NULL;
    if (system->element_count == system->has_ions || element_count > KERNEL_MAX_ELEMENTS)
        return true;
    vector_tables *tables = calloc(1, sizeof *tables);
    if (!tables)
        return false;
    tables->element_count = element_count;
    tables->has_ions = system->has_ions;
    tables->has_constraints = system->balance_count > system->element_count;
    for (int s = 0; s < system->species_count; s++)
        tables->phase_count += system->members[s].condensed;
    tables->gas_count = system->species_count - tables->phase_count;
    tables->has_many_gases = tables->gas_count >= MANY_GASES;

    const bool had_memory = fill(tables, system);
    if (had_memory && tables->fits)
        *result = tables;
    else
        eqc_vector_tables_free(tables);
    return had_memory;
}

void eqc_vector_tables_free(vector_tables *tables)
{
    if (!tables)
        return;
    free(tables->memory);
    free(tables->fit_memory);
    free(tables);
}
