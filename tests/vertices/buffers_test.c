/* Buffer objects: OpenGL 1.5, section 2.9. */
#include <limits.h>

#include "probe.h"

static const GLfloat points[][2] = {{1, 1}, {2, 2}, {3, 3}};

static GLint get_parameter(GLenum name)
{
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

static void use_points(GLuint name)
{
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, sizeof points, points, GL_DYNAMIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static void a_name_becomes_a_buffer_when_bound(void **state)
{
    (void)state;
    GLuint names[2];
    glGenBuffers(2, names);
    assert_true(names[0] && names[1] && names[0] != names[1]);
    assert_false(glIsBuffer(names[0]));
    glBindBuffer(GL_ARRAY_BUFFER, names[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 12345);
    assert_true(glIsBuffer(names[0]) && glIsBuffer(12345));
    assert_int_equal(get_integer(GL_ARRAY_BUFFER_BINDING), names[0]);
    assert_int_equal(get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING), 12345);
    assert_int_equal(get_parameter(GL_BUFFER_SIZE), 0);
    assert_int_equal(get_parameter(GL_BUFFER_USAGE), GL_STATIC_DRAW);
    assert_int_equal(get_parameter(GL_BUFFER_ACCESS), GL_READ_WRITE);
    glDeleteBuffers(3, (GLuint[]){0, 12345, 777});
    assert_false(glIsBuffer(12345));
    assert_int_equal(get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING), 0);
    assert_gl_error(GL_NO_ERROR);
}

static void data_can_be_written_mapped_and_read(void **state)
{
    (void)state;
    use_points(1);
    glBufferSubData(GL_ARRAY_BUFFER, 4, 4, &(GLfloat){7});
    GLfloat *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), read[3];
    void *pointer;
    mapped[2] = 8;
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    assert_ptr_equal(pointer, mapped);
    assert_int_equal(get_parameter(GL_BUFFER_MAPPED), GL_TRUE);
    assert_int_equal(get_parameter(GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    assert_true(glUnmapBuffer(GL_ARRAY_BUFFER));
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
    assert_null(pointer);
    glGetBufferSubData(GL_ARRAY_BUFFER, 4, sizeof read, read);
    assert_floats(read, 7, 8, 2);
    assert_int_equal(get_parameter(GL_BUFFER_SIZE), sizeof points);
    assert_int_equal(get_parameter(GL_BUFFER_USAGE), GL_DYNAMIC_DRAW);
}

static void an_array_keeps_the_buffer_that_it_was_given_with(void **state)
{
    (void)state;
    use_points(1);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glTexCoordPointer(1, GL_FLOAT, 0, (GLfloat[]){5, 6, 7});
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    use_points(2);
    glPopClientAttrib();
    assert_int_equal(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 1);
    assert_int_equal(get_integer(GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING), 0);
    assert_int_equal(get_integer(GL_ARRAY_BUFFER_BINDING), 0);
    probe_start();
    glDrawArrays(GL_POINTS, 2, 1);
    glDeleteBuffers(1, (GLuint[]){1});
    assert_int_equal(probe_stop(), 1);
    assert_floats(probed_point(0)->window, 3, 3);
    assert_floats(probed_point(0)->texcoord, 7);
    assert_int_equal(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 0);
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    GLfloat read[8];
    void *pointer;
    assert_raises(GL_INVALID_VALUE, glGenBuffers(-1, NULL));
    assert_raises(GL_INVALID_VALUE, glDeleteBuffers(-1, NULL));
    assert_raises(GL_INVALID_ENUM, glBindBuffer(GL_TEXTURE_2D, 1));
    assert_raises(GL_INVALID_OPERATION, glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STATIC_DRAW));
    assert_raises(GL_INVALID_OPERATION, get_parameter(GL_BUFFER_SIZE));
    use_points(1);
    assert_raises(GL_INVALID_VALUE, glBufferData(GL_ARRAY_BUFFER, -1, NULL, GL_STATIC_DRAW));
    assert_raises(GL_INVALID_ENUM, glBufferData(GL_ARRAY_BUFFER, 4, NULL, GL_STREAM_COPY + 1));
    assert_raises(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, 21, 4, read));
    assert_raises(GL_INVALID_VALUE, glGetBufferSubData(GL_ARRAY_BUFFER, -1, 4, read));
    assert_raises(GL_INVALID_ENUM, glMapBuffer(GL_ARRAY_BUFFER, GL_STATIC_DRAW));
    assert_raises(GL_INVALID_ENUM, get_parameter(GL_BUFFER_MAP_POINTER));
    assert_raises(GL_INVALID_ENUM, glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_SIZE, &pointer));
    assert_raises(GL_INVALID_OPERATION, glUnmapBuffer(GL_ARRAY_BUFFER));
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    assert_raises(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    assert_raises(GL_INVALID_OPERATION, glBufferSubData(GL_ARRAY_BUFFER, 0, 4, read));
    assert_int_equal(get_parameter(GL_BUFFER_SIZE), sizeof points);
}

