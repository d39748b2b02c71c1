/* The facts that a graphics course teaches about cameras. */
#include <fenv.h>
#include <limits.h>
#include <math.h>
#include <pinhole/view.h>

#include "support/random.h"
#include "support/test.h"

#define V(...) ((const double[]){__VA_ARGS__})
#define assert_point(actual, x, y, z) check_values((actual).v, V(x, y, z), 3, __LINE__)
#define assert_values(actual, expected, count) check_values(actual, expected, count, __LINE__)

static const double tiny = 1e-9, radians = 3.14159265358979323846 / 180;
static const double origin[3], y_up[3] = {0, 1, 0}, target[3] = {1, -2, 3};
static const double identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
static const pinhole_volume cube = {-1, 1, -1, 1, -1, 1}, frustum = {-1, 1, -1, 1, 1, 100};
static const int viewport[4] = {10, 20, 200, 100};
static double view[16], lens[16];

typedef struct {
    double v[3];
} point;

static void check_values(const double *actual, const double *expected, int count, int line)
{
    for (int i = 0; i < count; i++)
        check_near(actual[i], expected[i], tiny, __FILE__, line);
}

static point map(const double m[16], const double p[3])
{
    double out[4];
    for (int i = 0; i < 4; i++)
        out[i] = m[i] * p[0] + m[4 + i] * p[1] + m[8 + i] * p[2] + m[12 + i];
    return (point){{out[0] / out[3], out[1] / out[3], out[2] / out[3]}};
}

static point project(const double p[3])
{
    const point eye = map(view, p);
    return map(lens, eye.v);
}

/* The length of a unit along an axis, seen orthographically. */
static double shortening(int axis)
{
    return hypot(view[4 * axis], view[4 * axis + 1]);
}

static void look_at_gives_the_worked_matrix(void **state)
{
    (void)state;
    assert_true(pinhole_view_look_at(view, V(1, 2, 3), V(0, 2, 3), V(0, -1, 0)));
    assert_values(view, V(0, 0, 1, 0, 0, -1, 0, 0, 1, 0, 0, 0, -3, 2, -1, 1), 16);
    assert_point(map(view, V(2, 4, 1)), -2, -2, 1);
    assert_point(map(view, V(1, -2, 3)), 0, 4, 0);
}

static void the_default_camera_is_the_identity(void **state)
{
    (void)state;
    assert_true(pinhole_view_look_at(view, origin, V(0, 0, -1), y_up));
    assert_values(view, identity, 16);
    assert_true(pinhole_lens_orthographic(lens, &(pinhole_volume){-1, 1, -1, 1, 1, -1}));
    assert_values(lens, identity, 16);
}

static void every_way_to_give_a_frame_agrees(void **state)
{
    (void)state;
    const double a = 35 * radians, e = 20 * radians, t = 10 * radians;
    const double n[3] = {sin(a) * cos(e), sin(e), cos(a) * cos(e)};
    const double level[3] = {cos(a), 0, -sin(a)},
                 upright[3] = {-sin(a) * sin(e), cos(e), -cos(a) * sin(e)};
    double u[3], v[3], eye[3], other[16], pose[16] = {[15] = 1};
    for (int i = 0; i < 3; i++) {
        u[i] = level[i] * cos(t) + upright[i] * sin(t);
        v[i] = upright[i] * cos(t) - level[i] * sin(t);
        eye[i] = pose[12 + i] = target[i] + 7 * n[i];
        pose[i] = -2 * u[i];
        pose[4 + i] = 2 * v[i];
        pose[8 + i] = -2 * n[i];
    }
    assert_true(pinhole_view_look_at(view, eye, target, v));
    assert_true(pinhole_view_reference(other, eye, n, v));
    assert_values(other, view, 16);
    assert_true(pinhole_view_orbit(other, target, 7, 35, 20, 10));
    assert_values(other, view, 16);
    assert_true(pinhole_view_pilot(other, eye, 35, -20, 10));
    assert_values(other, view, 16);
    assert_true(pinhole_view_from_pose(pose, pose));
    assert_values(pose, view, 16);

    pinhole_frame frame;
    assert_true(pinhole_frame_of_view(&frame, view));
    assert_values(frame.eye, eye, 3);
    assert_values(frame.u, u, 3);
    assert_values(frame.v, v, 3);
    assert_values(frame.n, n, 3);
}

