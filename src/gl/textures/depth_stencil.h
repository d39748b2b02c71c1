/* The textures of GL_EXT_packed_depth_stencil, which programs use without asking for it. They are
 * depth textures whose texels keep a stencil index above the depth. Its formats are not known to
 * glDrawPixels and glReadPixels, so the extension is not advertised. */
#ifndef PH_GL_TEXTURES_DEPTH_STENCIL_H
#define PH_GL_TEXTURES_DEPTH_STENCIL_H

#include "image/rows.h"

enum {
    PH_DEPTH_STENCIL = 0x84F9,
    PH_UNSIGNED_INT_24_8 = 0x84FA,
    PH_DEPTH24_STENCIL8 = 0x88F0,
    PH_TEXTURE_STENCIL_SIZE = 0x88F1
};

static inline bool ph_has_stencil(GLenum internal_format)
{
    return internal_format == PH_DEPTH_STENCIL || internal_format == PH_DEPTH24_STENCIL8;
}

static inline bool ph_is_depth_stencil(const ph_image *image)
{
    return image->format == PH_DEPTH_STENCIL && image->type == PH_UNSIGNED_INT_24_8;
}

/* An image of depth and stencil lies in memory as one of 32-bit depths. Others stay as they are. */
ph_image ph_as_plain_image(ph_image image);

/* Each takes the layout of the plain image. */
void ph_unpack_depth_stencil(const ph_image_layout *layout, const ph_transfer *transfer,
                             const uint8_t *row, int count, uint32_t *texels);
void ph_pack_depth_stencil(const ph_image_layout *layout, uint8_t *row, int count,
                           const uint32_t *texels);

#endif
