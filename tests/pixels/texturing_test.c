/* What drawing sees of texture state. */
#include "helpers.h"

#include <GL/osmesa.h>

TEST(a_texture_without_the_mipmaps_that_its_filter_needs_is_as_if_disabled)
{
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, AS_WORDS, WORDS(RED, RED));
    draw_cell(0);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGB, 1, 1, 0, AS_WORDS, WORDS(BLUE));
    draw_cell(1);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 1, 1, 0, AS_WORDS, WORDS(BLUE));
    draw_cell(2);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    draw_cell(3);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 100);
    draw_cell(4);
    assert_cell(0, WHITE);
    assert_cell(1, WHITE);
    assert_cell(2, RED);
    assert_cell(3, BLUE);
    assert_cell(4, WHITE);
}

TEST(a_cube_map_needs_all_its_faces_and_wins_over_other_targets)
{
    glEnable(GL_TEXTURE_CUBE_MAP);
    glTexCoord3f(0, -1, 0);
    for (GLuint face = 0; face < 6; face++) {
        draw_cell(0);
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, 1, 0, AS_WORDS, &face);
    }
    use_solid_texture(1, RED);
    draw_cell(1);
    assert_cell(0, WHITE);
    assert_cell(1, 3);
}

TEST(drawing_keeps_the_texels_that_it_was_given_whatever_happens_next)
{
    static GLuint texels[256 * 256];
    for (int size = 1; size <= 256; size *= 16) {
        use_solid_texture(1, BLANK);
        use_filter(GL_TEXTURE_2D, GL_NEAREST);
        for (int cell = 0; cell < 2; cell++) {
            texels[0] = cell ? GREEN : RED;
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size, size, 0, AS_WORDS, texels);
            draw_cell(cell);
        }
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, AS_WORDS, WORDS(BLUE));
        draw_cell(2);
        glDeleteTextures(1, WORDS(1));
        draw_cell(3);
        assert_cell(0, RED);
        assert_cell(1, GREEN);
        assert_cell(2, BLUE);
        assert_cell(3, WHITE);
    }
}

TEST(binding_again_takes_up_what_another_context_did)
{
    static GLuint memory[2][64];
    GLuint read;
    OSMesaContext first = OSMesaCreateContext(OSMESA_RGBA, NULL);
    OSMesaContext second = OSMesaCreateContext(OSMESA_RGBA, first);
    for (GLuint color = 1; color <= 2; color++) {
        OSMesaMakeCurrent(first, memory[0], GL_UNSIGNED_BYTE, 8, 8);
        use_solid_texture(1, color);
        glFinish();
        OSMesaMakeCurrent(second, memory[1], GL_UNSIGNED_BYTE, 8, 8);
        glBindTexture(GL_TEXTURE_2D, 1);
        glEnable(GL_TEXTURE_2D);
        glRecti(-1, -1, 1, 1);
        glReadPixels(4, 4, 1, 1, AS_WORDS, &read);
        assert_int_equal(read, color);
    }
    OSMesaMakeCurrent(NULL, NULL, GL_UNSIGNED_BYTE, 0, 0);
    OSMesaDestroyContext(first);
    OSMesaDestroyContext(second);
}

static uint32_t clamped_edge(void)
{
    use_solid_texture(1, RED);
    use_filter(GL_TEXTURE_2D, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, FLOATS(0.2F, 0.4F, 0, 1));
    glTexCoord2f(3, 0.5F);
    draw_cell(0);
    return fixture_pixel(4, 4);
}

TEST(clamping_blends_in_the_border_colour)
{
    clamped_edge();
    assert_pixel_near(4, 4, 0x993300FF, 1);
}

TEST(a_switch_makes_clamping_stop_at_the_edge)
{
    pinhole_only();
    setenv("PINHOLE_CLAMP", "edge", 1);
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    unsetenv("PINHOLE_CLAMP");
    assert_int_equal(clamped_edge(), RED);
    GLint wrap;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &wrap);
    assert_int_equal(wrap, GL_CLAMP);
}

static void use_combiner(GLint function, GLint source)
{
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function);
    glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, source);
}

TEST(a_combiner_may_read_another_unit_and_scale)
{
    use_solid_texture(1, 0x100000FF);
    glActiveTexture(GL_TEXTURE5);
    use_solid_texture(2, 0x002000FF);
    use_combiner(GL_ADD, GL_TEXTURE0);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 4);
    draw_cell(0);
    assert_cell(0, 0x408000FF);
}

