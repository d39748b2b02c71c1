#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "errors.h"
#include "polygons.h"

#ifndef ROUNDS
#define ROUNDS 1000
#endif

static const tess_options plain = {0}, without_combine = {.no_combine = true};
static double bow_tie[][3] = {{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}};

static void check_against_winding_numbers(random_source *random, const polygon *shape, int rule)
{
    tess_options options = {GLU_TESS_WINDING_ODD + rule, .edge_flags = true, .normal = {0, 0, 1},
                            .probe_count = MAX_PROBES};
    for (int i = 0; i < 2 * MAX_PROBES; i++)
        options.probes[i / 2][i % 2] = random_float(random, -3, 3) + (i % 2 ? 1e-9 : 3.1416e-9);
    const tess_result filled = tessellate(shape, &options);
    options.boundary_only = true;
    const tess_result outlined = tessellate(shape, &options);

    assert_int_equal(filled.error | outlined.error, 0);
    assert_true(filled.least_triangle > -1e-13);
    assert_near(filled.worst_mix, 0, 1e-6);
    assert_near(filled.area, interior_area(shape, options.rule), 1e-10);
    assert_near(filled.area, outlined.area, 1e-10);
    assert_near(filled.boundary_length, outlined.boundary_length, 1e-9);
    for (int i = 0; i < MAX_PROBES; i++) {
        const bool inside = is_interior(options.rule, winding_at(shape, options.probes[i]));
        assert_int_equal(filled.coverage[i], inside);
        assert_int_equal(outlined.coverage[i], inside);
    }
}

static void each_rule_covers_its_interior_once_however_degenerate_the_outline(void **state)
{
    (void)state;
    random_source random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        const polygon shape = random_polygon(&random, (polygon_kind)(round % POLYGON_KINDS));
        check_against_winding_numbers(&random, &shape, random_int(&random, 0, 4));
    }
}

static void wild_coordinates_give_whole_output_or_an_error(void **state)
{
    (void)state;
    const double wild[] = {NAN,    INFINITY, -INFINITY, DBL_MAX, 1e150,
                           -1e150, 1e17,     5e-324,    DBL_MIN, 0};
    random_source random = {2};
    for (int round = 0; round < ROUNDS / 2; round++) {
        const polygon shape = random_polygon(&random, (polygon_kind)(round % POLYGON_KINDS));
        tess_options options = {.boundary_only = round % 2, .edge_flags = true};
        options.normal[round % 3] = random_element(&random, wild);
        bool too_large = false;
        for (int i = 0; i < shape.ends[shape.contours - 1]; i++) {
            if (random_chance(&random, 0.1F)) {
                const double value = random_element(&random, wild);
                shape.points[i][random_int(&random, 0, 2)] = value;
                too_large |= !(fabs(value) <= GLU_TESS_MAX_COORD);
            }
        }
        assert_int_equal(tessellate(&shape, &options).error,
                         too_large ? GLU_TESS_COORD_TOO_LARGE : 0);
    }
}

static void a_hundred_thousand_vertices_give_all_their_triangles(void **state)
{
    (void)state;
    enum { COUNT = 100000 };
    /* A comb: the sweep cuts all of its teeth at once. */
    polygon comb = {1, {COUNT + 2}, calloc(COUNT + 2, sizeof(double[3]))};
    for (int i = 0; i < COUNT; i++) {
        comb.points[i][0] = i % 2 ? 3 : 1;
        comb.points[i][1] = i;
    }
    comb.points[COUNT][1] = COUNT - 1;
    const tess_result result = tessellate(&comb, &without_combine);
    assert_int_equal(result.triangles, COUNT);
    assert_near(result.area, 2 * (COUNT - 1), 0);
    free(comb.points);
}

static void a_crossing_needs_a_combine_callback(void **state)
{
    (void)state;
    const polygon shape = {1, {4}, bow_tie};
    const tess_result refused = tessellate(&shape, &without_combine);
    assert_int_equal(refused.error, GLU_TESS_NEED_COMBINE_CALLBACK);
    assert_int_equal(refused.triangles, 0);
    const tess_result drawn = tessellate(&shape, &plain);
    assert_int_equal(drawn.combines, 1);
    assert_near(fabs(drawn.area), 2, 0);
}

static void repeated_points_and_vertices_on_edges_need_none(void **state)
{
    (void)state;
    for (int step = 1; step < 20; step++) {
        /* A hole touches the slanted side, as nearly as doubles allow. */
        const double t = step / 21.0;
        double points[][3] = {
            {0, 0, 0},     {3, 0, 0},    {0, 7, 0}, {0, 0, 0}, {3 * t, 7 * (1 - t), 0},
            {0.1, 0.1, 0}, {0.1, 0.2, 0}};
        const tess_result result = tessellate(&(polygon){2, {4, 7}, points}, &without_combine);
        assert_int_equal(result.error, 0);
        assert_near(result.area, 10.5 - (3 * t - 0.1) * 0.05, 1e-12);
    }
}

