/* Vertex arrays: OpenGL 1.5, section 2.8. */
#include <limits.h>
#include <string.h>

#include "probe.h"

static const GLshort diagonal[][2] = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}};

static void use_diagonal(void)
{
    glVertexPointer(2, GL_SHORT, 0, diagonal);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static void *get_pointer(GLenum name)
{
    void *pointer = NULL;
    glGetPointerv(name, &pointer);
    return pointer;
}

/* Stores values as `type`, and returns the size of one. */
static size_t store(void *to, GLenum type, const double *from, int count)
{
#define STORE(name, c_type)                                                                        \
    for (int i = 0; type == (name) && i < count; i++)                                              \
    memcpy((char *)to + i * sizeof(c_type), &(c_type){(c_type)from[i]}, size = sizeof(c_type))
    size_t size = 0;
    STORE(GL_BYTE, GLbyte);
    STORE(GL_UNSIGNED_BYTE, GLubyte);
    STORE(GL_SHORT, GLshort);
    STORE(GL_UNSIGNED_SHORT, GLushort);
    STORE(GL_INT, GLint);
    STORE(GL_UNSIGNED_INT, GLuint);
    STORE(GL_FLOAT, GLfloat);
    STORE(GL_DOUBLE, GLdouble);
    return size;
}

static void coordinates_have_any_type_size_stride_and_alignment(void **state)
{
    (void)state;
    static const GLenum types[] = {GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE};
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    for (int i = 0; i < 4 * 3; i++) {
        const int size = 2 + i / 4, w = size == 4 ? 2 : 1;
        char bytes[80] = {0};
        store(bytes + 1 + 37, types[i % 4], (double[]){10, 20, 1, 2}, size);
        glVertexPointer(size, types[i % 4], 37, bytes + 1);
        glTexCoordPointer(size - 1, types[i % 4], 37, bytes + 1);
        probe_start();
        glScalef(1, 1, 0.5F);
        glDrawArrays(GL_POINTS, 1, 1);
        assert_int_equal(probe_stop(), 1);
        assert_floats(probed_point(0)->window, 10.0 / w, 20.0 / w, size > 2 ? 0.5 + 0.25 / w : 0.5);
        assert_floats(probed_point(0)->texcoord, 10, size > 2 ? 20 : 0, size > 3, 1);
    }
}

static void colours_of_every_type_are_normalized(void **state)
{
    (void)state;
    static const struct {
        GLenum type;
        double high;
    } kinds[] = {{GL_BYTE, SCHAR_MAX}, {GL_UNSIGNED_BYTE, UCHAR_MAX},
                 {GL_SHORT, SHRT_MAX}, {GL_UNSIGNED_SHORT, USHRT_MAX},
                 {GL_INT, INT_MAX},    {GL_UNSIGNED_INT, UINT_MAX},
                 {GL_FLOAT, 1},        {GL_DOUBLE, 1}};
    use_diagonal();
    glEnableClientState(GL_COLOR_ARRAY);
    for (int i = 0; i < 8 * 2; i++) {
        const int size = 3 + i / 8;
        const double high = kinds[i % 8].high;
        GLdouble colors[8];
        store(colors, kinds[i % 8].type, (double[]){0, 0, 0, high, high / 2, high, 0, high / 4}, 8);
        glColorPointer(size, kinds[i % 8].type, 0, colors);
        probe_start();
        glDrawArrays(GL_POINTS, 1, 1);
        assert_int_equal(probe_stop(), 1);
        const double expected[2][4] = {{1, 0.5, 1, 1}, {0.5, 1, 0, 0.25}};
        for (int channel = 0; channel < 4; channel++)
            assert_near(probed_point(0)->color[channel], expected[size - 3][channel],
                        1.0 / SCHAR_MAX); /* the step of the coarsest type */
    }
}

static void an_element_sets_the_current_value_of_each_enabled_array(void **state)
{
    (void)state;
    static const GLenum arrays[] = {GL_NORMAL_ARRAY,    GL_SECONDARY_COLOR_ARRAY,
                                    GL_INDEX_ARRAY,     GL_FOG_COORD_ARRAY,
                                    GL_EDGE_FLAG_ARRAY, GL_TEXTURE_COORD_ARRAY};
    glClientActiveTexture(GL_TEXTURE5);
    glNormalPointer(GL_SHORT, 0, (GLshort[]){0, 0, 0, SHRT_MAX, SHRT_MIN, SHRT_MAX});
    glSecondaryColorPointer(3, GL_UNSIGNED_BYTE, 0, (GLubyte[]){0, 0, 0, 255, 51, 0});
    glIndexPointer(GL_UNSIGNED_BYTE, 0, (GLubyte[]){0, 200});
    glFogCoordPointer(GL_DOUBLE, 0, (GLdouble[]){0, 2.5});
    glEdgeFlagPointer(0, (GLboolean[]){GL_TRUE, GL_FALSE});
    glTexCoordPointer(2, GL_SHORT, 0, diagonal);
    glColorPointer(3, GL_SHORT, 0, diagonal); /* which is not enabled */
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        glEnableClientState(arrays[i]);
    glArrayElement(1);
    assert_state(GL_CURRENT_NORMAL, 1, -1, 1);
    assert_state(GL_CURRENT_SECONDARY_COLOR, 1, 0.2, 0);
    assert_state(GL_CURRENT_INDEX, 200);
    assert_state(GL_CURRENT_FOG_COORD, 2.5);
    assert_state(GL_EDGE_FLAG, 0);
    assert_state(GL_CURRENT_COLOR, 1, 1, 1, 1);
    assert_state(GL_CURRENT_TEXTURE_COORDS, 0, 0, 0, 1);
    glActiveTexture(GL_TEXTURE5);
    assert_state(GL_CURRENT_TEXTURE_COORDS, 2, 2, 0, 1);
}

static void indices_have_three_types_and_draws_come_in_multiples(void **state)
{
    (void)state;
    use_diagonal();
    probe_start();
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_BYTE, (GLubyte[]){5, 0});
    glDrawElements(GL_POINTS, 2, GL_UNSIGNED_SHORT, (GLushort[]){4, 4});
    glDrawRangeElements(GL_POINTS, 1, 2, 2, GL_UNSIGNED_INT, (GLuint[]){2, 1});
    glMultiDrawArrays(GL_POINTS, (GLint[]){4, 0, 1}, (GLsizei[]){2, 0, 1}, 3);
    glMultiDrawElements(GL_POINTS, (GLsizei[]){1, 2}, GL_UNSIGNED_BYTE,
                        (const void *[]){(GLubyte[]){3}, (GLubyte[]){0, 2}}, 2);
    static const int expected[] = {6, 1, 5, 5, 3, 2, 5, 6, 2, 4, 1, 3};
    assert_int_equal(probe_stop(), 12);
    for (int i = 0; i < 12; i++)
        assert_floats(probed_point(i)->window, expected[i]);
}

