/* Draws from a shape's own vertex arrays, with the program's put aside. */
#ifndef PH_GLUT_SHAPES_MESH_H
#define PH_GLUT_SHAPES_MESH_H

#include <GL/gl.h>
#include <stdbool.h>

typedef struct {
    GLfloat normal[3], position[3];
} ph_shape_vertex;

typedef enum { PH_SHAPE_SOLID, PH_SHAPE_WIRE } ph_shape_style;

/* Until ph_mesh_end, array commands draw from `vertices`, which may be refilled between them.
 * `texture_coordinates` are pairs, or NULL. False, with a GL error and nothing changed, if the
 * program's arrays cannot be saved; the shape is then not drawn. */
bool ph_mesh_begin(const ph_shape_vertex *vertices, const GLfloat *texture_coordinates);
void ph_mesh_end(void);
void ph_mesh_draw_triangles(const ph_shape_vertex *vertices, int vertex_count,
                            const GLushort *indices, int index_count);

#endif
