/* The operations of lanes.h on SSE2, AVX2 and AVX-512. */
#ifndef PH_SIMD_X86_H
#define PH_SIMD_X86_H

#if LANES == 16
#include <immintrin.h>
#define X86(name) _mm512_##name
typedef __m512i native_int;
#elif LANES == 8
#include <immintrin.h>
#define X86(name) _mm256_##name
typedef __m256i native_int;
#else
#include <emmintrin.h>
#define X86(name) _mm_##name
typedef __m128i native_int;
#endif

#define PH_FLOAT_OPERATION(result, name, instruction)                                              \
    PH_INLINE result name(vf a, vf b)                                                              \
    {                                                                                              \
        return X86(instruction)(a, b);                                                             \
    }
#define PH_INTEGER_OPERATION(result, name, type, instruction)                                      \
    PH_INLINE result name(type a, type b)                                                          \
    {                                                                                              \
        return (result)X86(instruction)((native_int)a, (native_int)b);                             \
    }

PH_FLOAT_OPERATION(vf, vf_min, min_ps)
PH_FLOAT_OPERATION(vf, vf_max, max_ps)
PH_INTEGER_OPERATION(vs, vs_min, vs, min_epi16)
PH_INTEGER_OPERATION(vs, vs_max, vs, max_epi16)
PH_INTEGER_OPERATION(vs, vs_multiply_high, vs, mulhi_epi16)
PH_INTEGER_OPERATION(vus, vus_multiply_high, vus, mulhi_epu16)
PH_INTEGER_OPERATION(vus, vus_add_saturated, vus, adds_epu16)
PH_INTEGER_OPERATION(vus, vus_subtract_saturated, vus, subs_epu16)

PH_INLINE vf vf_sqrt(vf value)
{
    return X86(sqrt_ps)(value);
}

PH_INLINE vi vi_round(vf value)
{
    return (vi)X86(cvtps_epi32)(value);
}

PH_INLINE vi vi_truncate(vf value)
{
    return (vi)X86(cvttps_epi32)(value);
}

PH_INLINE vf vf_evens(vf a, vf b)
{
    return X86(shuffle_ps)(a, b, 0x88);
}

PH_INLINE vf vf_odds(vf a, vf b)
{
    return X86(shuffle_ps)(a, b, 0xDD);
}

#if LANES == 16
typedef __mmask16 vmask;

PH_FLOAT_OPERATION(vmask, vf_less, cmplt_ps_mask)
PH_FLOAT_OPERATION(vmask, vf_at_most, cmple_ps_mask)
PH_FLOAT_OPERATION(vmask, vf_equal, cmpeq_ps_mask)
PH_INTEGER_OPERATION(vmask, vi_less, vi, cmplt_epi32_mask)
PH_INTEGER_OPERATION(vmask, vi_equal, vi, cmpeq_epi32_mask)
PH_INTEGER_OPERATION(vmask, vu_less, vu, cmplt_epu32_mask)

PH_INLINE unsigned mask_bits(vmask mask)
{
    return _cvtmask16_u32(mask);
}

PH_INLINE vmask mask_from_bits(unsigned bits)
{
    return (vmask)bits;
}

PH_INLINE vi vi_select(vmask mask, vi yes, vi no)
{
    return (vi)_mm512_mask_blend_epi32(mask, (native_int)no, (native_int)yes);
}

PH_INLINE vf vf_floor(vf value)
{
    return _mm512_floor_ps(value);
}

PH_INLINE vf vf_join(const ph_vec4 pieces[PIECES])
{
    vf value = _mm512_castps128_ps512(pieces[0]);
    value = _mm512_insertf32x4(value, pieces[1], 1);
    value = _mm512_insertf32x4(value, pieces[2], 2);
    return _mm512_insertf32x4(value, pieces[3], 3);
}

PH_INLINE void vf_split(vf value, ph_vec4 pieces[PIECES])
{
    pieces[0] = _mm512_castps512_ps128(value);
    pieces[1] = _mm512_extractf32x4_ps(value, 1);
    pieces[2] = _mm512_extractf32x4_ps(value, 2);
    pieces[3] = _mm512_extractf32x4_ps(value, 3);
}
#else
PH_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)X86(movemask_ps)((vf)mask);
}
#endif

#if LANES == 8
PH_INLINE vi vi_select(vmask mask, vi yes, vi no)
{
    return (vi)_mm256_blendv_epi8((native_int)no, (native_int)yes, (native_int)mask);
}

PH_INLINE vf vf_floor(vf value)
{
    return _mm256_floor_ps(value);
}

PH_INLINE vf vf_join(const ph_vec4 pieces[PIECES])
{
    return _mm256_insertf128_ps(_mm256_castps128_ps256(pieces[0]), pieces[1], 1);
}

PH_INLINE void vf_split(vf value, ph_vec4 pieces[PIECES])
{
    pieces[0] = _mm256_castps256_ps128(value);
    pieces[1] = _mm256_extractf128_ps(value, 1);
}
#endif

#if LANES == 4
#include "simd/four_lanes.h"

PH_INLINE vs vs_multiply_fraction(vs a, vs b)
{
    return (vs)(((vus)vs_multiply_high(a, b) << 1) + (((((vus)a * (vus)b) >> 14) + 1) >> 1));
}

PH_INLINE vi vi_pack_bytes(vs even, vs odd)
{
    const __m128i packed = _mm_packus_epi16((__m128i)even, (__m128i)odd);
    return (vi)_mm_unpacklo_epi8(packed, _mm_srli_si128(packed, 8));
}
#else
PH_INTEGER_OPERATION(vs, vs_multiply_fraction, vs, mulhrs_epi16)
PH_INTEGER_OPERATION(vi, vi_min, vi, min_epi32)
PH_INTEGER_OPERATION(vi, vi_max, vi, max_epi32)

/* Reorders the bytes of each piece. */
PH_INLINE native_int shuffle_bytes(native_int value, __m128i order)
{
    const ph_vec4 piece = (ph_vec4)order;
    return X86(shuffle_epi8)(value, (native_int)vf_join((ph_vec4[]){piece, piece, piece, piece}));
}

PH_INLINE vs vs_repeat_low(vi value)
{
    return (vs)shuffle_bytes((native_int)value,
                             _mm_setr_epi8(0, 1, 0, 1, 4, 5, 4, 5, 8, 9, 8, 9, 12, 13, 12, 13));
}

PH_INLINE vi vi_swap_even_bytes(vi value)
{
    return (vi)shuffle_bytes((native_int)value,
                             _mm_setr_epi8(2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15));
}

PH_INLINE vi vi_pack_bytes(vs even, vs odd)
{
    return (vi)shuffle_bytes(X86(packus_epi16)((native_int)even, (native_int)odd),
                             _mm_setr_epi8(0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15));
}
#endif

#endif
