/* Selection: OpenGL 1.5, section 5.2. The matrices are the identity, so depth is (z + 1) / 2. */
#include <GL/glu.h>
#include <string.h>

#include "probe.h"
#include "routes.h"

enum { WORDS = 256, UNTOUCHED = 0x5A5A5A5A };
static GLuint hits[WORDS];

static void start_selecting(GLsizei size)
{
    memset(hits, UNTOUCHED & 0xFF, sizeof hits);
    glSelectBuffer(size, hits);
    glRenderMode(GL_SELECT);
}

/* Anticlockwise, around the origin. Only its top corner is at the second depth. */
static void triangle(GLfloat z, GLfloat top_z)
{
    glBegin(GL_TRIANGLES);
    glVertex3f(-0.5F, -0.5F, z);
    glVertex3f(0.5F, -0.5F, z);
    glVertex3f(0, 0.5F, top_z);
    glEnd();
}

static void check_record(const GLuint *record, double z_min, double z_max, GLuint depth, GLuint top)
{
    assert_int_equal(record[0], depth);
    assert_near(record[1] / (double)UINT32_MAX, z_min, 2e-7);
    assert_near(record[2] / (double)UINT32_MAX, z_max, 2e-7);
    if (depth > 0)
        assert_int_equal(record[2 + depth], top);
}

static GLint count_hits(void)
{
    start_selecting(WORDS);
    triangle(0, 0);
    return glRenderMode(GL_RENDER);
}

static void a_record_is_the_count_the_depths_and_the_names_from_the_bottom(void **state)
{
    (void)state;
    start_selecting(WORDS);
    glPushName(7);
    glPushName(UINT32_MAX);
    triangle(-0.5F, 0);
    triangle(0.5F, 0.25F);
    assert_int_equal(get_integer(GL_NAME_STACK_DEPTH), 2);
    assert_int_equal(get_integer(GL_RENDER_MODE), GL_SELECT);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.25, 0.75, 2, UINT32_MAX);
    assert_int_equal(hits[3], 7);
    assert_int_equal(hits[5], UNTOUCHED);
    assert_int_equal(get_integer(GL_NAME_STACK_DEPTH), 0);
}

#ifndef ON_MESA /* which scales in single precision, so that the far plane wraps to 0 */
static void the_near_and_far_planes_span_the_unsigned_integers(void **state)
{
    (void)state;
    start_selecting(WORDS);
    triangle(-3, 3);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    assert_int_equal(hits[1], 0);
    assert_int_equal(hits[2], UINT32_MAX);
}
#endif

static void each_change_of_the_stack_writes_a_record_in_drawing_order(void **state)
{
    (void)state;
    start_selecting(WORDS);
    triangle(0.8F, 0.8F);
    glPushName(1);
    triangle(-0.8F, -0.8F);
    glLoadName(1);
    triangle(0, 0);
    glLoadName(2); /* which nothing hits */
    triangle(2, 2);
    glLoadName(3);
    triangle(0.4F, 0.4F);
    glPopName();
    triangle(0.2F, 0.2F);
    glInitNames();
    triangle(-0.2F, -0.2F);
    assert_int_equal(glRenderMode(GL_RENDER), 6);
    check_record(hits, 0.9, 0.9, 0, 0);
    check_record(hits + 3, 0.1, 0.1, 1, 1);
    check_record(hits + 7, 0.5, 0.5, 1, 1);
    check_record(hits + 11, 0.7, 0.7, 1, 3);
    check_record(hits + 15, 0.6, 0.6, 0, 0);
    check_record(hits + 18, 0.4, 0.4, 0, 0);
}

static void overflow_keeps_what_fits_and_returns_minus_one(void **state)
{
    (void)state;
    for (GLsizei size = 1; size <= 9; size++) {
        start_selecting(size);
        glPushName(10);
        triangle(0, 0);
        glLoadName(20);
        triangle(0, 0);
        assert_int_equal(glRenderMode(GL_RENDER), size < 8 ? -1 : 2);
        for (int i = 0; i < 10; i++)
            assert_int_equal(hits[i] == UNTOUCHED, i >= size || i >= 8);
        if (size > 4)
            check_record(hits, 0.5, 0.5, 1, 10);
    }
    assert_int_equal(count_hits(), 1);
}

