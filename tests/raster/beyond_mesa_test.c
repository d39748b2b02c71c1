/* What the random scenes leave out because Mesa 22.3 departs from OpenGL 1.5 there. The numbers are
 * the specification's sections. */
#include "pixels/helpers.h"

/* Counterclockwise, through pixel centres. The first corner is at (left, 10). */
static void draw_triangle(GLenum mode, float left)
{
    fixture_use_window_coordinates();
    glBegin(mode);
    glVertex2f(left + 0.5F, 10.5F);
    glVertex2f(40.5F, 10.5F);
    glVertex2f(40.5F, 50.5F);
    glEnd();
}

TEST(a_wide_point_is_clipped_by_its_centre) /* 2.12 */
{
    fixture_use_window_coordinates();
    glPointSize(7);
    glBegin(GL_POINTS);
    glVertex2f(-0.5F, 10.5F);
    glVertex2f(0.5F, 30.5F);
    glEnd();
    assert_int_equal(fixture_count_pixels(WHITE), 4 * 7);
}

TEST(a_clip_plane_gives_a_polygon_new_corners_but_the_view_does_not) /* see docs/opengl.md */
{
    glPolygonMode(GL_FRONT, GL_POINT);
    glPointSize(5);
    draw_triangle(GL_TRIANGLES, -40);
    assert_int_equal(fixture_count_pixels(WHITE), 2 * 5 * 5);
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){1, 0, 0, -20});
    glEnable(GL_CLIP_PLANE0);
    draw_triangle(GL_TRIANGLES, -40);
    assert_pixel(20, 10, WHITE);
    assert_pixel(20, 40, WHITE);
}

TEST(strips_and_fans_ignore_edge_flags) /* 2.6.2 */
{
    glPolygonMode(GL_FRONT, GL_LINE);
    glEdgeFlag(GL_FALSE);
    draw_triangle(GL_TRIANGLES, 10);
    assert_pixel(20, 10, BLANK);
    draw_triangle(GL_TRIANGLE_FAN, 10);
    assert_pixel(20, 10, WHITE);
    draw_triangle(GL_TRIANGLE_STRIP, 0);
    assert_pixel(5, 10, WHITE);
}

TEST(a_list_with_edge_flags_draws_its_outlines)
{
    fixture_use_window_coordinates();
    glNewList(1, GL_COMPILE);
    glBegin(GL_QUAD_STRIP);
    glEdgeFlag(GL_TRUE);
    for (int i = 0; i < 6; i++)
        glVertex2f(10.5F + 10 * (float)(i & 6), 10.5F + 20 * (float)(i & 1));
    glEnd();
    glEndList();
    glCallList(1);
    glClear(GL_COLOR_BUFFER_BIT);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glCallList(1);
    assert_pixel(30, 20, WHITE);
    assert_pixel(20, 20, BLANK);
}

