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
    PH_MAX_PIXEL_MAP = 65536,
    PH_GREATEST_DEPTH = 0xFFFFFF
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

static inline float ph_pixel_map_at(const ph_pixel_map *map, uint32_t index)
{
    return map->values ? map->values[index] : 0;
}

/* Clamps to [0, 1]; a NaN becomes 0. */
static inline double ph_saturate(double value)
{
    const double positive = value > 0 ? value : 0;
    return positive < 1 ? positive : 1;
}

/* The nearest of the steps from 0 to `greatest`. */
static inline uint32_t ph_quantize(double value, uint32_t greatest)
{
    return (uint32_t)(ph_saturate(value) * greatest + 0.5);
}

static inline uint32_t ph_color_word(double red, double green, double blue, double alpha)
{
    return ph_quantize(red, 255) | ph_quantize(green, 255) << 8 | ph_quantize(blue, 255) << 16 |
           ph_quantize(alpha, 255) << 24;
}

/* The low 32 bits of an index's whole part; 0 if it is not finite. */
uint32_t ph_index_bits(double index);

/* False if going from one content to the other leaves every value as it was. The only change of
 * content is from PH_COLOR_INDICES to PH_COLORS. */
bool ph_transfer_is_on(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to);
void ph_transfer_apply(const ph_transfer *transfer, ph_pixel_content from, ph_pixel_content to,
                       int count, ph_group *groups);

#endif
