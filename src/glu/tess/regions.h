/* Triangulates the interior as the sweep passes over it.
 *
 * A region is the space between two neighbouring edges of the sweep. What is still to be filled on
 * its left is a funnel: a chain of vertices that bends away from the interior, along the lower or
 * the upper side. After two regions merge there are two funnels, until the next vertex joins them.
 */
#ifndef PH_GLU_TESS_REGIONS_H
#define PH_GLU_TESS_REGIONS_H

#include "glu/tess/mesh.h"

typedef enum { PH_GLU_LOWER, PH_GLU_UPPER } ph_glu_side;

typedef struct {
    int newest; /* A link, counted from 1. Zero means that there is no funnel. */
    ph_glu_side side;
} ph_glu_funnel;

/* A zeroed region is exterior, and every operation leaves it so. */
typedef struct {
    ph_glu_funnel lower, upper; /* A single funnel is in `lower`. */
} ph_glu_region;

typedef struct {
    int vertex, older;
} ph_glu_link;

typedef struct {
    ph_glu_mesh *mesh;
    PH_LIST(ph_glu_link) links;
    bool failed;
} ph_glu_filler;

ph_glu_region ph_glu_region_open(ph_glu_filler *filler, int vertex);
/* The vertex lies on one side. */
void ph_glu_region_extend(ph_glu_filler *filler, ph_glu_region *region, int vertex,
                          ph_glu_side side);
/* The vertex lies within. `region` keeps the lower part, and the upper is returned. */
ph_glu_region ph_glu_region_split(ph_glu_filler *filler, ph_glu_region *region, int vertex);
/* Both have just been extended to the same vertex, where the edges between them end. */
void ph_glu_region_merge(ph_glu_region *lower, const ph_glu_region *upper);
void ph_glu_region_close(ph_glu_filler *filler, const ph_glu_region *region, int vertex);

#endif
