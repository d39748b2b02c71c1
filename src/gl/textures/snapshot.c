/* What drawing sees of texturing: complete textures (OpenGL 1.5, section 3.8.10) on their units. */
#include <stdlib.h>
#include <string.h>

#include "gl/textures/internal_format.h"
#include "gl/textures/object.h"
#include "gl/values.h"

/* The numbers 1 to 4 are other names for base formats. */
static GLenum format_of(const ph_image_shape *shape)
{
    return shape->internal_format <= 4 ? shape->base_format : shape->internal_format;
}

static const char *find_mismatch(const ph_texture_image *image, const ph_image_shape *expected,
                                 bool is_mipmap)
{
    if (!image)
        return is_mipmap ? "its minifying filter needs mipmaps that it lacks"
                         : "a face of the cube map has no image";
    if (memcmp(image->shape.size, expected->size, sizeof expected->size) != 0)
        return is_mipmap ? "a mipmap is not half the size of the level before it"
                         : "the faces of the cube map differ in size";
    if (format_of(&image->shape) != format_of(expected))
        return "its images differ in internal format";
    return image->shape.border != expected->border ? "its images differ in border" : NULL;
}

/* Why the texture is incomplete; or NULL, and the number of levels that are sampled. */
static const char *find_flaw(const ph_texture_object *object, int *level_count)
{
    const ph_texture_parameters *parameters = &object->parameters;
    const bool mipmapped =
        parameters->min_filter != GL_NEAREST && parameters->min_filter != GL_LINEAR;
    const ph_texture_image *base = ph_image_at(object, 0, parameters->base_level);
    if (!base || ph_is_empty_shape(&base->shape))
        return "it has no image at its base level";
    if (mipmapped && parameters->base_level > parameters->max_level)
        return "its base level is above its maximum level";

    ph_image_shape shape = base->shape;
    int level = parameters->base_level;
    do {
        for (int face = 0; face < ph_targets[object->target].faces; face++) {
            const char *flaw = find_mismatch(ph_image_at(object, face, level), &shape,
                                             level > parameters->base_level);
            if (flaw)
                return flaw;
        }
        level++;
    } while (mipmapped && level <= parameters->max_level && ph_halve_shape(&shape));
    *level_count = level - parameters->base_level;
    return NULL;
}

static void destroy_snapshot(ph_shared *shared)
{
    ph_texture *texture = (ph_texture *)shared;
    const int faces = texture->target == GL_TEXTURE_CUBE_MAP ? PH_CUBE_FACES : 1;
    for (int i = 0; i < faces * texture->level_count; i++)
        ph_release((ph_shared *)((const char *)texture->levels[i].texels -
                                 offsetof(ph_texture_image, texels)));
    free(texture);
}

static void describe_sampling(ph_texture *texture, const ph_texture_parameters *parameters,
                              const ph_image_shape *base, bool clamps_to_edge)
{
    texture->is_depth = base->base_format == GL_DEPTH_COMPONENT;
    texture->format = texture->is_depth ? parameters->depth_mode : base->base_format;
    if (texture->is_depth && parameters->compare_mode == GL_COMPARE_R_TO_TEXTURE)
        texture->compare_func = parameters->compare_func;
    texture->border = base->border;
    texture->border_texel = texture->is_depth
                                ? ph_quantize(parameters->border_color[0], PH_DEPTH_MAX)
                                : ph_pack_color(parameters->border_color);
    ph_words_to_texels(base->base_format, 1, &texture->border_texel);
    for (int axis = 0; axis < 3; axis++) {
        const GLenum wrap = parameters->wrap[axis];
        texture->wrap[axis] =
            wrap == GL_CLAMP && clamps_to_edge && !base->border ? GL_CLAMP_TO_EDGE : wrap;
    }
    texture->min_filter = parameters->min_filter;
    texture->mag_filter = parameters->mag_filter;
    texture->min_lod = parameters->min_lod;
    texture->max_lod = parameters->max_lod;
    texture->lod_bias = parameters->lod_bias;
}

/* NULL if the texture is incomplete, or when out of memory. */
static ph_texture *take_snapshot(ph_context *gl, const ph_texture_object *object)
{
    const ph_target_facts *facts = &ph_targets[object->target];
    const int base = object->parameters.base_level;
    int level_count = 0;
    if (find_flaw(object, &level_count))
        return NULL;
    ph_texture *texture =
        calloc(1, sizeof *texture + sizeof(ph_level) * facts->faces * level_count);
    if (!texture) {
        ph_out_of_memory(gl, "drawing with the texture");
        return NULL;
    }
    ph_shared_init(&texture->shared, destroy_snapshot);
    texture->target = facts->name;
    texture->level_count = level_count;
    describe_sampling(texture, &object->parameters, &ph_image_at(object, 0, base)->shape,
                      gl->textures.clamps_to_edge);
    for (int i = 0; i < facts->faces * level_count; i++) {
        ph_texture_image *image = ph_image_at(object, i / level_count, base + i % level_count);
        ph_retain(&image->shared);
        texture->levels[i].texels = image->texels;
        for (int axis = 0; axis < 3; axis++)
            texture->levels[i].axes[axis].size = image->shape.size[axis];
    }
    ph_texture_prepare(texture, facts->dimensions, facts->faces * level_count);
    return texture;
}

