/* Filtering a tap at a time, for textures with borders or depths. */
#include "raster/kernels/filter.h"
#include "raster/kernels/tests.h"
#include "raster/surface.h"

/* Moves an index off the frame, unless that is a border which the wrap mode uses. */
PH_INLINE vi wrap_index(const ph_texture *texture, vi index, int axis, int size, bool linear)
{
    const GLenum wrap = texture->wrap[axis];
    if (wrap == GL_REPEAT)
        return index + vi_where(vi_zero(index), size) -
               vi_where(vi_less(vi_splat(size), index), size);
    const int border =
        wrap == GL_CLAMP_TO_BORDER || (wrap == GL_CLAMP && linear) ? texture->border : 0;
    return vi_clamp(index, 1 - border, size + border);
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

PH_INLINE vcolor texel_color(const ph_texture *texture, const lookup *l, vi texel)
{
    return unpack(texture->is_depth ? depth_as_texel(texture, texel, l->reference) : texel);
}

PH_INLINE vcolor read_taps(const ph_texture *texture, const ph_level *level, const lookup *l,
                           int axes, bool linear)
{
    vi positions[3], places[3][2];
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const ph_level_axis *along = &level->axes[axis];
        positions[axis] = texel_position(along, l->coordinate[axis], linear);
        PH_UNROLLED
        for (int tap = 0; tap <= linear; tap++)
            places[axis][tap] =
                along->stride * wrap_index(texture, (positions[axis] >> PH_TEXEL_BITS) + tap, axis,
                                           along->size, linear);
    }
    vcolor texels[8];
    for (int tap = 0; tap < (linear ? 1 << axes : 1); tap++) {
        vi index = {0};
        PH_UNROLLED
        for (int axis = 0; axis < axes; axis++)
            index += places[axis][tap >> axis & 1];
        texels[tap] = texel_color(texture, l, load_words(level->texels, index));
    }
    return linear ? blend_texels(texels, positions, axes) : texels[0];
}

PH_INLINE vcolor filter(const ph_texture *texture, const ph_level *level, const lookup *l, int axes,
                        bool linear)
{
    vcolor color;
    if (has_plain_texels(texture)) {
        footprint at;
        locate(level, l->coordinate, axes, linear, &at);
        PH_KEEP_IN_MEMORY(at.offsets);
        color = read_texels(level, &at, axes, linear);
    } else {
        color = read_taps(texture, level, l, axes, linear);
    }
    if (!texture->shows_border_color)
        return color;
    return add_border_color(texture, level, l, axes, linear, color,
                            texel_color(texture, l, vi_splat((int32_t)texture->border_texel)));
}

void filter_any(const ph_texture *texture, const ph_level *level, const lookup *l, int axes,
                bool linear, vcolor *result)
{
    if (axes == 2)
        *result = linear ? filter(texture, level, l, 2, true) : filter(texture, level, l, 2, false);
    else if (axes == 1)
        *result = linear ? filter(texture, level, l, 1, true) : filter(texture, level, l, 1, false);
    else
        *result = linear ? filter(texture, level, l, 3, true) : filter(texture, level, l, 3, false);
}
