/* Masks for instruction sets that have no mask registers: a lane is all ones or all zeros. Part of
 * lanes.h. */
#ifndef PH_SIMD_WIDE_MASKS_H
#define PH_SIMD_WIDE_MASKS_H

typedef vi vmask;

#define PH_COMPARISON(name, type, relation)                                                        \
    PH_INLINE vmask name(type a, type b)                                                           \
    {                                                                                              \
        return a relation b;                                                                       \
    }
PH_COMPARISON(vf_less, vf, <)
PH_COMPARISON(vf_at_most, vf, <=)
PH_COMPARISON(vf_equal, vf, ==)
PH_COMPARISON(vi_less, vi, <)
PH_COMPARISON(vi_equal, vi, ==)
PH_COMPARISON(vu_less, vu, <)

PH_INLINE vmask mask_from_bits(unsigned bits)
{
    const vi lane_bits = 1 << lane_numbers();
    return (vi_splat((int32_t)bits) & lane_bits) == lane_bits;
}

#endif
