#include "scene.h"

#include <math.h>

/* clang-format off */
#define ONE(name, groups, initial, changed) {#name, name, groups, 1, {initial}, {changed}}
#define OFF(name, groups) {#name, name, (groups) | GL_ENABLE_BIT, 1, {0}, {1}}
#define ON(name, groups) {#name, name, (groups) | GL_ENABLE_BIT, 1, {1}, {0}}
#define HINT(name) {#name, name, GL_HINT_BIT, 1, {GL_DONT_CARE}, {GL_NICEST}}

const variable variables[] = {
    ONE(GL_MATRIX_MODE, GL_TRANSFORM_BIT, GL_MODELVIEW, GL_PROJECTION),
    OFF(GL_NORMALIZE, GL_TRANSFORM_BIT), OFF(GL_RESCALE_NORMAL, GL_TRANSFORM_BIT),
    OFF(GL_CLIP_PLANE0, GL_TRANSFORM_BIT), OFF(GL_CLIP_PLANE5, GL_TRANSFORM_BIT),
    {"GL_VIEWPORT", GL_VIEWPORT, GL_VIEWPORT_BIT, 4, {0, 0, FIXTURE_SIZE, FIXTURE_SIZE}, {-1, 2, 3, 4}},
    {"GL_DEPTH_RANGE", GL_DEPTH_RANGE, GL_VIEWPORT_BIT, 2, {0, 1}, {0.75, 0.25}},

    OFF(GL_LIGHTING, GL_LIGHTING_BIT), OFF(GL_COLOR_MATERIAL, GL_LIGHTING_BIT),
    ONE(GL_SHADE_MODEL, GL_LIGHTING_BIT, GL_SMOOTH, GL_FLAT),
    ONE(GL_COLOR_MATERIAL_FACE, GL_LIGHTING_BIT, GL_FRONT_AND_BACK, GL_BACK),
    ONE(GL_COLOR_MATERIAL_PARAMETER, GL_LIGHTING_BIT, GL_AMBIENT_AND_DIFFUSE, GL_EMISSION),
    {"GL_LIGHT_MODEL_AMBIENT", GL_LIGHT_MODEL_AMBIENT, GL_LIGHTING_BIT, 4, {0.2, 0.2, 0.2, 1}, {2, -1, 0.5, 0}},
    ONE(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHTING_BIT, 0, 1),
    ONE(GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHTING_BIT, 0, 1),
    ONE(GL_LIGHT_MODEL_COLOR_CONTROL, GL_LIGHTING_BIT, GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR),

    OFF(GL_FOG, GL_FOG_BIT),
    ONE(GL_FOG_MODE, GL_FOG_BIT, GL_EXP, GL_LINEAR),
    ONE(GL_FOG_DENSITY, GL_FOG_BIT, 1, 0.5), ONE(GL_FOG_INDEX, GL_FOG_BIT, 0, 3),
    ONE(GL_FOG_START, GL_FOG_BIT, 0, -2), ONE(GL_FOG_END, GL_FOG_BIT, 1, 9),
    {"GL_FOG_COLOR", GL_FOG_COLOR, GL_FOG_BIT, 4, {0}, {1, 0, 0.5, 0.25}},
#ifndef ON_MESA /* which does not restore these */
    OFF(GL_LIGHT0, GL_LIGHTING_BIT), OFF(GL_LIGHT7, GL_LIGHTING_BIT),
    HINT(GL_GENERATE_MIPMAP_HINT),
    OFF(GL_COLOR_SUM, GL_FOG_BIT),
    ONE(GL_FOG_COORD_SRC, GL_FOG_BIT, GL_FRAGMENT_DEPTH, GL_FOG_COORD),
    OFF(GL_POINT_SPRITE_ARB, GL_POINT_BIT),
#endif

    OFF(GL_POINT_SMOOTH, GL_POINT_BIT),
    ONE(GL_POINT_SIZE, GL_POINT_BIT, 1, 2.5), ONE(GL_POINT_SIZE_MIN, GL_POINT_BIT, 0, 2),
    ONE(GL_POINT_SIZE_MAX, GL_POINT_BIT, 255, 7),
    ONE(GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_BIT, 1, 3),
    {"GL_POINT_DISTANCE_ATTENUATION", GL_POINT_DISTANCE_ATTENUATION, GL_POINT_BIT, 3, {1, 0, 0}, {4, 5, 6}},

    OFF(GL_LINE_SMOOTH, GL_LINE_BIT), OFF(GL_LINE_STIPPLE, GL_LINE_BIT),
    ONE(GL_LINE_WIDTH, GL_LINE_BIT, 1, 3.5),
    ONE(GL_LINE_STIPPLE_PATTERN, GL_LINE_BIT, 0xFFFF, 0xF00D),
    ONE(GL_LINE_STIPPLE_REPEAT, GL_LINE_BIT, 1, 256),

    OFF(GL_CULL_FACE, GL_POLYGON_BIT), OFF(GL_POLYGON_SMOOTH, GL_POLYGON_BIT),
    OFF(GL_POLYGON_STIPPLE, GL_POLYGON_BIT), OFF(GL_POLYGON_OFFSET_POINT, GL_POLYGON_BIT),
    OFF(GL_POLYGON_OFFSET_LINE, GL_POLYGON_BIT), OFF(GL_POLYGON_OFFSET_FILL, GL_POLYGON_BIT),
    ONE(GL_CULL_FACE_MODE, GL_POLYGON_BIT, GL_BACK, GL_FRONT),
    ONE(GL_FRONT_FACE, GL_POLYGON_BIT, GL_CCW, GL_CW),
    {"GL_POLYGON_MODE", GL_POLYGON_MODE, GL_POLYGON_BIT, 2, {GL_FILL, GL_FILL}, {GL_LINE, GL_POINT}},
    ONE(GL_POLYGON_OFFSET_FACTOR, GL_POLYGON_BIT, 0, -1.5),
    ONE(GL_POLYGON_OFFSET_UNITS, GL_POLYGON_BIT, 0, 2),

    ON(GL_MULTISAMPLE, GL_MULTISAMPLE_BIT), OFF(GL_SAMPLE_COVERAGE, GL_MULTISAMPLE_BIT),
    OFF(GL_SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT),
    OFF(GL_SAMPLE_ALPHA_TO_ONE, GL_MULTISAMPLE_BIT),
    ONE(GL_SAMPLE_COVERAGE_VALUE, GL_MULTISAMPLE_BIT, 1, 0),
    ONE(GL_SAMPLE_COVERAGE_INVERT, GL_MULTISAMPLE_BIT, 0, 1),

    OFF(GL_SCISSOR_TEST, GL_SCISSOR_BIT),
    {"GL_SCISSOR_BOX", GL_SCISSOR_BOX, GL_SCISSOR_BIT, 4, {0, 0, FIXTURE_SIZE, FIXTURE_SIZE}, {5, -6, 7, 8}},

    OFF(GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT),
    ONE(GL_STENCIL_FUNC, GL_STENCIL_BUFFER_BIT, GL_ALWAYS, GL_EQUAL),
    ONE(GL_STENCIL_REF, GL_STENCIL_BUFFER_BIT, 0, 255),
    ONE(GL_STENCIL_FAIL, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_ZERO),
    ONE(GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_INCR_WRAP),
    ONE(GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_BUFFER_BIT, GL_KEEP, GL_INVERT),
    ONE(GL_STENCIL_CLEAR_VALUE, GL_STENCIL_BUFFER_BIT, 0, 9),
#ifndef ON_MESA /* whose masks start with eight bits */
    ONE(GL_STENCIL_VALUE_MASK, GL_STENCIL_BUFFER_BIT, UINT32_MAX, 12),
    ONE(GL_STENCIL_WRITEMASK, GL_STENCIL_BUFFER_BIT, UINT32_MAX, 13),
    ONE(GL_INDEX_WRITEMASK, GL_COLOR_BUFFER_BIT, UINT32_MAX, 14),
#endif

    OFF(GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT),
    ONE(GL_DEPTH_FUNC, GL_DEPTH_BUFFER_BIT, GL_LESS, GL_GEQUAL),
    ONE(GL_DEPTH_WRITEMASK, GL_DEPTH_BUFFER_BIT, 1, 0),
    ONE(GL_DEPTH_CLEAR_VALUE, GL_DEPTH_BUFFER_BIT, 1, 0),

    OFF(GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT), OFF(GL_BLEND, GL_COLOR_BUFFER_BIT),
    OFF(GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT), OFF(GL_INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT),
    ON(GL_DITHER, GL_COLOR_BUFFER_BIT),
    ONE(GL_ALPHA_TEST_FUNC, GL_COLOR_BUFFER_BIT, GL_ALWAYS, GL_GREATER),
    ONE(GL_ALPHA_TEST_REF, GL_COLOR_BUFFER_BIT, 0, 1),
    ONE(GL_BLEND_SRC, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_ALPHA_SATURATE),
    ONE(GL_BLEND_DST, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_DST_COLOR),
    ONE(GL_BLEND_SRC_RGB, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_ALPHA_SATURATE),
    ONE(GL_BLEND_DST_RGB, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_DST_COLOR),
    ONE(GL_BLEND_SRC_ALPHA, GL_COLOR_BUFFER_BIT, GL_ONE, GL_SRC_COLOR),
    ONE(GL_BLEND_DST_ALPHA, GL_COLOR_BUFFER_BIT, GL_ZERO, GL_CONSTANT_ALPHA),
    ONE(GL_BLEND_EQUATION, GL_COLOR_BUFFER_BIT, GL_FUNC_ADD, GL_MAX),
    ONE(GL_BLEND_EQUATION_ALPHA_EXT, GL_COLOR_BUFFER_BIT, GL_FUNC_ADD, GL_MAX),
    {"GL_BLEND_COLOR", GL_BLEND_COLOR, GL_COLOR_BUFFER_BIT, 4, {0}, {1, 0, 0.5, 0.25}},
    ONE(GL_LOGIC_OP_MODE, GL_COLOR_BUFFER_BIT, GL_COPY, GL_XOR),
    ONE(GL_DRAW_BUFFER, GL_COLOR_BUFFER_BIT, GL_FRONT, GL_NONE),
    ONE(GL_READ_BUFFER, GL_PIXEL_MODE_BIT, GL_FRONT, GL_FRONT_LEFT),
    {"GL_COLOR_WRITEMASK", GL_COLOR_WRITEMASK, GL_COLOR_BUFFER_BIT, 4, {1, 1, 1, 1}, {0, 1, 0, 1}},
    {"GL_COLOR_CLEAR_VALUE", GL_COLOR_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, 4, {0}, {1, 0, 0.5, 0.25}},
#ifndef ON_MESA /* which garbles it in a list */
    ONE(GL_INDEX_CLEAR_VALUE, GL_COLOR_BUFFER_BIT, 0, 6),
#endif
    {"GL_ACCUM_CLEAR_VALUE", GL_ACCUM_CLEAR_VALUE, GL_ACCUM_BUFFER_BIT, 4, {0}, {1, -1, 0.5, 0.25}},

    HINT(GL_PERSPECTIVE_CORRECTION_HINT), HINT(GL_POINT_SMOOTH_HINT), HINT(GL_LINE_SMOOTH_HINT),
    HINT(GL_POLYGON_SMOOTH_HINT), HINT(GL_FOG_HINT), HINT(GL_TEXTURE_COMPRESSION_HINT),
};
/* clang-format on */
const size_t variable_count = COUNT(variables);

