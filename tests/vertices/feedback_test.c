/* Feedback: OpenGL 1.5, section 5.3. */
#include <string.h>

#include "probe.h"

enum { VALUES = 64 };
static GLfloat values[VALUES];

static void start_feedback(GLsizei size, GLenum type)
{
    memset(values, 0, sizeof values);
    fixture_use_window_coordinates();
    glFeedbackBuffer(size, type, values);
    glRenderMode(GL_FEEDBACK);
}

static GLint feed_back_point(GLenum type)
{
    start_feedback(VALUES, type);
    glColor4f(0.2F, 0.4F, 0.6F, 0.8F);
    glTexCoord4f(5, 6, 7, 8);
    glBegin(GL_POINTS);
    glVertex4f(20, 40, 1, 2);
    glEnd();
    return glRenderMode(GL_RENDER);
}

static void each_type_has_its_own_values(void **state)
{
    (void)state;
    assert_int_equal(feed_back_point(GL_2D), 3);
    assert_floats(values, GL_POINT_TOKEN, 10, 20);
    assert_int_equal(feed_back_point(GL_3D), 4);
    assert_floats(values, GL_POINT_TOKEN, 10, 20, 0.75);
    assert_int_equal(feed_back_point(GL_3D_COLOR), 8);
    assert_floats(values + 3, 0.75, 0.2, 0.4, 0.6, 0.8);
    assert_int_equal(feed_back_point(GL_3D_COLOR_TEXTURE), 12);
    assert_floats(values + 7, 0.8, 5, 6, 7, 8);
    assert_int_equal(feed_back_point(GL_4D_COLOR_TEXTURE), 13);
    assert_floats(values + 3, 0.75, 2, 0.2, 0.4, 0.6, 0.8, 5, 6, 7, 8);
    assert_int_equal(get_integer(GL_FEEDBACK_BUFFER_TYPE), GL_4D_COLOR_TEXTURE);
    assert_int_equal(get_integer(GL_FEEDBACK_BUFFER_SIZE), VALUES);
    assert_int_equal(fixture_count_pixels(0), FIXTURE_SIZE * FIXTURE_SIZE);
}

#ifndef ON_MESA /* which misses restarts */
static void lines_tell_where_the_stipple_restarts(void **state)
{
    (void)state;
    glLineStipple(1, 0x0F0F);
    glEnable(GL_LINE_STIPPLE);
    probe_start();
    for (int block = 0; block < 3; block++) {
        glBegin(block < 2 ? GL_LINE_STRIP : GL_LINES);
        for (int i = 1; i <= 3 + block / 2; i++)
            glVertex2i(i * 10, i * i);
        glEnd();
    }
    static const GLenum tokens[] = {GL_LINE_RESET_TOKEN, GL_LINE_TOKEN,       GL_LINE_RESET_TOKEN,
                                    GL_LINE_TOKEN,       GL_LINE_RESET_TOKEN, GL_LINE_RESET_TOKEN};
    assert_int_equal(probe_stop(), 6);
    for (int i = 0; i < 6; i++)
        assert_int_equal(probed(i)->token, tokens[i]);
}
#endif

static void markers_keep_their_place_among_primitives(void **state)
{
    (void)state;
    glPassThrough(1); /* ignored outside feedback */
    glNewList(1, GL_COMPILE);
    glPassThrough(3);
    glEndList();
    start_feedback(VALUES, GL_2D);
    draw_point(1, 2);
    glPassThrough(2.5F);
    draw_point(3, 4);
    glCallList(1);
    assert_int_equal(glRenderMode(GL_RENDER), 10);
    assert_floats(values, GL_POINT_TOKEN, 1, 2, GL_PASS_THROUGH_TOKEN, 2.5, GL_POINT_TOKEN, 3, 4,
                  GL_PASS_THROUGH_TOKEN, 3);
}

static void pixel_commands_report_the_raster_position(void **state)
{
    (void)state;
    start_feedback(VALUES, GL_2D);
    glRasterPos2i(5, 6);
    glBitmap(1, 1, 0, 0, 2, 0, (GLubyte[4]){0});
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[4]){0});
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    assert_int_equal(glRenderMode(GL_RENDER), 9);
    assert_floats(values, GL_BITMAP_TOKEN, 5, 6, GL_DRAW_PIXEL_TOKEN, 7, 6, GL_COPY_PIXEL_TOKEN, 7,
                  6);
}

static void overflow_keeps_what_fits_and_returns_minus_one(void **state)
{
    (void)state;
    start_feedback(2, GL_2D);
    draw_point(1, 2);
    assert_int_equal(glRenderMode(GL_RENDER), -1);
    assert_floats(values, GL_POINT_TOKEN, 1, 0);
    start_feedback(3, GL_2D);
    draw_point(1, 2);
    assert_int_equal(glRenderMode(GL_RENDER), 3);
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    assert_raises(GL_INVALID_OPERATION, glRenderMode(GL_FEEDBACK));
    glRenderMode(GL_RENDER);
    assert_raises(GL_INVALID_VALUE, glFeedbackBuffer(-1, GL_2D, values));
    assert_raises(GL_INVALID_VALUE, glFeedbackBuffer(1, GL_2D, NULL));
    assert_raises(GL_INVALID_ENUM, glFeedbackBuffer(1, GL_4D_COLOR_TEXTURE + 1, values));
    start_feedback(VALUES, GL_2D);
    assert_raises(GL_INVALID_OPERATION, glFeedbackBuffer(1, GL_2D, values + 1));
    void *pointer;
    glGetPointerv(GL_FEEDBACK_BUFFER_POINTER, &pointer);
    assert_ptr_equal(pointer, values);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(each_type_has_its_own_values),
#ifndef ON_MESA
        gl_test(lines_tell_where_the_stipple_restarts),
#endif
        gl_test(markers_keep_their_place_among_primitives),
        gl_test(pixel_commands_report_the_raster_position),
        gl_test(overflow_keeps_what_fits_and_returns_minus_one),
        gl_test(misuse_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
