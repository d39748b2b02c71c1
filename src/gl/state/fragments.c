/* OpenGL 1.5, section 4.1: the state of the per-fragment operations. */
#include <string.h>

#include "gl/state/commands.h"

void ph_set_scissor(ph_context *gl, GLint x, GLint y, GLsizei width, GLsizei height)
{
    if (ph_check_size(gl, width, height))
        memcpy(gl->scissor.box, (const GLint[]){x, y, width, height}, sizeof gl->scissor.box);
}

static bool check_comparison(ph_context *gl, GLenum func)
{
    return PH_CHECK_ENUM(gl, func, "a comparison", GL_LESS, GL_LEQUAL, GL_EQUAL, GL_GREATER,
                         GL_GEQUAL, GL_NOTEQUAL, GL_ALWAYS, GL_NEVER);
}

void ph_set_alpha_func(ph_context *gl, GLenum func, float ref)
{
    if (!check_comparison(gl, func))
        return;
    gl->color.alpha_func = func;
    gl->color.alpha_ref = (float)ph_clamp(ref, 0, 1);
}

void ph_set_stencil_func(ph_context *gl, GLenum func, GLint ref, GLuint mask)
{
    if (!check_comparison(gl, func))
        return;
    gl->stencil.func = func;
    gl->stencil.ref = ph_max(0, ph_min(ref, (1 << PH_STENCIL_BITS) - 1));
    gl->stencil.value_mask = mask;
}

static bool check_stencil_op(ph_context *gl, GLenum op)
{
    return PH_CHECK_ENUM(gl, op, "a stencil operation", GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR,
                         GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP);
}

void ph_set_stencil_op(ph_context *gl, GLenum fail, GLenum depth_fail, GLenum depth_pass)
{
    if (!check_stencil_op(gl, fail) || !check_stencil_op(gl, depth_fail) ||
        !check_stencil_op(gl, depth_pass))
        return;
    gl->stencil.fail = fail;
    gl->stencil.depth_fail = depth_fail;
    gl->stencil.depth_pass = depth_pass;
}

void ph_set_depth_func(ph_context *gl, GLenum func)
{
    if (check_comparison(gl, func))
        gl->depth.func = func;
}

static bool check_factor(ph_context *gl, GLenum factor, bool is_source)
{
    return (is_source && factor == GL_SRC_ALPHA_SATURATE) ||
           PH_CHECK_ENUM(gl, factor, is_source ? "a source factor" : "a destination factor",
                         GL_ZERO, GL_ONE, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_COLOR,
                         GL_ONE_MINUS_SRC_COLOR, GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA, GL_DST_COLOR,
                         GL_ONE_MINUS_DST_COLOR, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                         GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
}

void ph_set_blend_func(ph_context *gl, GLenum source_rgb, GLenum destination_rgb,
                       GLenum source_alpha, GLenum destination_alpha)
{
    if (!check_factor(gl, source_rgb, true) || !check_factor(gl, destination_rgb, false) ||
        !check_factor(gl, source_alpha, true) || !check_factor(gl, destination_alpha, false))
        return;
    gl->color.source_rgb = source_rgb;
    gl->color.destination_rgb = destination_rgb;
    gl->color.source_alpha = source_alpha;
    gl->color.destination_alpha = destination_alpha;
}

static bool check_equation(ph_context *gl, GLenum equation)
{
    return PH_CHECK_ENUM(gl, equation, "a blend equation", GL_FUNC_ADD, GL_FUNC_SUBTRACT,
                         GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX);
}

void ph_set_blend_equation(ph_context *gl, GLenum rgb, GLenum alpha)
{
    if (!check_equation(gl, rgb) || !check_equation(gl, alpha))
        return;
    gl->color.equation = rgb;
    gl->color.alpha_equation = alpha;
}

void ph_set_logic_op(ph_context *gl, GLenum op)
{
    if (op >= GL_CLEAR && op <= GL_SET)
        gl->color.logic_op = op;
    else
        ph_bad_enum(gl, op, "a logical operation");
}
