/* Looks at vertices through feedback, and at state through queries. */
#ifndef VERTICES_PROBE_H
#define VERTICES_PROBE_H

#include "support/fixture.h"

typedef struct {
    GLfloat window[4], color[4], texcoord[4];
} probed_vertex;

/* The first four vertices, at most, of a point, line or polygon. */
typedef struct {
    GLenum token;
    int count;
    probed_vertex vertices[4];
} primitive;

/* Enters feedback mode, with x and y as window coordinates. */
void probe_start(void);
/* Leaves it, and returns the number of primitives. */
int probe_stop(void);
const primitive *probed(int i);

/* The first vertex of primitive `i`. */
static inline const probed_vertex *probed_point(int i)
{
    return &probed(i)->vertices[0];
}

void draw_point(GLfloat x, GLfloat y);
/* Makes another context current, then the fixture's again. */
void rebind_context(void);
GLint get_integer(GLenum name);

#define assert_floats(actual, ...)                                                                 \
    check_floats(actual, (const double[]){__VA_ARGS__},                                            \
                 sizeof((double[]){__VA_ARGS__}) / sizeof(double), __FILE__, __LINE__)
#define assert_state(name, ...) assert_floats(get_floats(name), __VA_ARGS__)
/* Runs a statement, which must raise `error` alone. */
#define assert_raises(error, statement)                                                            \
    do {                                                                                           \
        assert_gl_error(GL_NO_ERROR);                                                              \
        statement;                                                                                 \
        assert_gl_error(error);                                                                    \
    } while (0)

const GLfloat *get_floats(GLenum name);
void check_floats(const GLfloat *actual, const double *expected, size_t count, const char *file,
                  int line);

#endif