static void a_mesh_with_shared_vertices_covers_each_pixel_once(void **state)
{
    (void)state;
    enum { SIDE = FIXTURE_SIZE + 1, CELLS = FIXTURE_SIZE * FIXTURE_SIZE };
    static GLint corners[SIDE * SIDE][2];
    static GLushort quads[CELLS][4];
    for (int i = 0; i < SIDE * SIDE; i++)
        memcpy(corners[i], (GLint[]){i % SIDE, i / SIDE}, sizeof *corners);
    fixture_use_window_coordinates();
    glVertexPointer(2, GL_INT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 1, 1, 1);
    static const int steps[] = {1, 65, 1237}; /* by rows, nearly by columns, and anyhow */
    for (uint32_t pass = 1; pass <= 3; pass++) {
        for (int i = 0; i < CELLS; i++) {
            const int cell = i * steps[pass - 1] % CELLS, first = cell + cell / FIXTURE_SIZE;
            for (int corner = 0; corner < 4; corner++)
                quads[i][corner] = (GLushort)(first + (int[]){0, 1, SIDE + 1, SIDE}[corner]);
        }
        glDrawElements(GL_QUADS, 4 * CELLS, GL_UNSIGNED_SHORT, quads);
        assert_int_equal(fixture_count_pixels(pass * 0x01010101), CELLS);
    }
}

