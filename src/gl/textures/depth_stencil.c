#include "gl/textures/depth_stencil.h"

#include <string.h>

#include "raster/visual.h"

enum { WORD_BYTES = 4 };

ph_image ph_as_plain_image(ph_image image)
{
    if (ph_is_depth_stencil(&image)) {
        image.format = GL_DEPTH_COMPONENT;
        image.type = GL_UNSIGNED_INT;
    }
    return image;
}

static uint32_t in_order(const ph_image_layout *layout, uint32_t word)
{
    return layout->swap_bytes ? __builtin_bswap32(word) : word;
}

void ph_unpack_depth_stencil(const ph_image_layout *layout, const ph_transfer *transfer,
                             const uint8_t *row, int count, uint32_t *texels)
{
    for (int x = 0; x < count; x++) {
        uint32_t word;
        memcpy(&word, row + (layout->skip_pixels + x) * WORD_BYTES, WORD_BYTES);
        word = in_order(layout, word);
        uint32_t depth = word >> PH_STENCIL_BITS, stencil = word & 255;
        ph_transfer_words(transfer, PH_DEPTHS, PH_DEPTHS, 1, &depth);
        ph_transfer_words(transfer, PH_STENCIL_INDICES, PH_STENCIL_INDICES, 1, &stencil);
        texels[x] = depth | stencil << PH_DEPTH_BITS;
    }
}

void ph_pack_depth_stencil(const ph_image_layout *layout, uint8_t *row, int count,
                           const uint32_t *texels)
{
    for (int x = 0; x < count; x++) {
        const uint32_t word =
            in_order(layout, texels[x] << PH_STENCIL_BITS | texels[x] >> PH_DEPTH_BITS);
        memcpy(row + (layout->skip_pixels + x) * WORD_BYTES, &word, WORD_BYTES);
    }
}
