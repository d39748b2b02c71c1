/* The raster position, bitmaps and the polygon stipple. */
#include "helpers.h"

static void assert_vector(GLenum name, const GLfloat expected[4])
{
    GLfloat actual[4];
    glGetFloatv(name, actual);
    for (int i = 0; i < 4; i++)
        assert_near(actual[i], expected[i], 1e-4);
}

TEST(the_raster_position_is_transformed_and_takes_the_current_values)
{
    GLfloat distance;
    glColor4f(1, 0.5F, 0, 1);
    glTexCoord2f(1, 2);
    glMatrixMode(GL_TEXTURE);
    glScalef(3, 3, 3);
    glRasterPos4f(0, 0, -1, 2);
    glGetFloatv(GL_CURRENT_RASTER_DISTANCE, &distance);
    assert_vector(GL_CURRENT_RASTER_POSITION, FLOATS(32, 32, 0.25F, 2));
    assert_vector(GL_CURRENT_RASTER_COLOR, FLOATS(1, 0.5F, 0, 1));
    assert_vector(GL_CURRENT_RASTER_TEXTURE_COORDS, FLOATS(3, 6, 0, 1));
    assert_near(distance, 1, 1e-6);
}

TEST(the_raster_position_is_lit_but_the_window_position_is_not)
{
    glEnable(GL_LIGHTING);
    glRasterPos2sv((const GLshort[]){0, 0});
    assert_vector(GL_CURRENT_RASTER_COLOR, FLOATS(0.04F, 0.04F, 0.04F, 1));
    glDepthRange(0.25, 0.5);
    glWindowPos3dv((const GLdouble[]){-7, 900, 4});
    assert_vector(GL_CURRENT_RASTER_COLOR, FLOATS(1, 1, 1, 1));
    assert_vector(GL_CURRENT_RASTER_POSITION, FLOATS(-7, 900, 0.5F, 1));
}

TEST(nothing_is_drawn_at_a_clipped_raster_position)
{
    glRasterPos2f(-1.01F, 0);
    glBitmap(8, 1, 0, 0, 20, 0, BYTES(0xFF));
    glDrawPixels(1, 1, AS_WORDS, WORDS(WHITE));
    assert_false(integer_state(GL_CURRENT_RASTER_POSITION_VALID));
    assert_int_equal(fixture_count_pixels(WHITE), 0);
}

TEST(a_bitmap_is_drawn_from_its_origin_in_the_raster_colour_and_moves_on)
{
    glColor3f(1, 0, 0);
    glWindowPos2i(10, 10);
    glColor3f(0, 1, 0);
    glBitmap(3, 2, 1, 0.5F, 4.5F, -1, BYTES(0x9F, 0, 0, 0, 0x20));
    assert_pixel(9, 9, RED);
    assert_pixel(11, 10, RED);
    assert_int_equal(fixture_count_pixels(RED), 2);
    assert_vector(GL_CURRENT_RASTER_POSITION, FLOATS(14.5F, 9, 0, 1));
    assert_refused(glBitmap(-1, 0, 0, 0, 0, 0, NULL), GL_INVALID_VALUE);
}

TEST(a_bitmap_at_whole_coordinates_starts_on_that_pixel)
{
    fixture_open(1277, 3);
    fixture_use_window_coordinates();
    for (int x = 1; x < 1277; x++) {
        glRasterPos2i(x, 1);
        glBitmap(1, 1, 0, 0, 0, 0, BYTES(0x80));
    }
    assert_pixel(0, 1, BLANK);
    assert_int_equal(fixture_count_pixels(WHITE), 1276);
}

TEST(an_empty_bitmap_in_a_list_moves_the_position_off_the_window)
{
    pinhole_only();
    glNewList(1, GL_COMPILE);
    glBitmap(0, 0, 0, 0, -37, 0, NULL);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glBitmap(48, 1, 0, 0, 0, 0, BYTES(0xFF, 0xFF, 0xFF, 0xFF, 0x3F, 0x80));
    glEndList();
    glCallList(1);
    assert_pixel(0, 0, WHITE);
    assert_pixel(10, 0, WHITE);
    assert_int_equal(fixture_count_pixels(WHITE), 2);
    assert_gl_error(GL_NO_ERROR);
}

TEST(a_bitmap_is_textured_at_the_raster_coordinates)
{
    use_solid_texture(1, BLUE);
    glBitmap(1, 1, 0, 0, 0, 0, BYTES(0x80));
    assert_pixel(0, 0, BLUE);
}

TEST(a_valid_raster_position_is_a_hit)
{
    GLuint hits[4];
    glSelectBuffer(4, hits);
    glRenderMode(GL_SELECT);
    glRasterPos2i(5, 0);
    assert_int_equal(glRenderMode(GL_SELECT), 0);
    glRasterPos3i(0, 0, -1);
    glBitmap(1, 1, 0, 0, 0, 0, BYTES(0x80));
    assert_int_equal(glRenderMode(GL_RENDER), 1);
    assert_memory_equal(hits, WORDS(0, 0, 0), 3 * sizeof *hits);
    assert_int_equal(fixture_count_pixels(WHITE), 0);
}

TEST(feedback_reports_a_token_for_each_rectangle)
{
    GLfloat buffer[9];
    glWindowPos2i(3, 4);
    glFeedbackBuffer(9, GL_2D, buffer);
    glRenderMode(GL_FEEDBACK);
    glBitmap(1, 1, 0, 0, 2, 0, BYTES(0x80));
    glDrawPixels(1, 1, AS_WORDS, WORDS(WHITE));
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    assert_int_equal(glRenderMode(GL_RENDER), 9);
    assert_memory_equal(
        buffer, FLOATS(GL_BITMAP_TOKEN, 3, 4, GL_DRAW_PIXEL_TOKEN, 5, 4, GL_COPY_PIXEL_TOKEN, 5, 4),
        sizeof buffer);
    assert_int_equal(fixture_count_pixels(WHITE), 0);
}

TEST(the_stipple_masks_polygons_and_reads_back_under_the_pack_modes)
{
    GLubyte mask[128] = {[8] = 0x40}, read[128];
    glPolygonStipple(mask);
    glEnable(GL_POLYGON_STIPPLE);
    glRecti(-1, -1, 1, 1);
    assert_pixel(33, 34, WHITE);
    assert_int_equal(fixture_count_pixels(WHITE), 4);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    glGetPolygonStipple(read);
    mask[8] = 0x02;
    assert_memory_equal(read, mask, sizeof mask);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(the_raster_position_is_transformed_and_takes_the_current_values),
        gl_test(the_raster_position_is_lit_but_the_window_position_is_not),
        gl_test(nothing_is_drawn_at_a_clipped_raster_position),
        gl_test(a_bitmap_is_drawn_from_its_origin_in_the_raster_colour_and_moves_on),
        gl_test(a_bitmap_at_whole_coordinates_starts_on_that_pixel),
        gl_test(an_empty_bitmap_in_a_list_moves_the_position_off_the_window),
        gl_test(a_bitmap_is_textured_at_the_raster_coordinates),
        gl_test(a_valid_raster_position_is_a_hit),
        gl_test(feedback_reports_a_token_for_each_rectangle),
        gl_test(the_stipple_masks_polygons_and_reads_back_under_the_pack_modes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
