#include "support/fixture.h"

#include <GL/glu.h>
#include <math.h>

static const double identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
static const GLint unit_viewport[4] = {-1, -1, 2, 2};

static void assert_modelview(const double rows[16], double tolerance)
{
    double m[16];
    glGetDoublev(GL_MODELVIEW_MATRIX, m);
    for (int i = 0; i < 16; i++)
        assert_near(m[i % 4 * 4 + i / 4], rows[i], tolerance);
}

static void assert_maps_to(const double from[3], const double to[3])
{
    double m[16], x, y, depth;
    glGetDoublev(GL_MODELVIEW_MATRIX, m);
    assert_true(gluProject(from[0], from[1], from[2], m, identity, unit_viewport, &x, &y, &depth));
    assert_near(x, to[0], 1e-5);
    assert_near(y, to[1], 1e-5);
    assert_near(2 * depth - 1, to[2], 1e-5);
}

static void look_at_builds_the_camera_frame(void **state)
{
    (void)state;
    gluLookAt(1, 2, 3, 0, 2, 3, 0, -1, 0);
    assert_modelview((double[]){0, 0, 1, -3, 0, -1, 0, 2, 1, 0, 0, -1, 0, 0, 0, 1}, 0);
    assert_maps_to((double[]){2, 4, 1}, (double[]){-2, -2, 1});
    assert_maps_to((double[]){1, -2, 3}, (double[]){0, 4, 0});
}

static void the_up_hint_need_not_be_unit_or_square_to_the_view(void **state)
{
    (void)state;
    gluLookAt(0, 0, 0, 0, 0, -7, 0, 5, 9);
    assert_modelview(identity, 1e-7);
}

static void perspective_is_a_centred_frustum(void **state)
{
    (void)state;
    double frustum[16];
    glFrustum(-1.8475, 1.8475, -2.3094, 2.3094, 4, 100);
    glGetDoublev(GL_TRANSPOSE_MODELVIEW_MATRIX, frustum);
    glLoadIdentity();
    gluPerspective(60, 0.8, 4, 100);
    assert_modelview(frustum, 1e-4);
}

static void a_lens_with_no_volume_changes_nothing(void **state)
{
    (void)state;
    gluPerspective(0, 1, 1, 2);
    gluPerspective(60, 0, 1, 2);
    gluPerspective(60, 1, 2, 2);
    gluPickMatrix(1, 1, 0, 5, (GLint[]){0, 0, 10, 10});
    assert_modelview(identity, 0);
}

static void a_near_plane_of_zero_is_accepted(void **state)
{
    (void)state;
    gluPerspective(90, 1, 0, 10);
    assert_gl_error(GL_NO_ERROR);
    assert_maps_to((double[]){1, 2, -2}, (double[]){0.5, 1, 1});
}

static void ortho_2d_takes_its_corners_to_the_cube(void **state)
{
    (void)state;
    gluOrtho2D(10, 30, 8, 4);
    assert_maps_to((double[]){10, 4, 1}, (double[]){-1, 1, -1});
}

static void the_pick_region_fills_the_view(void **state)
{
    (void)state;
    gluPickMatrix(35, 70, 10, 20, (GLint[]){10, 20, 100, 200});
    /* Window (40, 60) is a corner of the region. */
    assert_maps_to((double[]){-0.4, -0.6, 0.25}, (double[]){1, -1, 0.25});
}

static void unproject_undoes_project(void **state)
{
    (void)state;
    const GLint viewport[4] = {5, 7, 350, 200};
    double view[16], lens[16], w[3], p[4];
    gluLookAt(1.5, 3.75, 3, 1.5, 1.75, 0, 0, 1, 0);
    glGetDoublev(GL_MODELVIEW_MATRIX, view);
    glLoadIdentity();
    gluPerspective(45, 1.75, 0.1, 1000);
    glGetDoublev(GL_MODELVIEW_MATRIX, lens);

    assert_true(gluProject(1.5, 1.75, 0, view, lens, viewport, &w[0], &w[1], &w[2]));
    assert_near(w[0], 180, 1e-4);
    assert_near(w[1], 107, 1e-4);
    assert_true(gluProject(3, 1, -3, view, lens, viewport, &w[0], &w[1], &w[2]));
    assert_true(gluUnProject(w[0], w[1], w[2], view, lens, viewport, &p[0], &p[1], &p[2]));
    assert_near(hypot(hypot(p[0] - 3, p[1] - 1), p[2] + 3), 0, 1e-9);
    assert_true(gluUnProject4(w[0], w[1], 0.2 + w[2] / 2, 1, view, lens, viewport, 0.2, 0.7, &p[0],
                              &p[1], &p[2], &p[3]));
    assert_near(hypot(hypot(p[0] / p[3] - 3, p[1] / p[3] - 1), p[2] / p[3] + 3), 0, 1e-9);
}

static void a_singular_matrix_gives_no_answer(void **state)
{
    (void)state;
    const double flat[16] = {[0] = 1, [5] = 1};
    double x = 7, y, z;
    assert_false(gluProject(1, 1, 1, flat, identity, unit_viewport, &x, &y, &z));
    assert_false(gluUnProject(1, 1, 1, flat, identity, unit_viewport, &x, &y, &z));
    assert_near(x, 7, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(look_at_builds_the_camera_frame),
        gl_test(the_up_hint_need_not_be_unit_or_square_to_the_view),
        gl_test(perspective_is_a_centred_frustum),
        gl_test(a_lens_with_no_volume_changes_nothing),
        gl_test(a_near_plane_of_zero_is_accepted),
        gl_test(ortho_2d_takes_its_corners_to_the_cube),
        gl_test(the_pick_region_fills_the_view),
        gl_test(unproject_undoes_project),
        gl_test(a_singular_matrix_gives_no_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
