/* Current values, materials and blocks: OpenGL 1.5, sections 2.6, 2.7, 2.10 and 2.14. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for feenableexcept */
#include <fenv.h>
#include <limits.h>

#include "probe.h"

static const GLfloat red[] = {1, 0, 0, 1}, green[] = {0, 1, 0, 1};

static const GLfloat *get_material(GLenum face, GLenum name)
{
    static GLfloat results[4];
    glGetMaterialfv(face, name, results);
    return results;
}

static void current_values_start_as_specified(void **state)
{
    (void)state;
    assert_state(GL_CURRENT_COLOR, 1, 1, 1, 1);
    assert_state(GL_CURRENT_SECONDARY_COLOR, 0, 0, 0, 1);
    assert_state(GL_CURRENT_NORMAL, 0, 0, 1);
    assert_state(GL_CURRENT_INDEX, 1);
    assert_state(GL_CURRENT_FOG_COORD, 0);
    assert_state(GL_EDGE_FLAG, 1);
    glActiveTexture(GL_TEXTURE7);
    assert_state(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    assert_floats(get_material(GL_BACK, GL_AMBIENT), 0.2, 0.2, 0.2, 1);
    assert_floats(get_material(GL_FRONT, GL_DIFFUSE), 0.8, 0.8, 0.8, 1);
    assert_floats(get_material(GL_FRONT, GL_SPECULAR), 0, 0, 0, 1);
    assert_floats(get_material(GL_BACK, GL_EMISSION), 0, 0, 0, 1);
    assert_floats(get_material(GL_FRONT, GL_SHININESS), 0);
    assert_floats(get_material(GL_FRONT, GL_COLOR_INDEXES), 0, 1, 1);
}

/* Calls the scalar and the vector form, each from other values, and checks the query after each. */
#define CHECK_FORMS(command, type, name, arguments, ...)                                           \
    do {                                                                                           \
        glPushAttrib(GL_CURRENT_BIT);                                                              \
        command(arguments);                                                                        \
        assert_state(name, __VA_ARGS__);                                                           \
        glPopAttrib();                                                                             \
        glPushAttrib(GL_CURRENT_BIT);                                                              \
        command##v((type[]){arguments});                                                           \
        assert_state(name, __VA_ARGS__);                                                           \
        glPopAttrib();                                                                             \
    } while (0)
#define LIST(...) __VA_ARGS__

/* `high` and `low` are a type's extremes, and `least` is what the second stands for. */
#define CHECK_COLORS(suffix, type, high, low, least)                                               \
    CHECK_FORMS(glColor3##suffix, type, GL_CURRENT_COLOR, LIST(low, high, low), least, 1, least,   \
                1);                                                                                \
    CHECK_FORMS(glColor4##suffix, type, GL_CURRENT_COLOR, LIST(high, low, high, low), 1, least, 1, \
                least);                                                                            \
    CHECK_FORMS(glSecondaryColor3##suffix, type, GL_CURRENT_SECONDARY_COLOR,                       \
                LIST(high, high, low), 1, 1, least)
#define CHECK_SIGNED(suffix, type, high, low)                                                      \
    CHECK_COLORS(suffix, type, high, low, -1);                                                     \
    CHECK_FORMS(glNormal3##suffix, type, GL_CURRENT_NORMAL, LIST(low, high, low), -1, 1, -1)

static void integer_colours_and_normals_span_their_types(void **state)
{
    (void)state;
    CHECK_SIGNED(b, GLbyte, SCHAR_MAX, SCHAR_MIN);
    CHECK_SIGNED(s, GLshort, SHRT_MAX, SHRT_MIN);
    CHECK_SIGNED(i, GLint, INT_MAX, INT_MIN);
    CHECK_SIGNED(f, GLfloat, 1, -1);
    CHECK_SIGNED(d, GLdouble, 1, -1);
    CHECK_COLORS(ub, GLubyte, UCHAR_MAX, 0, 0);
    CHECK_COLORS(us, GLushort, USHRT_MAX, 0, 0);
    CHECK_COLORS(ui, GLuint, UINT_MAX, 0, 0);
    glColor4b(0, 1, -1, 63);
    assert_state(GL_CURRENT_COLOR, 1 / 255.0, 3 / 255.0, -1 / 255.0, 127 / 255.0);
}

#define CHECK_UNIT(size, suffix, type, arguments, ...)                                             \
    glActiveTexture(GL_TEXTURE0);                                                                  \
    CHECK_FORMS(glTexCoord##size##suffix, type, GL_CURRENT_TEXTURE_COORDS, LIST(arguments),        \
                __VA_ARGS__);                                                                      \
    glMultiTexCoord##size##suffix(GL_TEXTURE0 + (size), arguments);                                \
    glMultiTexCoord##size##suffix##v(GL_TEXTURE0 + (size) + 3, (type[]){arguments});               \
    glActiveTexture(GL_TEXTURE0 + (size));                                                         \
    assert_state(GL_CURRENT_TEXTURE_COORDS, __VA_ARGS__);                                          \
    glActiveTexture(GL_TEXTURE0 + (size) + 3);                                                     \
    assert_state(GL_CURRENT_TEXTURE_COORDS, __VA_ARGS__)
#define CHECK_COORDINATES(suffix, type, n)                                                         \
    CHECK_UNIT(1, suffix, type, LIST(n), n, 0, 0, 1);                                              \
    CHECK_UNIT(2, suffix, type, LIST(n, -3), n, -3, 0, 1);                                         \
    CHECK_UNIT(3, suffix, type, LIST(n, -3, 4), n, -3, 4, 1);                                      \
    CHECK_UNIT(4, suffix, type, LIST(n, -3, 4, 5), n, -3, 4, 5);                                   \
    CHECK_FORMS(glIndex##suffix, type, GL_CURRENT_INDEX, LIST(n), n)

static void other_attributes_keep_their_values_and_are_filled_up(void **state)
{
    (void)state;
    CHECK_COORDINATES(s, GLshort, 20);
    CHECK_COORDINATES(i, GLint, 21);
    CHECK_COORDINATES(f, GLfloat, 22.5);
    CHECK_COORDINATES(d, GLdouble, 23.5);
    CHECK_FORMS(glIndexub, GLubyte, GL_CURRENT_INDEX, LIST(200), 200);
    CHECK_FORMS(glFogCoordf, GLfloat, GL_CURRENT_FOG_COORD, LIST(2.5), 2.5);
    CHECK_FORMS(glFogCoordd, GLdouble, GL_CURRENT_FOG_COORD, LIST(3.5), 3.5);
    CHECK_FORMS(glEdgeFlag, GLboolean, GL_EDGE_FLAG, LIST(GL_FALSE), 0);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): types cannot have them */
#define GIVE_POSITIONS(suffix, type)                                                               \
    glVertex2##suffix(8, 4);                                                                       \
    glVertex2##suffix##v((type[]){8, 4});                                                          \
    glVertex3##suffix(8, 4, 0);                                                                    \
    glVertex3##suffix##v((type[]){8, 4, 0});                                                       \
    glVertex4##suffix(16, 8, 0, 2);                                                                \
    glVertex4##suffix##v((type[]){16, 8, 0, 2})

static void positions_of_every_type_and_size_agree(void **state)
{
    (void)state;
    probe_start();
    glBegin(GL_POINTS);
    GIVE_POSITIONS(s, GLshort);
    GIVE_POSITIONS(i, GLint);
    GIVE_POSITIONS(f, GLfloat);
    GIVE_POSITIONS(d, GLdouble);
    glEnd();
    assert_int_equal(probe_stop(), 24);
    for (int i = 0; i < 24; i++)
        assert_floats(probed_point(i)->window, 8, 4, 0.5);
}

#define DRAW_RECTANGLES(suffix, type, x)                                                           \
    glRect##suffix(x, 1, (x) + 2, 4);                                                              \
    glRect##suffix##v((type[]){x, 11}, (type[]){(x) + 2, 14})
/* NOLINTEND(bugprone-macro-parentheses) */

static void rectangles_wind_from_their_first_corner(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    glEnable(GL_CULL_FACE);
    DRAW_RECTANGLES(s, GLshort, 0);
    DRAW_RECTANGLES(i, GLint, 10);
    DRAW_RECTANGLES(f, GLfloat, 20);
    glNewList(1, GL_COMPILE);
    DRAW_RECTANGLES(d, GLdouble, 30);
    glRecti(50, 1, 40, 4); /* clockwise */
    glEndList();
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 6 * 6);
    glCallList(1);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 8 * 6);
    assert_pixel(31, 13, 0xFFFFFFFF);
}

static void a_vertex_keeps_the_values_that_were_current(void **state)
{
    (void)state;
    probe_start();
    glColor3fv(red);
    draw_point(1, 1);
    glBegin(GL_POINTS);
    glVertex2i(2, 2);
    glTexCoord1f(3);
    glVertex2i(3, 3);
    glEnd();
    glColor3fv(green);
    draw_point(4, 4);
    glColor3f(0, 0, 1);
    assert_int_equal(probe_stop(), 4);
    for (int i = 0; i < 4; i++) {
        assert_floats(probed_point(i)->color, i < 3, i == 3, 0, 1);
        assert_floats(probed_point(i)->texcoord, i < 2 ? 0 : 3);
    }
    assert_state(GL_CURRENT_COLOR, 0, 0, 1, 1);
}

static void state_that_changes_after_a_block_does_not_reach_it(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    glNormal3f(0, 0, 1);
    glRecti(0, 0, 2, 2);
    glTranslatef(10, 0, 0);
    glNormal3f(0, 0, -1); /* which nothing reads yet */
    glRecti(0, 0, 2, 2);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glRecti(10, 0, 12, 2);
    assert_pixel(0, 0, 0xFFFFFFFF);
    assert_pixel(10, 0, 0xFFFFFFFF);
    assert_pixel_near(20, 0, 0x0A0A0AFF, 1);
}

static void materials_may_change_between_blocks_and_between_vertices(void **state)
{
    (void)state;
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0, 0, 0, 1});
    for (int listed = 0; listed < 2; listed++) {
        probe_start();
        if (listed)
            glNewList(1, GL_COMPILE);
        glMaterialfv(GL_FRONT, GL_EMISSION, red);
        draw_point(1, 1);
        glMaterialfv(GL_FRONT, GL_EMISSION, green);
        glBegin(GL_POINTS);
        glVertex2i(2, 2);
        glMaterialfv(GL_FRONT, GL_EMISSION, red);
        glVertex2i(3, 3);
        glMaterialfv(GL_FRONT, GL_EMISSION, green);
        glEnd();
        draw_point(4, 4);
        if (listed) {
            glEndList();
            glCallList(1);
        }
        assert_int_equal(probe_stop(), 4);
        for (int i = 0; i < 4; i++)
            assert_floats(probed_point(i)->color, i % 2 == 0, i % 2 == 1, 0);
    }
}

