/* Which pixels each primitive covers. Adding 1 to red with each fragment counts them. */
#include <math.h>
#include <stdlib.h>

#include "support/fixture.h"
#include "support/random.h"

enum { WIDTH = 203, HEIGHT = 131, GRID = 12 };

static void start_counting(void)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 0, 0, 0);
}

static int count_at(int x, int y)
{
    return (int)(fixture_pixel(x, y) >> 24);
}

static int total(int width, int height)
{
    const uint8_t *pixels = fixture_pixels();
    int sum = 0;
    for (int i = 0; i < width * height; i++)
        sum += pixels[4 * i];
    return sum;
}

/* A grid whose inner corners are moved at random, too little for any cell to fold. */
static void draw_mesh(random_source *random, float left, float bottom, float cell, float rounding)
{
    GLfloat corners[GRID + 1][GRID + 1][2];
    for (int i = 0; i <= GRID; i++)
        for (int j = 0; j <= GRID; j++)
            for (int axis = 0; axis < 2; axis++) {
                const float place =
                    (axis ? bottom : left) +
                    cell * ((float)(axis ? i : j) + random_float(random, -0.2F, 0.2F));
                corners[i][j][axis] = rounding ? rounding * floorf(place / rounding) : place;
            }
    for (int i = 0; i < GRID; i++) {
        glBegin(i % 2 ? GL_TRIANGLE_STRIP : GL_QUAD_STRIP);
        for (int j = 0; j <= GRID; j++) {
            glVertex2fv(corners[i][j]);
            glVertex2fv(corners[i + 1][j]);
        }
        glEnd();
    }
}

static void meshes_cover_each_pixel_once(void **state)
{
    (void)state;
    fixture_open(WIDTH, HEIGHT);
    fixture_use_window_coordinates();
    random_source random = {1};
    for (int trial = 0; trial < 300; trial++) {
        /* From a few tiles' worth to far beyond the guard band; and often through pixel centres. */
        const float cell =
            trial % 3 ? random_float(&random, 24, 90) : random_float(&random, 100, 9000);
        start_counting();
        draw_mesh(&random, WIDTH / 2.0F - 6 * cell, HEIGHT / 2.0F - 6 * cell, cell,
                  trial % 2 ? 0.5F : 0);
        assert_int_equal(fixture_count_pixels(0x01000000), WIDTH * HEIGHT);
    }
}

static void tiny_triangles_cover_each_pixel_once(void **state)
{
    (void)state;
    fixture_open(WIDTH, HEIGHT);
    fixture_use_window_coordinates();
    random_source random = {2};
    for (int trial = 0; trial < 300; trial++) {
        const float cell = random_float(&random, 0.6F, 5);
        start_counting();
        draw_mesh(&random, 64 - 6 * cell, 64 - 6 * cell, cell, cell > 3 ? 0.5F : 0);
        const int reach = (int)(5 * cell);
        for (int y = 64 - reach; y < 64 + reach; y++)
            for (int x = 64 - reach; x < 64 + reach; x++)
                assert_int_equal(count_at(x, y), 1);
    }
}

static void a_box_around_the_camera_is_watertight(void **state)
{
    (void)state;
    fixture_open(WIDTH, HEIGHT);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.01, 0.01, -0.01, 0.01, 0.01, 100);
    glMatrixMode(GL_MODELVIEW);
    random_source random = {3};
    for (int trial = 0; trial < 300; trial++) {
        glRotatef(random_float(&random, 0, 360), trial % 2, trial % 3, 1);
        start_counting();
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 24; corner++) {
            const int axis = corner / 8;
            GLfloat p[3];
            p[axis] = corner / 4 % 2 ? 1 : -1;
            p[(axis + 1) % 3] = corner & 2 ? 1 : -1;
            p[(axis + 2) % 3] = (corner + 1) & 2 ? 1 : -1;
            glVertex3f(30 * p[0], 0.2F * p[1], 5 * p[2]);
        }
        glEnd();
        assert_int_equal(fixture_count_pixels(0x01000000), WIDTH * HEIGHT);
    }
}

/* OpenGL 1.5, section 3.4.1, word for word: the nudged line meets the diamond and ends outside. */
static bool exits_diamond(const GLfloat ends[4], int x, int y)
{
    const double nudge = 0x1p-20,
                 from[2] = {ends[0] - nudge - x - 0.5, ends[1] - nudge * nudge - y - 0.5};
    const double step[2] = {ends[2] - ends[0], ends[3] - ends[1]};
    double enter = 0, leave = 1;
    for (int side = 0; side < 4; side++) {
        const double sx = side & 1 ? 1 : -1, sy = side & 2 ? 1 : -1;
        const double room = 0.5 - sx * from[0] - sy * from[1], rate = sx * step[0] + sy * step[1];
        if (rate > 0)
            leave = fmin(leave, room / rate);
        else if (rate < 0)
            enter = fmax(enter, room / rate);
        else if (room <= 0)
            return false;
    }
    return enter < leave && fabs(from[0] + step[0]) + fabs(from[1] + step[1]) >= 0.5;
}

static void draw_line(const GLfloat ends[4])
{
    start_counting();
    glBegin(GL_LINES);
    glVertex2fv(ends);
    glVertex2fv(ends + 2);
    glEnd();
}

static void check_diamonds(const GLfloat ends[4])
{
    draw_line(ends);
    const uint8_t *pixels = fixture_pixels();
    for (int i = 0; i < 80 * 80; i++)
        if (pixels[4 * i] != exits_diamond(ends, i % 80, i / 80))
            fail_msg("pixel %d, %d of the line %g, %g to %g, %g", i % 80, i / 80, ends[0], ends[1],
                     ends[2], ends[3]);
}

