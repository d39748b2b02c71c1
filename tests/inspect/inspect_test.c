/* The journey, the counts, the trace and the overview. */
#define GL_GLEXT_PROTOTYPES
#include <math.h>
#include <pinhole/inspect.h>

#include "scene.h"
#include "support/fixture.h"

static void assert_all_near(const double *actual, const double *expected, int count)
{
    for (int i = 0; i < count; i++)
        assert_near(actual[i], expected[i], 1e-12);
}

static void a_journey_has_every_stage(void **state)
{
    (void)state;
    set_lens(90, 1, 1, 3);
    set_camera(2);
    glViewport(10, 20, 40, 8);
    glDepthRange(0.5, 1);
    pinhole_journey journey;
    assert_true(pinhole_follow_vertex(&journey, 1, -0.5, 0, 1));
    assert_all_near(journey.object, (const double[]){1, -0.5, 0, 1}, 4);
    assert_all_near(journey.eye, (const double[]){1, -0.5, -2, 1}, 4);
    assert_all_near(journey.clip, (const double[]){1, -0.5, 1, 2}, 4);
    assert_all_near(journey.device, (const double[]){0.5, -0.25, 0.5}, 3);
    assert_all_near(journey.window, (const double[]){40, 23, 0.875}, 3);
    assert_int_equal(journey.removed_by, PINHOLE_NO_PLANE);
}

static void a_journey_names_the_plane_that_removes_the_vertex(void **state)
{
    (void)state;
    static const double points[][3] = {{1, 1, -1}, {0, 0, 0},   {0, 0, -4}, {-3, 0, -2},
                                       {3, 0, -2}, {0, -3, -2}, {0, 3, -2}, {-1.5, 0, -2}};
    set_lens(90, 1, 1, 3);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){1, 0, 0, 1});
    glEnable(GL_CLIP_PLANE0);
    for (int plane = PINHOLE_NO_PLANE; plane <= PINHOLE_CLIP_PLANE0; plane++) {
        pinhole_journey journey;
        pinhole_follow_vertex(&journey, points[plane][0], points[plane][1], points[plane][2], 1);
        assert_int_equal(journey.removed_by, plane);
        assert_true(isfinite(journey.window[0]));
    }
}

static void assert_counts(unsigned long vertices, unsigned long clipped, unsigned long culled,
                          unsigned long drawn, unsigned long cut)
{
    pinhole_counts counts;
    assert_true(pinhole_frame_counts(&counts));
    assert_int_equal(counts.vertices, vertices);
    assert_int_equal(counts.submitted, clipped + culled + drawn);
    assert_int_equal(counts.clipped, clipped);
    assert_int_equal(counts.culled, culled);
    assert_int_equal(counts.drawn, drawn);
    assert_int_equal(counts.cut, cut);
}

static void counts_tell_what_became_of_the_last_frame(void **state)
{
    (void)state;
    assert_true(pinhole_watch(1));
    set_lens(60, 1, 1, 20);
    glEnable(GL_CULL_FACE);
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_cube(true);
    glEndList();
    for (int frame = 0; frame < 2; frame++) {
        clear();
        set_camera(4);
        glCallList(list); /* one face shows */
        glRectd(0, 0, 50, 1);
        glTranslated(0, 0, 10);
        draw_triangle();
        glFinish();
        assert_counts(36 + 4 + 3, 1, 10, 3, 1);
    }
    assert_true(pinhole_watch(0));
    assert_false(pinhole_frame_counts(&(pinhole_counts){0}));
}

static void a_block_longer_than_a_batch_is_counted_once(void **state)
{
    (void)state;
    enum { N = 6000 };
    static const struct {
        GLenum mode;
        unsigned long primitives;
    } blocks[] = {{GL_POINTS, N},        {GL_LINES, N / 2},          {GL_LINE_STRIP, N - 1},
                  {GL_TRIANGLES, N / 3}, {GL_TRIANGLE_STRIP, N - 2}, {GL_TRIANGLE_FAN, N - 2},
                  {GL_QUADS, N / 4},     {GL_QUAD_STRIP, N / 2 - 1}, {GL_POLYGON, 1}};
    pinhole_watch(1);
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        clear();
        glBegin(blocks[i].mode);
        for (int k = 0; k < N; k++)
            glVertex3d(k, k % 2, 5);
        glEnd();
        assert_counts(N, blocks[i].primitives, 0, 0, 0);
    }
}

static void every_triangle_of_a_strip_faces_the_same_way(void **state)
{
    (void)state;
    pinhole_watch(1);
    glEnable(GL_CULL_FACE);
    for (int quads = 0; quads < 2; quads++) {
        glBegin(quads ? GL_QUAD_STRIP : GL_TRIANGLE_STRIP);
        for (int i = 0; i < 6; i++)
            glVertex2d(0.1 * (i & ~1), i % 2 ? 0 : 0.5);
        glEnd();
    }
    assert_counts(12, 0, 0, 4 + 2, 0);
}

static void the_trace_has_each_matrix_command_of_the_last_frame(void **state)
{
    (void)state;
    static const struct {
        const char *call;
        int depth;
        double z;
    } steps[] = {{"glLoadIdentity()", 1, 0},
                 {"gluLookAt(0, 0, 4, 0, 0, 0, 0, 1, 0)", 1, -4},
                 {"glPushMatrix()", 2, -4},
                 {"glTranslatef(0, 0, 1.5)", 2, -2.5},
                 {"glPopMatrix()", 1, -4}};
    pinhole_watch(1);
    for (int frame = 0; frame < 3; frame++) {
        clear();
        set_camera(4);
        glPushMatrix();
        glTranslatef(0, 0, 1.5F);
        glPopMatrix();
        glFinish();
    }
    pinhole_matrix_step step;
    for (int i = 0; i < 5; i++) {
        assert_true(pinhole_trace_step(&step, i));
        assert_string_equal(step.call, steps[i].call);
        assert_int_equal(step.mode, GL_MODELVIEW);
        assert_int_equal(step.depth, steps[i].depth);
        assert_near(step.matrix[14], steps[i].z, 0);
    }
    assert_false(pinhole_trace_step(&step, 5));
}

