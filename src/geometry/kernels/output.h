/* The three ends of the geometry path, a primitive at a time. Vertices are records' offsets. */
#ifndef PH_GEOMETRY_KERNELS_OUTPUT_H
#define PH_GEOMETRY_KERNELS_OUTPUT_H

#include <math.h>

#include "geometry/kernels/drawing.h"
#include "raster/kernels/subpixels.h"

/* Each plane adds at most one vertex to a convex polygon; rounding may spoil convexity a little. */
enum { MAX_POLYGON = 3 + 2 * PLANES };

PH_INLINE void add_depths_to_hit(ph_output *out, double nearest, double farthest)
{
    out->z_min = nearest < out->z_min ? nearest : out->z_min;
    out->z_max = farthest > out->z_max ? farthest : out->z_max;
    out->hit = true;
}

static inline void add_to_hit(const drawing *d, const uint32_t *vertices, int count)
{
    for (int i = 0; i < count; i++) {
        const float unclamped = record_at(d, vertices[i])[PH_WINDOW_SLOT][2];
        const double z = unclamped > 1 ? 1 : unclamped > 0 ? unclamped : 0;
        add_depths_to_hit(d->out, z, z);
    }
}

static inline void feed_back(drawing *d, const uint32_t *vertices, int count)
{
    ph_window_vertex reported[MAX_POLYGON];
    for (int i = 0; i < count; i++) {
        const ph_vec4 *slots = record_at(d, vertices[i]);
        reported[i].window = slots[PH_WINDOW_SLOT];
        reported[i].color = slots[PH_COLOR_SLOT];
        reported[i].secondary = slots[PH_SECONDARY_SLOT];
        for (int unit = 0; unit < d->out->units; unit++)
            reported[i].texcoord[unit] = slots[d->layout.first_texture_slot + unit];
        reported[i].window[3] = 1 / reported[i].window[3];
        if (!d->view->fog_from_coord)
            reported[i].secondary[3] = fabsf(reported[i].secondary[3]);
    }
    d->out->sink(d->out->sink_data, reported, count, d->stipple_restarts);
    d->stipple_restarts = false;
}

/* True if the primitive was wanted for selection or feedback rather than for drawing. */
PH_INLINE bool report(drawing *d, const uint32_t *vertices, int count)
{
    if (d->out->destination == PH_TO_SELECTION)
        add_to_hit(d, vertices, count);
    else if (d->out->destination == PH_TO_FEEDBACK)
        feed_back(d, vertices, count);
    return d->out->destination != PH_TO_BINS;
}

/* Bins a primitive by a box that reaches `reach` pixels past its vertices. */
PH_INLINE void bin(drawing *d, ph_primitive primitive, const uint32_t *vertices, int count,
                   float reach, ph_rect bounds)
{
    const ph_vec4 first = *record_at(d, vertices[0]);
    float x0 = first[0], y0 = first[1], x1 = x0, y1 = y0;
    PH_UNROLLED
    for (int i = 1; i < count; i++) {
        const ph_vec4 p = *record_at(d, vertices[i]);
        x0 = p[0] < x0 ? p[0] : x0;
        y0 = p[1] < y0 ? p[1] : y0;
        x1 = p[0] > x1 ? p[0] : x1;
        y1 = p[1] > y1 ? p[1] : y1;
    }
    const ph_rect box =
        ph_rect_intersect(bounds, (ph_rect){(int)(x0 - reach), (int)(y0 - reach),
                                            (int)(x1 + reach + 1), (int)(y1 + reach + 1)});
    if (!ph_rect_is_empty(box) &&
        !ph_unsorted_add(&d->out->workspace->unsorted, primitive, ph_tiles_of(box)))
        d->out->failed = true;
}

/* True if a primitive must take the colours of its last vertex. */
PH_INLINE bool is_flat(const drawing *d)
{
    if (!d->plan->state.flat || d->out->destination == PH_TO_SELECTION)
        return false;
    return d->task->state->lighting->enabled ||
           d->task->batch->attributes & (1 << PH_COLOR | 1 << PH_SECONDARY_COLOR | 1 << PH_INDEX);
}

