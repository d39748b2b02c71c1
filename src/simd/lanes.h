/* The vector types that every kernels/ folder is written on. Such a folder is compiled once per
 * instruction set, with PH_LANES_<SET> defined. Each operation gives the same bits in a lane on
 * every set, for any input: there is no fused multiply-add and no approximation. Only the sign and
 * payload of a computed NaN depend on the processor, so never look at a NaN's bits.
 * May include: platform. */
#ifndef PH_SIMD_LANES_H
#define PH_SIMD_LANES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "platform/compiler.h"
#include "simd/vec4.h"

/* PH_PER_ISA names this build's copy of an external function. */
#if defined(PH_LANES_AVX512)
#define PH_PER_ISA(name) name##_avx512
#define LANES 16
#elif defined(PH_LANES_AVX2)
#define PH_PER_ISA(name) name##_avx2
#define LANES 8
#elif defined(PH_LANES_SSE2)
#define PH_PER_ISA(name) name##_sse2
#define LANES 4
#elif defined(PH_LANES_NEON)
#define PH_PER_ISA(name) name##_neon
#define LANES 4
#else
#define PH_PER_ISA(name) name##_generic
#define LANES 4
#endif

enum { PIECES = LANES / 4, ALL_LANES = (1 << LANES) - 1 };

typedef float vf __attribute__((vector_size(4 * LANES)));
typedef int32_t vi __attribute__((vector_size(4 * LANES)));
typedef uint32_t vu __attribute__((vector_size(4 * LANES)));
/* Two 16-bit numbers a lane. */
typedef int16_t vs __attribute__((vector_size(4 * LANES)));
typedef uint16_t vus __attribute__((vector_size(4 * LANES)));

PH_INLINE vi vi_load(const void *memory)
{
    vi value;
    memcpy(&value, memory, sizeof value);
    return value;
}

PH_INLINE void vi_store(void *memory, vi value)
{
    memcpy(memory, &value, sizeof value);
}

PH_INLINE vi vi_splat(int32_t value)
{
    return (vi){0} + value;
}

PH_INLINE vf vf_splat(float value)
{
    return value - (vf){0};
}

PH_INLINE vi lane_numbers(void)
{
#if LANES == 16
    return (vi){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
#elif LANES == 8
    return (vi){0, 1, 2, 3, 4, 5, 6, 7};
#else
    return (vi){0, 1, 2, 3};
#endif
}

PH_INLINE vf vf_from(vi value)
{
    return __builtin_convertvector(value, vf);
}

/* Each set supplies the type vmask, on which & | ^ and ~ work, and:
 *   vf_less, vf_at_most, vf_equal, vi_less, vi_equal, vu_less   comparisons; false for NaN
 *   vi_select, mask_bits, mask_from_bits
 *   vf_min, vf_max          the second argument if either is NaN
 *   vi_round, vi_truncate   ties to even, and toward zero; INT32_MIN if out of range
 *   vf_floor, vf_sqrt, vi_min, vi_max, vs_min, vs_max
 *   vs_multiply_high, vus_multiply_high, vus_add_saturated, vus_subtract_saturated
 *   vs_multiply_fraction    a * b / 2^15, rounded
 *   vs_repeat_low           a lane's low half in both halves
 *   vi_pack_bytes           bytes 0 and 2 from one vs, 1 and 3 from another, saturated
 *   vi_swap_even_bytes      exchanges bytes 0 and 2
 *   vf_evens, vf_odds       within each piece of four lanes: two from a, then two from b
 *   vf_join, vf_split       between a vector and its pieces */
#ifndef PH_LANES_AVX512
#include "simd/wide_masks.h"
#endif
#if defined(PH_LANES_AVX512) || defined(PH_LANES_AVX2) || defined(PH_LANES_SSE2)
#include "simd/x86.h"
#elif defined(PH_LANES_NEON)
#include "simd/neon.h"
#else
#include "simd/generic.h"
#endif

PH_INLINE vf vf_select(vmask mask, vf yes, vf no)
{
    return (vf)vi_select(mask, (vi)yes, (vi)no);
}

PH_INLINE vf vf_abs(vf value)
{
    return (vf)((vi)value & INT32_MAX);
}

/* NaN becomes `low`. */
PH_INLINE vf vf_clamp(vf value, float low, float high)
{
    return vf_min(vf_max(value, vf_splat(low)), vf_splat(high));
}

PH_INLINE vi vi_clamp(vi value, int32_t low, int32_t high)
{
    return vi_min(vi_max(value, vi_splat(low)), vi_splat(high));
}

PH_INLINE vi vi_abs(vi value)
{
    return vi_max(value, -value);
}

PH_INLINE vmask vi_negative(vi value)
{
    return vi_less(value, vi_splat(0));
}

PH_INLINE vmask vi_zero(vi value)
{
    return vi_equal(value, vi_splat(0));
}

/* `value` in the lanes of `mask` and 0 in the others. */
PH_INLINE vi vi_where(vmask mask, int32_t value)
{
#ifdef PH_LANES_AVX512
    return vi_select(mask, vi_splat(value), vi_splat(0));
#else
    return mask & value;
#endif
}

/* The bits of the first `count` lanes; `count` may exceed LANES. */
PH_INLINE unsigned first_lanes(int count)
{
    return count < LANES ? (1U << count) - 1 : ALL_LANES;
}

/* Removes the lowest bit of a set that is not empty and returns its number. */
PH_INLINE int take_lane(unsigned *bits)
{
    const int lane = __builtin_ctz(*bits);
    *bits &= *bits - 1;
    return lane;
}

#endif