static void entering_selection_again_starts_afresh(void **state)
{
    (void)state;
    start_selecting(WORDS);
    glPushName(1);
    triangle(0, 0);
    assert_int_equal(glRenderMode(GL_SELECT), 1);
    triangle(0.5F, 0.5F);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.75, 0.75, 0, 0);
    assert_int_equal(glRenderMode(GL_RENDER), 0);
}

static void culled_polygons_are_not_hit(void **state)
{
    (void)state;
    glEnable(GL_CULL_FACE);
    assert_int_equal(count_hits(), 1);
    glFrontFace(GL_CW);
    assert_int_equal(count_hits(), 0);
}

static void a_polygon_that_is_not_filled_is_hit_only_where_it_is_drawn(void **state)
{
    (void)state;
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    assert_int_equal(count_hits(), 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    assert_int_equal(count_hits(), 1);
    glScalef(10, 10, 1); /* the view is now inside the triangle */
    assert_int_equal(count_hits(), 0);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    assert_int_equal(count_hits(), 1);
}

static void clip_planes_and_the_depth_range_shape_the_depths(void **state)
{
    (void)state;
    glClipPlane(GL_CLIP_PLANE3, (GLdouble[]){0, -1, 0, 0});
    glEnable(GL_CLIP_PLANE3);
    glDepthRange(0.75, 0.25);
    start_selecting(WORDS);
    triangle(-0.5F, 0.5F);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.5, 0.625, 0, 0);
    glClipPlane(GL_CLIP_PLANE3, (GLdouble[]){0, -1, 0, -0.6});
    assert_int_equal(count_hits(), 0);
}

static void fragment_tests_do_not_count(void **state)
{
    (void)state;
    glScissor(0, 0, 0, 0);
    glAlphaFunc(GL_NEVER, 0);
    glStencilFunc(GL_NEVER, 0, 0);
    glDepthFunc(GL_NEVER);
    glColorMask(0, 0, 0, 0);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_ALPHA_TEST);
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    assert_int_equal(count_hits(), 1);
}

static void no_pixel_changes(void **state)
{
    (void)state;
    glClear(GL_COLOR_BUFFER_BIT);
    glClearColor(1, 1, 1, 1);
    start_selecting(WORDS);
    glClear(GL_COLOR_BUFFER_BIT);
    triangle(0, 0);
    glRasterPos2f(0, 0);
    glBitmap(1, 1, 0, 0, 0, 0, (GLubyte[]){0xFF, 0, 0, 0});
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){9, 9, 9, 9});
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    assert_int_equal(fixture_count_pixels(0), FIXTURE_SIZE * FIXTURE_SIZE);
}

static void what_was_drawn_before_selection_is_no_hit(void **state)
{
    (void)state;
    triangle(0, 0);
    start_selecting(WORDS);
    assert_int_equal(glRenderMode(GL_RENDER), 0);
    assert_pixel(32, 32, 0xFFFFFFFF);
}

static void a_valid_raster_position_is_a_hit(void **state)
{
    (void)state;
    start_selecting(WORDS);
    glPushName(1);
    glRasterPos3f(2, 0, 0);
    glLoadName(2);
    glRasterPos3f(0, 0, 0.5F);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.75, 0.75, 1, 2);
}

static void every_route_gives_the_same_record(void **state)
{
    (void)state;
    static const route_vertex square[] = {{{-0.5F, -0.5F, -0.5F}, .edge = GL_TRUE},
                                          {{0.5F, -0.5F, 0.5F}, .edge = GL_TRUE},
                                          {{0.5F, 0.5F, 0.5F}, .edge = GL_TRUE},
                                          {{-0.5F, 0.5F, -0.5F}, .edge = GL_TRUE}};
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        start_selecting(WORDS);
        glPushName(0);
        for (route way = 0; way < ROUTES; way++) {
            glLoadName(way);
            send_block(way, mode, square, 4);
        }
        assert_int_equal(glRenderMode(GL_RENDER), ROUTES);
        for (route way = 0; way < ROUTES; way++)
            check_record(hits + 4 * way, 0.25, 0.75, 1, way);
    }
}

