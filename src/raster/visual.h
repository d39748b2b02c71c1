/* Which buffers a surface has. Colour channels and indices have 8 bits, depth 24, stencil 8 and
 * accumulation 16 a channel. */
#ifndef PH_RASTER_VISUAL_H
#define PH_RASTER_VISUAL_H

#include <stdbool.h>

enum {
    PH_COLOR_BITS = 8,
    PH_DEPTH_BITS = 24,
    PH_STENCIL_BITS = 8,
    PH_ACCUM_BITS = 16,
    PH_MAX_SURFACE_SIZE = 16384
};

typedef enum { PH_FRONT_BUFFER, PH_BACK_BUFFER, PH_COLOR_BUFFERS } ph_color_buffer;

typedef struct {
    bool indexed, double_buffered, alpha, depth, stencil, accum;
} ph_visual;

#endif
