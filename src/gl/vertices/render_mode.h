/* Where batches end: in pixels, in hit records or in the feedback buffer. */
#ifndef PH_GL_VERTICES_RENDER_MODE_H
#define PH_GL_VERTICES_RENDER_MODE_H

#include "gl/context.h"

/* Brings the snapshots up to date, and returns the attributes that a batch's end will read. */
uint32_t ph_prepare_to_submit(ph_context *gl);
/* The pipeline's, or NULL after reporting that there is no memory. */
ph_vec4 *ph_vertex_space(ph_context *gl);
/* Draws, selects or feeds back. The snapshots must be up to date. */
void ph_submit(ph_context *gl, const ph_batch *batch);

GLint ph_render_mode(ph_context *gl, GLenum mode);

void ph_select_buffer(ph_context *gl, GLsizei size, GLuint *buffer);
void ph_init_names(ph_context *gl);
void ph_push_name(ph_context *gl, GLuint name);
void ph_pop_name(ph_context *gl);
void ph_load_name(ph_context *gl, GLuint name);
void ph_select(ph_context *gl, const ph_draw *draw);
/* Returns the number of hit records, or -1 if they overflowed, and starts afresh. */
GLint ph_finish_selection(ph_context *gl);

void ph_feedback_buffer(ph_context *gl, GLsizei size, GLenum type, GLfloat *buffer);
void ph_pass_through(ph_context *gl, GLfloat token);
void ph_feed_back(ph_context *gl, const ph_draw *draw);
/* Returns the number of values, or -1 if they overflowed, and starts afresh. */
GLint ph_finish_feedback(ph_context *gl);

#endif
