/* The coverage of triangles, by integer edge functions. A centre on a left or bottom edge is
 * inside, so triangles that share an edge leave no gap and draw nothing twice. */
#include "raster/kernels/tile.h"

enum {
    /* Most triangles fit two strips by this many vectors, which are scanned with no loop. */
    SMALL_VECTORS = LANES == 16 ? 2 : 4,
    /* From this height, runs of equal vectors are worth finding. */
    TALL = 24,
    /* Up to this extent in subpixels, an edge's value fits 32 bits while it is worked out. */
    MODEST = 1 << 14,
    /* Farther from an edge than this, the whole tile is on one side of it. */
    FAR = 1 << 30
};

/* A pixel is inside if value + across * x + up * y is not negative, counted from a box's first
 * vector. */
typedef struct {
    vi value, across, up;
} edge;

/* A triangle's three edge functions over one vector. */
typedef struct {
    vi value[3];
} edge_values;

PH_INLINE edge edge_between(vpoint from, vpoint to, vi x, vi y)
{
    const vi across = from.y - to.y, up = to.x - from.x;
    const vmask inclusive =
        vi_less(vi_splat(0), across + across + vi_min(vi_max(up, vi_splat(0)), vi_splat(1)));
    const vi bias = vi_where(~inclusive, 1);
    const vi dx = x * SUBPIXELS - from.x, dy = y * SUBPIXELS - from.y;
    edge e = {(vi)((vu)across * (vu)dx + (vu)up * (vu)dy - (vu)bias) >> PH_SUBPIXEL_BITS, across,
              up};

    const vi extent = vi_abs(across) | vi_abs(up) | vi_abs(dx) | vi_abs(dy);
    for (unsigned large = mask_bits(vi_less(vi_splat(2 * MODEST - 1), extent)); large;) {
        const int i = take_lane(&large);
        const int64_t value =
            ((int64_t)across[i] * dx[i] + (int64_t)up[i] * dy[i] - bias[i]) >> PH_SUBPIXEL_BITS;
        e.value[i] = value > FAR ? FAR : value < -FAR ? -FAR : (int32_t)value;
    }
    return e;
}

PH_INLINE edge_values first_vector(const edge edges[3], int i)
{
    edge_values first;
    PH_UNROLLED
    for (int k = 0; k < 3; k++)
        first.value[k] =
            edges[k].value[i] + edges[k].across[i] * lane_x() + edges[k].up[i] * lane_y();
    return first;
}

PH_INLINE edge_values moved(edge_values from, const edge edges[3], int i, int x, int y)
{
    PH_UNROLLED
    for (int k = 0; k < 3; k++)
        from.value[k] += vi_splat(edges[k].across[i]) * x + vi_splat(edges[k].up[i]) * y;
    return from;
}

PH_INLINE unsigned inside(edge_values e)
{
    return mask_bits(vi_less(vi_splat(-1), e.value[0] | e.value[1] | e.value[2]));
}

PH_INLINE span *scan(const tile *t, const edge edges[3], int i, int x, int y, int strips,
                     int vectors, bool merge)
{
    span *next = t->next_span;
    edge_values bottom = first_vector(edges, i);
    const uint16_t *strip_lanes = t->strip_lanes + (unsigned)x / PH_BLOCK_SIZE;
    const uint16_t *row_lanes = t->row_lanes + (unsigned)y / ROWS;
    const edge_values none = {0};
    const edge_values across = moved(none, edges, i, PH_BLOCK_SIZE, 0),
                      up = moved(none, edges, i, 0, ROWS);
    uint32_t strip_place = span_place(i, x, y);
#pragma GCC unroll 2
    for (int strip = 0; strip < strips; strip++, strip_place += STRIP_PIXELS) {
        edge_values e = bottom;
        unsigned below = 0;
        uint32_t run_place = 0;
#pragma GCC unroll 4
        for (int vector = 0; vector < vectors; vector++) {
            const unsigned lanes = inside(e) & strip_lanes[strip] & row_lanes[vector];
            uint32_t place = strip_place + vector * LANES;
            if (merge) {
                const bool continues = (lanes == below) & (lanes != 0);
                next -= continues;
                place = run_place = continues ? run_place + (1 << 24) : place;
                below = lanes;
            }
            next = add_span(next, place, lanes);
            PH_UNROLLED
            for (int k = 0; k < 3; k++)
                e.value[k] += up.value[k];
        }
        PH_UNROLLED
        for (int k = 0; k < 3; k++)
            bottom.value[k] += across.value[k];
    }
    return next;
}

