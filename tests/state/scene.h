/* What the tests of state share: a list of the variables, a way to change them all, and queries. */
#ifndef STATE_SCENE_H
#define STATE_SCENE_H

#define GL_GLEXT_PROTOTYPES
#include "support/fixture.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define TEST(name) static void name(void **state __attribute__((unused)))
#define FLOATS(...) ((const GLfloat[]){__VA_ARGS__})
#define INTS(...) ((const GLint[]){__VA_ARGS__})
#define DOUBLES(...) ((const GLdouble[]){__VA_ARGS__})

/* As the tables in section 6.2 have it, with the value that change_every_variable gives. */
typedef struct {
    const char *label;
    GLenum name;
    GLbitfield groups;
    int count;
    double initial[4], changed[4];
} variable;

extern const variable variables[];
extern const size_t variable_count;

void change_every_variable(void);
/* Fails unless the variables in `restored` groups are as at first and all others are changed. */
void assert_initial_in(GLbitfield restored);

GLint get_integer(GLenum name);
void assert_variable(GLenum name, int count, const double *expected);
/* A rectangle over the whole viewport, at depth (z + 1) / 2 under identity matrices. */
void cover_at(float z);

#endif
