/* This folder defines the glutSolid* and glutWire* functions, which need no glutInit. Vertices,
 * windings and the order of faces are freeglut's, so that flat or blended shapes look the same.
 * They allocate nothing and leave all GL state as it was.
 * May include: the public GL API, ph_gl_proc_address, math, platform. */
#ifndef PH_GLUT_SHAPES_SHAPES_H
#define PH_GLUT_SHAPES_SHAPES_H

/* Greater counts are drawn as these, which bounds a call's time and stack. */
enum { PH_SHAPE_MAX_DIVISIONS = 512, PH_SPONGE_MAX_LEVELS = 10 };

/* The option GLUT_GEOMETRY_VISUALIZE_NORMALS: solids grow a line along each normal. */
extern int ph_shapes_show_normals;

#endif