TEST(a_dot_product_in_alpha_takes_the_alpha_scale)
{
    use_solid_texture(1, 0xFF808000);
    glColor3f(0.6F, 0.5F, 0.5F); /* the product is 4 * 0.5 * 0.1 */
    use_combiner(GL_DOT3_RGBA, GL_PRIMARY_COLOR);
    glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
    draw_cell(0);
    glTexEnvi(GL_TEXTURE_ENV, GL_ALPHA_SCALE, 4);
    draw_cell(1);
    assert_pixel_near(4, 4, 0x66666633, 1);
    assert_pixel_near(12, 4, 0x666666CC, 2);
}

TEST(a_combiner_that_reads_a_disabled_unit_is_left_out)
{
    pinhole_only();
    use_solid_texture(1, RED);
    use_combiner(GL_MODULATE, GL_TEXTURE1);
    draw_cell(0);
    use_combiner(GL_REPLACE, GL_TEXTURE1);
    draw_cell(1);
    assert_cell(0, WHITE);
    assert_cell(1, RED);
}

TEST(a_depth_texture_is_compared_when_asked)
{
    glEnable(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                 FLOATS(0.4F));
    glTexCoord3f(0.5F, 0.5F, 0.5F);
    draw_cell(0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, GL_ALPHA);
    draw_cell(1);
    assert_cell(0, 0x666666FF);
    assert_cell(1, 0xFFFFFF00);
}

TEST(coordinates_are_generated_and_then_transformed)
{
    glEnable(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, AS_WORDS, WORDS(WHITE, RED, GREEN, BLUE));
    use_filter(GL_TEXTURE_1D, GL_NEAREST);
    glEnable(GL_TEXTURE_GEN_S);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, FLOATS(1.0F / 32, 0, 0, 0));
    draw_cell(1);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(0.25F, 0, 0);
    draw_cell(2);
    assert_cell(1, RED);
    assert_cell(2, BLUE);
}

TEST(a_cube_map_may_hold_depth)
{
    glEnable(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_DEPTH_COMPONENT, 1, 1, 0,
                     GL_DEPTH_COMPONENT, GL_FLOAT, FLOATS(0.2F * (float)face));
    glTexCoord3f(0, -1, 0);
    draw_cell(0);
    assert_cell(0, 0x999999FF);
}

/* At its corner a repeating texture is the mean of its four corner texels. */
TEST(a_changed_texel_shows_across_the_seam_of_a_repeating_texture)
{
    static const GLuint blank[4 * 4];
    glEnable(GL_TEXTURE_2D);
    use_filter(GL_TEXTURE_2D, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, AS_WORDS, blank);
    glClearColor(0.8F, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    for (int corner = 0; corner < 4; corner++) {
        const int x = corner % 2 * 3, y = corner / 2 * 3;
        if (x == y)
            glTexSubImage2D(GL_TEXTURE_2D, 0, x, y, 1, 1, AS_WORDS, WORDS(0xCC000000));
        else
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, x, y, 0, 20, 1, 1);
        for (int side = 0; side < 4; side++) {
            glTexCoord2f(side % 2 ? 0.9999F : 0.0001F, side < 2 ? 0.9999F : 0.0001F);
            draw_cell(side);
            assert_pixel_near(8 * side + 4, 4, 0x33000000U * (corner + 1), 1);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_texture_without_the_mipmaps_that_its_filter_needs_is_as_if_disabled),
        gl_test(a_cube_map_needs_all_its_faces_and_wins_over_other_targets),
        gl_test(drawing_keeps_the_texels_that_it_was_given_whatever_happens_next),
        gl_test(a_changed_texel_shows_across_the_seam_of_a_repeating_texture),
        gl_test(binding_again_takes_up_what_another_context_did),
        gl_test(clamping_blends_in_the_border_colour),
        gl_test(a_switch_makes_clamping_stop_at_the_edge),
        gl_test(a_combiner_may_read_another_unit_and_scale),
        gl_test(a_dot_product_in_alpha_takes_the_alpha_scale),
        gl_test(a_combiner_that_reads_a_disabled_unit_is_left_out),
        gl_test(a_depth_texture_is_compared_when_asked),
        gl_test(a_cube_map_may_hold_depth),
        gl_test(coordinates_are_generated_and_then_transformed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
