/* The coverage of triangles, by integer edge functions. A centre on a left or bottom edge is
 * inside, so triangles that share an edge leave no gap and draw nothing twice. */
#include <stdlib.h>

#include "raster/kernels/tile.h"

enum {
    /* Most triangles fit a square of this size, and are scanned together, a triangle to a lane. */
    SMALL = 16,
    SMALL_STRIPS = SMALL / PH_BLOCK_SIZE,
    SMALL_VECTORS = SMALL / ROWS,
    SMALL_PARTS = SMALL_STRIPS * SMALL_VECTORS,
    /* Scanning all of that square costs as much as this many triangles taken one by one. */
    WORTH_SCANNING = LANES == 4   ? 5
                     : LANES == 8 ? 4
                                  : 3,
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

PH_INLINE vmask outside(edge_values e, const int32_t offsets[3], int sign)
{
    return vi_negative((e.value[0] + sign * offsets[0]) | (e.value[1] + sign * offsets[1]) |
                       (e.value[2] + sign * offsets[2]));
}

/* The vectors of a group's small triangles. */
typedef struct {
    vi lanes[SMALL_PARTS], places;
    uint64_t not_empty[LANES * SMALL_PARTS / 64]; /* a bit for each part of each triangle in turn */
} small_coverage;

/* The bits from `first` up to `end`, counted in units of `width` bits, of which there are `count`.
 */
PH_INLINE vi bits_between(vi first, vi end, int count, int width)
{
    return (1 << vi_clamp(end, 0, count) * width) - (1 << vi_clamp(first, 0, count) * width);
}

/* Tests each pixel of one vector, for a triangle to a lane. Leaves `row` at the next vector up. */
PH_INLINE vi scan_vector(edge_values *row, const edge edges[3])
{
    vu outside = {0};
    PH_UNROLLED
    for (int y = 0; y < ROWS; y++) {
        vu e[3] = {(vu)row->value[0], (vu)row->value[1], (vu)row->value[2]};
        PH_UNROLLED
        for (int x = 0; x < PH_BLOCK_SIZE; x++) {
            outside = outside >> 1 | ((e[0] | e[1] | e[2]) & 0x80000000);
            PH_UNROLLED
            for (int k = 0; k < 3; k++)
                e[k] += (vu)edges[k].across;
        }
        PH_UNROLLED
        for (int k = 0; k < 3; k++)
            row->value[k] = (vi)((vu)row->value[k] + (vu)edges[k].up);
    }
    return (vi)(~outside >> (32 - LANES));
}

/* The boxes of other triangles are empty. */
PH_INLINE void scan_small(small_coverage *out, const edge edges[3], const vrect *box, vi x, vi y)
{
    enum { WORDS = (SMALL_PARTS + 31) / 32 };
    vi not_empty[WORDS] = {0};
    const vi right = box->x1 - x, top = box->y1 - y;
    for (int left = 0; left < SMALL; left += PH_BLOCK_SIZE) {
        const vmask in_strip = vi_less(vi_splat(left), right);
        if (!mask_bits(in_strip))
            break;
        const vi columns =
            bits_between(box->x0 - x - left, right - left, PH_BLOCK_SIZE, 1) * (0x1111 & ALL_LANES);
        edge_values row;
        PH_UNROLLED
        for (int k = 0; k < 3; k++)
            row.value[k] = (vi)((vu)edges[k].value + (vu)edges[k].across * left);
        int part = left / PH_BLOCK_SIZE * SMALL_VECTORS;
        for (int bottom = 0; mask_bits(in_strip & vi_less(vi_splat(bottom), top));
             bottom += ROWS, part++) {
            out->lanes[part] =
                scan_vector(&row, edges) & columns &
                bits_between(box->y0 - y - bottom, top - bottom, ROWS, PH_BLOCK_SIZE);
            not_empty[WORDS > 1 ? part / 32 : 0] |=
                vi_where(~vi_zero(out->lanes[part]), (int32_t)(1U << part % 32));
        }
    }
    out->places = span_places(x, y);
    memset(out->not_empty, 0, sizeof out->not_empty);
    PH_UNROLLED
    for (int word = 0; word < WORDS; word++) {
        const lane_offsets bits = offsets_from(not_empty[word]);
        PH_UNROLLED
        for (int i = 0; i < LANES; i++)
            out->not_empty[i * SMALL_PARTS / 64] |= (uint64_t)bits.lane[i]
                                                    << (i * SMALL_PARTS % 64 + 32 * word);
    }
}

/* Adds the spans of the triangles before `end` that have not been added yet. */
PH_INLINE span *add_small(span *next, small_coverage *coverage, int end)
{
    for (int first = 0; first < end * SMALL_PARTS; first += 64) {
        uint64_t rest =
            coverage->not_empty[first / 64] & bit_range(0, ph_min(end * SMALL_PARTS - first, 64));
        coverage->not_empty[first / 64] ^= rest;
        for (; rest; rest &= rest - 1) {
            const unsigned bit = first + __builtin_ctzll(rest), i = bit / SMALL_PARTS,
                           part = bit % SMALL_PARTS;
            next->place = coverage->places[i] + part / SMALL_VECTORS * STRIP_PIXELS +
                          part % SMALL_VECTORS * LANES;
            next++->lanes = coverage->lanes[part][i];
        }
    }
    return next;
}

/* Chooses the triangles to scan together: a few that are larger are not worth everyone's time. */
PH_INLINE unsigned choose_small(const vrect *box, vi x, vi y, unsigned waiting)
{
    const vi extent = vi_max(box->x1 - x, box->y1 - y);
    const unsigned tiny = waiting & mask_bits(vi_less(extent, vi_splat(SMALL / 2 + 1)));
    const unsigned small = waiting & mask_bits(vi_less(extent, vi_splat(SMALL + 1)));
    return __builtin_popcount(small & ~tiny) >= WORTH_SCANNING ? small : tiny;
}

/* Rounds down. It is exact for a result as small as a tile. */
PH_INLINE vi quotient(vi dividend, int32_t divisor, float inverse)
{
    const vi estimate = vi_round(vf_from(dividend) * inverse);
    return estimate + ((vi)((vu)dividend - (vu)estimate * (uint32_t)divisor) >> 31);
}

/* The rows that a triangle covers in each column of some strips, a strip to a lane. They count from
 * the box's first vector. */
typedef struct {
    vi start[PH_BLOCK_SIZE], end[PH_BLOCK_SIZE];
} stretches;

PH_INLINE stretches find_stretches(const edge edges[3], int i, const ph_rect *box, int left)
{
    enum { BELOW, ABOVE, BESIDE }; /* an upright edge is a side of the box, and so needs no test */
    const vi x = left + lane_numbers() * PH_BLOCK_SIZE;
    vi limits[3][PH_BLOCK_SIZE]; /* the first row, negated, and the last */
    PH_UNROLLED
    for (int column = 0; column < PH_BLOCK_SIZE; column++) {
        const vmask in_box = vu_less((vu)(x + column - box->x0), (vu)vi_splat(box->x1 - box->x0));
        limits[BELOW][column] = limits[BESIDE][column] = vi_splat(-(box->y0 % ROWS));
        limits[ABOVE][column] = vi_where(in_box, box->y1 - (box->y0 & -ROWS)) - 1;
    }
    PH_UNROLLED
    for (int k = 0; k < 3; k++) {
        const int32_t across = edges[k].across[i], up = edges[k].up[i],
                      steepness = abs(up) + (up == 0);
        const float inverse = 1 / (float)steepness;
        vi *limit = limits[(up <= 0) + (up == 0)];
        vu value =
            (uint32_t)edges[k].value[i] + (uint32_t)across * (vu)(x - (box->x0 & -PH_BLOCK_SIZE));
        PH_UNROLLED
        for (int column = 0; column < PH_BLOCK_SIZE; column++, value += (uint32_t)across)
            limit[column] = vi_min(limit[column], quotient((vi)value, steepness, inverse));
    }
    stretches found;
    PH_UNROLLED
    for (int column = 0; column < PH_BLOCK_SIZE; column++) {
        const vi start = wrapping_difference(vi_splat(0), limits[BELOW][column]),
                 end = limits[ABOVE][column] + 1;
        const vmask any = vi_less(start, end);
        found.start[column] = vi_select(any, start, vi_splat(PH_TILE_SIZE));
        found.end[column] = vi_select(any, end, vi_splat(0));
    }
    return found;
}

/* One span for each strip. */
static PH_NOINLINE span *scan_columns(span *next, const edge edges[3], int i, ph_rect box)
{
    for (int left = box.x0 & -PH_BLOCK_SIZE; left < box.x1; left += LANES * PH_BLOCK_SIZE) {
        const stretches s = find_stretches(edges, i, &box, left);
        const vi first =
            vi_min(vi_min(s.start[0], s.start[1]), vi_min(s.start[2], s.start[3])) & -ROWS;
        const vi end = vi_max(vi_max(s.end[0], s.end[1]), vi_max(s.end[2], s.end[3]));
        vi starts = {0}, heights = {0};
        PH_UNROLLED
        for (int column = 0; column < PH_BLOCK_SIZE; column++) {
            starts |= (s.start[column] - first) << 8 * column;
            heights |= vi_max(s.end[column] - s.start[column], vi_splat(0)) << 8 * column;
        }
        const vu vectors = (vu)(end - first + (ROWS - 1)) / ROWS;
        const lane_offsets words[3] = {
            offsets_from(lane_numbers() * STRIP_PIXELS + first * PH_BLOCK_SIZE +
                         (vi)(span_place(i, left, box.y0 & -ROWS) + (vectors << 24))),
            offsets_from(starts), offsets_from(heights)};
        for (unsigned strips = mask_bits(vi_less(first, end)); strips;) {
            const int lane = take_lane(&strips);
            *next++ = (span){.place = words[0].lane[lane],
                             .starts = words[1].lane[lane],
                             .heights = words[2].lane[lane]};
        }
    }
    return next;
}

/* Coverage is the share of a four by four grid of samples that is inside. */
static void scan_smooth(tile *t, const edge edges[3], int i, ph_rect box)
{
    enum { SAMPLES = 16 };
    const edge_values first = first_vector(edges, i);
    int32_t offsets[SAMPLES][3], reach[3] = {0};
    for (int sample = 0; sample < SAMPLES; sample++)
        for (int k = 0; k < 3; k++) {
            offsets[sample][k] = (edges[k].across[i] * (sample % 4 * 2 - 3) +
                                  edges[k].up[i] * (sample / 4 * 2 - 3)) /
                                 8;
            reach[k] = ph_max(reach[k], offsets[sample][k]);
        }
    FOR_EACH_VECTOR (box) {
        const edge_values centre =
            moved(first, edges, i, x - (box.x0 & -PH_BLOCK_SIZE), y - (box.y0 & -ROWS));
        if (mask_bits(outside(centre, reach, 1)) == ALL_LANES)
            continue;
        vi count = vi_splat(SAMPLES);
        if (mask_bits(outside(centre, reach, -1)))
            for (int sample = 0; sample < SAMPLES; sample++)
                count -= vi_where(outside(centre, offsets[sample], 1), 1);
        add_covered_span(t, i, x, y,
                         vf_select(mask_from_bits(lanes_in_rect(box, x, y)),
                                   vf_from(count) / SAMPLES, vf_splat(0)));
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

    const unsigned small = choose_small(&box, x, y, waiting);
    unsigned large = waiting & ~small, missing = 0, filling = 0;
    if (large)
        classify(edges, box, x, y, &missing, &filling);
    large &= ~missing;
    if (!(small | large))
        return;

    small_coverage coverage;
    if (small) {
        vrect small_box = box;
        small_box.x1 = vi_select(mask_from_bits(small), box.x1, box.x0);
        scan_small(&coverage, edges, &small_box, x, y);
    }
    set_up_triangles(t, g, &c, edges);

    for (int i = 0; i < LANES; large &= large - 1) {
        i = __builtin_ctz(large | 1 << LANES);
        if (small)
            end_primitive(t, add_small(t->next_span, &coverage, i));
        if (filling >> i & 1)
            cover_rect(t, i, lane_rect(&box, i));
        else if (large)
            end_primitive(t, scan_columns(t->next_span, edges, i, lane_rect(&box, i)));
    }
}
