/* Specifying texture images and reading them back. */
#include "helpers.h"

static void check_texels(GLenum target, GLint level, const GLuint *expected, size_t size)
{
    GLuint read[64] = {0};
    glGetTexImage(target, level, AS_WORDS, read);
    assert_gl_error(GL_NO_ERROR);
    assert_memory_equal(read, expected, size);
}
#define assert_texels(target, level, ...)                                                          \
    check_texels(target, level, WORDS(__VA_ARGS__), sizeof WORDS(__VA_ARGS__))

static void define(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height,
                   GLint border)
{
    glTexImage2D(target, level, format, width, height, border, AS_WORDS, NULL);
}

TEST(an_internal_format_keeps_only_its_components)
{
    static const GLuint cases[][3] = {
        {GL_ALPHA8, 0x00000044, GL_TEXTURE_ALPHA_SIZE},
        {1, 0x110000FF, GL_TEXTURE_LUMINANCE_SIZE},
        {GL_LUMINANCE8_ALPHA8, 0x11000044, GL_TEXTURE_ALPHA_SIZE},
        {GL_INTENSITY, 0x110000FF, GL_TEXTURE_INTENSITY_SIZE},
        {GL_RGB8, 0x112233FF, GL_TEXTURE_BLUE_SIZE},
        {4, 0x11223344, GL_TEXTURE_RED_SIZE},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        glTexImage1D(GL_TEXTURE_1D, 0, (GLint)cases[i][0], 1, 0, AS_WORDS, WORDS(0x11223344));
        assert_texels(GL_TEXTURE_1D, 0, cases[i][1]);
        assert_int_equal(level_state(GL_TEXTURE_1D, 0, GL_TEXTURE_INTERNAL_FORMAT), cases[i][0]);
        assert_int_equal(level_state(GL_TEXTURE_1D, 0, cases[i][2]), 8);
        assert_int_equal(level_state(GL_TEXTURE_1D, 0, GL_TEXTURE_DEPTH_SIZE), 0);
    }
    GLubyte luminance;
    glGetTexImage(GL_TEXTURE_1D, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, &luminance);
    assert_int_equal(luminance, 0x11);
}

TEST(a_solid_image_obeys_image_height_and_skipped_images)
{
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 3, 0, AS_WORDS, WORDS(0, 1, 2, 3, 4, 5, 6));
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 1, 1, 1, AS_WORDS, WORDS(7, 8, 9));
    assert_texels(GL_TEXTURE_3D, 0, 2, 9, 6);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, AS_WORDS, WORDS(7, 8, 9));
    assert_texels(GL_TEXTURE_2D, 0, 7);
}

TEST(a_border_is_kept_and_lies_at_offset_minus_one)
{
    pinhole_only();
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 1, AS_WORDS, WORDS(1, 2, 3, 4));
    glTexSubImage1D(GL_TEXTURE_1D, 0, -1, 2, AS_WORDS, WORDS(8, 9));
    assert_texels(GL_TEXTURE_1D, 0, 8, 9, 3, 4);
    assert_int_equal(level_state(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 4);
    assert_int_equal(level_state(GL_TEXTURE_1D, 0, GL_TEXTURE_HEIGHT), 1);
    assert_refused(glTexSubImage1D(GL_TEXTURE_1D, 0, 2, 2, AS_WORDS, WORDS(8, 9)),
                   GL_INVALID_VALUE);
}

TEST(images_are_copied_from_the_framebuffer_with_pixel_transfer)
{
    glDrawPixels(2, 2, AS_WORDS, WORDS(1, 2, 3, 4));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 2, 2, 0);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 1, 2, 0);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, 1, 1, 2, 0, AS_WORDS, WORDS(0, 0));
    glPixelTransferf(GL_ALPHA_SCALE, 2);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 1, 1, 1, 1);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 1, 0, 1, 1);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 1, 1, 1, 1);
    glPixelTransferf(GL_ALPHA_SCALE, 1);
    assert_texels(GL_TEXTURE_2D, 0, 1, 2, 8, 4);
    assert_texels(GL_TEXTURE_1D, 0, 3, 6);
    assert_texels(GL_TEXTURE_3D, 0, 0, 8);
}

TEST(texels_copied_from_outside_the_window_are_zero)
{
    pinhole_only();
    glDrawPixels(1, 1, AS_WORDS, WORDS(RED));
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -1, -1, 2, 2, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, INT_MAX, INT_MIN, 2, 2);
    assert_texels(GL_TEXTURE_2D, 0, 0, 0, 0, RED);
}

TEST(depth_is_copied_with_all_its_bits)
{
    GLfloat depth;
    glClearDepth(0.3);
    glClear(GL_DEPTH_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, 1, 1, 0);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    assert_near(depth, 0.3, 1e-7);
    assert_refused(glGetTexImage(GL_TEXTURE_2D, 0, GL_RED, GL_FLOAT, &depth), GL_INVALID_OPERATION);
}

TEST(mipmaps_follow_the_base_level)
{
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 2, 0, AS_WORDS,
                 WORDS(0, 8, 0x4000, 0, 16, 40, 0, 0));
    assert_texels(GL_TEXTURE_2D, 1, 16, 0x1000);
    assert_texels(GL_TEXTURE_2D, 2, 0x0808);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, AS_WORDS, WORDS(64));
    assert_texels(GL_TEXTURE_2D, 2, 0x0810);
    assert_int_equal(level_state(GL_TEXTURE_2D, 3, GL_TEXTURE_WIDTH), 0);
}

TEST(mipmaps_of_odd_sizes_weigh_every_texel_and_keep_the_border)
{
    pinhole_only();
    glTexParameteri(GL_TEXTURE_1D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 7, 1, AS_WORDS, WORDS(1, 10, 20, 50, 0, 100, 2));
    assert_texels(GL_TEXTURE_1D, 1, 1, (20 + 40 + 50) / 5, (50 + 200) / 5, 2);
}

