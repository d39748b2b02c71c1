/* GLEW under GLUT with no display, however Pinhole is linked. */
#define GLEW_NO_GLU
#include "glew_check.h"

/* Each must compile although GLEW has undefined GLAPI. */
#include <GL/glut.h>
#ifndef ON_MESA /* whose osmesa.h does not */
#undef GLAPI
#include <GL/osmesa.h>
#endif

static void glew_starts_with_no_display(void **state)
{
    (void)state;
    unsetenv("DISPLAY");
    setenv("PINHOLE_WINDOW", "none", 1);
    glutInit(&(int){1}, (char *[]){"glew", NULL});
    glutCreateWindow("glew");
    check_glew();
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(glew_starts_with_no_display)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
