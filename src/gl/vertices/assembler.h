/* Executes glBegin blocks, by building batches straight in the pipeline's vertex space.
 *
 * A vertex holds its position and those attributes that have varied; the batch takes the rest from
 * their current values. Consecutive blocks share a batch until another command flushes it. */
#ifndef PH_GL_VERTICES_ASSEMBLER_H
#define PH_GL_VERTICES_ASSEMBLER_H

#include "gl/context.h"
#include "gl/vertices/blocks.h"
#include "platform/prefetch.h"

void ph_begin(ph_context *gl, GLenum mode);
void ph_end(ph_context *gl);

/* The rare halves of the inline functions below. They may be called in any floating-point mode. */
void ph_set_guarded_attribute(ph_context *gl, int attribute, ph_vec4 value);
void ph_add_vertex_past_limit(ph_context *gl, ph_vec4 position);

/* Sets a current value. */
PH_INLINE void ph_set_attribute(ph_context *gl, int attribute, ph_vec4 value)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    if (PH_UNLIKELY(assembler->guarded & 1U << attribute)) {
        ph_set_guarded_attribute(gl, attribute, value);
        return;
    }
    assembler->was_set[attribute] = true;
    gl->vertices.current[attribute] = value;
}

/* Ignored outside a block. */
PH_INLINE void ph_add_vertex(ph_context *gl, ph_vec4 position)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    const int count = assembler->count, stride = assembler->layout.stride;
    if (PH_UNLIKELY(count >= assembler->limit)) {
        ph_add_vertex_past_limit(gl, position);
        return;
    }
    ph_vec4 *vertex = assembler->space + count * stride;
    assembler->count = count + 1;
    ph_will_write(vertex, 2 * PH_PREFETCH_DISTANCE, 1);
    vertex[0] = position;
    for (int i = 1; i < stride; i++)
        vertex[i] = gl->vertices.current[assembler->layout.order[i]];
}

/* True if a batch is open and can take a block. */
PH_INLINE bool ph_has_room_for_block(const ph_assembler *assembler)
{
    return assembler->count + PH_SHORT_BLOCK <= assembler->capacity &&
           assembler->run_count < PH_BATCH_RUNS;
}

/* glBegin, once it is checked. */
PH_INLINE void ph_start_block(ph_context *gl, GLenum mode)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    gl->inside_begin = true;
    assembler->block = (ph_run){.first = (uint16_t)assembler->count, .mode = (uint8_t)mode};
    assembler->limit = assembler->capacity;
}

/* glEnd, when the block's last run is all in the open batch. */
PH_INLINE void ph_finish_block(ph_context *gl)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    ph_run run = assembler->block;
    run.count = (uint16_t)ph_complete_vertices(run.mode, (uint32_t)(assembler->count - run.first));
    if (run.count > 0)
        ph_add_run(assembler->runs, &assembler->run_count, run);
    assembler->count = run.first + run.count;
    assembler->limit = 0;
    gl->inside_begin = false;
}

#endif
