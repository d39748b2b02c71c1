#include "raster/bins.h"

#include <stdlib.h>
#include <string.h>

#include "platform/compiler.h"
#include "platform/workers.h"
#include "simd/isa.h"

PH_KERNEL_TABLE(ph_tile_kernel, ph_draw_tile);

enum {
    MAX_ENTRIES = 1 << 17,
    /* Less work than this, in primitives, may be over before a worker could wake. Such a pass calls
     * for help only once it has taken a while. */
    SHARED_WORK = 1024,
    WORK_PER_TILE = 32,
    NANOSECONDS_ALONE = 40 * 1000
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

static ph_rect enclose_all(const ph_tile_range *ranges, size_t count)
{
    typedef uint8_t bytes __attribute__((vector_size(16)));
    typedef ph_tile_range four __attribute__((vector_size(16)));
    bytes least = (bytes)((four){0} + ranges[0]), greatest = least;
    for (size_t i = 0; i < count; i += 4) {
        four next = (four){0} + ranges[0];
        if (count - i >= 4)
            memcpy(&next, ranges + i, sizeof next);
        else
            memcpy(&next, ranges + i, (count - i) * sizeof *ranges);
        for (int k = 0; k < 16; k++) {
            least[k] = ((bytes)next)[k] < least[k] ? ((bytes)next)[k] : least[k];
            greatest[k] = ((bytes)next)[k] > greatest[k] ? ((bytes)next)[k] : greatest[k];
        }
    }
    ph_rect all = unpack(ranges[0]);
    for (int i = 0; i < 4; i++)
        all =
            enclose(all, unpack((((four)least)[i] & 0xFFFF) | (((four)greatest)[i] & 0xFFFF0000)));
    return all;
}

/* Advances the cursor of each bin that each primitive touches, copying the primitive there first if
 * there is anywhere to copy to. */
PH_INLINE void visit_bins(const ph_bins *bins, const ph_unsorted *unsorted, uint32_t *cursors,
                          ph_primitive *sorted, int shift)
{
    const ph_primitive *primitive = (const ph_primitive *)unsorted->primitives.bytes;
    const ph_tile_range *range = (const ph_tile_range *)unsorted->ranges.bytes;
    const size_t across = (size_t)bins->bins_across;
    const ph_tile_range origin = (uint32_t)(bins->tiles.x0 | bins->tiles.y0 << 8) * 0x10001;
    for (const ph_tile_range *end = range + unsorted->ranges.used / sizeof *range; range < end;
         range++, primitive++) {
        const ph_tile_range r = *range - origin;
        const uint32_t x0 = (r & 255) >> shift, y0 = (r >> 8 & 255) >> shift;
        if ((r & 0xFFFF) == r >> 16) {
            const uint32_t place = cursors[y0 * across + x0]++;
            if (sorted)
                sorted[place] = *primitive;
            continue;
        }
        for (uint32_t y = y0; y <= r >> 24 >> shift; y++)
            for (uint32_t x = x0; x <= (r >> 16 & 255) >> shift; x++) {
                const uint32_t place = cursors[y * across + x]++;
                if (sorted)
                    sorted[place] = *primitive;
            }
    }
}

typedef enum { SORTED, TOO_MANY, NO_MEMORY } outcome;

/* A counting sort. Each bin's cursor ends as the start of the bin after it. */
PH_INLINE outcome sort_with_shift(ph_bins *bins, const ph_unsorted *unsorted, int shift)
{
    const ph_rect all = bins->tiles;
    bins->shift = shift;
    bins->bins_across = ((all.x1 - 1 - all.x0) >> shift) + 1;
    const int count = bins->bins_across * (((all.y1 - 1 - all.y0) >> shift) + 1);
    uint32_t *starts = ph_growable_room(&bins->starts, (count + 2) * sizeof *starts);
    if (!starts)
        return NO_MEMORY;
    uint32_t *cursors = starts + 1;
    memset(starts, 0, (count + 2) * sizeof *starts);
    visit_bins(bins, unsorted, cursors + 1, NULL, shift);
    size_t entries = 0;
    for (int bin = 1; bin <= count; bin++) {
        entries += cursors[bin];
        cursors[bin] = (uint32_t)entries;
    }
    if (entries > MAX_ENTRIES + unsorted->ranges.used / sizeof(ph_tile_range))
        return TOO_MANY;
    ph_primitive *sorted = ph_growable_room(&bins->primitives, entries * sizeof *sorted);
    if (!sorted)
        return NO_MEMORY;
    ph_will_write(sorted, 0, entries * sizeof *sorted);
    visit_bins(bins, unsorted, cursors, sorted, shift);
    bins->starts.used = (count + 1) * sizeof *starts;
    bins->primitives.used = entries * sizeof *sorted;
    return SORTED;
}

bool ph_bins_sort(ph_bins *bins, ph_unsorted *unsorted)
{
    const size_t count = unsorted->ranges.used / sizeof(ph_tile_range);
    outcome result = SORTED;
    bins->starts.used = bins->primitives.used = 0;
    if (count > 0) {
        bins->tiles = enclose_all((const ph_tile_range *)unsorted->ranges.bytes, count);
        result = sort_with_shift(bins, unsorted, 0);
        for (int shift = 1; result == TOO_MANY; shift++)
            result = sort_with_shift(bins, unsorted, shift);
    }
    if (count == 0 || result != SORTED)
        bins->tiles = (ph_rect){0};
    unsorted->primitives.used = unsorted->ranges.used = 0;
    return result == SORTED;
}

void ph_bins_release(ph_bins *bins)
{
    ph_growable_release(&bins->starts);
    ph_growable_release(&bins->primitives);
    ph_growable_release(&bins->vertices);
    *bins = (ph_bins){0};
}

/* Each thread has every nth row of tiles as its own, so that their pixels stay in its cache from
 * frame to frame. When those are drawn it helps with the others'. */
typedef struct {
    const ph_scene *scene;
    ph_tile_kernel *kernel;
    ph_rect tiles;
    int threads;
    ph_job job;
    int64_t alone_until; /* 0 once workers are called */
    struct {
        _Alignas(PH_CACHE_LINE) atomic_int claimed;
    } shares[PH_MAX_THREADS];
} tile_pass;

static void draw_tiles(void *data, int item, int thread)
{
    (void)item;
    tile_pass *pass = data;
    const ph_rect tiles = pass->tiles;
    const int across = tiles.x1 - tiles.x0, threads = pass->threads;
    for (int turn = 0; turn < threads; turn++) {
        const int share = (thread + turn) % threads;
        for (;;) {
            const int claim = pass->shares[share].claimed++;
            const int y = (tiles.y0 / threads + claim / across) * threads + share;
            if (y >= tiles.y1)
                break;
            if (y < tiles.y0)
                continue;
            if (pass->alone_until && ph_nanoseconds() > pass->alone_until) {
                pass->alone_until = 0;
                ph_job_offer(&pass->job, threads, true);
            }
            pass->kernel(pass->scene, tiles.x0 + claim % across, y);
        }
    }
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
    if (tiles == 0)
        return;
    const bool share = work + (size_t)tiles * WORK_PER_TILE >= SHARED_WORK;
    pass.threads = ph_min(ph_thread_count(), tiles);
    pass.job = (ph_job){.run = draw_tiles, .data = &pass};
    pass.alone_until = share || pass.threads == 1 ? 0 : ph_nanoseconds() + NANOSECONDS_ALONE;
    ph_job_offer(&pass.job, share ? pass.threads : 1, share && pass.threads > 1);
    ph_job_finish(&pass.job);
}
