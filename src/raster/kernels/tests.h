/* Comparisons, and the stencil test (OpenGL 1.5, section 4.1.5). */
#ifndef PH_RASTER_KERNELS_TESTS_H
#define PH_RASTER_KERNELS_TESTS_H

#include "raster/state.h"
#include "simd/lanes.h"

/* The differences that pass are a range that may wrap around. Adding `shift` moves it to the lowest
 * signed numbers, up to `end`. */
typedef struct {
    uint32_t shift, end;
} comparison;

PH_INLINE comparison comparison_for(GLenum func)
{
    enum { FAR = 1 << 30 };
    /* In the order of their enums, from GL_NEVER to GL_ALWAYS. */
    static const struct {
        uint32_t least, count;
    } ranges[8] = {
        {0, 0},   {-FAR, FAR},     {0, 1},   {-FAR, FAR + 1},
        {1, FAR}, {1, UINT32_MAX}, {0, FAR}, {-FAR, 2U * FAR},
    };
    return (comparison){0x80000000 - ranges[func % 8].least, 0x80000000 + ranges[func % 8].count};
}

PH_INLINE vmask compare(comparison c, vi value, vi reference)
{
    return vi_less((vi)((vu)value - (vu)reference + c.shift), vi_splat((int32_t)c.end));
}

/* Every operation is min(max((stored & keep) ^ flip) + add, least), most), cut to eight bits. */
typedef struct {
    bool changes;
    int32_t keep, flip, add, least, most;
} stencil_operation;

PH_INLINE stencil_operation stencil_operation_for(GLenum name, int reference)
{
    const bool wraps = name == GL_INCR_WRAP || name == GL_DECR_WRAP;
    return (stencil_operation){
        .changes = name != GL_KEEP,
        .keep = name == GL_ZERO || name == GL_REPLACE ? 0 : 255,
        .flip = name == GL_REPLACE  ? reference
                : name == GL_INVERT ? 255
                                    : 0,
        .add =
            (name == GL_INCR || name == GL_INCR_WRAP) - (name == GL_DECR || name == GL_DECR_WRAP),
        .least = -wraps,
        .most = 255 + wraps,
    };
}

typedef struct {
    comparison comparison;
    int32_t reference, value_mask, write_mask;
    stencil_operation fail, depth_fail, depth_pass;
} stencil_rule;

PH_INLINE stencil_rule stencil_rule_for(const ph_raster_state *state)
{
    const int reference = state->stencil.ref;
    return (stencil_rule){comparison_for(state->stencil.func),
                          reference & state->stencil.value_mask,
                          state->stencil.value_mask,
                          state->stencil.write_mask,
                          stencil_operation_for(state->stencil.fail, reference),
                          stencil_operation_for(state->stencil.depth_fail, reference),
                          stencil_operation_for(state->stencil.depth_pass, reference)};
}

PH_INLINE vi update_stencil(const stencil_rule *rule, const stencil_operation *op, vmask where,
                            vi stored)
{
    if (!op->changes)
        return stored;
    const vi result = vi_clamp(((stored & op->keep) ^ op->flip) + op->add, op->least, op->most);
    return vi_select(where, stored ^ ((stored ^ result) & rule->write_mask), stored);
}

/* Updates the stencil buffer under `covered`, and returns the fragments that pass both tests. */
PH_INLINE vmask stencil_test(const stencil_rule *rule, uint32_t *stencil, vmask covered,
                             vmask depth_passes)
{
    vi stored = vi_load(stencil);
    const vmask passes =
        compare(rule->comparison, vi_splat(rule->reference), stored & rule->value_mask);
    stored = update_stencil(rule, &rule->fail, covered & ~passes, stored);
    stored = update_stencil(rule, &rule->depth_fail, covered & passes & ~depth_passes, stored);
    covered &= passes & depth_passes;
    vi_store(stencil, update_stencil(rule, &rule->depth_pass, covered, stored));
    return covered;
}

#endif
