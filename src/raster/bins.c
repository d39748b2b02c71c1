#include "raster/bins.h"

#include <stdlib.h>
#include <string.h>

#include "platform/compiler.h"
#include "platform/workers.h"
#include "simd/isa.h"

PH_KERNEL_TABLE(ph_tile_kernel, ph_draw_tile);

enum {
    MAX_ENTRIES = 1 << 17,
    /* Less work than this, in primitives, is over before a worker could wake. */
    SHARED_WORK = 1024,
    WORK_PER_TILE = 32
};

static ph_rect unpack(ph_tile_range range)
{
    return (ph_rect){range & 255, range >> 8 & 255, (range >> 16 & 255) + 1, (range >> 24) + 1};
}

static ph_rect enclose(ph_rect a, ph_rect b)
{
    if (ph_rect_is_empty(a) || ph_rect_is_empty(b))
        return ph_rect_is_empty(a) ? b : a;
    return (ph_rect){ph_min(a.x0, b.x0), ph_min(a.y0, b.y0), ph_max(a.x1, b.x1),
                     ph_max(a.y1, b.y1)};
}

static int area(ph_rect rect)
{
    return (rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

PH_INLINE ph_rect bins_touched(ph_tile_range range, ph_rect all, int shift)
{
    const ph_rect tiles = unpack(range);
    return (ph_rect){(tiles.x0 - all.x0) >> shift, (tiles.y0 - all.y0) >> shift,
                     ((tiles.x1 - 1 - all.x0) >> shift) + 1,
                     ((tiles.y1 - 1 - all.y0) >> shift) + 1};
}

bool ph_bins_sort(ph_bins *bins, ph_unsorted *unsorted)
{
    const ph_primitive *primitives = (const ph_primitive *)unsorted->primitives.bytes;
    const ph_tile_range *ranges = (const ph_tile_range *)unsorted->ranges.bytes;
    const size_t count = unsorted->ranges.used / sizeof *ranges;
    unsorted->primitives.used = unsorted->ranges.used = 0;
    bins->tiles = (ph_rect){0};
    bins->starts.used = bins->primitives.used = 0;
    if (count == 0)
        return true;

    ph_rect all = unpack(ranges[0]);
    size_t entries = 0;
    for (size_t i = 0; i < count; i++) {
        const ph_rect tiles = unpack(ranges[i]);
        all = (ph_rect){ph_min(all.x0, tiles.x0), ph_min(all.y0, tiles.y0),
                        ph_max(all.x1, tiles.x1), ph_max(all.y1, tiles.y1)};
        entries += area(tiles);
    }
    int shift = 0;
    while (entries > MAX_ENTRIES + count) {
        shift++;
        entries = 0;
        for (size_t i = 0; i < count; i++)
            entries += area(bins_touched(ranges[i], all, shift));
    }

    const int across = ((all.x1 - 1 - all.x0) >> shift) + 1;
    const int bin_count = across * (((all.y1 - 1 - all.y0) >> shift) + 1);
    uint32_t *starts = ph_growable_room(&bins->starts, (bin_count + 2) * sizeof *starts);
    ph_primitive *sorted = ph_growable_room(&bins->primitives, entries * sizeof *sorted);
    if (!starts || !sorted)
        return false;

    /* A counting sort. Each bin's cursor ends as the start of the bin after it. */
    uint32_t *cursors = starts + 1;
    memset(starts, 0, (bin_count + 2) * sizeof *starts);
    for (size_t i = 0; i < count; i++) {
        const ph_rect touched = bins_touched(ranges[i], all, shift);
        for (int y = touched.y0; y < touched.y1; y++)
            for (int x = touched.x0; x < touched.x1; x++)
                cursors[y * across + x + 1]++;
    }
    for (int bin = 1; bin < bin_count; bin++)
        cursors[bin] += cursors[bin - 1];
    for (size_t i = 0; i < count; i++) {
        const ph_rect touched = bins_touched(ranges[i], all, shift);
        for (int y = touched.y0; y < touched.y1; y++)
            for (int x = touched.x0; x < touched.x1; x++)
                sorted[cursors[y * across + x]++] = primitives[i];
    }
    bins->tiles = all;
    bins->shift = shift;
    bins->bins_across = across;
    bins->starts.used = (bin_count + 1) * sizeof *starts;
    bins->primitives.used = entries * sizeof *sorted;
    return true;
}

void ph_bins_release(ph_bins *bins)
{
    free(bins->starts.bytes);
    free(bins->primitives.bytes);
    free(bins->vertices.bytes);
    *bins = (ph_bins){0};
}

typedef struct {
    const ph_scene *scene;
    ph_tile_kernel *kernel;
    ph_rect tiles;
} tile_pass;

static void draw_tile(void *data, int item, int thread)
{
    (void)thread;
    const tile_pass *pass = data;
    const int across = pass->tiles.x1 - pass->tiles.x0;
    pass->kernel(pass->scene, pass->tiles.x0 + item % across, pass->tiles.y0 + item / across);
}

void ph_scene_draw(const ph_scene *scene)
{
    tile_pass pass = {.scene = scene, .kernel = ph_draw_tile[ph_isa_in_use()]};
    size_t work = 0;
    for (int i = 0; i < scene->bins_count; i++) {
        pass.tiles = enclose(pass.tiles, scene->bins[i].tiles);
        work += scene->bins[i].primitives.used / sizeof(ph_primitive);
    }
    const int tiles = area(pass.tiles);
    ph_job job = {.run = draw_tile, .data = &pass};
    ph_job_offer(&job, tiles, tiles > 1 && work + (size_t)tiles * WORK_PER_TILE >= SHARED_WORK);
    ph_job_finish(&job);
}
