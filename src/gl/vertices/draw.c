/* The commands that read vertex arrays. A block ends where its buffer of positions (glDrawArrays)
 * or of indices (glDrawElements) does. */
#include <stdlib.h>

#include "gl/vertices/arrays.h"
#include "gl/vertices/buffers.h"
#include "gl/vertices/builder.h"
#include "gl/vertices/immediate.h"
#include "gl/vertices/indexed.h"
#include "gl/vertices/lists.h"
#include "gl/vertices/render_mode.h"

/* The blocks of one command. They have indices if `firsts` is NULL. */
typedef struct {
    GLenum mode, type;
    GLsizei count;
    const GLsizei *lengths;
    const GLint *firsts;
    const void *const *indices;
} draw_call;

/* One of them, with its first element or its indices. */
typedef struct {
    ph_block block;
    uint32_t first;
    ph_source indices;
} array_block;

static array_block find_block(const ph_context *gl, const ph_fetcher *fetcher,
                              const draw_call *call, GLsizei i)
{
    array_block found = {0};
    uint32_t limit = 0;
    if (call->firsts) {
        found.first = (uint32_t)call->firsts[i];
        if (found.first < fetcher->sources[0].limit)
            limit = fetcher->sources[0].limit - found.first;
    } else {
        const ph_array indices = {.size = 1,
                                  .type = call->type,
                                  .pointer = call->indices[i],
                                  .buffer = gl->vertices.arrays.element_buffer};
        if (ph_source_init(&found.indices, &indices))
            limit = found.indices.limit;
    }
    const uint32_t length = (uint32_t)call->lengths[i];
    found.block = ph_block_start(call->mode, length < limit ? length : limit);
    return found;
}

static void submit_range(ph_context *gl, const ph_fetcher *fetcher, ph_block block, uint32_t first)
{
    const ph_vertex_layout *layout = &fetcher->layout;
    while (ph_block_left(&block) > 0) {
        ph_vec4 *vertices = ph_vertex_space(gl);
        if (!vertices)
            return;
        const ph_piece piece = ph_block_take(&block, ph_vertex_layout_capacity(layout) - 1);
        ph_fetch_range(fetcher, first + piece.first, piece.count,
                       vertices + piece.leads * layout->stride);
        if (piece.leads || piece.closes)
            ph_fetch_range(fetcher, first, 1,
                           vertices + piece.closes * piece.count * layout->stride);
        ph_submit(gl, &(ph_batch){.vertices = vertices,
                                  .attributes = layout->attributes,
                                  .vertex_count = piece.run.count,
                                  .runs = &piece.run,
                                  .run_count = 1});
    }
}

static void execute(ph_context *gl, const draw_call *call)
{
    ph_draw_pending(gl);
    ph_fetcher fetcher;
    if (!ph_fetcher_init(&fetcher, &gl->vertices.arrays, ph_prepare_to_submit(gl)))
        return;
    for (GLsizei i = 0; i < call->count; i++) {
        const array_block found = find_block(gl, &fetcher, call, i);
        if (call->firsts)
            submit_range(gl, &fetcher, found.block, found.first);
        else
            ph_submit_indexed(gl, &fetcher, found.block, &found.indices);
    }
}

/* False when out of memory. */
static bool compile_block(ph_builder *builder, const ph_fetcher *fetcher, const array_block *found)
{
    const size_t stride = (size_t)fetcher->layout.stride;
    ph_vec4 *vertices = calloc(found->block.count, stride * sizeof *vertices);
    if (!vertices)
        return false;
    for (uint32_t i = 0; i < found->block.count; i++) {
        uint32_t element = found->first + i;
        if (found->indices.data)
            ph_fetch_indices(&found->indices, i, 1, &element);
        ph_fetch_range(fetcher, element, 1, vertices + i * stride);
    }
    ph_builder_add(builder, found->block, vertices);
    free(vertices);
    return true;
}

static void compile(ph_context *gl, const draw_call *call)
{
    ph_list_state *lists = &gl->vertices.lists;
    ph_fetcher fetcher;
    if (lists->failed || !ph_fetcher_init(&fetcher, &gl->vertices.arrays, PH_ALL_ATTRIBUTES))
        return;
    ph_builder *builder = ph_builder_create(gl, &lists->nodes, &fetcher.layout);
    if (!builder)
        return;
    for (GLsizei i = 0; i < call->count && !lists->failed; i++) {
        const array_block found = find_block(gl, &fetcher, call, i);
        if (found.block.count > 0 && !compile_block(builder, &fetcher, &found))
            lists->failed = true;
    }
    ph_builder_finish(builder);
}

