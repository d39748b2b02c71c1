#include "gl/vertices/builder.h"

#include <stdlib.h>

#include "gl/vertices/lists.h"
#include "gl/vertices/render_mode.h"

enum { SLOT_BITS = 12, SLOTS = 1 << SLOT_BITS, PROBES = 8 };

struct ph_builder {
    ph_context *gl;
    ph_growable *nodes;
    ph_vertex_layout layout;
    int vertex_count, index_count, run_count;
    uint16_t slots[SLOTS]; /* a hash table of vertices, each as its number plus 1 */
    uint16_t indices[PH_BATCH_INDICES];
    ph_run runs[PH_BATCH_RUNS];
    ph_vec4 vertices[];
};

static void run_batch(ph_context *gl, const void *arguments)
{
    ph_prepare_to_draw(gl);
    ph_submit(gl, *(const ph_batch *const *)arguments);
}

static void start_batch(ph_builder *builder)
{
    builder->vertex_count = builder->index_count = builder->run_count = 0;
    memset(builder->slots, 0, sizeof builder->slots);
}

static void end_batch(const ph_builder *builder)
{
    static const ph_command command = {"glBegin", "", run_batch, .size = sizeof(ph_batch *)};
    if (builder->run_count == 0)
        return;
    /* If nothing was merged, the indices only count upwards. */
    const int index_count = builder->index_count > builder->vertex_count ? builder->index_count : 0;
    const size_t vertex_bytes = sizeof(ph_vec4) * builder->vertex_count * builder->layout.stride;
    const size_t run_bytes = sizeof(ph_run) * builder->run_count;
    const size_t index_bytes = sizeof(uint16_t) * index_count;
    ph_list_state *lists = &builder->gl->vertices.lists;
    char *data =
        ph_list_allocate(builder->gl, vertex_bytes + sizeof(ph_batch) + run_bytes + index_bytes);
    if (!data)
        return;

    ph_batch *batch = (ph_batch *)(data + vertex_bytes);
    char *runs = (char *)(batch + 1), *indices = runs + run_bytes;
    *batch = (ph_batch){
        .vertices = memcpy(data, builder->vertices, vertex_bytes),
        .attributes = builder->layout.attributes,
        .vertex_count = builder->vertex_count,
        .indices = index_count > 0 ? memcpy(indices, builder->indices, index_bytes) : NULL,
        .index_count = index_count,
        .runs = memcpy(runs, builder->runs, run_bytes),
        .run_count = builder->run_count,
        .owner = &lists->list->shared,
    };
    ph_batch_measure(batch);
    if (!ph_nodes_add_command(builder->nodes, &command, &batch))
        lists->failed = true;
}

static unsigned hash_vertex(const ph_vec4 *vertex, int stride)
{
    uint64_t hash = 0;
    for (int i = 0; i < stride; i++) {
        uint64_t halves[2];
        memcpy(halves, &vertex[i], sizeof halves);
        hash = (hash ^ hash >> 29 ^ halves[0]) * 0x9E3779B97F4A7C15U;
        hash = (hash ^ hash >> 29 ^ halves[1]) * 0x9E3779B97F4A7C15U;
    }
    return (unsigned)(hash >> (64 - SLOT_BITS));
}

/* The number of an equal vertex in the batch, which is added if none is soon found. */
static int find_vertex(ph_builder *builder, const ph_vec4 *vertex)
{
    const int stride = builder->layout.stride;
    const unsigned hash = hash_vertex(vertex, stride);
    for (unsigned probe = 0; probe < PROBES; probe++) {
        uint16_t *slot = &builder->slots[(hash + probe) % SLOTS];
        if (*slot == 0) {
            *slot = (uint16_t)(builder->vertex_count + 1);
            break;
        }
        if (ph_same_values(builder->vertices + (*slot - 1) * stride, vertex, stride))
            return *slot - 1;
    }
    memcpy(builder->vertices + builder->vertex_count * stride, vertex, stride * sizeof *vertex);
    return builder->vertex_count++;
}

static void add_vertex(ph_builder *builder, const ph_vec4 *vertex)
{
    builder->indices[builder->index_count++] = (uint16_t)find_vertex(builder, vertex);
}

/* How many vertices of a block are sure to fit, with the one that a piece may add. */
static int room(const ph_builder *builder)
{
    const int vertices = PH_BATCH_VERTICES - builder->vertex_count;
    const int indices = PH_BATCH_INDICES - builder->index_count;
    return builder->run_count < PH_BATCH_RUNS ? (vertices < indices ? vertices : indices) - 1 : 0;
}

void ph_builder_add(ph_builder *builder, ph_block block, const ph_vec4 *vertices)
{
    while (ph_block_left(&block) > 0) {
        if (room(builder) < PH_SHORT_BLOCK) {
            end_batch(builder);
            start_batch(builder);
        }
        ph_piece piece = ph_block_take(&block, room(builder));
        piece.run.first = (uint16_t)builder->index_count;
        if (piece.leads)
            add_vertex(builder, vertices);
        for (int i = 0; i < piece.count; i++)
            add_vertex(builder, vertices + ((size_t)piece.first + i) * builder->layout.stride);
        if (piece.closes)
            add_vertex(builder, vertices);
        ph_add_run(builder->runs, &builder->run_count, piece.run);
    }
}

ph_builder *ph_builder_create(ph_context *gl, ph_growable *nodes, const ph_vertex_layout *layout)
{
    ph_builder *builder =
        malloc(sizeof *builder + sizeof(ph_vec4) * PH_BATCH_VERTICES * layout->stride);
    if (!builder) {
        gl->vertices.lists.failed = true;
        return NULL;
    }
    builder->gl = gl;
    builder->nodes = nodes;
    builder->layout = *layout;
    start_batch(builder);
    return builder;
}

void ph_builder_finish(ph_builder *builder)
{
    end_batch(builder);
    free(builder);
}
