/* A bad call sets the specified error and changes nothing. */
#include "scene.h"

#define REFUSED(error, call)                                                                       \
    do {                                                                                           \
        call;                                                                                      \
        assert_gl_error(error);                                                                    \
    } while (0)
#define BAD_ENUM(call) REFUSED(GL_INVALID_ENUM, call)
#define BAD_VALUE(call) REFUSED(GL_INVALID_VALUE, call)

enum { WRONG = 0x7777 };

TEST(wrong_enums_change_nothing)
{
    void (*const take_one[])(GLenum) = {
        glEnable,     glDisable,    glEnableClientState, glDisableClientState, glMatrixMode,
        glShadeModel, glCullFace,   glFrontFace,         glDepthFunc,          glBlendEquation,
        glLogicOp,    glDrawBuffer, glReadBuffer};
    for (size_t i = 0; i < COUNT(take_one); i++)
        BAD_ENUM(take_one[i](WRONG));
    BAD_ENUM(glHint(GL_FOG_MODE, GL_NICEST));
    BAD_ENUM(glHint(GL_FOG_HINT, WRONG));
    BAD_ENUM(glEnable(GL_FOG_MODE));
    BAD_ENUM(glEnable(GL_LIGHT0 + 8));
    BAD_ENUM(glEnableClientState(GL_FOG));
    BAD_ENUM(glClipPlane(GL_CLIP_PLANE0 + 8, DOUBLES(1, 2, 3, 4)));
    BAD_ENUM(glColorMaterial(GL_BACK, GL_SHININESS));
    BAD_ENUM(glColorMaterial(WRONG, GL_EMISSION));
    BAD_ENUM(glLightf(GL_LIGHT0 - 1, GL_SPOT_CUTOFF, 1));
    BAD_ENUM(glLightf(GL_LIGHT0, GL_SHININESS, 1));
    BAD_ENUM(glLightModeli(WRONG, 1));
    BAD_ENUM(glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, WRONG));
    BAD_ENUM(glFogi(WRONG, 1));
    BAD_ENUM(glFogi(GL_FOG_MODE, WRONG));
    BAD_ENUM(glFogi(GL_FOG_COORD_SRC, WRONG));
    BAD_ENUM(glPointParameterf(WRONG, 1));
    BAD_ENUM(glPolygonMode(GL_FRONT, WRONG));
    BAD_ENUM(glPolygonMode(WRONG, GL_LINE));
    BAD_ENUM(glAlphaFunc(WRONG, 1));
    BAD_ENUM(glStencilFunc(WRONG, 1, 1));
    BAD_ENUM(glStencilOp(GL_ZERO, GL_ZERO, WRONG));
    BAD_ENUM(glBlendFunc(GL_ZERO, WRONG));
    BAD_ENUM(glBlendFuncSeparate(GL_ZERO, GL_ONE, WRONG, GL_ONE));
#ifndef ON_MESA /* which allows these, some by later versions */
    BAD_ENUM(glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE));
    BAD_ENUM(glReadBuffer(GL_NONE));
    BAD_ENUM(glLightf(GL_LIGHT0, GL_POSITION, 1));
    BAD_ENUM(glLightModelf(GL_LIGHT_MODEL_AMBIENT, 1));
    BAD_ENUM(glFogf(GL_FOG_COLOR, 1));
    BAD_ENUM(glPointParameterf(GL_POINT_DISTANCE_ATTENUATION, 2));
#endif
    assert_initial_in(GL_ALL_ATTRIB_BITS);
}

TEST(wrong_queries_write_nothing)
{
    GLint integer = 7;
    GLdouble plane[4] = {7};
    BAD_ENUM(glGetIntegerv(WRONG, &integer));
    BAD_ENUM(glGetIntegerv(0, &integer));
    BAD_ENUM(glGetLightiv(GL_LIGHT0, WRONG, &integer));
    BAD_ENUM(glGetClipPlane(WRONG, plane));
    BAD_ENUM(assert_false(glIsEnabled(GL_DEPTH_WRITEMASK)));
    BAD_ENUM(assert_null(glGetString(WRONG)));
    assert_int_equal(integer, 7);
    assert_near(plane[0], 7, 0);
}

