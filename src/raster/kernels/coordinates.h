/* Each fragment's texture coordinates, cube face and level of detail (OpenGL 1.5, sections 3.8.6 to
 * 3.8.9). Derivatives are exact, not taken from neighbours. */
#ifndef PH_RASTER_KERNELS_COORDINATES_H
#define PH_RASTER_KERNELS_COORDINATES_H

#include "raster/kernels/fragments.h"
#include "simd/functions.h"

/* A value with its derivatives across and up the screen, which are yet to be multiplied by w. */
typedef struct {
    vf value, dx, dy;
} varying;

PH_INLINE varying coordinate(const gradients *g, const gradient *of, const fragments *f)
{
    const int i = f->primitive;
    const vf change = change_of(of, f);
    return (varying){of->base[i] + change, of->slope.x[i] - change * g->inverse_w_slope.x[i],
                     of->slope.y[i] - change * g->inverse_w_slope.y[i]};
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

PH_INLINE vf wrap_coordinate(vf value, GLenum wrap)
{
    if (wrap == GL_REPEAT)
        return value - vf_floor(value);
    if (PH_UNLIKELY(wrap == GL_MIRRORED_REPEAT))
        return 1 - vf_abs(value - 2 * vf_floor(0.5F * value) - 1);
    return value;
}

/* Half a logarithm with this many bits of fraction is a level of detail with one more. */
enum { LOG_BITS = 16, LOG_TO_LOD = LOG_BITS + 1 - PH_LOD_BITS };

/* What `level_of_detail` adds to a float's bits: the bias and a half, less the exponent's own. */
PH_INLINE int32_t lod_addend(float bias)
{
    bias = bias > PH_MAX_LOD_BIAS    ? PH_MAX_LOD_BIAS
           : bias > -PH_MAX_LOD_BIAS ? bias
                                     : -PH_MAX_LOD_BIAS;
    return (int32_t)(bias * (2 << LOG_BITS)) + (1 << (LOG_TO_LOD - 1)) -
           (FLOAT_ONE_BITS >> (MANTISSA_BITS - LOG_BITS));
}

/* The square of the greatest number of texels that a pixel spans. */
PH_INLINE vf squared_stretch(const ph_mipmap_rule *rule, const varying c[3], int axes, vf w)
{
    vf across = c[0].dx * c[0].dx, up = c[0].dy * c[0].dy;
    PH_UNROLLED
    for (int axis = 1; axis < axes; axis++) {
        across += c[axis].dx * c[axis].dx * rule->aspect_squared[axis];
        up += c[axis].dy * c[axis].dy * rule->aspect_squared[axis];
    }
    return vf_max(across, up) * (w * rule->width_squared * w);
}

/* A float's bits and a parabola give the logarithm to within 0.004 of a level. */
PH_INLINE vi level_of_detail(vf squared, int32_t addend)
{
    enum { BULGE = 22715 }; /* 0.3466, with LOG_BITS of fraction */
    const vi log = (vi)vf_max(squared, vf_splat(0)) >> (MANTISSA_BITS - LOG_BITS);
    const vus parabola = vus_multiply_high((vus)log, ~(vus)log);
    return (log + addend + (vi)vus_multiply_high(parabola, (vus)vi_splat(BULGE))) >> LOG_TO_LOD;
}

PH_INLINE vi choose_level(const ph_mipmap_rule *rule, vi lod)
{
    lod = vi_clamp(lod, rule->least, rule->most);
    const vi minified =
        (vi_min(lod, vi_splat(rule->last_level)) + rule->minified_addend) & rule->minified_bits;
    return vi_select(vi_less(vi_splat(rule->magnified_up_to), lod), minified,
                     vi_splat(rule->magnified));
}

#endif
