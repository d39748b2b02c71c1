/* The OpenGL state machine. It checks and stores, and hands snapshots to the pipeline to draw with.
 * Commands come in through commands/ and dispatch.h; each topic has a folder.
 * May include: geometry, raster, image, math, simd, platform. */
#ifndef PH_GL_CONTEXT_H
#define PH_GL_CONTEXT_H

#include "geometry/pipeline.h"
#include "gl/dispatch.h"
#include "gl/observer.h"
#include "gl/pixels/pixels.h"
#include "gl/share.h"
#include "gl/state/state.h"
#include "gl/textures/textures.h"
#include "gl/vertices/vertices.h"

struct ph_context {
    /* What every call looks at. The vertex commands keep the first three. */
    bool inside_begin;
    bool has_pending_vertices; /* which ph_flush_vertices draws */
    bool compiling;            /* a display list */
    uint8_t stale;             /* PH_STALE_ bits */
    GLenum error;
    ph_call call;
    const ph_observer *observer; /* or NULL */

    ph_pipeline *pipeline;
    ph_surface *draw, *read; /* never NULL while the context is current */
    ph_share_group *share;
    ph_visual visual;
    bool was_bound;
    void (*on_flush)(ph_context *gl); /* the binding's part of glFlush and glFinish */
    /* The binding's chance, in glClear and glViewport, to resize the surface. */
    void (*on_frame)(ph_context *gl, bool viewport_changes);

    ph_vertex_state vertices;
    ph_transform_state transform;
    ph_light_state lighting;
    ph_fog_state fog;
    ph_point_state point;
    ph_line_state line;
    ph_polygon_state polygon;
    ph_multisample_state multisample;
    ph_scissor_state scissor;
    ph_stencil_state stencil;
    ph_depth_state depth;
    ph_color_state color;
    ph_hint_state hints;
    ph_texture_state textures;
    ph_pixel_state pixels;
    ph_attribute_stack attributes, client_attributes;

    /* Where drawing counts the samples that pass, or NULL. A change makes PH_STALE_RASTER. */
    _Atomic uint64_t *samples_passed;
    ph_raster_state raster; /* the snapshot, as the pipeline last got it */
};

/* Fills a zeroed context. False when out of memory; it must be released either way. */
bool ph_context_init(ph_context *gl, const ph_visual *visual, ph_context *share);
/* The context must be bound to no surface. */
void ph_context_release(ph_context *gl);
/* Finishes, then takes these surfaces, which may be NULL. Call it again if one is configured. */
void ph_context_bind(ph_context *gl, ph_surface *draw, ph_surface *read);

void ph_refresh_snapshots(ph_context *gl);

/* Call before drawing, selecting or feeding back through the pipeline. */
static inline void ph_prepare_to_draw(ph_context *gl)
{
    if (gl->stale)
        ph_refresh_snapshots(gl);
}

/* Call before changing state that pending vertices were given under. */
static inline void ph_draw_pending(ph_context *gl)
{
    if (gl->has_pending_vertices)
        ph_flush_vertices(gl);
}

/* Completes all drawing, so that the surface may be read. Reports any that was dropped. */
void ph_finish(ph_context *gl);

/* The part of the draw surface that the scissor test passes. */
ph_rect ph_draw_area(const ph_context *gl);
/* A bit for each ph_color_buffer that is drawn to. */
unsigned ph_draw_targets(const ph_context *gl);
/* The bits of a colour or index that may be written. */
uint32_t ph_color_write_mask(const ph_context *gl);
/* The colour plane that is read from. */
ph_plane ph_read_plane(const ph_context *gl);
/* 1 << attribute for each material that follows the current colour; 0 without GL_COLOR_MATERIAL. */
uint32_t ph_tracked_materials(const ph_context *gl);

#endif
