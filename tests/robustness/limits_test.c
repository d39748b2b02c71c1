/* Each test has a cap on its address space, in MiB, and on its processor time, in seconds. The
 * times are far above what is needed: they tell bounded work from unbounded. */
#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <GL/osmesa.h>
#include <limits.h>
#include <math.h>

#include "apart.h"
#include "platform/workers.h"
#include "support/fixture.h"
#include "support/heap.h"

enum { MIB = 1 << 20, MILLION = 1000000, WHITE = -1 };

static void open_context(void)
{
    ph_set_thread_count(2);
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    heap_take_peak();
}

static void assert_peak_below(int mebibytes)
{
    const size_t peak = heap_take_peak();
    print_message("peak: %.1f MiB\n", (double)peak / MIB);
    assert_in_range(peak, 0, (size_t)mebibytes * MIB);
}

static void assert_still_draws(void)
{
    assert_gl_error(GL_NO_ERROR);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    assert_pixel(1, 1, 0x00FF00FF);
}

TEST_APART(the_largest_surface_is_drawn_to_its_last_pixel, 1600, 10)
{
    const int side = 16384;
    ph_set_thread_count(2);
    uint8_t *pixels = calloc(side, side * (size_t)4);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 0, 0, 0, NULL);
    assert_true(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, side, side));
    glRectf(1 - 4.0F / side, -1, 1, 1);
    glRectf(-1, 1 - 4.0F / side, 1, 1);
    glFinish();
    const uint32_t *last = (const uint32_t *)pixels + (size_t)side * side - 1;
    assert_true(last[0] == (uint32_t)WHITE && last[1 - side] == (uint32_t)WHITE);
    assert_true(last[-2 * side - 1] == (uint32_t)WHITE && last[-2 * side - 2] == 0);
    OSMesaDestroyContext(context);
    free(pixels);
}

TEST_APART(a_surface_that_is_too_large_for_the_limit_or_for_memory_is_refused, 128, 2)
{
    open_context();
    static const int sizes[][2] = {{16385, 1}, {1, 16385}, {INT_MAX, INT_MAX}, {INT_MIN, 1}};
    uint32_t pixel;
    OSMesaContext context = OSMesaGetCurrentContext();
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        assert_false(
            OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, sizes[i][0], sizes[i][1]));
    if (CAPS_MEMORY)
        assert_false(OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 16384, 16384));
    assert_still_draws();
}

static void define_texture(int width, int height)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, width, height, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
}

TEST_APART(the_largest_texture_is_sampled_at_its_last_texel, 512, 5)
{
    open_context();
    define_texture(8192, 8192);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 8191, 8191, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, "\1\2\3");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    glTexCoord2f(8191.5F / 8192, 8191.5F / 8192);
    glRectf(-1, -1, 1, 1);
    assert_pixel(9, 9, 0x010203FF);
    assert_peak_below(260);
}

TEST_APART(requests_past_a_limit_are_refused_without_taking_memory, 128, 2)
{
    open_context();
    define_texture(8193, 1);
    assert_gl_error(GL_INVALID_VALUE);
    define_texture(INT_MAX, INT_MAX);
    assert_gl_error(GL_INVALID_VALUE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 513, 512, 512, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    assert_gl_error(GL_INVALID_VALUE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, INT_MAX, 1, 0);
    assert_gl_error(GL_INVALID_VALUE);
    assert_int_equal(glGenLists((1 << 22) + 1), 0);
    assert_gl_error(GL_OUT_OF_MEMORY);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW);
    assert_gl_error(GL_OUT_OF_MEMORY);
    glEnable(GL_MAP2_VERTEX_3);
    glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX);
    assert_gl_error(GL_OUT_OF_MEMORY);
    assert_peak_below(1);
    if (CAPS_MEMORY) {
        define_texture(8192, 8192);
        assert_gl_error(GL_OUT_OF_MEMORY);
    }
    assert_still_draws();
}

