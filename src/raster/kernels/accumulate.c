/* The arithmetic of the accumulation buffer. */
#include "raster/accumulation.h"
#include "raster/kernels/color.h"

PH_INLINE vf half_of(vi pair, int high)
{
    return vf_from((high ? pair : (vi)((vu)pair << 16)) >> 16);
}

PH_INLINE vi joined(vf low, vf high, float least, float most)
{
    return (vi)(((vu)vi_round(vf_clamp(low, least, most)) & 0xFFFF) |
                (vu)vi_round(vf_clamp(high, least, most)) << 16);
}

ph_accumulate_kernel PH_PER_ISA(ph_accumulate_run);

void PH_PER_ISA(ph_accumulate_run)(const ph_accum_run *run, const ph_accumulation *step)
{
    const float kept = step->kept, gain = step->gain * (PH_ACCUM_ONE / 255.0F);
    for (int pair = 0; pair < 2; pair++) {
        const float offsets[2] = {step->offset[pair] * PH_ACCUM_ONE,
                                  step->offset[pair + 2] * PH_ACCUM_ONE};
        uint32_t *values = run->pairs[pair];
        const uint32_t *colors = run->colors;
        for (int x = 0, count = run->count; x < count; x += LANES) {
            const vi old = vi_load(values + x),
                     levels = vi_load(colors + x) >> 8 * pair & 0x00FF00FF;
            vf sums[2];
            PH_UNROLLED
            for (int high = 0; high < 2; high++)
                sums[high] =
                    half_of(old, high) * kept + (half_of(levels, high) * gain + offsets[high]);
            vi_store(values + x,
                     vi_select(vi_less(lane_numbers(), vi_splat(count - x)),
                               joined(sums[0], sums[1], -PH_ACCUM_ONE, PH_ACCUM_ONE), old));
        }
    }
}

ph_return_kernel PH_PER_ISA(ph_return_run);

void PH_PER_ISA(ph_return_run)(const ph_accum_run *run, float factor, uint32_t mask)
{
    const float scale = factor * (255.0F / PH_ACCUM_ONE);
    for (int x = 0; x < run->count; x += LANES) {
        vs pairs[2];
        PH_UNROLLED
        for (int pair = 0; pair < 2; pair++) {
            const vi values = vi_load(run->pairs[pair] + x);
            pairs[pair] =
                (vs)joined(half_of(values, 0) * scale, half_of(values, 1) * scale, 0, 255);
        }
        const vi old = vi_load(run->colors + x);
        vi_store(run->colors + x,
                 old ^ ((old ^ pack((vcolor){pairs[0], pairs[1]})) & (int32_t)mask));
    }
}
