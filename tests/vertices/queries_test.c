/* Occlusion queries: OpenGL 1.5, sections 4.1.7 and 6.1.12. */
#include "probe.h"

static GLuint get_result(GLuint name)
{
    GLuint result = 12345;
    glGetQueryObjectuiv(name, GL_QUERY_RESULT, &result);
    return result;
}

static void count_square(GLuint name, GLint side)
{
    glBeginQuery(GL_SAMPLES_PASSED, name);
    glRecti(0, 0, side, side);
    glEndQuery(GL_SAMPLES_PASSED);
}

static void a_query_counts_only_its_own_samples_that_pass(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glRecti(0, 0, 4, 4);
    count_square(1, 10);
    glRecti(0, 0, 12, 12);
    glColorMask(0, 0, 0, 0);
    glDepthMask(GL_FALSE);
    count_square(2, 20);
    assert_int_equal(get_result(1), 10 * 10 - 4 * 4);
    assert_int_equal(get_result(2), 20 * 20 - 12 * 12);
    GLint available = GL_FALSE;
    glGetQueryObjectiv(2, GL_QUERY_RESULT_AVAILABLE, &available);
    assert_true(available);
}

static void a_query_may_be_reused_or_deleted_unread(void **state)
{
    (void)state;
    fixture_use_window_coordinates();
    glNewList(1, GL_COMPILE);
    count_square(1, 3);
    glEndList();
    count_square(1, 30);
    count_square(2, 30);
    glDeleteQueries(1, (GLuint[]){2});
    glCallList(1);
    assert_int_equal(get_result(1), 9);
    assert_false(glIsQuery(2));
}

static void a_name_becomes_a_query_when_begun(void **state)
{
    (void)state;
    GLuint name;
    GLint value;
    glGenQueries(1, &name);
    assert_false(glIsQuery(name));
    glBeginQuery(GL_SAMPLES_PASSED, name);
    assert_true(glIsQuery(name));
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &value);
    assert_int_equal(value, name);
    glDeleteQueries(1, &name);
    glRecti(0, 0, 1, 1);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &value);
    assert_int_equal(value, 0);
    glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_COUNTER_BITS, &value);
    assert_true(value >= 29); /* twice the largest viewport */
}

static void misuse_is_an_error(void **state)
{
    (void)state;
    GLint value;
    assert_raises(GL_INVALID_VALUE, glGenQueries(-1, NULL));
    assert_raises(GL_INVALID_VALUE, glDeleteQueries(-1, NULL));
    assert_raises(GL_INVALID_ENUM, glBeginQuery(GL_DEPTH_TEST, 1));
    assert_raises(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 0));
    assert_raises(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED));
    assert_raises(GL_INVALID_OPERATION, get_result(1));
    assert_raises(GL_INVALID_ENUM, glGetQueryiv(GL_SAMPLES_PASSED, GL_QUERY_RESULT, &value));
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    assert_raises(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 2));
    assert_raises(GL_INVALID_OPERATION, get_result(1));
    glEndQuery(GL_SAMPLES_PASSED);
    assert_raises(GL_INVALID_ENUM, glGetQueryObjectiv(1, GL_CURRENT_QUERY, &value));
}

static void a_point_shrinks_with_its_distance_along_z(void **state)
{
    (void)state;
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-100, 100, -100, 100, 0, 10);
    glPointSize(16);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (const GLfloat[]){0, 2, 0.5F});
    GLuint samples = 0;
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    glBegin(GL_POINTS);
    glVertex3f(50, 50, -4);
    glEnd();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    assert_int_equal(samples, 4 * 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(a_query_counts_only_its_own_samples_that_pass),
        gl_test(a_point_shrinks_with_its_distance_along_z),
        gl_test(a_query_may_be_reused_or_deleted_unread),
        gl_test(a_name_becomes_a_query_when_begun),
        gl_test(misuse_is_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
