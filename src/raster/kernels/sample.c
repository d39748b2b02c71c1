/* Samples one texture for a batch of fragments, in passes that each keep to a few registers. */
#include "raster/kernels/coordinates.h"
#include "raster/kernels/filter.h"
#include "raster/surface.h"

typedef struct {
    const gradients *gradients;
    const ph_texture_unit *unit;
    int slot, count;
    const fragments *batch;
} sampling;

/* What a batch's lookups have in common. */
typedef struct {
    const gradients *gradients;
    const gradient *coordinates;
    bool is_cube, is_projective;
    GLenum wrap[3];
} mapping;

/* `components` of the coordinates are used: more than `axes` for a cube or a depth comparison. */
PH_INLINE mapping mapping_for(const sampling *s, int axes, int components)
{
    const ph_texture *texture = s->unit->texture;
    return (mapping){s->gradients,
                     s->gradients->slots[s->slot],
                     components > axes && texture->target == GL_TEXTURE_CUBE_MAP,
                     s->gradients->projective >> s->slot & 1,
                     {texture->wrap[0], texture->wrap[1], texture->wrap[2]}};
}

/* Leaves the coordinates in `c` before they are wrapped, and returns the face of a cube. */
PH_INLINE vi look_up(const mapping *m, const fragments *f, int axes, int components, varying c[3],
                     lookup *l)
{
    PH_UNROLLED
    for (int k = 0; k < components; k++)
        c[k] = coordinate(m->gradients, &m->coordinates[k], f);
    vi face = {0};
    if (m->is_cube) {
        face = project_on_cube(c);
    } else if (PH_UNLIKELY(m->is_projective)) {
        const varying q = coordinate(m->gradients, &m->coordinates[3], f);
        PH_UNROLLED
        for (int k = 0; k < components; k++)
            c[k] = quotient(c[k], q);
    }
    if (components > axes)
        l->reference = vi_round(vf_clamp(c[2].value, 0, 1) * PH_DEPTH_MAX);
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++)
        l->coordinate[axis] = wrap_coordinate(c[axis].value, m->wrap[axis]);
    return face;
}

/* For plain texels that are all read from one image with one filter. */
PH_INLINE void sample_one_image(const sampling *s, vcolor *texels, int axes, bool linear)
{
    const ph_texture *texture = s->unit->texture;
    const ph_level level = texture->levels[0];
    const mapping m = mapping_for(s, axes, axes);
    const int count = s->count;
    lookup lookups[TEXTURE_BATCH];
    footprint footprints[TEXTURE_BATCH];
    for (int n = 0; n < count; n++) {
        varying c[3];
        look_up(&m, &s->batch[n], axes, axes, c, &lookups[n]);
        locate(&level, lookups[n].coordinate, axes, linear, &footprints[n]);
    }
    for (int n = 0; n < count; n++)
        texels[n] = read_texels(&level, &footprints[n], axes, linear);
    if (texture->shows_border_color)
        for (int n = 0; n < count; n++)
            texels[n] = add_border_color(texture, &level, &lookups[n], axes, linear, texels[n],
                                         color_splat(texture->border_texel));
}

typedef struct {
    lookup lookup;
    vi choice;
} request;

PH_INLINE void make_requests(const sampling *s, request *requests, int axes, int components,
                             bool needs_detail)
{
    const ph_texture *texture = s->unit->texture;
    const mapping m = mapping_for(s, axes, components);
    const ph_mipmap_rule rule = texture->mipmap_rule;
    const int32_t addend = lod_addend(texture->lod_bias + s->unit->lod_bias);
    const int32_t face_step = texture->level_count * PH_LOD_ONE;
    const int count = s->count;
    vf stretches[TEXTURE_BATCH];
    for (int n = 0; n < count; n++) {
        varying c[3];
        const vi face = look_up(&m, &s->batch[n], axes, components, c, &requests[n].lookup);
        if (components > axes)
            requests[n].choice = face * face_step;
        if (needs_detail)
            stretches[n] = squared_stretch(&rule, c, axes, s->batch[n].w);
    }
    for (int n = 0; n < count; n++)
        requests[n].choice =
            (components > axes ? requests[n].choice : vi_splat(0)) +
            (needs_detail ? choose_level(&rule, level_of_detail(stretches[n], addend))
                          : vi_splat(rule.magnified));
}

PH_INLINE const ph_level *level_chosen(const ph_texture *texture, int32_t choice)
{
    return &texture->levels[(choice & (PH_NEAREST_TEXEL - 1)) >> PH_LOD_BITS];
}

PH_INLINE vi fraction_of(vi choice)
{
    return choice & (PH_LOD_ONE - 1);
}

