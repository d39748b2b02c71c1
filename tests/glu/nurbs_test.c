#include "support/fixture.h"

#include <math.h>
#include <string.h>

#include "errors.h"
#include "splines.h"
#include "support/random.h"

#define PI 3.14159265358979323846

/* What the callbacks have delivered. Areas and lengths are in the xy plane. */
static struct {
    GLenum primitive;
    int count, vertices;
    GLfloat recent[4][3], normal[3], texture[2]; /* The newest point is first. */
    double area, length, longest_edge;
    void (*check)(const GLfloat *point);
} seen;

static GLUnurbs *nurbs;

static double distance(const GLfloat *a, const GLfloat *b)
{
    return hypot((double)a[0] - b[0], (double)a[1] - b[1]);
}

static void add_triangle(const GLfloat *a, const GLfloat *b, const GLfloat *c)
{
    seen.area += ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    seen.longest_edge =
        fmax(fmax(seen.longest_edge, distance(a, b)), fmax(distance(b, c), distance(c, a)));
}

static void GLAPIENTRY on_begin(GLenum primitive, void *data)
{
    assert_ptr_equal(data, &seen);
    seen.primitive = primitive;
    seen.count = 0;
}

static void GLAPIENTRY on_vertex(const GLfloat *point)
{
    GLfloat(*p)[3] = seen.recent;
    memmove(p[1], p[0], 3 * sizeof *p);
    memcpy(p[0], point, sizeof *p);
    seen.count++;
    seen.vertices++;
    if (seen.primitive == GL_TRIANGLES && seen.count % 3 == 0)
        add_triangle(p[2], p[1], p[0]);
    if (seen.primitive == GL_QUAD_STRIP && seen.count % 2 == 0 && seen.count > 2) {
        add_triangle(p[3], p[2], p[0]);
        add_triangle(p[3], p[0], p[1]);
    }
    if ((seen.primitive == GL_LINE_STRIP && seen.count > 1) ||
        (seen.primitive == GL_LINES && seen.count % 2 == 0))
        seen.length += distance(p[0], p[1]);
    if (seen.check)
        seen.check(point);
}

static void GLAPIENTRY on_normal(const GLfloat *normal)
{
    memcpy(seen.normal, normal, sizeof seen.normal);
}

static void GLAPIENTRY on_texture(const GLfloat *texture)
{
    memcpy(seen.texture, texture, sizeof seen.texture);
}

static void start(GLenum method, GLenum property, GLfloat value)
{
    memset(&seen, 0, sizeof seen);
    gluDeleteNurbsRenderer(nurbs);
    nurbs = gluNewNurbsRenderer();
    gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
    gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, (GLfloat)method);
    gluNurbsProperty(nurbs, property, value);
    gluNurbsCallbackDataEXT(nurbs, &seen);
    gluNurbsCallback(nurbs, GLU_ERROR, (_GLUfuncptr)note_error);
    gluNurbsCallback(nurbs, GLU_NURBS_BEGIN_DATA, (_GLUfuncptr)on_begin);
    gluNurbsCallback(nurbs, GLU_NURBS_VERTEX, (_GLUfuncptr)on_vertex);
    gluNurbsCallback(nurbs, GLU_NURBS_NORMAL, (_GLUfuncptr)on_normal);
    gluNurbsCallback(nurbs, GLU_NURBS_TEXTURE_COORD, (_GLUfuncptr)on_texture);
}

static void begin_sheet(GLenum display_mode)
{
    start(GLU_DOMAIN_DISTANCE, GLU_U_STEP, 30);
    gluNurbsProperty(nurbs, GLU_V_STEP, 20);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, (GLfloat)display_mode);
    gluBeginSurface(nurbs);
    send_sheet(nurbs, 1);
}

static void check_on_torus(const GLfloat *p)
{
    const double reach = distance(p, (GLfloat[2]){0});
    const double outward[3] = {p[0] * (1 - 0.6 / reach), p[1] * (1 - 0.6 / reach), p[2]};
    for (int i = 0; i < 3; i++)
        assert_near(0.25 * seen.normal[i], outward[i], 1e-6);
}

