/* Each piece of state reaches the pixels: from the next primitive on, not for those before it, and
 * no longer once it is popped. */
#include "scene.h"

#include <GL/osmesa.h>

#define WHITE 0xFFFFFFFF
#define GROUND 0x20406080 /* what the buffer is cleared to */
#define PAINT 0xCC6633FF

enum { MIDDLE = FIXTURE_SIZE / 2, ALL = FIXTURE_SIZE * FIXTURE_SIZE };

static void start(void)
{
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    glClearColor(0x20 / 255.0F, 0x40 / 255.0F, 0x60 / 255.0F, 0x80 / 255.0F);
    glClearDepth(0.75);
    glColor3ub(0xCC, 0x66, 0x33);
}

static void clear(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

static void (*shape)(void);

static void quad(void)
{
    cover_at(0);
}

static uint32_t middle_after_drawing(void)
{
    clear();
    shape();
    return fixture_pixel(MIDDLE, MIDDLE);
}

static void assert_popped_to(uint32_t color)
{
#ifdef ON_MESA /* which does not restore clip planes or GL_COLOR_SUM */
    (void)color;
#else
    assert_int_equal(middle_after_drawing(), color);
#endif
}

/* `change` is the last thing to happen between a primitive that must not show it and one that
 * must. Tests build on each other, so the change stays. */
#define CHANGES_TO(color, change)                                                                  \
    do {                                                                                           \
        const uint32_t before = middle_after_drawing();                                            \
        assert_int_not_equal(before, color);                                                       \
        glPushAttrib(GL_ALL_ATTRIB_BITS);                                                          \
        clear();                                                                                   \
        shape();                                                                                   \
        change;                                                                                    \
        assert_pixel(MIDDLE, MIDDLE, before);                                                      \
        glPopAttrib();                                                                             \
        assert_popped_to(before);                                                                  \
        clear();                                                                                   \
        change;                                                                                    \
        shape();                                                                                   \
        assert_pixel_near(MIDDLE, MIDDLE, color, 1);                                               \
        assert_gl_error(GL_NO_ERROR);                                                              \
    } while (0)

static void start_with(void (*draw)(void))
{
    start();
    shape = draw;
}

TEST(culling_and_polygon_modes_take_effect)
{
    start_with(quad);
    glCullFace(GL_FRONT);
    CHANGES_TO(GROUND, glEnable(GL_CULL_FACE));
    CHANGES_TO(PAINT, glFrontFace(GL_CW));
    CHANGES_TO(GROUND, glPolygonMode(GL_BACK, GL_POINT));
    CHANGES_TO(PAINT, glPolygonMode(GL_FRONT_AND_BACK, GL_FILL));
    CHANGES_TO(GROUND, glCullFace(GL_FRONT_AND_BACK));
}

TEST(clip_planes_and_the_viewport_take_effect)
{
    start_with(quad);
    glClipPlane(GL_CLIP_PLANE4, DOUBLES(1, 0, 0, -0.5));
    CHANGES_TO(GROUND, glEnable(GL_CLIP_PLANE4));
    CHANGES_TO(PAINT, glClipPlane(GL_CLIP_PLANE4, DOUBLES(1, 0, 0, 0.5)));
    CHANGES_TO(GROUND, glViewport(-5, -5, 20, 20));
}

TEST(depth_state_takes_effect)
{
    start_with(quad);
    glDepthFunc(GL_GREATER);
    CHANGES_TO(GROUND, glEnable(GL_DEPTH_TEST));
    CHANGES_TO(PAINT, glDepthRange(0.8, 1));
    CHANGES_TO(GROUND, glDepthFunc(GL_LESS));
    glPolygonOffset(0, -(1 << 23));
    CHANGES_TO(PAINT, glEnable(GL_POLYGON_OFFSET_FILL));
    CHANGES_TO(GROUND, glPolygonOffset(0, 0));
}

TEST(alpha_and_stencil_tests_take_effect)
{
    start_with(quad);
    glAlphaFunc(GL_LESS, 0.5F);
    CHANGES_TO(GROUND, glEnable(GL_ALPHA_TEST));
    CHANGES_TO(PAINT, glAlphaFunc(GL_EQUAL, 1));
    glStencilFunc(GL_EQUAL, 4, 0xFF);
    CHANGES_TO(GROUND, glEnable(GL_STENCIL_TEST));
    CHANGES_TO(PAINT, glStencilFunc(GL_EQUAL, 4, 3));
}

TEST(blending_and_logic_take_effect)
{
    const PFNGLBLENDEQUATIONSEPARATEEXTPROC separate_equations =
        (PFNGLBLENDEQUATIONSEPARATEEXTPROC)OSMesaGetProcAddress("glBlendEquationSeparateEXT");
    start_with(quad);
    glBlendFunc(GL_ONE, GL_ONE);
    CHANGES_TO(0xECA693FF, glEnable(GL_BLEND));
    CHANGES_TO(0xAC26007F, glBlendEquation(GL_FUNC_SUBTRACT));
    CHANGES_TO(0xAC2600FF, separate_equations(GL_FUNC_SUBTRACT, GL_MAX));
    CHANGES_TO(0x2040337F, separate_equations(GL_MIN, GL_FUNC_SUBTRACT));
    CHANGES_TO(0xAC26007F, glBlendEquation(GL_FUNC_SUBTRACT));
    CHANGES_TO(0x00000000, glBlendFunc(GL_CONSTANT_COLOR, GL_ZERO));
    CHANGES_TO(0xCC0033FF, glBlendColor(1, 0, 1, 1));
    CHANGES_TO(PAINT, glEnable(GL_COLOR_LOGIC_OP));
    CHANGES_TO(PAINT ^ GROUND, glLogicOp(GL_XOR));
}

TEST(fog_and_the_colour_sum_take_effect)
{
    start_with(quad);
    glSecondaryColor3ub(0x11, 0x22, 0x33);
    CHANGES_TO(0xDD8866FF, glEnable(GL_COLOR_SUM));
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_START, -1);
    glFogf(GL_FOG_END, 0);
    CHANGES_TO(0x000000FF, glEnable(GL_FOG));
    CHANGES_TO(0x00FF00FF, glFogfv(GL_FOG_COLOR, FLOATS(0, 1, 0, 0)));
    CHANGES_TO(0x6FC333FF, glFogf(GL_FOG_END, 1));
    glFogCoordf(5);
    middle_after_drawing();
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    assert_int_equal(middle_after_drawing(), 0x00FF00FF);
}