static void name_commands_work_inside_lists(void **state)
{
    (void)state;
    glNewList(1, GL_COMPILE);
    glPushName(4);
    triangle(0, 0);
    glLoadName(5);
    triangle(0.5F, 0.5F);
    glPopName();
    glEndList();
    start_selecting(WORDS);
    glPushName(9);
    glCallList(1);
    assert_int_equal(glRenderMode(GL_RENDER), 2);
    check_record(hits, 0.5, 0.5, 2, 4);
    check_record(hits + 5, 0.75, 0.75, 2, 5);
}

static void name_commands_are_ignored_outside_selection(void **state)
{
    (void)state;
    glPopName();
    glLoadName(1);
    glPushName(1);
    assert_int_equal(get_integer(GL_NAME_STACK_DEPTH), 0);
    assert_gl_error(GL_NO_ERROR);
}

static void name_commands_are_errors_inside_a_block(void **state)
{
    (void)state;
    start_selecting(WORDS);
    glPushName(1);
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glPushName(2), glEnd()));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glLoadName(2), glEnd()));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glPopName(), glEnd()));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glInitNames(), glEnd()));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glRenderMode(GL_RENDER), glEnd()));
    triangle(0, 0);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.5, 0.5, 1, 1);
}

static void misuse_of_the_stack_is_an_error(void **state)
{
    (void)state;
    start_selecting(WORDS);
    assert_raises(GL_STACK_UNDERFLOW, glPopName());
    assert_raises(GL_INVALID_OPERATION, glLoadName(1));
    const GLint most = get_integer(GL_MAX_NAME_STACK_DEPTH);
    assert_in_range(most, 64, WORDS - 3);
    for (GLint i = 1; i <= most; i++)
        glPushName((GLuint)i);
    assert_raises(GL_STACK_OVERFLOW, glPushName(0));
    triangle(0, 0);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.5, 0.5, (GLuint)most, (GLuint)most);
}

static void misuse_of_the_buffer_is_an_error(void **state)
{
    (void)state;
    assert_raises(GL_INVALID_VALUE, glSelectBuffer(-1, hits));
    assert_raises(GL_INVALID_ENUM, glRenderMode(GL_POINTS));
    start_selecting(WORDS);
    assert_raises(GL_INVALID_OPERATION, glSelectBuffer(4, hits + 1));
    void *pointer;
    glGetPointerv(GL_SELECTION_BUFFER_POINTER, &pointer);
    assert_ptr_equal(pointer, hits);
    assert_int_equal(get_integer(GL_SELECTION_BUFFER_SIZE), WORDS);
}

#ifndef ON_MESA /* which changes mode in spite of the error */
static void a_refused_command_changes_nothing(void **state)
{
    (void)state;
    assert_raises(GL_INVALID_OPERATION, glRenderMode(GL_SELECT));
    assert_int_equal(get_integer(GL_RENDER_MODE), GL_RENDER);
    assert_raises(GL_INVALID_VALUE, glSelectBuffer(4, NULL));
    start_selecting(WORDS);
    triangle(0, 0);
    assert_raises(GL_STACK_UNDERFLOW, glPopName());
    assert_raises(GL_INVALID_ENUM, glRenderMode(GL_POINTS));
    triangle(0.5F, 0.5F);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.5, 0.75, 0, 0);
}
#endif

static void hits_survive_a_flush_and_a_rebinding(void **state)
{
    (void)state;
    start_selecting(WORDS);
    glPushName(1);
    triangle(-0.5F, -0.5F);
    glFinish();
    triangle(0.5F, 0.5F);
    rebind_context();
    triangle(0, 0);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 0.25, 0.75, 1, 1);
}

