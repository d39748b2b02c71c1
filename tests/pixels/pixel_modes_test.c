/* Formats, types, storage modes, transfer and maps. */
#include "helpers.h"

static uint32_t drawn_as(GLenum format, GLenum type, const void *pixel)
{
    glDrawPixels(1, 1, format, type, pixel);
    return fixture_pixel(0, 0);
}

TEST(each_format_puts_its_components_in_their_channels)
{
    static const GLuint cases[][2] = {
        {GL_RGBA, 0x11223344},
        {GL_BGRA, 0x33221144},
        {GL_ABGR_EXT, 0x44332211},
        {GL_RGB, 0x112233FF},
        {GL_BGR, 0x332211FF},
        {GL_RED, 0x110000FF},
        {GL_GREEN, 0x001100FF},
        {GL_BLUE, 0x000011FF},
        {GL_ALPHA, 0x00000011},
        {GL_LUMINANCE, 0x111111FF},
        {GL_LUMINANCE_ALPHA, 0x11111122},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_int_equal(drawn_as(cases[i][0], GL_UNSIGNED_BYTE, BYTES(0x11, 0x22, 0x33, 0x44)),
                         cases[i][1]);
}

TEST(packed_types_start_at_the_high_bits_unless_reversed)
{
    assert_int_equal(drawn_as(GL_RGB, GL_UNSIGNED_BYTE_3_3_2, BYTES(0xE1)), 0xFF0055FF);
    assert_int_equal(drawn_as(GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, BYTES(0x47)), 0xFF0055FF);
    assert_int_equal(drawn_as(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, &(GLushort){0xF800}), RED);
    assert_int_equal(drawn_as(GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, &(GLushort){0xF800}), BLUE);
    assert_int_equal(drawn_as(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, &(GLushort){0x1234}), 0x11223344);
    assert_int_equal(drawn_as(GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, &(GLushort){0x801F}), BLUE);
    assert_int_equal(drawn_as(GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, WORDS(0x003FF001)), 0x00FF0055);
}

TEST(signed_elements_follow_table_2_9)
{
    pinhole_only();
    assert_int_equal(drawn_as(GL_RGBA, GL_BYTE, (const GLbyte[]){0, -128, 63, 127}), 0x01007FFF);
    GLshort read[4];
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_SHORT, read);
    assert_memory_equal(read, ((const GLshort[]){128, 0, 16319, 32767}), sizeof read);
}

TEST(floats_are_clamped_and_a_nan_is_zero)
{
    assert_int_equal(drawn_as(GL_RGBA, GL_FLOAT, FLOATS(-3, 0.2F, NAN, INFINITY)), 0x003300FF);
}

TEST(luminance_is_read_as_the_clamped_sum_of_the_colours)
{
    GLubyte read[2];
    glDrawPixels(2, 1, AS_WORDS, WORDS(0x102030FF, 0x808080FF));
    glReadPixels(0, 0, 2, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, read);
    assert_memory_equal(read, BYTES(0x60, 0xFF), 2);
}

TEST(unpacking_obeys_row_length_skips_and_alignment)
{
    GLubyte bytes[32];
    for (int i = 0; i < 32; i++)
        bytes[i] = (GLubyte)i;
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 5);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStoref(GL_UNPACK_SKIP_PIXELS, 1.6F);
    glDrawPixels(2, 2, GL_ALPHA, GL_UNSIGNED_BYTE, bytes);
    assert_pixel(0, 0, 8 + 2);
    assert_pixel(1, 1, 16 + 3);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    assert_int_equal(drawn_as(AS_WORDS, WORDS(0, 0, 0, 0, 0, 0, 0, 0x11223344)), 0x44332211);
}

TEST(packing_leaves_padding_and_skipped_pixels_alone)
{
    GLubyte read[16];
    memset(read, 9, sizeof read);
    glDrawPixels(1, 2, AS_WORDS, WORDS(0x010203FF, 0x040506FF));
    glPixelStorei(GL_PACK_ROW_LENGTH, 2);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    glReadPixels(0, 0, 1, 2, GL_RGB, GL_UNSIGNED_BYTE, read);
    assert_memory_equal(read, BYTES(9, 9, 9, 1, 2, 3, 9, 9, 9, 9, 9, 4, 5, 6, 9, 9), 16);
}

TEST(bad_modes_are_refused_and_change_nothing)
{
    assert_refused(glPixelStorei(GL_UNPACK_ALIGNMENT, 3), GL_INVALID_VALUE);
    assert_refused(glPixelStorei(GL_PACK_SKIP_ROWS, -1), GL_INVALID_VALUE);
    assert_refused(glPixelStorei(GL_RED_SCALE, 1), GL_INVALID_ENUM);
    assert_refused(glPixelTransferi(GL_PACK_ALIGNMENT, 1), GL_INVALID_ENUM);
    assert_refused(glPixelTransferi(GL_PIXEL_MAP_I_TO_I_SIZE, 9), GL_INVALID_ENUM);
    assert_refused(glPixelTransferi(GL_ZOOM_X, 9), GL_INVALID_ENUM);
    assert_refused(glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, FLOATS(0, 0, 0)), GL_INVALID_VALUE);
    assert_refused(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, FLOATS(0)), GL_INVALID_VALUE);
    assert_refused(glPixelMapfv(GL_PIXEL_MAP_R_TO_R, INT_MAX, FLOATS(0)), GL_INVALID_VALUE);
    assert_refused(glPixelMapfv(GL_RED, 1, FLOATS(0)), GL_INVALID_ENUM);
    assert_int_equal(integer_state(GL_UNPACK_ALIGNMENT), 4);
    assert_int_equal(integer_state(GL_PIXEL_MAP_I_TO_R_SIZE), 1);
}

