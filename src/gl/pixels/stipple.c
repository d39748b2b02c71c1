/* The polygon stipple: OpenGL 1.5, section 3.5.2. */
#include "gl/pixels/commands.h"

void ph_polygon_stipple(ph_context *gl, const GLubyte *mask)
{
    ph_image_layout layout;
    ph_image_lay_out(&layout, &PH_STIPPLE(mask), &gl->pixels.unpack);
    if (mask)
        ph_unpack_bits(&layout, mask + ph_image_row(&layout, 0, 0), 0, 32, 32,
                       gl->pixels.polygon_stipple);
}

void ph_get_polygon_stipple(ph_context *gl, GLubyte *mask)
{
    ph_image_layout layout;
    ph_image_lay_out(&layout, &PH_STIPPLE(mask), &gl->pixels.pack);
    const ph_converter packer = ph_packer(&layout, PH_COLOR_INDICES, NULL);
    for (int y = 0; mask && y < 32; y++) {
        uint32_t indices[32];
        for (int x = 0; x < 32; x++)
            indices[x] = gl->pixels.polygon_stipple[y] >> x;
        ph_pack_row(&packer, mask + ph_image_row(&layout, y, 0), 0, 32, indices);
    }
}
