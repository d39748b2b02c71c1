/* Evaluators: OpenGL 1.5, section 5.1. */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "probe.h"

/* The plane (10 + 40 u, 10 + 20 v), v varying fastest. */
static const GLfloat plane[2][2][3] = {{{10, 10, 0}, {10, 30, 0}}, {{50, 10, 0}, {50, 30, 0}}};

static void use_plane(void)
{
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, &plane[0][0][0]);
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 6, 2, &plane[0][0][0]);
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP1_VERTEX_3);
}

static const GLfloat *get_map(GLenum target, GLenum name)
{
    static GLfloat results[16];
    glGetMapfv(target, name, results);
    return results;
}

static void a_curve_is_the_sum_of_bernstein_polynomials(void **state)
{
    (void)state;
    static const GLdouble cubic[][4] = {
        {0, 8, 0, -1}, {16, 56, 0, -1}, {48, 56, 0, -1}, {60, 8, 0, -1}};
    glMap1d(GL_MAP1_VERTEX_3, 2, 6, 4, 4, cubic[0]);
    glEnable(GL_MAP1_VERTEX_3);
    probe_start();
    glBegin(GL_POINTS);
    glEvalCoord1f(3);
    glEvalCoord1d(3);
    glEvalCoord1fv((GLfloat[]){3});
    glEvalCoord1dv((GLdouble[]){3});
    glEvalCoord1f(6);
    glEnd();
    assert_int_equal(probe_stop(), 5);
    for (int i = 0; i < 4; i++)
        assert_floats(probed_point(i)->window, (27 * 16 + 9 * 48 + 60) / 64.0,
                      (27 * 8 + 27 * 56 + 9 * 56 + 8) / 64.0);
    assert_floats(probed_point(4)->window, 60, 8);
}

static void a_rational_map_wins_and_draws_a_true_circle(void **state)
{
    (void)state;
    const GLfloat w = sqrtf(0.5F),
                  arc[][4] = {{40, 0, 0, 1}, {40 * w, 40 * w, 0, w}, {0, 40, 0, 1}};
    use_plane();
    glMap1f(GL_MAP1_VERTEX_4, 0, 1, 4, 3, arc[0]);
    glEnable(GL_MAP1_VERTEX_4);
    glMapGrid1d(10, 0, 1);
    probe_start();
    glEvalMesh1(GL_POINT, 1, 9);
    assert_int_equal(probe_stop(), 9);
    for (int i = 0; i < 9; i++)
        assert_near(hypotf(probed_point(i)->window[0], probed_point(i)->window[1]), 40, 1e-3);
}

static void evaluated_attributes_do_not_become_current(void **state)
{
    (void)state;
    use_plane();
    glMap2d(GL_MAP2_COLOR_4, 0, 1, 4, 2, 0, 1, 4, 1, (GLdouble[]){0, 0, 0, 1, 1, 0, 1, 1});
    glMap2f(GL_MAP2_TEXTURE_COORD_1, 0, 1, 1, 1, 0, 1, 1, 1, (GLfloat[]){99});
    glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 1, 0, 1, 2, 2, (GLfloat[]){0, 0, 4, 8});
    glEnable(GL_MAP2_COLOR_4);
    glEnable(GL_MAP2_TEXTURE_COORD_1);
    glEnable(GL_MAP2_TEXTURE_COORD_2);
    glColor3f(0, 1, 0);
    probe_start();
    glBegin(GL_POINTS);
    glEvalCoord2f(0.25F, 0.5F);
    glEvalCoord2d(0.25, 0.5);
    glEvalCoord2fv((GLfloat[]){0.25F, 0.5F});
    glEvalCoord2dv((GLdouble[]){0.25, 0.5});
    glVertex2i(1, 1);
    glEnd();
    assert_int_equal(probe_stop(), 5);
    for (int i = 0; i < 4; i++) {
        assert_floats(probed_point(i)->window, 20, 20);
        assert_floats(probed_point(i)->color, 0.25, 0, 0.25, 1);
        assert_floats(probed_point(i)->texcoord, 2, 4, 0, 1);
    }
    assert_floats(probed_point(4)->color, 0, 1, 0);
    assert_state(GL_CURRENT_COLOR, 0, 1, 0);
}

