#include "raster/plan.h"

#include <string.h>

#include "platform/compiler.h"
#include "raster/surface.h"

bool ph_use_fast_paths = true;

#define COMBINER(function, a, b, c, third)                                                         \
    {                                                                                              \
        function, {a, b, c}, {GL_SRC_COLOR, GL_SRC_COLOR, third}, 0                                \
    }
#define OF_TWO(function, a, b) COMBINER(function, a, b, b, GL_SRC_COLOR)
#define KEEP OF_TWO(GL_REPLACE, GL_PREVIOUS, GL_PREVIOUS)
#define REPLACE OF_TWO(GL_REPLACE, GL_TEXTURE, GL_TEXTURE)
#define MODULATE OF_TWO(GL_MODULATE, GL_PREVIOUS, GL_TEXTURE)
#define ADD OF_TWO(GL_ADD, GL_PREVIOUS, GL_TEXTURE)
#define BLEND COMBINER(GL_INTERPOLATE, GL_CONSTANT, GL_PREVIOUS, GL_TEXTURE, GL_SRC_COLOR)
#define DECAL COMBINER(GL_INTERPOLATE, GL_TEXTURE, GL_PREVIOUS, GL_TEXTURE, GL_SRC_ALPHA)

/* OpenGL 1.5, tables 3.22 and 3.23, as combiners. A channel that the texture lacks is kept. */
static const struct {
    GLenum mode;
    ph_combiner rgb, alpha, intensity_alpha;
} texture_functions[] = {
    {GL_REPLACE, REPLACE, REPLACE, REPLACE},
    {GL_MODULATE, MODULATE, MODULATE, MODULATE},
    {GL_DECAL, DECAL, KEEP, KEEP},
    {GL_BLEND, BLEND, MODULATE, BLEND},
    {GL_ADD, ADD, MODULATE, ADD},
};

static void reduce_to_combiner(ph_texture_unit *unit)
{
    static const ph_combiner keep = KEEP;
    const GLenum format = unit->texture->format;
    if (unit->mode == GL_DECAL && format == GL_RGB && ph_use_fast_paths)
        unit->mode = GL_REPLACE;
    if ((unit->mode == GL_MODULATE || unit->mode == GL_REPLACE) && format != GL_ALPHA &&
        ph_use_fast_paths)
        return;
    for (size_t i = 0; i < PH_COUNT(texture_functions); i++) {
        if (texture_functions[i].mode != unit->mode)
            continue;
        unit->mode = GL_COMBINE;
        unit->rgb = format == GL_ALPHA ? keep : texture_functions[i].rgb;
        unit->alpha = ph_lacks_alpha(unit->texture) ? keep
                      : format == GL_INTENSITY      ? texture_functions[i].intensity_alpha
                                                    : texture_functions[i].alpha;
    }
}

static bool blends_with(const ph_raster_state *state, GLenum source, GLenum destination)
{
    return state->blend.equation == GL_FUNC_ADD && state->blend.alpha_equation == GL_FUNC_ADD &&
           state->blend.source_rgb == source && state->blend.source_alpha == source &&
           state->blend.destination_rgb == destination &&
           state->blend.destination_alpha == destination;
}

static bool find_alpha_factor(GLenum name, ph_alpha_factor *factor)
{
    factor->keep = name == GL_SRC_ALPHA || name == GL_ONE_MINUS_SRC_ALPHA ? 255 : 0;
    factor->flip = name == GL_ONE || name == GL_ONE_MINUS_SRC_ALPHA ? 255 : 0;
    return factor->keep || factor->flip || name == GL_ZERO;
}

static unsigned plan_blending(ph_plan *plan, const ph_raster_state *state)
{
    const GLenum source = state->blend.source_rgb, destination = state->blend.destination_rgb;
    if (!state->blend.equation || blends_with(state, GL_ONE, GL_ZERO))
        return 0;
    if (!ph_use_fast_paths)
        return PH_BLEND_OTHER;
    plan->blends_by_product =
        blends_with(state, GL_DST_COLOR, GL_ZERO) || blends_with(state, GL_ZERO, GL_SRC_COLOR);
    return blends_with(state, source, destination) &&
                   find_alpha_factor(source, &plan->source_factor) &&
                   find_alpha_factor(destination, &plan->destination_factor)
               ? PH_BLEND_BY_ALPHA
               : PH_BLEND_OTHER;
}

static unsigned test_stages(const ph_raster_state *state)
{
    const GLenum depth = state->depth.func;
    return (depth ? PH_DEPTH_TEST : 0) | (depth && state->depth.write ? PH_DEPTH_WRITE : 0) |
           (state->stencil.func ? PH_STENCIL : 0) |
           (state->alpha.func && state->alpha.func != GL_ALWAYS ? PH_ALPHA_TEST : 0) |
           (state->samples_passed ? PH_COUNT_SAMPLES : 0);
}

static unsigned plan_output(ph_plan *plan, const ph_raster_state *state)
{
    if (!state->targets || !(state->color_mask & ~plan->absent_bits))
        return PH_NO_TARGET;
    return ((state->color_mask | plan->absent_bits) != UINT32_MAX ? PH_COLOR_MASK : 0) |
           (state->targets & (state->targets - 1) ? PH_TWO_TARGETS : 0) |
           (state->logic_op ? PH_LOGIC_OP : plan_blending(plan, state));
}

size_t ph_raster_state_size(const ph_raster_state *state)
{
    const int units = state->unit_mask ? 32 - __builtin_clz(state->unit_mask) : 0;
    return offsetof(ph_raster_state, units) + units * sizeof state->units[0];
}

void ph_plan_make(ph_plan *plan, const ph_raster_state *state, const ph_visual *visual)
{
    memset(plan, 0, offsetof(ph_plan, state));
    memcpy(&plan->state, state, ph_raster_state_size(state));
    plan->indexed = visual->indexed;
    plan->inverse_fog_depth =
        state->fog.end != state->fog.start ? 1 / (state->fog.end - state->fog.start) : 1;
    plan->absent_bits = ph_absent_color_bits(visual);
    plan->polygon_bounds = ph_rect_intersect(state->scissor, state->viewport);
    plan->first_target = state->targets & 1 << PH_FRONT_BUFFER ? PH_FRONT_BUFFER : PH_BACK_BUFFER;
    plan->stages = test_stages(state) | plan_output(plan, state) |
                   (state->unit_mask ? PH_TEXTURE : 0) | (state->fog.mode ? PH_FOG : 0) |
                   (state->color_sum && !visual->indexed ? PH_COLOR_SUM : 0);
    plan->planes = (plan->stages & PH_NO_TARGET ? 0 : state->targets) |
                   (state->depth.func ? 1 << PH_DEPTH_PLANE : 0) |
                   (state->stencil.func ? 1 << PH_STENCIL_PLANE : 0);

    ph_vertex_layout *layout = &plan->layout;
    layout->first_texture_slot = PH_SECONDARY_SLOT + !!(plan->stages & (PH_FOG | PH_COLOR_SUM));
    layout->slot_count = layout->first_texture_slot;
    for (int unit = 0; state->unit_mask >> unit; unit++)
        if (state->unit_mask >> unit & 1) {
            layout->units[layout->slot_count++ - layout->first_texture_slot] = (uint8_t)unit;
            reduce_to_combiner(&plan->state.units[unit]);
        }
}
