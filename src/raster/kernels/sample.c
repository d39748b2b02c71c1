/* Finds each fragment's texture coordinates, cube face and level of detail, and samples there
 * (OpenGL 1.5, sections 3.8.6 to 3.8.9). Derivatives are exact, not taken from neighbours. */
#include "raster/kernels/filter.h"
#include "raster/kernels/fragments.h"
#include "raster/surface.h"
#include "simd/functions.h"

enum { LOD_BITS = 8, LOD_ONE = 1 << LOD_BITS };

/* A value with its derivatives across and up the screen. */
typedef struct {
    vf value, dx, dy;
} varying;

PH_INLINE varying coordinate(const gradient *g, const fragments *f, const slope weight_change[2])
{
    const float first = g->step[0][f->primitive], second = g->step[1][f->primitive];
    return (varying){interpolate(g, f), first * weight_change[0].x + second * weight_change[1].x,
                     first * weight_change[0].y + second * weight_change[1].y};
}

PH_INLINE varying quotient(varying a, varying b)
{
    const vf inverse = 1 / b.value, value = a.value * inverse;
    return (varying){value, (a.dx - value * b.dx) * inverse, (a.dy - value * b.dy) * inverse};
}

PH_INLINE varying varying_select(vmask mask, varying yes, varying no)
{
    return (varying){vf_select(mask, yes.value, no.value), vf_select(mask, yes.dx, no.dx),
                     vf_select(mask, yes.dy, no.dy)};
}

PH_INLINE varying scaled(varying a, vf factor)
{
    return (varying){a.value * factor, a.dx * factor, a.dy * factor};
}

/* Table 3.19: turns a direction into coordinates on a face, and returns the face. */
PH_INLINE vi project_on_cube(varying c[3])
{
    const vf x = vf_abs(c[0].value), y = vf_abs(c[1].value), z = vf_abs(c[2].value);
    const vmask on_z = vf_at_most(vf_max(x, y), z), on_y = ~on_z & vf_at_most(x, y),
                on_x = ~(on_y | on_z);
    const varying major = varying_select(on_z, c[2], varying_select(on_y, c[1], c[0]));
    const vmask negative = vf_less(major.value, vf_splat(0));
    const vf one = vf_splat(1), sign = vf_select(negative, -one, one);
    const varying s =
        varying_select(on_x, scaled(c[2], -sign), scaled(c[0], vf_select(on_y, one, sign)));
    const varying t = varying_select(on_y, scaled(c[2], sign), scaled(c[1], -one));
    c[0] = quotient(s, scaled(major, sign + sign));
    c[1] = quotient(t, scaled(major, sign + sign));
    c[0].value += 0.5F;
    c[1].value += 0.5F;
    return vi_where(on_y, 2) + vi_where(on_z, 4) + vi_where(negative, 1);
}

/* A rectangle's coordinates count texels, so its `extent` is its size rather than 1. */
PH_INLINE vf wrap_coordinate(vf value, GLenum wrap, float extent)
{
    if (wrap == GL_REPEAT)
        value -= vf_floor(value);
    else if (wrap == GL_MIRRORED_REPEAT)
        value = 1 - vf_abs(value - 2 * vf_floor(0.5F * value) - 1);
    else if (wrap == GL_CLAMP_TO_BORDER)
        return vf_clamp(value, -extent, 2 * extent);
    return vf_clamp(value, 0, extent);
}

/* How to get from derivatives to images. */
typedef struct {
    float size_squared[3];
    float bias, least, most; /* with LOD_BITS of fraction */
    int32_t magnified_up_to, last_level;
    int32_t rounding, kept_bits; /* these choose the nearest level, or keep the fraction */
    int32_t minifies_linearly, magnifies_linearly;
} mipmap_rule;

PH_INLINE float clamped(float value, float low, float high)
{
    return value > high ? high : value > low ? value : low;
}

static mipmap_rule mipmap_rule_for(const ph_texture_unit *unit)
{
    const ph_texture *texture = unit->texture;
    const GLenum filter = texture->min_filter;
    const bool blends_levels =
        filter == GL_NEAREST_MIPMAP_LINEAR || filter == GL_LINEAR_MIPMAP_LINEAR;
    const bool sharp_levels =
        filter == GL_NEAREST_MIPMAP_NEAREST || filter == GL_NEAREST_MIPMAP_LINEAR;
    mipmap_rule rule = {
        .bias = LOD_ONE *
                clamped(texture->lod_bias + unit->lod_bias, -PH_MAX_LOD_BIAS, PH_MAX_LOD_BIAS),
        .least = LOD_ONE * clamped(texture->min_lod, -1, 64),
        .most = LOD_ONE * clamped(texture->max_lod, -1, 64),
        .magnified_up_to = texture->mag_filter == GL_LINEAR && sharp_levels ? LOD_ONE / 2 : 0,
        .last_level = (texture->level_count - 1) * LOD_ONE,
        .rounding = blends_levels ? 0 : LOD_ONE / 2 - 1,
        .kept_bits = blends_levels ? -1 : -LOD_ONE,
        .minifies_linearly = filter != GL_NEAREST && !sharp_levels,
        .magnifies_linearly = texture->mag_filter == GL_LINEAR,
    };
    for (int axis = 0; axis < 3; axis++) {
        const float size =
            texture->target == GL_TEXTURE_RECTANGLE_ARB ? 1 : (float)texture->levels[0].size[axis];
        rule.size_squared[axis] = size * size;
    }
    return rule;
}