static void a_rational_torus_has_exact_points_and_unit_normals(void **state)
{
    (void)state;
    start(GLU_PATH_LENGTH, GLU_SAMPLING_TOLERANCE, 10);
    seen.check = check_on_torus;
    send_torus(nurbs);
    assert_true(seen.vertices > 100);
}

static void check_texture_follows_position(const GLfloat *p)
{
    assert_near(distance(seen.texture, p), 0, 1e-6);
}

static void maps_with_their_own_knots_and_orders_stay_in_step(void **state)
{
    (void)state;
    GLfloat s_knots[] = {-2, -1, 0.7F, 2, 3}, t_knots[] = {0, 0, 1, 1};
    GLfloat points[] = {-1, 0, -1, 1, 0.7F, 0, 0.7F, 1, 2, 0, 2, 1};
    begin_sheet(GLU_FILL);
    seen.check = check_texture_follows_position;
    gluNurbsSurface(nurbs, 5, s_knots, 4, t_knots, 4, 2, points, 2, 2, GL_MAP2_TEXTURE_COORD_2);
    gluEndSurface(nurbs);
    assert_near(seen.area, 1, 1e-5);
}

static void domain_distance_counts_steps_per_unit(void **state)
{
    (void)state;
    begin_sheet(GLU_FILL);
    gluEndSurface(nurbs);
    assert_int_equal(seen.vertices, 20 * 2 * (30 + 2));
}

static void path_length_bounds_every_edge(void **state)
{
    (void)state;
    start(GLU_OBJECT_PATH_LENGTH, GLU_SAMPLING_TOLERANCE, 0.1F);
    send_sheet(nurbs, 0);
    assert_near(seen.longest_edge, 0.075, 0.025);

    start(GLU_PATH_LENGTH, GLU_SAMPLING_TOLERANCE, 4);
    glScaled(2, 2, 2);
    send_sheet(nurbs, 0);
    assert_near(seen.longest_edge * FIXTURE_SIZE, 3, 1);
}

static void check_chord_stays_near_circle(const GLfloat *p)
{
    const GLfloat middle[2] = {(p[0] + seen.recent[1][0]) / 2, (p[1] + seen.recent[1][1]) / 2};
    if (seen.count > 1)
        assert_near(distance(middle, (GLfloat[2]){0}), 1 - 0.00055, 0.00045);
}

static void parametric_error_bounds_how_far_chords_stray(void **state)
{
    (void)state;
    GLfloat circle[9][3], points[9][4] = {{0}};
    make_circle(circle, 0, 0, 1);
    for (int i = 0; i < 27; i++)
        points[i / 3][i % 3 == 2 ? 3 : i % 3] = circle[i / 3][i % 3];
    for (int in_pixels = 0; in_pixels < 2; in_pixels++) {
        start(in_pixels ? GLU_PARAMETRIC_ERROR : GLU_OBJECT_PARAMETRIC_ERROR,
              GLU_PARAMETRIC_TOLERANCE, in_pixels ? 0.001F * FIXTURE_SIZE / 2 : 0.001F);
        seen.check = check_chord_stays_near_circle;
        gluBeginCurve(nurbs);
        gluNurbsCurve(nurbs, 12, circle_knots, 4, (GLfloat *)points, 3, GL_MAP1_VERTEX_4);
        gluEndCurve(nurbs);
        assert_near(seen.length, 2 * PI, 0.005);
    }
}

static void culling_drops_the_patches_outside_the_given_view(void **state)
{
    (void)state;
    const GLfloat identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    const GLfloat shifted[16] = {[0] = 1, [5] = 1, [10] = 1, [12] = 0.8F, [15] = 1};
    start(GLU_PATH_LENGTH, GLU_CULLING, GL_TRUE);
    gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
    gluLoadSamplingMatrices(nurbs, shifted, identity, (GLint[]){0, 0, 100, 100});
    send_sheet(nurbs, 0);
    assert_near(seen.area, 0.4, 1e-6);
}