static void arrays_are_drawn_in_turn_with_blocks(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    glVertexPointer(2, GL_SHORT, 0, (const GLshort[]){0, 0, 8, 0, 8, 4, 0, 4});
    glEnableClientState(GL_VERTEX_ARRAY);
    glColor3f(1, 0, 0);
    glRecti(0, 0, 12, 4);
    glColor3f(0, 1, 0);
    glDrawArrays(GL_QUADS, 0, 4);
    glColor3f(0, 0, 1);
    glRecti(0, 0, 4, 4);
    assert_pixel(2, 2, 0x0000FFFF);
    assert_pixel(6, 2, 0x00FF00FF);
    assert_pixel(10, 2, 0xFF0000FF);
}

static void data_is_read_at_the_call(void **state)
{
    (void)state;
    GLfloat corners[] = {0, 0, 4, 0, 4, 4, 0, 4};
    GLubyte indices[] = {0, 1, 2, 3};
    fixture_use_window_coordinates();
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, indices);
    memset(corners, 0, sizeof corners);
    memset(indices, 0, sizeof indices);
    glEndList();
    glDisableClientState(GL_VERTEX_ARRAY);
    glTranslatef(10, 0, 0);
    glCallList(1);
    assert_int_equal(fixture_count_pixels(0xFFFFFFFF), 32);
}

static void interleaved_formats_follow_their_table(void **state)
{
    (void)state;
    /* Table 2.5: the sizes of t, c and v, the offsets of c, n and v, and the stride. */
    static const struct {
        GLenum format;
        int st, sc, sv, pc, pn, pv, stride;
    } formats[] = {{GL_V2F, 0, 0, 2, -1, -1, 0, 8},
                   {GL_V3F, 0, 0, 3, -1, -1, 0, 12},
                   {GL_C4UB_V2F, 0, 4, 2, 0, -1, 4, 12},
                   {GL_C4UB_V3F, 0, 4, 3, 0, -1, 4, 16},
                   {GL_C3F_V3F, 0, 3, 3, 0, -1, 12, 24},
                   {GL_N3F_V3F, 0, 0, 3, -1, 0, 12, 24},
                   {GL_C4F_N3F_V3F, 0, 4, 3, 0, 16, 28, 40},
                   {GL_T2F_V3F, 2, 0, 3, -1, -1, 8, 20},
                   {GL_T4F_V4F, 4, 0, 4, -1, -1, 16, 32},
                   {GL_T2F_C4UB_V3F, 2, 4, 3, 8, -1, 12, 24},
                   {GL_T2F_C3F_V3F, 2, 3, 3, 8, -1, 20, 32},
                   {GL_T2F_N3F_V3F, 2, 0, 3, -1, 8, 20, 32},
                   {GL_T2F_C4F_N3F_V3F, 2, 4, 3, 8, 24, 36, 48},
                   {GL_T4F_C4F_N3F_V4F, 4, 4, 4, 16, 32, 44, 60}};
    static const char base[64];
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        glEnableClientState(GL_EDGE_FLAG_ARRAY);
        glInterleavedArrays(formats[i].format, 0, base);
        assert_false(glIsEnabled(GL_EDGE_FLAG_ARRAY));
        assert_int_equal(get_integer(GL_VERTEX_ARRAY_STRIDE), formats[i].stride);
        assert_int_equal(get_integer(GL_VERTEX_ARRAY_SIZE), formats[i].sv);
        assert_ptr_equal(get_pointer(GL_VERTEX_ARRAY_POINTER), base + formats[i].pv);
        assert_int_equal(glIsEnabled(GL_TEXTURE_COORD_ARRAY) *
                             get_integer(GL_TEXTURE_COORD_ARRAY_SIZE),
                         formats[i].st);
        assert_int_equal(glIsEnabled(GL_COLOR_ARRAY) * get_integer(GL_COLOR_ARRAY_SIZE),
                         formats[i].sc);
        assert_int_equal(glIsEnabled(GL_NORMAL_ARRAY), formats[i].pn >= 0);
        if (formats[i].pn >= 0)
            assert_ptr_equal(get_pointer(GL_NORMAL_ARRAY_POINTER), base + formats[i].pn);
        if (formats[i].pc >= 0) {
            assert_ptr_equal(get_pointer(GL_COLOR_ARRAY_POINTER), base + formats[i].pc);
            assert_int_equal(get_integer(GL_COLOR_ARRAY_TYPE),
                             formats[i].pv - formats[i].pc == 4 ? GL_UNSIGNED_BYTE : GL_FLOAT);
        }
    }
    glInterleavedArrays(GL_V2F, 100, base);
    assert_int_equal(get_integer(GL_VERTEX_ARRAY_STRIDE), 100);
}

