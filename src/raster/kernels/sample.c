/* Finds each fragment's texture coordinates, cube face and level of detail, and samples there
 * (OpenGL 1.5, sections 3.8.6 to 3.8.9). Derivatives are exact, not taken from neighbours. */
#include "raster/kernels/filter.h"
#include "raster/kernels/fragments.h"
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

/* With LOD_BITS of fraction. The logarithm is within 0.004 of a level. */
PH_INLINE vi level_of_detail(const ph_texture_unit *unit, const varying c[3], int axes)
{
    const ph_texture *texture = unit->texture;
    vf across = {0}, up = {0};
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++) {
        const float size =
            texture->target == GL_TEXTURE_RECTANGLE_ARB ? 1 : (float)texture->levels[0].size[axis];
        const vf dx = c[axis].dx * size, dy = c[axis].dy * size;
        across = axis ? across + dx * dx : dx * dx;
        up = axis ? up + dy * dy : dy * dy;
    }
    const vi bits = (vi)vf_max(vf_max(across, up), vf_splat(0));
    const vf fraction = vf_from(bits & ((1 << MANTISSA_BITS) - 1)) * 0x1p-23F;
    const vf log = vf_from(bits - FLOAT_ONE_BITS) * 0x1p-23F + 0.3466F * fraction * (1 - fraction);
    const vf bias =
        vf_clamp(vf_splat(texture->lod_bias + unit->lod_bias), -PH_MAX_LOD_BIAS, PH_MAX_LOD_BIAS);
    const vf lod = vf_clamp(0.5F * log + bias, texture->min_lod, texture->max_lod);
    return vi_round(vf_clamp(lod, -1, 64) * LOD_ONE);
}

static PH_NOINLINE void filter_slowly(const lookup *l, const ph_level *level, int axes, bool linear,
                                      vcolor *result)
{
    if (axes == 2)
        *result = linear ? filter_anywhere(l, level, 2, true) : filter_anywhere(l, level, 2, false);
    else if (axes == 1)
        *result = linear ? filter_anywhere(l, level, 1, true) : filter_anywhere(l, level, 1, false);
    else
        *result = linear ? filter_anywhere(l, level, 3, true) : filter_anywhere(l, level, 3, false);
}

PH_INLINE vcolor filter(const lookup *l, const ph_level *level, int axes, bool linear,
                        unsigned lanes)
{
    vcolor result;
    const bool plain =
        axes == 2 && linear && !l->texture->border && !l->texture->is_depth && ph_use_fast_paths;
    if (plain && filter_interior(l, level, lanes, &result))
        return result;
    vcolor slow;
    filter_slowly(l, level, axes, linear, &slow);
    return slow;
}

PH_INLINE bool filters_linearly(GLenum filter)
{
    return filter == GL_LINEAR || filter == GL_LINEAR_MIPMAP_NEAREST ||
           filter == GL_LINEAR_MIPMAP_LINEAR;
}

/* Lanes may want different images. Each image that any lane wants is filtered once, under a key
 * of its index * 2 + whether the filter is linear. */
PH_INLINE vcolor filter_images(const lookup *l, int axes, vi key, vi fraction, unsigned lanes)
{
    const vi next_key = key + 2;
    unsigned wanted = lanes, next_wanted = lanes & ~mask_bits(vi_zero(fraction));
    vcolor fine = {0}, coarse = {0};
    while (wanted | next_wanted) {
        const int chosen =
            wanted ? key[__builtin_ctz(wanted)] : key[__builtin_ctz(next_wanted)] + 2;
        const vmask as_fine = vi_equal(key, vi_splat(chosen)),
                    as_coarse = vi_equal(next_key, vi_splat(chosen));
        const vcolor color =
            filter(l, &l->texture->levels[chosen >> 1], axes, chosen & 1,
                   (wanted & mask_bits(as_fine)) | (next_wanted & mask_bits(as_coarse)));
        fine = color_select(as_fine & mask_from_bits(wanted), color, fine);
        coarse = color_select(as_coarse & mask_from_bits(next_wanted), color, coarse);
        wanted &= ~mask_bits(as_fine);
        next_wanted &= ~mask_bits(as_coarse);
    }
    return lerp(fine, coarse, vs_repeat_low(fraction << (TEXEL_BITS - LOD_BITS)));
}

