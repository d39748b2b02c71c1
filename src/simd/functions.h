/* Exponentials and logarithms on lanes, by series, so that no libm reaches a pixel. */
#ifndef PH_SIMD_FUNCTIONS_H
#define PH_SIMD_FUNCTIONS_H

#include "simd/lanes.h"

enum { MANTISSA_BITS = 23, FLOAT_ONE_BITS = 0x3F800000 };

/* Relative error under 6e-5. The result stays above 2^-60, clear of slow denormals. */
PH_INLINE vf vf_exp2(vf x)
{
    x = vf_clamp(x, -60, 60);
    const vi whole = vi_round(x);
    const vf r = x - vf_from(whole);
    const vf series =
        1 + r * (0.69314718F + r * (0.24022651F + r * (0.05550411F + r * 0.00961813F)));
    return (vf)((vu)series + ((vu)whole << MANTISSA_BITS));
}

/* For a positive x. The error is under 2e-6, and relative near 1, where highlights need it. */
PH_INLINE vf vf_log2(vf x)
{
    enum { ROOT_HALF_BITS = 0x3F3504F3 };
    const vi exponent = (vi)((vu)x - ROOT_HALF_BITS) >> MANTISSA_BITS;
    const vf mantissa = (vf)((vu)x - ((vu)exponent << MANTISSA_BITS));
    const vf s = (mantissa - 1) / (mantissa + 1), s2 = s * s;
    return vf_from(exponent) + s * (2.88539008F + s2 * (0.96179669F + s2 * 0.57707802F));
}

/* A base that is not positive counts as 0, and 0 to the power 0 is 1. */
PH_INLINE vf vf_pow(vf base, vf exponent)
{
    const vf zero = vf_splat(0);
    return vf_select(vf_less(zero, base) | vf_equal(exponent, zero),
                     vf_exp2(exponent * vf_log2(base)), zero);
}

#endif
