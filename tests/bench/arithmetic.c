/* The processor's peak rate, and the instructions that a solve runs. Virtual machines seldom have
 * hardware counters, so the second is found with the trap flag. */
#define _GNU_SOURCE
#include "loops.h"

#if defined(__x86_64__) && defined(__linux__)
#include <immintrin.h>
#include <signal.h>
#include <ucontext.h>

enum {
    CHAINS = 16, /* enough to hide the latency */
    FLOPS_AN_INSTRUCTION = 16,
    TRAP_FLAG = 0x100,
};

__attribute__((target("avx512f"))) static void multiply_add(size_t repeats)
{
    const __m512d half = _mm512_set1_pd(0.5);
    __m512d sums[CHAINS];
    for (int i = 0; i < CHAINS; i++)
        sums[i] = _mm512_set1_pd(i);
    while (repeats--) {
#pragma GCC unroll 16
        for (int i = 0; i < CHAINS; i++)
            __asm__ volatile("vfmadd231pd %1, %1, %0" : "+v"(sums[i]) : "v"(half));
    }
}

double bench_multiply_add(size_t repeats)
{
    if (!__builtin_cpu_supports("avx512f"))
        return 0;
    multiply_add(repeats);
    return (double)repeats * CHAINS * FLOPS_AN_INSTRUCTION;
}

static volatile struct {
    int64_t *offsets;
    size_t count, room;
    sig_atomic_t wanted;
} trace;

/* Runs after each instruction, for as long as it leaves the trap flag set. */
static void on_step(int signal, siginfo_t *info, void *context)
{
    (void)signal;
    (void)info;
    greg_t *registers = ((ucontext_t *)context)->uc_mcontext.gregs;
    registers[REG_EFL] &= ~TRAP_FLAG;
    if (!trace.wanted || trace.count == trace.room)
        return;
    registers[REG_EFL] |= TRAP_FLAG;
    trace.offsets[trace.count++] = registers[REG_RIP] - (intptr_t)eqc_solve;
}

size_t bench_trace(eqc_workspace *workspace, const eqc_problem *problem, const eqc_output *outputs,
                   size_t output_count, int64_t *offsets, size_t room)
{
    struct sigaction stepping = {.sa_sigaction = on_step, .sa_flags = SA_SIGINFO}, before;
    trace.offsets = offsets;
    trace.count = 0;
    trace.room = room;
    trace.wanted = 1;
    sigaction(SIGTRAP, &stepping, &before);
    raise(SIGTRAP);
    eqc_solve(workspace, problem, outputs, output_count, NULL);
    trace.wanted = 0;
    sigaction(SIGTRAP, &before, NULL);
    return trace.count;
}

#else
double bench_multiply_add(size_t repeats)
{
    (void)repeats;
    return 0;
}

size_t bench_trace(eqc_workspace *workspace, const eqc_problem *problem, const eqc_output *outputs,
                   size_t output_count, int64_t *offsets, size_t room)
{
    (void)workspace, (void)problem, (void)outputs, (void)output_count, (void)offsets, (void)room;
    return 0;
}
#endif
