/* Shapes and fonts in a context that GLUT did not make, with no glutInit. */
#define GL_GLEXT_PROTOTYPES
#include <limits.h>
#include <math.h>
#include <string.h>

#include "catalogue.h"
#include "glut/fonts/fonts.h"
#include "glut/shapes/shapes.h"
#include "support/fixture.h"

static const uint32_t white = 0xFFFFFFFF;
static uint8_t kept[FIXTURE_SIZE * FIXTURE_SIZE * 4];
static GLfloat feedback[400000];

static void look_at_shapes(void)
{
    glOrtho(-2, 2, -2, 2, -3, 3);
    glRotatef(40, 1, 2, 0.5F);
}

static void keep_picture_and_clear(void)
{
    assert_true(fixture_count_pixels(0) < FIXTURE_SIZE * FIXTURE_SIZE);
    memcpy(kept, fixture_pixels(), sizeof kept);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void assert_same_picture_and_clear(void)
{
    assert_memory_equal(fixture_pixels(), kept, sizeof kept);
    glClear(GL_COLOR_BUFFER_BIT);
}

static GLint integer(GLenum name)
{
    GLint value = -1;
    glGetIntegerv(name, &value);
    return value;
}

static void start_feedback(void)
{
    glFeedbackBuffer(COUNT(feedback), GL_2D, feedback);
    glRenderMode(GL_FEEDBACK);
}

static void a_sphere_covers_its_disc(void **state)
{
    (void)state;
    glutSolidSphere(0.75, 60, 30);
    assert_near(fixture_count_pixels(white), 3.14159 * 24 * 24, 20);
}

static void shapes_ignore_and_keep_the_programs_arrays(void **state)
{
    (void)state;
    static const GLenum arrays[] = {GL_COLOR_ARRAY,           GL_EDGE_FLAG_ARRAY,
                                    GL_INDEX_ARRAY,           GL_FOG_COORD_ARRAY,
                                    GL_SECONDARY_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY};
    look_at_shapes();
    GLuint buffers[2];
    glGenBuffers(2, buffers);
    for (int i = 0; i < 2 * COUNT(shapes); i++) {
        void (*draw)(void) = i % 2 ? shapes[i / 2].wire : shapes[i / 2].solid;
        draw();
        keep_picture_and_clear();

        glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        glClientActiveTexture(GL_TEXTURE1);
        for (int k = 0; k < COUNT(arrays); k++)
            glEnableClientState(arrays[k]); /* with null pointers */
        glVertexPointer(2, GL_SHORT, 12, kept);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
        draw();
        assert_same_picture_and_clear();

        for (int k = 0; k < COUNT(arrays); k++)
            assert_true(glIsEnabled(arrays[k]));
        assert_false(glIsEnabled(GL_VERTEX_ARRAY) || glIsEnabled(GL_NORMAL_ARRAY));
        void *pointer;
        glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
        assert_ptr_equal(pointer, kept);
        assert_int_equal(integer(GL_VERTEX_ARRAY_STRIDE), 12);
        assert_int_equal(integer(GL_CLIENT_ACTIVE_TEXTURE), GL_TEXTURE1);
        assert_int_equal(integer(GL_ARRAY_BUFFER_BINDING), buffers[0]);
        assert_int_equal(integer(GL_ELEMENT_ARRAY_BUFFER_BINDING), buffers[1]);
        glPopClientAttrib();
    }
    assert_gl_error(GL_NO_ERROR);
}

static void shapes_keep_the_current_normal_and_texture_coordinates(void **state)
{
    (void)state;
    static const GLfloat given[4] = {0.25F, 0.5F, 0.75F, 1};
    glNormal3fv(given);
    glTexCoord4fv(given);
    glutSolidTeapot(0.5);
    GLfloat normal[3], coordinates[4];
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, coordinates);
    assert_memory_equal(normal, given, sizeof normal);
    assert_memory_equal(coordinates, given, sizeof coordinates);
}

