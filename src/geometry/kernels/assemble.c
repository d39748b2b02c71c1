/* Turns runs of vertices into points, lines and triangles (OpenGL 1.5, section 2.6.1). */
#include "geometry/kernels/drawing.h"

enum {
    SEPARATE = OBEYS_EDGE_FLAGS | RESTARTS_STIPPLE,
    FIRST_HALF = 5 | THIRD_EDGE_FIRST,
    SECOND_HALF = 3
};

/* Primitives come in pairs, even and odd, and each pair lies `advance` vertices after the one
 * before. The vertex that flat shading uses comes last. */
typedef struct {
    uint8_t corners;
    uint8_t least, each, yield; /* `least` vertices make `yield` primitives, as do `each` more */
    uint8_t even[3], odd[3], advance[3];
    uint8_t even_flags, odd_flags;
} pattern;

static const pattern patterns[] = {
    [GL_POINTS] = {1, 1, 1, 1, {0}, {1}, {2}, 0, 0},
    [GL_LINES] = {2, 2, 2, 1, {0, 1}, {2, 3}, {4, 4}, RESTARTS_STIPPLE, RESTARTS_STIPPLE},
    [GL_LINE_LOOP] = {2, 2, 1, 1, {0, 1}, {1, 2}, {2, 2}, 0, 0},
    [GL_LINE_STRIP] = {2, 2, 1, 1, {0, 1}, {1, 2}, {2, 2}, 0, 0},
    [GL_TRIANGLES] =
        {3, 3, 3, 1, {0, 1, 2}, {3, 4, 5}, {6, 6, 6}, ALL_EDGES | SEPARATE, ALL_EDGES | SEPARATE},
    [GL_TRIANGLE_STRIP] = {3,
                           3,
                           1,
                           1,
                           {0, 1, 2},
                           {2, 1, 3},
                           {2, 2, 2},
                           ALL_EDGES | RESTARTS_STIPPLE,
                           ALL_EDGES | RESTARTS_STIPPLE},
    [GL_TRIANGLE_FAN] = {3,
                         3,
                         1,
                         1,
                         {0, 1, 2},
                         {0, 2, 3},
                         {0, 2, 2},
                         ALL_EDGES | RESTARTS_STIPPLE,
                         ALL_EDGES | RESTARTS_STIPPLE},
    [GL_QUADS] = {3,
                  4,
                  4,
                  2,
                  {0, 1, 3},
                  {1, 2, 3},
                  {4, 4, 4},
                  FIRST_HALF | SEPARATE,
                  SECOND_HALF | OBEYS_EDGE_FLAGS},
    [GL_QUAD_STRIP] =
        {3, 4, 2, 2, {2, 0, 3}, {0, 1, 3}, {2, 2, 2}, FIRST_HALF | RESTARTS_STIPPLE, SECOND_HALF},
    [GL_POLYGON] = {3,
                    3,
                    1,
                    1,
                    {1, 2, 0},
                    {2, 3, 0},
                    {2, 2, 0},
                    1 | THIRD_EDGE_FIRST | OBEYS_EDGE_FLAGS,
                    1 | THIRD_EDGE_FIRST | OBEYS_EDGE_FLAGS},
};

/* Adds a run's primitives to the `count` in the workspace, and returns the new count. */
static int assemble(ph_workspace *workspace, const ph_run *run, int count)
{
    const pattern *p = &patterns[run->mode];
    if (run->count < p->least)
        return count;
    int made = ((run->count - p->least) / p->each + 1) * p->yield;
    const vmask odd = mask_from_bits(0xAAAA & ALL_LANES);
    for (int k = 0; k < p->corners; k++) {
        vi vertex = vi_select(odd, vi_splat(p->odd[k]), vi_splat(p->even[k])) +
                    (lane_numbers() >> 1) * p->advance[k] + run->first;
        for (int i = 0; i < made; i += LANES, vertex += LANES / 2 * p->advance[k])
            vi_store(&workspace->corners[k][count + i], vertex);
    }
    int32_t *flags = workspace->flags + count;
    for (int i = 0; i < made; i += LANES)
        vi_store(flags + i, vi_select(odd, vi_splat(p->odd_flags), vi_splat(p->even_flags)));

    if (!run->cut_before)
        flags[0] |= RESTARTS_STIPPLE | (run->mode == GL_POLYGON ? 4 : 0);
    if (run->mode == GL_POLYGON && !run->cut_after)
        flags[made - 1] |= 2;
    if (run->mode == GL_LINE_LOOP) {
        workspace->corners[0][count + made] = run->first + made;
        workspace->corners[1][count + made] = run->first;
        flags[made++] = 0;
    }
    return count + made;
}

static void send_on(drawing *d, int corners, int count)
{
    const uint16_t *indices = d->task->batch->indices;
    for (int k = 0; k < corners; k++) {
        int32_t *vertices = d->out->workspace->corners[k];
        if (indices) {
#pragma GCC unroll 4
            for (int i = 0; i < count; i++)
                vertices[i] = indices[vertices[i]];
        }
        vi_store(vertices + count, vi_splat(0));
    }
    if (corners == 3)
        cull_triangles(d, count);
    else if (corners == 2)
        cull_lines(d, count);
    else
        cull_points(d, count);
}

void assemble_runs(drawing *d)
{
    const ph_batch *batch = d->task->batch;
    for (const ph_run *run = batch->runs, *end = run + batch->run_count; run < end;) {
        const int corners = patterns[run->mode].corners;
        int count = 0;
        do
            count = assemble(d->out->workspace, run++, count);
        while (run < end && patterns[run->mode].corners == corners &&
               count + run->count <= PH_BATCH_INDICES);
        send_on(d, corners, count);
    }
}
