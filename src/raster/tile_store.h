/* How pixels lie in a tile, and what a surface keeps of each tile between frames. */
#ifndef PH_RASTER_TILE_STORE_H
#define PH_RASTER_TILE_STORE_H

#include "platform/prefetch.h"
#include "raster/surface.h"

enum {
    PH_TILE_SHIFT = 6,
    PH_TILE_SIZE = 1 << PH_TILE_SHIFT,
    PH_TILE_PIXELS = PH_TILE_SIZE * PH_TILE_SIZE,
    PH_BLOCK_SIZE = 4
};

/* A tile is a row of strips, each four pixels wide, so that a vector of any width is a small
 * rectangle of pixels. */
static inline int ph_tile_offset(int x, int y)
{
    return (x & -PH_BLOCK_SIZE) * PH_TILE_SIZE + y * PH_BLOCK_SIZE + (x & (PH_BLOCK_SIZE - 1));
}

/* By ph_plane. A cleared plane is only a value until something is drawn on it. */
struct ph_tile_store {
    uint32_t *pixels[PH_PLANES]; /* of depth and stencil */
    uint32_t clear_value[PH_PLANES];
    unsigned cleared; /* a bit for each plane */
    bool was_visited;
};

#endif
