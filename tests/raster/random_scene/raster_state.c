#include "raster/random_scene/parts.h"

#include <GL/osmesa.h>

bool fills_polygons(void)
{
    GLint modes[2];
    glGetIntegerv(GL_POLYGON_MODE, modes);
    return modes[0] == GL_FILL && modes[1] == GL_FILL;
}

void set_rasterization(void)
{
    if (maybe_enable(GL_CULL_FACE, 0.25F))
        glCullFace(ONE_OF(GL_FRONT, GL_BACK));
    glFrontFace(ONE_OF(GL_CW, GL_CCW));
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    if (chance(0.25F)) {
        const GLenum face = ONE_OF(GL_FRONT, GL_BACK, GL_FRONT_AND_BACK);
        glPolygonMode(face, ONE_OF(GL_LINE, GL_LINE, GL_POINT));
    }
    glPointSize(chance(0.6F) ? (float)random_int(&source, 1, 7) : 1);
    glLineWidth(chance(0.3F) ? (float)random_int(&source, 1, 3) : 1);
    const bool any_state_goes = fills_polygons() || !recipe.comparable;
    /* Mesa crashes on stippled polygons of which only one face is filled. */
    if (maybe_enable(GL_POLYGON_STIPPLE, any_state_goes ? 0.1F : 0)) {
        GLubyte pattern[128];
        for (int i = 0; i < 128; i++)
            pattern[i] = (GLubyte)random_bits(&source);
        glPolygonStipple(pattern);
    }
    const GLenum wild[] = {GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH, GL_LINE_STIPPLE,
                           GL_POLYGON_OFFSET_LINE};
    for (int i = 0; i < 5; i++)
        maybe_enable(wild[i], recipe.comparable ? 0 : 0.12F);
    glLineStipple(2, (GLushort)random_bits(&source));
    /* Mesa offsets all the polygons of a block if the first is filled. */
    const bool is_offset = maybe_enable(GL_POLYGON_OFFSET_FILL, any_state_goes ? 0.12F : 0);
    /* Mesa clamps an offset depth at the vertices, not at each fragment. */
    if (is_offset && recipe.comparable)
        glDepthRange(0.3, 0.7);
    glPolygonOffset(between(-2, 2), 100);
}

static GLenum blend_factor(void)
{
    return ONE_OF(GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_DST_COLOR,
                  GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA,
                  GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                  GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
}

static GLenum blend_equation(void)
{
    return ONE_OF(GL_FUNC_ADD, GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN,
                  GL_MAX);
}

static void set_blending(void)
{
    GLenum factors[4] = {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_SRC_ALPHA,
                         GL_ONE_MINUS_SRC_ALPHA};
    const bool unusual = chance(0.6F);
    for (int i = 0; unusual && i < 4; i++)
        factors[i] = i == 0 && chance(0.1F) ? GL_SRC_ALPHA_SATURATE : blend_factor();
    glBlendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
    const GLenum equation = unusual ? blend_equation() : GL_FUNC_ADD;
    glBlendEquation(equation);
    if (unusual && chance(0.3F))
        ((PFNGLBLENDEQUATIONSEPARATEEXTPROC)OSMesaGetProcAddress("glBlendEquationSeparateEXT"))(
            equation, blend_equation());
    const GLfloat *color = four_between(0, 1);
    glBlendColor(color[0], color[1], color[2], color[3]);
}

bool sums_colors(void)
{
    GLint control;
    glGetIntegerv(GL_LIGHT_MODEL_COLOR_CONTROL, &control);
    return control == GL_SEPARATE_SPECULAR_COLOR || glIsEnabled(GL_COLOR_SUM);
}

void set_fragment_operations(bool has_mipmaps)
{
    /* Mesa does not clamp the sum of the two colours before it fogs it. */
    if (maybe_enable(GL_FOG, recipe.comparable && sums_colors() ? 0 : 0.2F)) {
        glFogi(GL_FOG_MODE, (GLint)ONE_OF(GL_LINEAR, GL_EXP, GL_EXP2));
        glFogi(GL_FOG_COORD_SRC, (GLint)ONE_OF(GL_FRAGMENT_DEPTH, GL_FRAGMENT_DEPTH, GL_FOG_COORD));
        glFogf(GL_FOG_DENSITY, between(0, 0.6F));
        glFogf(GL_FOG_START, between(0, 2));
        glFogf(GL_FOG_END, between(3, 6));
        glFogfv(GL_FOG_COLOR, four_between(0, 1));
    }
    /* The level of detail may be approximate, and the alpha test would magnify that. */
    if (maybe_enable(GL_ALPHA_TEST, recipe.comparable && has_mipmaps ? 0 : 0.14F)) {
        const GLenum func = recipe.comparable ? ONE_OF(GL_LESS, GL_GREATER, GL_LEQUAL, GL_GEQUAL)
                                              : GL_NEVER + (GLenum)random_int(&source, 0, 7);
        glAlphaFunc(func, between(0.1F, 0.9F));
    }
    if (maybe_enable(GL_DEPTH_TEST, 0.6F))
        glDepthFunc(chance(0.7F) ? ONE_OF(GL_LESS, GL_LEQUAL)
                                 : GL_NEVER + (GLenum)random_int(&source, 0, 7));
    glDepthMask(!chance(0.15F));
    if (maybe_enable(GL_STENCIL_TEST, 0.15F)) {
        GLenum operations[3];
        for (int i = 0; i < 3; i++)
            operations[i] = ONE_OF(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT,
                                   GL_INCR_WRAP, GL_DECR_WRAP);
        glStencilOp(operations[0], operations[1], operations[2]);
        const uint32_t bits = random_bits(&source);
        glStencilFunc(GL_NEVER + (bits & 7), (GLint)(bits >> 3 & 3),
                      bits >> 5 & 1 ? 255 : bits >> 8 & 255);
        glStencilMask(bits >> 6 & 1 ? 255 : bits >> 16 & 255);
    }
    if (maybe_enable(GL_BLEND, 0.3F))
        set_blending();
    if (maybe_enable(GL_COLOR_LOGIC_OP, 0.06F))
        glLogicOp(recipe.comparable
                      ? ONE_OF(GL_CLEAR, GL_SET, GL_COPY, GL_COPY_INVERTED, GL_NOOP, GL_INVERT)
                      : GL_CLEAR + (GLenum)random_int(&source, 0, 15));
    const uint32_t mask = chance(0.1F) ? random_bits(&source) : 15;
    glColorMask(mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3 & 1);
}