/* Many of the arguments are out of range, to be clamped. */
void change_every_variable(void)
{
    for (const variable *v = variables; v < variables + variable_count; v++) {
        if (v->groups & GL_ENABLE_BIT)
            (v->changed[0] != 0 ? glEnable : glDisable)(v->name);
        if (v->groups == GL_HINT_BIT)
            glHint(v->name, GL_NICEST);
    }
    glMatrixMode(GL_PROJECTION);
    glViewport(-1, 2, 3, 4);
    glDepthRange(0.75, 0.25);
    glShadeModel(GL_FLAT);
    glColorMaterial(GL_BACK, GL_EMISSION);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(2, -1, 0.5F, 0));
    glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 0.25F);
    glLightModeliv(GL_LIGHT_MODEL_TWO_SIDE, INTS(-7));
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    glFogf(GL_FOG_MODE, GL_LINEAR);
    glFogfv(GL_FOG_DENSITY, FLOATS(0.5F));
    glFogi(GL_FOG_INDEX, 3);
    glFogiv(GL_FOG_START, INTS(-2));
    glFogf(GL_FOG_END, 9);
    glFogfv(GL_FOG_COLOR, FLOATS(2, -1, 0.5F, 0.25F));
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glPointSize(2.5F);
    glPointParameteri(GL_POINT_SIZE_MIN, 2);
    glPointParameterf(GL_POINT_SIZE_MAX, 7);
    glPointParameteriv(GL_POINT_FADE_THRESHOLD_SIZE, INTS(3));
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(4, 5, 6));
    glLineWidth(3.5F);
    glLineStipple(1000, 0xF00D);
    glCullFace(GL_FRONT);
    glFrontFace(GL_CW);
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);
    glPolygonOffset(-1.5F, 2);
    glSampleCoverage(-3, GL_TRUE);
    glScissor(5, -6, 7, 8);
    glStencilFunc(GL_EQUAL, 1000, 12);
    glStencilOp(GL_ZERO, GL_INCR_WRAP, GL_INVERT);
    glStencilMask(13);
    glClearStencil(9);
    glDepthFunc(GL_GEQUAL);
    glDepthMask(GL_FALSE);
    glClearDepth(-4);
    glAlphaFunc(GL_GREATER, 3);
    glBlendFuncSeparate(GL_SRC_ALPHA_SATURATE, GL_DST_COLOR, GL_SRC_COLOR, GL_CONSTANT_ALPHA);
    glBlendEquation(GL_MAX);
    glBlendColor(2, -1, 0.5F, 0.25F);
    glLogicOp(GL_XOR);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_FRONT_LEFT);
    glColorMask(0, 2, 0, 1);
    glIndexMask(14);
    glClearColor(2, -1, 0.5F, 0.25F);
    glClearIndex(6);
    glClearAccum(2, -2, 0.5F, 0.25F);
}

static void check_variable(const char *label, GLenum name, int count, const double *expected)
{
    const double untouched = 12345;
    double values[17];
    values[count] = untouched;
    glGetDoublev(name, values);
    assert_gl_error(GL_NO_ERROR);
    assert_near(values[count], untouched, 0);
    for (int i = 0; i < count; i++)
        if (!(fabs(values[i] - expected[i]) < 1e-6))
            fail_msg("%s[%d] is %g, not %g", label, i, values[i], expected[i]);
}

void assert_initial_in(GLbitfield restored)
{
    for (const variable *v = variables; v < variables + variable_count; v++)
        check_variable(v->label, v->name, v->count, v->groups & restored ? v->initial : v->changed);
}

void assert_variable(GLenum name, int count, const double *expected)
{
    check_variable("the variable", name, count, expected);
}

GLint get_integer(GLenum name)
{
    GLint values[16] = {-12345};
    glGetIntegerv(name, values);
    return values[0];
}

void cover_at(float z)
{
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, z);
    glVertex3f(1, -1, z);
    glVertex3f(1, 1, z);
    glVertex3f(-1, 1, z);
    glEnd();
}
