/* Functions that are compiled once for each instruction set, and chosen at run time. */
#ifndef EQC_ISA_H
#define EQC_ISA_H

#include <eqc/workspace.h>
#include <stdbool.h>

/* The name under which a source that the build compiles for each set defines its function. */
#if defined(KERNEL_AVX512)
#define FOR_THIS_ISA(name) name##_avx512
#elif defined(KERNEL_AVX2)
#define FOR_THIS_ISA(name) name##_avx2
#else
#define FOR_THIS_ISA(name) name##_portable
#endif

#define DECLARE_FOR_EACH_ISA(type, name) type name##_portable, name##_avx2, name##_avx512

#ifdef EQC_X86_KERNELS
#define CHOOSE_FOR_ISA(name, isa)                                                                  \
    ((isa) == EQC_ISA_AVX512 ? name##_avx512                                                       \
     : (isa) == EQC_ISA_AVX2 ? name##_avx2                                                         \
                             : name##_portable)
#else
#define CHOOSE_FOR_ISA(name, isa) ((void)(isa), name##_portable)
#endif

static inline bool isa_is_supported(eqc_isa isa)
{
#ifdef EQC_X86_KERNELS
    if (isa == EQC_ISA_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
    if (isa == EQC_ISA_AVX2)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#endif
    return isa == EQC_ISA_PORTABLE;
}

#endif
