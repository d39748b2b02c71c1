/* Clears a tile's planes, and moves its colour from and to the surface's rows. */
#include "raster/kernels/tile.h"

enum { ROW_BYTES = PH_TILE_SIZE * sizeof(uint32_t) };

/* Rows of these layouts move a vector at a time; the rest go through the pixmap's converter. */
PH_INLINE int vector_columns(const ph_pixmap *pixmap, int width)
{
    const bool little_endian = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__;
    return little_endian && pixmap->layout <= PH_LAYOUT_BGRA ? width & -LANES : 0;
}

PH_INLINE uint8_t *first_pixel(const tile *t, const ph_pixmap *pixmap)
{
    return pixmap->bottom_row + t->y * pixmap->stride + t->x * (ptrdiff_t)sizeof(uint32_t);
}

PH_INLINE void load_vectors(uint32_t *pixels, const uint8_t *row, int width, bool swapped)
{
    PH_UNROLLED
    for (int x = 0; x < width; x += LANES) {
        const vi colors = vi_load(row + 4 * x);
        ph_vec4 pieces[PIECES];
        vf_split((vf)(swapped ? vi_swap_even_bytes(colors) : colors), pieces);
        PH_UNROLLED
        for (int i = 0; i < PIECES; i++)
            *(ph_vec4 *)(pixels + x * PH_TILE_SIZE + i * STRIP_PIXELS) = pieces[i];
    }
}

/* With no `pixels`, stores `ones` alone. */
PH_INLINE void store_vectors(uint8_t *row, const uint32_t *pixels, int width, uint32_t ones,
                             bool swapped)
{
    PH_UNROLLED
    for (int x = 0; x < width; x += LANES) {
        ph_vec4 pieces[PIECES] = {0};
        PH_UNROLLED
        for (int i = 0; pixels && i < PIECES; i++)
            pieces[i] = *(const ph_vec4 *)(pixels + x * PH_TILE_SIZE + i * STRIP_PIXELS);
        const vi colors = (vi)vf_join(pieces) | (int32_t)ones;
        vi_store(row + 4 * x, swapped ? vi_swap_even_bytes(colors) : colors);
    }
}

PH_INLINE void load_color(tile *t, ph_color_buffer buffer, bool swapped)
{
    const ph_pixmap pixmap = t->surface->color[buffer];
    const ph_rect size = within_tile(t, ph_surface_bounds(t->surface));
    const int whole = vector_columns(&pixmap, size.x1);
    const uint8_t *const first = whole ? first_pixel(t, &pixmap) : NULL;
    uint32_t *pixels = t->color[buffer];
    if (size.x1 * size.y1 < PH_TILE_PIXELS)
        memset(pixels, 0, sizeof t->color[buffer]);
    for (int y = 0; y < size.y1; y++) {
        if (whole == PH_TILE_SIZE) {
            ph_will_read(first + y * pixmap.stride, ROW_BYTES, ROW_BYTES); /* the next tile's */
            load_vectors(pixels + ph_tile_offset(0, y), first + y * pixmap.stride, PH_TILE_SIZE,
                         swapped);
            continue;
        }
        for (int x = 0; x < whole; x += LANES)
            load_vectors(pixels + ph_tile_offset(x, y), first + y * pixmap.stride + 4 * x, LANES,
                         swapped);
        uint32_t row[PH_TILE_SIZE];
        if (whole < size.x1)
            ph_pixmap_read(&pixmap, t->x + whole, t->y + y, size.x1 - whole, row);
        for (int x = whole; x < size.x1; x++)
            pixels[ph_tile_offset(x, y)] = row[x - whole];
    }
}

