/* Compiled once per instruction set, as a kernel is. */
#include "operations.h"

#include "simd/functions.h"
#include "simd/records.h"

/* A computed NaN's sign and payload are the processor's choice. */
PH_INLINE vi any_nan(vf value)
{
    const vi magnitude = (vi)value & INT32_MAX;
    return (vi)value | (magnitude > 0x7F800000);
}

PH_INLINE vi bits_as_lanes(unsigned bits)
{
    return (vi_splat((int32_t)bits) >> lane_numbers() & 1) + (int32_t)(bits >> LANES << 1);
}

PH_INLINE vmask mask_of_signs(vi value)
{
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++)
        bits |= (unsigned)(value[lane] < 0) << lane;
    return mask_from_bits(bits);
}

PH_INLINE vi reverse_each_piece(vf value)
{
    ph_vec4 pieces[PIECES];
    vf_split(value, pieces);
    for (int i = 0; i < PIECES; i++)
        pieces[i] = (ph_vec4){pieces[i][3], pieces[i][2], pieces[i][1], pieces[i][0]};
    return (vi)vf_join(pieces);
}

PH_INLINE vu mix(vquad value)
{
    return (vu)value.x + 3 * (vu)value.y + 5 * (vu)value.z + 7 * (vu)value.w;
}

PH_INLINE vu gather_quads(const lane_case *in, vi choice)
{
    ph_vec4 records[8];
    memcpy(records, in, sizeof records);
    const lane_offsets offsets = offsets_from((choice & 7) << 4);
    return mix(load_quads(records, offsets.lane));
}

PH_INLINE vu gather_pairs(const lane_case *in, vi choice)
{
    const lane_offsets offsets = offsets_from((choice & 31) << 2);
    const vpair pair = load_pairs(in, offsets.lane);
    return (vu)pair.first + 3 * (vu)pair.second;
}

PH_INLINE vu gather_pairs_twice(const lane_case *in, vi choice)
{
    const lane_offsets offsets = offsets_from((choice & 7) << 2);
    vpair pairs[2];
    load_pairs_from((const void *[]){in->a.u, in->b.u}, 2, offsets.lane, pairs);
    return mix(
        (vquad){(vf)pairs[0].first, (vf)pairs[0].second, (vf)pairs[1].first, (vf)pairs[1].second});
}

PH_INLINE vu scatter_quads(vquad value)
{
    _Alignas(ph_vec4) uint32_t records[LANES][8];
    store_quads(records, sizeof records[0], value);
    vu mixed = {0};
    for (int lane = 0; lane < LANES; lane++)
        for (int i = 0; i < 4; i++)
            mixed[lane] += (2 * i + 1) * records[lane][i];
    return mixed;
}

#define FLAG(mask) vi_where(mask, 1)

/* a, b and c are the inputs as integers; x and y are the first two as floats. */
#define OPERATIONS(DO)                                                                             \
    DO(vf_add, any_nan(x + y))                                                                     \
    DO(vf_multiply_add, any_nan(x *y + (vf)c))                                                     \
    DO(vf_divide, any_nan(x / y))                                                                  \
    DO(vf_splat, any_nan(vf_splat(in->a.f[0])))                                                    \
    DO(vf_from, vf_from(a))                                                                        \
    DO(vf_less, FLAG(vf_less(x, y)))                                                               \
    DO(vf_at_most, FLAG(vf_at_most(x, y)))                                                         \
    DO(vf_equal, FLAG(vf_equal(x, y)))                                                             \
    DO(vi_less, FLAG(vi_less(a, b)))                                                               \
    DO(vi_equal, FLAG(vi_equal(a, b)))                                                             \
    DO(vu_less, FLAG(vu_less((vu)a, (vu)b)))                                                       \
    DO(mask_logic, FLAG((vi_less(a, b) & ~vi_negative(c)) ^ (vi_zero(a) | vi_less(b, c))))         \
    DO(mask_bits, bits_as_lanes(mask_bits(~vi_less(a, b))))                                        \
    DO(mask_from_bits, FLAG(mask_of_signs(a)))                                                     \
    DO(vi_select, vi_select(vi_negative(c), a, b))                                                 \
    DO(vf_min, vf_min(x, y))                                                                       \
    DO(vf_max, vf_max(x, y))                                                                       \
    DO(vf_clamp, vf_clamp(x, 0, 1))                                                                \
    DO(vf_abs, vf_abs(x))                                                                          \
    DO(vi_round, vi_round(x))                                                                      \
    DO(vi_truncate, vi_truncate(x))                                                                \
    DO(vf_floor, any_nan(vf_floor(x)))                                                             \
    DO(vf_sqrt, any_nan(vf_sqrt(x)))                                                               \
    DO(vi_min, vi_min(a, b))                                                                       \
    DO(vi_max, vi_max(a, b))                                                                       \
    DO(vi_abs, vi_abs(vi_max(a, vi_splat(-INT32_MAX))))                                            \
    DO(vs_min, vs_min((vs)a, (vs)b))                                                               \
    DO(vs_max, vs_max((vs)a, (vs)b))                                                               \
    DO(vs_multiply_high, vs_multiply_high((vs)a, (vs)b))                                           \
    DO(vs_multiply_fraction, vs_multiply_fraction((vs)a, (vs)b))                                   \
    DO(vus_multiply_high, vus_multiply_high((vus)a, (vus)b))                                       \
    DO(vus_add_saturated, vus_add_saturated((vus)a, (vus)b))                                       \
    DO(vus_subtract_saturated, vus_subtract_saturated((vus)a, (vus)b))                             \
    DO(vs_repeat_low, vs_repeat_low(a))                                                            \
    DO(vi_pack_bytes, vi_pack_bytes((vs)a, (vs)b))                                                 \
    DO(vi_swap_even_bytes, vi_swap_even_bytes(a))                                                  \
    DO(vf_evens, vf_evens(x, y))                                                                   \
    DO(vf_odds, vf_odds(x, y))                                                                     \
    DO(vf_split_and_join, reverse_each_piece(x))                                                   \
    DO(vf_exp2, vf_exp2(x))                                                                        \
    DO(vf_log2, vf_log2(vf_abs(x)))                                                                \
    DO(vf_pow, vf_pow(x, y))                                                                       \
    DO(load_quads, gather_quads(in, c))                                                            \
    DO(load_pairs, gather_pairs(in, c))                                                            \
    DO(load_pairs_from, gather_pairs_twice(in, c))                                                 \
    DO(load_words, load_words(in->a.u, c & 7))                                                     \
    DO(store_quads, scatter_quads((vquad){x, y, (vf)c, (vf)~a}))

#define DEFINE(name, expression)                                                                   \
    static void run_##name(const lane_case *in, lane_words *out)                                   \
    {                                                                                              \
        for (int lane = 0; lane < MOST_LANES; lane += LANES) {                                     \
            const vi a = vi_load(in->a.u + lane), b = vi_load(in->b.u + lane);                     \
            const vi c = vi_load(in->c.u + lane);                                                  \
            const vf x = (vf)a, y = (vf)b;                                                         \
            (void)c, (void)x, (void)y;                                                             \
            vi_store(out->u + lane, (vi)(expression));                                             \
        }                                                                                          \
    }
OPERATIONS(DEFINE)

#define ROW(name, expression) {#name, run_##name},

const lane_operation *PH_PER_ISA(list_operations)(void);
const lane_operation *PH_PER_ISA(list_operations)(void)
{
    static const lane_operation rows[] = {OPERATIONS(ROW){NULL, NULL}};
    return rows;
}
