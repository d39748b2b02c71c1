/* Where bitmaps and pixel rectangles land, and how they get to the pipeline. */
#ifndef PH_GL_PIXELS_PLACEMENT_H
#define PH_GL_PIXELS_PLACEMENT_H

#include "gl/context.h"

/* False if nothing is to be drawn: the raster position is invalid, or the render mode is selection,
 * or it is feedback, which then gets `token`. */
bool ph_begin_rectangle(ph_context *gl, GLenum token);
/* ph_pipeline_pixels, at the raster position. */
uint32_t *ph_queue_rectangle(ph_context *gl, ph_pixels_kind kind, ph_rect area);
/* The most rows of `area` that can be queued at once, from row `y`. */
ph_rect ph_band_of(ph_rect area, int y);

/* The pixels of the draw area that a bitmap covers. If there are any, `skipped` gets the columns
 * and rows of it that lie before them. */
ph_rect ph_place_bitmap(const ph_context *gl, const int size[2], const float origin[2],
                        int skipped[2]);

/* Along one axis, pixels `first` to `end` - 1 of an image are drawn `zoom` apart from `origin`. */
typedef struct {
    double origin, zoom;
    int first, end;
} ph_zoom_axis;

typedef struct {
    ph_zoom_axis x, y;
    ph_rect area; /* within the draw area */
} ph_placement;

/* `part` is in the image's own pixels. */
ph_placement ph_place_pixels(const ph_context *gl, ph_rect part);
/* The image's pixel that covers a column or row of the area. */
int ph_zoomed_source(const ph_zoom_axis *axis, int at);

#endif
