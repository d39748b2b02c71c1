/* Chooses among the builds of the kernels. */
#ifndef PH_SIMD_ISA_H
#define PH_SIMD_ISA_H

#include <stdbool.h>

/* From the slowest to the fastest. */
typedef enum {
    PH_ISA_GENERIC,
    PH_ISA_NEON,
    PH_ISA_SSE2,
    PH_ISA_AVX2,
    PH_ISA_AVX512,
    PH_ISAS
} ph_isa;

/* PINHOLE_SIMD's choice, or the best that this processor has. */
ph_isa ph_isa_in_use(void);
/* False, and no change, if the processor lacks it. Only while nothing is being drawn. */
bool ph_isa_use(ph_isa isa);

/* Declares each build of a kernel, and a table of them by ph_isa under the kernel's own name. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#ifdef PH_HAS_SSE2
#define PH_KERNEL_TABLE(type, name)                                                                \
    type name##_generic, name##_sse2, name##_avx2, name##_avx512;                                  \
    static type *const(name)[PH_ISAS] = {[PH_ISA_GENERIC] = name##_generic,                        \
                                         [PH_ISA_SSE2] = name##_sse2,                              \
                                         [PH_ISA_AVX2] = name##_avx2,                              \
                                         [PH_ISA_AVX512] = name##_avx512}
#elif defined(PH_HAS_NEON)
#define PH_KERNEL_TABLE(type, name)                                                                \
    type name##_generic, name##_neon;                                                              \
    static type *const(name)[PH_ISAS] = {                                                          \
        [PH_ISA_GENERIC] = name##_generic, [PH_ISA_NEON] = name##_neon}
#else
#define PH_KERNEL_TABLE(type, name)                                                                \
    type name##_generic;                                                                           \
    static type *const(name)[PH_ISAS] = {[PH_ISA_GENERIC] = name##_generic}
#endif
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