static void a_pilot_yaws_left_and_pitches_up(void **state)
{
    (void)state;
    assert_true(pinhole_view_pilot(view, origin, 90, 0, 0));
    assert_point(map(view, V(-1, 0, 0)), 0, 0, -1);
    assert_true(pinhole_view_pilot(view, origin, 0, 90, 0));
    assert_point(map(view, y_up), 0, 0, -1);
}

static void multiviews_keep_the_size_of_the_face_that_they_see(void **state)
{
    (void)state;
    static const double faces[6][3] = {{0, 0, 1}, {0, 0, -1}, {-1, 0, 0},
                                       {1, 0, 0}, {0, 1, 0},  {0, -1, 0}};
    for (int side = PINHOLE_FRONT; side <= PINHOLE_BOTTOM; side++) {
        assert_true(pinhole_view_multiview(view, origin, 5, side));
        assert_point(map(view, faces[side]), 0, 0, -4);
        for (int axis = 0; axis < 3; axis++)
            assert_near(shortening(axis), faces[side][axis] == 0, tiny);
        assert_near(side < PINHOLE_TOP ? view[5] : view[0], 1, tiny);
    }
}

static void isometric_looks_along_the_diagonal_and_shortens_all_axes_alike(void **state)
{
    (void)state;
    assert_true(pinhole_view_isometric(view, target, 5));
    assert_point(map(view, V(2, -1, 4)), 0, 0, sqrt(3) - 5);
    for (int axis = 0; axis < 3; axis++)
        assert_near(shortening(axis), sqrt(2.0 / 3), tiny);
    assert_near(view[4], 0, tiny);
}

static void dimetric_shortens_two_axes_alike_and_trimetric_none(void **state)
{
    (void)state;
    assert_true(pinhole_view_dimetric(view, target, 5, 0.5));
    assert_values(V(shortening(0), shortening(1), shortening(2)),
                  V(sqrt(8) / 3, sqrt(8) / 3, sqrt(2) / 3), 3);
    assert_true(pinhole_view_trimetric(view, target, 5, 9, 10, 5));
    const double k = sqrt(2.0 / 206);
    assert_values(V(shortening(0), shortening(1), shortening(2)), V(9 * k, 10 * k, 5 * k), 3);
    assert_point(map(view, target), 0, 0, -5);
}

static void cavalier_keeps_depth_whole_and_cabinet_halves_it(void **state)
{
    (void)state;
    const double c = cos(30 * radians);
    assert_true(pinhole_lens_cavalier(lens, &cube, 5, 30));
    assert_point(map(lens, V(0.25, 0.5, -5)), 0.25, 0.5, 5);
    assert_point(map(lens, V(0, 0, -6)), c, 0.5, 6);
    assert_true(pinhole_lens_cabinet(lens, &cube, 5, 30));
    assert_point(map(lens, V(0, 0, -6)), c / 2, 0.25, 6);

    double general[16];
    assert_true(pinhole_lens_cavalier(lens, &cube, 5, 180) &&
                pinhole_lens_oblique(general, &cube, 5, 45, 90));
    assert_values(lens, general, 16);
    assert_true(pinhole_lens_cabinet(lens, &cube, 5, 180) &&
                pinhole_lens_oblique(general, &cube, 5, atan(2) / radians, 90));
    assert_values(lens, general, 16);
}

static void an_oblique_lens_shears_by_cotangents(void **state)
{
    (void)state;
    assert_true(pinhole_lens_oblique(lens, &cube, 0, 60, 110));
    assert_point(map(lens, V(1, 2, 3)), 1 + 3 / tan(60 * radians), 2 + 3 / tan(110 * radians), -3);
}

static void a_plan_oblique_keeps_the_plan_and_raises_the_walls(void **state)
{
    (void)state;
    assert_true(pinhole_view_multiview(view, origin, 5, PINHOLE_TOP) &&
                pinhole_lens_cavalier(lens, &cube, 5, 270));
    assert_point(project(V(2, 0, -3)), 2, 3, 5);
    assert_point(project(V(2, 1, -3)), 2, 4, 4);
}

