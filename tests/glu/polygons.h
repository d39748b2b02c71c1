/* Feeds polygons to the tessellator and measures what comes back. */
#ifndef GLU_POLYGONS_H
#define GLU_POLYGONS_H

#include <GL/glu.h>

#include "support/random.h"

enum { MAX_CONTOURS = 4, MAX_POINTS = 64, MAX_PROBES = 32 };

typedef struct {
    int contours, ends[MAX_CONTOURS]; /* One past each contour's last point. */
    double (*points)[3];
} polygon;

typedef struct {
    GLenum rule; /* 0 for the default. */
    bool boundary_only, edge_flags, no_combine;
    double normal[3];
    int probe_count;
    double probes[MAX_PROBES][2];
} tess_options;

/* Areas and lengths are in the xy plane. */
typedef struct {
    double area, least_triangle, boundary_length;
    double worst_mix; /* How far a new vertex is from the weighted sum of its sources. */
    int triangles, loops, combines;
    int coverage[MAX_PROBES]; /* The winding number of the output. */
    GLenum error;
} tess_result;

typedef enum {
    SCATTERED,
    ON_GRID,
    ON_TENTHS,
    ON_CIRCLE,
    NEARLY_ON_GRID,
    POLYGON_KINDS
} polygon_kind;

/* Within 4 of the origin, and valid until the next call. */
polygon random_polygon(random_source *random, polygon_kind kind);
tess_result tessellate(const polygon *shape, const tess_options *options);
/* Whether a winding number is interior under a rule. */
bool is_interior(GLenum rule, int winding);
/* The area of the interior as seen from +z, by cutting the plane into strips. */
double interior_area(const polygon *shape, GLenum rule);
int winding_at(const polygon *shape, const double *point);

#endif
