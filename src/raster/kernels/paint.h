/* A fragment's colour, but for textures: interpolation, the colour sum, fog and coverage
 * (OpenGL 1.5, sections 3.9 to 3.11). */
#ifndef PH_RASTER_KERNELS_PAINT_H
#define PH_RASTER_KERNELS_PAINT_H

#include "raster/kernels/fragments.h"
#include "simd/functions.h"

enum {
    /* Packing clamps, so a colour that goes straight to the buffer need not be clamped before. */
    READS_COLOR = PH_TEXTURE | PH_COLOR_SUM | PH_FOG | PH_ALPHA_TEST | PH_SUPPLIED_COVERAGE |
                  PH_BLEND_BY_ALPHA | PH_BLEND_OTHER
};

/* One primitive's colour, in every lane. */
typedef struct {
    slope weight[2];
    vs pairs[2][3];
} paint;

PH_INLINE paint paint_of(const gradients *g, int i)
{
    paint p;
    PH_UNROLLED
    for (int k = 0; k < 2; k++)
        p.weight[k] = (slope){vf_splat(g->weight[k].x[i]), vf_splat(g->weight[k].y[i])};
    PH_UNROLLED
    for (int k = 0; k < 6; k++)
        p.pairs[k / 3][k % 3] = (vs)vi_splat(g->color[k / 3][k % 3][i]);
    return p;
}

/* `x` and `y` count from the first vertex, and are to be multiplied by `w`. */
PH_INLINE vcolor primary_color(const paint *p, vf x, vf y, vf w, unsigned stages)
{
    vs pairs[2] = {p->pairs[0][0], p->pairs[1][0]};
    if (stages & PH_COLOR_VARIES) {
        PH_UNROLLED
        for (int k = 0; k < 2; k++) {
            vf share = (p->weight[k].x * x + p->weight[k].y * y) * w;
            /* A partly covered pixel's centre may lie outside the primitive. */
            if (stages & PH_SUPPLIED_COVERAGE)
                share = vf_clamp(share, 0, WHOLE_WEIGHT);
            const vs weight = vs_repeat_low(vi_round(share));
            pairs[0] = (vs)((vus)pairs[0] + (vus)vs_multiply_high(p->pairs[0][k + 1], weight));
            pairs[1] = (vs)((vus)pairs[1] + (vus)vs_multiply_high(p->pairs[1][k + 1], weight));
        }
    }
    const vcolor color = {pairs[0] >> 5, pairs[1] >> 5};
    return stages & PH_COLOR_VARIES && stages & READS_COLOR ? color_clamp(color) : color;
}

PH_INLINE vi channel_from(vf value)
{
    return vi_round(vf_clamp(value, 0, 1) * 255);
}

PH_INLINE vcolor add_secondary(const tile *t, const fragments *f, vcolor color)
{
    const gradient *secondary = t->gradients.slots[PH_SECONDARY_SLOT];
    color.rb += (vs)(channel_from(interpolate(&secondary[0], f)) |
                     channel_from(interpolate(&secondary[2], f)) << 16);
    color.ga += (vs)channel_from(interpolate(&secondary[1], f));
    return color_clamp(color);
}

typedef struct {
    vcolor color;
    GLenum mode;
    float end, inverse_depth, density;
    bool indexed;
} fog_rule;

PH_INLINE fog_rule fog_rule_for(const ph_plan *plan)
{
    return (fog_rule){color_splat(plan->state.fog.color),
                      plan->state.fog.mode,
                      plan->state.fog.end,
                      plan->inverse_fog_depth,
                      plan->state.fog.density,
                      plan->indexed};
}

/* The share of a fragment's own colour, from 0 to 255. */
PH_INLINE vi clearness_of(const fog_rule *fog, const gradients *g, const fragments *f)
{
    const vf distance = vf_abs(interpolate(&g->slots[PH_SECONDARY_SLOT][3], f));
    if (fog->mode == GL_LINEAR)
        return channel_from((fog->end - distance) * fog->inverse_depth);
    const vf thickness = distance * fog->density;
    return channel_from(
        vf_exp2((fog->mode == GL_EXP ? thickness : thickness * thickness) * -1.44269504F));
}

PH_INLINE vcolor add_fog(const fog_rule *fog, vi clearness, vcolor color)
{
    const vcolor share = {vs_repeat_low(clearness), (vs)(clearness | 255 << 16)};
    if (PH_UNLIKELY(fog->indexed))
        return (vcolor){(color.rb + modulate(fog->color, complement(share)).rb) & 255, color.ga};
    return mix(color, fog->color, share);
}

PH_INLINE vcolor apply_coverage(const tile *t, vcolor color, vi coverage)
{
    if (t->plan->indexed) /* the low four bits of an index become the coverage */
        return (vcolor){(vs)(((vi)color.rb & ~15) | coverage >> 4), color.ga};
    return with_alpha_of(color, modulate(color, grey(coverage)));
}

#endif