static void triangles_turn_as_the_outline_does_unless_a_normal_is_given(void **state)
{
    (void)state;
    double clockwise[][3] = {{0, 0, 0}, {0, 2, 1}, {2, 2, 1}, {2, 0, 0}};
    const polygon shape = {1, {4}, clockwise};
    assert_near(tessellate(&shape, &plain).area, -4, 0);
    assert_near(tessellate(&shape, &(tess_options){.normal = {0, -1, 2}}).area, 4, 0);
    assert_int_equal(
        tessellate(&shape, &(tess_options){.rule = GLU_TESS_WINDING_POSITIVE}).triangles, 2);
}

static void squares_that_touch_at_a_corner_have_a_loop_each(void **state)
{
    (void)state;
    double points[][3] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {2, 1, 0},
                          {2, 2, 0}, {1, 2, 0}, {1, 1, 0}, {0, 1, 0}};
    assert_int_equal(
        tessellate(&(polygon){1, {8}, points}, &(tess_options){.boundary_only = true}).loops, 2);
}

static char calls[64];

static void note(char letter)
{
    calls[strlen(calls)] = letter;
}

static void GLAPIENTRY note_begin(GLenum primitive)
{
    note(primitive == GL_TRIANGLES ? '(' : '?');
}

static void GLAPIENTRY note_vertex(const char *name)
{
    note(*name);
}

static void GLAPIENTRY note_flag(GLboolean flag)
{
    note(flag ? '+' : '-');
}

static void GLAPIENTRY note_end(void)
{
    note(')');
}

static void the_old_interface_and_plain_callbacks_work(void **state)
{
    (void)state;
    GLUtriangulatorObj *tess = gluNewTess();
    gluTessCallback(tess, GLU_BEGIN, (_GLUfuncptr)note_begin);
    gluTessCallback(tess, GLU_VERTEX, (_GLUfuncptr)note_vertex);
    gluTessCallback(tess, GLU_EDGE_FLAG, (_GLUfuncptr)note_flag);
    gluTessCallback(tess, GLU_END, note_end);
    gluBeginPolygon(tess);
    for (int i = 0; i < 6; i++) {
        if (i == 3)
            gluNextContour(tess, GLU_EXTERIOR);
        double location[3] = {bow_tie[i % 3][0] + (i < 3 ? 0 : 5), bow_tie[i % 3][1], 0};
        gluTessVertex(tess, location, i < 3 ? "a" : "b");
    }
    gluEndPolygon(tess);
    gluDeleteTess(tess);
    assert_string_equal(calls, "(+aaabbb)");
}

static void misuse_is_reported(void **state)
{
    (void)state;
    GLUtesselator *tess = gluNewTess();
    double value;
    gluTessCallback(tess, GLU_TESS_ERROR, (_GLUfuncptr)note_error);
    assert_raises(gluTessBeginContour(tess), GLU_TESS_MISSING_BEGIN_POLYGON);
    assert_raises(gluTessBeginContour(tess), GLU_TESS_MISSING_END_CONTOUR);
    assert_raises(gluTessEndContour(tess), 0);
    assert_raises(gluTessBeginPolygon(tess, NULL), GLU_TESS_MISSING_END_POLYGON);
    assert_raises(gluTessVertex(tess, bow_tie[0], NULL), GLU_TESS_MISSING_BEGIN_CONTOUR);
    assert_raises(gluTessProperty(tess, GLU_TESS_TOLERANCE, 2), GLU_INVALID_VALUE);
    assert_raises(gluTessProperty(tess, GLU_TESS_WINDING_RULE, NAN), GLU_INVALID_VALUE);
    assert_raises(gluTessCallback(tess, GLU_FILL, NULL), GLU_INVALID_ENUM);
    assert_raises(gluGetTessProperty(tess, GLU_FILL, &value), GLU_INVALID_ENUM);
    gluGetTessProperty(tess, GLU_TESS_WINDING_RULE, &value);
    assert_near(value, GLU_TESS_WINDING_ODD, 0);
    assert_raises(gluDeleteTess(tess), GLU_TESS_MISSING_END_CONTOUR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_covers_its_interior_once_however_degenerate_the_outline),
        cmocka_unit_test(wild_coordinates_give_whole_output_or_an_error),
        cmocka_unit_test(a_hundred_thousand_vertices_give_all_their_triangles),
        cmocka_unit_test(a_crossing_needs_a_combine_callback),
        cmocka_unit_test(repeated_points_and_vertices_on_edges_need_none),
        cmocka_unit_test(triangles_turn_as_the_outline_does_unless_a_normal_is_given),
        cmocka_unit_test(squares_that_touch_at_a_corner_have_a_loop_each),
        cmocka_unit_test(the_old_interface_and_plain_callbacks_work),
        cmocka_unit_test(misuse_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
