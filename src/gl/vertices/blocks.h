/* The shape of batches: vertex layouts, and how blocks are cut into runs (see geometry/batch.h). */
#ifndef PH_GL_VERTICES_BLOCKS_H
#define PH_GL_VERTICES_BLOCKS_H

#include <string.h>

#include "gl/vertices/vertices.h"

enum { PH_ALL_ATTRIBUTES = (1 << PH_ATTRIBUTES) - 1 };

/* A block no longer than this starts a new batch rather than be cut. */
enum { PH_SHORT_BLOCK = 64 };

/* Compares bits, so that it raises no floating-point trap and a NaN equals itself. */
static inline bool ph_same_values(const ph_vec4 *a, const ph_vec4 *b, int count)
{
    return memcmp((const void *)a, (const void *)b, (size_t)count * sizeof *a) == 0;
}

/* The position is added to `attributes`. */
void ph_vertex_layout_init(ph_vertex_layout *layout, uint32_t attributes);
/* How many vertices fit in the pipeline's vertex space. */
int ph_vertex_layout_capacity(const ph_vertex_layout *layout);

/* Makes a vertex from values indexed by ph_attribute. */
static inline void ph_vertex_layout_pack(const ph_vertex_layout *layout, const ph_vec4 *values,
                                         ph_vec4 *vertex)
{
    for (int i = 0; i < layout->stride; i++)
        vertex[i] = values[layout->order[i]];
}

/* How many of `count` vertices belong to complete primitives. */
static inline uint32_t ph_complete_vertices(GLenum mode, uint32_t count)
{
    switch (mode) {
    case GL_POINTS:
        return count;
    case GL_LINES:
        return count & ~1U;
    case GL_LINE_LOOP:
    case GL_LINE_STRIP:
        return count < 2 ? 0 : count;
    case GL_TRIANGLES:
        return count - count % 3;
    case GL_QUADS:
        return count & ~3U;
    case GL_QUAD_STRIP:
        return count < 4 ? 0 : count & ~1U;
    default:
        return count < 3 ? 0 : count;
    }
}

/* True if the mode's primitives share no vertices. */
static inline bool ph_is_independent(GLenum mode)
{
    return mode == GL_POINTS || mode == GL_LINES || mode == GL_TRIANGLES || mode == GL_QUADS;
}

static inline bool ph_is_fan(GLenum mode)
{
    return mode == GL_TRIANGLE_FAN || mode == GL_POLYGON;
}

/* Appends a run that starts where the last one ends, and joins the two if that means the same. */
static inline void ph_add_run(ph_run *runs, int *count, ph_run run)
{
    if (*count > 0 && runs[*count - 1].mode == run.mode && ph_is_independent(run.mode))
        runs[*count - 1].count += run.count;
    else
        runs[(*count)++] = run;
}

/* Ends a run of `count` vertices whose block goes on, and sets its count, which is 0 if there are
 * too few to draw. Returns the first vertex that the next run needs, besides a fan's centre. No
 * more than three are needed in all. */
int ph_cut_run(ph_run *run, int count);

/* A block whose length is known, on its way into batches. */
typedef struct {
    GLenum mode;
    uint32_t count, next;
} ph_block;

/* Consecutive vertices of a block. The run also holds the block's first vertex before them if
 * `leads`, or after them if `closes`. */
typedef struct {
    uint32_t first;
    int count;
    bool leads, closes;
    ph_run run; /* from 0 */
} ph_piece;

static inline ph_block ph_block_start(GLenum mode, uint32_t count)
{
    return (ph_block){mode, ph_complete_vertices(mode, count), 0};
}

static inline uint32_t ph_block_left(const ph_block *block)
{
    return block->count - block->next;
}

/* Takes up to `room` vertices, which is at least 4 or all that are left. The run may hold one more.
 */
ph_piece ph_block_take(ph_block *block, int room);

#endif
