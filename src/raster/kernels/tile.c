/* Draws a tile's primitives in order, a group at a time. */
#include "raster/kernels/tile.h"

_Static_assert(sizeof(ph_primitive) == sizeof(ph_vec4), "a primitive is loaded as four words");

static void set_bounds(tile *t, ph_rect area)
{
    const ph_rect bounds = within_tile(t, area);
    if (memcmp(&bounds, &t->bounds, sizeof bounds) == 0)
        return;
    t->bounds = bounds;
    const uint64_t columns = bit_range(bounds.x0, bounds.x1),
                   rows = bit_range(bounds.y0, bounds.y1);
    t->whole_blocks = (unsigned)bit_range((bounds.y0 + PH_BLOCK_SIZE - 1) / PH_BLOCK_SIZE,
                                          bounds.y1 / PH_BLOCK_SIZE);
    for (int i = 0; i < STRIPS; i++)
        t->strip_lanes[i] = (uint16_t)lanes_of_columns(columns >> i * PH_BLOCK_SIZE);
    for (int i = 0; i < STRIP_VECTORS; i++)
        t->row_lanes[i] = (uint16_t)lanes_of_rows(rows >> i * ROWS);
}

/* A tile's primitives in one thread's bins. */
typedef struct {
    const char *vertices;
    const ph_primitive *next, *end;
} run;

/* Vertices were written long ago, perhaps by another processor. */
PH_INLINE void prefetch_group(const char *vertices, const ph_primitive *next,
                              const ph_primitive *end)
{
    if (end - next > LANES)
        end = next + LANES;
    for (const uintptr_t base = (uintptr_t)vertices; next < end; next++) {
        PH_PREFETCH(base + next->first);
        PH_PREFETCH(base +
                    (next->tag % (1 << PH_KIND_BITS) == PH_TRIANGLE ? next->third : next->first));
    }
    for (size_t line = 0; line < LANES * sizeof *next; line += PH_CACHE_LINE)
        PH_PREFETCH((uintptr_t)end + line);
}

/* Draws the leading primitives that have the same tag, and returns how many it drew. */
static int draw_group(tile *t, const ph_scene *scene, const run *from)
{
    const ph_primitive *primitives = from->next;
    const char *vertices = from->vertices;
    const int available = (int)(from->end - primitives);
    const ph_primitive_kind kind = primitives->tag & ((1 << PH_KIND_BITS) - 1);
    if (kind == PH_CLEAR) {
        clear_planes(t, primitives->clear);
        return 1;
    }
    const lane_offsets offsets =
        offsets_from(vi_min(lane_numbers(), vi_splat(available - 1)) * (int)sizeof *primitives);
    const vquad words = load_quads(primitives, offsets.lane);
    const unsigned alike = mask_bits(vi_equal((vi)words.x, vi_splat((int32_t)primitives->tag)));
    const int count = __builtin_ctz(~(alike & first_lanes(available)));
    const vmask present = mask_from_bits(first_lanes(count));
    const group g = {
        vertices,
        primitives,
        first_lanes(count),
        vi_select(present, (vi)words.y, vi_splat((int32_t)primitives->first)),
        vi_select(present, (vi)words.z, vi_splat((int32_t)primitives->second)),
        vi_select(present, (vi)words.w, vi_splat((int32_t)primitives->third)),
    };

    if (count < available)
        prefetch_group(vertices, primitives + count, ph_min(count + count, available) + primitives);
    else
        prefetch_group(from[1].vertices, from[1].next, from[1].end);

    static void (*const draw[])(tile *, const group *) = {[PH_TRIANGLE] = draw_triangles,
                                                          [PH_LINE] = draw_lines,
                                                          [PH_POINT] = draw_points,
                                                          [PH_PIXELS] = draw_pixels};
    t->plan = scene->plans[primitives->tag >> PH_KIND_BITS];
    t->stages = t->plan->stages;
    set_bounds(t, kind <= PH_LINE ? t->plan->polygon_bounds : t->plan->state.scissor);
    draw[kind](t, &g);
    shade_spans(t);
    return count;
}

ph_tile_kernel PH_PER_ISA(ph_draw_tile);

void PH_PER_ISA(ph_draw_tile)(const ph_scene *scene, int tile_x, int tile_y)
{
    tile t;
    t.surface = scene->surface;
    t.store = &t.surface->tiles[tile_y * t.surface->tiles_across + tile_x];
    t.x = tile_x * PH_TILE_SIZE;
    t.y = tile_y * PH_TILE_SIZE;
    t.open = 0;
    t.bounds = (ph_rect){0};
    t.next_span = t.spans;
    memset(t.planes, 0, sizeof t.planes);
    memset(t.strip_lanes, 0, sizeof t.strip_lanes);
    memset(t.row_lanes, 0, sizeof t.row_lanes);
    for (int i = 0; i < STRIPS; i++)
        t.column_of_strip[i] = vf_from(lane_x() + i * PH_BLOCK_SIZE);
    for (int i = 0; i < STRIP_VECTORS; i++)
        t.row_of_vector[i] = vf_from(lane_y() + i * ROWS);
    t.gradients.w = vf_splat(1);

    run runs[PH_MAX_BINS + 1], *last = runs;
    for (const ph_bins *bins = scene->bins; bins < scene->bins + scene->bins_count; bins++) {
        const ph_rect tiles = bins->tiles;
        if (tile_x < tiles.x0 || tile_x >= tiles.x1 || tile_y < tiles.y0 || tile_y >= tiles.y1)
            continue;
        const uint32_t *start = (const uint32_t *)bins->starts.bytes +
                                ((tile_y - tiles.y0) >> bins->shift) * bins->bins_across +
                                ((tile_x - tiles.x0) >> bins->shift);
        const ph_primitive *primitives = (const ph_primitive *)bins->primitives.bytes;
        *last = (run){bins->vertices.bytes, primitives + start[0], primitives + start[1]};
        PH_PREFETCH((uintptr_t)last->next);
        last += start[0] < start[1];
    }
    if (last > runs)
        *last = (run){NULL, runs->next, runs->next};
    for (run *from = runs; from < last; from++)
        while (from->next < from->end)
            from->next += draw_group(&t, scene, from);
    close_planes(&t);
}
