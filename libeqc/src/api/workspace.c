#include "solve/workspace.h"

static void lay_out(eqc_workspace *self, arena *memory)
{
    const eqc_system *system = self->system;
    self->kernel_memory = arena_take(memory, 1, eqc_kernel_memory_size(system->tables));
    eqc_feed_lay_out(&self->feed, system, memory);
    eqc_search_lay_out(&self->search, system, memory);
    self->flow_potentials = ARENA_TAKE(memory, (size_t)system->balance_count, double);
    self->flow_composition = ARENA_TAKE(memory, (size_t)system->species_count, double);
}

eqc_status eqc_workspace_create(const eqc_system *system, eqc_workspace **workspace)
{
    if (!system || !workspace)
        return EQC_ERR_BAD_ARGUMENT;
    eqc_workspace *self = *workspace = calloc(1, sizeof *self);
    if (!self)
        return EQC_ERR_NO_MEMORY;
    self->system = system;
    arena memory = {0};
    lay_out(self, &memory);
    self->memory = arena_allocate(&memory);
    if (!self->memory) {
        free(self);
        *workspace = NULL;
        return EQC_ERR_NO_MEMORY;
    }
    lay_out(self, &memory);
    eqc_feed_prepare(&self->feed);
    self->search.reactor.basis.feed = &self->feed;
    self->search.reactor.tracer = &self->tracer;
    return eqc_workspace_set_isa(self, EQC_ISA_BEST);
}

eqc_status eqc_workspace_set_isa(eqc_workspace *workspace, eqc_isa isa)
{
    if (!workspace || (unsigned)isa > EQC_ISA_AVX512)
        return EQC_ERR_BAD_ARGUMENT;
    if (isa == EQC_ISA_BEST)
        isa = eqc_kernel_is_supported(EQC_ISA_AVX512) ? EQC_ISA_AVX512
              : eqc_kernel_is_supported(EQC_ISA_AVX2) ? EQC_ISA_AVX2
                                                      : EQC_ISA_PORTABLE;
    if (!eqc_kernel_is_supported(isa))
        return EQC_ERR_UNSUPPORTED;
    workspace->isa = isa;
    workspace->kernel = eqc_kernel_choose(workspace->system->tables, isa);
    return EQC_OK;
}

eqc_isa eqc_workspace_isa(const eqc_workspace *workspace)
{
    return workspace->isa;
}

void eqc_workspace_set_trace(eqc_workspace *workspace, eqc_trace_function *function, void *data)
{
    workspace->tracer.function = function;
    workspace->tracer.data = data;
}

void eqc_workspace_free(eqc_workspace *workspace)
{
    if (workspace)
        free(workspace->memory);
    free(workspace);
}