/* The light shines along z, so the red is the normal's z. */
static GLfloat lit_red(void)
{
    probe_start();
    glBegin(GL_POINTS);
    glEvalCoord2f(0, 0.5F);
    glEnd();
    assert_int_equal(probe_stop(), 1);
    return probed_point(0)->color[0];
}

static void automatic_normals_are_unit_and_win_over_the_map(void **state)
{
    (void)state;
    /* z = 0.75 (x - 10), with weights that differ. */
    static const GLfloat slope[] = {10, 10, 0, 1, 20, 22, 0, 2, 33, 30, 2.25F, 3, 11, 11, 0.75F, 1};
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 8, 2, 0, 1, 4, 2, slope);
    glMap2f(GL_MAP2_NORMAL, 0, 1, 3, 1, 0, 1, 3, 1, (GLfloat[]){0, 0, 0.25F});
    glEnable(GL_MAP2_VERTEX_4);
    glEnable(GL_MAP2_NORMAL);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
    glMaterialfv(GL_FRONT, GL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    assert_near(lit_red(), 0.25, 1e-4);
    glEnable(GL_AUTO_NORMAL);
    assert_near(lit_red(), 0.8, 1e-4);
#ifndef ON_MESA /* which leaves the evaluated one */
    assert_state(GL_CURRENT_NORMAL, 0, 0, 1);
#endif
}

static void meshes_are_points_lines_or_a_filled_surface(void **state)
{
    (void)state;
    use_plane();
    glMapGrid1f(4, 1, 0);
    glMapGrid2f(4, 0, 1, 2, 0, 1);
    probe_start();
    glBegin(GL_POINTS);
    glEvalPoint1(1);
    glEvalPoint2(3, 1);
    glEnd();
    glEvalMesh2(GL_POINT, 0, 4, 0, 2);
    glEvalMesh1(GL_LINE, 0, 4);
    glEvalMesh2(GL_LINE, 0, 4, 0, 2);
    glEvalMesh2(GL_FILL, 1, 0, 0, 2);
    assert_int_equal(probe_stop(), 2 + 5 * 3 + 4 + (4 * 3 + 5 * 2));
    assert_floats(probed_point(0)->window, 40, 10);
    assert_floats(probed_point(1)->window, 40, 20);
    assert_floats(probed_point(3)->window, 20, 10);

    glMapGrid2d(100, 0, 1, 3, 0, 1);
    glEvalMesh2(GL_FILL, 0, 100, 0, 3);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 40 * 20);
}

static void a_list_copies_its_maps_and_evaluates_when_called(void **state)
{
    (void)state;
    GLdouble spaced[2][9] = {{10, 10, 0, -1, 10, 30, 0}, {50, 10, 0, -1, 50, 30, 0}};
    GLfloat coordinates[] = {0.5F, 1};
    glNewList(1, GL_COMPILE);
    glMap2d(GL_MAP2_VERTEX_3, 0, 1, 9, 2, 0, 1, 4, 2, spaced[0]);
    glMap1d(GL_MAP1_VERTEX_3, 0, 1, 9, 2, spaced[0]);
    glBegin(GL_POINTS);
    glEvalCoord2fv(coordinates);
    glEvalCoord1fv(coordinates);
    glEnd();
    glEndList();
    memset(spaced, 0, sizeof spaced);
    memset(coordinates, 0, sizeof coordinates);
    probe_start();
    glCallList(1); /* with no map enabled */
    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_MAP1_VERTEX_3);
    glCallList(1);
    assert_int_equal(probe_stop(), 2);
    assert_floats(probed_point(0)->window, 30, 30);
    assert_floats(probed_point(1)->window, 30, 10);
}

