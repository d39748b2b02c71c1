/* A tour of the calls that compute, beyond what the other programs use. It does no floating-point
 * arithmetic itself, so its output must be the same in any rounding mode and with every trap on. */
#ifndef PORTABILITY_TOUR_H
#define PORTABILITY_TOUR_H

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <GL/glext.h>

#include "buffers.h"

enum { NUMBERS = 2048 };

/* Seeded numbers. Floats and doubles are between -1 and 1, and fractions between 0 and 1; but on a
 * wild visit some are zero, denormal, huge, infinite or NaN. */
typedef struct {
    GLfloat f[NUMBERS], fraction[NUMBERS];
    GLdouble d[NUMBERS];
    union {
        GLint i[NUMBERS];
        GLuint ui[NUMBERS];
        GLshort s[NUMBERS];
        GLushort us[NUMBERS];
        GLbyte b[NUMBERS];
        GLubyte ub[NUMBERS];
    };
    int visit;
} numbers;

/* It is visited with initial state, and its buffers are hashed afterwards. */
typedef struct {
    const char *name;
    void (*visit)(const numbers *n);
} stop;

/* Each ends with a null name. */
extern const stop gl_stops[], toolkit_stops[];

/* These add to the stop's hash. All NaNs count as one. */
void note(int value);
void note_floats(const GLfloat *values, int count);
void note_doubles(const GLdouble *values, int count);

/* Six primitives of the first numbers, with every attribute. */
void draw_something(const numbers *n, GLenum mode);

#endif
