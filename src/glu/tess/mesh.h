/* Turns a set of directed segments in the plane into triangles and boundary loops. The tessellator
 * and NURBS trimming are both written on this.
 *
 * Coordinates are rounded once, to 52 bits of the largest. From there on every decision is exact
 * (exact.h), so any input gives a consistent mesh, in O((n + k) log n) time for k crossings. */
#ifndef PH_GLU_TESS_MESH_H
#define PH_GLU_TESS_MESH_H

#include "glu/api.h"
#include "glu/list.h"
#include "glu/tess/exact.h"

enum { PH_GLU_MAX_CROSSINGS = 1 << 20, PH_GLU_NONE = -1 };

typedef struct {
    double x, y; /* Finite. */
} ph_glu_position;

/* The winding number on the left is greater by `winding` than on the right. With a winding of zero
 * a segment bounds nothing, but no triangle crosses it. */
typedef struct {
    int from, to, winding;
} ph_glu_segment;

typedef struct {
    PH_LIST(ph_glu_position) positions;
    PH_LIST(ph_glu_segment) segments;
} ph_glu_outline;

typedef struct {
    int corners[3]; /* Counter-clockwise. */
} ph_glu_triangle;

/* An edge of the boundary, with the interior on its left. It ends where the next starts. */
typedef struct {
    int from, next;
} ph_glu_border;

/* Vertices are numbered as in the outline, and crossings follow. */
typedef struct {
    int input_count;
    ph_glu_point *inputs;
    int *same_as; /* For each input, the first with its position: the only one that is used. */
    PH_LIST(ph_glu_point) crossings;
    PH_LIST(ph_glu_triangle) triangles;
    PH_LIST(ph_glu_border) borders;
    int least_winding, greatest_winding;
} ph_glu_mesh;

/* Fills what is interior under a GLU winding rule. False when out of memory or past
 * PH_GLU_MAX_CROSSINGS. The mesh must be freed either way. */
bool ph_glu_mesh_build(ph_glu_mesh *mesh, const ph_glu_outline *outline, GLenum rule);
void ph_glu_mesh_free(ph_glu_mesh *mesh);
/* Gives a crossing as a mix of the ends of its two segments. Each pair of weights sums to 1/2. */
void ph_glu_mesh_mix(const ph_glu_mesh *mesh, int crossing, int ends[4], double weights[4]);

static inline const ph_glu_point *ph_glu_mesh_point(const ph_glu_mesh *mesh, int vertex)
{
    return vertex < mesh->input_count ? &mesh->inputs[vertex]
                                      : &mesh->crossings.items[vertex - mesh->input_count];
}

#endif