TEST(an_outline_is_neither_offset_nor_stippled_like_the_filled_face) /* 3.5.4, 3.5.5 */
{
    glPolygonMode(GL_FRONT, GL_LINE);
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonStipple((const GLubyte[128]){0});
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(0, 1e6F);
    glEnable(GL_DEPTH_TEST);
    fixture_use_window_coordinates();
    glRecti(60, 0, 50, 9); /* a back face */
    glRectf(10.5F, 10.5F, 40.5F, 50.5F);
    GLfloat depth;
    glReadPixels(20, 10, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    assert_near(depth, 0.5, 1e-4);
}

TEST(an_offset_depth_is_clamped_at_each_fragment) /* 3.5.5 */
{
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(-16, 0);
    glBegin(GL_QUAD_STRIP);
    for (int side = -1; side <= 1; side += 2) {
        glVertex3i(side, -1, side);
        glVertex3i(side, 1, side);
    }
    glEnd();
    GLfloat depths[FIXTURE_SIZE];
    glReadPixels(0, 9, FIXTURE_SIZE, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    for (int x = 0; x < FIXTURE_SIZE; x++)
        assert_near(depths[x], fmax(x + 0.5 - 16, 0) / FIXTURE_SIZE, 1e-4);
}

TEST(only_points_have_their_coordinates_replaced) /* ARB_point_sprite */
{
    glEnable(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 4, 0, AS_WORDS, WORDS(RED, RED, RED, GREEN));
    use_filter(GL_TEXTURE_1D, GL_NEAREST);
    glEnable(GL_POINT_SPRITE_ARB);
    glTexEnvi(GL_POINT_SPRITE_ARB, GL_COORD_REPLACE_ARB, GL_TRUE);
    glTexCoord1f(0.9F);
    draw_cell(0);
    assert_int_equal(fixture_count_pixels(GREEN), 8 * 8);
}

/* Halves each colour. */
static void use_black_fog(void)
{
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glFogCoordf(0.5F);
}

TEST(the_sum_of_the_colours_is_clamped_before_fog) /* 3.9 */
{
    use_black_fog();
    glEnable(GL_COLOR_SUM);
    glColor3f(0.8F, 0.2F, 0);
    glSecondaryColor3f(0.8F, 0.2F, 0);
    draw_cell(0);
    assert_pixel_near(4, 4, 0x803300FF, 1);
}

TEST(an_image_is_textured_summed_and_fogged) /* 3.6.4 */
{
    use_solid_texture(1, 0xFF8000FF);
    use_black_fog();
    glEnable(GL_COLOR_SUM);
    glSecondaryColor3f(0, 0, 0.4F);
    glWindowPos2i(3, 3);
    glDrawPixels(1, 1, AS_WORDS, WORDS(WHITE));
    assert_pixel_near(3, 3, 0x804033FF, 1);
}

TEST(back_faces_alone_may_track_the_colour) /* 2.14.3 */
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glColorMaterial(GL_BACK, GL_AMBIENT_AND_DIFFUSE);
    glEnable(GL_COLOR_MATERIAL);
    fixture_use_window_coordinates();
    glBegin(GL_TRIANGLES);
    glColor3f(0, 0.5F, 1);
    for (int side = -1; side <= 1; side += 2) {
        glNormal3f(0, 0, -0.6F * (float)side);
        glVertex2i(8, 0);
        glVertex2i(8, 16);
        glVertex2i(8 + 8 * side, 0);
    }
    glEnd();
    assert_pixel_near(4, 4, 0x858585FF, 1);  /* 0.2 * 0.2 + 0.6 * 0.8 */
    assert_pixel_near(12, 4, 0x0066CCFF, 1); /* 0.2 + 0.6 of the colour */
}

TEST(the_raster_position_is_lit_with_a_normalized_normal) /* 2.13 */
{
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glNormal3f(0, 0, 0.1F);
    glRasterPos2i(0, 0);
    GLfloat color[4];
    glGetFloatv(GL_CURRENT_RASTER_COLOR, color);
    assert_near(color[0], 0.2 * 0.2 + 0.8, 1e-4);
}

TEST(a_loop_in_a_list_leaves_its_last_colour_current)
{
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_LINE_LOOP);
    for (int i = 0; i < 3; i++) {
        glColor3f(0.25F * (float)i, 0, 0);
        glVertex2i(i & 1, i >> 1);
    }
    glEnd();
    glEndList();
    GLfloat color[4];
    glGetFloatv(GL_CURRENT_COLOR, color);
    assert_near(color[0], 0.5, 0);
}

TEST(popping_the_attributes_ends_the_colour_sum)
{
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glEnable(GL_COLOR_SUM);
    glPopAttrib();
    assert_false(glIsEnabled(GL_COLOR_SUM));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_wide_point_is_clipped_by_its_centre),
        gl_test(a_clip_plane_gives_a_polygon_new_corners_but_the_view_does_not),
        gl_test(strips_and_fans_ignore_edge_flags),
        gl_test(a_list_with_edge_flags_draws_its_outlines),
        gl_test(an_outline_is_neither_offset_nor_stippled_like_the_filled_face),
        gl_test(an_offset_depth_is_clamped_at_each_fragment),
        gl_test(only_points_have_their_coordinates_replaced),
        gl_test(the_sum_of_the_colours_is_clamped_before_fog),
        gl_test(an_image_is_textured_summed_and_fogged),
        gl_test(back_faces_alone_may_track_the_colour),
        gl_test(the_raster_position_is_lit_with_a_normalized_normal),
        gl_test(a_loop_in_a_list_leaves_its_last_colour_current),
        gl_test(popping_the_attributes_ends_the_colour_sum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
