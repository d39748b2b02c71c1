/* Reads and filters one image of a texture (OpenGL 1.5, sections 3.8.7, 3.8.8 and 3.8.14). Every
 * lane's address is kept inside the image, whatever its coordinates are. */
#ifndef PH_RASTER_KERNELS_FILTER_H
#define PH_RASTER_KERNELS_FILTER_H

#include "raster/kernels/color.h"
#include "raster/texture.h"
#include "simd/records.h"

enum { TEXEL_BITS = 15, TEXEL = 1 << TEXEL_BITS };

typedef struct {
    vf coordinate[3]; /* from 0 to 1, or from -1 to 2 under GL_CLAMP_TO_BORDER */
    vi reference;     /* the depth to compare with */
    unsigned lanes;   /* that matter */
} lookup;

/* A level, ready to read. */
typedef struct {
    const uint32_t *texels;
    int size[3];
    float scale[3]; /* from a coordinate to texels, with TEXEL_BITS of fraction */
} image;

#define filter_anywhere PH_PER_ISA(ph_filter_anywhere)

/* Handles every wrap mode, borders and depth. */
void filter_anywhere(const ph_texture *texture, const image *from, const lookup *l, int axes,
                     bool linear, vcolor *result);

PH_INLINE image image_of(const ph_texture *texture, int index, int axes)
{
    const ph_level *level = &texture->levels[index];
    image result = {.texels = level->texels};
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        result.size[axis] = level->size[axis];
        result.scale[axis] =
            (float)(texture->target == GL_TEXTURE_RECTANGLE_ARB ? TEXEL
                                                                : level->size[axis] * TEXEL);
    }
    return result;
}

/* For a linear filter, from the centre of the first texel. */
PH_INLINE vi texel_position(const image *from, const lookup *l, int axis, bool linear)
{
    return vi_round(l->coordinate[axis] * from->scale[axis]) - (linear ? TEXEL / 2 : 0);
}

/* Blends 2^axes texels, in which the first axis changes fastest. */
PH_INLINE vcolor blend_texels(vcolor *texels, const vi *positions, int axes)
{
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const vs fraction = vs_repeat_low(positions[axis] & (TEXEL - 1));
        PH_UNROLLED
        for (int i = 0; i < 1 << (axes - 1 - axis); i++)
            texels[i] = lerp(texels[2 * i], texels[2 * i + 1], fraction);
    }
    return texels[0];
}

/* The usual case, a colour image with no border in which no lane touches an edge; false if one
 * does. Neighbours in a row are read together. */
PH_INLINE bool filter_interior(const image *from, const lookup *l, int axes, bool linear,
                               vcolor *result)
{
    vi positions[3], index = {0};
    vmask interior = mask_from_bits(ALL_LANES);
    PH_UNROLLED
    for (int axis = axes - 1; axis >= 0; axis--) {
        positions[axis] = texel_position(from, l, axis, linear);
        const vi texel = positions[axis] >> TEXEL_BITS;
        interior &= vu_less((vu)texel, (vu)vi_splat(from->size[axis] - linear));
        index = axis == axes - 1 ? texel : (vi)((vu)index * from->size[axis] + (vu)texel);
    }
    if (PH_UNLIKELY(l->lanes & ~mask_bits(interior)))
        return false;
    index = vi_select(interior, index, vi_splat(0));
    if (!linear) {
        *result = unpack(load_words(from->texels, index));
        return true;
    }
    const lane_offsets offsets = offsets_from(index << 2);
    vcolor texels[8];
    PH_UNROLLED
    for (int row = 0; row < 1 << (axes - 1); row++) {
        const ptrdiff_t rows_on = (row & 1) + (row & 2 ? from->size[1] : 0);
        const vpair pair = load_pairs(from->texels + rows_on * from->size[0], offsets.lane);
        texels[2 * row] = unpack(pair.first);
        texels[2 * row + 1] = unpack(pair.second);
    }
    *result = blend_texels(texels, positions, axes);
    return true;
}

#endif
