/* Runs with and without PINHOLE_EXTENSIONS_MAX. */
#include "support/fixture.h"

#include <GL/osmesa.h>
#include <stdlib.h>
#include <string.h>

#include "gl/commands/extensions.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

TEST(the_strings_name_pinhole_and_its_version)
{
    assert_memory_equal(glGetString(GL_VENDOR), "Pinhole", 7);
    assert_memory_equal(glGetString(GL_RENDERER), "Pinhole", 7);
    assert_memory_equal(glGetString(GL_VERSION), "1.5 ", 4);
}

TEST(the_extensions_are_as_many_whole_names_as_fit)
{
    static const char all[] = PH_EXTENSIONS;
    const char *setting = getenv("PINHOLE_EXTENSIONS_MAX");
    const size_t room = setting ? strtoul(setting, NULL, 10) : sizeof all;
    const char *given = (const char *)glGetString(GL_EXTENSIONS);
    const size_t length = strlen(given);
    assert_true(length < room);
    assert_memory_equal(given, all, length);
    assert_true(length == 0 || given[length - 1] == ' ');
    assert_true(all[length] == '\0' || length + strcspn(all + length, " ") + 1 >= room);
    if (room >= 1024)
        assert_non_null(strstr(given, "GL_ARB_multitexture "));
}

#ifdef __ELF__
PFNGLBLENDEQUATIONEXTPROC glBlendEquationEXT;

TEST(a_program_may_name_its_own_pointer_after_a_function)
{
    glBlendEquationEXT = (PFNGLBLENDEQUATIONEXTPROC)OSMesaGetProcAddress("glBlendEquationEXT");
    glBlendEquationEXT(GL_MAX);
    GLint equation;
    glGetIntegerv(GL_BLEND_EQUATION, &equation);
    assert_int_equal(equation, GL_MAX);
}
#endif

int main(void)
{
    const struct CMUnitTest tests[] = {
        gl_test(the_strings_name_pinhole_and_its_version),
        gl_test(the_extensions_are_as_many_whole_names_as_fit),
#ifdef __ELF__
        gl_test(a_program_may_name_its_own_pointer_after_a_function),
#endif
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
