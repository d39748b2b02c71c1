/* Drawing, copying and reading rectangles of pixels. */
#include "helpers.h"

#include <GL/osmesa.h>

static const GLuint quartet[] = {RED, GREEN, BLUE, WHITE};

static void draw_quartet(int x, int y)
{
    glWindowPos2i(x, y);
    glDrawPixels(2, 2, AS_WORDS, quartet);
}

static int drawn_count(void)
{
    return FIXTURE_SIZE * FIXTURE_SIZE - fixture_count_pixels(BLANK);
}

static GLfloat value_at(int x, int y, GLenum format)
{
    GLfloat value = -1;
    glReadPixels(x, y, 1, 1, format, GL_FLOAT, &value);
    return value;
}

TEST(an_image_is_drawn_bottom_row_first_from_the_raster_position)
{
    draw_quartet(5, 7);
    assert_pixel(5, 7, RED);
    assert_pixel(6, 8, WHITE);
    assert_int_equal(drawn_count(), 4);
}

TEST(an_image_is_cut_by_the_window_and_the_scissor)
{
    draw_quartet(-1, -1);
    assert_pixel(0, 0, WHITE);
    glEnable(GL_SCISSOR_TEST);
    glScissor(11, 0, 9, 11);
    draw_quartet(10, 10);
    assert_pixel(11, 10, GREEN);
    assert_int_equal(drawn_count(), 2);
}

TEST(zoom_repeats_and_mirrors_pixels)
{
    glPixelZoom(3, -2);
    draw_quartet(10, 10);
    assert_pixel(10, 9, RED);
    assert_pixel(15, 6, WHITE);
    assert_int_equal(fixture_count_pixels(GREEN), 6);
    glPixelZoom(-1, 1);
    draw_quartet(30, 30);
    assert_pixel(29, 30, RED);
    assert_pixel(28, 30, GREEN);
    assert_int_equal(drawn_count(), 28);
}

TEST(a_reduction_keeps_the_pixels_under_the_centres)
{
    static GLuint ramp[8192];
    for (GLuint i = 0; i < 8192; i++)
        ramp[i] = i;
    pinhole_only();
    glPixelZoom(1.0F / 128, 1);
    glDrawPixels(8192, 1, AS_WORDS, ramp);
    for (int x = 0; x < FIXTURE_SIZE; x++)
        assert_pixel(x, 0, 128 * x + 64);
}

TEST(absurd_zooms_and_positions_are_harmless)
{
    static const GLfloat numbers[] = {0, NAN, INFINITY, -INFINITY, -3e38F, 1e-40F};
    pinhole_only();
    for (int i = 0; i < 6; i++) {
        glPixelZoom(numbers[i], numbers[i]);
        draw_quartet(0, 0);
        glCopyPixels(INT_MIN, INT_MAX, INT_MAX, INT_MAX, GL_COLOR);
        glCopyPixels(-5, -5, INT_MAX, INT_MAX, GL_COLOR);
        glWindowPos2f(numbers[i], -numbers[i]);
        glDrawPixels(2, 2, AS_WORDS, quartet);
    }
    assert_int_equal(drawn_count(), 0);
    glPixelZoom(1e30F, 1e30F);
    draw_quartet(0, 0);
    assert_int_equal(fixture_count_pixels(RED), FIXTURE_SIZE * FIXTURE_SIZE);
    assert_gl_error(GL_NO_ERROR);
}

TEST(a_large_image_comes_back_exactly)
{
    enum { WIDTH = 2201, HEIGHT = 503, COUNT = WIDTH * HEIGHT };
    static GLuint given[COUNT], read[COUNT];
    for (GLuint i = 0; i < COUNT; i++)
        given[i] = i * 2654435761U;
    fixture_open(WIDTH, HEIGHT);
    glDrawPixels(WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE, given);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE, read);
    assert_true(memcmp(read, given, sizeof read) == 0);
    glPixelZoom(2, 1);
    glCopyPixels(0, 0, WIDTH, HEIGHT, GL_COLOR);
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_BYTE, read);
    for (int i = 0; i < COUNT; i += 7)
        assert_int_equal(read[i], given[i - i % WIDTH + i % WIDTH / 2]);
}

TEST(fragments_of_an_image_are_tested_and_blended)
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_DEPTH_TEST);
    static const GLuint colors[] = {RED, GREEN, BLUE};
    static const GLfloat depths[] = {0.5F, 0.75F, 0.25F};
    for (int i = 0; i < 3; i++) {
        glWindowPos3f(0, 0, depths[i]);
        glDrawPixels(1, 1, AS_WORDS, &colors[i]);
    }
    assert_pixel(0, 0, RED | BLUE);
}

