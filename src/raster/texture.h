/* A complete texture as the sampler sees it. Immutable once drawn with, except that texels may be
 * overwritten after ph_pipeline_finish. */
#ifndef PH_RASTER_TEXTURE_H
#define PH_RASTER_TEXTURE_H

#include <GL/gl.h>
#include <stdint.h>

#include "platform/shared.h"

enum {
    PH_TEXTURE_UNITS = 8,
    PH_MAX_TEXTURE_SIZE = 8192,
    PH_MAX_3D_TEXTURE_SIZE = 512,
    PH_TEXEL_PADDING = 16, /* words past a level's last texel that must be readable */

    /* The fractions of a position among texels, and of a level of detail. */
    PH_TEXEL_BITS = 15,
    PH_TEXEL = 1 << PH_TEXEL_BITS,
    PH_LOD_BITS = 8,
    PH_LOD_ONE = 1 << PH_LOD_BITS
};

typedef struct {
    int size;          /* without the frame; 1 along an axis that the target lacks */
    int stride;        /* in texels */
    float scale;       /* from a coordinate to a position */
    float least, most; /* the positions that the wrap mode lets a filter reach */
} ph_level_axis;

/* A colour texel is red | green << 8 | blue << 16 | alpha << 24, with luminance and intensity
 * copied to each channel that they stand for, absent colour 0 and absent alpha 255. A depth texel
 * is its low 24 bits.
 *
 * Along each of the target's axes the image has a frame one texel wide, so that a filter's taps are
 * always neighbours. The frame is the border if there is one, and otherwise repeats the opposite
 * side. */
typedef struct {
    const uint32_t *texels; /* from the frame's corner */
    ph_level_axis axes[3];
} ph_level;

/* A choice of image is its index << PH_LOD_BITS | the fraction toward the next, with this bit if it
 * is to be read by the nearest texel. */
enum { PH_NEAREST_TEXEL = 1 << 16 };

/* How to get from a level of detail to a choice of image (OpenGL 1.5, sections 3.8.8 and 3.8.9). */
typedef struct {
    float width_squared, aspect_squared[3]; /* each axis's size over the width */
    int32_t least, most, magnified_up_to, last_level;
    int32_t magnified; /* the choice */
    int32_t minified_addend, minified_bits;
} ph_mipmap_rule;

typedef struct {
    ph_shared shared;
    GLenum target; /* GL_TEXTURE_1D, _2D, _3D, _CUBE_MAP or _RECTANGLE_ARB */
    GLenum format; /* the base internal format; of a depth texture, GL_DEPTH_TEXTURE_MODE */
    bool is_depth;
    GLenum compare_func; /* 0 if depth is not compared */
    int border;
    uint32_t border_texel; /* the border colour, in the form of a texel */
    GLenum wrap[3], min_filter, mag_filter;
    float min_lod, max_lod, lod_bias;
    int level_count; /* from the base level; 1 without a mipmap filter */

    bool shows_border_color;
    ph_mipmap_rule mipmap_rule;
    ph_level levels[]; /* [face * level_count + level], cube faces in the order of their enums */
} ph_texture;

static inline bool ph_lacks_alpha(const ph_texture *texture)
{
    return texture->format == GL_RGB || texture->format == GL_LUMINANCE;
}

/* Works out the rest, once the parameters and each image's texels and sizes are filled in. */
void ph_texture_prepare(ph_texture *texture, int dimensions, int image_count);

#endif
