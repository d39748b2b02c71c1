#include "gl/vertices/indexed.h"

#include <stdlib.h>

#include "gl/vertices/render_mode.h"

/* Indices are read a chunk at a time. A piece leaves room for one repeated vertex. */
enum { CHUNK = 192, MOST_INDICES = PH_BATCH_INDICES - 1, CACHE_SIZE = 2 * PH_BATCH_VERTICES };

/* Loops run on to a multiple of 8, over padding, so that compilers vectorise them at -O2. */
static unsigned padded(int count)
{
    return ((unsigned)count + 7) & ~7U;
}

struct ph_index_scratch {
    uint32_t elements[PH_BATCH_INDICES];    /* as the program gave them */
    uint16_t indices[1 + PH_BATCH_INDICES]; /* the batch's, from 1 */
    uint32_t gathered[PH_BATCH_VERTICES];   /* the element of each of the batch's vertices */
    uint16_t cache[CACHE_SIZE];             /* by element, where in `gathered` it may be */
};

/* A batch being made from the program's indices, from `first` on. */
typedef struct {
    const ph_fetcher *fetcher;
    const ph_source *source;
    ph_index_scratch *scratch;
    uint32_t first;
    int most_indices, most_vertices;
    int loaded; /* into the scratch's elements */
    int index_count, vertex_count;
    ph_vec4 *vertices;
} indexer;

static void load_chunk(indexer *self)
{
    const int left = self->most_indices - self->loaded, count = left < CHUNK ? left : CHUNK;
    ph_fetch_indices(self->source, self->first + (uint32_t)self->loaded, count,
                     self->scratch->elements + self->loaded);
    self->loaded += count;
    for (unsigned i = (unsigned)self->loaded; i < padded(self->loaded); i++)
        self->scratch->elements[i] = self->scratch->elements[0];
}

/* Offsets from a batch's first element. They have 16 bits, which every vector unit can compare. */
typedef struct {
    int16_t low, high;
} extent;

/* Writes the offsets of `count` elements and grows the extent. False if one needs more bits. */
static bool measure_chunk(const uint32_t *elements, int count, uint32_t origin, int16_t *offsets,
                          extent *range)
{
    uint32_t bits = 0;
    for (size_t i = 0; i < padded(count); i++) {
        bits |= elements[i] - origin + 0x8000;
        offsets[i] = (int16_t)(elements[i] - origin);
    }
    int16_t low = range->low, high = range->high;
    for (size_t i = 0; i < padded(count); i++) {
        low = offsets[i] < low ? offsets[i] : low;
        high = offsets[i] > high ? offsets[i] : high;
    }
    *range = (extent){low, high};
    return bits <= UINT16_MAX;
}

/* Copies one range of the arrays. False if that would fetch more vertices than it has indices. */
static bool take_dense(indexer *self)
{
    const uint32_t *elements = self->scratch->elements;
    int16_t *offsets = (int16_t *)self->scratch->indices + 1;
    extent range = {0, 0}, grown = range;
    int count = 0;
    while (count < self->most_indices) {
        load_chunk(self);
        if (!measure_chunk(elements + count, self->loaded - count, elements[0], offsets + count,
                           &grown) ||
            grown.high - grown.low >= self->most_vertices)
            break;
        count = self->loaded;
        range = grown;
    }
    /* A batch that stops early with few vertices has met a jump, which gathering would pass. */
    const int span = range.high - range.low + 1;
    if (span > count || (count < self->most_indices && span < self->most_vertices / 2))
        return false;
    for (size_t i = 0; i < padded(count); i++)
        offsets[i] = (int16_t)(offsets[i] - range.low);
    ph_fetch_range(self->fetcher, elements[0] + (uint32_t)range.low, span, self->vertices);
    self->index_count = count;
    self->vertex_count = span;
    return true;
}

/* Fetches elements one by one, sharing those that the cache remembers. */
static void take_scattered(indexer *self)
{
    ph_index_scratch *scratch = self->scratch;
    int count = 0, vertex_count = 0;
    for (; count < self->most_indices && vertex_count < self->most_vertices; count++) {
        if (count == self->loaded)
            load_chunk(self);
        const uint32_t element = scratch->elements[count];
        uint16_t *vertex = &scratch->cache[element % CACHE_SIZE];
        if (*vertex >= vertex_count || scratch->gathered[*vertex] != element) {
            scratch->gathered[vertex_count] = element;
            *vertex = (uint16_t)vertex_count++;
        }
        scratch->indices[1 + count] = *vertex;
    }
    ph_fetch_elements(self->fetcher, scratch->gathered, vertex_count, self->vertices);
    self->index_count = count;
    self->vertex_count = vertex_count;
}

static void submit_piece(ph_context *gl, indexer *self, const ph_piece *piece)
{
    const ph_vertex_layout *layout = &self->fetcher->layout;
    uint16_t *indices = self->scratch->indices + !piece->leads;
    if (piece->leads || piece->closes) {
        uint32_t element;
        ph_fetch_indices(self->source, 0, 1, &element);
        ph_fetch_range(self->fetcher, element, 1,
                       self->vertices + self->vertex_count * layout->stride);
        indices[piece->leads ? 0 : piece->count] = (uint16_t)self->vertex_count++;
    }
    ph_submit(gl, &(ph_batch){.vertices = self->vertices,
                              .attributes = layout->attributes,
                              .vertex_count = self->vertex_count,
                              .indices = indices,
                              .index_count = piece->run.count,
                              .runs = &piece->run,
                              .run_count = 1});
}

void ph_submit_indexed(ph_context *gl, const ph_fetcher *fetcher, ph_block block,
                       const ph_source *indices)
{
    ph_index_scratch **scratch = &gl->vertices.index_scratch;
    if (!*scratch)
        *scratch = calloc(1, sizeof **scratch);
    if (!*scratch) {
        ph_out_of_memory(gl, "indices");
        return;
    }
    for (uint32_t left; (left = ph_block_left(&block)) > 0;) {
        indexer self = {.fetcher = fetcher,
                        .source = indices,
                        .scratch = *scratch,
                        .first = block.next,
                        .most_indices = left < MOST_INDICES ? (int)left : MOST_INDICES,
                        .most_vertices = ph_vertex_layout_capacity(&fetcher->layout) - 1,
                        .vertices = ph_vertex_space(gl)};
        if (!self.vertices)
            return;
        if (!take_dense(&self))
            take_scattered(&self);
        const ph_piece piece = ph_block_take(&block, self.index_count);
        submit_piece(gl, &self, &piece);
    }
}
