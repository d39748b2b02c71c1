/* The fragment stages (OpenGL 1.5, sections 3.8 to 4.1), as one kernel. A fast path is the same
 * kernel compiled with some stages known to be on and others known to be off. */
#include <stdatomic.h>

#include "raster/kernels/blend.h"
#include "raster/kernels/paint.h"
#include "raster/kernels/tests.h"

enum {
    SUPPLIED = PH_SUPPLIED_COVERAGE | PH_SUPPLIED_COLOR | PH_SUPPLIED_DEPTH,
    INTERPOLATES = PH_COLOR_VARIES | PH_TEXTURE | PH_COLOR_SUM | PH_FOG
};

/* A value along a strip: the part that depends on x, and its change with y. */
typedef struct {
    vf at_origin_y, up;
} strip_value;

/* One primitive along one strip. */
typedef struct {
    vf x;
    vi depth;
    vf w; /* if it is constant */
    strip_value depth_change, inverse_w;
    paint paint;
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
    strip s = {.x = x,
               .paint = paint_of(g, i),
               .depth = vi_splat(g->depth[i]),
               .w = vf_splat(g->w[i]),
               .depth_change = along_strip(&g->depth_slope, i, x),
               .inverse_w = along_strip(&g->inverse_w_slope, i, x)};
    s.inverse_w.at_origin_y += g->inverse_w[i];
    return s;
}

PH_INLINE void place_in_perspective(fragments *f, const strip *s, vf y, unsigned stages)
{
    f->w = stages & PH_PERSPECTIVE ? 1 / value_at(s->inverse_w, y) : s->w;
    f->x = s->x * f->w;
    f->y = y * f->w;
}

/* What stays the same from span to span. */
typedef struct {
    const tile *tile;
    const ph_plan *plan;
    uint32_t *color, *depth, *stencil;
    comparison depth_test, alpha_test;
    stencil_rule stencil_rule;
    fog_rule fog;
    alpha_factor blend_factors[2];
    uint64_t samples_passed;
} shader;

PH_INLINE void write_color(const shader *sh, uint32_t *pixels, vcolor color, vmask covered,
                           unsigned stages)
{
    const ph_plan *plan = sh->plan;
    const vi stored = vi_load(pixels);
    if (stages & PH_BLEND_BY_ALPHA)
        color = blend_by_alpha(sh->blend_factors, color, unpack(stored));
    else if (stages & PH_BLEND_OTHER)
        color = blend(plan, color, unpack(stored | (int32_t)plan->absent_bits));
    vi result = pack(color);
    if (stages & PH_LOGIC_OP)
        result = logic_operation(plan->state.logic_op, result, stored);
    if (stages & PH_COLOR_MASK)
        result = stored ^ ((stored ^ result) & (int32_t)plan->state.color_mask);
    vi_store(pixels, vi_select(covered, result, stored));
}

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

/* Returns the fragments that pass. */
PH_INLINE vmask test_depth_and_stencil(shader *sh, const fragments *f, vmask covered,
                                       unsigned stages)
{
    vi stored = {0};
    vmask passing = covered;
    if (stages & PH_DEPTH_TEST) {
        stored = vi_load(sh->depth + f->offset);
        passing &= compare(sh->depth_test, f->depth, stored);
    }
    if (stages & PH_STENCIL)
        passing = stencil_test(&sh->stencil_rule, sh->stencil + f->offset, covered, passing);
    if (stages & PH_DEPTH_TEST && stages & PH_DEPTH_WRITE)
        vi_store(sh->depth + f->offset, vi_select(passing, f->depth, stored));
    if (stages & PH_COUNT_SAMPLES)
        sh->samples_passed += __builtin_popcount(mask_bits(passing));
    return passing;
}

/* Removes what is sure to be hidden, before its colour is worked out. With an alpha test nothing
 * can be written yet, but a depth that fails now would fail then too, except under GL_NOTEQUAL. */
PH_INLINE vmask test_early(shader *sh, const fragments *f, vmask covered, unsigned stages)
{
    if (stages & PH_STIPPLE)
        covered &= mask_from_bits(stipple_lanes(sh->tile, f->offset));
    if (!(stages & PH_ALPHA_TEST))
        return test_depth_and_stencil(sh, f, covered, stages);
    if (stages & PH_DEPTH_TEST && !(stages & PH_STENCIL) &&
        sh->plan->state.depth.func != GL_NOTEQUAL)
        covered &= compare(sh->depth_test, f->depth, vi_load(sh->depth + f->offset));
    return covered;
}

