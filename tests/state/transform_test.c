/* Matrices, and what is transformed by them when it is given. Matrices are written by columns. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */
#include "scene.h"

#include <fenv.h>
#include <math.h>

static const double identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
static const double counting[16] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
static const float by_rows[16] = {1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15, 4, 8, 12, 16};

#define assert_modelview(...) assert_variable(GL_MODELVIEW_MATRIX, 16, DOUBLES(__VA_ARGS__))

TEST(transformations_multiply_on_the_right)
{
    glTranslatef(1, 2, 3);
    glRotated(90, 0, 0, 2);
    glScalef(2, 3, 4);
    assert_modelview(0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
    glLoadIdentity();
    glScaled(2, 2, 2);
    glRotatef(120, 1, 1, 1);
    glTranslated(1, 0, 0);
    assert_modelview(0, 2, 0, 0, 0, 0, 2, 0, 2, 0, 0, 0, 0, 2, 0, 1);
}

#ifndef ON_MESA /* whose angles are floats */
TEST(whole_turns_make_no_difference_to_a_rotation)
{
    static const double turns[] = {-1e12, -2777777, -3, -1, 1, 2, 2777777, 2777778, 1e12};
    for (size_t i = 0; i < COUNT(turns); i++) {
        glLoadIdentity();
        glRotated(360 * turns[i], 1, 2, 3);
        glRotated(360 * turns[i] + 90, 0, 0, 1);
        GLdouble m[16];
        glGetDoublev(GL_MODELVIEW_MATRIX, m);
        for (int k = 0; k < 16; k++)
            assert_near(m[k], k == 4 ? -1 : k == 1 || k == 10 || k == 15, 1e-15);
    }
}
#endif

TEST(projections_have_the_specified_entries)
{
    glOrtho(0, 4, 1, 3, -1, 7);
    assert_modelview(0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -0.25, 0, -1, -2, -0.75, 1);
    glLoadIdentity();
    glFrustum(0, 4, 1, 3, 1, 5);
    assert_modelview(0.5, 0, 0, 0, 0, 1, 0, 0, 1, 2, -1.5, -1, 0, 0, -2.5, 0);
}

TEST(matrices_load_and_multiply_by_columns_or_by_rows)
{
    glLoadMatrixd(counting);
    assert_variable(GL_MODELVIEW_MATRIX, 16, counting);
    glLoadTransposeMatrixf(by_rows);
    assert_variable(GL_MODELVIEW_MATRIX, 16, counting);
    glLoadMatrixf(by_rows);
    assert_variable(GL_TRANSPOSE_MODELVIEW_MATRIX, 16, counting);
    glLoadTransposeMatrixd(counting);
    assert_variable(GL_TRANSPOSE_MODELVIEW_MATRIX, 16, counting);

    glLoadIdentity();
    glScalef(2, 1, 1);
    glPushMatrix();
    glMultMatrixd(counting);
    assert_modelview(2, 2, 3, 4, 10, 6, 7, 8, 18, 10, 11, 12, 26, 14, 15, 16);
    glPopMatrix();
    glMultTransposeMatrixf(by_rows);
    glMultMatrixf(FLOATS(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2));
    glMultTransposeMatrixd(DOUBLES(1, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1));
    assert_modelview(2, 2, 3, 4, 10, 6, 7, 8, 18, 10, 11, 12, 54, 30, 33, 36);
}

TEST(every_stack_can_be_read_by_rows)
{
    const GLenum names[][2] = {{GL_PROJECTION, GL_TRANSPOSE_PROJECTION_MATRIX},
                               {GL_TEXTURE, GL_TRANSPOSE_TEXTURE_MATRIX}};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_variable(names[i][1], 16, identity);
        glMatrixMode(names[i][0]);
        glLoadMatrixf(by_rows);
        assert_variable(names[i][1], 16, counting);
    }
}