static void trimming_keeps_what_is_left_of_each_loop(void **state)
{
    (void)state;
    begin_sheet(GLU_FILL);
    trim_rectangle(nurbs, -1, 0, 1, 0.93F);
    trim_circle(nurbs, 0.45F, 0.5F, -0.3F);
    trim_rectangle(nurbs, 0.4F, 0.4F, 0.51F, 0.6F);
    assert_raises(gluEndSurface(nurbs), 0);
    assert_near(seen.area, 0.93 - PI * 0.09 + 0.022, 0.001);
}

static void patch_outlines_stop_at_holes(void **state)
{
    (void)state;
    begin_sheet(GLU_OUTLINE_PATCH);
    gluEndSurface(nurbs);
    assert_near(seen.length, 8, 1e-5);

    begin_sheet(GLU_OUTLINE_PATCH);
    trim_rectangle(nurbs, 0, 0, 1, 1);
    trim_rectangle(nurbs, 0.71F, 0.21F, 0.21F, 0.71F);
    gluEndSurface(nurbs);
    assert_near(seen.length, 4 + 2 + 2, 1e-5);
}

static void bad_trim_loops_are_reported(void **state)
{
    (void)state;
    begin_sheet(GLU_FILL);
    trim_circle(nurbs, 0.5F, 0.5F, -0.3F);
    assert_raises(gluEndSurface(nurbs), GLU_NURBS_ERROR28);
    assert_int_equal(seen.vertices, 0);

    begin_sheet(GLU_FILL);
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, 3, (GLfloat[]){0, 0, 1, 0, 1, 1}, 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
    assert_raises(gluEndSurface(nurbs), GLU_NURBS_ERROR31);
    assert_int_equal(seen.vertices, 0);
}

static void bad_splines_are_reported(void **state)
{
    (void)state;
    struct {
        GLenum error;
        int order, count, stride;
        GLfloat knots[6];
    } cases[] = {
        {GLU_NURBS_ERROR1, 0, 4, 3, {0, 0, 1, 1}},    {GLU_NURBS_ERROR2, 3, 5, 3, {0, 0, 0, 1, 1}},
        {GLU_NURBS_ERROR3, 2, 4, 3, {0, 1, 1, 2}},    {GLU_NURBS_ERROR4, 2, 4, 3, {1, 0, 2, 3}},
        {GLU_NURBS_ERROR5, 2, 5, 3, {0, 0, 0, 1, 1}}, {GLU_NURBS_ERROR32, 2, 4, 3, {0, NAN, 1, 1}},
        {GLU_NURBS_ERROR34, 2, 4, -3, {0, 0, 1, 1}},
    };
    GLfloat points[12] = {0};
    start(GLU_PATH_LENGTH, GLU_CULLING, GL_FALSE);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_raises(gluNurbsCurve(nurbs, cases[i].count, cases[i].knots, cases[i].stride, points,
                                    cases[i].order, GL_MAP1_VERTEX_3),
                      cases[i].error);
    assert_raises(gluNurbsCurve(nurbs, 4, cases[0].knots, 3, points, 2, GL_FILL),
                  GLU_NURBS_ERROR35);
    assert_raises(gluNurbsCurve(nurbs, 4, cases[0].knots, 3, NULL, 2, GL_MAP1_VERTEX_3),
                  GLU_NURBS_ERROR36);
    assert_raises(gluNurbsCurve(nurbs, 4, cases[0].knots, 3, points, 2, GL_MAP1_NORMAL),
                  GLU_NURBS_ERROR8);
    assert_int_equal(seen.vertices, 0);
}

