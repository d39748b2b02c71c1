#include "support/fixture.h"

#include <GL/glu.h>
#include <limits.h>
#include <stdlib.h>

#include "noise.h"

#define UBYTE GL_UNSIGNED_BYTE

static GLint level_width(GLenum target, int level)
{
    GLint width = -1;
    glGetTexLevelParameteriv(target, level, GL_TEXTURE_WIDTH, &width);
    return width;
}

static void shrinking_takes_the_mean_of_the_area(void **state)
{
    (void)state;
    const GLubyte in[] = {0, 90, 240};
    GLubyte out[2];
    assert_int_equal(gluScaleImage(GL_LUMINANCE, 3, 1, UBYTE, in, 2, 1, UBYTE, out), 0);
    assert_memory_equal(out, ((GLubyte[]){30, 190}), 2);
}

static void enlarging_interpolates(void **state)
{
    (void)state;
    const GLubyte in[] = {0, 100, 200};
    GLubyte out[6];
    assert_int_equal(gluScaleImage(GL_ALPHA, 3, 1, UBYTE, in, 6, 1, UBYTE, out), 0);
    assert_memory_equal(out, ((GLubyte[]){50, 25, 75, 125, 175, 150}), 6);
}

static void types_convert_as_fractions_of_their_range(void **state)
{
    (void)state;
    const GLushort packed = 31 << 11 | 21 << 5;
    GLfloat out[3];
    gluScaleImage(GL_RGB, 1, 1, GL_UNSIGNED_SHORT_5_6_5, &packed, 1, 1, GL_FLOAT, out);
    assert_near(out[0], 1, 0);
    assert_near(out[1], 1 / 3.0, 1e-7);
    assert_near(out[2], 0, 0);
}

static void indices_keep_their_values(void **state)
{
    (void)state;
    const GLubyte bits = 0xA0;
    GLuint out[3];
    gluScaleImage(GL_COLOR_INDEX, 3, 1, GL_BITMAP, &bits, 3, 1, GL_UNSIGNED_INT, out);
    assert_memory_equal(out, ((GLuint[]){1, 0, 1}), sizeof out);
}

static void an_image_of_one_index_keeps_it_at_any_size(void **state)
{
    (void)state;
    GLuint in[16], out[16];
    for (int i = 0; i < 16; i++)
        in[i] = 7;
    for (int from = 1; from <= 16; from++)
        for (int to = 1; to <= 16; to++) {
            gluScaleImage(GL_COLOR_INDEX, from, 1, GL_UNSIGNED_INT, in, to, 1, GL_UNSIGNED_INT,
                          out);
            assert_memory_equal(out, in, to * sizeof *out);
        }
}

static void bytes_scale_to_the_nearest_of_what_floats_give(void **state)
{
    (void)state;
    enum { WIDTH = 11, HEIGHT = 5 };
    static const GLenum formats[] = {GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_BGR, GL_RGBA};
    GLubyte in[8 * 8 * 4], bytes[WIDTH * HEIGHT * 4];
    GLfloat floats[WIDTH * HEIGHT * 4];
    random_source random = {1};
    for (size_t i = 0; i < sizeof in; i++)
        in[i] = (GLubyte)random_bits(&random);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    for (int components = 1; components <= 4; components++) {
        const GLenum format = formats[components - 1];
        gluScaleImage(format, 7, 8, UBYTE, in, WIDTH, HEIGHT, UBYTE, bytes);
        gluScaleImage(format, 7, 8, UBYTE, in, WIDTH, HEIGHT, GL_FLOAT, floats);
        for (int i = 0; i < WIDTH * HEIGHT * components; i++)
            assert_near(bytes[i], 255 * floats[i], 0.5001);
    }
}

