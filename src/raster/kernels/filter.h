/* Reads and filters one image of a texture (OpenGL 1.5, sections 3.8.7, 3.8.8 and 3.8.14). Every
 * lane's address is kept inside the image's frame, whatever its coordinates are. */
#ifndef PH_RASTER_KERNELS_FILTER_H
#define PH_RASTER_KERNELS_FILTER_H

#include "raster/kernels/color.h"
#include "raster/plan.h"
#include "simd/records.h"

typedef struct {
    vf coordinate[3]; /* already repeated or mirrored, but not clamped */
    vi reference;     /* the depth to compare with */
} lookup;

#define filter_any PH_PER_ISA(ph_filter_any)

/* The whole of filtering, for one vector of any texture. */
void filter_any(const ph_texture *texture, const ph_level *level, const lookup *l, int axes,
                bool linear, vcolor *result);

/* True if filtering is `locate`, `read_texels` and perhaps `add_border_color`. */
PH_INLINE bool has_plain_texels(const ph_texture *texture)
{
    return !texture->border && !texture->is_depth && ph_use_fast_paths;
}

/* From the frame's corner; for a linear filter, from the centre of the texel there. */
PH_INLINE vi texel_position(const ph_level_axis *axis, vf coordinate, bool linear)
{
    return vi_round(vf_clamp(coordinate * axis->scale, axis->least, axis->most)) +
           (linear ? PH_TEXEL / 2 : PH_TEXEL);
}

/* Among a filter's taps, the first axis changes fastest. */
PH_INLINE int tap_count(int axes, bool linear)
{
    return linear ? 1 << axes : 1;
}

/* Addresses are worked out for a whole batch before any is read, so that reading never waits. */
typedef struct {
    vi offsets; /* of each lane's first texel, in bytes */
    vi positions[3];
} footprint;

PH_INLINE void locate(const ph_level *level, const vf *coordinates, int axes, bool linear,
                      footprint *found)
{
    vi index = {0};
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const vi position = texel_position(&level->axes[axis], coordinates[axis], linear);
        if (linear)
            found->positions[axis] = position;
        index += (position >> PH_TEXEL_BITS) * (axis == 0 ? 1 : level->axes[axis].stride);
    }
    found->offsets = index << 2;
}

PH_INLINE void read_words(const ph_level *level, const footprint *at, int axes, bool linear,
                          vi *words)
{
    const uint32_t *offsets = (const uint32_t *)&at->offsets;
    if (!linear) {
        words[0] = load_pairs(level->texels, offsets).first;
        return;
    }
    const int rows = axes > 1 ? 2 : 1, slices = axes > 2 ? 2 : 1;
    PH_UNROLLED
    for (int slice = 0; slice < slices; slice++) {
        const uint32_t *first = level->texels + (slice ? level->axes[2].stride : 0);
        vpair pairs[2];
        load_pairs_from((const void *[]){first, first + level->axes[1].stride}, rows, offsets,
                        pairs);
        PH_UNROLLED
        for (int row = 0; row < rows; row++) {
            words[4 * slice + 2 * row] = pairs[row].first;
            words[4 * slice + 2 * row + 1] = pairs[row].second;
        }
    }
}

PH_INLINE vcolor blend_words(const vi *words, const vi *positions, int axes, bool linear)
{
    vcolor texels[8];
    PH_UNROLLED
    for (int tap = 0; tap < tap_count(axes, linear); tap++)
        texels[tap] = unpack(words[tap]);
    if (!linear)
        return texels[0];
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const vs fraction = vs_repeat_low(positions[axis] & (PH_TEXEL - 1));
        PH_UNROLLED
        for (int i = 0; i < 1 << (axes - 1 - axis); i++)
            texels[i] = lerp(texels[2 * i], texels[2 * i + 1], fraction);
    }
    return texels[0];
}

PH_INLINE vcolor read_texels(const ph_level *level, const footprint *at, int axes, bool linear)
{
    vi words[8];
    read_words(level, at, axes, linear, words);
    return blend_words(words, at->positions, axes, linear);
}

/* The share of a filter's weight, out of 2^15, that falls on the image along one axis. */
PH_INLINE vi share_inside(const ph_level_axis *axis, vf coordinate, GLenum wrap, bool linear)
{
    const int end = axis->size * PH_TEXEL;
    const float past = wrap == GL_CLAMP ? 0 : PH_TEXEL / 2;
    const vi position = vi_round(vf_clamp(coordinate * axis->scale, -past, (float)end + past));
    return linear ? vi_min(vi_min(position, end - position) + PH_TEXEL / 2, vi_splat(PH_TEXEL - 1))
                  : vi_where(vu_less((vu)position, (vu)vi_splat(end)), PH_TEXEL - 1);
}

/* `color` was filtered as if clamped to the edge. */
PH_INLINE vcolor add_border_color(const ph_texture *texture, const ph_level *level, const lookup *l,
                                  int axes, bool linear, vcolor color, vcolor border)
{
    vs inside = (vs)vi_splat(PH_TEXEL - 1);
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const GLenum wrap = texture->wrap[axis];
        if (wrap == GL_CLAMP_TO_BORDER || (wrap == GL_CLAMP && linear))
            inside = vs_multiply_fraction(
                inside, (vs)share_inside(&level->axes[axis], l->coordinate[axis], wrap, linear));
    }
    return lerp(border, color, vs_repeat_low((vi)inside));
}

#endif
