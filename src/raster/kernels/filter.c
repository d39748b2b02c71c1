/* Filtering one vector by itself, as textures with borders or depths need. */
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
    const int32_t channels = texture->format == GL_ALPHA ? (int32_t)0xFF000000 : -1;
    const int32_t ones = texture->format == GL_LUMINANCE ? (int32_t)0xFF000000 : 0;
    if (texture->compare_func)
        return vi_where(compare(comparison_for(texture->compare_func), reference, depth),
                        channels) |
               ones;
    return ((vi)((vu)vi_round(vf_from(depth) * (255.0F / PH_DEPTH_MAX)) * 0x01010101) & channels) |
           ones;
}

/* Ignores the frame unless it is a border. */
PH_INLINE void read_taps(const ph_texture *texture, const ph_level *level, const lookup *l,
                         int axes, bool linear, vi *words)
{
    vi places[3][2];
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const ph_level_axis *along = &level->axes[axis];
        const vi first = texel_position(along, l->coordinate[axis], linear) >> PH_TEXEL_BITS;
        PH_UNROLLED
        for (int tap = 0; tap <= linear; tap++)
            places[axis][tap] =
                along->stride * wrap_index(texture, first + tap, axis, along->size, linear);
    }
    for (int tap = 0; tap < tap_count(axes, linear); tap++) {
        vi index = {0};
        PH_UNROLLED
        for (int axis = 0; axis < axes; axis++)
            index += places[axis][tap >> axis & 1];
        words[tap] = load_words(level->texels, index);
    }
}

PH_INLINE vcolor filter(const ph_texture *texture, const ph_level *level, const lookup *l, int axes,
                        bool linear)
{
    footprint at;
    vi words[8], border = vi_splat((int32_t)texture->border_texel);
    locate(level, l->coordinate, axes, linear, &at);
    PH_KEEP_IN_MEMORY(at.offsets);
    if (texture->border || !ph_use_fast_paths)
        read_taps(texture, level, l, axes, linear, words);
    else
        read_words(level, &at, axes, linear, words);
    if (texture->is_depth) {
        PH_UNROLLED
        for (int tap = 0; tap < tap_count(axes, linear); tap++)
            words[tap] = depth_as_texel(texture, words[tap], l->reference);
        border = depth_as_texel(texture, border, l->reference);
    }
    const vcolor color = blend_words(words, at.positions, axes, linear);
    return texture->shows_border_color
               ? add_border_color(texture, level, l, axes, linear, color, unpack(border))
               : color;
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
