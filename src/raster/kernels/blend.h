/* Blending and logical operations (OpenGL 1.5, sections 4.1.8 and 4.1.10). */
#ifndef PH_RASTER_KERNELS_BLEND_H
#define PH_RASTER_KERNELS_BLEND_H

#include "raster/kernels/color.h"
#include "raster/plan.h"

PH_INLINE vcolor blend_factor(GLenum factor, vcolor source, vcolor destination, uint32_t constant)
{
    switch (factor) {
    case GL_ZERO:
        return color_splat(0);
    case GL_ONE:
        return color_splat(UINT32_MAX);
    case GL_SRC_COLOR:
        return source;
    case GL_ONE_MINUS_SRC_COLOR:
        return complement(source);
    case GL_DST_COLOR:
        return destination;
    case GL_ONE_MINUS_DST_COLOR:
        return complement(destination);
    case GL_SRC_ALPHA:
        return grey(alpha_of(source));
    case GL_ONE_MINUS_SRC_ALPHA:
        return complement(grey(alpha_of(source)));
    case GL_DST_ALPHA:
        return grey(alpha_of(destination));
    case GL_ONE_MINUS_DST_ALPHA:
        return complement(grey(alpha_of(destination)));
    case GL_CONSTANT_COLOR:
        return color_splat(constant);
    case GL_ONE_MINUS_CONSTANT_COLOR:
        return color_splat(~constant);
    case GL_CONSTANT_ALPHA:
        return grey(vi_splat((int32_t)(constant >> 24)));
    case GL_ONE_MINUS_CONSTANT_ALPHA:
        return grey(vi_splat((int32_t)(~constant >> 24)));
    default: /* GL_SRC_ALPHA_SATURATE */
        return with_alpha_of(grey(vi_min(alpha_of(source), 255 - alpha_of(destination))),
                             color_splat(UINT32_MAX));
    }
}

PH_INLINE vcolor blend_factors(GLenum rgb, GLenum alpha, vcolor source, vcolor destination,
                               uint32_t constant)
{
    const vcolor factor = blend_factor(rgb, source, destination, constant);
    return rgb == alpha ? factor
                        : with_alpha_of(factor, blend_factor(alpha, source, destination, constant));
}

PH_INLINE vs blend_equation(GLenum equation, vus source, vus destination)
{
    return divide_by_255(equation == GL_FUNC_ADD ? vus_add_saturated(source, destination)
                         : equation == GL_FUNC_SUBTRACT
                             ? vus_subtract_saturated(source, destination)
                             : vus_subtract_saturated(destination, source));
}

typedef struct {
    vs keep, flip;
} alpha_factor;

PH_INLINE alpha_factor alpha_factor_splat(ph_alpha_factor factor)
{
    return (alpha_factor){(vs){0} + factor.keep, (vs){0} + factor.flip};
}

/* These two may give a channel of 256. */
PH_INLINE vcolor blend_by_alpha(const alpha_factor factors[2], vcolor source, vcolor destination)
{
    const vs alpha = grey(alpha_of(source)).rb;
    const vs s = (alpha & factors[0].keep) ^ factors[0].flip,
             d = (alpha & factors[1].keep) ^ factors[1].flip;
    return (vcolor){blend_equation(GL_FUNC_ADD, product(source.rb, s), product(destination.rb, d)),
                    blend_equation(GL_FUNC_ADD, product(source.ga, s), product(destination.ga, d))};
}

PH_INLINE vcolor blend_with(GLenum equation, const ph_raster_state *state, vcolor source,
                            vcolor destination)
{
    if (equation == GL_MIN)
        return (vcolor){vs_min(source.rb, destination.rb), vs_min(source.ga, destination.ga)};
    if (equation == GL_MAX)
        return (vcolor){vs_max(source.rb, destination.rb), vs_max(source.ga, destination.ga)};
    const vcolor s = blend_factors(state->blend.source_rgb, state->blend.source_alpha, source,
                                   destination, state->blend.color);
    const vcolor d = blend_factors(state->blend.destination_rgb, state->blend.destination_alpha,
                                   source, destination, state->blend.color);
    return (vcolor){
        blend_equation(equation, product(source.rb, s.rb), product(destination.rb, d.rb)),
        blend_equation(equation, product(source.ga, s.ga), product(destination.ga, d.ga))};
}

PH_INLINE vcolor blend(const ph_plan *plan, vcolor source, vcolor destination)
{
    if (plan->blends_by_product)
        return modulate(source, destination);
    const ph_raster_state *state = &plan->state;
    const vcolor color = blend_with(state->blend.equation, state, source, destination);
    if (PH_UNLIKELY(state->blend.alpha_equation != state->blend.equation))
        return with_alpha_of(color,
                             blend_with(state->blend.alpha_equation, state, source, destination));
    return color;
}

/* The low bits of GL_CLEAR to GL_SET are the operation's truth table. */
PH_INLINE vi logic_operation(GLenum operation, vi source, vi destination)
{
    return (source & destination & -(int32_t)(operation & 1)) |
           (source & ~destination & -(int32_t)(operation >> 1 & 1)) |
           (~source & destination & -(int32_t)(operation >> 2 & 1)) |
           (~source & ~destination & -(int32_t)(operation >> 3 & 1));
}

#endif
