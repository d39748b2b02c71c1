/* Draws a tile's primitives in order, a group at a time. */
#include "raster/kernels/tile.h"

static void set_bounds(tile *t, ph_rect area)
{
    const ph_rect bounds = within_tile(t, area);
    if (memcmp(&bounds, &t->bounds, sizeof bounds) == 0)
        return;
    t->bounds = bounds;
    const uint64_t columns = bit_range(bounds.x0, bounds.x1),
                   rows = bit_range(bounds.y0, bounds.y1);
    for (int i = 0; i < STRIPS; i++)
        t->strip_lanes[i] = (uint16_t)lanes_of_columns(columns >> i * PH_BLOCK_SIZE);
    for (int i = 0; i < STRIP_VECTORS; i++)
        t->row_lanes[i] = (uint16_t)lanes_of_rows(rows >> i * ROWS);
}

/* A tile's primitives in one chunk's bins. The run after the last is empty. */
typedef struct {
    const char *vertices;
    const ph_primitive *next, *end;
} run;

enum { RUNS_AHEAD = 4 };

PH_INLINE ph_primitive_kind kind_of(const ph_primitive *primitive)
{
    return primitive->tag % (1 << PH_KIND_BITS);
}

PH_INLINE void will_read_run(const run *r)
{
    const size_t size = (uintptr_t)r->end - (uintptr_t)r->next, most = 8 * PH_CACHE_LINE;
    ph_will_read(r->next, 0, size > most ? most : size ? size + PH_CACHE_LINE / 2 : 0);
}

PH_INLINE run *gather(group *g, run *from, int corner_count, size_t record_size)
{
    const uint32_t tag = from->next->tag;
    int count = 0;
    for (const ph_primitive *next = from->next; count < LANES && next && next->tag == tag;
         count++) {
        const uint32_t offsets[3] = {next->first, next->second, next->third};
        g->primitives[count] = next;
        PH_UNROLLED
        for (int k = 0; k < corner_count; k++) {
            g->vertices[k][count] = (const ph_vec4 *)(from->vertices + offsets[k]);
            ph_will_read(g->vertices[k][count],
                         k == corner_count - 1 && k > 0 ? record_size - 1 : 0, 1);
        }
        from->next = ++next;
        if (next == from->end) {
            next = (++from)->next;
            will_read_run(from + RUNS_AHEAD - 1);
        }
    }
    ph_will_read(from->next, 4 * PH_CACHE_LINE, LANES * sizeof *from->next);
    g->lanes = first_lanes(count);
    for (; count < LANES; count++)
        for (int k = 0; k < corner_count; k++)
            g->vertices[k][count] = g->vertices[k][0];
    return from;
}

/* Takes the next group, and asks for its vertices: they were written long ago, and perhaps by
 * another processor. Returns the run that comes next. */
static run *gather_group(group *g, run *from, const ph_scene *scene)
{
    g->lanes = 0;
    if (!from->next)
        return from;
    const ph_primitive_kind kind = kind_of(from->next);
    if (kind == PH_CLEAR)
        return gather(g, from, 0, 0);
    const size_t size =
        scene->plans[from->next->tag >> PH_KIND_BITS]->layout.slot_count * sizeof(ph_vec4);
    return kind == PH_TRIANGLE ? gather(g, from, 3, size)
           : kind == PH_LINE   ? gather(g, from, 2, size)
                               : gather(g, from, 1, size);
}

static void draw_group(tile *t, const ph_scene *scene, const group *g)
{
    static void (*const draw[])(tile *, const group *) = {[PH_TRIANGLE] = draw_triangles,
                                                          [PH_LINE] = draw_lines,
                                                          [PH_POINT] = draw_points,
                                                          [PH_PIXELS] = draw_pixels};
    const ph_primitive_kind kind = kind_of(g->primitives[0]);
    if (kind == PH_CLEAR) {
        for (unsigned rest = g->lanes; rest;)
            clear_planes(t, g->primitives[take_lane(&rest)]->clear);
        return;
    }
    t->plan = scene->plans[g->primitives[0]->tag >> PH_KIND_BITS];
    t->stages = t->plan->stages;
    set_bounds(t, kind <= PH_LINE ? t->plan->polygon_bounds : t->plan->state.scissor);
    draw[kind](t, g);
    shade_spans(t);
}

static void find_runs(const ph_scene *scene, int tile_x, int tile_y, run *runs)
{
    run *last = runs;
    for (const ph_bins *bins = scene->bins; bins < scene->bins + scene->bins_count; bins++) {
        const ph_rect tiles = bins->tiles;
        if (tile_x < tiles.x0 || tile_x >= tiles.x1 || tile_y < tiles.y0 || tile_y >= tiles.y1)
            continue;
        const uint32_t *start = (const uint32_t *)bins->starts.bytes +
                                ((tile_y - tiles.y0) >> bins->shift) * bins->bins_across +
                                ((tile_x - tiles.x0) >> bins->shift);
        const ph_primitive *primitives = (const ph_primitive *)bins->primitives.bytes;
        *last = (run){bins->vertices.bytes, primitives + start[0], primitives + start[1]};
        last += start[0] < start[1];
    }
    for (int i = 0; i < RUNS_AHEAD; i++)
        last[i] = (run){0};
    for (int i = 0; i < RUNS_AHEAD; i++)
        will_read_run(runs + i);
}

ph_tile_kernel PH_PER_ISA(ph_draw_tile);

void PH_PER_ISA(ph_draw_tile)(const ph_scene *scene, int tile_x, int tile_y)
{
    run runs[PH_MAX_BINS + RUNS_AHEAD];
    find_runs(scene, tile_x, tile_y, runs);
    if (!runs->next)
        return;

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

    group groups[2];
    run *from = gather_group(&groups[0], runs, scene);
    for (int turn = 0; groups[turn].lanes; turn = !turn) {
        from = gather_group(&groups[!turn], from, scene);
        draw_group(&t, scene, &groups[turn]);
    }
    close_planes(&t);
}