PH_INLINE bool points_attenuate(const ph_view_state *view)
{
    const float *k = view->point_attenuation;
    return k[0] != 1 || k[1] != 0 || k[2] != 0;
}

/* OpenGL 1.5, section 3.3, but with the distance along z alone, as in Mesa. */
PH_INLINE float point_size(const drawing *d, int vertex)
{
    const ph_view_state *view = d->view;
    const float *k = view->point_attenuation;
    double size = view->point_size;
    if (points_attenuate(view)) {
        const dvec4 *m = (const dvec4 *)d->task->modelview;
        const dvec4 p = __builtin_convertvector(attribute_of(d, PH_POSITION, vertex), dvec4);
        const dvec4 eye = WEIGHTED_SUM(m[0], m[1], m[2], m[3], p[0], p[1], p[2], p[3]);
        size /= sqrt(k[0] + k[1] * fabs(eye[2]) + k[2] * eye[2] * eye[2]);
    }
    size = size > view->point_size_min ? size : view->point_size_min;
    size = size < view->point_size_max ? size : view->point_size_max;
    return size > PH_MAX_POINT_SIZE ? PH_MAX_POINT_SIZE : size > 0 ? (float)size : 0;
}

PH_INLINE void output_point(drawing *d, uint32_t vertex, float size)
{
    if (!report(d, &vertex, 1))
        bin(d, (ph_primitive){.tag = ph_tag(d->plan, PH_POINT), .first = vertex, .size = size},
            &vertex, 1, 0.5F * size + 0.51F, d->plan->state.scissor);
}

PH_INLINE int32_t subpixels_of(float coordinate)
{
    return vi_round(vf_splat(coordinate * SUBPIXELS))[0];
}

PH_INLINE void restart_stipple(drawing *d)
{
    d->stipple_count = 0;
    d->stipple_restarts = true;
}

static inline void advance_stipple(drawing *d, ph_vec4 from, ph_vec4 to)
{
    int fragments = 0;
    for (int axis = 0; axis < 2; axis++) {
        const int step = ((subpixels_of(to[axis]) - 1) >> PH_SUBPIXEL_BITS) -
                         ((subpixels_of(from[axis]) - 1) >> PH_SUBPIXEL_BITS);
        fragments = ph_max(fragments, ph_max(step, -step));
    }
    d->stipple_count = (d->stipple_count + fragments) % (16U * d->plan->state.line_stipple.factor);
}

PH_INLINE void output_line(drawing *d, uint32_t from, uint32_t to)
{
    const uint32_t ends[2] = {from, to};
    const ph_raster_state *state = &d->plan->state;
    if (report(d, ends, 2))
        return;
    bin(d,
        (ph_primitive){.tag = ph_tag(d->plan, PH_LINE),
                       .first = from,
                       .second = to,
                       .stipple_count = d->stipple_count},
        ends, 2, 0.5F * state->line_width + 1.01F, d->plan->polygon_bounds);
    if (state->line_stipple.factor)
        advance_stipple(d, *record_at(d, from), *record_at(d, to));
}

/* A sliver that snapping has turned over is left out, lest its pixels be drawn twice. */
static inline void output_polygon(drawing *d, const uint32_t *vertices, int count, bool clockwise)
{
    if (report(d, vertices, count))
        return;
    for (int i = 2; i < count; i++) {
        const uint32_t corners[3] = {vertices[clockwise ? i - 1 : 0],
                                     vertices[clockwise ? 0 : i - 1], vertices[i]};
        vpoint snapped[3];
        for (int k = 0; k < 3; k++) {
            const ph_vec4 p = *record_at(d, corners[k]);
            snapped[k] = snap(vf_splat(p[0]), vf_splat(p[1]), 0, 0);
        }
        if (twice_area(snapped)[0] > 0)
            bin(d,
                (ph_primitive){.tag = ph_tag(d->plan, PH_TRIANGLE),
                               .first = corners[0],
                               .second = corners[1],
                               .third = corners[2]},
                corners, 3, 0.01F, d->plan->polygon_bounds);
    }
}

#endif
