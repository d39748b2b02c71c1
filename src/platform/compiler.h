/* What Pinhole needs from the compiler beyond C11. */
#ifndef PH_PLATFORM_COMPILER_H
#define PH_PLATFORM_COMPILER_H

#define PH_NOINLINE __attribute__((noinline))
#define PH_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define PH_PRINTF(format_index, first) __attribute__((format(__printf__, format_index, first)))
#define PH_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Unoptimised, each inlined copy keeps its own variables, and the kernels overflow the stack. */
#ifdef __OPTIMIZE__
#define PH_INLINE static inline __attribute__((always_inline))
#else
#define PH_INLINE static inline
#endif

/* Given a count, clang unrolls before inlining has made a loop's length known, and never again. */
#ifdef __clang__
#define PH_UNROLLED
#else
#define PH_UNROLLED _Pragma("GCC unroll 16")
#endif

/* Marks a standard function that a program may define itself and still link statically. */
#ifdef __ELF__
#define PH_REPLACEABLE __attribute__((weak))
#else
#define PH_REPLACEABLE
#endif

#endif
