/* Feedback: OpenGL 1.5, section 5.3. */
#include "gl/vertices/render_mode.h"

static void put(ph_feedback_state *feedback, GLfloat value)
{
    if (feedback->count < (uint64_t)feedback->size)
        feedback->buffer[feedback->count] = value;
    feedback->count++;
}

PH_INLINE void put_components(ph_feedback_state *feedback, ph_vec4 value, int count)
{
    PH_UNROLLED
    for (int i = 0; i < 4; i++)
        if (i < count)
            put(feedback, value[i]);
}

/* Table 5.2. Each type's enum follows that of the type that it extends. */
static void put_vertex(ph_context *gl, const ph_window_vertex *vertex)
{
    ph_feedback_state *feedback = &gl->vertices.feedback;
    const GLenum type = feedback->type;
    put_components(feedback, vertex->window, 2 + (type >= GL_3D) + (type == GL_4D_COLOR_TEXTURE));
    if (type >= GL_3D_COLOR)
        put_components(feedback, vertex->color, gl->visual.indexed ? 1 : 4);
    if (type >= GL_3D_COLOR_TEXTURE)
        put_components(feedback, vertex->texcoord[0], 4);
}

static void put_primitive(void *context, const ph_window_vertex *vertices, int count, bool restarts)
{
    ph_context *gl = context;
    ph_feedback_state *feedback = &gl->vertices.feedback;
    if (count == 1) {
        put(feedback, GL_POINT_TOKEN);
    } else if (count == 2) {
        put(feedback, restarts ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
    } else {
        put(feedback, GL_POLYGON_TOKEN);
        put(feedback, (GLfloat)count);
    }
    for (int i = 0; i < count; i++)
        put_vertex(gl, &vertices[i]);
}

void ph_feed_back(ph_context *gl, const ph_draw *draw)
{
    ph_pipeline_feed_back(gl->pipeline, draw, gl->vertices.feedback.type >= GL_3D_COLOR_TEXTURE,
                          put_primitive, gl);
}

void ph_feed_back_token(ph_context *gl, GLenum token, const ph_window_vertex *position)
{
    put(&gl->vertices.feedback, (GLfloat)token);
    put_vertex(gl, position);
}

void ph_pass_through(ph_context *gl, GLfloat token)
{
    if (gl->vertices.render_mode != GL_FEEDBACK)
        return;
    ph_draw_pending(gl);
    put(&gl->vertices.feedback, GL_PASS_THROUGH_TOKEN);
    put(&gl->vertices.feedback, token);
}

GLint ph_finish_feedback(ph_context *gl)
{
    ph_feedback_state *feedback = &gl->vertices.feedback;
    const GLint result = feedback->count > (uint64_t)feedback->size ? -1 : (GLint)feedback->count;
    feedback->count = 0;
    return result;
}

void ph_feedback_buffer(ph_context *gl, GLsizei size, GLenum type, GLfloat *buffer)
{
    ph_feedback_state *feedback = &gl->vertices.feedback;
    if (gl->vertices.render_mode == GL_FEEDBACK) {
        ph_error(gl, GL_INVALID_OPERATION, "feedback is in progress");
    } else if (size < 0) {
        ph_error(gl, GL_INVALID_VALUE, "the size is negative");
    } else if (size > 0 && !buffer) {
        ph_error(gl, GL_INVALID_VALUE, "the buffer is null");
    } else if (type < GL_2D || type > GL_4D_COLOR_TEXTURE) {
        ph_bad_enum(gl, type, "a feedback type");
    } else {
        feedback->buffer = buffer;
        feedback->size = size;
        feedback->type = type;
        feedback->has_buffer = true;
    }
}
