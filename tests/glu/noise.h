/* Random images in many formats and types. */
#ifndef GLU_NOISE_H
#define GLU_NOISE_H

#include <GL/glu.h>

#include "support/random.h"

enum { MAX_SIDE = 16, MAX_BYTES = 16 * MAX_SIDE * MAX_SIDE * MAX_SIDE };

typedef struct {
    GLenum format, type;
    int step, alpha_step; /* Between neighbouring values, in 255ths, rounded up. */
} layout;

static const layout layouts[] = {
    {GL_RGB, GL_UNSIGNED_BYTE, 1, 1},
    {GL_BGRA, GL_UNSIGNED_BYTE, 1, 1},
    {GL_LUMINANCE, GL_UNSIGNED_BYTE, 1, 1},
    {GL_LUMINANCE_ALPHA, GL_UNSIGNED_SHORT, 1, 1},
    {GL_BGR, GL_UNSIGNED_INT, 1, 1},
    {GL_RGBA, GL_FLOAT, 1, 1},
    {GL_RGB, GL_BYTE, 3, 1},
    {GL_ALPHA, GL_SHORT, 1, 1},
    {GL_GREEN, GL_INT, 1, 1},
    {GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 85, 1},
    {GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, 85, 1},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 9, 1},
    {GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 9, 1},
    {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 17, 17},
    {GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV, 17, 17},
    {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 9, 255},
    {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, 9, 255},
    {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, 1, 1},
    {GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, 1, 1},
    {GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, 1, 85},
    {GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 1, 85},
};

enum { LAYOUTS = sizeof layouts / sizeof *layouts, FIRST_PACKED = 9 };

static union {
    GLubyte bytes[MAX_BYTES];
    GLfloat floats[MAX_BYTES / 4];
} noise;

/* Signed values are kept positive, since the system's GLU wraps negative ones. */
static inline void make_noise(random_source *random, GLenum type)
{
    const bool is_signed = type == GL_BYTE || type == GL_SHORT || type == GL_INT;
    for (int i = 0; type != GL_FLOAT && i < MAX_BYTES; i++)
        noise.bytes[i] = (GLubyte)random_int(random, 0, is_signed ? 127 : 255);
    for (int i = 0; type == GL_FLOAT && i < MAX_BYTES / 4; i++)
        noise.floats[i] = random_float(random, 0, 1);
}

#endif
