/* Vertex arrays: OpenGL 1.5, section 2.8. */
#ifndef PH_GL_VERTICES_ARRAYS_H
#define PH_GL_VERTICES_ARRAYS_H

#include "gl/context.h"

/* PH_TEXCOORD stands for the array of the client's active unit. */
void ph_array_pointer(ph_context *gl, ph_attribute attribute, GLint size, GLenum type,
                      GLsizei stride, const void *pointer);
/* The form of GL_EXT_vertex_array, whose count is only a hint. */
void ph_counted_array_pointer(ph_context *gl, ph_attribute attribute, GLint size, GLenum type,
                              GLsizei stride, GLsizei count, const void *pointer);
void ph_interleaved_arrays(ph_context *gl, GLenum format, GLsizei stride, const void *pointer);
void ph_client_active_texture(ph_context *gl, GLenum unit);
void ph_lock_arrays(ph_context *gl, GLint first, GLsizei count);
void ph_unlock_arrays(ph_context *gl);
void ph_get_pointer(ph_context *gl, GLenum name, void **result);
/* Answers GL_VERTEX_ARRAY_BUFFER_BINDING and the like. */
void ph_get_array_binding(ph_context *gl, GLenum name, double *result);

/* These record themselves, as the vertices that they read. */
void ph_array_element(ph_context *gl, GLint element);
void ph_draw_arrays(ph_context *gl, GLenum mode, const GLint *firsts, const GLsizei *counts,
                    GLsizei draws);
void ph_draw_elements(ph_context *gl, GLenum mode, const GLsizei *counts, GLenum type,
                      const void *const *indices, GLsizei draws);
void ph_draw_range_elements(ph_context *gl, GLenum mode, GLuint start, GLuint end, GLsizei count,
                            GLenum type, const void *indices);

#endif