static void materials_are_kept_for_each_face(void **state)
{
    (void)state;
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, red);
    glMaterialiv(GL_BACK, GL_DIFFUSE, (GLint[]){0, INT_MAX, 0, INT_MAX});
    glMateriali(GL_FRONT, GL_SHININESS, 128);
    glMaterialf(GL_BACK, GL_SHININESS, 2.75F);
    glMaterialiv(GL_FRONT, GL_COLOR_INDEXES, (GLint[]){3, 4, 5});
    glPushAttrib(GL_LIGHTING_BIT);
    glMaterialfv(GL_FRONT_AND_BACK, GL_AMBIENT, green);
    glPopAttrib();
    assert_floats(get_material(GL_BACK, GL_AMBIENT), 1, 0, 0, 1);
    assert_floats(get_material(GL_FRONT, GL_DIFFUSE), 1, 0, 0, 1);
    assert_floats(get_material(GL_BACK, GL_DIFFUSE), 0, 1, 0, 1);
    assert_floats(get_material(GL_FRONT, GL_SHININESS), 128);
    assert_floats(get_material(GL_FRONT, GL_COLOR_INDEXES), 3, 4, 5);
    GLint integers[4];
    glGetMaterialiv(GL_BACK, GL_SHININESS, integers);
    assert_int_equal(integers[0], 3);
    glGetMaterialiv(GL_FRONT, GL_DIFFUSE, integers);
    assert_int_equal(integers[0], INT_MAX);
}