TEST(lighting_takes_effect)
{
    start_with(quad);
    CHANGES_TO(0x0A0A0AFF, glEnable(GL_LIGHTING));
    CHANGES_TO(0x000000FF, glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1)));
    CHANGES_TO(0xCCCCCCFF, glEnable(GL_LIGHT0));
    CHANGES_TO(0xCC00CCFF, glLightfv(GL_LIGHT0, GL_DIFFUSE, FLOATS(1, 0, 1, 1)));
    glNormal3f(0, 0, 0.5F);
    CHANGES_TO(0xCC00CCFF, glEnable(GL_NORMALIZE));
    CHANGES_TO(0xCC0033FF, glEnable(GL_COLOR_MATERIAL));
    glFrontFace(GL_CW);
    CHANGES_TO(0x000000FF, glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1));
    CHANGES_TO(PAINT, glColorMaterial(GL_BACK, GL_EMISSION));
}

#ifndef ON_MESA /* which loses the first colour */
TEST(a_material_keeps_the_last_colour_that_it_followed)
{
    glEnable(GL_COLOR_MATERIAL);
    glColor4f(1, 0, 0, 1);
    glColorMaterial(GL_FRONT, GL_SPECULAR);
    glColor4f(0, 1, 0, 1);
    glDisable(GL_COLOR_MATERIAL);
    glColor4f(0, 0, 1, 1);
    GLfloat color[4];
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, color);
    assert_memory_equal(color, FLOATS(1, 0, 0, 1), sizeof color);
    glGetMaterialfv(GL_FRONT, GL_SPECULAR, color);
    assert_memory_equal(color, FLOATS(0, 1, 0, 1), sizeof color);
}
#endif

/* Three pixels above the middle one. The last vertex is white. */
static void point_and_line(GLenum mode)
{
    const float y = 3.5F / MIDDLE;
    glBegin(mode);
    glColor3ub(0xCC, 0x66, 0x33);
    glVertex2f(0.49F / MIDDLE, y);
    glColor3f(1, 1, 1);
    glVertex2f(1, y);
    glEnd();
}

static void points(void)
{
    point_and_line(GL_POINTS);
}

static void line(void)
{
    point_and_line(GL_LINES);
}

