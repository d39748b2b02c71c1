/* Everything from a batch of vertices to pixels, hits or feedback. Drawing is queued, shared among
 * threads, and complete only after ph_pipeline_finish. Call it in the default floating-point mode.
 * May include: raster, image, math, simd, platform. */
#ifndef PH_GEOMETRY_PIPELINE_H
#define PH_GEOMETRY_PIPELINE_H

#include "geometry/state.h"
#include "raster/rectangles.h"
#include "raster/state.h"
#include "raster/surface.h"

typedef struct ph_pipeline ph_pipeline;

/* NULL when out of memory. */
ph_pipeline *ph_pipeline_create(void);
/* The pipeline must be unbound. */
void ph_pipeline_destroy(ph_pipeline *pipeline);
/* Finishes, then draws to `surface`, or nowhere if it is NULL. Finish before configuring a bound
 * surface, and afterwards bind it and set the raster state again. */
void ph_pipeline_bind(ph_pipeline *pipeline, ph_surface *surface);
/* Draws all that is queued and lets go of the textures and batches that it used. */
void ph_pipeline_finish(ph_pipeline *pipeline);
/* While this is on, finishing forgets what is queued and touches no pixel. */
void ph_pipeline_set_discarding(ph_pipeline *pipeline, bool discards);
/* True if drawing was dropped for lack of memory since the last call. */
bool ph_pipeline_take_failure(ph_pipeline *pipeline);

/* State for the calls that follow; set each kind before the first. The raster state is copied and
 * its textures are retained. The others return the snapshot, as last left, to be written at once.
 */
void ph_pipeline_set_raster(ph_pipeline *pipeline, const ph_raster_state *state);
ph_view_state *ph_pipeline_edit_view(ph_pipeline *pipeline);
ph_lighting_state *ph_pipeline_edit_lighting(ph_pipeline *pipeline);
ph_texgen_state *ph_pipeline_edit_texgen(ph_pipeline *pipeline, int unit);

/* A batch in its place. None of it need outlive the call, unless the batch has an owner. */
typedef struct {
    const ph_batch *batch;
    const double *modelview;
    const ph_vec4 *current; /* by ph_attribute: the values of those that the batch lacks */
} ph_draw;

/* PH_BATCH_BYTES in which to build the next batch's vertices, to save their being copied. Valid
 * until anything is drawn, cleared or finished. NULL when out of memory. */
ph_vec4 *ph_pipeline_vertex_space(ph_pipeline *pipeline);
/* The attributes that drawing reads under the present state; others need not be fetched. */
uint32_t ph_pipeline_attributes_read(ph_pipeline *pipeline);
void ph_pipeline_draw(ph_pipeline *pipeline, const ph_draw *draw);

/* True if anything survives clipping and culling; [*z_min, *z_max] then grows to hold its depths.
 */
bool ph_pipeline_select(ph_pipeline *pipeline, const ph_draw *draw, double *z_min, double *z_max);

/* A vertex after lighting and clipping: what feedback reports and what a raster position holds. */
typedef struct {
    ph_vec4 window;    /* x, y, z, and the clip coordinate w */
    ph_vec4 color;     /* or the index, first */
    ph_vec4 secondary; /* red, green and blue, then the fog distance */
    ph_vec4 texcoord[PH_TEXTURE_UNITS];
} ph_window_vertex;

/* Receives a point (1 vertex), a line (2) or a polygon. `restarts` tells that the line stipple was
 * reset for this line. */
typedef void ph_feedback_sink(void *data, const ph_window_vertex *vertices, int count,
                              bool restarts);
/* The vertices have texture coordinates for only the first `units`. */
void ph_pipeline_feed_back(ph_pipeline *pipeline, const ph_draw *draw, int units,
                           ph_feedback_sink *sink, void *data);

void ph_pipeline_clear(ph_pipeline *pipeline, const ph_clear *clear);

enum { PH_MAX_PIXELS = 1 << 20 };

/* Queues `area`, which is inside the raster state's scissor, not empty and no more than
 * PH_MAX_PIXELS, and returns its rows, bottom first, for the caller to fill at once; or NULL when
 * out of memory. A row has a word a pixel: a colour, a 24-bit depth, or a stencil value | write
 * mask << 8. A bitmap's row has (width + 31) / 32 words, the leftmost pixel in bit 0. */
uint32_t *ph_pipeline_pixels(ph_pipeline *pipeline, ph_pixels_kind kind, ph_rect area,
                             const ph_window_vertex *position);

#endif