/* A ramp of 1000 rows of 1000 triangles, each row a list. The view holds a speck of row 700. */
static void one_row_is_found_among_a_million_triangles(void **state)
{
    (void)state;
    for (GLuint row = 0; row < 1000; row++) {
        glNewList(1 + row, GL_COMPILE);
        glLoadName(row);
        glBegin(GL_TRIANGLE_STRIP);
        for (int column = 0; column <= 500; column++) {
            glVertex3i(column, (GLint)row, column);
            glVertex3i(column, (GLint)row + 1, column);
        }
        glEnd();
        glEndList();
    }
    glOrtho(127.25, 127.75, 700.25, 700.75, 0, -512);
    start_selecting(WORDS);
    glPushName(0);
    for (GLuint row = 0; row < 1000; row++)
        glCallList(1 + row);
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    check_record(hits, 127.25 / 512, 127.75 / 512, 1, 700);
}

static void every_colour_comes_back_exactly_in_perspective(void **state)
{
    (void)state;
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 100);
    glDisable(GL_DITHER);
    for (GLuint id = 0; id < 256; id++) {
        glColor3ub((GLubyte)id, (GLubyte)(255 - id), (GLubyte)(id * 7));
        glBegin(GL_TRIANGLES);
        glVertex3f(-9, -2, -1.1F);
        glVertex3f(70, -40, -30);
        glVertex3f(0, 90, -60);
        glEnd();
        const uint32_t color = id << 24 | (255 - id) << 16 | (id * 7 & 0xFF) << 8 | 0xFF;
        GLubyte read[4];
        glReadPixels(32, 32, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
        assert_memory_equal(read,
                            ((GLubyte[]){(GLubyte)id, (GLubyte)(255 - id), (GLubyte)(id * 7)}), 3);
        assert_int_equal(fixture_count_pixels(color) + fixture_count_pixels(0),
                         FIXTURE_SIZE * FIXTURE_SIZE);
    }
}

static void one_pixel_of_depth_leads_back_to_the_surface(void **state)
{
    (void)state;
    static const GLdouble identity[16] = {[0] = 1, [5] = 1, [10] = 1, [15] = 1};
    GLdouble projection[16], x, y, z;
    GLfloat depth;
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 100);
    glGetDoublev(GL_PROJECTION_MATRIX, projection);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    glBegin(GL_TRIANGLES); /* in the plane z = x / 2 - 8 */
    glVertex3f(-8, -8, -12);
    glVertex3f(8, -8, -4);
    glVertex3f(0, 8, -8);
    glEnd();
    glReadPixels(40, 30, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    assert_true(gluUnProject(40.5, 30.5, depth, identity, projection,
                             (GLint[]){0, 0, FIXTURE_SIZE, FIXTURE_SIZE}, &x, &y, &z));
    assert_near(z, x / 2 - 8, 2e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_record_is_the_count_the_depths_and_the_names_from_the_bottom),
#ifndef ON_MESA
        gl_test(the_near_and_far_planes_span_the_unsigned_integers),
#endif
        gl_test(each_change_of_the_stack_writes_a_record_in_drawing_order),
        gl_test(overflow_keeps_what_fits_and_returns_minus_one),
        gl_test(entering_selection_again_starts_afresh),
        gl_test(culled_polygons_are_not_hit),
        gl_test(a_polygon_that_is_not_filled_is_hit_only_where_it_is_drawn),
        gl_test(clip_planes_and_the_depth_range_shape_the_depths),
        gl_test(fragment_tests_do_not_count),
        gl_test(no_pixel_changes),
        gl_test(what_was_drawn_before_selection_is_no_hit),
        gl_test(a_valid_raster_position_is_a_hit),
        gl_test(every_route_gives_the_same_record),
        gl_test(name_commands_work_inside_lists),
        gl_test(name_commands_are_ignored_outside_selection),
        gl_test(name_commands_are_errors_inside_a_block),
        gl_test(misuse_of_the_stack_is_an_error),
        gl_test(misuse_of_the_buffer_is_an_error),
#ifndef ON_MESA
        gl_test(a_refused_command_changes_nothing),
#endif
        gl_test(hits_survive_a_flush_and_a_rebinding),
        gl_test(one_row_is_found_among_a_million_triangles),
        gl_test(every_colour_comes_back_exactly_in_perspective),
        gl_test(one_pixel_of_depth_leads_back_to_the_surface),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
