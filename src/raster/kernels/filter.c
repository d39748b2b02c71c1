/* Filtering at a texture's edges, and of textures with borders or depths. */
#include "raster/kernels/filter.h"
#include "raster/kernels/tests.h"
#include "raster/surface.h"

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
PH_INLINE vi depth_as_texel(const ph_texture *texture, vi depth, vi reference)
{
    depth &= PH_DEPTH_MAX; /* stencil may lie above it */
    const vu level =
        (vu)(texture->compare_func
                 ? vi_where(compare(comparison_for(texture->compare_func), reference, depth), 255)
                 : vi_round(vf_from(depth) * (255.0F / PH_DEPTH_MAX)));
    return (vi)(texture->format == GL_ALPHA       ? level << 24
                : texture->format == GL_INTENSITY ? level * 0x01010101
                                                  : level * 0x010101 | 0xFF000000);
}

PH_INLINE vcolor texel_color(const ph_texture *texture, const lookup *l, vi texel, vmask outside)
{
    texel = vi_select(outside, vi_splat((int32_t)texture->border_texel), texel);
    return unpack(PH_UNLIKELY(texture->is_depth) ? depth_as_texel(texture, texel, l->reference)
                                                 : texel);
}

PH_INLINE vcolor filter(const ph_texture *texture, int index, const lookup *l, int axes,
                        bool linear)
{
    const image from = image_of(texture, index, axes);
    texel_place places[3][2];
    vi positions[3];
    int stride = 1;
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        positions[axis] = texel_position(&from, l, axis, linear);
        PH_UNROLLED
        for (int tap = 0; tap <= linear; tap++) {
            places[axis][tap] = place_texel(texture, (positions[axis] >> TEXEL_BITS) + tap, axis,
                                            from.size[axis], linear);
            places[axis][tap].index *= stride;
        }
        stride *= from.size[axis] + 2 * texture->border;
    }

    const texel_place *columns = places[0];
    const bool in_pairs =
        linear && !(l->lanes & ~mask_bits(vi_equal(columns[0].index + 1, columns[1].index)));
    const int rows = linear ? 1 << (axes - 1) : 1;
    vcolor texels[8];
    PH_UNROLLED
    for (int row = 0; row < rows; row++) {
        texel_place start = {0};
        PH_UNROLLED
        for (int axis = 1; axis < axes; axis++) {
            start.index += places[axis][row >> (axis - 1) & 1].index;
            start.outside |= places[axis][row >> (axis - 1) & 1].outside;
        }
        const lane_offsets offsets = offsets_from((start.index + columns[0].index) << 2);
        const vpair pair = load_pairs(from.texels, offsets.lane);
        texels[2 * row] = texel_color(texture, l, pair.first, start.outside | columns[0].outside);
        if (linear)
            texels[2 * row + 1] = texel_color(
                texture, l,
                in_pairs ? pair.second : load_words(from.texels, start.index + columns[1].index),
                start.outside | columns[1].outside);
    }
    return linear ? blend_texels(texels, positions, axes) : texels[0];
}

void filter_anywhere(const ph_texture *texture, int index, const lookup *l, int axes, bool linear,
                     vcolor *result)
{
    if (axes == 2)
        *result = linear ? filter(texture, index, l, 2, true) : filter(texture, index, l, 2, false);
    else if (axes == 1)
        *result = linear ? filter(texture, index, l, 1, true) : filter(texture, index, l, 1, false);
    else
        *result = linear ? filter(texture, index, l, 3, true) : filter(texture, index, l, 3, false);
}
