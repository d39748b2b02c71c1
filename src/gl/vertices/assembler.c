#include "gl/vertices/assembler.h"

#include "gl/vertices/render_mode.h"
#include "platform/float_mode.h"

static ph_vec4 *vertex_at(const ph_assembler *assembler, int i)
{
    return assembler->space + i * assembler->layout.stride;
}

/* Every attribute of a vertex in the batch, in a form that outlasts a change of layout. */
static void save_vertex(const ph_vertex_state *state, int i, ph_vec4 values[PH_ATTRIBUTES])
{
    const ph_vertex_layout *layout = &state->assembler.layout;
    const ph_vec4 *vertex = vertex_at(&state->assembler, i);
    memcpy(values, state->current, sizeof state->current);
    for (int slot = 0; slot < layout->stride; slot++)
        values[layout->order[slot]] = vertex[slot];
}

static void restore_vertex(ph_assembler *assembler, const ph_vec4 values[PH_ATTRIBUTES])
{
    ph_vertex_layout_pack(&assembler->layout, values, vertex_at(assembler, assembler->count++));
}

/* A new batch keeps those attributes of the last one that were set while it was built. */
static void narrow_layout(ph_assembler *assembler, uint32_t wanted)
{
    ph_vertex_layout *layout = &assembler->layout;
    uint32_t kept = 1U << PH_POSITION;
    for (int slot = 1; slot < layout->stride; slot++)
        kept |= (uint32_t)assembler->was_set[layout->order[slot]] << layout->order[slot];
    kept &= wanted;
    if (kept != layout->attributes)
        ph_vertex_layout_init(layout, kept);
    memset(assembler->was_set, 0, sizeof assembler->was_set);
}

static bool open_batch(ph_context *gl)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    const uint32_t wanted = ph_prepare_to_submit(gl);
    assembler->space = ph_vertex_space(gl);
    if (!assembler->space)
        return false;
    if (!gl->inside_begin)
        narrow_layout(assembler, wanted);
    assembler->capacity = ph_vertex_layout_capacity(&assembler->layout);
    assembler->guarded = wanted & ~assembler->layout.attributes;
    gl->has_pending_vertices = true;
    return true;
}

/* Ends the run in progress, and saves the vertices that the rest of its block needs. */
static void suspend_block(ph_vertex_state *state)
{
    ph_assembler *assembler = &state->assembler;
    ph_run *block = &assembler->block, run = *block;
    const int next = run.first + ph_cut_run(&run, assembler->count - run.first);
    assembler->carried = 0;
    if (run.count > 0) {
        if (block->mode == GL_LINE_LOOP && !block->cut_before)
            save_vertex(state, run.first, assembler->loop_start);
        if (ph_is_fan(block->mode))
            save_vertex(state, run.first, assembler->carry[assembler->carried++]);
        ph_add_run(assembler->runs, &assembler->run_count, run);
        block->cut_before = run.cut_after;
    }
    for (int i = next; i < assembler->count; i++)
        save_vertex(state, i, assembler->carry[assembler->carried++]);
    assembler->count = run.first + run.count;
    block->first = 0;
}

/* Goes on with the block in a new batch. False when out of memory. */
static bool resume_block(ph_context *gl)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    ph_draw_pending(gl);
    if (!open_batch(gl))
        return false;
    for (int i = 0; i < assembler->carried; i++)
        restore_vertex(assembler, assembler->carry[i]);
    assembler->carried = 0;
    assembler->limit = assembler->capacity;
    return true;
}

void ph_flush_vertices(ph_context *gl)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    if (!assembler->space)
        return;
    if (gl->inside_begin)
        suspend_block(&gl->vertices);
    const ph_batch batch = {.vertices = assembler->space,
                            .attributes = assembler->layout.attributes,
                            .vertex_count = assembler->count,
                            .runs = assembler->runs,
                            .run_count = assembler->run_count};
    gl->has_pending_vertices = false;
    assembler->space = NULL;
    assembler->count = assembler->limit = assembler->capacity = assembler->run_count = 0;
    assembler->guarded = gl->inside_begin ? PH_ALL_ATTRIBUTES & ~assembler->layout.attributes : 0;
    if (batch.run_count > 0)
        ph_submit(gl, &batch);
}