static int count_vanishing_axes(void)
{
    int count = 0;
    for (int axis = 0; axis < 3; axis++)
        count += pinhole_vanishing_point((double[2]){0}, identity + 4 * axis, view, lens, viewport);
    return count;
}

static void perspectives_are_named_for_their_vanishing_axes(void **state)
{
    (void)state;
    assert_true(pinhole_lens_perspective(lens, &frustum));
    assert_true(pinhole_view_one_point(view, target, 9, 2, 1));
    assert_point(map(view, target), -2, -1, -9);
    assert_int_equal(count_vanishing_axes(), 1);
    assert_true(pinhole_view_two_point(view, target, 9, 30));
    assert_int_equal(count_vanishing_axes(), 2);
    assert_true(pinhole_view_three_point(view, target, 9, 30, 20));
    assert_int_equal(count_vanishing_axes(), 3);
    assert_true(pinhole_lens_cabinet(lens, &cube, 9, 45));
    assert_int_equal(count_vanishing_axes(), 0);
}

static void a_vanishing_point_is_where_far_points_tend(void **state)
{
    (void)state;
    double found[2];
    assert_true(pinhole_lens_perspective(lens, &frustum) &&
                pinhole_view_two_point(view, target, 9, 45));
    assert_true(pinhole_vanishing_point(found, V(1, 0, 0), view, lens, viewport));
    assert_values(found, V(10, 70), 2);
    assert_true(pinhole_vanishing_point(found, V(-1, 2, -3), view, lens, viewport));
    const point far = project(V(-1e14, 2e14, -3e14));
    assert_values(found, V(110 + 100 * far.v[0], 70 + 50 * far.v[1]), 2);
}

static void a_field_of_view_gives_the_worked_frustum(void **state)
{
    (void)state;
    pinhole_volume v;
    assert_true(pinhole_volume_from_fov(&v, 60, 0.8, 4, 100));
    assert_near(v.right, 1.8475, 5e-5);
    assert_near(v.top, 2.3094, 5e-5);
    assert_values(V(v.left, v.bottom, v.z_near, v.z_far), V(-v.right, -v.top, 4, 100), 4);
}

static void plain_lenses_take_their_volumes_to_the_cube(void **state)
{
    (void)state;
    const pinhole_volume v = {1, 3, -2, 5, 2, 8};
    assert_true(pinhole_lens_orthographic(lens, &v));
    assert_point(map(lens, V(1, -2, -2)), -1, -1, -1);
    assert_point(map(lens, V(3, 5, -8)), 1, 1, 1);
    assert_true(pinhole_lens_perspective(lens, &v));
    assert_point(map(lens, V(1, -2, -2)), -1, -1, -1);
    assert_point(map(lens, V(12, 20, -8)), 1, 1, 1);
    assert_near(lens[11], -1, 0);
}

static void general_perspective_follows_the_textbook_formula(void **state)
{
    (void)state;
    const double prp[3] = {0.5, -2, 6}, z_vp = 1.5, p[3] = {3, 1, -4};
    assert_true(
        pinhole_lens_reference_point(lens, &(pinhole_volume){-1, 1, -1, 1, -2, 4}, prp, z_vp));
    const point image = map(lens, p);
    for (int i = 0; i < 2; i++)
        assert_near(image.v[i], (p[i] * (prp[2] - z_vp) + prp[i] * (z_vp - p[2])) / (prp[2] - p[2]),
                    tiny);
    assert_near(image.v[2], 1, tiny);
    assert_near(map(lens, V(0, 0, 2)).v[2], -1, tiny);
}

static void a_specified_window_goes_to_the_corners_and_shears_off_centre(void **state)
{
    (void)state;
    for (int perspective = 0; perspective < 2; perspective++) {
        /* Seen from +x, u is -z and v is y. The centre of projection is (5, 0, 0). */
        const pinhole_view_specification s = {{1, 0, 0}, {3, 0, 0}, {1, 1, 0}, {2, 1},     {6, 4},
                                              4,         2,         -4,        perspective};
        assert_true(pinhole_view_specify(view, lens, &s));
        assert_point(map(view, V(5, 0, 0)), 0, 0, 0);
        assert_values(project(V(1, 3, -5)).v, V(1, 1), 2);
        assert_values(project(V(1, -1, 1)).v, V(-1, -1), 2);
        assert_point(project(V(3, 0.5, -1)), 0, 0, -1);
        assert_point(project(V(-3, 2, -4)), 0, 0, 1);
        assert_near(project(V(-3, 4, -4)).v[1], perspective ? 0.5 : 1, tiny);
    }
}

