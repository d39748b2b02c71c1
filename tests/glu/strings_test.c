#include "support/test.h"

#include <GL/glu.h>
#include <stdbool.h>

static bool has(const char *name, const void *list)
{
    return gluCheckExtension((const GLubyte *)name, list);
}

static void the_version_and_extensions_are_named(void **state)
{
    (void)state;
    assert_string_equal(gluGetString(GLU_VERSION), "1.3");
    assert_true(has("GLU_EXT_nurbs_tessellator", gluGetString(GLU_EXTENSIONS)));
    assert_null(gluGetString(GL_VERSION));
}

static void only_a_whole_name_is_an_extension(void **state)
{
    (void)state;
    const char *list = " GL_ab GL_abc  xGL_d GL_e";
    assert_true(has("GL_ab", list) && has("GL_abc", list) && has("GL_e", list));
    assert_false(has("GL_a", list) || has("GL_d", list) || has("", list) || has("GL_e", NULL));
}

static void every_error_has_words(void **state)
{
    (void)state;
    const GLenum ranges[][2] = {{GL_INVALID_ENUM, GL_OUT_OF_MEMORY},
                                {GLU_INVALID_ENUM, GLU_INVALID_OPERATION},
                                {GLU_TESS_ERROR1, GLU_TESS_ERROR6},
                                {GLU_NURBS_ERROR1, GLU_NURBS_ERROR37}};
    for (int i = 0; i < 4; i++)
        for (GLenum error = ranges[i][0]; error <= ranges[i][1]; error++)
            assert_non_null(gluErrorString(error));
    assert_string_equal(gluErrorString(GL_NO_ERROR), "no error");
    assert_null(gluErrorString(12345));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_version_and_extensions_are_named),
        cmocka_unit_test(only_a_whole_name_is_an_extension),
        cmocka_unit_test(every_error_has_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