static void a_tracked_material_keeps_the_last_colour(void **state)
{
    (void)state;
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glEnable(GL_COLOR_MATERIAL);
    glColor3fv(red);
    glMaterialfv(GL_FRONT, GL_EMISSION, green); /* overruled */
    assert_floats(get_material(GL_FRONT, GL_EMISSION), 1, 0, 0, 1);
    glColor3f(0, 0, 1);
    glColorMaterial(GL_FRONT, GL_SPECULAR);
    glColor3fv(green);
    glDisable(GL_COLOR_MATERIAL);
    glColor3fv(red);
    assert_floats(get_material(GL_FRONT, GL_EMISSION), 0, 0, 1, 1);
    assert_floats(get_material(GL_FRONT, GL_SPECULAR), 0, 1, 0, 1);
    assert_floats(get_material(GL_BACK, GL_SPECULAR), 0, 0, 0, 1);
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    assert_raises(GL_INVALID_OPERATION, glEnd());
    assert_raises(GL_INVALID_ENUM, glBegin(0x1234));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glBegin(GL_POINTS), glEnd()));
    assert_raises(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glRecti(0, 0, 1, 1), glEnd()));
    assert_raises(GL_INVALID_ENUM, glMaterialfv(GL_LEFT, GL_AMBIENT, red));
    assert_raises(GL_INVALID_ENUM, glMaterialfv(GL_FRONT, GL_POSITION, red));
    assert_raises(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, 129));
    assert_raises(GL_INVALID_VALUE, glMateriali(GL_FRONT, GL_SHININESS, -1));
    assert_raises(GL_INVALID_ENUM, get_material(GL_FRONT_AND_BACK, GL_AMBIENT));
    assert_raises(GL_INVALID_ENUM, get_material(GL_FRONT, GL_AMBIENT_AND_DIFFUSE));
