/* What is drawn without vertices: clears, bitmaps and images. */
#ifndef PH_RASTER_RECTANGLES_H
#define PH_RASTER_RECTANGLES_H

#include "raster/surface.h"

/* Sets the bits of `mask` to those of `value`, for each ph_plane. Ignores the raster state. */
typedef struct {
    ph_rect area;
    uint32_t value[PH_PLANES], mask[PH_PLANES];
} ph_clear;

/* What a rectangle of pixels supplies; the rest of each fragment comes from the raster position.
 * Stencil values are written under the scissor and PH_PIXELS_STENCIL's own mask alone. */
typedef enum {
    PH_PIXELS_BITMAP,
    PH_PIXELS_COLOR,
    PH_PIXELS_DEPTH,
    PH_PIXELS_STENCIL
} ph_pixels_kind;

/* A vector may overhang the area by this many words, before the first row or after the last. */
enum { PH_PIXELS_MARGIN = 4 };

typedef struct {
    ph_pixels_kind kind;
    ph_rect area;
    int row_words;
    uint32_t *words;
} ph_pixels;

#endif
