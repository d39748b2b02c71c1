/* Moves data between records in memory and lanes. Ordinary loads and shuffles are used throughout:
 * gather instructions are slower on most processors. */
#ifndef PH_SIMD_RECORDS_H
#define PH_SIMD_RECORDS_H

#include <stddef.h>

#include "simd/lanes.h"

#if LANES == 16
#define PH_KEEP_IN_REGISTER(piece) __asm__ volatile("" : "+v"(piece))
#else
#define PH_KEEP_IN_REGISTER(piece) (void)0
#endif

/* Left to itself the compiler extracts each lane from the register, at twice the cost of a load. */
#define PH_KEEP_IN_MEMORY(vector) __asm__("" : "+m"(vector))

/* A ph_vec4 in each lane. */
typedef struct {
    vf x, y, z, w;
} vquad;

/* Where each lane's record is. */
typedef struct {
    uint32_t lane[LANES];
} lane_offsets;

PH_INLINE lane_offsets offsets_from(vi value)
{
    lane_offsets offsets;
    vi_store(offsets.lane, value);
    PH_KEEP_IN_MEMORY(offsets);
    return offsets;
}

PH_INLINE vquad vquad_splat(ph_vec4 value)
{
    return (vquad){vf_splat(value[0]), vf_splat(value[1]), vf_splat(value[2]), vf_splat(value[3])};
}

/* Within each piece of four lanes. */
PH_INLINE vquad transpose(vquad rows)
{
    const vf xz01 = vf_evens(rows.x, rows.y), yw01 = vf_odds(rows.x, rows.y);
    const vf xz23 = vf_evens(rows.z, rows.w), yw23 = vf_odds(rows.z, rows.w);
    return (vquad){vf_evens(xz01, xz23), vf_evens(yw01, yw23), vf_odds(xz01, xz23),
                   vf_odds(yw01, yw23)};
}

PH_INLINE vf load_every_fourth(const void *base, const uint32_t *offsets)
{
    ph_vec4 pieces[PIECES];
    PH_UNROLLED
    for (int i = 0; i < PIECES; i++)
        pieces[i] = *(const ph_vec4 *)((const char *)base + offsets[4 * i]);
    return vf_join(pieces);
}

/* The ph_vec4 at each of LANES byte offsets. */
PH_INLINE vquad load_quads(const void *base, const uint32_t *offsets)
{
    return transpose((vquad){load_every_fourth(base, offsets), load_every_fourth(base, offsets + 1),
                             load_every_fourth(base, offsets + 2),
                             load_every_fourth(base, offsets + 3)});
}

/* The ph_vec4 with this index in each of LANES records. */
PH_INLINE vquad load_quads_of(const ph_vec4 *const *records, int index)
{
    vf rows[4];
    PH_UNROLLED
    for (int row = 0; row < 4; row++) {
        ph_vec4 pieces[PIECES];
        PH_UNROLLED
        for (int i = 0; i < PIECES; i++)
            pieces[i] = records[4 * i + row][index];
        rows[row] = vf_join(pieces);
    }
    return transpose((vquad){rows[0], rows[1], rows[2], rows[3]});
}

PH_INLINE void store_every_fourth(char *first, size_t stride, vf value)
{
    ph_vec4 pieces[PIECES];
    vf_split(value, pieces);
    PH_UNROLLED
    for (int i = 0; i < PIECES; i++)
        *(ph_vec4 *)(first + 4 * stride * i) = pieces[i];
}

/* Writes LANES records, `stride` bytes apart. */
PH_INLINE void store_quads(void *first, size_t stride, vquad value)
{
    const vquad rows = transpose(value);
    store_every_fourth(first, stride, rows.x);
    store_every_fourth((char *)first + stride, stride, rows.y);
    store_every_fourth((char *)first + 2 * stride, stride, rows.z);
    store_every_fourth((char *)first + 3 * stride, stride, rows.w);
}

typedef struct {
    vi first, second;
} vpair;

PH_INLINE ph_vec4 load_two_pairs(const char *low, const char *high)
{
    typedef double two_pairs __attribute__((vector_size(16)));
    double pairs[2];
    memcpy(&pairs[0], low, sizeof pairs[0]);
    memcpy(&pairs[1], high, sizeof pairs[1]);
    return (ph_vec4)(two_pairs){pairs[0], pairs[1]};
}

/* The two 32-bit words at each of LANES byte offsets, from one base or from two. */
PH_INLINE void load_pairs_from(const void *const *bases, int count, const uint32_t *offsets,
                               vpair *pairs)
{
    vf halves[2][2];
    PH_UNROLLED
    for (int half = 0; half < 2; half++) {
        ph_vec4 pieces[2][PIECES];
        PH_UNROLLED
        for (int i = 0; i < PIECES * count; i++) {
            const char *base = bases[i % count];
            const uint32_t *two = offsets + i / count * 4 + 2 * half;
            pieces[i % count][i / count] = load_two_pairs(base + two[0], base + two[1]);
            /* Loads stay in this order, or their offsets outnumber the registers. */
            PH_KEEP_IN_REGISTER(pieces[i % count][i / count]);
        }
        PH_UNROLLED
        for (int k = 0; k < count; k++)
            halves[k][half] = vf_join(pieces[k]);
    }
    PH_UNROLLED
    for (int k = 0; k < count; k++)
        pairs[k] = (vpair){(vi)vf_evens(halves[k][0], halves[k][1]),
                           (vi)vf_odds(halves[k][0], halves[k][1])};
}

PH_INLINE vpair load_pairs(const void *base, const uint32_t *offsets)
{
    vpair pair;
    load_pairs_from(&base, 1, offsets, &pair);
    return pair;
}

/* The word at each index. The word after it must be readable. */
PH_INLINE vi load_words(const uint32_t *words, vi indices)
{
    const lane_offsets offsets = offsets_from(indices << 2);
    return load_pairs(words, offsets.lane).first;
}

#endif