#ifndef ON_MESA /* for which these are undefined or unchecked */
static void a_mapped_buffer_cannot_be_drawn_from(void **state)
{
    (void)state;
    use_points(1);
    glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY);
    assert_raises(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
    assert_raises(GL_INVALID_OPERATION, glArrayElement(0));
    glBufferData(GL_ARRAY_BUFFER, 8, NULL, GL_STATIC_DRAW); /* which unmaps it */
    assert_raises(GL_NO_ERROR, glDrawArrays(GL_POINTS, 0, 1));
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_READ_ONLY);
    assert_raises(GL_INVALID_OPERATION, glDrawElements(GL_POINTS, 1, GL_UNSIGNED_BYTE, NULL));
}

static void nothing_is_read_past_the_end(void **state)
{
    (void)state;
    use_points(1);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 14, (GLuint[]){2, 3, UINT_MAX, 0}, GL_STATIC_DRAW);
    for (int listed = 0; listed < 2; listed++) {
        probe_start();
        glTranslatef(10, 10, 0);
        if (listed)
            glNewList(1, GL_COMPILE);
        glDrawArrays(GL_POINTS, 1, INT_MAX);
        glDrawArrays(GL_POINTS, INT_MAX, INT_MAX);
        glDrawElements(GL_POINTS, INT_MAX, GL_UNSIGNED_INT, NULL);
        glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, points); /* an address, as an offset */
        if (listed) {
            glEndList();
            glCallList(1);
        }
        assert_int_equal(probe_stop(), 5);
        for (int i = 0; i < 5; i++)
            assert_floats(probed_point(i)->window, ((int[]){12, 13, 13, 10, 10})[i]);
    }
    assert_raises(GL_INVALID_VALUE,
                  glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, PTRDIFF_MAX, points));
    if (PTRDIFF_MAX > INT_MAX)
        assert_raises(GL_OUT_OF_MEMORY,
                      glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW));
}

static void the_offset_of_a_deleted_buffer_is_not_taken_for_an_address(void **state)
{
    (void)state;
    use_points(1);
    glVertexPointer(2, GL_FLOAT, 0, (void *)8);
    glDeleteBuffers(1, (GLuint[]){1});
    probe_start();
    glDrawArrays(GL_POINTS, 0, 2);
    assert_int_equal(probe_stop(), 0);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_name_becomes_a_buffer_when_bound),
        gl_test(data_can_be_written_mapped_and_read),
        gl_test(an_array_keeps_the_buffer_that_it_was_given_with),
        gl_test(misuse_is_an_error),
#ifndef ON_MESA
        gl_test(a_mapped_buffer_cannot_be_drawn_from),
        gl_test(nothing_is_read_past_the_end),
        gl_test(the_offset_of_a_deleted_buffer_is_not_taken_for_an_address),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
