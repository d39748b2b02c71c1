/* What the tests of pixels and textures share. */
#ifndef PIXELS_HELPERS_H
#define PIXELS_HELPERS_H

#define GL_GLEXT_PROTOTYPES
#include "support/fixture.h"

#include <GL/glext.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define RED 0xFF0000FFU
#define GREEN 0x00FF00FFU
#define BLUE 0x0000FFFFU
#define WHITE 0xFFFFFFFFU
#define BLANK 0U

/* Colours written 0xRRGGBBAA, as the fixture reports them. */
#define AS_WORDS GL_RGBA, GL_UNSIGNED_INT_8_8_8_8
#define WORDS(...) ((const GLuint[]){__VA_ARGS__})
#define BYTES(...) ((const GLubyte[]){__VA_ARGS__})
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})

#define assert_refused(call, error)                                                                \
    do {                                                                                           \
        assert_gl_error(GL_NO_ERROR);                                                              \
        call;                                                                                      \
        assert_gl_error(error);                                                                    \
    } while (0)

/* Where Mesa 22.3 departs from OpenGL 1.5, or the specification leaves the result open. */
#ifdef ON_MESA
#define pinhole_only() skip()
#else
#define pinhole_only() (void)0
#endif

#define TEST(name) static void name(void **state __attribute__((unused)))

static inline GLint integer_state(GLenum name)
{
    GLint values[4] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

static inline GLint level_state(GLenum target, GLint level, GLenum name)
{
    GLint value = -1;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

static inline void use_filter(GLenum target, GLint filter)
{
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
}

/* Enables a texture of one texel on the active unit. */
static inline void use_solid_texture(GLuint name, GLuint color)
{
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, AS_WORDS, &color);
    glEnable(GL_TEXTURE_2D);
}

/* Fills the 8 by 8 pixels from column 8 * `cell`, with the current texture coordinates. */
static inline void draw_cell(int cell)
{
    fixture_use_window_coordinates();
    glRecti(8 * cell, 0, 8 * cell + 8, 8);
}

#define assert_cell(cell, color) assert_pixel(8 * (cell) + 4, 4, color)

#endif