static void scaling_obeys_both_pixel_stores(void **state)
{
    (void)state;
    const GLushort in[2][4] = {{9, 9, 9, 9}, {9, 0x1000, 0x3000, 9}};
    GLushort out[2][4] = {{0}};
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 2);
    gluScaleImage(GL_RED, 2, 1, GL_UNSIGNED_SHORT, in, 1, 2, GL_UNSIGNED_SHORT, out);
    assert_memory_equal(out, ((GLushort[]){0, 0, 0x20, 0, 0, 0, 0x20, 0}), sizeof out);
}

static void mipmaps_start_at_the_nearest_power_of_two(void **state)
{
    (void)state;
    static const GLubyte image[100];
    const int widths[][2] = {{1, 1}, {2, 2}, {3, 4}, {5, 4}, {6, 8}, {95, 64}, {96, 128}};
    for (int i = 0; i < 7; i++) {
        assert_int_equal(gluBuild1DMipmaps(GL_TEXTURE_1D, 1, widths[i][0], GL_RED, UBYTE, image),
                         0);
        assert_int_equal(level_width(GL_TEXTURE_1D, 0), widths[i][1]);
    }
    assert_int_equal(level_width(GL_TEXTURE_1D, 7), 1);
    assert_gl_error(GL_NO_ERROR);
}

static void an_image_too_large_for_a_texture_is_shrunk(void **state)
{
    (void)state;
    GLint limit;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &limit);
    GLubyte *image = calloc(limit, 4);
    assert_int_equal(gluBuild2DMipmaps(GL_TEXTURE_2D, 1, 4 * limit, 1, GL_RED, UBYTE, image), 0);
    assert_int_equal(level_width(GL_TEXTURE_2D, 0), limit);
    assert_gl_error(GL_NO_ERROR);
    free(image);
}

static void the_last_level_is_the_mean_and_the_store_is_restored(void **state)
{
    (void)state;
    const GLubyte cube[] = {255, 0, 16, 255, 32, 48, 255, 64, 80, 255, 96, 112};
    GLubyte mean[4];
    GLint length;
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    assert_int_equal(gluBuild3DMipmaps(GL_TEXTURE_3D, GL_ALPHA, 2, 2, 2, GL_ALPHA, UBYTE, cube), 0);
    glGetTexImage(GL_TEXTURE_3D, 1, GL_ALPHA, UBYTE, mean);
    assert_int_equal(mean[0], 56);
    glGetIntegerv(GL_UNPACK_ROW_LENGTH, &length);
    assert_int_equal(length, 3);
}

/* Reads level 0 and level 1 back, and compares each new texel with the eight (or fewer) under it.
 */
static void assert_second_level_is_the_mean(GLenum target, const int size[3], const layout *in)
{
    static GLubyte levels[2][MAX_BYTES];
    int half[3];
    for (int i = 0; i < 3; i++)
        half[i] = (size[i] + 1) / 2;
    for (int level = 0; level < 2; level++)
        glGetTexImage(target, level, GL_RGBA, UBYTE, levels[level]);
    for (int i = 0; i < 4 * half[0] * half[1] * half[2]; i++) {
        const int at[3] = {i / 4 % half[0], i / 4 / half[0] % half[1], i / 4 / half[0] / half[1]};
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            int texel = 0;
            for (int axis = 2; axis >= 0; axis--)
                texel = texel * size[axis] + (2 * at[axis] + (corner >> axis & 1)) % size[axis];
            sum += levels[0][4 * texel + i % 4];
        }
        assert_near(levels[1][i], sum / 8, 1 + (i % 4 == 3 ? in->alpha_step : in->step) / 2.0);
    }
}

