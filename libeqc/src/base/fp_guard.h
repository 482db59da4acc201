/* Runs a solve in the default floating-point environment, and then restores the caller's.
 *
 * CFD codes run with traps on, and vector lanes that are idle or about to be rejected may hold
 * anything. It also keeps results independent of the caller's rounding and flush-to-zero modes. */
#ifndef EQC_FP_GUARD_H
#define EQC_FP_GUARD_H

#if defined(__x86_64__)
/* fenv.h also saves the x87 unit, which takes as long as a small solve. */
#include <xmmintrin.h>

typedef unsigned fp_guard;

static inline fp_guard fp_guard_enter(void)
{
    enum {
        ALL_MASKED = 0x1f80,
        FLAGS = 0x3f
    };
    const unsigned saved = _mm_getcsr();
    if ((saved & ~(unsigned)FLAGS) != ALL_MASKED)
        _mm_setcsr(ALL_MASKED);
    return saved;
}

static inline void fp_guard_leave(const fp_guard *saved)
{
    _mm_setcsr(*saved);
}

#else
#include <fenv.h>

typedef fenv_t fp_guard;

static inline fp_guard fp_guard_enter(void)
{
    fenv_t saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

static inline void fp_guard_leave(const fp_guard *saved)
{
    fesetenv(saved);
}

#endif

#endif