TEST(bad_formats_are_refused)
{
    assert_refused(glDrawPixels(1, 1, GL_INTENSITY, GL_FLOAT, FLOATS(0)), GL_INVALID_ENUM);
    assert_refused(glDrawPixels(1, 1, GL_RED, GL_DOUBLE, FLOATS(0, 0)), GL_INVALID_ENUM);
    assert_refused(glDrawPixels(1, 1, GL_RGB, GL_BITMAP, WORDS(0)), GL_INVALID_ENUM);
    assert_refused(glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_SHORT_5_6_5, WORDS(0)),
                   GL_INVALID_OPERATION);
    assert_refused(glDrawPixels(-1, 1, AS_WORDS, WORDS(0)), GL_INVALID_VALUE);
    assert_refused(glReadPixels(0, 0, 1, 1, GL_COLOR_INDEX, GL_INT, &(GLint){0}),
                   GL_INVALID_OPERATION);
}

TEST(scale_and_bias_come_before_the_colour_maps)
{
    glPixelTransferf(GL_RED_SCALE, 2);
    glPixelTransferf(GL_GREEN_BIAS, 0.2F);
    assert_int_equal(drawn_as(AS_WORDS, WORDS(0x401020FF)), 0x804320FF);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, FLOATS(0, 0.2F, 1));
    glPixelMapusv(GL_PIXEL_MAP_A_TO_A, 1, &(GLushort){0x4444});
    GLuint read;
    glReadPixels(0, 0, 1, 1, AS_WORDS, &read);
    assert_int_equal(read, 0xFF000044);
}

TEST(indices_are_shifted_offset_and_looked_up)
{
    pinhole_only();
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 4, FLOATS(0, 0.2F, 0.4F, 0.6F));
    glPixelTransferi(GL_INDEX_SHIFT, -1);
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    assert_int_equal(drawn_as(GL_COLOR_INDEX, GL_UNSIGNED_BYTE, BYTES(7)), 0x00660000);
}

TEST(stencil_values_go_through_their_own_map)
{
    GLint read;
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, WORDS(40, 50));
    glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    glClearStencil(3);
    glClear(GL_STENCIL_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_INT, &read);
    assert_int_equal(read, 50);
}

TEST(maps_read_back_in_every_type)
{
    GLfloat floats[2];
    GLushort shorts[2];
    GLuint words[2];
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 2, FLOATS(-1, 7));
    glPixelMapusv(GL_PIXEL_MAP_I_TO_I, 2, (const GLushort[]){5, 600});
    glGetPixelMapusv(GL_PIXEL_MAP_B_TO_B, shorts);
    glGetPixelMapuiv(GL_PIXEL_MAP_B_TO_B, words);
    glGetPixelMapfv(GL_PIXEL_MAP_I_TO_I, floats);
    assert_memory_equal(shorts, ((const GLushort[]){0, 0xFFFF}), sizeof shorts);
    assert_memory_equal(words, WORDS(0, UINT_MAX), sizeof words);
    assert_true(floats[0] == 5 && floats[1] == 600);
}

TEST(modes_come_back_from_the_attribute_stacks)
{
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glPixelZoom(2, 3);
    glPixelTransferf(GL_DEPTH_SCALE, 5);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    assert_int_equal(integer_state(GL_ZOOM_Y), 3);
    glPopClientAttrib();
    glPopAttrib();
    assert_int_equal(integer_state(GL_ZOOM_Y), 1);
    assert_int_equal(integer_state(GL_DEPTH_SCALE), 1);
    assert_int_equal(integer_state(GL_PACK_ALIGNMENT), 4);
}

TEST(the_imaging_subset_is_refused)
{
    pinhole_only();
    assert_refused(glColorTable(GL_COLOR_TABLE, GL_RGBA, 1, AS_WORDS, WORDS(0)),
                   GL_INVALID_OPERATION);
    assert_refused(
        glConvolutionParameteri(GL_CONVOLUTION_1D, GL_CONVOLUTION_BORDER_MODE, GL_REDUCE),
        GL_INVALID_OPERATION);
    assert_refused(glResetHistogram(GL_HISTOGRAM), GL_INVALID_OPERATION);
    assert_refused(glMinmax(GL_MINMAX, GL_RGB, GL_FALSE), GL_INVALID_OPERATION);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(each_format_puts_its_components_in_their_channels),
        gl_test(packed_types_start_at_the_high_bits_unless_reversed),
        gl_test(signed_elements_follow_table_2_9),
        gl_test(floats_are_clamped_and_a_nan_is_zero),
        gl_test(luminance_is_read_as_the_clamped_sum_of_the_colours),
        gl_test(unpacking_obeys_row_length_skips_and_alignment),
        gl_test(packing_leaves_padding_and_skipped_pixels_alone),
        gl_test(bad_modes_are_refused_and_change_nothing),
        gl_test(bad_formats_are_refused),
        gl_test(scale_and_bias_come_before_the_colour_maps),
        gl_test(indices_are_shifted_offset_and_looked_up),
        gl_test(stencil_values_go_through_their_own_map),
        gl_test(maps_read_back_in_every_type),
        gl_test(modes_come_back_from_the_attribute_stacks),
        gl_test(the_imaging_subset_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