/* The stages after texturing. */
PH_INLINE void finish(shader *sh, const fragments *f, vcolor color, unsigned stages)
{
    vmask covered = f->covered;
    if (stages & PH_COLOR_SUM)
        color = add_secondary(sh->tile, f, color);
    if (stages & PH_FOG)
        color = add_fog(&sh->fog, clearness_of(&sh->fog, &sh->tile->gradients, f), color);
    if (stages & PH_SUPPLIED_COVERAGE)
        color = apply_coverage(sh->tile, color, f->supplied);
    if (stages & PH_ALPHA_TEST) {
        covered &=
            compare(sh->alpha_test, alpha_of(color), vi_splat((int32_t)sh->plan->state.alpha.ref));
        covered = test_depth_and_stencil(sh, f, covered, stages);
    }
    const int targets = stages & PH_NO_TARGET ? 0 : stages & PH_TWO_TARGETS ? 2 : 1;
    for (int target = 0; target < targets; target++)
        write_color(sh, sh->color + target * PH_TILE_PIXELS + f->offset, color, covered, stages);
}

PH_INLINE void keep(fragments *kept, const fragments *f, const vi *supplied, unsigned stages)
{
    kept->x = f->x;
    kept->y = f->y;
    kept->w = f->w;
    if (stages & PH_ALPHA_TEST)
        kept->depth = f->depth;
    if (stages & (PH_SUPPLIED_COVERAGE | PH_SUPPLIED_COLOR))
        kept->supplied = *supplied;
    kept->covered = f->covered;
    kept->offset = f->offset;
    kept->primitive = f->primitive;
}

/* Takes one vector as far as it can go alone. Returns the end of the batch that awaits texturing.
 */
PH_INLINE fragments *run_vector(shader *sh, const strip *s, vf y, fragments f, const vi *supplied,
                                fragments *kept, unsigned stages)
{
    if (stages & PH_DEPTH_TEST)
        f.depth = vi_clamp(stages & PH_SUPPLIED_DEPTH
                               ? *supplied
                               : (vi)((vu)s->depth + (vu)vi_round(value_at(s->depth_change, y))),
                           0, PH_DEPTH_MAX);
    f.covered = test_early(sh, &f, f.covered, stages);
    if ((stages & PH_NO_TARGET && !(stages & PH_ALPHA_TEST)) ||
        (stages & INTERPOLATES && !mask_bits(f.covered)))
        return kept;
    if (stages & INTERPOLATES)
        place_in_perspective(&f, s, y, stages);
    if (stages & PH_TEXTURE) {
        keep(kept, &f, supplied, stages);
        return kept + 1;
    }
    if (stages & PH_SUPPLIED_COVERAGE)
        f.supplied = *supplied;
    finish(sh, &f,
           stages & PH_SUPPLIED_COLOR ? unpack(*supplied)
                                      : primary_color(&s->paint, s->x, y, f.w, stages),
           stages);
    return kept;
}

/* Works through the spans from `*from`, until they end or the batch of fragments to be textured has
 * no room for the next. Returns the end of the batch. */
PH_INLINE fragments *run_spans(shader *sh, const span **from, fragments *batch, unsigned stages)
{
    const tile *t = sh->tile;
    const gradients *g = &t->gradients;
    /* Each lane counts rows in the byte where a run keeps its column's. */
    const vu row = (vu)vi_splat(1) << 8 * (vu)lane_x();
    fragments *kept = batch;
    const span *next = *from;
    for (const span *end = t->next_span; next < end; next++) {
        const uint32_t place = next->place, vectors = place >> 24;
        if (stages & PH_TEXTURE && kept > batch + (TEXTURE_BATCH - vectors - !vectors))
            break;
        const int i = place >> 16 & 255;
        fragments f = {.offset = place & 0xFFFF, .primitive = i};
        const vf x = t->column_of_strip[f.offset / STRIP_PIXELS] - g->origin_x[i];
        vf y = t->row_of_vector[f.offset % STRIP_PIXELS / LANES] - g->origin_y[i];
        if (vectors == 0) {
            const strip s = enter_strip(g, i, x);
            f.covered = mask_from_bits(next->lanes);
            kept = run_vector(sh, &s, y, f, &t->supplied[stages & SUPPLIED ? next - t->spans : 0],
                              kept, stages);
            continue;
        }
        const strip s = enter_strip(g, i, x);
        const vi height = (vi)((next->heights & 255 * row) + 0x80000000);
        vu past_start = (vu)lane_y() * row + 0x80000000 - (next->starts & 255 * row);
        for (const unsigned last = f.offset + vectors * LANES; f.offset < last;
             f.offset += LANES, y += ROWS, past_start += ROWS * row) {
            f.covered = vi_less((vi)past_start, height);
            kept = run_vector(sh, &s, y, f, t->supplied, kept, stages & ~SUPPLIED);
        }
    }
    *from = next;
    return kept;
}

