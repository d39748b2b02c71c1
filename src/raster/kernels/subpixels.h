/* Positions in fixed point. Culling and rasterizing share these, so that they always agree. */
#ifndef PH_RASTER_KERNELS_SUBPIXELS_H
#define PH_RASTER_KERNELS_SUBPIXELS_H

#include "raster/state.h"
#include "simd/lanes.h"

enum { SUBPIXELS = 1 << PH_SUBPIXEL_BITS, HALF_PIXEL = SUBPIXELS / 2 };

typedef struct {
    vi x, y;
} vpoint;

typedef struct {
    vi x0, y0, x1, y1;
} vrect;

/* Subpixels from the centre of pixel (origin_x, origin_y). */
PH_INLINE vpoint snap(vf x, vf y, int origin_x, int origin_y)
{
    return (vpoint){(vi)((vu)vi_round(x * SUBPIXELS) - (origin_x * SUBPIXELS + HALF_PIXEL)),
                    (vi)((vu)vi_round(y * SUBPIXELS) - (origin_y * SUBPIXELS + HALF_PIXEL))};
}

PH_INLINE vi wrapping_difference(vi a, vi b)
{
    return (vi)((vu)a - (vu)b);
}

/* Positive if counter-clockwise. The sign is exact: where the product in floats is small enough to
 * be in doubt, the product in integers has not overflowed. */
PH_INLINE vf twice_area(const vpoint corner[3])
{
    const vi x1 = wrapping_difference(corner[1].x, corner[0].x);
    const vi y1 = wrapping_difference(corner[1].y, corner[0].y);
    const vi x2 = wrapping_difference(corner[2].x, corner[0].x);
    const vi y2 = wrapping_difference(corner[2].y, corner[0].y);
    const vf rough = vf_from(x1) * vf_from(y2) - vf_from(x2) * vf_from(y1);
    const vi exact = (vi)((vu)x1 * (vu)y2 - (vu)x2 * (vu)y1);
    return vf_select(vf_less(vf_abs(rough), vf_splat(0x1p30F)), vf_from(exact), rough);
}

PH_INLINE vi pixel_at_or_after(vi subpixels)
{
    return (vi)((vu)subpixels + (SUBPIXELS - 1)) >> PH_SUBPIXEL_BITS;
}

/* The pixels within `bounds` whose centres lie in the box around some points, once it has grown
 * by `reach` subpixels. Its left and bottom sides count, as a triangle's do. */
PH_INLINE vrect pixels_around(const vpoint *points, int count, vi reach, ph_rect bounds)
{
    vpoint low = points[0], high = points[0];
    PH_UNROLLED
    for (int i = 1; i < count; i++) {
        low = (vpoint){vi_min(low.x, points[i].x), vi_min(low.y, points[i].y)};
        high = (vpoint){vi_max(high.x, points[i].x), vi_max(high.y, points[i].y)};
    }
    return (vrect){
        vi_max(pixel_at_or_after(wrapping_difference(low.x, reach)), vi_splat(bounds.x0)),
        vi_max(pixel_at_or_after(wrapping_difference(low.y, reach)), vi_splat(bounds.y0)),
        vi_min(pixel_at_or_after(wrapping_difference(high.x, -reach)), vi_splat(bounds.x1)),
        vi_min(pixel_at_or_after(wrapping_difference(high.y, -reach)), vi_splat(bounds.y1)),
    };
}

PH_INLINE unsigned not_empty(vrect rect)
{
    return mask_bits(vi_less(rect.x0, rect.x1) & vi_less(rect.y0, rect.y1));
}

PH_INLINE ph_rect lane_rect(const vrect *rect, int lane)
{
    return (ph_rect){rect->x0[lane], rect->y0[lane], rect->x1[lane], rect->y1[lane]};
}

/* How far past its vertices a primitive can put a pixel's centre, in subpixels. */
PH_INLINE vi triangle_reach(const ph_raster_state *state)
{
    return vi_splat(state->smooth_polygons ? HALF_PIXEL : 0);
}

PH_INLINE float line_width(const ph_raster_state *state)
{
    const float width =
        state->line_width < PH_MAX_LINE_WIDTH ? state->line_width : PH_MAX_LINE_WIDTH;
    return state->smooth_lines ? width : (float)ph_max((int)(width + 0.5F), 1);
}

PH_INLINE vi line_reach(const ph_raster_state *state)
{
    return vi_splat((int)(line_width(state) * HALF_PIXEL) + HALF_PIXEL + 1);
}

PH_INLINE vi point_reach(vf size)
{
    return vi_round(size * HALF_PIXEL) + HALF_PIXEL + 1;
}

#endif