static void run_nothing(ph_context *gl, const void *arguments)
{
    (void)gl, (void)arguments;
}

/* A command that draws nothing is still an error if its list is called inside a block. */
static void compile_even_if_empty(ph_context *gl, const draw_call *call)
{
    static const ph_command nothing = {"glDrawArrays", "", run_nothing, .flags = PH_LAZY};
    ph_list_state *lists = &gl->vertices.lists;
    const size_t size_before = lists->nodes.used;
    compile(gl, call);
    if (lists->nodes.used == size_before && !ph_nodes_add_command(&lists->nodes, &nothing, ""))
        lists->failed = true;
}

static bool has_negative(const GLint *values, GLsizei count)
{
    for (GLsizei i = 0; values && i < count; i++)
        if (values[i] < 0)
            return true;
    return false;
}

/* This error comes before any other. The command is still compiled, as one that fails always is. */
static void check_outside_block(ph_context *gl)
{
    if (gl->inside_begin)
        ph_error(gl, GL_INVALID_OPERATION, "it is not allowed between glBegin and glEnd");
}

static void draw(ph_context *gl, const draw_call *call)
{
    const ph_array_state *arrays = &gl->vertices.arrays;
    if (call->count < 0 || has_negative(call->lengths, call->count)) {
        ph_refuse(gl, GL_INVALID_VALUE, "a count is negative");
    } else if (has_negative(call->firsts, call->count)) {
        ph_refuse(gl, GL_INVALID_VALUE, "the first element is negative");
    } else if (call->mode > GL_POLYGON) {
        ph_refuse(gl, GL_INVALID_ENUM, "the mode is not a kind of primitive");
    } else if (ph_arrays_are_mapped(arrays, ph_enabled_arrays(arrays)) ||
               (call->indices && arrays->element_buffer && arrays->element_buffer->mapped)) {
        ph_error(gl, GL_INVALID_OPERATION, "a buffer that would be read is mapped");
    } else if (call->lengths && (call->firsts || call->indices)) {
        if (gl->compiling)
            compile_even_if_empty(gl, call);
        if (ph_is_executing(gl) && !gl->inside_begin)
            execute(gl, call);
    }
}

void ph_draw_arrays(ph_context *gl, GLenum mode, const GLint *firsts, const GLsizei *counts,
                    GLsizei draws)
{
    check_outside_block(gl);
    draw(gl, &(draw_call){.mode = mode, .count = draws, .lengths = counts, .firsts = firsts});
}

void ph_draw_elements(ph_context *gl, GLenum mode, const GLsizei *counts, GLenum type,
                      const void *const *indices, GLsizei draws)
{
    check_outside_block(gl);
    if (type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT || type == GL_UNSIGNED_INT)
        draw(gl, &(draw_call){mode, type, draws, counts, .indices = indices});
    else
        ph_refuse(gl, GL_INVALID_ENUM, "indices must be unsigned bytes, shorts or ints");
}

/* Programs get the range wrong, so it is only checked. */
void ph_draw_range_elements(ph_context *gl, GLenum mode, GLuint start, GLuint end, GLsizei count,
                            GLenum type, const void *indices)
{
    if (end >= start) {
        ph_draw_elements(gl, mode, &count, type, &indices, 1);
        return;
    }
    check_outside_block(gl);
    ph_refuse(gl, GL_INVALID_VALUE, "the range ends before it starts");
}

void ph_array_element(ph_context *gl, GLint element)
{
    const ph_array_state *arrays = &gl->vertices.arrays;
    if (element < 0) {
        ph_refuse(gl, GL_INVALID_VALUE, "the element is negative");
        return;
    }
    const uint32_t enabled = ph_enabled_arrays(arrays);
    if (ph_arrays_are_mapped(arrays, enabled)) {
        ph_error(gl, GL_INVALID_OPERATION, "a buffer that would be read is mapped");
        return;
    }
    /* Downwards, so that the position is last. */
    for (uint32_t rest = enabled; rest;) {
        const int attribute = 31 - __builtin_clz(rest);
        rest ^= 1U << attribute;
        ph_source source;
        if (ph_source_init(&source, &arrays->of[attribute]))
            ph_give(gl, attribute, ph_fetch_one(&source, attribute, (uint32_t)element));
    }
}