PH_INLINE void paint_batch(const gradients *g, const fragments *batch, int count, vcolor *colors,
                           unsigned stages)
{
    for (int n = 0; n < count; n++) {
        const fragments *f = &batch[n];
        const paint p = paint_of(g, f->primitive);
        colors[n] = stages & PH_SUPPLIED_COLOR ? unpack(f->supplied)
                                               : primary_color(&p, f->x, f->y, vf_splat(1), stages);
    }
}

PH_INLINE void finish_textured(shader *sh, const fragments *batch, int count, unsigned stages)
{
    const gradients *g = &sh->tile->gradients;
    vcolor colors[TEXTURE_BATCH];
    if (stages & PH_COLOR_VARIES)
        paint_batch(g, batch, count, colors, stages | PH_COLOR_VARIES | PH_TEXTURE);
    else
        paint_batch(g, batch, count, colors, stages & ~PH_COLOR_VARIES);
    apply_textures(sh->tile, batch, count, colors);
    if (stages & PH_COLOR_SUM)
        for (int n = 0; n < count; n++)
            colors[n] = add_secondary(sh->tile, &batch[n], colors[n]);
    if (stages & PH_FOG) {
        vi clearness[TEXTURE_BATCH];
        for (int n = 0; n < count; n++)
            clearness[n] = clearness_of(&sh->fog, g, &batch[n]);
        for (int n = 0; n < count; n++)
            colors[n] = add_fog(&sh->fog, clearness[n], colors[n]);
    }
    for (int n = 0; n < count; n++)
        finish(sh, &batch[n], colors[n], stages & ~(PH_COLOR_SUM | PH_FOG));
}

PH_INLINE void shade(tile *t, unsigned stages)
{
    const ph_raster_state *state = &t->plan->state;
    shader sh = {.tile = t,
                 .plan = t->plan,
                 .color = t->color[t->plan->first_target],
                 .depth = t->planes[PH_DEPTH_PLANE],
                 .stencil = t->planes[PH_STENCIL_PLANE],
                 .depth_test = comparison_for(state->depth.func),
                 .alpha_test = comparison_for(state->alpha.func),
                 .blend_factors = {alpha_factor_splat(t->plan->source_factor),
                                   alpha_factor_splat(t->plan->destination_factor)}};
    if (stages & PH_FOG)
        sh.fog = fog_rule_for(t->plan);
    if (stages & PH_STENCIL)
        sh.stencil_rule = stencil_rule_for(state);
    for (const span *next = t->spans; next < t->next_span;) {
        fragments batch[TEXTURE_BATCH];
        const int count = (int)(run_spans(&sh, &next, batch, stages) - batch);
        if (stages & PH_TEXTURE && count > 0)
            finish_textured(&sh, batch, count, stages);
    }
    if (stages & PH_COUNT_SAMPLES)
        atomic_fetch_add_explicit(state->samples_passed, sh.samples_passed, memory_order_relaxed);
}

/* A name, the stages that are on, and the stages that may be. The first row that fits is used. */
#define DEPTH (PH_DEPTH_TEST | PH_DEPTH_WRITE)
#define SMOOTH (PH_COLOR_VARIES | PH_PERSPECTIVE)
#define BLEND (PH_BLEND_BY_ALPHA | PH_BLEND_OTHER)
#define PATHS(ROW)                                                                                 \
    ROW(flat_with_depth, DEPTH, PH_PERSPECTIVE)                                                    \
    ROW(smooth_with_depth, DEPTH | SMOOTH, 0)                                                      \
    ROW(flat, 0, PH_PERSPECTIVE | PH_BLEND_BY_ALPHA)                                               \
    ROW(image, PH_SUPPLIED_COLOR, PH_BLEND_BY_ALPHA)                                               \
    ROW(untextured, 0, DEPTH | SMOOTH | BLEND | PH_FOG | PH_SUPPLIED_COVERAGE)                     \
    ROW(textured, PH_TEXTURE, DEPTH | SMOOTH | PH_BLEND_BY_ALPHA)                                  \
    ROW(textured_with_effects, PH_TEXTURE,                                                         \
        DEPTH | SMOOTH | BLEND | PH_FOG | PH_ALPHA_TEST | PH_COLOR_SUM)                            \
    ROW(unseen, PH_NO_TARGET, DEPTH | SMOOTH | PH_STENCIL | PH_COUNT_SAMPLES)                      \
    ROW(stencilled, PH_STENCIL, DEPTH | SMOOTH | PH_BLEND_BY_ALPHA)                                \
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