TEST(depth_images_take_the_raster_colour_and_are_scaled)
{
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 1, 0);
    glWindowPos2i(0, 0);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, BYTES(51));
    assert_pixel(0, 0, GREEN);
    assert_near(value_at(0, 0, GL_DEPTH_COMPONENT), 0.2, 1e-7);
    glPixelTransferf(GL_DEPTH_SCALE, 2);
    glPixelTransferf(GL_DEPTH_BIAS, 0.125F);
    assert_near(value_at(0, 0, GL_DEPTH_COMPONENT), 0.525, 1e-6);
}

TEST(stencil_images_obey_the_write_mask_and_draw_no_colour)
{
    glStencilMask(0x0F);
    glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_SHORT, &(GLushort){0x135});
    glWindowPos2i(9, 9);
    glCopyPixels(0, 0, 1, 1, GL_STENCIL);
    assert_near(value_at(9, 9, GL_STENCIL_INDEX), 5, 0);
    assert_int_equal(drawn_count(), 0);
}

TEST(a_copy_may_overlap_its_source)
{
    draw_quartet(0, 0);
    glWindowPos2i(1, 1);
    glCopyPixels(0, 0, 2, 2, GL_COLOR);
    assert_pixel(1, 1, RED);
    assert_pixel(2, 2, WHITE);
    assert_refused(glCopyPixels(0, 0, 1, 1, GL_RGBA), GL_INVALID_ENUM);
    assert_refused(glCopyPixels(0, 0, 1, -1, GL_COLOR), GL_INVALID_VALUE);
}

TEST(reading_past_the_window_leaves_that_memory_alone)
{
    GLuint read[4] = {1, 2, 3, 4};
    draw_quartet(0, 0);
    glReadPixels(-1, -1, 2, 2, AS_WORDS, read);
    assert_memory_equal(read, WORDS(1, 2, 3, RED), sizeof read);
}

TEST(a_list_keeps_an_image_as_it_was_unpacked_when_compiled)
{
    GLuint pixels[] = {RED, GREEN};
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glNewList(1, GL_COMPILE);
    glDrawPixels(1, 1, AS_WORDS, pixels);
    glEndList();
    pixels[1] = BLUE;
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelTransferf(GL_RED_BIAS, 1);
    glCallList(1);
    assert_pixel(0, 0, GREEN | RED);
    assert_int_equal(integer_state(GL_UNPACK_SKIP_PIXELS), 1);
}

TEST(indices_are_drawn_and_read_in_colour_index_mode)
{
    pinhole_only();
    GLubyte memory[16] = {0};
    GLuint color;
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_COLOR_INDEX, 0, 0, 0, NULL);
    assert_true(OSMesaMakeCurrent(context, memory, GL_UNSIGNED_BYTE, 4, 4));
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(9, 255));
    glIndexi(77);
    glWindowPos2i(2, 0);
    glBitmap(1, 1, 0, 0, 1, 0, BYTES(0x80));
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 2, FLOATS(0, 1));
    glReadPixels(0, 0, 1, 1, AS_WORDS, &color);
    assert_memory_equal(memory, BYTES(10, 0, 77, 11), 4);
    assert_int_equal(color, 0xFF000000);
    assert_int_equal(integer_state(GL_CURRENT_RASTER_INDEX), 77);
    assert_refused(glDrawPixels(1, 1, AS_WORDS, quartet), GL_INVALID_OPERATION);
    assert_refused(glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_INT, quartet), GL_INVALID_OPERATION);
    assert_refused(glCopyPixels(0, 0, 1, 1, GL_DEPTH), GL_INVALID_OPERATION);
    assert_refused(glAccum(GL_LOAD, 1), GL_INVALID_OPERATION);
    OSMesaDestroyContext(context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(an_image_is_drawn_bottom_row_first_from_the_raster_position),
        gl_test(an_image_is_cut_by_the_window_and_the_scissor),
        gl_test(zoom_repeats_and_mirrors_pixels),
        gl_test(a_reduction_keeps_the_pixels_under_the_centres),
        gl_test(absurd_zooms_and_positions_are_harmless),
        gl_test(a_large_image_comes_back_exactly),
        gl_test(fragments_of_an_image_are_tested_and_blended),
        gl_test(depth_images_take_the_raster_colour_and_are_scaled),
        gl_test(stencil_images_obey_the_write_mask_and_draw_no_colour),
        gl_test(a_copy_may_overlap_its_source),
        gl_test(reading_past_the_window_leaves_that_memory_alone),
        gl_test(a_list_keeps_an_image_as_it_was_unpacked_when_compiled),
        gl_test(indices_are_drawn_and_read_in_colour_index_mode),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