static void misuse_is_reported(void **state)
{
    (void)state;
    GLfloat value;
    start(GLU_PATH_LENGTH, GLU_CULLING, GL_FALSE);
    assert_raises(gluEndCurve(nurbs), GLU_NURBS_ERROR7);
    assert_raises(gluEndSurface(nurbs), GLU_NURBS_ERROR13);
    assert_raises(gluBeginTrim(nurbs), GLU_NURBS_ERROR15);
    assert_raises(gluEndTrim(nurbs), GLU_NURBS_ERROR17);
    assert_raises(gluPwlCurve(nurbs, 2, circle_knots, 2, GLU_MAP1_TRIM_2), GLU_NURBS_ERROR19);
    gluBeginCurve(nurbs);
    assert_raises(gluBeginSurface(nurbs), GLU_NURBS_ERROR6);
    gluBeginTrim(nurbs);
    assert_raises(gluEndSurface(nurbs), GLU_NURBS_ERROR12);
    assert_raises(gluNurbsProperty(nurbs, GLU_FILL, 1), GLU_INVALID_ENUM);
    assert_raises(gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GL_FILL), GLU_INVALID_VALUE);
    assert_raises(gluNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, NAN), GLU_INVALID_VALUE);
    gluGetNurbsProperty(nurbs, GLU_SAMPLING_TOLERANCE, &value);
    assert_near(value, 50, 0);
}

static void drawing_leaves_the_state_as_it_was(void **state)
{
    (void)state;
    GLint modes[2];
    start(GLU_PATH_LENGTH, GLU_NURBS_MODE, GLU_NURBS_RENDERER);
    glEnable(GL_MAP2_VERTEX_4);
    send_sheet(nurbs, 0);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFFU), FIXTURE_SIZE * FIXTURE_SIZE / 4);
    gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, GLU_OUTLINE_POLYGON);
    send_sheet(nurbs, 0);
    glGetIntegerv(GL_POLYGON_MODE, modes);
    assert_int_equal(modes[0], GL_FILL);
    assert_true(glIsEnabled(GL_MAP2_VERTEX_4) && !glIsEnabled(GL_MAP2_VERTEX_3));
    assert_int_equal(seen.vertices, 0);
    assert_gl_error(GL_NO_ERROR);
}

static GLfloat wild_value(random_source *random)
{
    const GLfloat wild[] = {NAN, INFINITY, -3e38F, 1e20F, 1e-44F, 0};
    return random_chance(random, 0.02F) ? random_element(random, wild)
                                        : (GLfloat)random_int(random, -4, 12) / 8;
}

static void wild_shapes_take_a_bounded_number_of_samples(void **state)
{
    (void)state;
    random_source random = {3};
    int drawn = 0;
    for (int round = 0; round < 100; round++) {
        GLfloat knots[10], values[200];
        for (int i = 0; i < 10; i++)
            knots[i] = i > 0 ? knots[i - 1] + fabsf(wild_value(&random)) / 4 : -0.5F;
        for (int i = 0; i < 200; i++)
            values[i] = wild_value(&random);
        const int order = random_int(&random, 1, 5);
        start(GLU_PATH_LENGTH + round % 2, GLU_DISPLAY_MODE,
              round % 3 ? GLU_FILL : GLU_OUTLINE_PATCH);
        gluBeginSurface(nurbs);
        gluNurbsSurface(nurbs, 10, knots, 8, knots, 12, 4, values, order, 3, GL_MAP2_VERTEX_4);
        if (round % 4) {
            trim_rectangle(nurbs, values[190], values[191], values[192], values[193]);
            trim_circle(nurbs, values[194], values[195], values[196]);
        }
        gluEndSurface(nurbs);
        take_error();
        assert_in_range(seen.vertices, 0, 1 << 21);
        drawn += seen.vertices > 0;
    }
    assert_true(drawn > 25);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_rational_torus_has_exact_points_and_unit_normals),
        gl_test(maps_with_their_own_knots_and_orders_stay_in_step),
        gl_test(domain_distance_counts_steps_per_unit),
        gl_test(path_length_bounds_every_edge),
        gl_test(parametric_error_bounds_how_far_chords_stray),
        gl_test(culling_drops_the_patches_outside_the_given_view),
        gl_test(trimming_keeps_what_is_left_of_each_loop),
        gl_test(patch_outlines_stop_at_holes),
        gl_test(bad_trim_loops_are_reported),
        gl_test(bad_splines_are_reported),
        gl_test(misuse_is_reported),
        gl_test(drawing_leaves_the_state_as_it_was),
        gl_test(wild_shapes_take_a_bounded_number_of_samples),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