static void lines_follow_the_diamond_exit_rule(void **state)
{
    (void)state;
    fixture_open(80, 80);
    fixture_use_window_coordinates();
    random_source random = {4};
    for (int trial = 0; trial < 1500; trial++) {
        const int steps = trial % 3 ? 2 : 16, reach = trial % 2 ? 5 : 60;
        GLfloat ends[4];
        for (int i = 0; i < 4; i++)
            ends[i] =
                62 + (float)random_int(&random, -reach * steps, reach * steps / 2) / (float)steps;
        check_diamonds(ends);
    }
}

/* Their products do not fit 32 bits. */
static void the_longest_lines_follow_it_too(void **state)
{
    (void)state;
    enum { HALF = 8192 };
    fixture_open(80, 80);
    glViewport(-HALF, -HALF, 2 * HALF, 2 * HALF);
    glOrtho(-HALF, HALF, -HALF, HALF, -1, 1);
    random_source random = {5};
    for (int trial = 0; trial < 300; trial++) {
        GLfloat ends[4];
        for (int axis = 0; axis < 2; axis++) {
            ends[axis] = (float)random_int(&random, -8000 * 16, 8000 * 16) / 16;
            ends[2 + axis] = (float)random_int(&random, 0, 160 * 16) / 16 - ends[axis];
        }
        check_diamonds(ends);
    }
}

static void a_wide_line_is_that_many_pixels_across_its_minor_axis(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    for (int width = 1; width <= 9; width++) {
        glLineWidth((float)width);
        draw_line((const GLfloat[]){10.5F, 20.5F, 50.5F, 41.5F});
        assert_int_equal(total(FIXTURE_SIZE, FIXTURE_SIZE), 40 * width);
        draw_line((const GLfloat[]){41.5F, 50.5F, 20.5F, 10.5F});
        assert_int_equal(total(FIXTURE_SIZE, FIXTURE_SIZE), 40 * width);
    }
}

static void the_stipple_runs_on_through_a_strip_of_any_length(void **state)
{
    (void)state;
    enum { LENGTH = 7000 };
    fixture_open(LENGTH, 1);
    fixture_use_window_coordinates();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x1C47);
    start_counting();
    glBegin(GL_LINE_STRIP);
    for (int x = 0; x <= LENGTH; x++)
        glVertex2f((float)x + 0.5F, 0.5F);
    glEnd();
    for (int x = 0; x < LENGTH; x++)
        assert_int_equal(count_at(x, 0), 0x1C47 >> (x / 3 % 16) & 1);
}

static void points_are_squares_around_the_nearest_centre_or_corner(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    for (int size = 1; size <= 6; size++)
        for (int quarter = 0; quarter < 4; quarter++) {
            const float place = 30 + 0.25F * (float)quarter;
            const int first = size % 2 ? 30 - size / 2 : (int)(place + 0.5F) - size / 2;
            glPointSize((float)size);
            start_counting();
            glBegin(GL_POINTS);
            glVertex2f(place, place);
            glEnd();
            assert_int_equal(total(FIXTURE_SIZE, FIXTURE_SIZE), size * size);
            assert_int_equal(count_at(first, first) + count_at(first + size - 1, first + size - 1),
                             2);
        }
}

static void smooth_primitives_cover_their_area(void **state)
{
    (void)state;
    static const struct {
        GLenum smoothing, mode;
        int vertices;
        double area;
    } cases[] = {{GL_POINT_SMOOTH, GL_POINTS, 1, 3.14159 * 4.5 * 4.5},
                 {GL_LINE_SMOOTH, GL_LINES, 2, 2.5 * 50},
                 {GL_POLYGON_SMOOTH, GL_TRIANGLES, 3, 0.5 * 40 * 45}};
    static const GLfloat corners[3][2] = {{10.3F, 10.6F}, {50.3F, 40.6F}, {10.3F, 55.6F}};
    fixture_use_window_coordinates();
    glPointSize(9);
    glLineWidth(2.5F);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    for (int i = 0; i < 3; i++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(cases[i].smoothing);
        glBegin(cases[i].mode);
        for (int k = 0; k < cases[i].vertices; k++)
            glVertex2fv(corners[k]);
        glEnd();
        assert_near(total(FIXTURE_SIZE, FIXTURE_SIZE) / 255.0, cases[i].area, 0.02 * cases[i].area);
    }
}

/* So many that their bins must be coarsened to fit in memory. */
static void thousands_of_window_filling_triangles_all_arrive(void **state)
{
    (void)state;
    enum { SIZE = 1100, COUNT = 1000 };
    fixture_open(SIZE, SIZE);
    fixture_use_window_coordinates();
    start_counting();
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < COUNT; i++) {
        glColor4ub(i % 4 == 0, i % 4 == 1, i % 4 == 2, i % 4 == 3);
        glVertex2i(0, 0);
        glVertex2i(SIZE, SIZE - 3);
        glVertex2i(SIZE - 3, SIZE);
    }
    glEnd();
    for (int i = 100; i < SIZE - 3; i++)
        assert_pixel(i, i, 0x01010101U * (COUNT / 4));
    assert_pixel(SIZE - 1, 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(meshes_cover_each_pixel_once),
        gl_test(tiny_triangles_cover_each_pixel_once),
        gl_test(a_box_around_the_camera_is_watertight),
        gl_test(lines_follow_the_diamond_exit_rule),
        gl_test(the_longest_lines_follow_it_too),
        gl_test(a_wide_line_is_that_many_pixels_across_its_minor_axis),
        gl_test(the_stipple_runs_on_through_a_strip_of_any_length),
        gl_test(points_are_squares_around_the_nearest_centre_or_corner),
        gl_test(smooth_primitives_cover_their_area),
        gl_test(thousands_of_window_filling_triangles_all_arrive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