static void each_level_is_the_mean_of_the_last_in_every_layout_and_shape(void **state)
{
    (void)state;
    random_source random = {8};
    for (int round = 0; round < 6 * LAYOUTS; round++) {
        const layout *in = &layouts[round / 6];
        const GLenum target = round % 2 ? GL_TEXTURE_3D : GL_TEXTURE_2D;
        int size[3] = {1, 1, 1};
        while (size[0] * size[1] * size[2] == 1)
            for (int i = 0; i < 2 + round % 2; i++)
                size[i] = 1 << random_int(&random, 0, 3);
        make_noise(&random, in->type);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1 << random_int(&random, 0, 3));
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, random_int(&random, 0, 2));
        glPixelStorei(GL_UNPACK_SKIP_IMAGES, random_int(&random, 0, 1));
        glPixelStorei(GL_UNPACK_SWAP_BYTES, round / 6 >= FIRST_PACKED && round % 3 == 0);
        if (target == GL_TEXTURE_2D)
            gluBuild2DMipmaps(target, GL_RGBA8, size[0], size[1], in->format, in->type, &noise);
        else
            gluBuild3DMipmaps(target, GL_RGBA8, size[0], size[1], size[2], in->format, in->type,
                              &noise);
        assert_second_level_is_the_mean(target, size, in);
    }
}

static void only_the_levels_asked_for_are_loaded(void **state)
{
    (void)state;
    static const GLubyte image[16 * 16];
    assert_int_equal(
        gluBuild2DMipmapLevels(GL_TEXTURE_2D, 1, 16, 16, GL_RED, UBYTE, 1, 2, 3, image), 0);
    for (int level = 0; level < 6; level++)
        assert_int_equal(level_width(GL_TEXTURE_2D, level), level == 2 ? 8 : level == 3 ? 4 : 0);
}

static void bad_arguments_give_their_errors(void **state)
{
    (void)state;
    GLubyte p[64] = {0};
    const GLenum target = GL_TEXTURE_1D;
    assert_int_equal(gluScaleImage(GL_RGB, 0, 1, UBYTE, p, 1, 1, UBYTE, p), 0);
    assert_int_equal(gluScaleImage(GL_RGB, INT_MIN, 1, UBYTE, p, 1, 1, UBYTE, p),
                     GLU_INVALID_VALUE);
    assert_int_equal(gluScaleImage(GL_RGB, 1, 1, UBYTE, p, 1, 1, GL_DOUBLE, p), GLU_INVALID_ENUM);
    assert_int_equal(gluBuild1DMipmaps(target, 3, 0, GL_RGB, UBYTE, p), GLU_INVALID_VALUE);
    assert_int_equal(gluBuild1DMipmaps(target, 3, 4, GL_RGB, UBYTE, NULL), GLU_INVALID_VALUE);
    assert_int_equal(gluBuild1DMipmaps(target, 3, 4, GL_STENCIL_INDEX, UBYTE, p), GLU_INVALID_ENUM);
    assert_int_equal(gluBuild1DMipmaps(target, 3, 4, GL_RGBA, GL_UNSIGNED_BYTE_3_3_2, p),
                     GLU_INVALID_OPERATION);
    const int levels[][3] = {{1, 0, 1}, {0, 2, 1}, {0, 0, 3}, {INT_MIN, 0, INT_MAX}, {-1, -1, 0}};
    for (int i = 0; i < 5; i++)
        assert_int_equal(gluBuild1DMipmapLevels(target, 3, 4, GL_RGB, UBYTE, levels[i][0],
                                                levels[i][1], levels[i][2], p),
                         GLU_INVALID_VALUE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(shrinking_takes_the_mean_of_the_area),
        gl_test(enlarging_interpolates),
        gl_test(types_convert_as_fractions_of_their_range),
        gl_test(indices_keep_their_values),
        gl_test(an_image_of_one_index_keeps_it_at_any_size),
        gl_test(bytes_scale_to_the_nearest_of_what_floats_give),
        gl_test(scaling_obeys_both_pixel_stores),
        gl_test(mipmaps_start_at_the_nearest_power_of_two),
        gl_test(an_image_too_large_for_a_texture_is_shrunk),
        gl_test(the_last_level_is_the_mean_and_the_store_is_restored),
        gl_test(each_level_is_the_mean_of_the_last_in_every_layout_and_shape),
        gl_test(only_the_levels_asked_for_are_loaded),
        gl_test(bad_arguments_give_their_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