static int pushes_until_overflow(void (*push)(void))
{
    int pushes = 0;
    for (GLenum error; push(), (error = glGetError()) != GL_STACK_OVERFLOW; pushes++)
        assert_int_equal(error, GL_NO_ERROR);
    return pushes;
}

static void push_attributes(void)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
}

static void push_client_attributes(void)
{
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
}

static void push_name(void)
{
    glPushName(1);
}

TEST_APART(stacks_overflow_at_their_stated_depths, 128, 2)
{
    open_context();
    static const int depths[] = {64, 32, 16};
    for (GLenum i = 0; i < 3; i++) {
        glMatrixMode(GL_MODELVIEW + i);
        assert_int_equal(1 + pushes_until_overflow(glPushMatrix), depths[i]);
    }
    assert_int_equal(pushes_until_overflow(push_attributes), 32);
    assert_int_equal(pushes_until_overflow(push_client_attributes), 32);
    GLuint hits[1];
    glSelectBuffer(1, hits);
    glRenderMode(GL_SELECT);
    assert_int_equal(pushes_until_overflow(push_name), 128);
    glRenderMode(GL_RENDER);
    assert_still_draws();
}

TEST_APART(lists_that_call_one_another_without_end_are_stopped, 128, 10)
{
    open_context();
    for (GLuint list = 1; list <= 61; list++) {
        glNewList(list, GL_COMPILE);
        for (int i = 0; i < 2; i++)
            glCallList(list == 61 ? list : list + 1);
        glEndList();
    }
    glCallList(61);
    assert_gl_error(GL_OUT_OF_MEMORY);
    glDeleteLists(61, 1);
    glCallList(1);
    assert_gl_error(GL_OUT_OF_MEMORY);
    assert_still_draws();
}

TEST_APART(vast_shapes_cost_only_the_pixels_that_they_touch, 128, 5)
{
    static const float sizes[] = {1e4F, 1e9F, 3e38F, INFINITY};
    open_context();
    glViewport(-8000, -8000, INT_MAX, INT_MAX);
    glLineWidth(INFINITY);
    glPointSize(INFINITY);
    glLineStipple(INT_MAX, 0x5555);
    for (int round = 0; round < 80; round++) {
        const float size = sizes[round % 4];
        (round & 4 ? glEnable : glDisable)(GL_LINE_SMOOTH);
        (round & 4 ? glEnable : glDisable)(GL_POLYGON_SMOOTH);
        (round & 8 ? glEnable : glDisable)(GL_LINE_STIPPLE);
        for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
            glBegin(mode);
            glVertex2f(-size, -size);
            glVertex2f(size, size);
            glVertex4f(-size, size, 0, 0);
            glVertex2f(0, 0);
            glEnd();
        }
        glWindowPos2i(0, 0);
        glPixelZoom(size, 1 / size);
        glCopyPixels(-9, -9, INT_MAX, INT_MAX, GL_COLOR);
        glPixelZoom(size, size);
        glDrawPixels(1, 1, GL_RGB, GL_UNSIGNED_BYTE, "abc");
        glScissor(INT_MIN, INT_MIN, INT_MAX, INT_MAX);
        glDeleteLists(1, INT_MAX);
    }
    glFinish();
    assert_gl_error(GL_NO_ERROR);
    assert_peak_below(8);
}

TEST_APART(shapes_with_countless_parts_are_drawn_coarser, 256, 20)
{
    open_context();
    GLUquadric *quadric = gluNewQuadric();
    gluSphere(quadric, 0.5, INT_MAX, INT_MAX);
    gluDeleteQuadric(quadric);
    glutSolidTorus(0.1, 0.8, INT_MAX, INT_MAX);
    assert_pixel(32, 32, 0xFFFFFFFF);
    assert_pixel(57, 32, 0xFFFFFFFF);
    assert_peak_below(48);
}

TEST_APART(ten_million_vertices_in_one_block_take_bounded_memory, 256, 30)
{
    open_context();
    fixture_use_window_coordinates();
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 10 * MILLION; i++)
        glVertex2i(i / 2 % 64, i / 128 % 63 + i % 2);
    glEnd();
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 63 * 63);
    assert_gl_error(GL_NO_ERROR);
    assert_peak_below(100);
}