TEST(point_and_line_state_takes_effect)
{
    start_with(points);
    CHANGES_TO(PAINT, glPointSize(9));
    CHANGES_TO(GROUND, glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, FLOATS(81, 0, 0)));
    CHANGES_TO(PAINT, glPointParameterf(GL_POINT_SIZE_MIN, 9));

    start_with(line);
    CHANGES_TO(PAINT, glLineWidth(9));
    CHANGES_TO(WHITE, glShadeModel(GL_FLAT));
    glLineStipple(8, 0xFFFE);
    CHANGES_TO(GROUND, glEnable(GL_LINE_STIPPLE));
    CHANGES_TO(WHITE, glLineStipple(8, 1));
}

TEST(masks_and_the_scissor_hold_for_drawing_and_for_clears)
{
    for (int drawing = 0; drawing < 2; drawing++) {
        start();
        clear();
        glClearColor(1, 1, 1, 1);
        glColor3f(1, 1, 1);
        glColorMask(1, 0, 0, 1);
        glScissor(-3, 60, 10, INT32_MAX - 60);
        glEnable(GL_SCISSOR_TEST);
        (drawing ? quad : clear)();
        assert_int_equal(fixture_count_pixels(0xFF4060FF), 7 * 4);
        assert_pixel(6, 60, 0xFF4060FF);
        glDisable(GL_SCISSOR_TEST);
        glDrawBuffer(GL_NONE);
        (drawing ? quad : clear)();
        assert_int_equal(fixture_count_pixels(GROUND), ALL - 7 * 4);
    }
}

TEST(depth_and_stencil_clears_obey_their_masks)
{
    GLfloat depth;
    GLubyte stencil;
    glClearDepth(0.25);
    glClearStencil(0x1A5);
    glStencilMask(0x0F);
    clear();
    glClearDepth(0.5);
    glDepthMask(GL_FALSE);
    clear();
    glReadPixels(1, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    glReadPixels(1, 1, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    assert_near(depth, 0.25, 1e-7);
    assert_int_equal(stencil, 5);

    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INVERT);
    quad();
    glReadPixels(1, 1, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    assert_int_equal(stencil, 10);
}

TEST(the_accumulation_buffer_clears_inside_the_scissor)
{
    glClear(GL_ACCUM_BUFFER_BIT);
    glClearAccum(0.5F, 0.1F, -1, 0.5F);
    glScissor(2, 3, 4, 5);
    glEnable(GL_SCISSOR_TEST);
    glClear(GL_ACCUM_BUFFER_BIT);
    glDisable(GL_SCISSOR_TEST);
    glAccum(GL_RETURN, 2);
    assert_pixel(2, 3, 0xFF3300FF);
    assert_int_equal(fixture_count_pixels(0), ALL - 4 * 5);
}

TEST(a_clear_changes_no_pixel_during_selection)
{
    GLuint hits[4];
    glSelectBuffer(4, hits);
    glRenderMode(GL_SELECT);
    glClearColor(1, 1, 1, 1);
    clear();
    glRenderMode(GL_RENDER);
    assert_int_equal(fixture_count_pixels(0), ALL);
}

TEST(each_primitive_keeps_the_matrices_that_it_was_given_under)
{
    const GLenum modes[] = {GL_MODELVIEW, GL_PROJECTION};
    for (size_t i = 0; i < COUNT(modes); i++) {
        fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
        glMatrixMode(modes[i]);
        glScalef(0.25F, 0.25F, 1);
        glPushMatrix();
        glTranslatef(2, 0, 0);
        quad();
        glTranslatef(0, 2, 0);
        quad();
        glPopMatrix();
        quad();
        glLoadIdentity();
        assert_int_equal(fixture_count_pixels(WHITE), 3 * 16 * 16);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(culling_and_polygon_modes_take_effect),
        gl_test(clip_planes_and_the_viewport_take_effect),
        gl_test(depth_state_takes_effect),
        gl_test(alpha_and_stencil_tests_take_effect),
        gl_test(blending_and_logic_take_effect),
        gl_test(fog_and_the_colour_sum_take_effect),
        gl_test(lighting_takes_effect),
#ifndef ON_MESA /* which loses the first colour */
        gl_test(a_material_keeps_the_last_colour_that_it_followed),
#endif
        gl_test(point_and_line_state_takes_effect),
        gl_test(masks_and_the_scissor_hold_for_drawing_and_for_clears),
        gl_test(depth_and_stencil_clears_obey_their_masks),
        gl_test(the_accumulation_buffer_clears_inside_the_scissor),
        gl_test(a_clear_changes_no_pixel_during_selection),
        gl_test(each_primitive_keeps_the_matrices_that_it_was_given_under),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