void ph_drop_snapshot(ph_texture_object *object)
{
    ph_release((ph_shared *)object->snapshot);
    object->snapshot = NULL;
}

/* False if the unit is disabled. The object is NULL if it is a default one that was never used. */
static bool find_enabled(const ph_context *gl, int unit, ph_texture_object **object)
{
    const ph_unit_state *state = &gl->textures.units[unit];
    for (int target = PH_TEXTURE_TARGETS - 1; target >= 0; target--) {
        if (state->enabled[target]) {
            *object = state->bound[target] ? state->bound[target] : gl->textures.defaults[target];
            return !gl->visual.indexed;
        }
    }
    return false;
}

const char *ph_textures_why_incomplete(const ph_context *gl, int unit)
{
    ph_texture_object *object;
    int level_count;
    if (!find_enabled(gl, unit, &object))
        return NULL;
    if (!object)
        return "it has no image";
    PH_HOLD_TEXTURE(object);
    return find_flaw(object, &level_count);
}

static void update_drawn(ph_context *gl, int unit)
{
    ph_texture **drawn = &gl->textures.units[unit].drawn;
    ph_texture *previous = *drawn;
    ph_texture_object *object;
    *drawn = NULL;
    if (find_enabled(gl, unit, &object) && object) {
        PH_HOLD_TEXTURE(object);
        if (!object->snapshot)
            object->snapshot = take_snapshot(gl, object);
        *drawn = object->snapshot;
        if (*drawn == previous)
            return;
        if (*drawn)
            ph_retain(&(*drawn)->shared);
    }
    ph_release((ph_shared *)previous);
}

/* False if the combiner reads a unit that has no texture. */
static bool fill_combiner(ph_combiner *combiner, const ph_combiner_state *state, unsigned unit_mask)
{
    const int arguments = state->function == GL_REPLACE       ? 1
                          : state->function == GL_INTERPOLATE ? 3
                                                              : 2;
    combiner->function = (uint16_t)state->function;
    combiner->shift = (uint16_t)((int)state->scale / 2);
    for (int i = 0; i < arguments; i++) {
        const GLenum unit = state->source[i] - GL_TEXTURE0;
        if (unit < PH_TEXTURE_UNITS && !(unit_mask >> unit & 1))
            return false;
        combiner->source[i] = (uint16_t)state->source[i];
        combiner->operand[i] = (uint16_t)state->operand[i];
    }
    return true;
}

static void fill_unit(ph_texture_unit *unit, const ph_unit_state *state, unsigned unit_mask,
                      bool sprites)
{
    const ph_texture_environment *environment = &state->environment;
    unit->texture = state->drawn;
    unit->mode = environment->mode;
    unit->lod_bias = environment->lod_bias;
    unit->coord_replace = sprites && environment->coord_replace;
    if (environment->mode == GL_BLEND || environment->mode == GL_COMBINE)
        unit->color = ph_pack_color(environment->color);
    if (environment->mode != GL_COMBINE)
        return;
    const ph_combiner_state scale_alone = {
        GL_REPLACE, {GL_PREVIOUS}, {GL_SRC_ALPHA}, environment->alpha.scale};
    const ph_combiner_state *alpha =
        environment->rgb.function == GL_DOT3_RGBA ? &scale_alone : &environment->alpha;
    if (!fill_combiner(&unit->rgb, &environment->rgb, unit_mask) ||
        !fill_combiner(&unit->alpha, alpha, unit_mask)) {
        unit->mode = 0;
        unit->rgb = unit->alpha = (ph_combiner){0};
    }
}

void ph_textures_fill_raster(ph_context *gl, ph_raster_state *state)
{
    for (int unit = 0; unit < PH_TEXTURE_UNITS; unit++) {
        update_drawn(gl, unit);
        if (gl->textures.units[unit].drawn)
            state->unit_mask |= 1U << unit;
    }
    for (int unit = 0; state->unit_mask >> unit; unit++)
        if (state->unit_mask >> unit & 1)
            fill_unit(&state->units[unit], &gl->textures.units[unit], state->unit_mask,
                      gl->point.sprite);
}