TEST(a_list_copies_the_matrix_that_it_is_given)
{
    double matrix[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glLoadMatrixd(counting);
    glNewList(1, GL_COMPILE);
    glLoadMatrixd(matrix);
    glEndList();
    matrix[15] = 9;
    glCallList(1);
    assert_variable(GL_MODELVIEW_MATRIX, 16, identity);
}

static void check_stack(GLenum mode, GLenum matrix, GLenum depth, GLenum limit)
{
    glMatrixMode(mode);
    assert_variable(matrix, 16, identity);
    glPopMatrix();
    assert_gl_error(GL_STACK_UNDERFLOW);
    for (int level = 1; level < get_integer(limit); level++) {
        glPushMatrix();
        glTranslatef(1, 0, 0);
    }
    assert_gl_error(GL_NO_ERROR);
    glPushMatrix();
    assert_gl_error(GL_STACK_OVERFLOW);
    for (int level = get_integer(limit); level > 1; level--) {
        assert_int_equal(get_integer(depth), level);
        assert_variable(matrix, 16,
                        DOUBLES(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, level - 1, 0, 0, 1));
        glPopMatrix();
    }
    assert_variable(matrix, 16, identity);
    glLoadMatrixd(counting);
}

TEST(each_mode_and_texture_unit_has_a_stack_as_deep_as_it_says)
{
    check_stack(GL_MODELVIEW, GL_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH,
                GL_MAX_MODELVIEW_STACK_DEPTH);
    check_stack(GL_PROJECTION, GL_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH,
                GL_MAX_PROJECTION_STACK_DEPTH);
    for (int unit = 0; unit < 8; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        check_stack(GL_TEXTURE, GL_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH,
                    GL_MAX_TEXTURE_STACK_DEPTH);
    }
}

TEST(a_clip_plane_is_fixed_in_eye_space_when_it_is_given)
{
    glTranslatef(3, 0, 0);
    glScalef(2, 1, 1);
    glClipPlane(GL_CLIP_PLANE1, DOUBLES(1, 0, 0, -1)); /* x >= 1, which is 5 for the eye */
    glLoadIdentity();
    double plane[4];
    glGetClipPlane(GL_CLIP_PLANE1, plane);
    assert_near(plane[0], 0.5, 0);
    assert_near(plane[3], -2.5, 0);
}

TEST(a_light_moves_with_the_matrix_but_its_direction_only_turns)
{
    glTranslatef(10, 0, 0);
    glRotatef(90, 0, 0, 1);
    glLightiv(GL_LIGHT0, GL_POSITION, INTS(1, 0, 0, 1));
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, FLOATS(2, 0, 0));
    GLint values[4];
    glGetLightiv(GL_LIGHT0, GL_POSITION, values);
    assert_memory_equal(values, INTS(10, 1, 0, 1), sizeof values);
    glGetLightiv(GL_LIGHT0, GL_SPOT_DIRECTION, values);
    assert_memory_equal(values, INTS(0, 2, 0, 1), sizeof values);
}

TEST(a_huge_viewport_is_clamped)
{
    glViewport(0, 0, INT32_MAX, 1);
    assert_variable(GL_VIEWPORT, 4, DOUBLES(0, 0, get_integer(GL_MAX_VIEWPORT_DIMS), 1));
}

#ifndef ON_MESA
TEST(matrices_keep_double_precision)
{
    glTranslated(1e12, 0, 0);
    glTranslated(0.25, 0, 0);
    glTranslated(-1e12, 0, 0);
    assert_modelview(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.25, 0, 0, 1);
}

TEST(the_rounding_mode_of_the_caller_is_neither_used_nor_lost)
{
    const int modes[] = {FE_UPWARD, FE_DOWNWARD};
    double matrices[2][16];
    for (int i = 0; i < 2; i++) {
        fesetround(modes[i]);
        glLoadIdentity();
        glRotatef(33, 1, 2, 3);
        glGetDoublev(GL_MODELVIEW_MATRIX, matrices[i]);
        volatile float tiny = 1e-20F;
        const volatile float sum = 1 + tiny;
        fesetround(FE_TONEAREST);
        assert_int_equal(sum > 1, modes[i] == FE_UPWARD);
    }
    assert_memory_equal(matrices[0], matrices[1], sizeof matrices[0]);
}
#endif

#if defined(__GLIBC__) && !defined(ON_MESA)
TEST(no_command_springs_a_floating_point_trap)
{
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_ALL_EXCEPT);
    const int traps = fegetexcept();
    glScaled(1e300, 0, INFINITY);
    glRotatef(NAN, 1, 0, 0);
    glClipPlane(GL_CLIP_PLANE0, counting);
    cover_at(0);
    change_every_variable();
    glPushMatrix();
    cover_at(0);
    glPopMatrix();
    glFinish();
    const int traps_after = fegetexcept();
    fedisableexcept(FE_ALL_EXCEPT);
    assert_int_equal(traps_after, traps);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(transformations_multiply_on_the_right),
#ifndef ON_MESA
        gl_test(whole_turns_make_no_difference_to_a_rotation),
#endif
        gl_test(projections_have_the_specified_entries),
        gl_test(matrices_load_and_multiply_by_columns_or_by_rows),
        gl_test(every_stack_can_be_read_by_rows),
        gl_test(a_list_copies_the_matrix_that_it_is_given),
        gl_test(each_mode_and_texture_unit_has_a_stack_as_deep_as_it_says),
        gl_test(a_clip_plane_is_fixed_in_eye_space_when_it_is_given),
        gl_test(a_light_moves_with_the_matrix_but_its_direction_only_turns),
        gl_test(a_huge_viewport_is_clamped),
#ifndef ON_MESA
        gl_test(matrices_keep_double_precision),
        gl_test(the_rounding_mode_of_the_caller_is_neither_used_nor_lost),
#endif
#if defined(__GLIBC__) && !defined(ON_MESA)
        gl_test(no_command_springs_a_floating_point_trap),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
