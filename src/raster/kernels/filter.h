/* Reads and filters one level of a texture (OpenGL 1.5, sections 3.8.7, 3.8.8 and 3.8.14). Every
 * lane's address is kept inside the level, whatever its coordinates are. */
#ifndef PH_RASTER_KERNELS_FILTER_H
#define PH_RASTER_KERNELS_FILTER_H

#include "raster/kernels/color.h"
#include "raster/kernels/tests.h"
#include "raster/surface.h"
#include "simd/records.h"

enum { TEXEL_BITS = 15, TEXEL = 1 << TEXEL_BITS };

typedef struct {
    const ph_texture *texture;
    vf coordinate[3]; /* from 0 to 1, or from -1 to 2 under GL_CLAMP_TO_BORDER */
    vi reference;     /* the depth to compare with */
} lookup;

/* A rectangle's coordinates count texels, so `extent` is its size rather than 1. */
PH_INLINE vf wrap_coordinate(vf value, GLenum wrap, float extent)
{
    if (wrap == GL_REPEAT) {
        value -= vf_floor(value);
    } else if (wrap == GL_MIRRORED_REPEAT) {
        value = 1 - vf_abs(value - 2 * vf_floor(0.5F * value) - 1);
    } else if (wrap == GL_CLAMP_TO_BORDER) {
        return vf_clamp(value, -extent, 2 * extent);
    }
    return vf_clamp(value, 0, extent);
}

/* In texels with TEXEL_BITS of fraction; for a linear filter, from the centre of the first. */
PH_INLINE vi texel_position(const lookup *l, const ph_level *level, int axis, bool linear)
{
    const int scale = l->texture->target == GL_TEXTURE_RECTANGLE_ARB ? 1 : level->size[axis];
    return vi_round(l->coordinate[axis] * (float)(scale * TEXEL)) - (linear ? TEXEL / 2 : 0);
}

PH_INLINE vs texel_fraction(vi position)
{
    return vs_repeat_low(position & (TEXEL - 1));
}

/* Where a texel is stored along an axis, and the lanes that get the border colour instead. */
typedef struct {
    vi index;
    vmask outside;
} texel_place;

PH_INLINE texel_place place_texel(const ph_texture *texture, vi index, int axis, int size,
                                  bool linear)
{
    const GLenum wrap = texture->wrap[axis];
    const int border = texture->border;
    vmask outside = mask_from_bits(0);
    if (wrap == GL_REPEAT) {
        index +=
            vi_where(vi_negative(index), size) - vi_where(vi_less(vi_splat(size - 1), index), size);
    } else if (wrap == GL_CLAMP_TO_BORDER || (wrap == GL_CLAMP && linear)) {
        if (!border)
            outside = ~vu_less((vu)index, (vu)vi_splat(size));
        index = vi_clamp(index, -border, size - 1 + border);
    } else {
        index = vi_clamp(index, 0, size - 1);
    }
    return (texel_place){index + border, outside};
}

/* Each depth is compared before any filtering. */
PH_INLINE vi depth_as_texel(const lookup *l, vi depth)
{
    const ph_texture *texture = l->texture;
    const vu level = (vu)(texture->compare_func
                              ? vi_where(compare(texture->compare_func, l->reference, depth), 255)
                              : vi_round(vf_from(depth) * (255.0F / PH_DEPTH_MAX)));
    return (vi)(texture->format == GL_ALPHA       ? level << 24
                : texture->format == GL_INTENSITY ? level * 0x01010101
                                                  : level * 0x010101 | 0xFF000000);
}

PH_INLINE vcolor filter_anywhere(const lookup *l, const ph_level *level, int axes, bool linear)
{
    const ph_texture *texture = l->texture;
    const int taps = linear ? 2 : 1;
    texel_place places[3][2];
    vs fractions[3];
    int stride = 1;
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const vi position = texel_position(l, level, axis, linear);
        fractions[axis] = texel_fraction(position);
        PH_UNROLLED
        for (int tap = 0; tap < taps; tap++) {
            places[axis][tap] = place_texel(texture, (position >> TEXEL_BITS) + tap, axis,
                                            level->size[axis], linear);
            places[axis][tap].index *= stride;
        }
        stride *= level->size[axis] + 2 * texture->border;
    }

    vcolor texels[8];
    const int count = linear ? 1 << axes : 1;
    for (int corner = 0; corner < count; corner++) {
        texel_place sum = places[0][corner & 1];
        PH_UNROLLED
        for (int axis = 1; axis < axes; axis++) {
            sum.index += places[axis][corner >> axis & 1].index;
            sum.outside |= places[axis][corner >> axis & 1].outside;
        }
        const vi texel = vi_select(sum.outside, vi_splat((int32_t)texture->border_texel),
                                   load_words(level->texels, sum.index));
        texels[corner] = unpack(texture->is_depth ? depth_as_texel(l, texel) : texel);
    }
    PH_UNROLLED
    for (int axis = 0; linear && axis < axes; axis++) {
        PH_UNROLLED
        for (int i = 0; i < count >> (axis + 1); i++)
            texels[i] = lerp(texels[2 * i], texels[2 * i + 1], fractions[axis]);
    }
    return texels[0];
}

/* The usual bilinear case: no lane touches an edge, so neighbours are read together. */
PH_INLINE bool filter_interior(const lookup *l, const ph_level *level, unsigned lanes,
                               vcolor *result)
{
    const vi u = texel_position(l, level, 0, true), v = texel_position(l, level, 1, true);
    const vi column = u >> TEXEL_BITS, row = v >> TEXEL_BITS;
    const int width = level->size[0];
    const vmask interior = vu_less((vu)column, (vu)vi_splat(width - 1)) &
                           vu_less((vu)row, (vu)vi_splat(level->size[1] - 1));
    if (lanes & ~mask_bits(interior))
        return false;
    const lane_offsets offsets =
        offsets_from(vi_select(interior, row * width + column, vi_splat(0)) << 2);
    const vpair below = load_pairs(level->texels, offsets.lane);
    const vpair above = load_pairs(level->texels + width, offsets.lane);
    const vs across = texel_fraction(u);
    *result = lerp(lerp(unpack(below.first), unpack(below.second), across),
                   lerp(unpack(above.first), unpack(above.second), across), texel_fraction(v));
    return true;
}

#endif
