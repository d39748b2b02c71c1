#ifndef GLX_GLEW_CHECK_H
#define GLX_GLEW_CHECK_H

#include <GL/glew.h>

#include "support/test.h"

/* GLEW must start, and the pointers that it finds must draw in the current context. */
static inline void check_glew(void)
{
    assert_int_equal(glewInit(), GLEW_OK);
    assert_memory_equal(glGetString(GL_RENDERER), "Pinhole", 7);
    assert_true(GLEW_VERSION_1_5 && !GLEW_VERSION_2_0);
    const GLubyte drawn[4] = {10, 20, 30, 255};
    GLubyte read[4] = {0};
    glWindowPos2i(5, 7);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, drawn);
    glReadPixels(5, 7, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, read);
    assert_memory_equal(read, drawn, sizeof drawn);
}

#endif
