#include "solve/workspace.h"
#include "solve/frozen/frozen.h"
#include "state/transport/model.h"

static void lay_out_solvers(eqc_workspace *self, arena *memory)
{
    eqc_search_lay_out(&self->search, self->system, memory);
}

/* What is written before it is read. It is most of the memory, and zeroing it would be most of
 * the time. */
static void lay_out_scratch(eqc_workspace *self, arena *memory)
{
    const size_t kernel = eqc_kernel_memory_size(self->system->tables),
                 frozen = frozen_memory_size(self->system);
    self->lane_memory = arena_take(memory, 1, kernel > frozen ? kernel : frozen);
    self->block = eqc_block_lay_out(self->system, memory);
    self->second_block = eqc_block_lay_out(self->system, memory);
    eqc_feed_lay_out(&self->feed, self->system, memory);
}

static void *allocate(eqc_workspace *self, void (*lay_out)(eqc_workspace *, arena *), bool zeroed)
{
    arena memory = {0};
    lay_out(self, &memory);
    void *allocated = arena_allocate(&memory, zeroed);
    if (allocated)
        lay_out(self, &memory);
    return allocated;
}

eqc_status eqc_workspace_create(const eqc_system *system, eqc_workspace **workspace)
{
    if (!system || !workspace)
        return EQC_ERR_BAD_ARGUMENT;
    eqc_workspace *self = *workspace = calloc(1, sizeof *self);
    if (!self)
        return EQC_ERR_NO_MEMORY;
    self->system = system;
    self->memory = allocate(self, lay_out_solvers, true);
    self->unzeroed_memory = allocate(self, lay_out_scratch, false);
    if (!self->memory || !self->unzeroed_memory) {
        eqc_workspace_free(self);
        *workspace = NULL;
        return EQC_ERR_NO_MEMORY;
    }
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
        isa = isa_is_supported(EQC_ISA_AVX512) ? EQC_ISA_AVX512
              : isa_is_supported(EQC_ISA_AVX2) ? EQC_ISA_AVX2
                                               : EQC_ISA_PORTABLE;
    if (!isa_is_supported(isa))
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

const char *eqc_workspace_refusal(const eqc_workspace *workspace)
{
    return workspace ? workspace->refusal : "the workspace is NULL";
}

void eqc_workspace_free(eqc_workspace *workspace)
{
    if (!workspace)
        return;
    if (workspace->block)
        eqc_transport_free(workspace->block->transport);
    free(workspace->memory);
    free(workspace->unzeroed_memory);
    free(workspace);
}