/* With LOD_BITS of fraction. The logarithm is within 0.004 of a level. */
PH_INLINE vi level_of_detail(const mipmap_rule *rule, const varying c[3], int axes)
{
    vf across = c[0].dx * c[0].dx * rule->size_squared[0],
       up = c[0].dy * c[0].dy * rule->size_squared[0];
    PH_UNROLLED
    for (int axis = 1; axis < axes; axis++) {
        across += c[axis].dx * c[axis].dx * rule->size_squared[axis];
        up += c[axis].dy * c[axis].dy * rule->size_squared[axis];
    }
    const vi bits = (vi)vf_max(vf_max(across, up), vf_splat(0));
    const vf fraction = vf_from(bits & ((1 << MANTISSA_BITS) - 1));
    const vf log =
        vf_from(bits - FLOAT_ONE_BITS) + fraction * (0.3466F - 0.3466F * 0x1p-23F * fraction);
    return vi_round(
        vf_clamp(log * (0.5F * LOD_ONE * 0x1p-23F) + rule->bias, rule->least, rule->most));
}

/* What each lane of a vector wants. An image's key is its index * 2 + 1 for a linear filter. */
typedef struct {
    lookup lookup;
    vi key, fraction; /* toward the next level, with LOD_BITS */
} request;

PH_INLINE void choose_images(const mipmap_rule *rule, vi lod, vi first_image, request *r)
{
    const vmask minified = vi_less(vi_splat(rule->magnified_up_to), lod);
    lod = (vi_select(minified, vi_min(lod, vi_splat(rule->last_level)), vi_splat(0)) +
           rule->rounding) &
          rule->kept_bits;
    r->key =
        (first_image + (lod >> LOD_BITS)) * 2 +
        vi_select(minified, vi_splat(rule->minifies_linearly), vi_splat(rule->magnifies_linearly));
    r->fraction = lod & (LOD_ONE - 1);
}

typedef struct {
    const gradients *gradients;
    const ph_texture_unit *unit;
    int slot, count;
    const fragments *batch;
} sampling;

/* `components` of the coordinates are used: more than `axes` for a cube or a depth comparison. */
PH_INLINE void make_requests(const sampling *s, request *requests, int axes, int components,
                             bool needs_detail)
{
    const ph_texture *texture = s->unit->texture;
    const gradients *g = s->gradients;
    const gradient *coordinates = g->slots[s->slot];
    const bool is_cube = components == 3 && texture->target == GL_TEXTURE_CUBE_MAP;
    const bool is_projective = g->projective >> s->slot & 1;
    const mipmap_rule rule = needs_detail ? mipmap_rule_for(s->unit) : (mipmap_rule){0};
    const int level_count = texture->level_count, linear = texture->mag_filter == GL_LINEAR;
    GLenum wrap[3];
    float extent[3];
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        wrap[axis] = texture->wrap[axis];
        extent[axis] =
            texture->target == GL_TEXTURE_RECTANGLE_ARB ? (float)texture->levels[0].size[axis] : 1;
    }

    for (int n = 0, count = s->count; n < count; n++) {
        const fragments *f = &s->batch[n];
        request *r = &requests[n];
        const int i = f->primitive;
        slope weight_change[2];
        PH_UNROLLED
        for (int k = 0; k < 2; k++)
            weight_change[k] =
                (slope){(g->weight[k].x[i] - f->weight[k] * g->inverse_w_slope.x[i]) * f->w,
                        (g->weight[k].y[i] - f->weight[k] * g->inverse_w_slope.y[i]) * f->w};
        varying c[3];
        PH_UNROLLED
        for (int k = 0; k < components; k++)
            c[k] = coordinate(&coordinates[k], f, weight_change);
        vi first_image = {0};
        if (is_cube) {
            first_image = project_on_cube(c) * level_count;
        } else if (PH_UNLIKELY(is_projective)) {
            const varying q = coordinate(&coordinates[3], f, weight_change);
            PH_UNROLLED
            for (int k = 0; k < components; k++)
                c[k] = quotient(c[k], q);
        }

        r->lookup.lanes = f->lanes;
        if (components > axes)
            r->lookup.reference = vi_round(vf_clamp(c[2].value, 0, 1) * PH_DEPTH_MAX);
        PH_UNROLLED
        for (int axis = 0; axis < axes; axis++)
            r->lookup.coordinate[axis] = wrap_coordinate(c[axis].value, wrap[axis], extent[axis]);
        if (needs_detail) {
            choose_images(&rule, level_of_detail(&rule, c, axes), first_image, r);
        } else if (components > axes) {
            r->key = first_image * 2 + linear;
            r->fraction = vi_splat(0);
        }
    }
}

