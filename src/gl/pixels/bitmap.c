/* Bitmaps: OpenGL 1.5, section 3.7. */
#include "gl/pixels/commands.h"
#include "gl/pixels/placement.h"

static void draw_bitmap(ph_context *gl, const ph_image *image, const float origin[2])
{
    int skipped[2];
    const ph_rect area =
        ph_place_bitmap(gl, (const int[]){image->width, image->height}, origin, skipped);
    if (ph_rect_is_empty(area))
        return;
    ph_image_layout layout;
    ph_image_lay_out(&layout, image, &gl->pixels.unpack);
    const uint8_t *row = (const uint8_t *)image->pixels + ph_image_row(&layout, skipped[1], 0);
    const int width = area.x1 - area.x0;
    for (int y = area.y0; y < area.y1;) {
        const ph_rect band = ph_band_of(area, y);
        uint32_t *words = ph_queue_rectangle(gl, PH_PIXELS_BITMAP, band);
        if (!words)
            return;
        ph_unpack_bits(&layout, row + (y - area.y0) * layout.row_bytes, skipped[0], width,
                       band.y1 - y, words);
        y = band.y1;
    }
}

void ph_bitmap(ph_context *gl, ph_image image, const float origin[2], const float move[2])
{
    ph_raster_position *raster = &gl->pixels.raster;
    if (!ph_check_size(gl, image.width, image.height) || !raster->valid)
        return;
    if (ph_begin_rectangle(gl, GL_BITMAP_TOKEN) && image.pixels)
        draw_bitmap(gl, &image, origin);
    raster->vertex.window[0] += move[0];
    raster->vertex.window[1] += move[1];
}