static void pixel_jitter_moves_every_depth_alike(void **state)
{
    (void)state;
    assert_true(
        pinhole_lens_jittered(lens, &frustum, &(pinhole_jitter){.pixel = {0.25, -0.5}}, 200, 100));
    assert_point(map(lens, V(0, 0, -1)), 0.0025, -0.01, -1);
    assert_point(map(lens, V(0, 0, -100)), 0.0025, -0.01, 1);
}

static void aperture_jitter_moves_all_but_the_plane_in_focus(void **state)
{
    (void)state;
    assert_true(
        pinhole_lens_jittered(lens, &frustum, &(pinhole_jitter){{0, 0}, {0.2, -0.1}, 5}, 200, 100));
    assert_values(map(lens, V(1, 2, -5)).v, V(0.2, 0.4), 2);
    assert_values(map(lens, V(0, 0, -10)).v, V(0.02, -0.01), 2);
}

static void samples_are_centred_and_fill_the_pixel_and_the_aperture(void **state)
{
    (void)state;
    for (int count = 1; count <= 64; count++) {
        double sums[4] = {0}, squares[4] = {0};
        for (int i = 0; i < count; i++) {
            pinhole_jitter j;
            assert_true(pinhole_jitter_sample(&j, i, count, 2, 5));
            assert_true(fabs(j.pixel[0]) <= 0.5 && fabs(j.pixel[1]) <= 0.5);
            assert_true(hypot(j.aperture[0], j.aperture[1]) <= 2 && j.focus == 5);
            const double values[4] = {j.pixel[0], j.pixel[1], j.aperture[0], j.aperture[1]};
            for (int k = 0; k < 4; k++) {
                sums[k] += values[k];
                squares[k] += values[k] * values[k] / count;
            }
        }
        assert_values(sums, V(0, 0, 0, 0), 4);
        /* The variance along an axis is 1/12 in a unit square, and r^2/4 in a disc. */
        for (int k = 0; k < 4 && count >= 16; k++)
            assert_near(squares[k] * (k < 2 ? 12 : 1), 1, 0.25);
    }
}

static void a_ray_holds_the_points_drawn_at_its_pixel(void **state)
{
    (void)state;
    assert_true(pinhole_view_orbit(view, target, 9, 30, 20, 5));
    for (int kind = 0; kind < 3; kind++) {
        assert_true(kind ? pinhole_lens_perspective(lens, &frustum)
                         : pinhole_lens_cabinet(lens, &frustum, 9, 45));
        if (kind == 2) { /* the far plane at infinity */
            lens[10] = -1;
            lens[14] = -2;
        }
        double o[3], d[3];
        assert_true(pinhole_ray_through(o, d, 60, 110, view, lens, viewport));
        assert_point(project(o), -0.5, 0.8, -1);
        assert_near(hypot(d[0], hypot(d[1], d[2])), 1, tiny);
        const point further = project(V(o[0] + d[0] / 2, o[1] + d[1] / 2, o[2] + d[2] / 2));
        assert_values(further.v, V(-0.5, 0.8), 2);
        assert_true(further.v[2] > -1);
    }
}

/* The ground has no name, and depths lie on both sides of the sign bit. */
static const unsigned records[] = {0,        5, 9, 1, 4200000000, 4200000009, 7, 2, 2000000000,
                                   UINT_MAX, 3, 1, 1, 2000000000, 2000000000, 8};

static void the_nearest_hit_is_the_first_nearest_with_a_name(void **state)
{
    (void)state;
    pinhole_hit hit;
    assert_true(pinhole_hit_nearest(&hit, records, 16, 4));
    assert_ptr_equal(hit.names, records + 10);
    assert_int_equal(hit.name_count, 2);
    assert_values(V(hit.z_min, hit.z_max), V(2e9 / 4294967295.0, 1), 2);
    assert_true(pinhole_hit_at(&hit, records, 16, 4, 0) && hit.name_count == 0);
    assert_true(pinhole_hit_at(&hit, records, 16, 4, 3) && hit.names[0] == 8);
}