/* With no `pixels`, stores the clear value. */
PH_INLINE void store_color(tile *t, ph_color_buffer buffer, const uint32_t *pixels, bool swapped)
{
    const ph_pixmap pixmap = t->surface->color[buffer];
    const ph_rect size = within_tile(t, ph_surface_bounds(t->surface));
    const int whole = vector_columns(&pixmap, size.x1);
    const uint32_t ones =
        ph_absent_color_bits(&t->surface->visual) | (pixels ? 0 : t->store->clear_value[buffer]);
    uint8_t *const first = whole ? first_pixel(t, &pixmap) : NULL;
    for (int y = 0; y < size.y1; y++) {
        if (whole == PH_TILE_SIZE) {
            store_vectors(first + y * pixmap.stride, pixels ? pixels + ph_tile_offset(0, y) : NULL,
                          PH_TILE_SIZE, ones, swapped);
            continue;
        }
        for (int x = 0; x < whole; x += LANES)
            store_vectors(first + y * pixmap.stride + 4 * x,
                          pixels ? pixels + ph_tile_offset(x, y) : NULL, LANES, ones, swapped);
        uint32_t row[PH_TILE_SIZE];
        for (int x = whole; x < size.x1; x++)
            row[x - whole] = (pixels ? pixels[ph_tile_offset(x, y)] : 0) | ones;
        if (whole < size.x1)
            ph_pixmap_write(&pixmap, t->x + whole, t->y + y, size.x1 - whole, row);
    }
}

void open_planes(tile *t, unsigned planes)
{
    for (planes &= ~t->open; planes;) {
        const ph_plane plane = take_lane(&planes);
        uint32_t *pixels = plane < PH_DEPTH_PLANE ? t->color[plane] : t->store->pixels[plane];
        if (t->store->cleared >> plane & 1) {
            const vi value = vi_splat((int32_t)t->store->clear_value[plane]);
#pragma GCC unroll 8
            for (int i = 0; i < PH_TILE_PIXELS; i += LANES)
                vi_store(pixels + i, value);
        } else if (plane < PH_DEPTH_PLANE && t->surface->color[plane].layout == PH_LAYOUT_BGRA) {
            load_color(t, (ph_color_buffer)plane, true);
        } else if (plane < PH_DEPTH_PLANE) {
            load_color(t, (ph_color_buffer)plane, false);
        }
        t->store->cleared &= ~(1U << plane);
        t->open |= 1U << plane;
        t->planes[plane] = pixels;
    }
}

void close_planes(tile *t)
{
    for (ph_color_buffer buffer = 0; buffer < PH_COLOR_BUFFERS; buffer++) {
        const bool swapped = t->surface->color[buffer].layout == PH_LAYOUT_BGRA;
        if (PH_UNLIKELY(!t->store->was_visited) && t->x == 0 &&
            (t->store->cleared | t->open) >> buffer & 1)
            ph_surface_fault_in(t->surface, buffer, t->y);
        if (t->store->cleared >> buffer & 1) {
            store_color(t, buffer, NULL, swapped);
            t->store->cleared &= ~(1U << buffer);
        } else if (t->open >> buffer & 1) {
            if (swapped)
                store_color(t, buffer, t->color[buffer], true);
            else
                store_color(t, buffer, t->color[buffer], false);
        }
    }
    t->store->was_visited = true;
}

static uint32_t plane_bits(const tile *t, ph_plane plane)
{
    return plane == PH_DEPTH_PLANE     ? PH_DEPTH_MAX
           : plane == PH_STENCIL_PLANE ? (1 << PH_STENCIL_BITS) - 1
                                       : ~ph_absent_color_bits(&t->surface->visual);
}

void clear_planes(tile *t, const ph_clear *clear)
{
    const ph_rect area = within_tile(t, clear->area);
    const ph_rect all = within_tile(t, ph_surface_bounds(t->surface));
    for (ph_plane plane = 0; plane < PH_PLANES && !ph_rect_is_empty(area); plane++) {
        const uint32_t mask = clear->mask[plane] & plane_bits(t, plane);
        const uint32_t value = clear->value[plane] & mask;
        if (mask == plane_bits(t, plane) && memcmp(&area, &all, sizeof all) == 0) {
            t->store->clear_value[plane] = value;
            t->store->cleared |= 1U << plane;
            t->open &= ~(1U << plane);
        } else if (mask) {
            open_planes(t, 1U << plane);
            FOR_EACH_VECTOR (area) {
                uint32_t *pixels = t->planes[plane] + ph_tile_offset(x, y);
                const vi old = vi_load(pixels);
                vi_store(pixels, vi_select(mask_from_bits(lanes_in_rect(area, x, y)),
                                           (old & (int32_t)~mask) | (int32_t)value, old));
            }
        }
    }
}