/* Pixels of the overview whose channels are in about these proportions, however shaded. */
static int count_hue(const char *path, int red, int green, int blue)
{
    ph_png_image image;
    ph_png_error error;
    assert_true(ph_png_load(path, &image, &error));
    int count = 0;
    for (int i = 0; i < image.pixmap.width * image.pixmap.height; i++) {
        const uint8_t *p = image.pixmap.bottom_row + 4 * i;
        const double length = sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]);
        count += length > 100 && p[0] * red + p[1] * green + p[2] * blue >
                                     0.985 * length * sqrt(red * red + green * green + blue * blue);
    }
    ph_png_image_free(&image);
    return count;
}

static void draw_overview(double x, bool clips)
{
    clear();
    set_lens(40, 1, 1, 8);
    set_camera(4);
    glClipPlane(GL_CLIP_PLANE0, (const double[]){0, 1, 0, 0.2});
    (clips ? glEnable : glDisable)(GL_CLIP_PLANE0);
    glTranslated(x, 0, 0);
    glColor3f(0, 1, 1);
    draw_cube(true);
    /* Keeps the cube out of the small copy of the window. */
    glWindowPos2i(0, 0);
    glDrawPixels(FIXTURE_SIZE, FIXTURE_SIZE, GL_LUMINANCE, GL_UNSIGNED_BYTE,
                 (const GLubyte[FIXTURE_SIZE * FIXTURE_SIZE]){0});
    assert_true(pinhole_save_overview("overview.png", 400, 300));
}

static void the_overview_colours_what_is_in_view_the_frustum_and_clip_planes(void **state)
{
    (void)state;
    pinhole_watch(1);
    draw_overview(0, false);
    assert_picture_size("overview.png", 400, 300);
    assert_true(count_hue("overview.png", 0, 1, 1) > 500);
    assert_true(count_hue("overview.png", 255, 208, 80) > 500);
    const int unclipped = count_hue("overview.png", 255, 110, 216);
    draw_overview(4, true);
    assert_int_equal(count_hue("overview.png", 0, 1, 1), 0);
    assert_true(count_hue("overview.png", 255, 110, 216) > unclipped + 50);
}

static void the_overview_leaves_the_context_alone(void **state)
{
    (void)state;
    pinhole_watch(1);
    glEnable(0);
    draw_triangle();
    const int lit = fixture_count_pixels(0xFFFFFFFF);
    assert_true(pinhole_save_overview("overview.png", 64, 64));
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), lit);
    assert_false(glIsEnabled(GL_BLEND));
    assert_gl_error(GL_INVALID_ENUM);
    assert_counts(3, 0, 0, 1, 0);
    assert_false(pinhole_save_overview("overview.png", 63, 64));
    assert_false(pinhole_save_overview("missing/overview.png", 64, 64));
}

static void any_camera_has_an_overview(void **state)
{
    (void)state;
    static const double odd[] = {0, -1, 1e-300, 1e300, INFINITY, NAN};
    pinhole_watch(1);
    for (int i = 0; i < 6 * 5; i++) {
        double given[5] = {60, 1, 1, 20, 4};
        given[i / 6] = odd[i % 6];
        clear();
        set_lens(given[0], given[1], given[2], given[3]);
        set_camera(given[4]);
        glClipPlane(GL_CLIP_PLANE0, (const double[]){given[1], 1, 0, given[2]});
        glEnable(GL_CLIP_PLANE0);
        draw_cube(true);
        assert_true(pinhole_save_overview("overview.png", 64 + i, 64));
    }
}

static void display(void)
{
    clear();
    set_lens(90, 1, 1, 3);
    set_camera(2);
    draw_triangle();
    glutSwapBuffers();
}

static void program(void)
{
    open_window(GLUT_DOUBLE | GLUT_DEPTH, 40, 40, display);
    glutMainLoop();
}

static void a_script_can_inspect_the_first_frame(void **state)
{
    (void)state;
    const char *said = output_of(
        program, "counts; vertex 1 -.5 0; vertex 0 0 3; trace; overview o.png 90 70; depth d.png");
    assert_contains(said, "3 vertices; primitives: 1 submitted, 0 clipped, 0 culled, 1 drawn");
    assert_contains(said, "window          30          15        0.75\nin view\n");
    assert_contains(said, "removed by the near plane: it is behind the camera\n");
    assert_contains(said, "gluPerspective(90, 1, 1, 3): projection, depth 1\n"
                          "           1           0           0           0\n");
    assert_picture_size("o.png", 90, 70);
    assert_picture_size("d.png", 40, 40);
    said = run(program, "vertex 1 2 3,5")->err;
    assert_one_line(said, "a number such as 2 or -0.5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_can_inspect_the_first_frame),
        gl_test(a_journey_has_every_stage),
        gl_test(a_journey_names_the_plane_that_removes_the_vertex),
        gl_test(counts_tell_what_became_of_the_last_frame),
        gl_test(a_block_longer_than_a_batch_is_counted_once),
        gl_test(every_triangle_of_a_strip_faces_the_same_way),
        gl_test(the_trace_has_each_matrix_command_of_the_last_frame),
        gl_test(the_overview_colours_what_is_in_view_the_frustum_and_clip_planes),
        gl_test(the_overview_leaves_the_context_alone),
        gl_test(any_camera_has_an_overview),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