static void shapes_compile_into_display_lists(void **state)
{
    (void)state;
    look_at_shapes();
    for (int i = 0; i < COUNT(shapes); i++) {
        shapes[i].solid();
        keep_picture_and_clear();
        glNewList(1, GL_COMPILE);
        shapes[i].solid();
        glEndList();
        assert_int_equal(fixture_count_pixels(white), 0);
        glCallList(1);
        assert_same_picture_and_clear();
    }
}

static void the_teapot_winds_clockwise_and_the_sphere_does_not(void **state)
{
    (void)state;
    glMatrixMode(GL_PROJECTION);
    glOrtho(-2, 2, -2, 2, -3, 3);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_CULL_FACE);
    const int middle = FIXTURE_SIZE / 2;
    glutSolidSphere(1, 20, 20);
    assert_true(fixture_pixel(middle, middle) >> 24 > 180);
    glutSolidTeapot(1); /* only its far side is left, facing away from the light */
    assert_true(fixture_pixel(middle, middle) >> 24 < 20);
    glFrontFace(GL_CW);
    glutSolidTeapot(1);
    assert_true(fixture_pixel(middle, middle) >> 24 > 180);
}

static void huge_counts_are_drawn_as_the_limit(void **state)
{
    (void)state;
    glScalef(0.5F, 0.5F, 0.5F);
    enum { VALUES_PER_LINE = 5 };
    start_feedback();
    glutWireCylinder(1, 1, INT_MAX, 1);
    assert_int_equal(glRenderMode(GL_RENDER), 3 * PH_SHAPE_MAX_DIVISIONS * VALUES_PER_LINE);
    start_feedback();
    glutWireTorus(0.5, 1, INT_MAX, 2);
    assert_int_equal(glRenderMode(GL_RENDER), 4 * PH_SHAPE_MAX_DIVISIONS * VALUES_PER_LINE);
    glutSolidCone(1, 1, INT_MAX, 3);
    assert_near(fixture_count_pixels(white), 3.14159 * 16 * 16, 12);
}

static void meaningless_arguments_draw_nothing(void **state)
{
    (void)state;
    glutSolidSphere(1, INT_MIN, INT_MIN);
    glutWireCone(1, 1, -1, 4);
    glutSolidTorus(1, 1, 0, 0);
    glutSolidCone(0, 0, 4, 4);
    glutSolidTeapot(NAN);
    glutSolidSierpinskiSponge(INT_MIN, NULL, 1);
    assert_int_equal(fixture_count_pixels(white), 0);
    assert_gl_error(GL_NO_ERROR);
}

static void options_add_normals_and_join_dots(void **state)
{
    (void)state;
    enum { POINT = 3, LINE = 5, TRIANGLE = 8 };
    glScalef(0.005F, 0.005F, 0.005F);
    ph_shapes_show_normals = ph_stroke_join_dots = true;
    start_feedback();
    glutSolidCube(1);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, 'T');
    ph_shapes_show_normals = ph_stroke_join_dots = false;
    assert_int_equal(glRenderMode(GL_RENDER), 12 * TRIANGLE + 24 * LINE + 2 * LINE + 4 * POINT);
}

static void bitmap_text_ignores_and_keeps_the_pixel_store(void **state)
{
    (void)state;
    static const GLenum names[] = {GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS,
                                   GL_UNPACK_SKIP_PIXELS, GL_UNPACK_LSB_FIRST};
    static const GLint values[] = {8, 100, 2, 3, GL_TRUE};
    fixture_use_window_coordinates();
    glRasterPos2i(4, 20);
    glutBitmapString(GLUT_BITMAP_TIMES_ROMAN_24, (const unsigned char *)"Wg");
    keep_picture_and_clear();
    for (int i = 0; i < COUNT(names); i++)
        glPixelStorei(names[i], values[i]);
    glRasterPos2i(4, 20);
    glutBitmapCharacter(GLUT_BITMAP_TIMES_ROMAN_24, 'W');
    glutBitmapCharacter(GLUT_BITMAP_TIMES_ROMAN_24, 'g');
    assert_same_picture_and_clear();
    for (int i = 0; i < COUNT(names); i++)
        assert_int_equal(integer(names[i]), values[i]);
}

