#include "gl/vertices/render_mode.h"

#include "gl/vertices/blocks.h"

uint32_t ph_prepare_to_submit(ph_context *gl)
{
    ph_prepare_to_draw(gl);
    switch (gl->vertices.render_mode) {
    case GL_SELECT:
        return 1U << PH_POSITION | 1U << PH_EDGE_FLAG;
    case GL_FEEDBACK:
        return PH_ALL_ATTRIBUTES;
    default:
        return 1U << PH_POSITION | ph_pipeline_attributes_read(gl->pipeline);
    }
}

ph_vec4 *ph_vertex_space(ph_context *gl)
{
    ph_vec4 *space = ph_pipeline_vertex_space(gl->pipeline);
    if (!space)
        ph_out_of_memory(gl, "vertices");
    return space;
}

void ph_submit(ph_context *gl, const ph_batch *batch)
{
    const ph_draw draw = {batch, gl->transform.modelview.top, gl->vertices.current};
    if (PH_UNLIKELY(gl->observer))
        gl->observer->submit(gl, batch);
    if (gl->vertices.render_mode == GL_RENDER)
        ph_pipeline_draw(gl->pipeline, &draw);
    else if (gl->vertices.render_mode == GL_SELECT)
        ph_select(gl, &draw);
    else
        ph_feed_back(gl, &draw);
}

/* OpenGL 1.5, sections 5.2 and 5.3. */
GLint ph_render_mode(ph_context *gl, GLenum mode)
{
    ph_vertex_state *state = &gl->vertices;
    if (mode != GL_RENDER && mode != GL_SELECT && mode != GL_FEEDBACK) {
        ph_bad_enum(gl, mode, "a render mode");
        return 0;
    }
    if (mode == GL_SELECT && !state->selection.has_buffer) {
        ph_error(gl, GL_INVALID_OPERATION, "glSelectBuffer has not been called");
        return 0;
    }
    if (mode == GL_FEEDBACK && !state->feedback.has_buffer) {
        ph_error(gl, GL_INVALID_OPERATION, "glFeedbackBuffer has not been called");
        return 0;
    }
    const GLenum ended = state->render_mode;
    state->render_mode = mode;
    if (ended == GL_SELECT)
        return ph_finish_selection(gl);
    return ended == GL_FEEDBACK ? ph_finish_feedback(gl) : 0;
}
