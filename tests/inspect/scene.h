/* A correct little scene, for tests to spoil or inspect. */
#ifndef INSPECT_SCENE_H
#define INSPECT_SCENE_H

#include "glut/child.h"

/* Each sets its matrix from the identity, and leaves the mode GL_MODELVIEW. */
void set_lens(double fovy, double aspect, double z_near, double z_far);
void set_camera(double z);
/* From -0.5 to 0.5, as 12 triangles. */
void draw_cube(bool with_normals);
/* In the plane z = 0, from -0.5 to 0.5, and anticlockwise from +z. */
void draw_triangle(void);
void clear(void);
int count_lines(const char *text);

#endif
