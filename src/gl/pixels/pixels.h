/* Pixel rectangles, bitmaps and the raster position: the state, and what other topics call. */
#ifndef PH_GL_PIXELS_PIXELS_H
#define PH_GL_PIXELS_PIXELS_H

#include "geometry/pipeline.h"
#include "image/transfer.h"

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

/* An image argument of a command. Extents that it lacks are 1. */
typedef struct {
    int dimensions;
    GLsizei width, height, depth;
    GLenum format, type;
    const void *pixels;
} ph_image;

/* For display lists: the size of a copy that reads the same under PH_TIGHT_STORE. It is 0 if there
 * is nothing to copy, or if the command will refuse its arguments: replay it with a null pointer.
 * It is SIZE_MAX if no memory could hold it. */
size_t ph_image_tight_size(const ph_image *image);
void ph_image_copy_tight(const ph_image *image, const ph_pixel_store *store, void *copy);

#endif