static void the_client_stack_restores_each_unit(void **state)
{
    (void)state;
    glClientActiveTexture(GL_TEXTURE2);
    glTexCoordPointer(3, GL_SHORT, 6, diagonal);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glInterleavedArrays(GL_V2F, 0, diagonal);
    glClientActiveTexture(GL_TEXTURE0);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_SIZE), 4);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_TYPE), GL_FLOAT);
    assert_null(get_pointer(GL_TEXTURE_COORD_ARRAY_POINTER));
    glPopClientAttrib();
    assert_false(glIsEnabled(GL_VERTEX_ARRAY));
    assert_true(glIsEnabled(GL_TEXTURE_COORD_ARRAY));
    assert_int_equal(get_integer(GL_CLIENT_ACTIVE_TEXTURE), GL_TEXTURE2);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_SIZE), 3);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_TYPE), GL_SHORT);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_STRIDE), 6);
    assert_ptr_equal(get_pointer(GL_TEXTURE_COORD_ARRAY_POINTER), diagonal);
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    use_diagonal();
    assert_raises(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, NULL));
    assert_raises(GL_INVALID_VALUE, glColorPointer(2, GL_FLOAT, 0, NULL));
    assert_raises(GL_INVALID_VALUE, glTexCoordPointer(5, GL_FLOAT, 0, NULL));
    assert_raises(GL_INVALID_VALUE, glNormalPointer(GL_FLOAT, -1, NULL));
    assert_raises(GL_INVALID_ENUM, glVertexPointer(2, GL_UNSIGNED_BYTE, 0, NULL));
    assert_raises(GL_INVALID_ENUM, glNormalPointer(GL_UNSIGNED_SHORT, 0, NULL));
    assert_raises(GL_INVALID_ENUM, glFogCoordPointer(GL_INT, 0, NULL));
    assert_raises(GL_INVALID_ENUM, glIndexPointer(GL_POINTS, 0, NULL));
    assert_raises(GL_INVALID_ENUM, glInterleavedArrays(GL_V2F - 1, 0, NULL));
    assert_raises(GL_INVALID_VALUE, glInterleavedArrays(GL_V2F, -1, NULL));
    assert_raises(GL_INVALID_ENUM, glClientActiveTexture(GL_TEXTURE0 - 1));
    assert_raises(GL_INVALID_ENUM, get_pointer(GL_VERTEX_ARRAY));
    assert_raises(GL_INVALID_ENUM, glDrawArrays(0x1234, 0, 1));
    assert_raises(GL_INVALID_VALUE, glDrawArrays(GL_POINTS, 0, -1));
    assert_raises(GL_INVALID_VALUE, glMultiDrawArrays(GL_POINTS, (GLint[]){0}, (GLsizei[]){-1}, 1));
    assert_raises(GL_INVALID_ENUM, glDrawElements(GL_POINTS, 1, GL_SHORT, diagonal));
    assert_raises(GL_INVALID_VALUE,
                  glDrawRangeElements(GL_POINTS, 2, 1, 1, GL_UNSIGNED_SHORT, diagonal));
    assert_raises(GL_INVALID_OPERATION,
                  (glBegin(GL_POINTS), glDrawArrays(GL_POINTS, 0, 1), glEnd()));
    assert_ptr_equal(get_pointer(GL_VERTEX_ARRAY_POINTER), diagonal);
}

