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
    PH_TEXEL_PADDING = 16 /* words past a level's last texel that must be readable */
};

/* A colour texel is red | green << 8 | blue << 16 | alpha << 24, with luminance and intensity
 * copied to each channel that they stand for, absent colour 0 and absent alpha 255. A depth texel
 * is its low 24 bits. Rows and slices are packed, and include the border. */
typedef struct {
    const uint32_t *texels;
    int size[3]; /* without the border; 1 along an axis that the target lacks */
} ph_level;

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
    int level_count;   /* from the base level; 1 without a mipmap filter */
    ph_level levels[]; /* [face * level_count + level], cube faces in the order of their enums */
} ph_texture;

#endif
