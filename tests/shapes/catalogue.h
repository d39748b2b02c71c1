/* Every shape and font, for tests to loop over. All shapes fit within 2 of the origin. */
#ifndef SHAPES_CATALOGUE_H
#define SHAPES_CATALOGUE_H

#include <GL/freeglut.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

#define EACH_SHAPE(X)                                                                              \
    X(sphere, Sphere, (1.5, 13, 7))                                                                \
    X(fine_sphere, Sphere, (1.5, 70, 40))                                                          \
    X(cone, Cone, (1.2, 1.7, 9, 3))                                                                \
    X(cylinder, Cylinder, (0.8, 1.5, 10, 4))                                                       \
    X(torus, Torus, (0.4, 1.2, 7, 12))                                                             \
    X(cube, Cube, (1.8))                                                                           \
    X(tetrahedron, Tetrahedron, ())                                                                \
    X(octahedron, Octahedron, ())                                                                  \
    X(dodecahedron, Dodecahedron, ())                                                              \
    X(icosahedron, Icosahedron, ())                                                                \
    X(rhombic_dodecahedron, RhombicDodecahedron, ())                                               \
    X(sponge, SierpinskiSponge, (3, (double[]){0.1, -0.2, 0.3}, 1.5))                              \
    X(teapot, Teapot, (1.1))                                                                       \
    X(teacup, Teacup, (2.5))                                                                       \
    X(teaspoon, Teaspoon, (2.5))

#define DEFINE_SHAPE(name, call, arguments)                                                        \
    static void solid_##name(void)                                                                 \
    {                                                                                              \
        glutSolid##call arguments;                                                                 \
    }                                                                                              \
    static void wire_##name(void)                                                                  \
    {                                                                                              \
        glutWire##call arguments;                                                                  \
    }
EACH_SHAPE(DEFINE_SHAPE)

#define LIST_SHAPE(name, call, arguments) {#name, solid_##name, wire_##name},
static const struct {
    const char *name;
    void (*solid)(void), (*wire)(void);
} shapes[] = {EACH_SHAPE(LIST_SHAPE)};

static void *const bitmap_fonts[] = {GLUT_BITMAP_8_BY_13,       GLUT_BITMAP_9_BY_15,
                                     GLUT_BITMAP_HELVETICA_10,  GLUT_BITMAP_HELVETICA_12,
                                     GLUT_BITMAP_HELVETICA_18,  GLUT_BITMAP_TIMES_ROMAN_10,
                                     GLUT_BITMAP_TIMES_ROMAN_24};
static void *const stroke_fonts[] = {GLUT_STROKE_ROMAN, GLUT_STROKE_MONO_ROMAN};

#endif