TEST(a_proxy_tells_what_fits_without_an_error_even_in_a_list)
{
    const GLint limit = integer_state(GL_MAX_TEXTURE_SIZE);
    glNewList(1, GL_COMPILE);
    define(GL_PROXY_TEXTURE_2D, 0, GL_RGB, limit, 2, 0);
    glEndList();
    assert_int_equal(level_state(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), limit);
    define(GL_PROXY_TEXTURE_2D, 0, GL_RGB, limit * 2, 2, 0);
    assert_int_equal(level_state(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    assert_int_equal(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    assert_gl_error(GL_NO_ERROR);
}

TEST(bad_images_are_refused_and_change_nothing)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, AS_WORDS, WORDS(RED));
    assert_refused(define(GL_TEXTURE_CUBE_MAP, 0, GL_RGB, 1, 1, 0), GL_INVALID_ENUM);
    assert_refused(define(GL_TEXTURE_1D, 0, GL_RGB, 1, 1, 0), GL_INVALID_ENUM);
    assert_refused(define(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 0, GL_RGB, 2, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_RECTANGLE_ARB, 1, GL_RGB, 1, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, -1, GL_RGB, 1, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, 0, 5, 1, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, 0, GL_RGB, 6, 6, 2), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0), GL_INVALID_OPERATION);
    assert_refused(glTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 1, 1, AS_WORDS, WORDS(0)),
                   GL_INVALID_OPERATION);
    assert_refused(glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, AS_WORDS, WORDS(0)),
                   GL_INVALID_VALUE);
    assert_refused(glCopyTexImage2D(GL_TEXTURE_2D, 0, 3, 0, 0, 1, 1, 0), GL_INVALID_ENUM);
    assert_refused(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_WRAP_S), GL_INVALID_ENUM);
    assert_texels(GL_TEXTURE_2D, 0, RED);
}

TEST(extreme_sizes_and_offsets_are_refused)
{
    pinhole_only();
    define(GL_TEXTURE_2D, 0, GL_RGB, 3, 3, 1);
    assert_refused(define(GL_TEXTURE_2D, 0, GL_RGB, INT_MAX, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, 0, GL_RGB, INT_MIN, 1, 0), GL_INVALID_VALUE);
    assert_refused(define(GL_TEXTURE_2D, INT_MAX, GL_RGB, 1, 1, 0), GL_INVALID_VALUE);
    assert_refused(glCopyTexSubImage2D(GL_TEXTURE_2D, 0, INT_MAX, 0, 0, 0, INT_MAX, 1),
                   GL_INVALID_VALUE);
}

TEST(generic_compressed_formats_are_stored_uncompressed)
{
    pinhole_only();
    GLint untouched = 7;
    glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, &untouched);
    assert_int_equal(untouched, 7);
    define(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0);
    assert_int_equal(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGB);
    assert_false(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED));
    assert_refused(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE),
                   GL_INVALID_OPERATION);
    assert_refused(glGetCompressedTexImage(GL_TEXTURE_2D, 0, &untouched), GL_INVALID_OPERATION);
    assert_refused(
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 1, 1, 0, 4, WORDS(0)),
        GL_INVALID_ENUM);
}

TEST(a_list_copies_its_texels_and_reports_errors_when_called)
{
    GLuint texel = GREEN;
    glNewList(1, GL_COMPILE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, AS_WORDS, &texel);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, -1, 1, 0, AS_WORDS, &texel);
    glEndList();
    texel = RED;
    assert_refused(glCallList(1), GL_INVALID_VALUE);
    assert_texels(GL_TEXTURE_2D, 0, GREEN);
}

TEST(a_texture_may_hold_depth_and_stencil_together)
{
    GLfloat depths[2];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 2, 1, 0, GL_DEPTH_STENCIL,
                 GL_UNSIGNED_INT_24_8, WORDS(0x400000FF, 0));
    glNewList(1, GL_COMPILE);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 1, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8,
                    WORDS(0xC0000001));
    glEndList();
    glCallList(1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    assert_near(depths[0], 0.25, 1e-7);
    assert_near(depths[1], 0.75, 1e-7);
    assert_int_equal(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_STENCIL_SIZE), 8);

    glClearStencil(0x5A);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    GLuint words[2];
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, words);
    assert_int_equal(words[0], 0xFFFFFF5A);
    assert_int_equal(words[1], 0xC0000001);

    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, AS_WORDS, NULL);
    assert_int_equal(level_state(GL_TEXTURE_2D, 0, GL_TEXTURE_STENCIL_SIZE), 0);
    assert_gl_error(GL_NO_ERROR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(an_internal_format_keeps_only_its_components),
        gl_test(a_solid_image_obeys_image_height_and_skipped_images),
        gl_test(a_border_is_kept_and_lies_at_offset_minus_one),
        gl_test(images_are_copied_from_the_framebuffer_with_pixel_transfer),
        gl_test(texels_copied_from_outside_the_window_are_zero),
        gl_test(depth_is_copied_with_all_its_bits),
        gl_test(a_texture_may_hold_depth_and_stencil_together),
        gl_test(mipmaps_follow_the_base_level),
        gl_test(mipmaps_of_odd_sizes_weigh_every_texel_and_keep_the_border),
        gl_test(a_proxy_tells_what_fits_without_an_error_even_in_a_list),
        gl_test(bad_images_are_refused_and_change_nothing),
        gl_test(extreme_sizes_and_offsets_are_refused),
        gl_test(generic_compressed_formats_are_stored_uncompressed),
        gl_test(a_list_copies_its_texels_and_reports_errors_when_called),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
