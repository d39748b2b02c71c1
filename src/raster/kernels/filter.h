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
void filter_anywhere(const ph_texture *texture, int index, const lookup *l, int axes, bool linear,
                     vcolor *result);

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

/* The usual case is a colour image with no border, in which no lane touches an edge. Its addresses
 * are worked out for a whole batch before any is read, so that reading never waits for them. */
typedef struct {
    vi offsets; /* of each lane's first texel, in bytes */
    vi positions[3];
} footprint;

/* False if a lane touches an edge. */
PH_INLINE bool find_interior(const image *from, const lookup *l, int axes, bool linear,
                             footprint *found)
{
    vi index = {0};
    vmask interior = mask_from_bits(ALL_LANES);
    PH_UNROLLED
    for (int axis = axes - 1; axis >= 0; axis--) {
        const vi position = texel_position(from, l, axis, linear), texel = position >> TEXEL_BITS;
        if (linear)
            found->positions[axis] = position;
        interior &= vu_less((vu)texel, (vu)vi_splat(from->size[axis] - linear));
        index = axis == axes - 1 ? texel : (vi)((vu)index * from->size[axis] + (vu)texel);
    }
    found->offsets = vi_select(interior, index, vi_splat(0)) << 2;
    return !(l->lanes & ~mask_bits(interior));
}

PH_INLINE vcolor read_interior(const uint32_t *texels, const int size[3], const footprint *at,
                               int axes, bool linear)
{
    const uint32_t *offsets = (const uint32_t *)&at->offsets;
    if (!linear)
        return unpack(load_pairs(texels, offsets).first);
    const int rows = axes > 1 ? 2 : 1, slices = axes > 2 ? 2 : 1;
    vcolor corners[8];
    PH_UNROLLED
    for (int slice = 0; slice < slices; slice++) {
        const uint32_t *first = texels + (slice ? (ptrdiff_t)size[0] * size[1] : 0);
        vpair pairs[2];
        load_pairs_from((const void *[]){first, first + size[0]}, rows, offsets, pairs);
        PH_UNROLLED
        for (int row = 0; row < rows; row++) {
            corners[4 * slice + 2 * row] = unpack(pairs[row].first);
            corners[4 * slice + 2 * row + 1] = unpack(pairs[row].second);
        }
    }
    return blend_texels(corners, at->positions, axes);
}

#endif
