/* The buffers that are drawn to. Colour lies in ordinary rows, depth and stencil in tiles. They are
 * up to date, and may be read or written, only after ph_pipeline_finish. */
#ifndef PH_RASTER_SURFACE_H
#define PH_RASTER_SURFACE_H

#include "image/pixmap.h"
#include "raster/rect.h"
#include "raster/visual.h"

enum { PH_DEPTH_MAX = (1 << PH_DEPTH_BITS) - 1 };

typedef enum {
    PH_FRONT_PLANE = PH_FRONT_BUFFER,
    PH_BACK_PLANE = PH_BACK_BUFFER,
    PH_DEPTH_PLANE,
    PH_STENCIL_PLANE,
    PH_PLANES
} ph_plane;

typedef struct ph_tile_store ph_tile_store;

typedef struct {
    ph_visual visual;
    int width, height;
    ph_pixmap color[PH_COLOR_BUFFERS];
    bool front_damaged; /* set by drawing to the front buffer; its reader resets it */
    bool back_is_owed;  /* the back buffer is a copy of the front that is not yet made */

    void *owned_color[PH_COLOR_BUFFERS];
    uint32_t *accum;
    int tiles_across, tiles_up;
    ph_tile_store *tiles;
    void *tile_memory;
} ph_surface;

/* Gives a surface that is zeroed, or in use, new buffers: black, at the far plane. `front` is
 * memory to use as the front buffer, or NULL. If only `front` is new, the other buffers are kept.
 * On failure nothing changes. */
bool ph_surface_configure(ph_surface *surface, const ph_visual *visual, int width, int height,
                          const ph_pixmap *front);
void ph_surface_release(ph_surface *surface);

/* Makes `back`, with what it holds, the back buffer. It has the front's size and layout. */
void ph_surface_attach_back(ph_surface *surface, const ph_pixmap *back);

/* Gives the front buffer the back's pixels, which the back keeps. If both buffers' memory has one
 * owner they change places, since most frames start with a clear that makes a copy needless. */
void ph_surface_swap(ph_surface *surface);
/* Makes the copy that a swap put off. It must come before any change to a colour buffer. */
void ph_surface_settle(ph_surface *surface);

/* Readies the memory of the row of tiles that starts at `y`, to be written for the first time. */
void ph_surface_fault_in(const ph_surface *surface, ph_color_buffer buffer, int y);

static inline const ph_pixmap *ph_surface_colors(const ph_surface *surface, ph_plane plane)
{
    return &surface->color[surface->back_is_owed ? PH_FRONT_PLANE : plane];
}

/* `count` values from (x, y) rightwards, all inside the surface, of a plane that it has. Colours
 * are as ph_pixmap_read gives them, and opaque if the visual has no alpha. */
void ph_surface_read(const ph_surface *surface, ph_plane plane, int x, int y, int count,
                     uint32_t *values);

/* The bits of a colour that the visual does not store. They read as ones. */
static inline uint32_t ph_absent_color_bits(const ph_visual *visual)
{
    return visual->indexed ? 0xFFFFFF00 : visual->alpha ? 0 : 0xFF000000;
}

static inline ph_rect ph_surface_bounds(const ph_surface *surface)
{
    return (ph_rect){0, 0, surface->width, surface->height};
}

#endif
