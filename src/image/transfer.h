/* Scale, bias, shift and look-up of pixels in transit: OpenGL 1.5, section 3.6.5. */
#ifndef PH_IMAGE_TRANSFER_H
#define PH_IMAGE_TRANSFER_H

#include "image/format.h"

/* In the order of their enums, from GL_PIXEL_MAP_I_TO_I. */
enum {
    PH_MAP_I_TO_I,
    PH_MAP_S_TO_S,
    PH_MAP_I_TO_COLOR,                             /* + ph_channel */
    PH_MAP_COLOR_TO_COLOR = PH_MAP_I_TO_COLOR + 4, /* + ph_channel */
    PH_PIXEL_MAPS = PH_MAP_COLOR_TO_COLOR + 4,
    PH_MAX_PIXEL_MAP = 65536
};

typedef struct {
    int size;
    float *values; /* NULL for the initial single zero */
} ph_pixel_map;

typedef struct {
    bool map_color, map_stencil;
    int index_shift, index_offset;
    float scale[4], bias[4], depth_scale, depth_bias;
    ph_pixel_map maps[PH_PIXEL_MAPS];
} ph_transfer;

/* A colour, or a depth or an index in its first member. A double holds any element exactly. */
typedef double ph_group[4];

static inline float ph_pixel_map_at(const ph_pixel_map *map, int index)
{
    return map->values ? map->values[index] : 0;
}

/* The low 32 bits of an index's whole part; 0 if it is not finite. */
uint32_t ph_index_bits(double index);

/* False if going from one content to the other leaves every value as it was. The only change of
 * content is from PH_COLOR_INDICES to PH_COLORS. */
bool ph_transfer_is_on(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to);
/* Colours and depths come out clamped to [0, 1]. */
void ph_transfer_apply(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to,
                       int count, ph_group *groups);

#endif
