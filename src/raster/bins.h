/* Primitives in window coordinates, sorted by tile, and the pass that draws them.
 * May include: image, math, simd, platform. */
#ifndef PH_RASTER_BINS_H
#define PH_RASTER_BINS_H

#include "platform/arena.h"
#include "raster/plan.h"
#include "raster/rectangles.h"
#include "raster/tile_store.h"

typedef enum { PH_TRIANGLE, PH_LINE, PH_POINT, PH_PIXELS, PH_CLEAR } ph_primitive_kind;
enum { PH_KIND_BITS = 3 };

/* Vertices are byte offsets into their bins' `vertices`, and lie within PH_GUARD_PIXELS of a
 * viewport that is near the surface. A triangle is counter-clockwise once snapped to subpixels.
 * The last vertex is the one that flat shading uses. */
typedef struct {
    uint32_t tag; /* the plan's number << PH_KIND_BITS | the kind */
    uint32_t first;
    union {
        struct {
            uint32_t second;
            union {
                uint32_t third;
                uint32_t stipple_count; /* the fragments before this line */
            };
        };
        float size; /* of a point */
        const ph_pixels *pixels;
        const ph_clear *clear;
    };
} ph_primitive;

enum { PH_GUARD_PIXELS = 1024 };

/* The first and last tile of a rectangle, each way: a byte each. */
typedef uint32_t ph_tile_range;
_Static_assert(PH_MAX_SURFACE_SIZE / PH_TILE_SIZE <= 256, "a tile's number must fit a byte");

#define PH_TILE_RANGE(x0, y0, x1, y1)                                                              \
    ((x0) >> PH_TILE_SHIFT | (y0) >> PH_TILE_SHIFT << 8 | ((x1)-1) >> PH_TILE_SHIFT << 16 |        \
     ((y1)-1) >> PH_TILE_SHIFT << 24)

static inline ph_tile_range ph_tiles_of(ph_rect area)
{
    return PH_TILE_RANGE((uint32_t)area.x0, (uint32_t)area.y0, (uint32_t)area.x1,
                         (uint32_t)area.y1);
}

static inline uint32_t ph_tag(const ph_plan *plan, ph_primitive_kind kind)
{
    return plan->number << PH_KIND_BITS | kind;
}

/* Primitives in the order of drawing, before they are sorted. */
typedef struct {
    ph_growable primitives, ranges;
} ph_unsorted;

/* False when out of memory. */
static inline bool ph_unsorted_add(ph_unsorted *unsorted, ph_primitive primitive,
                                   ph_tile_range range)
{
    ph_primitive *next = ph_growable_room(&unsorted->primitives, sizeof primitive);
    ph_tile_range *next_range = ph_growable_room(&unsorted->ranges, sizeof range);
    if (!next || !next_range)
        return false;
    *next = primitive;
    *next_range = range;
    unsorted->primitives.used += sizeof primitive;
    unsorted->ranges.used += sizeof range;
    return true;
}

/* One thread's share of a frame. A bin is a square of tiles: one tile, unless so many primitives
 * are so large that memory would run away. */
typedef struct {
    ph_rect tiles; /* those that any primitive touches */
    int shift;     /* log2 of a bin's side in tiles */
    int bins_across;
    ph_growable starts; /* uint32_t: each bin's first primitive, then the end of the last */
    ph_growable primitives, vertices;
} ph_bins;

/* Fills the bins and empties `unsorted`. False, with the bins empty, when out of memory. */
bool ph_bins_sort(ph_bins *bins, ph_unsorted *unsorted);
void ph_bins_release(ph_bins *bins);

enum { PH_MAX_BINS = 256 };

/* What is drawn in one pass over the tiles. */
typedef struct {
    ph_surface *surface;
    const ph_plan *const *plans; /* by number */
    const ph_bins *bins;         /* in the order of drawing */
    int bins_count;
} ph_scene;

void ph_scene_draw(const ph_scene *scene);

typedef void ph_tile_kernel(const ph_scene *scene, int tile_x, int tile_y);

#endif