PH_INLINE vcolor filter_mipmaps(const lookup *l, int axes, vi face, vi lod, unsigned lanes)
{
    const ph_texture *texture = l->texture;
    const GLenum min_filter = texture->min_filter;
    const bool magnifies_linearly = texture->mag_filter == GL_LINEAR;
    const bool sharp_mipmaps =
        min_filter == GL_NEAREST_MIPMAP_NEAREST || min_filter == GL_NEAREST_MIPMAP_LINEAR;
    const vmask minified =
        vi_less(vi_splat(magnifies_linearly && sharp_mipmaps ? LOD_ONE / 2 : 0), lod);
    lod = vi_min(vi_select(minified, lod, vi_splat(0)),
                 vi_splat((texture->level_count - 1) * LOD_ONE));
    if (min_filter != GL_NEAREST_MIPMAP_LINEAR && min_filter != GL_LINEAR_MIPMAP_LINEAR)
        lod = (lod + (LOD_ONE / 2 - 1)) & -LOD_ONE;
    const vi linear =
        vi_select(minified, vi_splat(filters_linearly(min_filter)), vi_splat(magnifies_linearly));
    return filter_images(l, axes, (face * texture->level_count + (lod >> LOD_BITS)) * 2 + linear,
                         lod & (LOD_ONE - 1), lanes);
}

/* `components` of the coordinates are used: more than `axes` for a cube or a depth comparison. */
PH_INLINE vcolor sample(const tile *t, const fragments *f, const ph_texture_unit *unit, int slot,
                        int axes, int components, bool one_image)
{
    const ph_texture *texture = unit->texture;
    const gradients *g = &t->gradients;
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
        c[k] = coordinate(&g->slots[slot][k], f, weight_change);

    vi face = {0};
    if (components == 3 && texture->target == GL_TEXTURE_CUBE_MAP) {
        face = project_on_cube(c);
    } else if (g->projective >> slot & 1) {
        const varying q = coordinate(&g->slots[slot][3], f, weight_change);
        PH_UNROLLED
        for (int k = 0; k < components; k++)
            c[k] = quotient(c[k], q);
    }

    lookup l;
    l.texture = texture;
    if (components == 3)
        l.reference = vi_round(vf_clamp(c[2].value, 0, 1) * PH_DEPTH_MAX);
    PH_UNROLLED
    for (int axis = 0; axis < axes; axis++)
        l.coordinate[axis] = wrap_coordinate(
            c[axis].value, texture->wrap[axis],
            texture->target == GL_TEXTURE_RECTANGLE_ARB ? (float)texture->levels[0].size[axis] : 1);
    if (one_image)
        return filter(&l, texture->levels, axes, texture->mag_filter == GL_LINEAR, f->lanes);
    return filter_mipmaps(&l, axes, face, level_of_detail(unit, c, axes), f->lanes);
}

static PH_NOINLINE void sample_any(const tile *t, const fragments *f, const ph_texture_unit *unit,
                                   int slot, vcolor *texel)
{
    const GLenum target = unit->texture->target;
    *texel = target == GL_TEXTURE_1D   ? sample(t, f, unit, slot, 1, 3, false)
             : target == GL_TEXTURE_3D ? sample(t, f, unit, slot, 3, 3, false)
                                       : sample(t, f, unit, slot, 2, 3, false);
}

void sample_texture(const tile *t, const fragments *f, const ph_texture_unit *unit, int slot,
                    vcolor *texel)
{
    const ph_texture *texture = unit->texture;
    const bool flat_image =
        texture->target == GL_TEXTURE_2D || texture->target == GL_TEXTURE_RECTANGLE_ARB;
    if (!flat_image || texture->is_depth || !ph_use_fast_paths)
        sample_any(t, f, unit, slot, texel);
    else if (texture->min_filter == texture->mag_filter)
        *texel = sample(t, f, unit, slot, 2, 2, true);
    else
        *texel = sample(t, f, unit, slot, 2, 2, false);
}
