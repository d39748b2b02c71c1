#include "raster/surface.h"

#include <stdlib.h>
#include <string.h>

#include "platform/compiler.h"
#include "platform/pages.h"
#include "raster/tile_store.h"

static bool allocate_color(ph_surface *surface, ph_color_buffer buffer)
{
    const ph_layout layout = surface->visual.indexed ? PH_LAYOUT_INDEX : PH_LAYOUT_BGRA;
    const ptrdiff_t row = (ptrdiff_t)surface->width * ph_layout_bytes(layout);
    uint8_t *memory = calloc(1, ph_frame_block_size(row * surface->height));
    if (!memory)
        return false;
    uint8_t *top = ph_place_frame(memory, row * surface->height);
    surface->owned_color[buffer] = memory;
    surface->color[buffer] = (ph_pixmap){top + row * ph_max(surface->height - 1, 0), -row,
                                         surface->width, surface->height, layout};
    return true;
}

/* Applies `advise` to the bytes from the start of one row to the start of another. */
static void advise_rows(const ph_pixmap *pixmap, int first, int last,
                        void (*advise)(void *memory, size_t size))
{
    const ptrdiff_t span = pixmap->stride * (last - first);
    advise(pixmap->bottom_row + pixmap->stride * (span < 0 ? last : first),
           (size_t)(span < 0 ? -span : span));
}

static void borrow_color(ph_surface *surface, ph_color_buffer buffer, const ph_pixmap *pixmap)
{
    free(surface->owned_color[buffer]);
    surface->owned_color[buffer] = NULL;
    surface->color[buffer] = *pixmap;
    advise_rows(pixmap, 0, ph_max(pixmap->height - 1, 0), ph_prefer_large_pages);
}

/* Tiles start cleared, so the memory of those never drawn on is never touched. */
static bool allocate_tiles(ph_surface *surface)
{
    surface->tiles_across = (surface->width + PH_TILE_SIZE - 1) / PH_TILE_SIZE;
    surface->tiles_up = (surface->height + PH_TILE_SIZE - 1) / PH_TILE_SIZE;
    const size_t count = (size_t)surface->tiles_across * surface->tiles_up;
    const bool has[PH_PLANES] = {
        [PH_DEPTH_PLANE] = surface->visual.depth, [PH_STENCIL_PLANE] = surface->visual.stencil};
    const size_t words = count * PH_TILE_PIXELS * (has[PH_DEPTH_PLANE] + has[PH_STENCIL_PLANE]);
    surface->tiles = malloc((count + 1) * sizeof *surface->tiles);
    surface->tile_memory = malloc(ph_frame_block_size(words * sizeof(uint32_t)));
    if (!surface->tiles || !surface->tile_memory)
        return false;

    uint32_t *next = ph_place_frame(surface->tile_memory, words * sizeof(uint32_t));
    for (size_t i = 0; i < count; i++)
        surface->tiles[i] = (ph_tile_store){.clear_value[PH_DEPTH_PLANE] = PH_DEPTH_MAX,
                                            .cleared = 1 << PH_DEPTH_PLANE | 1 << PH_STENCIL_PLANE};
    for (ph_plane plane = 0; plane < PH_PLANES; plane++)
        for (size_t i = 0; has[plane] && i < count; i++, next += PH_TILE_PIXELS)
            surface->tiles[i].pixels[plane] = next;
    return true;
}

bool ph_surface_configure(ph_surface *surface, const ph_visual *visual, int width, int height,
                          const ph_pixmap *front)
{
    if (width < 0 || height < 0 || width > PH_MAX_SURFACE_SIZE || height > PH_MAX_SURFACE_SIZE)
        return false;
    const bool only_front_is_new = front && surface->tiles && surface->width == width &&
                                   surface->height == height &&
                                   memcmp(&surface->visual, visual, sizeof *visual) == 0;
    if (!only_front_is_new) {
        ph_surface fresh = {.visual = *visual, .width = width, .height = height};
        if (!allocate_tiles(&fresh) || (!front && !allocate_color(&fresh, PH_FRONT_BUFFER)) ||
            (visual->double_buffered && !allocate_color(&fresh, PH_BACK_BUFFER))) {
            ph_surface_release(&fresh);
            return false;
        }
        ph_surface old = *surface;
        *surface = fresh;
        ph_surface_release(&old);
    }
    if (front) {
        ph_surface_settle(surface);
        borrow_color(surface, PH_FRONT_BUFFER, front);
    }
    return true;
}

