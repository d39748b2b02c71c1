/* Every way in which a program can send one block of vertices. */
#ifndef VERTICES_ROUTES_H
#define VERTICES_ROUTES_H

#include <GL/gl.h>

typedef struct {
    GLfloat position[3], texcoord[2];
    GLubyte color[4];
    GLboolean edge;
} route_vertex;

typedef enum {
    IMMEDIATE,
    ARRAY_ELEMENTS,
    DRAW_ARRAYS,
    DENSE_INDICES,
    SCATTERED_INDICES,
    BUFFER_OBJECTS,
    LISTED_IMMEDIATE,
    LISTED_ARRAYS,
    LISTED_INDICES,
    SPLIT_LISTS,
    COMPILED_AND_EXECUTED,
    ROUTES
} route;

#ifdef ON_MESA
#define IS_MESA 1
#else
#define IS_MESA 0
#endif

/* Mesa's lists keep the vertices of incomplete primitives, so they are no oracle. */
#define SOUND_ROUTES (IS_MESA ? LISTED_IMMEDIATE : ROUTES)

enum { MOST_ROUTE_VERTICES = 8192 };

/* The current edge flag is true afterwards. Other current values are left as the route leaves them.
 */
void send_block(route way, GLenum mode, const route_vertex *vertices, int count);

#endif