static void glyph_data_is_what_gl_draws(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    for (int f = 0; f < COUNT(bitmap_fonts); f++) {
        glClear(GL_COLOR_BUFFER_BIT);
        glRasterPos2i(20, 20);
        glutBitmapCharacter(bitmap_fonts[f], 'j');
        const ph_bitmap_font *font = ph_find_bitmap_font(bitmap_fonts[f]);
        const ph_glyph *glyph = &font->glyphs['j'];
        assert_true(glyph->bottom < 0 && -glyph->bottom <= font->descent);
        for (int y = 0; y < glyph->height; y++)
            for (int x = 0; x < glyph->width; x++)
                assert_pixel(20 + glyph->left + x, 20 + glyph->bottom + y,
                             ph_glyph_covers(font, glyph, x, y) ? white : 0);
    }
}

static void text_advances_by_its_length(void **state)
{
    (void)state;
    static const unsigned char text[] = "a longer line\nend";
    fixture_use_window_coordinates();
    glRasterPos2i(2, 40);
    glutBitmapString(GLUT_BITMAP_9_BY_15, text);
    GLfloat values[16];
    glGetFloatv(GL_CURRENT_RASTER_POSITION, values);
    assert_near(values[0], 2 + 3 * 9, 1e-3);
    assert_near(values[1], 40 - glutBitmapHeight(GLUT_BITMAP_9_BY_15), 1e-3);
    assert_int_equal(glutBitmapLength(GLUT_BITMAP_9_BY_15, text), 13 * 9);

    for (int f = 0; f < COUNT(stroke_fonts); f++) {
        glLoadIdentity();
        glutStrokeString(stroke_fonts[f], text);
        glGetFloatv(GL_MODELVIEW_MATRIX, values);
        assert_near(values[12], glutStrokeLengthf(stroke_fonts[f], (const unsigned char *)"end"),
                    1e-2);
        assert_near(values[13], -(119.05 + 33.33), 1e-2);
    }
    assert_int_equal(glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, 'i'), 105);
}

static void a_wrong_font_or_character_draws_and_measures_nothing(void **state)
{
    (void)state;
    glRasterPos2i(0, 0);
    glutBitmapCharacter(GLUT_STROKE_ROMAN, 'A');
    glutStrokeCharacter(GLUT_BITMAP_9_BY_15, 'A');
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, INT_MIN);
    glutBitmapString(GLUT_BITMAP_9_BY_15, NULL);
    glutStrokeString(GLUT_STROKE_ROMAN, NULL);
    assert_int_equal(fixture_count_pixels(white), 0);
    assert_int_equal(glutBitmapWidth(NULL, 'A'), 0);
    assert_int_equal(glutBitmapWidth(GLUT_BITMAP_9_BY_15, 256), 0);
    assert_int_equal(glutStrokeWidth(GLUT_STROKE_ROMAN, INT_MAX), 0);
    assert_int_equal(glutStrokeLength(GLUT_STROKE_ROMAN, NULL), 0);
}

static void drawing_before_there_is_a_context_leaves_no_trace(void **state)
{
    (void)state;
    for (int i = 0; i < COUNT(shapes); i++)
        shapes[i].solid();
    glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
    fixture_open(FIXTURE_SIZE, FIXTURE_SIZE);
    assert_int_equal(fixture_count_pixels(white), 0);
    assert_gl_error(GL_NO_ERROR);
    fixture_close();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_before_there_is_a_context_leaves_no_trace),
        gl_test(a_sphere_covers_its_disc),
        gl_test(shapes_ignore_and_keep_the_programs_arrays),
        gl_test(shapes_keep_the_current_normal_and_texture_coordinates),
        gl_test(shapes_compile_into_display_lists),
        gl_test(the_teapot_winds_clockwise_and_the_sphere_does_not),
        gl_test(huge_counts_are_drawn_as_the_limit),
        gl_test(meaningless_arguments_draw_nothing),
        gl_test(options_add_normals_and_join_dots),
        gl_test(bitmap_text_ignores_and_keeps_the_pixel_store),
        gl_test(glyph_data_is_what_gl_draws),
        gl_test(text_advances_by_its_length),
        gl_test(a_wrong_font_or_character_draws_and_measures_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