static void missing_overflowed_or_cut_records_give_no_hit(void **state)
{
    (void)state;
    pinhole_hit hit;
    for (int count = -1; count <= 1; count++)
        assert_false(pinhole_hit_nearest(&hit, records, 16, count));
    for (int size = -1; size < 16; size++)
        assert_false(pinhole_hit_nearest(&hit, records, size, 4) ||
                     pinhole_hit_at(&hit, records, size, 4, 3));
    assert_false(pinhole_hit_nearest(&hit, (unsigned[]){UINT_MAX, 0, 0, 0}, 4, 1));
    assert_false(pinhole_hit_at(&hit, records, 16, 4, 4) ||
                 pinhole_hit_at(&hit, records, 16, 4, -1));
}

static void degenerate_cameras_fail_and_leave_the_result_alone(void **state)
{
    (void)state;
    static const double zero[16];
    double m[16] = {0};
    assert_false(pinhole_view_look_at(m, target, target, y_up));
    assert_false(pinhole_view_look_at(m, V(0.1, 0.2, 0.3), origin, V(1, 2, 3)));
    assert_false(pinhole_view_reference(m, origin, y_up, origin));
    assert_false(pinhole_view_orbit(m, origin, -1, 0, 0, 0));
    assert_false(pinhole_view_from_pose(m, (double[16]){[5] = 1, [10] = 1, [15] = 1}));
    assert_false(pinhole_view_multiview(m, origin, 1, (pinhole_side)6));
    assert_false(pinhole_view_dimetric(m, origin, 1, 1.5));
    assert_false(pinhole_view_trimetric(m, origin, 1, 3, 4, 5));
    assert_false(pinhole_view_two_point(m, origin, 1, -270));
    assert_false(pinhole_view_three_point(m, origin, 1, 30, 0));
    assert_false(pinhole_volume_from_fov(&(pinhole_volume){0}, 180, 1, 1, 2));
    assert_false(pinhole_lens_perspective(m, &cube));
    assert_false(pinhole_lens_orthographic(m, &(pinhole_volume){1, 1, 0, 1, 0, 1}));
    assert_false(pinhole_lens_oblique(m, &cube, 0, 180, 90));
    assert_false(pinhole_lens_reference_point(m, &frustum, origin, 0));
    assert_false(pinhole_lens_jittered(m, &frustum, &(pinhole_jitter){{0, 0}, {1, 0}, 0}, 9, 9));
    assert_false(pinhole_jitter_sample(&(pinhole_jitter){0}, 4, 4, 0, 0));
    assert_false(pinhole_view_specify(
        m, m, &(pinhole_view_specification){{0}, {0, 0, 1}, {0, 1, 0}, {0}, {1, 1}, 2, 2, 0, 1}));
    assert_false(pinhole_ray_through(m, m, 0, 0, identity, zero, viewport));
    assert_false(pinhole_ray_through(m, m, 0, 0, identity, identity, (int[4]){0}));
    assert_memory_equal(m, zero, sizeof m);
}

enum { CALL_COUNT = 15 };

