/* A tile while it is being drawn. Primitives arrive in groups of up to LANES. A group is set up a
 * primitive to a lane, each primitive's coverage becomes spans, and the spans are shaded. */
#ifndef PH_RASTER_KERNELS_TILE_H
#define PH_RASTER_KERNELS_TILE_H

#include "raster/bins.h"
#include "raster/kernels/subpixels.h"
#include "simd/records.h"

/* A vector of pixels is four wide and ROWS high. */
enum {
    ROWS = LANES / PH_BLOCK_SIZE,
    STRIPS = PH_TILE_SIZE / PH_BLOCK_SIZE,
    STRIP_VECTORS = PH_TILE_SIZE / ROWS,
    STRIP_PIXELS = PH_TILE_SIZE * PH_BLOCK_SIZE,
    SPAN_BATCH = 128,
    /* A primitive is begun with fewer than SPAN_BATCH spans waiting. */
    MAX_SPANS = SPAN_BATCH + STRIPS * STRIP_VECTORS + 1,
    SUPPLIED_BATCH = 32,
    WHOLE_WEIGHT = 1 << 14
};

/* Fragments of one primitive: any lanes of one vector, or a run of vectors up a strip in which each
 * of the four columns has one unbroken stretch. */
typedef struct {
    uint32_t place; /* the tile offset | the primitive's lane << 16 | a run's vectors << 24 */
    union {
        uint32_t lanes;
        uint32_t starts; /* a byte for each column: its first row, counted from the run's */
    };
    uint32_t heights; /* a byte for each column */
} span;

/* Consecutive primitives with the same tag. The lanes past the last repeat the first's vertices. */
typedef struct {
    unsigned lanes;
    const ph_primitive *primitives[LANES];
    const ph_vec4 *vertices[3][LANES];
} group;

/* A change for each pixel across and up. */
typedef struct {
    vf x, y;
} slope;

/* A value at the first vertex, and the slope of its change from there, over w. */
typedef struct {
    vf base;
    slope slope;
} gradient;

/* What shading needs of a group. Everything is evaluated from the first vertex, never stepped, so
 * that a pixel does not depend on the number of lanes. */
typedef struct {
    vf origin_x, origin_y;
    vi depth;
    slope depth_slope;
    vf inverse_w, w;
    slope inverse_w_slope;
    slope weight[2];     /* of the second and third vertex, over w, out of WHOLE_WEIGHT */
    vi color[2][3];      /* red and blue, green and alpha: the base in 8.5 bits, the steps in 8.7 */
    unsigned projective; /* a bit for each slot whose q is not 1 */
    gradient slots[PH_MAX_SLOTS][4];
} gradients;

typedef struct {
    gradients gradients;
    vf column_of_strip[STRIPS],
        row_of_vector[STRIP_VECTORS]; /* each lane's, to save working it out */
    vi supplied[SUPPLIED_BATCH];      /* for each span, under the PH_SUPPLIED stages */
    _Alignas(PH_CACHE_LINE) uint32_t color[PH_COLOR_BUFFERS][PH_TILE_PIXELS];

    ph_surface *surface;
    ph_tile_store *store;
    int x, y;                    /* of the bottom left pixel, on the surface */
    uint32_t *planes[PH_PLANES]; /* the pixels of the planes that are open */
    unsigned open;

    const ph_plan *plan;
    unsigned stages;
    ph_rect bounds; /* what the group may touch, from the tile's corner */
    /* The lanes within them. The last of each stands for anywhere outside the tile. */
    uint16_t strip_lanes[STRIPS + 1], row_lanes[STRIP_VECTORS + 1];
    span *next_span;
    span spans[MAX_SPANS];
} tile;

#define open_planes PH_PER_ISA(ph_open_planes)
#define close_planes PH_PER_ISA(ph_close_planes)
#define clear_planes PH_PER_ISA(ph_clear_planes)
#define set_up PH_PER_ISA(ph_set_up)
#define draw_triangles PH_PER_ISA(ph_draw_triangles)
#define draw_lines PH_PER_ISA(ph_draw_lines)
#define draw_points PH_PER_ISA(ph_draw_points)
#define draw_pixels PH_PER_ISA(ph_draw_pixels)
#define shade_spans PH_PER_ISA(ph_shade_spans)

void open_planes(tile *t, unsigned planes);
void close_planes(tile *t);
void clear_planes(tile *t, const ph_clear *clear);

/* A primitive's vertices, and how the weights of the second and third change on the screen. */
typedef struct {
    int count;

    vquad window[3];
    vpoint snapped[3]; /* from the centre of the tile's first pixel */
    slope weight[2];
} corners;

/* Fills the gradients, and adds PH_COLOR_VARIES and PH_PERSPECTIVE to the stages if needed. */
void set_up(tile *t, const group *g, const corners *c);

void draw_triangles(tile *t, const group *g);
void draw_lines(tile *t, const group *g);
void draw_points(tile *t, const group *g);
void draw_pixels(tile *t, const group *g);

/* Shades the waiting spans, and forgets them. */
void shade_spans(tile *t);

PH_INLINE void load_corners(corners *c, const tile *t, const group *g, int count)
{

    c->count = count;
    PH_UNROLLED
    for (int i = 0; i < count; i++) {
        c->window[i] = load_quads_of(g->vertices[i], PH_WINDOW_SLOT);
        c->snapped[i] = snap(c->window[i].x, c->window[i].y, t->x, t->y);
    }
}

