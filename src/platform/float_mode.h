/* Programs turn on floating-point traps and change the rounding mode. Library code that computes
 * runs between these two calls, in round-to-nearest with no traps. */
#ifndef PH_PLATFORM_FLOAT_MODE_H
#define PH_PLATFORM_FLOAT_MODE_H

#include "platform/compiler.h"

#ifdef __SSE2_MATH__
#include <xmmintrin.h>

typedef unsigned ph_float_mode;
enum { PH_MXCSR_DEFAULT = 0x1F80, PH_MXCSR_FLAGS = 0x3F };

PH_INLINE ph_float_mode ph_float_mode_enter(void)
{
    const ph_float_mode saved = _mm_getcsr();
    if (PH_UNLIKELY((saved & ~PH_MXCSR_FLAGS) != PH_MXCSR_DEFAULT))
        _mm_setcsr(PH_MXCSR_DEFAULT);
    return saved;
}

PH_INLINE void ph_float_mode_leave(const ph_float_mode *saved)
{
    if (PH_UNLIKELY((*saved & ~PH_MXCSR_FLAGS) != PH_MXCSR_DEFAULT))
        _mm_setcsr(*saved);
}
#elif defined(__aarch64__)
#include <stdint.h>

/* The control register, which is 0 in the default mode. */
typedef uint64_t ph_float_mode;

PH_INLINE ph_float_mode ph_float_mode_enter(void)
{
    ph_float_mode saved;
    __asm__ volatile("mrs %0, fpcr" : "=r"(saved));
    if (PH_UNLIKELY(saved != 0))
        __asm__ volatile("msr fpcr, xzr" : : : "memory");
    return saved;
}

PH_INLINE void ph_float_mode_leave(const ph_float_mode *saved)
{
    if (PH_UNLIKELY(*saved != 0))
        __asm__ volatile("msr fpcr, %0" : : "r"(*saved) : "memory");
}
#else
#include <fenv.h>

typedef fenv_t ph_float_mode;

PH_INLINE ph_float_mode ph_float_mode_enter(void)
{
    ph_float_mode saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    return saved;
}

PH_INLINE void ph_float_mode_leave(const ph_float_mode *saved)
{
    fesetenv(saved);
}
#endif

/* A declaration that holds the default mode until the end of its block. */
#define PH_DEFAULT_FLOAT_MODE                                                                      \
    const ph_float_mode ph_saved_mode __attribute__((cleanup(ph_float_mode_leave), unused)) =      \
        ph_float_mode_enter()

#endif