static int make_call(int call, double m[16], const double a[32])
{
    const pinhole_volume v = {a[4], a[5], a[6], a[7], a[8], a[9]};
    const pinhole_view_specification s = {
        {a[0], a[1], a[2]}, {a[3], a[4], 1}, {0, 1, a[5]}, {a[6], a[7]},
        {a[8], a[9]},       a[10],           a[11],        a[12],
        a[13] == 1};
    switch (call) {
    case 0:
        return pinhole_view_look_at(m, a, a + 3, a + 6);
    case 1:
        return pinhole_view_pilot(m, a, a[3], a[4], a[5]);
    case 2:
        return pinhole_view_from_pose(
            m, V(a[0], 0, 0, 0, a[1], a[2], 0, 0, a[3], a[4], a[5], 0, a[6], a[7], a[8], 1));
    case 3:
        return pinhole_view_trimetric(m, a, a[3], a[4], a[5], a[6]);
    case 4:
        return pinhole_view_one_point(m, a, a[3], a[4], a[5]);
    case 5:
        return pinhole_view_three_point(m, a, a[3], a[4], a[5]);
    case 6:
        return pinhole_lens_orthographic(m, &v);
    case 7:
        return pinhole_lens_perspective(m, &v);
    case 8:
        return pinhole_lens_oblique(m, &v, a[0], a[1], a[2]);
    case 9:
        return pinhole_lens_cabinet(m, &v, a[0], a[1]);
    case 10:
        return pinhole_lens_reference_point(m, &v, a, a[3]);
    case 11:
        return pinhole_lens_jittered(m, &v, &(pinhole_jitter){{a[0], a[1]}, {a[2], a[3]}, a[10]}, 9,
                                     9);
    case 12:
        return pinhole_view_specify(m, m, &s);
    case 13:
        return pinhole_vanishing_point(m, a + 16, identity, a, viewport);
    default:
        return pinhole_ray_through(m, m + 3, a[16], a[17], identity, a, viewport);
    }
}

static void wild_numbers_give_failure_or_finite_results_in_any_rounding_mode(void **state)
{
    (void)state;
    static const double wild[] = {0,     1,       -1,       90,       1e-320,    1e-160,
                                  1e160, 1.7e308, -1.7e308, INFINITY, -INFINITY, NAN};
    random_source random = {6};
    for (int call = 0; call < CALL_COUNT; call++) {
        int successes = 0;
        for (int round = 0; round < 4000; round++) {
            double a[32], m[16] = {0}, again[16] = {0};
            for (int i = 0; i < 32; i++)
                a[i] = random_chance(&random, 0.15F) ? random_element(&random, wild)
                                                     : random_float(&random, -1, 4);
            const int succeeded = make_call(call, m, a);
            successes += succeeded;
            for (int i = 0; i < 16; i++)
                assert_true(succeeded ? isfinite(m[i]) : m[i] == 0);
            fesetround(FE_UPWARD);
            make_call(call, again, a);
            fesetround(FE_TONEAREST);
            assert_memory_equal(m, again, sizeof m);
        }
        assert_in_range(successes, 100, 3999);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(look_at_gives_the_worked_matrix),
        cmocka_unit_test(the_default_camera_is_the_identity),
        cmocka_unit_test(every_way_to_give_a_frame_agrees),
        cmocka_unit_test(a_pilot_yaws_left_and_pitches_up),
        cmocka_unit_test(multiviews_keep_the_size_of_the_face_that_they_see),
        cmocka_unit_test(isometric_looks_along_the_diagonal_and_shortens_all_axes_alike),
        cmocka_unit_test(dimetric_shortens_two_axes_alike_and_trimetric_none),
        cmocka_unit_test(cavalier_keeps_depth_whole_and_cabinet_halves_it),
        cmocka_unit_test(an_oblique_lens_shears_by_cotangents),
        cmocka_unit_test(a_plan_oblique_keeps_the_plan_and_raises_the_walls),
        cmocka_unit_test(perspectives_are_named_for_their_vanishing_axes),
        cmocka_unit_test(a_vanishing_point_is_where_far_points_tend),
        cmocka_unit_test(a_field_of_view_gives_the_worked_frustum),
        cmocka_unit_test(plain_lenses_take_their_volumes_to_the_cube),
        cmocka_unit_test(general_perspective_follows_the_textbook_formula),
        cmocka_unit_test(a_specified_window_goes_to_the_corners_and_shears_off_centre),
        cmocka_unit_test(pixel_jitter_moves_every_depth_alike),
        cmocka_unit_test(aperture_jitter_moves_all_but_the_plane_in_focus),
        cmocka_unit_test(samples_are_centred_and_fill_the_pixel_and_the_aperture),
        cmocka_unit_test(a_ray_holds_the_points_drawn_at_its_pixel),
        cmocka_unit_test(the_nearest_hit_is_the_first_nearest_with_a_name),
        cmocka_unit_test(missing_overflowed_or_cut_records_give_no_hit),
        cmocka_unit_test(degenerate_cameras_fail_and_leave_the_result_alone),
        cmocka_unit_test(wild_numbers_give_failure_or_finite_results_in_any_rounding_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
