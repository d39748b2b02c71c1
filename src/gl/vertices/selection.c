/* Selection: OpenGL 1.5, section 5.2. */
#include "gl/values.h"
#include "gl/vertices/render_mode.h"

static void put(ph_selection_state *selection, GLuint word)
{
    if (selection->count < (uint64_t)selection->size)
        selection->buffer[selection->count] = word;
    selection->count++;
}

static GLuint scale_depth(double z)
{
    return (GLuint)(ph_clamp(z, 0, 1) * UINT32_MAX + 0.5);
}

static void forget_hit(ph_selection_state *selection)
{
    selection->hit = false;
    selection->z_min = 1;
    selection->z_max = 0;
}

/* Writes a record if anything was hit under the names as they stand. */
static void flush_hit(ph_context *gl)
{
    ph_selection_state *selection = &gl->vertices.selection;
    ph_draw_pending(gl);
    if (!selection->hit)
        return;
    put(selection, (GLuint)selection->depth);
    put(selection, scale_depth(selection->z_min));
    put(selection, scale_depth(selection->z_max));
    for (int i = 0; i < selection->depth; i++)
        put(selection, selection->names[i]);
    selection->records++;
    forget_hit(selection);
}

void ph_select(ph_context *gl, const ph_draw *draw)
{
    ph_selection_state *selection = &gl->vertices.selection;
    if (ph_pipeline_select(gl->pipeline, draw, &selection->z_min, &selection->z_max))
        selection->hit = true;
}

void ph_select_depth(ph_context *gl, double z)
{
    ph_selection_state *selection = &gl->vertices.selection;
    selection->hit = true;
    if (z < selection->z_min)
        selection->z_min = z;
    if (z > selection->z_max)
        selection->z_max = z;
}

GLint ph_finish_selection(ph_context *gl)
{
    ph_selection_state *selection = &gl->vertices.selection;
    flush_hit(gl);
    const GLint result =
        selection->count > (uint64_t)selection->size ? -1 : (GLint)selection->records;
    selection->count = selection->records = 0;
    selection->depth = 0;
    return result;
}

void ph_select_buffer(ph_context *gl, GLsizei size, GLuint *buffer)
{
    ph_selection_state *selection = &gl->vertices.selection;
    if (size < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the size is negative");
    } else if (size > 0 && !buffer) {
        ph_error(gl, GL_INVALID_VALUE, "the buffer is null");
    } else if (gl->vertices.render_mode == GL_SELECT) {
        ph_error(gl, GL_INVALID_OPERATION, "selection is in progress");
    } else {
        selection->buffer = buffer;
        selection->size = size;
        selection->has_buffer = true;
        forget_hit(selection);
    }
}

void ph_init_names(ph_context *gl)
{
    if (gl->vertices.render_mode != GL_SELECT)
        return;
    flush_hit(gl);
    gl->vertices.selection.depth = 0;
}

void ph_push_name(ph_context *gl, GLuint name)
{
    ph_selection_state *selection = &gl->vertices.selection;
    if (gl->vertices.render_mode != GL_SELECT)
        return;
    if (selection->depth == PH_NAME_STACK_DEPTH) {
        ph_error(gl, GL_STACK_OVERFLOW, "the name stack is full, at %d", PH_NAME_STACK_DEPTH);
        return;
    }
    flush_hit(gl);
    selection->names[selection->depth++] = name;
}

void ph_pop_name(ph_context *gl)
{
    ph_selection_state *selection = &gl->vertices.selection;
    if (gl->vertices.render_mode != GL_SELECT)
        return;
    if (selection->depth == 0) {
        ph_error(gl, GL_STACK_UNDERFLOW, "the name stack is empty");
        return;
    }
    flush_hit(gl);
    selection->depth--;
}

void ph_load_name(ph_context *gl, GLuint name)
{
    ph_selection_state *selection = &gl->vertices.selection;
    if (gl->vertices.render_mode != GL_SELECT)
        return;
    if (selection->depth == 0) {
        ph_error(gl, GL_INVALID_OPERATION, "the name stack is empty: call glPushName first");
        return;
    }
    flush_hit(gl);
    selection->names[selection->depth - 1] = name;
}