static void maps_and_grids_can_be_queried(void **state)
{
    (void)state;
    assert_floats(get_map(GL_MAP2_COLOR_4, GL_COEFF), 1, 1, 1, 1);
    assert_floats(get_map(GL_MAP1_NORMAL, GL_COEFF), 0, 0, 1);
    assert_floats(get_map(GL_MAP1_INDEX, GL_COEFF), 1);
    assert_floats(get_map(GL_MAP2_VERTEX_4, GL_DOMAIN), 0, 1, 0, 1);
    assert_state(GL_MAP2_GRID_SEGMENTS, 1, 1);
    glMap2f(GL_MAP2_INDEX, 1, 2.75F, 1, 2, 3, 4, 2, 3, (GLfloat[]){1, 2, 3, 4, 5, 6});
    assert_floats(get_map(GL_MAP2_INDEX, GL_COEFF), 1, 3, 5, 2, 4, 6);
    GLint domain[4];
    GLdouble order[2];
    glGetMapiv(GL_MAP2_INDEX, GL_DOMAIN, domain);
    glGetMapdv(GL_MAP2_INDEX, GL_ORDER, order);
    assert_memory_equal(domain, ((GLint[]){1, 3, 3, 4}), sizeof domain);
    assert_true(order[0] == 2 && order[1] == 3);

    glMapGrid2f(5, 1, 2, 6, 3, 4);
    glPushAttrib(GL_EVAL_BIT);
    glMapGrid2f(1, 0, 1, 1, 0, 1);
    glEnable(GL_MAP1_TEXTURE_COORD_3);
    glPopAttrib();
    assert_false(glIsEnabled(GL_MAP1_TEXTURE_COORD_3));
    assert_state(GL_MAP2_GRID_SEGMENTS, 5, 6);
    assert_state(GL_MAP2_GRID_DOMAIN, 1, 2, 3, 4);
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    const GLfloat *points = &plane[0][0][0];
    const GLint too_high = get_integer(GL_MAX_EVAL_ORDER) + 1;
    assert_raises(GL_INVALID_ENUM, glMap1f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, points));
    assert_raises(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 1, 1, 3, 2, points));
    assert_raises(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 2, 2, points));
    assert_raises(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, too_high, points));
    assert_raises(GL_INVALID_VALUE, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, NULL));
    assert_raises(GL_INVALID_VALUE, glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 0, points));
    assert_raises(GL_INVALID_VALUE, glMapGrid1f(0, 0, 1));
    assert_raises(GL_INVALID_VALUE, glMapGrid2f(1, 0, 1, -1, 0, 1));
    assert_raises(GL_INVALID_ENUM, glEvalMesh1(GL_FILL, 0, 1));
    assert_raises(GL_INVALID_ENUM, glEvalMesh2(GL_POINTS, 0, 1, 0, 1));
    assert_raises(GL_INVALID_ENUM, get_map(GL_AUTO_NORMAL, GL_ORDER));
    assert_raises(GL_INVALID_ENUM, get_map(GL_MAP1_INDEX, GL_POINTS));
    glActiveTexture(GL_TEXTURE1);
    assert_raises(GL_INVALID_OPERATION, glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, points));
}

#ifndef ON_MESA /* which would go on for ever */
static void an_endless_mesh_is_refused(void **state)
{
    (void)state;
    use_plane();
    assert_raises(GL_OUT_OF_MEMORY, glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX));
    assert_raises(GL_NO_ERROR, glEvalMesh2(GL_FILL, INT_MAX - 1, INT_MAX, INT_MAX - 1, INT_MAX));
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_curve_is_the_sum_of_bernstein_polynomials),
        gl_test(a_rational_map_wins_and_draws_a_true_circle),
        gl_test(evaluated_attributes_do_not_become_current),
        gl_test(automatic_normals_are_unit_and_win_over_the_map),
        gl_test(meshes_are_points_lines_or_a_filled_surface),
        gl_test(a_list_copies_its_maps_and_evaluates_when_called),
        gl_test(maps_and_grids_can_be_queried),
        gl_test(misuse_is_an_error),
#ifndef ON_MESA
        gl_test(an_endless_mesh_is_refused),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
