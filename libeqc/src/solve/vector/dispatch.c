/* Choosing a kernel at run time. */
#include "kernel.h"

/* The kernel of size 0 takes any number of elements. */
#ifdef EQC_FIXED_KERNELS
#define KERNELS(isa)                                                                               \
    kernel_function eqc_kernel_##isa##_0, eqc_kernel_##isa##_1, eqc_kernel_##isa##_2,              \
        eqc_kernel_##isa##_3, eqc_kernel_##isa##_4, eqc_kernel_##isa##_5;                          \
    static kernel_function *const isa##_kernels[KERNEL_FIXED_SIZES + 1] = {                        \
        eqc_kernel_##isa##_0, eqc_kernel_##isa##_1, eqc_kernel_##isa##_2,                          \
        eqc_kernel_##isa##_3, eqc_kernel_##isa##_4, eqc_kernel_##isa##_5}

#else
#define KERNELS(isa)                                                                               \
    kernel_function eqc_kernel_##isa##_0;                                                          \
    static kernel_function *const isa##_kernels[] = {eqc_kernel_##isa##_0}
#endif

#ifdef EQC_X86_KERNELS
KERNELS(avx2);
KERNELS(avx512);
kernel_function eqc_kernel_portable_0;
#else
KERNELS(portable);
#endif

static int fixed_size(const vector_tables *tables)
{
#ifdef EQC_FIXED_KERNELS
    return tables->element_count <= KERNEL_FIXED_SIZES ? tables->element_count : 0;
#else
    (void)tables;
    return 0;
#endif
}

size_t eqc_kernel_memory_size(const vector_tables *tables)
{
    if (!tables)
        return 0;
    const size_t widest = kernel_group_vectors(tables, fixed_size(tables)) * ARENA_ALIGNMENT;
    const size_t portable = kernel_group_vectors(tables, 0) * 2 * sizeof(double);
    return (size_t)kernel_group_count(tables) * (widest > portable ? widest : portable);
}

kernel_function *eqc_kernel_choose(const vector_tables *tables, eqc_isa isa)
{
    if (!tables)
        return NULL;
    const int size = fixed_size(tables);
    switch (isa) {
#ifdef EQC_X86_KERNELS
    case EQC_ISA_AVX512: return avx512_kernels[size];
    case EQC_ISA_AVX2: return avx2_kernels[size];
    default: return eqc_kernel_portable_0;
#else
    default: return portable_kernels[size];
#endif
    }
}
