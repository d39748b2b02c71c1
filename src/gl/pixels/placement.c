#include "gl/pixels/placement.h"

#include <math.h>

#include "gl/values.h"

/* In colour-index mode the vertex's colour is kept only for queries. */
static const ph_window_vertex *raster_vertex(const ph_context *gl, ph_window_vertex *space)
{
    if (!gl->visual.indexed)
        return &gl->pixels.raster.vertex;
    *space = gl->pixels.raster.vertex;
    space->color[0] = gl->pixels.raster.index;
    return space;
}

bool ph_begin_rectangle(ph_context *gl, GLenum token)
{
    ph_window_vertex space;
    if (!gl->pixels.raster.valid)
        return false;
    if (gl->vertices.render_mode == GL_FEEDBACK)
        ph_feed_back_token(gl, token, raster_vertex(gl, &space));
    return gl->vertices.render_mode == GL_RENDER;
}

uint32_t *ph_queue_rectangle(ph_context *gl, ph_pixels_kind kind, ph_rect area)
{
    ph_window_vertex space;
    ph_prepare_to_draw(gl);
    uint32_t *words = ph_pipeline_pixels(gl->pipeline, kind, area, raster_vertex(gl, &space));
    if (!words)
        ph_out_of_memory(gl, "the pixels to draw");
    return words;
}

ph_rect ph_band_of(ph_rect area, int y)
{
    const int width = area.x1 - area.x0;
    area.y0 = y;
    if (width * (area.y1 - y) > PH_MAX_PIXELS)
        area.y1 = y + PH_MAX_PIXELS / width;
    return area;
}

/* Saturates; a NaN gives the least int. */
static int floor_to_int(double value)
{
    const double limited = ph_clamp(value, INT32_MIN, INT32_MAX);
    const int whole = (int)limited;
    return whole - (whole > limited);
}

/* Raster positions snap to the subpixel grid as vertices do. Otherwise the rounding errors of a
 * transformation would move images that are meant to start on a pixel's edge or centre. */
#define SUBPIXELS (double)(1 << PH_SUBPIXEL_BITS)

/* OpenGL 1.5, section 3.7. */
ph_rect ph_place_bitmap(const ph_context *gl, const int size[2], const float origin[2],
                        int skipped[2])
{
    const ph_vec4 window = gl->pixels.raster.vertex.window;
    const int x = floor_to_int((double)window[0] - origin[0] + 0.5 / SUBPIXELS);
    const int y = floor_to_int((double)window[1] - origin[1] + 0.5 / SUBPIXELS);
    const ph_rect area = ph_rect_intersect(ph_rect_at(x, y, size[0], size[1]), ph_draw_area(gl));
    if (!ph_rect_is_empty(area)) {
        skipped[0] = area.x0 - x;
        skipped[1] = area.y0 - y;
    }
    return area;
}

static ph_zoom_axis zoom_axis(const ph_context *gl, int axis, int first, int end)
{
    const double origin =
        floor(gl->pixels.raster.vertex.window[axis] * SUBPIXELS + 0.5) / SUBPIXELS;
    return (ph_zoom_axis){origin, gl->pixels.zoom[axis], first, end};
}

/* Section 3.6.4: an image's pixel covers the centres inside it, or on its left or bottom edge. */
static void find_covered(const ph_zoom_axis *axis, int *first, int *end)
{
    const double from = axis->origin + axis->zoom * axis->first;
    const double to = axis->origin + axis->zoom * axis->end;
    const bool drawn = isfinite(from) && isfinite(to);
    *first = drawn ? floor_to_int(ceil(fmin(from, to) - 0.5)) : 0;
    *end = drawn ? floor_to_int(ceil(fmax(from, to) - 0.5)) : 0;
}

ph_placement ph_place_pixels(const ph_context *gl, ph_rect part)
{
    ph_placement placement = {
        zoom_axis(gl, 0, part.x0, part.x1), zoom_axis(gl, 1, part.y0, part.y1), {0}};
    ph_rect covered;
    find_covered(&placement.x, &covered.x0, &covered.x1);
    find_covered(&placement.y, &covered.y0, &covered.y1);
    placement.area = ph_rect_intersect(covered, ph_draw_area(gl));
    return placement;
}

int ph_zoomed_source(const ph_zoom_axis *axis, int at)
{
    const double offset = (at + 0.5 - axis->origin) / axis->zoom;
    return floor_to_int(
        ph_clamp(axis->zoom > 0 ? offset : ceil(offset) - 1, axis->first, axis->end - 1));
}
