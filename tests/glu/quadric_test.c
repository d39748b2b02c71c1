#include "support/fixture.h"

#include <limits.h>
#include <math.h>

#include "errors.h"

#define WHITE 0xFFFFFFFFU

static GLUquadric *quadric;

static void start(void)
{
    static GLUquadric *previous;
    gluDeleteQuadric(previous);
    quadric = previous = gluNewQuadric();
    gluQuadricCallback(quadric, GLU_ERROR, (_GLUfuncptr)note_error);
    glClear(GL_COLOR_BUFFER_BIT);
}

/* As a part of the unit circle, which just fills the window. */
static double coverage(void)
{
    return fixture_count_pixels(WHITE) / (acos(-1) * FIXTURE_SIZE * FIXTURE_SIZE / 4);
}

static void a_disk_covers_its_ring(void **state)
{
    (void)state;
    start();
    gluDisk(quadric, 0.5, 1, 100, 3);
    assert_near(coverage(), 0.75, 0.01);
}

static void a_partial_disk_sweeps_clockwise_from_y(void **state)
{
    (void)state;
    for (int backward = 0; backward < 2; backward++) {
        start();
        gluPartialDisk(quadric, 0, 1, 30, 2, 90 * backward, backward ? -90 : 90);
        assert_near(coverage(), 0.25, 0.01);
        assert_pixel(48, 48, WHITE);
    }
}

static void orientation_chooses_the_side_that_is_culled(void **state)
{
    (void)state;
    glEnable(GL_CULL_FACE);
    glScaled(1, 1, 0.5);
    glEnable(GL_CLIP_PLANE0);
    glClipPlane(GL_CLIP_PLANE0, (double[]){0, 0, 1, 0.01});
    for (int i = 0; i < 6; i++) {
        start();
        gluQuadricOrientation(quadric, i % 2 ? GLU_OUTSIDE : GLU_INSIDE);
        if (i / 2 == 0)
            gluSphere(quadric, 1, 60, 8);
        else if (i / 2 == 1)
            gluCylinder(quadric, 1, 0, 1, 60, 2);
        else
            gluDisk(quadric, 0, 1, 60, 2);
        assert_near(coverage(), i % 2, 0.01);
    }
}

static void inside_normals_are_the_outside_ones_reversed(void **state)
{
    (void)state;
    start();
    float normal[3];
    gluQuadricOrientation(quadric, GLU_INSIDE);
    gluCylinder(quadric, 3, 0, 4, 8, 1);
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    assert_near(normal[1], -0.8, 1e-6);
    assert_near(normal[2], -0.6, 1e-6);
}

static void bad_arguments_are_reported_and_draw_nothing(void **state)
{
    (void)state;
    start();
    assert_raises(gluSphere(quadric, -1, 8, 8), GLU_INVALID_VALUE);
    assert_raises(gluSphere(quadric, NAN, 8, 8), GLU_INVALID_VALUE);
    assert_raises(gluSphere(quadric, 1, 1, 8), GLU_INVALID_VALUE);
    assert_raises(gluCylinder(quadric, 1, 1, 0, 8, 8), GLU_INVALID_VALUE);
    assert_raises(gluDisk(quadric, 2, 1, 8, 8), GLU_INVALID_VALUE);
    assert_raises(gluDisk(quadric, 0, 1, 8, INT_MIN), GLU_INVALID_VALUE);
    assert_raises(gluQuadricDrawStyle(quadric, GL_FILL), GLU_INVALID_ENUM);
    assert_raises(gluQuadricNormals(quadric, GL_SMOOTH), GLU_INVALID_ENUM);
    assert_raises(gluQuadricOrientation(quadric, 0), GLU_INVALID_ENUM);
    assert_raises(gluQuadricCallback(quadric, GLU_BEGIN, NULL), GLU_INVALID_ENUM);
    assert_int_equal(fixture_count_pixels(WHITE), 0);
}

static void absurd_counts_still_draw_a_sphere(void **state)
{
    (void)state;
    start();
    gluSphere(quadric, 1, INT_MAX, INT_MAX);
    assert_near(coverage(), 1, 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_disk_covers_its_ring),
        gl_test(a_partial_disk_sweeps_clockwise_from_y),
        gl_test(orientation_chooses_the_side_that_is_culled),
        gl_test(inside_normals_are_the_outside_ones_reversed),
        gl_test(bad_arguments_are_reported_and_draw_nothing),
        gl_test(absurd_counts_still_draw_a_sphere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