/* Coverage is the share of a four by four grid of samples that is inside. */
static void scan_smooth(tile *t, const edge edges[3], int i, ph_rect box)
{
    const edge_values first = first_vector(edges, i);
    FOR_EACH_VECTOR (box) {
        const edge_values centre =
            moved(first, edges, i, x - (box.x0 & -PH_BLOCK_SIZE), y - (box.y0 & -ROWS));
        vi count = {0};
        for (int sample = 0; sample < 16; sample++) {
            edge_values e = centre;
            for (int k = 0; k < 3; k++)
                e.value[k] += (edges[k].across[i] * (sample % 4 * 2 - 3) +
                               edges[k].up[i] * (sample / 4 * 2 - 3)) /
                              8;
            count += vi_where(mask_from_bits(inside(e) & lanes_in_rect(box, x, y)), 1);
        }
        add_covered_span(t, i, x, y, vf_from(count) / 16);
    }
}

/* Finds the triangles that miss their boxes, and those that fill them, from the boxes' corners. */
PH_INLINE void classify(const edge edges[3], vrect box, vi x, vi y, unsigned *missing,
                        unsigned *filling)
{
    vi least = {0}, greatest = {0};
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        const edge *e = &edges[k];
        const vi left = (vi)((vu)e->across * (vu)(box.x0 - x)),
                 right = (vi)((vu)e->across * (vu)(box.x1 - 1 - x));
        const vi bottom = (vi)((vu)e->up * (vu)(box.y0 - y)),
                 top = (vi)((vu)e->up * (vu)(box.y1 - 1 - y));
        least |= (vi)((vu)e->value + (vu)vi_min(left, right) + (vu)vi_min(bottom, top));
        greatest |= (vi)((vu)e->value + (vu)vi_max(left, right) + (vu)vi_max(bottom, top));
    }
    *missing = mask_bits(vi_negative(greatest));
    *filling = mask_bits(~vi_negative(least));
}

PH_INLINE void set_up_triangles(tile *t, const group *g, corners *c, const edge edges[3])
{
    /* A vertex's weight is the function of the opposite edge, over the area. */
    const vf scale = (float)SUBPIXELS / twice_area(c->snapped);
    c->weight[0] = (slope){vf_from(edges[2].across) * scale, vf_from(edges[2].up) * scale};
    c->weight[1] = (slope){vf_from(edges[0].across) * scale, vf_from(edges[0].up) * scale};
    set_up(t, g, c);
    if (t->plan->state.stippled_polygons)
        t->stages |= PH_STIPPLE;
}

void draw_triangles(tile *t, const group *g)
{
    const ph_raster_state *state = &t->plan->state;
    corners c;
    load_corners(&c, t, g, 3);
    const vrect box = pixels_around(c.snapped, 3, triangle_reach(state), t->bounds);
    const vi x = box.x0 & -PH_BLOCK_SIZE, y = box.y0 & -ROWS;
    edge edges[3];
    PH_UNROLLED
    for (int k = 0; k < 3; k++)
        edges[k] = edge_between(c.snapped[k], c.snapped[(k + 1) % 3], x, y);
    unsigned waiting = g->lanes & not_empty(box);

    if (PH_UNLIKELY(state->smooth_polygons)) {
        set_up_triangles(t, g, &c, edges);
        t->stages |= PH_SUPPLIED_COVERAGE;
        while (waiting) {
            const int i = take_lane(&waiting);
            scan_smooth(t, edges, i, lane_rect(&box, i));
        }
        return;
    }

    const vi strips = (box.x1 - x + (PH_BLOCK_SIZE - 1)) >> 2;
    const vi vectors = (box.y1 - y + (ROWS - 1)) >> __builtin_ctz(ROWS);
    const unsigned small =
        mask_bits(vi_less(strips, vi_splat(3)) & vi_less(vectors, vi_splat(SMALL_VECTORS + 1)));
    unsigned missing = 0, filling = 0;
    if (waiting & ~small)
        classify(edges, box, x, y, &missing, &filling);
    waiting &= ~missing;
    if (!waiting)
        return;
    set_up_triangles(t, g, &c, edges);
    while (waiting) {
        const int i = take_lane(&waiting);
        if (small >> i & 1)
            end_primitive(t, scan(t, edges, i, x[i], y[i], 2, SMALL_VECTORS, false));
        else if (filling >> i & 1)
            cover_rect(t, i, lane_rect(&box, i));
        else if (vectors[i] * ROWS < TALL)
            end_primitive(t, scan(t, edges, i, x[i], y[i], strips[i], vectors[i], false));
        else
            end_primitive(t, scan(t, edges, i, x[i], y[i], strips[i], vectors[i], true));
    }
}
