/* Colours in 16-bit lanes, each channel from 0 to 255 unless a comment says otherwise. */
#ifndef PH_RASTER_KERNELS_COLOR_H
#define PH_RASTER_KERNELS_COLOR_H

#include "simd/lanes.h"

/* Red and green are the low halves, blue and alpha the high ones. */
typedef struct {
    vs rb, ga;
} vcolor;

PH_INLINE vcolor unpack(vi packed)
{
    return (vcolor){(vs)(packed & 0x00FF00FF), (vs)((vus)packed >> 8)};
}

/* Clamps channels that are out of range. */
PH_INLINE vi pack(vcolor color)
{
    return vi_pack_bytes(color.rb, color.ga);
}

PH_INLINE vcolor color_splat(uint32_t packed)
{
    return unpack(vi_splat((int32_t)packed));
}

/* All four channels from one number a lane. */
PH_INLINE vcolor grey(vi level)
{
    const vs both = vs_repeat_low(level);
    return (vcolor){both, both};
}

PH_INLINE vi alpha_of(vcolor color)
{
    return (vi)((vu)color.ga >> 16);
}

PH_INLINE vcolor with_alpha_of(vcolor color, vcolor other)
{
    return (vcolor){color.rb, (vs)(((vi)color.ga & 0xFFFF) | ((vi)other.ga & ~0xFFFF))};
}

PH_INLINE vcolor complement(vcolor color)
{
    return (vcolor){color.rb ^ 255, color.ga ^ 255};
}

PH_INLINE vcolor color_clamp(vcolor color)
{
    const vs none = {0}, most = none + 255;
    return (vcolor){vs_min(vs_max(color.rb, none), most), vs_min(vs_max(color.ga, none), most)};
}

PH_INLINE vcolor color_select(vmask mask, vcolor yes, vcolor no)
{
    return (vcolor){(vs)vi_select(mask, (vi)yes.rb, (vi)no.rb),
                    (vs)vi_select(mask, (vi)yes.ga, (vi)no.ga)};
}

PH_INLINE vus product(vs a, vs b)
{
    return (vus)a * (vus)b;
}

/* Rounded exactly for any product of two channels. Larger values give 255 or 256. */
PH_INLINE vs divide_by_255(vus value)
{
    const vus none = {0};
    return (vs)vus_multiply_high(vus_add_saturated(value, none + 128), none + 257);
}

PH_INLINE vcolor modulate(vcolor a, vcolor b)
{
    return (vcolor){divide_by_255(product(a.rb, b.rb)), divide_by_255(product(a.ga, b.ga))};
}

/* `a` where `share` is 255, and `b` where it is 0. */
PH_INLINE vcolor mix(vcolor a, vcolor b, vcolor share)
{
    const vcolor rest = complement(share);
    return (vcolor){divide_by_255(product(a.rb, share.rb) + product(b.rb, rest.rb)),
                    divide_by_255(product(a.ga, share.ga) + product(b.ga, rest.ga))};
}

/* From `a` toward `b` by a fraction of 2^15. */
PH_INLINE vcolor lerp(vcolor a, vcolor b, vs fraction)
{
    return (vcolor){a.rb + vs_multiply_fraction(b.rb - a.rb, fraction),
                    a.ga + vs_multiply_fraction(b.ga - a.ga, fraction)};
}

#endif
