/* The operations of lanes.h on little-endian AArch64. NEON's own minimum, maximum and conversions
 * treat NaN and overflow differently from the other sets, so those go through a comparison. */
#ifndef PH_SIMD_NEON_H
#define PH_SIMD_NEON_H

#include <arm_neon.h>

#define PH_OPERATION(type, name, native, instruction)                                              \
    PH_INLINE type name(type a, type b)                                                            \
    {                                                                                              \
        return (type)instruction((native)a, (native)b);                                            \
    }

PH_OPERATION(vi, vi_min, int32x4_t, vminq_s32)
PH_OPERATION(vi, vi_max, int32x4_t, vmaxq_s32)
PH_OPERATION(vs, vs_min, int16x8_t, vminq_s16)
PH_OPERATION(vs, vs_max, int16x8_t, vmaxq_s16)
PH_OPERATION(vus, vus_add_saturated, uint16x8_t, vqaddq_u16)
PH_OPERATION(vus, vus_subtract_saturated, uint16x8_t, vqsubq_u16)
PH_OPERATION(vf, vf_evens, float32x4_t, vuzp1q_f32)
PH_OPERATION(vf, vf_odds, float32x4_t, vuzp2q_f32)

PH_INLINE vi vi_select(vmask mask, vi yes, vi no)
{
    return (vi)vbslq_s32((uint32x4_t)mask, (int32x4_t)yes, (int32x4_t)no);
}

PH_INLINE unsigned mask_bits(vmask mask)
{
    return vaddvq_u32((uint32x4_t)(mask & (vi){1, 2, 4, 8}));
}

PH_INLINE vf vf_min(vf a, vf b)
{
    return (vf)vi_select(a < b, (vi)a, (vi)b);
}

PH_INLINE vf vf_max(vf a, vf b)
{
    return (vf)vi_select(a > b, (vi)a, (vi)b);
}

PH_INLINE vi vi_swap_even_bytes(vi value)
{
    const uint8x16_t order = {2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15};
    return (vi)vqtbl1q_u8((uint8x16_t)value, order);
}

PH_INLINE vf vf_sqrt(vf value)
{
    return (vf)vsqrtq_f32((float32x4_t)value);
}

PH_INLINE vf vf_floor(vf value)
{
    return (vf)vrndmq_f32((float32x4_t)value);
}

PH_INLINE vi if_in_range(vf value, int32x4_t converted)
{
    const vmask fits = (vmask)vcaltq_f32((float32x4_t)value, vdupq_n_f32(0x1p31F));
    return vi_select(fits, (vi)converted, vi_splat(INT32_MIN));
}

PH_INLINE vi vi_round(vf value)
{
    return if_in_range(value, vcvtnq_s32_f32((float32x4_t)value));
}

PH_INLINE vi vi_truncate(vf value)
{
    return if_in_range(value, vcvtq_s32_f32((float32x4_t)value));
}

PH_INLINE int32x4x2_t wide_products(vs a, vs b)
{
    return (int32x4x2_t){{vmull_s16(vget_low_s16((int16x8_t)a), vget_low_s16((int16x8_t)b)),
                          vmull_high_s16((int16x8_t)a, (int16x8_t)b)}};
}

PH_INLINE vs vs_multiply_high(vs a, vs b)
{
    const int32x4x2_t products = wide_products(a, b);
    return (vs)vuzp2q_s16((int16x8_t)products.val[0], (int16x8_t)products.val[1]);
}

/* vqrdmulhq_s16 would saturate -1 * -1, which wraps on the other sets. */
PH_INLINE vs vs_multiply_fraction(vs a, vs b)
{
    const int32x4x2_t products = wide_products(a, b);
    return (vs)vrshrn_high_n_s32(vrshrn_n_s32(products.val[0], 15), products.val[1], 15);
}

PH_INLINE vus vus_multiply_high(vus a, vus b)
{
    const uint32x4_t low = vmull_u16(vget_low_u16((uint16x8_t)a), vget_low_u16((uint16x8_t)b));
    const uint32x4_t high = vmull_high_u16((uint16x8_t)a, (uint16x8_t)b);
    return (vus)vuzp2q_u16((uint16x8_t)low, (uint16x8_t)high);
}

PH_INLINE vs vs_repeat_low(vi value)
{
    return (vs)vtrn1q_s16((int16x8_t)value, (int16x8_t)value);
}

PH_INLINE vi vi_pack_bytes(vs even, vs odd)
{
    const uint8x8_t first = vqmovun_s16((int16x8_t)even), second = vqmovun_s16((int16x8_t)odd);
    return (vi)vzip1q_u8(vcombine_u8(first, first), vcombine_u8(second, second));
}

PH_INLINE vf vf_join(const ph_vec4 pieces[PIECES])
{
    return pieces[0];
}

PH_INLINE void vf_split(vf value, ph_vec4 pieces[PIECES])
{
    pieces[0] = value;
}

#endif
