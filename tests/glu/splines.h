/* NURBS shapes whose measures are known. */
#ifndef GLU_SPLINES_H
#define GLU_SPLINES_H

#include <GL/glu.h>

/* A rational quadratic circle, counter-clockwise if the radius is positive, else clockwise. Each
 * point is (x, y, w). */
void make_circle(GLfloat points[9][3], float x, float y, float radius);
extern GLfloat circle_knots[12];

/* Four bicubic patches with x = u and y = v, each from 0 to 1, and a hill of that height. */
void send_sheet(GLUnurbs *nurbs, float height);
/* A torus about the z axis with radii 0.6 and 0.25, and parameters from 0 to 4. */
void send_torus(GLUnurbs *nurbs);
/* These send whole loops. A rectangle is clockwise if its left is past its right. */
void trim_rectangle(GLUnurbs *nurbs, float left, float bottom, float right, float top);
void trim_circle(GLUnurbs *nurbs, float u, float v, float radius);

#endif
