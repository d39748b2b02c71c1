#include "raster/texture.h"

static bool reaches_border(GLenum wrap)
{
    return wrap == GL_CLAMP || wrap == GL_CLAMP_TO_BORDER;
}

/* How far past an image's edge a position may lie. Where the border colour stands in for a border,
 * the filter stops at the last texel's centre and that colour is mixed in afterwards. */
static int reach(GLenum wrap, int border)
{
    if (wrap == GL_REPEAT)
        return 0;
    if (!border || !reaches_border(wrap))
        return -PH_TEXEL / 2;
    return wrap == GL_CLAMP ? 0 : PH_TEXEL / 2;
}

static void prepare_level(const ph_texture *texture, ph_level *level)
{
    int stride = 1;
    for (int i = 0; i < 3; i++) {
        ph_level_axis *axis = &level->axes[i];
        const int end = axis->size * PH_TEXEL, past = reach(texture->wrap[i], texture->border);
        axis->stride = stride;
        axis->scale = (float)(texture->target == GL_TEXTURE_RECTANGLE_ARB ? PH_TEXEL : end);
        axis->least = (float)-past;
        axis->most = (float)(end + past);
        stride *= axis->size + 2;
    }
}

static int32_t fixed_lod(float lod)
{
    return (int32_t)(PH_LOD_ONE * (lod > 64 ? 64 : lod > -1 ? lod : -1));
}

static ph_mipmap_rule mipmap_rule_for(const ph_texture *texture)
{
    const GLenum filter = texture->min_filter;
    const bool blends_levels =
        filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
    const bool sharp_levels =
        filter == GL_NEAREST_MIPMAP_NEAREST || filter == GL_NEAREST_MIPMAP_LINEAR;
    const ph_level_axis *axes = texture->levels[0].axes;
    const float width = axes[0].scale / PH_TEXEL;
    ph_mipmap_rule rule = {
        .width_squared = width * width,
        .least = fixed_lod(texture->min_lod),
        .most = fixed_lod(texture->max_lod),
        .magnified_up_to = texture->mag_filter == GL_LINEAR && sharp_levels ? PH_LOD_ONE / 2 : 0,
        .last_level = (texture->level_count - 1) * PH_LOD_ONE,
        .magnified = texture->mag_filter == GL_NEAREST ? PH_NEAREST_TEXEL : 0,
        .minified_addend = (filter == GL_NEAREST || sharp_levels ? PH_NEAREST_TEXEL : 0) +
                           (blends_levels ? 0 : PH_LOD_ONE / 2 - 1),
        .minified_bits = blends_levels ? -1 : -PH_LOD_ONE,
    };
    for (int i = 0; i < 3; i++) {
        const float aspect = axes[i].scale / axes[0].scale;
        rule.aspect_squared[i] = aspect * aspect;
    }
    return rule;
}

void ph_texture_prepare(ph_texture *texture, int dimensions, int image_count)
{
    for (int i = 0; i < image_count; i++)
        prepare_level(texture, &texture->levels[i]);
    texture->mipmap_rule = mipmap_rule_for(texture);
    texture->shows_border_color = false;
    for (int i = 0; i < dimensions; i++)
        texture->shows_border_color |= !texture->border && reaches_border(texture->wrap[i]);
}
