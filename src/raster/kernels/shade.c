/* The fragment stages (OpenGL 1.5, sections 3.8 to 4.1), as one kernel. A fast path is the same
 * kernel compiled with some stages known to be on and others known to be off. */
#include <stdatomic.h>

#include "raster/kernels/blend.h"
#include "raster/kernels/fragments.h"
#include "raster/kernels/tests.h"
#include "simd/functions.h"

enum {
    DEPTH = PH_DEPTH_LESS | PH_DEPTH_OTHER,
    NEEDS_WEIGHTS = PH_COLOR_VARIES | PH_TEXTURE | PH_COLOR_SUM | PH_FOG,
    /* Packing clamps, so a colour that goes straight to the buffer need not be clamped before. */
    READS_COLOR = PH_TEXTURE | PH_COLOR_SUM | PH_FOG | PH_ALPHA_TEST | PH_SUPPLIED_COVERAGE |
                  PH_BLEND_OVER | PH_BLEND_OTHER,
    WEIGHT_BITS = 14
};

/* A value along a strip: the part that depends on x, and its change with y. */
typedef struct {
    vf at_origin_y, up;
} strip_value;

/* One primitive along one strip. */
typedef struct {
    int primitive;
    vi depth;
    strip_value depth_change, inverse_w, weight[2];
    vs color[2][3];
} strip;

PH_INLINE strip_value along_strip(const slope *s, int i, vf x)
{
    return (strip_value){s->x[i] * x, vf_splat(s->y[i])};
}

PH_INLINE vf value_at(strip_value value, vf y)
{
    return value.at_origin_y + value.up * y;
}

PH_INLINE strip enter_strip(const gradients *g, int i, vf x)
{
    strip s = {.primitive = i,
               .depth = vi_splat(g->depth[i]),
               .depth_change = along_strip(&g->depth_slope, i, x),
               .inverse_w = along_strip(&g->inverse_w_slope, i, x),
               .weight = {along_strip(&g->weight[0], i, x), along_strip(&g->weight[1], i, x)}};
    s.inverse_w.at_origin_y += g->inverse_w[i];
    PH_UNROLLED
    for (int k = 0; k < 6; k++)
        s.color[k / 3][k % 3] = (vs)vi_splat(g->color[k / 3][k % 3][i]);
    return s;
}

PH_INLINE fragments weigh(const strip *s, vf y, vmask covered, unsigned stages)
{
    const vf w = 1 / value_at(s->inverse_w, y);
    fragments f = {{value_at(s->weight[0], y) * w, value_at(s->weight[1], y) * w},
                   w,
                   mask_bits(covered),
                   s->primitive};
    /* A partly covered pixel's centre may lie outside the primitive. */
    if (stages & PH_SUPPLIED_COVERAGE)
        for (int k = 0; k < 2; k++)
            f.weight[k] = vf_clamp(f.weight[k], 0, 1);
    return f;
}