PH_INLINE bool has_plain_texels(const ph_texture *texture)
{
    return !texture->border && !texture->is_depth && ph_use_fast_paths;
}

/* Reads that wait for the end of the batch, all with the same filter. */
typedef struct {
    footprint at;
    const ph_level *level;
    vcolor *result;
} pending_read;

PH_INLINE void read_pending(const pending_read *read, const pending_read *end, int axes,
                            bool linear)
{
    for (; read < end; read++)
        *read->result =
            read_interior(read->level->texels, read->level->size, &read->at, axes, linear);
}

PH_INLINE void filter_one_image(const ph_texture *texture, const request *requests, int count,
                                vcolor *texels, int axes, bool linear)
{
    const image only = image_of(texture, 0, axes);
    const bool plain = has_plain_texels(texture);
    pending_read reads[TEXTURE_BATCH], *next = reads;
    for (int n = 0; n < count; n++) {
        next->level = texture->levels;
        next->result = &texels[n];
        if (plain && find_interior(&only, &requests[n].lookup, axes, linear, &next->at))
            next++;
        else
            filter_anywhere(texture, 0, &requests[n].lookup, axes, linear, &texels[n]);
    }
    read_pending(reads, next, axes, linear);
}

/* For a vector whose lanes want different images: each image is filtered once. */
static void filter_mixed(const ph_texture *texture, const request *r, int axes, vcolor *fine,
                         vcolor *coarse)
{
    unsigned wanted = r->lookup.lanes, next_wanted = wanted & ~mask_bits(vi_zero(r->fraction));
    *fine = *coarse = (vcolor){0};
    while (wanted | next_wanted) {
        const int key = r->key[__builtin_ctz(wanted ? wanted : next_wanted)] + (wanted ? 0 : 2);
        const unsigned as_fine = wanted & mask_bits(vi_equal(r->key, vi_splat(key)));
        const unsigned as_coarse = next_wanted & mask_bits(vi_equal(r->key, vi_splat(key - 2)));
        vcolor color;
        filter_anywhere(texture, key >> 1, &r->lookup, axes, key & 1, &color);
        *fine = color_select(mask_from_bits(as_fine), color, *fine);
        *coarse = color_select(mask_from_bits(as_coarse), color, *coarse);
        wanted &= ~as_fine;
        next_wanted &= ~as_coarse;
    }
}

/* Most vectors want one image, or one and the next. */
PH_INLINE void filter_images(const ph_texture *texture, const request *requests, int count,
                             vcolor *texels, int axes)
{
    const bool plain = has_plain_texels(texture);
    vcolor coarse[TEXTURE_BATCH];
    uint64_t between_levels = 0;
    /* Linear reads fill the list from its start, and nearest ones from its end. */
    pending_read reads[2 * TEXTURE_BATCH], *linear = reads, *nearest = reads + PH_COUNT(reads);
    for (int n = 0; n < count; n++) {
        const request *r = &requests[n];
        const unsigned lanes = r->lookup.lanes;
        const int key = r->key[__builtin_ctz(lanes)];
        const bool is_between = lanes & ~mask_bits(vi_zero(r->fraction));
        between_levels |= (uint64_t)is_between << n;
        if (PH_UNLIKELY(!plain || lanes & ~mask_bits(vi_equal(r->key, vi_splat(key))))) {
            filter_mixed(texture, r, axes, &texels[n], &coarse[n]);
            continue;
        }
        for (int index = key >> 1, last = index + is_between; index <= last; index++) {
            const image from = image_of(texture, index, axes);
            pending_read *read = key & 1 ? linear : nearest - 1;
            read->level = &texture->levels[index];
            read->result = index == key >> 1 ? &texels[n] : &coarse[n];
            if (key & 1 && find_interior(&from, &r->lookup, axes, true, &read->at))
                linear++;
            else if (!(key & 1) && find_interior(&from, &r->lookup, axes, false, &read->at))
                nearest--;
            else
                filter_anywhere(texture, index, &r->lookup, axes, key & 1, read->result);
        }
    }
    read_pending(reads, linear, axes, true);
    read_pending(nearest, reads + PH_COUNT(reads), axes, false);
    for (; between_levels; between_levels &= between_levels - 1) {
        const int n = __builtin_ctzll(between_levels);
        texels[n] = lerp(texels[n], coarse[n],
                         vs_repeat_low(requests[n].fraction << (TEXEL_BITS - LOD_BITS)));
    }
}

PH_INLINE void sample(const sampling *s, vcolor *texels, int axes, int components)
{
    const ph_texture *texture = s->unit->texture;
    const bool needs_detail = texture->min_filter != texture->mag_filter || !ph_use_fast_paths;
    request requests[TEXTURE_BATCH];
    if (needs_detail)
        make_requests(s, requests, axes, components, true);
    else
        make_requests(s, requests, axes, components, false);

    if (needs_detail || components > axes)
        filter_images(texture, requests, s->count, texels, axes);
    else if (texture->mag_filter == GL_LINEAR)
        filter_one_image(texture, requests, s->count, texels, axes, true);
    else
        filter_one_image(texture, requests, s->count, texels, axes, false);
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