#ifndef ON_MESA /* which lets these pass */
    assert_raises(GL_INVALID_ENUM, glMaterialf(GL_FRONT, GL_AMBIENT, 1));
    assert_raises(GL_INVALID_ENUM, glMultiTexCoord1f(GL_TEXTURE0 + 8, 1));
#endif
}

#ifndef ON_MESA /* for which these are undefined */
static void a_vertex_outside_a_block_is_ignored(void **state)
{
    (void)state;
    probe_start();
    glVertex2i(1, 1);
    draw_point(2, 2);
    glVertex2i(3, 3);
    assert_int_equal(probe_stop(), 1);
    assert_gl_error(GL_NO_ERROR);
}

static void the_callers_traps_and_rounding_mode_change_nothing(void **state)
{
    (void)state;
    GLfloat normal[3], color[4], texcoord[4];
    fesetround(FE_DOWNWARD);
#ifdef __GLIBC__
    feenableexcept(FE_ALL_EXCEPT);
#endif
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 6000; i++) {
        glNormal3d(0.1, 1e300, 1e-300);
        glColor3us(1, 2, (GLushort)i);
        glTexCoord2i(16777219, i);
        glVertex3d(0.1, 1e300, 0.3);
    }
    glColor3ub(1, 2, 3);
    glEnd();
    glGetFloatv(GL_CURRENT_NORMAL, normal);
    glGetFloatv(GL_CURRENT_COLOR, color);
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, texcoord);
    const int rounding = fegetround();
    fesetenv(FE_DFL_ENV);
    assert_int_equal(rounding, FE_DOWNWARD);
    assert_true(normal[0] == 0.1F && color[0] == 1 / 255.0F && texcoord[0] == 16777220.0F);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(current_values_start_as_specified),
        gl_test(integer_colours_and_normals_span_their_types),
        gl_test(other_attributes_keep_their_values_and_are_filled_up),
        gl_test(positions_of_every_type_and_size_agree),
        gl_test(rectangles_wind_from_their_first_corner),
        gl_test(a_vertex_keeps_the_values_that_were_current),
        gl_test(state_that_changes_after_a_block_does_not_reach_it),
        gl_test(materials_may_change_between_blocks_and_between_vertices),
        gl_test(materials_are_kept_for_each_face),
        gl_test(a_tracked_material_keeps_the_last_colour),
        gl_test(misuse_is_an_error),
#ifndef ON_MESA
        gl_test(a_vertex_outside_a_block_is_ignored),
        gl_test(the_callers_traps_and_rounding_mode_change_nothing),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