TEST_APART(a_million_lists_take_bounded_memory, 512, 20)
{
    open_context();
    for (GLuint i = 1; i <= MILLION; i++) {
        glNewList(i * 4093, GL_COMPILE);
        glColor3ub(i >> 16, i >> 8, i);
        glEndList();
    }
    glCallList(0x0A0B0CU * 4093);
    glRectf(-1, -1, 1, 1);
    assert_pixel(0, 0, 0x0A0B0CFF);
    assert_peak_below(200);
    glDeleteLists(1, INT_MAX);
    glDeleteLists(1U << 31, INT_MAX);
    assert_in_range(heap_bytes_in_use(), 0, 40 * MIB);
    assert_still_draws();
}

TEST_APART(a_million_textures_take_bounded_memory, 512, 20)
{
    open_context();
    GLuint name = 0;
    for (int i = 0; i < MILLION; i++) {
        glGenTextures(1, &name);
        glBindTexture(GL_TEXTURE_2D, name);
    }
    assert_true(glIsTexture(name));
    assert_peak_below(256);
    assert_still_draws();
}

/* Each frame makes and deletes objects while drawing that uses them is queued. */
static void draw_frame(void)
{
    GLuint texture, buffer;
    const GLuint list = glGenLists(1);
    glGenTextures(1, &texture);
    glGenBuffers(1, &buffer);
    glBindTexture(GL_TEXTURE_2D, texture);
    define_texture(1, 1);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, 24, (const float[]){0, 0, 0.2F, 0, 0, 0.2F}, GL_STREAM_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glNewList(list, GL_COMPILE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_TEXTURE_2D);
    glCallList(list);
    glPopAttrib();
    glDeleteLists(list, 1);
    glDeleteBuffers(1, &buffer);
    glDeleteTextures(1, &texture);
}

TEST_APART(a_hundred_thousand_frames_do_not_grow_memory, 256, 30)
{
    open_context();
    glEnableClientState(GL_VERTEX_ARRAY);
    size_t early = 0;
    for (int frame = 0; frame < 100000; frame++) {
        draw_frame();
        glFinish();
        if (frame == 100)
            early = heap_bytes_in_use();
    }
    assert_gl_error(GL_NO_ERROR);
    assert_int_equal(fixture_pixel(33, 33) & 255, 255);
    /* The allocator may round a block up differently. */
    assert_in_range(heap_bytes_in_use(), 0, early + 256);
    assert_peak_below(2);
}

TEST_APART(frames_that_are_never_flushed_take_bounded_memory, 384, 30)
{
    open_context();
    glEnableClientState(GL_VERTEX_ARRAY);
    for (int frame = 0; frame < 100000; frame++)
        draw_frame();
    assert_peak_below(128);
    assert_still_draws();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_largest_surface_is_drawn_to_its_last_pixel),
        cmocka_unit_test(a_surface_that_is_too_large_for_the_limit_or_for_memory_is_refused),
        cmocka_unit_test(the_largest_texture_is_sampled_at_its_last_texel),
        cmocka_unit_test(requests_past_a_limit_are_refused_without_taking_memory),
        cmocka_unit_test(stacks_overflow_at_their_stated_depths),
        cmocka_unit_test(lists_that_call_one_another_without_end_are_stopped),
        cmocka_unit_test(vast_shapes_cost_only_the_pixels_that_they_touch),
        cmocka_unit_test(shapes_with_countless_parts_are_drawn_coarser),
        cmocka_unit_test(ten_million_vertices_in_one_block_take_bounded_memory),
        cmocka_unit_test(a_million_lists_take_bounded_memory),
        cmocka_unit_test(a_million_textures_take_bounded_memory),
        cmocka_unit_test(a_hundred_thousand_frames_do_not_grow_memory),
        cmocka_unit_test(frames_that_are_never_flushed_take_bounded_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
