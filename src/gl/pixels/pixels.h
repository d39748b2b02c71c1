/* Pixel rectangles, bitmaps and the raster position: the state, and what other topics call. */
#ifndef PH_GL_PIXELS_PIXELS_H
#define PH_GL_PIXELS_PIXELS_H

#include "geometry/pipeline.h"
#include "image/rows.h"

typedef struct ph_context ph_context;

typedef struct {
    ph_window_vertex vertex;
    float index;
    bool valid;
} ph_raster_position;

/* The context's member `pixels`. */
typedef struct {
    ph_pixel_store pack, unpack;
    ph_transfer transfer;
    float zoom[2];
    ph_raster_position raster;
    uint32_t polygon_stipple[32]; /* as ph_raster_state has it */
} ph_pixel_state;

/* Sets what the variable table does not, in a zeroed context. */
void ph_pixels_init(ph_context *gl);
void ph_pixels_release(ph_context *gl);

#endif