PH_INLINE vi lane_x(void)
{
    return lane_numbers() & (PH_BLOCK_SIZE - 1);
}

PH_INLINE vi lane_y(void)
{
    return lane_numbers() / PH_BLOCK_SIZE;
}

/* A bit for each of a tile's columns, or rows, from `first` up to `end`. */
PH_INLINE uint64_t bit_range(int first, int end)
{
    return first < end ? UINT64_MAX >> (PH_TILE_SIZE - (end - first)) << first : 0;
}

/* The lanes of the columns, or rows, in the lowest bits. */
PH_INLINE unsigned lanes_of_columns(uint64_t columns)
{
    return (unsigned)(columns & 15) * (0x1111 & ALL_LANES);
}

PH_INLINE unsigned lanes_of_rows(uint64_t rows)
{
    const unsigned bits = (unsigned)rows & ((1 << ROWS) - 1);
    return ((bits | bits << 3 | bits << 6 | bits << 9) & 0x1111) * 15;
}

PH_INLINE uint32_t span_place(int primitive, int x, int y)
{
    return (uint32_t)(x * PH_TILE_SIZE + y * PH_BLOCK_SIZE) + ((uint32_t)primitive << 16);
}

/* For a primitive to a lane, of the vector that holds (x, y). */
PH_INLINE vi span_places(vi x, vi y)
{
    return (vi)((vu)(x & -PH_BLOCK_SIZE) * PH_TILE_SIZE + (vu)(y & -ROWS) * PH_BLOCK_SIZE +
                ((vu)lane_numbers() << 16));
}

/* Without a branch: whether a vector is empty cannot be predicted. */
PH_INLINE span *add_span(span *next, uint32_t place, unsigned lanes)
{
    next->place = place;
    next->lanes = lanes;
    return next + (lanes != 0);
}

PH_INLINE unsigned lanes_in_bounds(const tile *t, int x, int y)
{
    return t->strip_lanes[(unsigned)x / PH_BLOCK_SIZE] & t->row_lanes[(unsigned)y / ROWS];
}

/* Takes the end of the spans once a primitive has added its own. */
PH_INLINE void end_primitive(tile *t, span *next)
{
    t->next_span = next;
    if (next >= t->spans + SPAN_BATCH)
        shade_spans(t);
}

/* A span with a value for each fragment. All of a group's spans have them, or none. */
PH_INLINE void add_supplied_span(tile *t, int primitive, int x, int y, unsigned lanes, vi values)
{
    t->supplied[t->next_span - t->spans] = values;
    t->next_span = add_span(t->next_span, span_place(primitive, x, y), lanes);
    if (t->next_span == t->spans + SUPPLIED_BATCH)
        shade_spans(t);
}

/* `coverage` runs from 0 to 1. */
PH_INLINE void add_covered_span(tile *t, int primitive, int x, int y, vf coverage)
{
    const vi scaled = vi_round(coverage * 255);
    const unsigned lanes = mask_bits(vi_less(vi_splat(0), scaled)) & lanes_in_bounds(t, x, y);
    add_supplied_span(t, primitive, x, y, lanes, scaled);
}

/* Every vector that `rect` touches, as `x` and `y`. */
#define FOR_EACH_VECTOR(rect)                                                                      \
    for (int x = (rect).x0 & -PH_BLOCK_SIZE; x < (rect).x1; x += PH_BLOCK_SIZE)                    \
        for (int y = (rect).y0 & -ROWS; y < (rect).y1; y += ROWS)

PH_INLINE unsigned lanes_in_rect(ph_rect rect, int x, int y)
{
    return lanes_of_columns(bit_range(rect.x0, rect.x1) >> x) &
           lanes_of_rows(bit_range(rect.y0, rect.y1) >> y);
}

/* The part of an area of the surface that is in the tile, from the tile's corner. */
PH_INLINE ph_rect within_tile(const tile *t, ph_rect area)
{
    area = ph_rect_intersect(area, (ph_rect){t->x, t->y, t->x + PH_TILE_SIZE, t->y + PH_TILE_SIZE});
    if (ph_rect_is_empty(area))
        return (ph_rect){0};
    return (ph_rect){area.x0 - t->x, area.y0 - t->y, area.x1 - t->x, area.y1 - t->y};
}

/* Covers all of `rect`, which is within the tile and not empty, with as few spans as can be. */
PH_INLINE void cover_rect(tile *t, int primitive, ph_rect rect)
{
    const uint64_t columns = bit_range(rect.x0, rect.x1);
    const int y = rect.y0 & -ROWS;
    const uint32_t vectors = (uint32_t)(rect.y1 - y + ROWS - 1) / ROWS;
    span *next = t->next_span;
    for (int x = rect.x0 & -PH_BLOCK_SIZE; x < rect.x1; x += PH_BLOCK_SIZE) {
        const uint32_t ones = (uint32_t)(columns >> x & 15) * 0x00204081 & 0x01010101;
        *next++ = (span){.place = span_place(primitive, x, y) | vectors << 24,
                         .starts = ones * (rect.y0 - y),
                         .heights = ones * (rect.y1 - rect.y0)};
    }
    end_primitive(t, next);
}

#endif