/* For a vector whose lanes want different images: each image is filtered once. */
static void filter_mixed(const ph_texture *texture, const request *r, unsigned wanted, int axes,
                         vcolor *fine, vcolor *coarse)
{
    const vi images = r->choice - fraction_of(r->choice);
    unsigned next_wanted = wanted & ~mask_bits(vi_equal(images, r->choice));
    *fine = *coarse = (vcolor){0};
    while (wanted | next_wanted) {
        const int32_t image =
            (r->choice[__builtin_ctz(wanted ? wanted : next_wanted)] & -PH_LOD_ONE) +
            (wanted ? 0 : PH_LOD_ONE);
        const vmask as_fine = vi_equal(images, vi_splat(image));
        const vmask as_coarse = vi_equal(images, vi_splat(image - PH_LOD_ONE));
        vcolor color;
        filter_any(texture, level_chosen(texture, image), &r->lookup, axes,
                   !(image & PH_NEAREST_TEXEL), &color);
        *fine = color_select(as_fine, color, *fine);
        *coarse = color_select(as_coarse, color, *coarse);
        wanted &= ~mask_bits(as_fine);
        next_wanted &= ~mask_bits(as_coarse);
    }
}

/* A read that waits for the end of the batch. */
typedef struct {
    footprint at;
    const ph_level *level;
    const lookup *lookup;
    vcolor *result;
} pending_read;

PH_INLINE void put_off(pending_read *read, const ph_level *level, const lookup *l, int axes,
                       bool linear, vcolor *result)
{
    locate(level, l->coordinate, axes, linear, &read->at);
    read->level = level;
    read->lookup = l;
    read->result = result;
}

PH_INLINE void read_pending(const ph_texture *texture, const pending_read *first,
                            const pending_read *end, int axes, bool linear)
{
    for (const pending_read *read = first; read < end; read++)
        *read->result = read_texels(read->level, &read->at, axes, linear);
    if (texture->shows_border_color)
        for (const pending_read *read = first; read < end; read++)
            *read->result = add_border_color(texture, read->level, read->lookup, axes, linear,
                                             *read->result, color_splat(texture->border_texel));
}

/* Most vectors want one image, or one and the next. */
PH_INLINE void filter_images(const sampling *s, const request *requests, vcolor *texels, int axes)
{
    const ph_texture *texture = s->unit->texture;
    const unsigned never_alike = has_plain_texels(texture) ? 0 : ALL_LANES;
    vcolor coarse[TEXTURE_BATCH];
    uint64_t between_levels = 0;
    /* Linear reads fill the list from its start, and nearest ones from its end. */
    pending_read reads[2 * TEXTURE_BATCH], *linear = reads, *nearest = reads + PH_COUNT(reads);
    for (int n = 0, count = s->count; n < count; n++) {
        const request *r = &requests[n];
        const unsigned lanes = mask_bits(s->batch[n].covered);
        const int32_t image = r->choice[__builtin_ctz(lanes)] & -PH_LOD_ONE;
        const ph_level *level = level_chosen(texture, image);
        /* Lanes that differ from that image, in any way or by more than a fraction. */
        const vi difference = r->choice ^ image;
        const bool is_between = lanes & ~mask_bits(vi_zero(difference));
        const unsigned unlike = mask_bits(vi_less(vi_splat(PH_LOD_ONE - 1), difference));
        between_levels |= (uint64_t)is_between << n;
        if (PH_UNLIKELY(lanes & (unlike | never_alike))) {
            filter_mixed(texture, r, lanes, axes, &texels[n], &coarse[n]);
        } else if (image & PH_NEAREST_TEXEL) {
            put_off(--nearest, level, &r->lookup, axes, false, &texels[n]);
            if (is_between)
                put_off(--nearest, level + 1, &r->lookup, axes, false, &coarse[n]);
        } else {
            put_off(linear++, level, &r->lookup, axes, true, &texels[n]);
            if (is_between)
                put_off(linear++, level + 1, &r->lookup, axes, true, &coarse[n]);
        }
    }
    read_pending(texture, reads, linear, axes, true);
    read_pending(texture, nearest, reads + PH_COUNT(reads), axes, false);
    for (; between_levels; between_levels &= between_levels - 1) {
        const int n = __builtin_ctzll(between_levels);
        const vi fraction = fraction_of(requests[n].choice) << (PH_TEXEL_BITS - PH_LOD_BITS);
        texels[n] = lerp(texels[n], coarse[n], vs_repeat_low(fraction));
    }
}

PH_INLINE void sample(const sampling *s, vcolor *texels, int axes, int components)
{
    const ph_texture *texture = s->unit->texture;
    const bool needs_detail = texture->min_filter != texture->mag_filter || !ph_use_fast_paths;
    if (!needs_detail && has_plain_texels(texture) && (axes != 2 || components == 2)) {
        if (texture->mag_filter == GL_LINEAR)
            sample_one_image(s, texels, axes, true);
        else
            sample_one_image(s, texels, axes, false);
        return;
    }
    request requests[TEXTURE_BATCH];
    if (needs_detail)
        make_requests(s, requests, axes, components, true);
    else
        make_requests(s, requests, axes, components, false);
    filter_images(s, requests, texels, axes);
}

void sample_texture(const gradients *g, const ph_texture_unit *unit, int slot,
                    const fragments *batch, int count, vcolor *texels)
{
    const sampling s = {g, unit, slot, count, batch};
    const GLenum target = unit->texture->target;
    if (target == GL_TEXTURE_1D)
        sample(&s, texels, 1, 3);
    else if (target == GL_TEXTURE_3D)
        sample(&s, texels, 3, 3);
    else if (target == GL_TEXTURE_CUBE_MAP || unit->texture->is_depth)
        sample(&s, texels, 2, 3);
    else
        sample(&s, texels, 2, 2);
}
