/* The operations of lanes.h that the four-lane sets build from others. */
#ifndef PH_SIMD_FOUR_LANES_H
#define PH_SIMD_FOUR_LANES_H

PH_INLINE vi vi_select(vmask mask, vi yes, vi no)
{
    return (yes & mask) | (no & ~mask);
}

PH_INLINE vi vi_min(vi a, vi b)
{
    return vi_select(a < b, a, b);
}

PH_INLINE vi vi_max(vi a, vi b)
{
    return vi_select(a < b, b, a);
}

PH_INLINE vf vf_floor(vf value)
{
    const vf whole = vf_from(vi_truncate(value));
    const vi below = (vi)(whole + vf_from(value < whole)) | ((vi)value & INT32_MIN);
    return (vf)vi_select((vf)((vi)value & INT32_MAX) < 0x1p23F, below, (vi)value);
}

PH_INLINE vs vs_repeat_low(vi value)
{
    return (vs)((vu)value << 16 | ((vu)value & 0xFFFF));
}

PH_INLINE vi vi_swap_even_bytes(vi value)
{
    const vu even = (vu)value & 0x00FF00FF;
    return (vi)(((vu)value ^ even) | even << 16 | even >> 16);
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
