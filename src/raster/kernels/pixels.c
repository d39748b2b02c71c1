/* The fragments of bitmaps and images (OpenGL 1.5, sections 3.6.4 and 3.7). */
#include "raster/kernels/tile.h"

/* Row `y` of the tile, which is inside the area, from the area's left edge. */
PH_INLINE const uint32_t *row_of(const tile *t, const ph_pixels *pixels, int y)
{
    return pixels->words + (ptrdiff_t)(t->y + y - pixels->area.y0) * pixels->row_words;
}

/* A bit for each of the tile's columns. */
PH_INLINE uint64_t bitmap_row(const tile *t, const ph_pixels *pixels, ph_rect rect, int y)
{
    const uint32_t *row = row_of(t, pixels, y);
    const int left = pixels->area.x0 - t->x;
    uint64_t bits = 0;
    for (int word = (rect.x0 - left) / 32, x = left + 32 * word; x < rect.x1; word++, x += 32)
        bits |= x < 0 ? (uint64_t)row[word] >> -x : (uint64_t)row[word] << x;
    return bits;
}

static void cover_bitmap(tile *t, int i, const ph_pixels *pixels, ph_rect rect)
{
    const uint64_t columns = bit_range(rect.x0, rect.x1);
    span *next = t->next_span;
    for (int y = rect.y0 & -ROWS; y < rect.y1; y += ROWS) {
        uint64_t rows[ROWS];
        PH_UNROLLED
        for (int row = 0; row < ROWS; row++)
            rows[row] = y + row >= rect.y0 && y + row < rect.y1
                            ? bitmap_row(t, pixels, rect, y + row) & columns
                            : 0;
        for (int x = rect.x0 & -PH_BLOCK_SIZE; x < rect.x1; x += PH_BLOCK_SIZE) {
            unsigned lanes = 0;
            PH_UNROLLED
            for (int row = 0; row < ROWS; row++)
                lanes |= (unsigned)(rows[row] >> x & 15) << row * PH_BLOCK_SIZE;
            next = add_span(next, span_place(i, x, y), lanes);
        }
    }
    end_primitive(t, next);
}

/* Lanes outside `rect` hold nothing of use. */
PH_INLINE vi load_image(const tile *t, const ph_pixels *pixels, ph_rect rect, int x, int y)
{
    ph_vec4 pieces[ROWS];
    PH_UNROLLED
    for (int row = 0; row < ROWS; row++)
        pieces[row] =
            *(const ph_vec4 *)(row_of(t, pixels, ph_min(ph_max(y + row, rect.y0), rect.y1 - 1)) +
                               (t->x + x - pixels->area.x0));
    return (vi)vf_join(pieces);
}

static void write_stencil(tile *t, const ph_pixels *pixels, ph_rect rect)
{
    open_planes(t, 1 << PH_STENCIL_PLANE);
    FOR_EACH_VECTOR (rect) {
        uint32_t *stencil = t->planes[PH_STENCIL_PLANE] + ph_tile_offset(x, y);
        const vi words = load_image(t, pixels, rect, x, y);
        const vi mask = words >> 8 & vi_where(mask_from_bits(lanes_in_rect(rect, x, y)), 255);
        vi_store(stencil, (vi_load(stencil) & ~mask) | (words & mask));
    }
}

void draw_pixels(tile *t, const group *g)
{
    corners c;
    load_corners(&c, t, g, 1);
    c.weight[0] = c.weight[1] = (slope){0};
    set_up(t, g, &c);
    const unsigned stages = t->stages;

    for (unsigned waiting = g->lanes; waiting;) {
        const int i = take_lane(&waiting);
        const ph_pixels *pixels = g->primitives[i]->pixels;
        const ph_rect rect = within_tile(t, pixels->area);
        if (ph_rect_is_empty(rect))
            continue;
        if (pixels->kind == PH_PIXELS_BITMAP) {
            cover_bitmap(t, i, pixels, rect);
            continue;
        }
        shade_spans(t);
        if (pixels->kind == PH_PIXELS_STENCIL) {
            write_stencil(t, pixels, rect);
            continue;
        }
        t->stages |= pixels->kind == PH_PIXELS_COLOR ? PH_SUPPLIED_COLOR : PH_SUPPLIED_DEPTH;
        FOR_EACH_VECTOR (rect)
            add_supplied_span(t, i, x, y, lanes_in_rect(rect, x, y),
                              load_image(t, pixels, rect, x, y));
        shade_spans(t);
        t->stages = stages;
    }
}
