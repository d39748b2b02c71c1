/* The operations of lanes.h in plain C. They define what the other sets must give. */
#ifndef PH_SIMD_GENERIC_H
#define PH_SIMD_GENERIC_H

#include <math.h>

#define PH_EACH_ELEMENT(type, expression)                                                          \
    type result = {0};                                                                             \
    PH_UNROLLED                                                                                    \
    for (unsigned i = 0; i < sizeof result / sizeof result[0]; i++)                                \
        result[i] = (expression);                                                                  \
    return result
#define PH_ELEMENTWISE(type, name, expression)                                                     \
    static inline type name(type a, type b)                                                        \
    {                                                                                              \
        PH_EACH_ELEMENT(type, expression);                                                         \
    }

PH_ELEMENTWISE(vs, vs_multiply_high, (int16_t)((a[i] * b[i]) >> 16))
PH_ELEMENTWISE(vs, vs_multiply_fraction, (int16_t)((a[i] * b[i] + (1 << 14)) >> 15))
PH_ELEMENTWISE(vus, vus_multiply_high, (uint16_t)(((uint32_t)a[i] * b[i]) >> 16))
PH_ELEMENTWISE(vf, vf_evens, i < 2 ? a[2 * i] : b[2 * i - 4])
PH_ELEMENTWISE(vf, vf_odds, i < 2 ? a[2 * i + 1] : b[2 * i - 3])

static inline vf vf_sqrt(vf value)
{
    PH_EACH_ELEMENT(vf, sqrtf(value[i]));
}

PH_INLINE vi vi_truncate(vf value)
{
    const vmask fits = (vf)((vi)value & INT32_MAX) < 0x1p31F;
    return __builtin_convertvector((vf)((vi)value & fits), vi) | (~fits & INT32_MIN);
}

#include "simd/four_lanes.h"

/* Adding 2^23 leaves no room for a fraction. */
PH_INLINE vi vi_round(vf value)
{
    const vmask has_fraction = (vf)((vi)value & INT32_MAX) < 0x1p23F;
    const vf shift = (vf)(((vi)vf_splat(0x1p23F) & has_fraction) | ((vi)value & INT32_MIN));
    return vi_truncate(value + shift - shift);
}

PH_INLINE unsigned mask_bits(vmask mask)
{
    return (unsigned)((mask[0] & 1) | (mask[1] & 2) | (mask[2] & 4) | (mask[3] & 8));
}

PH_INLINE vf vf_min(vf a, vf b)
{
    return (vf)vi_select(a < b, (vi)a, (vi)b);
}

PH_INLINE vf vf_max(vf a, vf b)
{
    return (vf)vi_select(a > b, (vi)a, (vi)b);
}

PH_INLINE vs vs_min(vs a, vs b)
{
    return (vs)vi_select((vi)(a < b), (vi)a, (vi)b);
}

PH_INLINE vs vs_max(vs a, vs b)
{
    return (vs)vi_select((vi)(a < b), (vi)b, (vi)a);
}

PH_INLINE vus vus_add_saturated(vus a, vus b)
{
    return (a + b) | (vus)(a + b < a);
}

PH_INLINE vus vus_subtract_saturated(vus a, vus b)
{
    return (a - b) & (vus)(b < a);
}

PH_INLINE vi vi_pack_bytes(vs even, vs odd)
{
    const vs none = {0}, most = none + 255;
    return (vi)((vu)vs_min(vs_max(even, none), most) | (vu)vs_min(vs_max(odd, none), most) << 8);
}

#endif