void ph_surface_attach_back(ph_surface *surface, const ph_pixmap *back)
{
    borrow_color(surface, PH_BACK_BUFFER, back);
    surface->back_is_owed = false;
}

static void copy_row(const ph_pixmap *to, const ph_pixmap *from, int y)
{
    if (to->layout == from->layout) {
        memcpy(to->bottom_row + y * to->stride, from->bottom_row + y * from->stride,
               (size_t)to->width * ph_layout_bytes(to->layout));
        return;
    }
    uint32_t colors[256];
    for (int x = 0; x < to->width; x += (int)PH_COUNT(colors)) {
        const int count = ph_min(to->width - x, PH_COUNT(colors));
        ph_pixmap_read(from, x, y, count, colors);
        ph_pixmap_write(to, x, y, count, colors);
    }
}

static void copy_color(const ph_surface *surface, ph_color_buffer to, ph_color_buffer from)
{
    for (int y = 0; y < surface->height; y++)
        copy_row(&surface->color[to], &surface->color[from], y);
}

void ph_surface_swap(ph_surface *surface)
{
    surface->front_damaged = true;
    if (!surface->visual.double_buffered || surface->back_is_owed)
        return;
    if (!surface->owned_color[PH_FRONT_BUFFER] != !surface->owned_color[PH_BACK_BUFFER]) {
        copy_color(surface, PH_FRONT_BUFFER, PH_BACK_BUFFER);
        return;
    }
    const ph_pixmap pixmap = surface->color[PH_FRONT_BUFFER];
    void *const memory = surface->owned_color[PH_FRONT_BUFFER];
    surface->color[PH_FRONT_BUFFER] = surface->color[PH_BACK_BUFFER];
    surface->owned_color[PH_FRONT_BUFFER] = surface->owned_color[PH_BACK_BUFFER];
    surface->color[PH_BACK_BUFFER] = pixmap;
    surface->owned_color[PH_BACK_BUFFER] = memory;
    surface->back_is_owed = true;
}

void ph_surface_settle(ph_surface *surface)
{
    if (!surface->back_is_owed)
        return;
    copy_color(surface, PH_BACK_BUFFER, PH_FRONT_BUFFER);
    surface->back_is_owed = false;
}

void ph_surface_fault_in(const ph_surface *surface, ph_color_buffer buffer, int y)
{
    advise_rows(&surface->color[buffer], y, ph_min(y + PH_TILE_SIZE, surface->height - 1),
                ph_fault_in);
}

void ph_surface_release(ph_surface *surface)
{
    for (ph_color_buffer buffer = 0; buffer < PH_COLOR_BUFFERS; buffer++)
        free(surface->owned_color[buffer]);
    free(surface->accum);
    free(surface->tiles);
    free(surface->tile_memory);
    *surface = (ph_surface){0};
}

void ph_surface_read(const ph_surface *surface, ph_plane plane, int x, int y, int count,
                     uint32_t *values)
{
    if (plane < PH_DEPTH_PLANE) {
        ph_pixmap_read(ph_surface_colors(surface, plane), x, y, count, values);
        if (!surface->visual.alpha)
            for (int i = 0; i < count; i++)
                values[i] |= 0xFF000000;
        return;
    }
    const ph_tile_store *row = surface->tiles + (y >> PH_TILE_SHIFT) * surface->tiles_across;
    for (const int end = x + count; x < end;) {
        const ph_tile_store *tile = row + (x >> PH_TILE_SHIFT);
        const int tile_end = ph_min((x | (PH_TILE_SIZE - 1)) + 1, end);
        if (tile->cleared >> plane & 1) {
            for (const uint32_t value = tile->clear_value[plane]; x < tile_end; x++)
                *values++ = value;
            continue;
        }
        const uint32_t *pixels = tile->pixels[plane] + ph_tile_offset(0, y % PH_TILE_SIZE);
        while (x < tile_end) {
            const uint32_t *from = pixels + ph_tile_offset(x % PH_TILE_SIZE, 0);
            const int run =
                x % PH_BLOCK_SIZE == 0 && x + PH_BLOCK_SIZE <= tile_end ? PH_BLOCK_SIZE : 1;
            if (run == 1)
                *values = *from;
            else
                memcpy(values, from, PH_BLOCK_SIZE * sizeof *values);
            values += run;
            x += run;
        }
    }
}