/* Gives the vertices so far the attribute's current value. False if they would not fit. */
static bool widen_layout(ph_context *gl, int attribute)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    const int stride = assembler->layout.stride;
    ph_vertex_layout wider;
    ph_vertex_layout_init(&wider, assembler->layout.attributes | 1U << attribute);
    const int capacity = ph_vertex_layout_capacity(&wider);
    if (assembler->count > capacity)
        return false;

    const ph_vec4 *from = assembler->space + assembler->count * stride;
    ph_vec4 *to = assembler->space + assembler->count * wider.stride;
    for (int i = 0; i < assembler->count; i++)
        for (int slot = stride; slot >= 0; slot--)
            *--to = wider.order[slot] == attribute ? gl->vertices.current[attribute] : *--from;
    assembler->layout = wider;
    assembler->guarded &= ~wider.attributes;
    assembler->capacity = capacity;
    assembler->limit = gl->inside_begin ? capacity : 0;
    return true;
}

/* Makes sure that no vertex given so far depends on the attribute's current value. */
static void release_attribute(ph_context *gl, int attribute)
{
    PH_DEFAULT_FLOAT_MODE;
    if (!gl->inside_begin) {
        /* Lighting is much faster with one material a batch. */
        if (attribute >= PH_MATERIAL || !widen_layout(gl, attribute))
            ph_flush_vertices(gl);
    } else if (!gl->vertices.assembler.space || !widen_layout(gl, attribute)) {
        if (resume_block(gl))
            widen_layout(gl, attribute);
    }
}

void ph_set_guarded_attribute(ph_context *gl, int attribute, ph_vec4 value)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    ph_vec4 *current = &gl->vertices.current[attribute];
    if (ph_same_values(current, &value, 1))
        return;
    if (assembler->count > 0 || !assembler->space)
        release_attribute(gl, attribute);
    assembler->was_set[attribute] = true;
    *current = value;
}

void ph_add_vertex_past_limit(ph_context *gl, ph_vec4 position)
{
    PH_DEFAULT_FLOAT_MODE;
    if (gl->inside_begin && resume_block(gl)) {
        ph_assembler *assembler = &gl->vertices.assembler;
        gl->vertices.current[PH_POSITION] = position;
        restore_vertex(assembler, gl->vertices.current);
    }
}

/* OpenGL 1.5, section 2.6. */
void ph_begin(ph_context *gl, GLenum mode)
{
    if (gl->inside_begin) {
        ph_error(gl, GL_INVALID_OPERATION, "the last glBegin has had no glEnd");
        return;
    }
    if (mode > GL_POLYGON) {
        ph_bad_enum(gl, mode, "a kind of primitive");
        return;
    }
    if (!ph_has_room_for_block(&gl->vertices.assembler)) {
        ph_draw_pending(gl);
        open_batch(gl);
    }
    ph_start_block(gl, mode);
}

void ph_end(ph_context *gl)
{
    ph_assembler *assembler = &gl->vertices.assembler;
    if (!gl->inside_begin) {
        ph_error(gl, GL_INVALID_OPERATION, "there has been no glBegin");
        return;
    }
    const bool closes = assembler->block.mode == GL_LINE_LOOP && assembler->block.cut_before;
    if ((!assembler->space || assembler->count + closes > assembler->limit) && !resume_block(gl)) {
        assembler->carried = 0;
        assembler->guarded = 0;
    } else if (closes) {
        restore_vertex(assembler, assembler->loop_start);
        assembler->block.mode = GL_LINE_STRIP;
    }
    ph_finish_block(gl);
}