#ifndef ON_MESA /* which does not check all of this */
static void the_extensions_forms_set_the_same_state(void **state)
{
    (void)state;
    glVertexPointerEXT(2, GL_SHORT, 4, 6, diagonal);
    glNormalPointerEXT(GL_BYTE, 5, 6, diagonal);
    glColorPointerEXT(3, GL_INT, 6, 6, diagonal);
    glIndexPointerEXT(GL_INT, 7, 6, diagonal);
    glTexCoordPointerEXT(1, GL_SHORT, 8, 6, diagonal);
    glEdgeFlagPointerEXT(9, 6, (const GLboolean *)diagonal);
    static const GLenum strides[] = {GL_VERTEX_ARRAY_STRIDE,        GL_NORMAL_ARRAY_STRIDE,
                                     GL_COLOR_ARRAY_STRIDE,         GL_INDEX_ARRAY_STRIDE,
                                     GL_TEXTURE_COORD_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_STRIDE};
    for (int i = 0; i < 6; i++)
        assert_int_equal(get_integer(strides[i]), 4 + i);
    assert_raises(GL_INVALID_VALUE, glVertexPointerEXT(2, GL_SHORT, 0, -1, diagonal));

    assert_raises(GL_INVALID_OPERATION, glUnlockArraysEXT());
    assert_raises(GL_INVALID_VALUE, glLockArraysEXT(0, 0));
    glLockArraysEXT(1, 4);
    assert_raises(GL_INVALID_OPERATION, glLockArraysEXT(0, 2));
    assert_int_equal(get_integer(GL_ARRAY_ELEMENT_LOCK_FIRST_EXT), 1);
    assert_int_equal(get_integer(GL_ARRAY_ELEMENT_LOCK_COUNT_EXT), 4);
    assert_raises(GL_NO_ERROR, glUnlockArraysEXT());
}

static void null_pointers_and_negative_elements_read_nothing(void **state)
{
    (void)state;
    probe_start();
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    glDrawArrays(GL_POINTS, 0, 4);
    use_diagonal();
    glDrawElements(GL_POINTS, 4, GL_UNSIGNED_INT, NULL);
    assert_raises(GL_INVALID_VALUE, glDrawArrays(GL_POINTS, -1, 1));
    assert_raises(GL_INVALID_VALUE, glArrayElement(-1));
    glDrawArrays(GL_POINTS, 0, 1);
    assert_int_equal(probe_stop(), 1);
    assert_floats(probed_point(0)->color, 1, 1, 1, 1);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(coordinates_have_any_type_size_stride_and_alignment),
        gl_test(colours_of_every_type_are_normalized),
        gl_test(an_element_sets_the_current_value_of_each_enabled_array),
        gl_test(indices_have_three_types_and_draws_come_in_multiples),
        gl_test(a_mesh_with_shared_vertices_covers_each_pixel_once),
        gl_test(arrays_are_drawn_in_turn_with_blocks),
        gl_test(data_is_read_at_the_call),
        gl_test(interleaved_formats_follow_their_table),
        gl_test(the_client_stack_restores_each_unit),
        gl_test(misuse_is_an_error),
#ifndef ON_MESA
        gl_test(the_extensions_forms_set_the_same_state),
        gl_test(null_pointers_and_negative_elements_read_nothing),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