PH_INLINE vcolor primary_color(const strip *s, const fragments *f, unsigned stages)
{
    vs pairs[2] = {s->color[0][0], s->color[1][0]};
    if (stages & PH_COLOR_VARIES) {
        PH_UNROLLED
        for (int k = 0; k < 2; k++) {
            const vs weight = vs_repeat_low(vi_round(f->weight[k] * (1 << WEIGHT_BITS)));
            pairs[0] = (vs)((vus)pairs[0] + (vus)vs_multiply_high(s->color[0][k + 1], weight));
            pairs[1] = (vs)((vus)pairs[1] + (vus)vs_multiply_high(s->color[1][k + 1], weight));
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

PH_INLINE vcolor add_fog(const tile *t, const fragments *f, vcolor color)
{
    const ph_raster_state *state = &t->plan->state;
    const vf distance = vf_abs(interpolate(&t->gradients.slots[PH_SECONDARY_SLOT][3], f));
    vf clearness;
    if (state->fog.mode == GL_LINEAR) {
        const float depth = state->fog.end - state->fog.start;
        clearness = (state->fog.end - distance) * (depth != 0 ? 1 / depth : 1);
    } else {
        const vf thickness = distance * state->fog.density;
        clearness =
            vf_exp2((state->fog.mode == GL_EXP ? thickness : thickness * thickness) * -1.44269504F);
    }
    const vcolor share = grey(channel_from(clearness)), fog = color_splat(state->fog.color);
    if (PH_UNLIKELY(t->plan->indexed))
        return (vcolor){(color.rb + modulate(fog, complement(share)).rb) & 255, color.ga};
    return with_alpha_of(mix(color, fog, share), color);
}

PH_INLINE vcolor apply_coverage(const tile *t, vcolor color, vi coverage)
{
    if (t->plan->indexed) /* the low four bits of an index become the coverage */
        return (vcolor){(vs)(((vi)color.rb & ~15) | coverage >> 4), color.ga};
    return with_alpha_of(color, modulate(color, grey(coverage)));
}

PH_INLINE vcolor fragment_color(const tile *t, const strip *s, vf y, vmask covered,
                                const vi *supplied, unsigned stages)
{
    fragments f = {0};
    if (stages & NEEDS_WEIGHTS)
        f = weigh(s, y, covered, stages);
    vcolor color = stages & PH_SUPPLIED_COLOR ? unpack(*supplied) : primary_color(s, &f, stages);
    if (stages & PH_TEXTURE) {
        /* Copies, so that the other stages keep theirs in registers. */
        const fragments sampled = f;
        vcolor textured = color;
        apply_textures(t, &sampled, &textured);
        color = textured;
    }
    if (stages & PH_COLOR_SUM)
        color = add_secondary(t, &f, color);
    if (stages & PH_FOG)
        color = add_fog(t, &f, color);
    return stages & PH_SUPPLIED_COVERAGE ? apply_coverage(t, color, *supplied) : color;
}

PH_INLINE void write_color(const ph_plan *plan, uint32_t *pixels, vcolor color, vmask covered,
                           unsigned stages)
{
    const vi stored = vi_load(pixels);
    if (stages & PH_BLEND_OVER)
        color = mix(color, unpack(stored), grey(alpha_of(color)));
    else if (stages & PH_BLEND_OTHER)
        color = blend(&plan->state, color, unpack(stored | (int32_t)plan->absent_bits));
    vi result = pack(color);
    if (stages & PH_LOGIC_OP)
        result = logic_operation(plan->state.logic_op, result, stored);
    if (stages & PH_COLOR_MASK)
        result = stored ^ ((stored ^ result) & (int32_t)plan->state.color_mask);
    vi_store(pixels, vi_select(covered, result, stored));
}

/* What stays the same from span to span. */
typedef struct {
    const tile *tile;
    const ph_plan *plan;
    uint32_t *color, *depth;
    vi depth_bias; /* 1 turns GL_LESS into GL_LEQUAL */
} shader;

PH_INLINE unsigned stipple_lanes(const tile *t, unsigned offset)
{
    const unsigned x = offset / STRIP_PIXELS * PH_BLOCK_SIZE,
                   y = offset % STRIP_PIXELS / PH_BLOCK_SIZE;
    unsigned lanes = 0;
    for (int row = 0; row < ROWS; row++)
        lanes |= (t->plan->state.polygon_stipple[(y + row) % 32] >> x % 32 & 15)
                 << row * PH_BLOCK_SIZE;
    return lanes;
}

/* Returns the fragments that pass every test. */
PH_INLINE vmask shade_vector(const shader *sh, const strip *s, unsigned offset, vf y, vmask covered,
                             const vi *supplied, unsigned stages)
{
    const tile *t = sh->tile;
    const ph_raster_state *state = &sh->plan->state;
    if (stages & PH_STIPPLE)
        covered &= mask_from_bits(stipple_lanes(t, offset));

    vi depth = {0}, stored_depth = {0};
    vmask depth_passes = covered;
    if (stages & DEPTH) {
        depth = stages & PH_SUPPLIED_DEPTH
                    ? *supplied
                    : (vi)((vu)s->depth + (vu)vi_round(value_at(s->depth_change, y)));
        depth = vi_clamp(depth, 0, PH_DEPTH_MAX);
        stored_depth = vi_load(sh->depth + offset);
        depth_passes &= stages & PH_DEPTH_LESS ? vi_less(depth, stored_depth + sh->depth_bias)
                                               : compare(state->depth.func, depth, stored_depth);
    }

    /* Colour is not worked out for what is hidden, unless the alpha test decides the stencil. */
    const bool stencil_waits = stages & PH_STENCIL && stages & PH_ALPHA_TEST;
    if (!stencil_waits) {
        covered = stages & PH_STENCIL ? stencil_test(state, t->planes[PH_STENCIL_PLANE] + offset,
                                                     covered, depth_passes)
                                      : depth_passes;
        if (stages & (DEPTH | PH_STENCIL) && !mask_bits(covered))
            return covered;
    }
    vcolor color = {0};
    if (!(stages & PH_NO_TARGET) || stages & PH_ALPHA_TEST)
        color = fragment_color(t, s, y, covered, supplied, stages);
    if (stages & PH_ALPHA_TEST)
        covered &= compare(state->alpha.func, alpha_of(color), vi_splat((int32_t)state->alpha.ref));
    if (stencil_waits)
        covered = stencil_test(state, t->planes[PH_STENCIL_PLANE] + offset, covered, depth_passes);

    if (stages & DEPTH && stages & PH_DEPTH_WRITE)
        vi_store(sh->depth + offset, vi_select(covered, depth, stored_depth));
    const int targets = stages & PH_NO_TARGET ? 0 : stages & PH_TWO_TARGETS ? 2 : 1;
    for (int target = 0; target < targets; target++)
        write_color(sh->plan, sh->color + target * PH_TILE_PIXELS + offset, color, covered, stages);
    return covered;
}

PH_INLINE void shade(tile *t, unsigned stages)
{
    const shader sh = {t, t->plan, t->color[t->plan->first_target], t->planes[PH_DEPTH_PLANE],
                       vi_splat(t->plan->state.depth.func == GL_LEQUAL)};
    const gradients *g = &t->gradients;
    const vi *supplied = t->supplied;
    uint64_t passed = 0;
    for (const span *next = t->spans, *end = t->next_span; next < end; next++) {
        const int i = next->place >> 16 & 255;
        unsigned offset = next->place & 0xFFFF;
        const vi pixel = vi_splat((int32_t)offset) + lane_numbers();
        const vi column = (pixel >> PH_TILE_SHIFT & -PH_BLOCK_SIZE) | lane_x();
        const strip s = enter_strip(g, i, vf_from(column) - g->origin_x[i]);
        vf y = vf_from(pixel >> 2 & (PH_TILE_SIZE - 1)) - g->origin_y[i];
        const vmask covered = mask_from_bits(next->lanes);
        for (const unsigned last = offset + (next->place >> 24) * LANES; offset <= last;
             offset += LANES, y += ROWS) {
            const vmask passing = shade_vector(&sh, &s, offset, y, covered, supplied, stages);
            if (stages & PH_COUNT_SAMPLES)
                passed += __builtin_popcount(mask_bits(passing));
        }
        if (stages & (PH_SUPPLIED_COVERAGE | PH_SUPPLIED_COLOR | PH_SUPPLIED_DEPTH))
            supplied++;
    }
    if (stages & PH_COUNT_SAMPLES)
        atomic_fetch_add_explicit(t->plan->state.samples_passed, passed, memory_order_relaxed);
}

/* A name, the stages that are on, and the stages that may be. The first row that fits is used. */
#define USUAL_DEPTH (PH_DEPTH_LESS | PH_DEPTH_WRITE)
#define ANY_BLEND (PH_BLEND_OVER | PH_BLEND_OTHER)
#define PATHS(ROW)                                                                                 \
    ROW(smooth_with_depth, USUAL_DEPTH | PH_COLOR_VARIES, 0)                                       \
    ROW(flat_with_depth, USUAL_DEPTH, 0)                                                           \
    ROW(plain, 0, PH_COLOR_VARIES)                                                                 \
    ROW(image, PH_SUPPLIED_COLOR, PH_BLEND_OVER)                                                   \
    ROW(blended, 0, USUAL_DEPTH | PH_COLOR_VARIES | ANY_BLEND)                                     \
    ROW(textured, PH_TEXTURE, USUAL_DEPTH | PH_COLOR_VARIES | ANY_BLEND | PH_FOG | PH_ALPHA_TEST)  \
    ROW(stencilled, PH_STENCIL, USUAL_DEPTH | PH_COLOR_VARIES | PH_BLEND_OVER | PH_NO_TARGET)      \
    ROW(general, 0, ~0U)

#define DEFINE_PATH(name, on, optional)                                                            \
    static void shade_##name(tile *t)                                                              \
    {                                                                                              \
        shade(t, (on) | (t->stages & (optional)));                                                 \
    }
PATHS(DEFINE_PATH)

#define LIST_PATH(name, on, optional) {on, optional, shade_##name},
static const struct {
    unsigned on, optional;
    void (*shade)(tile *t);
} paths[] = {PATHS(LIST_PATH)};

void shade_spans(tile *t)
{
    if (t->next_span == t->spans)
        return;
    if (t->plan->planes & ~t->open)
        open_planes(t, t->plan->planes);
    size_t row = ph_use_fast_paths ? 0 : PH_COUNT(paths) - 1;
    while ((t->stages & ~paths[row].optional) != paths[row].on)
        row++;
    paths[row].shade(t);
    t->next_span = t->spans;
}