TEST(values_out_of_range_change_nothing)
{
    BAD_VALUE(glViewport(1, 1, -1, 1));
    BAD_VALUE(glScissor(1, 1, 1, INT32_MIN));
    BAD_VALUE(glPointSize(0));
    BAD_VALUE(glLineWidth(-1));
    BAD_VALUE(glFogf(GL_FOG_DENSITY, -1));
    BAD_VALUE(glPointParameterf(GL_POINT_SIZE_MIN, -1));
    BAD_VALUE(glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    BAD_VALUE(glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    BAD_VALUE(glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    BAD_VALUE(glClear(GL_COLOR_BUFFER_BIT | GL_CURRENT_BIT));
    BAD_VALUE(glOrtho(1, 1, 0, 1, 0, 1));
    BAD_VALUE(glOrtho(0, 1, 0, 1, 2, 2));
    BAD_VALUE(glFrustum(0, 1, 1, 1, 1, 2));
    BAD_VALUE(glFrustum(0, 1, 0, 1, 0, 2));
    BAD_VALUE(glFrustum(0, 1, 0, 1, 1, -2));
    assert_initial_in(GL_ALL_ATTRIB_BITS);
    assert_variable(GL_MODELVIEW_MATRIX, 16,
                    DOUBLES(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
}

TEST(buffers_that_the_context_lacks_cannot_be_chosen)
{
    REFUSED(GL_INVALID_OPERATION, glDrawBuffer(GL_FRONT_RIGHT));
    REFUSED(GL_INVALID_OPERATION, glDrawBuffer(GL_AUX0));
    REFUSED(GL_INVALID_OPERATION, glReadBuffer(GL_RIGHT));
    REFUSED(GL_NO_ERROR, glDrawBuffer(GL_FRONT_AND_BACK));
}

TEST(with_one_buffer_the_back_is_the_front)
{
    REFUSED(GL_NO_ERROR, glDrawBuffer(GL_NONE));
    REFUSED(GL_NO_ERROR, glDrawBuffer(GL_BACK));
    REFUSED(GL_NO_ERROR, glReadBuffer(GL_BACK_LEFT));
    cover_at(0);
    GLubyte red = 0;
    glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, &red);
    assert_int_equal(red, 255);
    assert_pixel(0, 0, 0xFFFFFFFF);
}

TEST(the_first_error_is_kept_until_it_is_read)
{
    glLineWidth(0);
    glEnable(WRONG);
    assert_gl_error(GL_INVALID_VALUE);
    assert_gl_error(GL_NO_ERROR);
}

TEST(state_cannot_change_between_begin_and_end)
{
    glBegin(GL_POINTS);
    change_every_variable();
    assert_int_equal(glGetError(), 0);
    glEnd();
    assert_gl_error(GL_INVALID_OPERATION);
    assert_initial_in(GL_ALL_ATTRIB_BITS);
}

TEST(a_list_raises_its_errors_when_it_is_called)
{
    glNewList(1, GL_COMPILE);
    glLightfv(GL_LIGHT0, WRONG, FLOATS(1, 1, 1, 1));
    glEndList();
    assert_gl_error(GL_NO_ERROR);
    BAD_ENUM(glCallList(1));
}

TEST(calls_with_no_context_are_ignored)
{
    fixture_close();
    change_every_variable();
    cover_at(0);
    glFinish();
    assert_null(glGetString(GL_VERSION));
    assert_int_equal(get_integer(GL_MAX_LIGHTS), -12345);
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    assert_initial_in(GL_ALL_ATTRIB_BITS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(wrong_enums_change_nothing),
        gl_test(wrong_queries_write_nothing),
        gl_test(values_out_of_range_change_nothing),
        gl_test(buffers_that_the_context_lacks_cannot_be_chosen),
        gl_test(with_one_buffer_the_back_is_the_front),
        gl_test(the_first_error_is_kept_until_it_is_read),
        gl_test(state_cannot_change_between_begin_and_end),
        gl_test(a_list_raises_its_errors_when_it_is_called),
        gl_test(calls_with_no_context_are_ignored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
